//! Hazards, such as spikes: a touch sends the player back to the last safe footing.

use keyhollow_world::{HazardShape, Pos, Rect, World};

use super::Bound;
use super::devices::state::Area;
use crate::body::Body;
use crate::collision::StepContext;
use crate::course::Course;
use crate::player::Player;
use crate::units::{PIXEL, TILE};

// The rule

/// Notes the shapes of a world's hazards, and flags the tiles in which the feet of a body can be
/// while it overlaps one.
pub(crate) fn place_all(course: &mut Course, world: &World) {
    let first = world.tiles.bounds().min;
    for (y, row) in (first.y..).zip(world.tiles.rows()) {
        for (x, _) in (first.x..).zip(row).filter(|(_, tile)| tile.hurts()) {
            let shape = world.hazard_shape(Pos::new(x, y)).filter(|&it| it != HazardShape::Floor);
            course.hazard_shapes.extend(shape.map(|shape| (Pos::new(x, y), shape)));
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
    let hurts = |at| course.tile(at).hurts() && area(at, course).overlaps(body);
    course.flagged_tile(body.feet()).is_near_hazard && body.tiles().tiles().any(hurts)
}

/// The part of its tile that a hazard fills.
fn area(at: Pos, course: &Course) -> Area {
    let (across, down) = course.hazard_shapes.get(&at).unwrap_or(&HazardShape::Floor).pixels();
    let (x, y) = (|pixel| at.x * TILE + pixel * PIXEL, |pixel| at.y * TILE + pixel * PIXEL);
    Area { left: x(across.start), top: y(down.start), right: x(across.end), bottom: y(down.end) }
}

/// Notes the tile that a grounded player stands on, if it is fit to be sent back to.
#[inline]
pub(crate) fn remember_footing(player: &mut Player, course: &Course) {
    let feet = player.body.feet();
    if player.body.y % TILE == 0 && course.has_floor(feet) && player.may_come_back_to(feet, course)
    {
        player.last_footing = feet;
    }
}

/// Stands the player on the last safe footing, with every device as it is on entering the room.
#[inline]
pub(crate) fn send_back(player: &mut Player, context: &mut StepContext<'_>) {
    let Player { last_input, facing, last_footing, .. } = *player;
    *player = Player { last_input, facing, ..Player::standing(last_footing, context.course) };
    context.events.hurt = true;
}

// The bound

/// How far over the bottom of a tile the soles must stay, not to be hurt there.
#[inline]
pub fn clearance(at: Pos, course: &Course) -> i32 {
    if !course.tile(at).hurts() {
        return 0;
    }
    let (area, floor) = (area(at, course), (at.y + 1) * TILE);
    if area.right - area.left == TILE && area.bottom == floor { floor - area.top } else { 0 }
}

/// A hazard only ever puts the player on a tile that was already stood on.
pub(super) const BOUND: Bound = Bound::NOTHING;
