//! Wears a room's rock, so that a built shape looks old.

use keyhollow_world::{Grid, Rect, Tile};

use super::brush::wave;
use super::canvas::RoomCanvas;
use super::stamp::block;
use crate::dice::Dice;

/// About the columns from one sag of the rock to the next.
const SAG_PERIOD: i32 = 9;
/// About the rows from one lean of the rock to the next.
const LEAN_PERIOD: i32 = 6;
/// A tile becomes rock if this many of the nine at and round it are: most of them.
const MAJORITY: usize = 5;

/// Bends the rock by up to `depth` tiles, and rounds its corners. Platforms stay straight.
pub(super) fn erode(canvas: &mut RoomCanvas, area: Rect, depth: i32, dice: &mut Dice) {
    if depth == 0 {
        return;
    }
    let (bounds, size) = (area.grown(1), area.grown(1).size());
    let sag = wave(size.width, SAG_PERIOD, 2 * depth, dice);
    let lean = wave(size.height, LEAN_PERIOD, 2 * depth, dice);
    let mut is_rock = Grid::filled(bounds, true);
    for at in bounds.tiles() {
        let (column, row) = ((at.x - bounds.min.x) as usize, (at.y - bounds.min.y) as usize);
        let source = at.offset(lean[row] - depth, sag[column] - depth);
        is_rock[at] = canvas.is_solid(source);
    }
    for at in bounds.tiles() {
        let round = block(at.x - 1, at.y - 1, at.x + 1, at.y + 1).tiles();
        let rock = round.filter(|&near| is_rock.get(near).copied().unwrap_or(is_rock[at]));
        if rock.count() >= MAJORITY {
            canvas.paint(at, Tile::Solid);
        } else if canvas.is_solid(at) {
            canvas.paint(at, Tile::Air);
        }
    }
}
