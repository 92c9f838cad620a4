//! Saws: a blade that goes to and fro along a row or a column, or round the edge of a block.

use keyhollow_world::{Dir, Pos};

use super::clock::DeviceTimers;
use super::state::{Area, DeviceStage, DeviceState};
use super::{PlacedDevice, mover};
use crate::body::Body;
use crate::units::{PIXEL, TILE};

/// The blade is this much smaller on each side than a tile. A shrunk player ducks under it.
const INSET: i32 = 2 * PIXEL;

// The rule

pub(super) fn state(placed: &PlacedDevice, timers: &DeviceTimers) -> DeviceState {
    let ([phase, _], all) = (timers.phases_of(placed), Area::of(placed.tiles));
    let (width, height) = (all.right - all.left - TILE, all.bottom - all.top - TILE);
    let (across, down) = if placed.device.is_loop() {
        // Along the top, down the far side, back along the bottom, and up.
        let gone = 2 * (width + height) * phase / placed.device.period.max(1);
        let leg = |before: i32, length| (gone - before).clamp(0, length);
        (
            leg(0, width) - leg(width + height, width),
            leg(width, height) - leg(2 * width + height, height),
        )
    } else {
        (mover::to_and_fro(placed, phase, width), mover::to_and_fro(placed, phase, height))
    };
    let left = all.left + if placed.device.facing == Dir::West { width - across } else { across };
    let top = all.top + down;
    let blade = Area { left, top, right: left + TILE, bottom: top + TILE }.grown(-INSET);
    DeviceState::lasting(blade, DeviceStage::Active)
}

/// Whether the blade passes through a tile.
pub(super) fn passes(placed: &PlacedDevice, at: Pos) -> bool {
    placed.tiles.contains(at) && !placed.tiles.grown(-1).contains(at)
}

/// Whether the blade ever meets a body that stays where it is.
#[inline]
pub(super) fn is_on_path(placed: &PlacedDevice, body: Body) -> bool {
    let all = Area::of(placed.tiles);
    let inside = all.grown(INSET - TILE);
    let is_inside = inside.left <= body.x - Body::WIDTH / 2
        && body.x + Body::WIDTH / 2 <= inside.right
        && inside.top <= body.y - body.height()
        && body.y <= inside.bottom;
    all.grown(-INSET).overlaps(body) && !is_inside
}
