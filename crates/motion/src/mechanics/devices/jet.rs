//! Jets: a flame that rests, sputters as a warning, and burns, by its room's clock.

use super::PlacedDevice;
use super::clock::DeviceTimers;
use super::state::{Area, DeviceStage, DeviceState};
use crate::units::PIXEL;

/// The flame is this much smaller on each side than its tiles, so that it spares a player who
/// waits beside it.
const INSET: i32 = 2 * PIXEL;

// The rule

/// Where it hurts while it burns.
#[inline]
pub(super) fn flame(placed: &PlacedDevice) -> Area {
    Area::of(placed.tiles).grown(-INSET)
}

pub(super) fn state(placed: &PlacedDevice, timers: &DeviceTimers) -> DeviceState {
    let ([phase, _], device) = (timers.phases_of(placed), &placed.device);
    if phase < device.rest {
        DeviceState::ready_for(flame(placed), device.rest - phase)
    } else if device.rest > 0 {
        DeviceState::passing(flame(placed), DeviceStage::Active, device.period - phase)
    } else {
        DeviceState::lasting(flame(placed), DeviceStage::Active)
    }
}
