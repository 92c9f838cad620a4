//! What time does to a room of any design: wears its rock, and sinks spikes in its floors.

use keyhollow_world::{Grid, Pos, Rect, Tile};

use super::brush::wave;
use super::canvas::Canvas;
use super::stamp::block;
use crate::dice::Dice;
use crate::reader::Share;

/// Bends the rock by up to `depth` tiles, and rounds its corners. Platforms stay straight.
pub(super) fn erode(canvas: &mut Canvas, area: Rect, depth: i32, dice: &mut Dice) {
    if depth == 0 {
        return;
    }
    let (bounds, size) = (area.grown(1), area.grown(1).size());
    let sag = wave(size.width, 9, 2 * depth, dice);
    let lean = wave(size.height, 6, 2 * depth, dice);
    let mut is_rock = Grid::filled(bounds, true);
    for at in bounds.tiles() {
        let (column, row) = ((at.x - bounds.min.x) as usize, (at.y - bounds.min.y) as usize);
        let source = at.offset(lean[row] - depth, sag[column] - depth);
        is_rock[at] = canvas.is_solid(source);
    }
    for at in bounds.tiles() {
        let round = block(at.x - 1, at.y - 1, at.x + 1, at.y + 1).tiles();
        let rock = round.filter(|&near| is_rock.get(near).copied().unwrap_or(is_rock[at]));
        if rock.count() >= 5 {
            canvas.paint(at, Tile::Solid);
        } else if canvas.is_solid(at) {
            canvas.paint(at, Tile::Air);
        }
    }
}

/// Sinks pits of spikes into a share of the floors that are long and open enough to jump on.
pub(super) fn spike(canvas: &mut Canvas, share: Share, dice: &mut Dice) {
    const BANK: i32 = 2;
    let bounds = canvas.bounds();
    for y in bounds.min.y..bounds.max.y {
        let mut length = 0;
        for x in bounds.min.x..=bounds.max.x {
            let at = Pos::new(x, y);
            let is_floor = canvas.is_solid(at) != canvas.is_solid(at.offset(0, -1))
                && (0..2).all(|dy| canvas.is_solid(at.offset(0, dy)))
                && canvas.is_free(at)
                && (1..6).all(|dy| canvas.tile(at.offset(0, -dy)) == Tile::Air)
                && canvas.anchors.iter().all(|anchor| anchor.distance(at) > 4);
            length = if is_floor { length + 1 } else { 0 };
            if length == 2 * BANK + 2 {
                length = BANK - 1;
                if dice.chance(share) {
                    (0..2).for_each(|dx| canvas.paint(at.offset(-BANK - dx, 0), Tile::Hazard));
                }
            }
        }
    }
}
