//! Refills: a touch gives back the second jump and the dash, and the refill is gone for a while.

use keyhollow_world::{Ability, Pos, Rect};

use super::clock::DeviceTimers;
use super::state::{Area, DeviceStage, DeviceState};
use super::{Foothold, PlacedDevice};
use crate::collision::StepContext;
use crate::manoeuvre::{Stop, StopKind};
use crate::player::Player;
use crate::units::TILE;

const GONE_TICKS: u8 = 150;

// The rule

/// The tiles in which the feet are when the body is at it. They are generous, since a refill is
/// taken at speed.
const fn feet_tiles(placed: &PlacedDevice) -> Rect {
    Rect { min: placed.tiles.min, max: placed.tiles.max.offset(0, 1) }
}

#[inline]
pub(super) const fn reaches(placed: &PlacedDevice, feet: Pos) -> bool {
    feet_tiles(placed).contains(feet)
}

pub(super) fn state(placed: &PlacedDevice, timers: &DeviceTimers) -> DeviceState {
    match timers.ticks_left(placed.thing) {
        0 => DeviceState::lasting(Area::of(placed.tiles), DeviceStage::Ready),
        left => DeviceState::gone_for(Area::of(placed.tiles), left.into()),
    }
}

/// Is taken by a player who has spent something, and left by any other.
pub(super) fn touch(placed: &PlacedDevice, player: &mut Player, context: &mut StepContext<'_>) {
    let has_spent = !player.double_jump.is_unspent() || !player.dash.is_unspent();
    let is_there = player.timers.ticks_left(placed.thing) == 0;
    if has_spent && is_there && reaches(placed, player.body.feet()) {
        player.refill();
        player.dash.end_cooldown();
        player.timers.touch(placed.thing, GONE_TICKS);
        context.events.refilled = Some(placed.thing);
    }
}

// The bound

/// It adds most for a player who has just begun the second jump.
pub(super) fn footholds(placed: &PlacedDevice, air_rise: i32) -> Vec<Foothold> {
    let of = |ability, rise| super::footholds(feet_tiles(placed).tiles(), rise, Some(ability));
    [of(Ability::DoubleJump, TILE - 1 + air_rise), of(Ability::Dash, TILE - 1)].concat()
}

// The manoeuvres

pub(super) fn stop(placed: &PlacedDevice) -> Stop {
    Stop::on(placed, StopKind::Refill, feet_tiles(placed))
}
