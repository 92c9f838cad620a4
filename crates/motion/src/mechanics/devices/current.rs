//! Currents: they push a swimmer whose feet are in them, on top of the swimmer's own speed.

use keyhollow_world::DeviceKind;

use super::{Foothold, PlacedDevice};
use crate::collision::StepContext;
use crate::course::Course;
use crate::mechanics::Bound;
use crate::player::Player;
use crate::units::{HALF_PIXEL, TILE, speed_to_units};

/// The strongest current of a valid world: 15 tiles a second.
const TOP_SPEED: i32 = 8 * HALF_PIXEL;

// The rule

/// How far to the right and down the player is pushed in this tick.
#[inline]
pub(crate) fn push(player: &Player, context: &StepContext<'_>) -> (i32, i32) {
    let current = context.device_at(DeviceKind::Current, player.body.feet());
    let Some(placed) = current.filter(|_| player.is_swimming(context.course)) else {
        return (0, 0);
    };
    let (speed, (dx, dy)) = (speed_to_units(placed.device.speed), placed.device.facing.delta());
    let half_pixels = (speed + HALF_PIXEL / 2) / HALF_PIXEL;
    (dx * half_pixels * HALF_PIXEL, dy * speed)
}

// The bound

pub(super) const BOUND: Bound = Bound { sideways_shift: TOP_SPEED, ..Bound::NOTHING };

/// Water is a foothold anyway. A current may lift the swimmer out of it for one tick.
pub(super) fn footholds(placed: &PlacedDevice, course: &Course) -> Vec<Foothold> {
    let water = placed.tiles.tiles().filter(|&at| course.tile(at).is_swimmable());
    super::footholds(water, TILE + TOP_SPEED + course.jump.height(), None)
}
