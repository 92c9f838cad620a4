//! Crumbling ledges: a platform that shakes once it is stood on, falls, and comes back.

use super::PlacedDevice;
use super::clock::DeviceTimers;
use super::state::{Area, DeviceStage, DeviceState, WARNING_TICKS};
use crate::collision::StepContext;
use crate::manoeuvre::{Stop, StopKind};
use crate::player::Player;

const GONE_TICKS: i32 = 120;

// The rule

pub(super) fn state(placed: &PlacedDevice, timers: &DeviceTimers) -> DeviceState {
    let area = Area::of(placed.tiles);
    match i32::from(timers.ticks_left(placed.thing)) {
        0 => DeviceState::lasting(area, DeviceStage::Ready),
        left if left > GONE_TICKS => DeviceState::ready_for(area, left - GONE_TICKS),
        left => DeviceState::gone_for(area, left),
    }
}

/// Starts it shaking, if it is whole and the player stands on it rather than on a floor.
pub(super) fn touch(placed: &PlacedDevice, player: &mut Player, context: &mut StepContext<'_>) {
    let area = Area::of(placed.tiles);
    let is_stood_on =
        player.grounded && player.body.y == area.top && area.is_in_line_with(player.body);
    let has_floor = context.course.has_floor(player.body.feet());
    if is_stood_on && !has_floor && player.timers.ticks_left(placed.thing) == 0 {
        player.timers.touch(placed.thing, (WARNING_TICKS + GONE_TICKS) as u8);
        context.events.cracked = Some(placed.thing);
    }
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    Stop::on(placed, StopKind::Ledge, placed.top())
}
