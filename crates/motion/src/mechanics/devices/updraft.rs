//! Updrafts: rising air. It lifts a player who glides, and does nothing to any other.

use keyhollow_world::{Ability, DeviceKind};

use super::{Foothold, PlacedDevice};
use crate::collision::StepContext;
use crate::course::Course;
use crate::manoeuvre::{Stop, StopKind};
use crate::player::Player;
use crate::units::{TILE, approach};

/// 10 tiles a second.
const RISE_SPEED: i32 = 170;
/// How much the vertical speed changes in a tick.
const LIFT: i32 = 30;

// The rule

/// Lifts a glider who is in an updraft and not rising faster already. Returns whether it did.
#[inline]
pub(crate) fn try_lift(player: &mut Player, context: &StepContext<'_>) -> bool {
    let is_lifted = player.vy >= -RISE_SPEED
        && context.device_at(DeviceKind::Updraft, player.body.feet()).is_some();
    if is_lifted {
        player.vy = approach(player.vy, -RISE_SPEED, LIFT);
        player.jump.leave_floor_thrown();
    }
    is_lifted
}

// The bound

/// The player coasts on from the top of any of its tiles.
pub(super) fn footholds(placed: &PlacedDevice, course: &Course) -> Vec<Foothold> {
    let rise = TILE + course.gravity.rise_from(RISE_SPEED);
    super::footholds(placed.tiles.tiles(), rise, Some(Ability::Glide))
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    Stop::on(placed, StopKind::Updraft, placed.tiles)
}
