//! Sinks pits of spikes into a room's floors.

use keyhollow_world::{Pos, Tile};

use super::canvas::RoomCanvas;
use crate::dice::Dice;
use crate::reader::Share;

const PIT_WIDTH: i32 = 2;
/// The floor that is left on either side of a pit.
const BANK_WIDTH: i32 = 2;
/// The rows of air that a jump over a pit needs.
const HEADROOM: i32 = 5;
/// No pit or bank is this near to an anchor.
const ANCHOR_CLEARANCE: i32 = 4;

/// Sinks a pit into a share of the floors that are long and open enough to jump on.
pub(super) fn sink_pits(canvas: &mut RoomCanvas, share: Share, dice: &mut Dice) {
    let bounds = canvas.bounds();
    for y in bounds.min.y..bounds.max.y {
        let mut length = 0;
        for at in (bounds.min.x..bounds.max.x + 1).map(|x| Pos::new(x, y)) {
            length = if is_open_floor(canvas, at) { length + 1 } else { 0 };
            if length < BANK_WIDTH + PIT_WIDTH + BANK_WIDTH {
                continue;
            }
            // The next pit may share one tile of this one's bank.
            length = 1;
            if dice.chance(share) {
                let pit = (0..PIT_WIDTH).map(|dx| at.offset(-BANK_WIDTH - dx, 0));
                pit.for_each(|at| canvas.paint(at, Tile::Hazard));
            }
        }
    }
}

/// Whether this is the top of rock that is two tiles thick, free to be changed, and in the open.
#[inline]
fn is_open_floor(canvas: &RoomCanvas, at: Pos) -> bool {
    canvas.is_solid(at)
        && (1..HEADROOM + 1).all(|dy| canvas.tile(at.offset(0, -dy)) == Tile::Air)
        && canvas.is_solid(at.offset(0, 1))
        && canvas.is_free(at)
        && canvas.anchors.iter().all(|anchor| anchor.distance(at) > ANCHOR_CLEARANCE)
}
