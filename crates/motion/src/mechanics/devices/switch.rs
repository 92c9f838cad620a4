//! Switches: blocks that a button turns on or off for a time.
//!
//! As with a door, whoever is inside the blocks may leave in any direction. So they never close on
//! the player: they close behind.

use keyhollow_world::{DeviceKind, Pos, Rect};

use super::PlacedDevice;
use super::clock::{DeviceTimers, Press};
use super::state::{Area, DeviceStage, DeviceState};
use crate::body::Body;
use crate::collision::StepContext;
use crate::events::Events;
use crate::manoeuvre::{Stop, StopKind};
use crate::player::Player;

// The rule

#[inline]
pub(crate) const fn button(placed: &PlacedDevice) -> Pos {
    placed.tiles.min.offset(placed.device.button.x, placed.device.button.y)
}

pub(super) fn state(placed: &PlacedDevice, timers: &DeviceTimers) -> DeviceState {
    let (area, device) = (Area::of(placed.tiles), &placed.device);
    let press = timers.press.filter(|press| press.button == button(placed));
    match press.map(|press| device.period - i32::from(press.ticks)).filter(|&left| left > 0) {
        None if device.is_solid => DeviceState::lasting(area, DeviceStage::Ready),
        None => DeviceState::lasting(area, DeviceStage::Gone),
        Some(left) if device.is_solid => {
            DeviceState { is_thrown: true, ..DeviceState::gone_for(area, left) }
        }
        Some(left) => DeviceState { is_thrown: true, ..DeviceState::ready_for(area, left) },
    }
}

/// Feet in the button's tile hold it down. One button is down at a time.
pub(crate) fn touch(placed: &PlacedDevice, player: &mut Player, events: &mut Events) {
    let button = button(placed);
    if placed.device.kind != DeviceKind::Switch || player.body.feet() != button {
        return;
    }
    let before = player.timers.press.filter(|press| press.button == button);
    if before.is_none_or(|press| press.ticks > 1) {
        events.switched = Some(placed.thing);
    }
    let lasts = before.map_or(0, |press| press.lasts).max(placed.device.period as u16);
    player.timers.press = Some(Press { button, ticks: 0, lasts });
}

/// Whether blocks keep a body out of some of `tiles`.
pub(crate) fn stops_body(
    body: Body,
    tiles: impl Iterator<Item = Pos> + Clone,
    context: &mut StepContext<'_>,
) -> bool {
    let mut is_stopped = false;
    for placed in context.devices.iter().filter(|it| it.device.kind == DeviceKind::Switch) {
        if tiles.clone().any(|at| placed.tiles.contains(at)) {
            context.events.met_timed = true;
            is_stopped |=
                !placed.tiles.overlaps(body.tiles()) && state(placed, context.timers).is_there();
        }
    }
    is_stopped
}

// The manoeuvres

/// The button, and the top of the blocks.
pub(super) fn stops(placed: &PlacedDevice) -> [Stop; 2] {
    let button = Rect::spanning(button(placed), button(placed));
    [Stop::on(placed, StopKind::Button, button), Stop::on(placed, StopKind::Ledge, placed.top())]
}
