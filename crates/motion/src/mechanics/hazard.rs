//! Hazards, such as spikes: a touch sends the player back to the last safe footing.

use keyhollow_world::{Grid, Pos, Rect, Tile};

use super::Bound;
use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::player::Player;
use crate::units::{TILE, tile_of};

/// Spikes fill the lower half of their tile, and leave this much free above them.
const FREE_ABOVE: i32 = TILE / 2;

// The rule

/// Flags the tiles in which the feet of a body can be while it overlaps a hazard.
pub(crate) fn flag_tiles_nearby(course: &mut Course, tiles: &Grid<Tile>) {
    let first = tiles.bounds().min;
    for (y, row) in (first.y..).zip(tiles.rows()) {
        for (x, _) in (first.x..).zip(row).filter(|(_, tile)| tile.hurts()) {
            // A body reaches one column to either side of its feet, and two rows above them.
            for at in Rect::spanning(Pos::new(x - 1, y), Pos::new(x + 1, y + 2)).tiles() {
                if let Some(flagged) = course.tiles.get_mut(at) {
                    flagged.is_near_hazard = true;
                }
            }
        }
    }
}

#[inline]
pub(crate) fn touches(body: Body, course: &Course) -> bool {
    if !course.flagged_tile(body.feet()).is_near_hazard {
        return false;
    }
    let Rect { min, max } = body.tiles();
    let lowest_row = tile_of(body.y - 1 - FREE_ABOVE);
    (min.y..=lowest_row)
        .any(|y| [min.x, max.x].iter().any(|&x| course.tile(Pos::new(x, y)).hurts()))
}

/// Notes the tile that a grounded player stands on, if it is fit to be sent back to.
#[inline]
pub(crate) fn remember_footing(player: &mut Player, course: &Course) {
    let feet = player.body.feet();
    if course.has_floor(feet) && player.may_come_back_to(feet, course) {
        player.last_footing = feet;
    }
}

/// Stands the player on the last safe footing.
#[inline]
pub(crate) fn send_back(player: &mut Player, context: &mut StepContext<'_>) {
    let Player { last_input, facing, last_footing, .. } = *player;
    *player = Player { last_input, facing, ..Player::standing(last_footing, context.course) };
    context.events.hurt = true;
}

// The bound

/// A hazard only ever puts the player on a tile that was already stood on.
pub(super) const BOUND: Bound = Bound::NOTHING;
