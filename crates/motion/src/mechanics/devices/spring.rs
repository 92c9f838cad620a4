//! Springs: whoever walks or falls into one is thrown up, with the second jump and the dash back.

use keyhollow_world::{Device, DeviceKind};

use super::{Foothold, PlacedDevice};
use crate::collision::StepContext;
use crate::course::Course;
use crate::manoeuvre::{Stop, StopKind};
use crate::mechanics::jump::Launch;
use crate::player::Player;
use crate::units::{HUNDREDTHS_PER_TILE, TILE, floor_of};

/// It acts in the lower half of its tile. No fall gets through that in one tick.
const HEIGHT: i32 = TILE / 2;
/// It throws this much higher than its rows, so that a ledge of that height is easily landed on.
const SPARE_HUNDREDTHS: i32 = 60;

pub(super) fn launch(device: &Device, course: &Course) -> Launch {
    if device.kind != DeviceKind::Spring {
        return Launch::default();
    }
    Launch::rising(device.height * HUNDREDTHS_PER_TILE + SPARE_HUNDREDTHS, course.gravity)
}

// The rule

/// Throws a player who is on a spring and not rising. Returns how far down to move in this tick.
#[inline]
pub(crate) fn try_throw(player: &mut Player, context: &mut StepContext<'_>) -> Option<i32> {
    let feet = player.body.feet();
    let spring = context.device_at(DeviceKind::Spring, feet)?;
    if player.vy < 0 || player.body.y <= floor_of(feet.y) - HEIGHT {
        return None;
    }
    player.body.y = floor_of(feet.y);
    player.refill();
    context.events.sprung = Some(spring.thing);
    Some(spring.launch.throw(player))
}

// The bound

/// Every throw starts from the bottom of its tile, and no press makes it higher.
pub(super) fn footholds(placed: &PlacedDevice) -> Vec<Foothold> {
    super::footholds(placed.tiles.tiles(), placed.launch.height(), None)
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    Stop::on(placed, StopKind::Spring, placed.tiles)
}
