//! Where a device is and what it does at one moment.

use keyhollow_world::Rect;

use crate::body::{Body, HALF_WIDTH};
use crate::units::TILE;

/// A box, in units of which [`TILE`] make a tile. Its right and bottom edges are not part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Area {
    /// From the world's left edge.
    pub left: i32,
    /// From the world's top edge.
    pub top: i32,
    /// From the world's left edge.
    pub right: i32,
    /// From the world's top edge.
    pub bottom: i32,
}

impl Area {
    #[inline]
    pub(crate) const fn of(Rect { min, max }: Rect) -> Self {
        let (right, bottom) = ((max.x + 1) * TILE, (max.y + 1) * TILE);
        Self { left: min.x * TILE, top: min.y * TILE, right, bottom }
    }

    #[inline]
    pub(crate) const fn grown(self, by: i32) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left - by, top: top - by, right: right + by, bottom: bottom + by }
    }

    /// Whether a body is over it, in it or under it.
    #[inline]
    pub(crate) const fn is_in_line_with(self, body: Body) -> bool {
        self.left < body.x + HALF_WIDTH && body.x - HALF_WIDTH < self.right
    }

    /// Whether some of a body is in it.
    #[inline]
    pub const fn overlaps(self, body: Body) -> bool {
        self.is_in_line_with(body) && self.top < body.y && body.y - body.height() < self.bottom
    }
}

/// What a device does just now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DeviceStage {
    /// It is there and harmless: a whole ledge, a resting jet, a switch's blocks while they are on.
    Ready,
    /// It is about to change: a ledge shakes, a jet sputters, blocks are about to go.
    Warning,
    /// It hurts: a jet that burns, and any saw.
    Active,
    /// It is not there: a fallen ledge, a spent refill, blocks that are off.
    Gone,
    /// It is not there, and is about to be.
    Returning,
}

/// Where a device is and what it does at one moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeviceState {
    /// A mover's platform, a saw's blade or a jet's flame; for any other kind, its rectangle.
    pub area: Area,
    /// What it does.
    pub stage: DeviceStage,
    /// The ticks until its stage changes, if that is bound to happen.
    pub ticks_left: Option<i32>,
    /// Whether it is a switch whose button has been pressed, and whose time is not up.
    pub is_thrown: bool,
}

/// How long a device warns of a change. It is well over the time that a person takes to react.
pub(super) const WARNING_TICKS: i32 = 30;

impl DeviceState {
    #[inline]
    pub(super) const fn lasting(area: Area, stage: DeviceStage) -> Self {
        Self { area, stage, ticks_left: None, is_thrown: false }
    }

    #[inline]
    pub(super) const fn passing(area: Area, stage: DeviceStage, ticks_left: i32) -> Self {
        Self { area, stage, ticks_left: Some(ticks_left), is_thrown: false }
    }

    /// One that is there and will change in some ticks.
    #[inline]
    pub(super) const fn ready_for(area: Area, ticks: i32) -> Self {
        if ticks > WARNING_TICKS {
            Self::passing(area, DeviceStage::Ready, ticks - WARNING_TICKS)
        } else {
            Self::passing(area, DeviceStage::Warning, ticks)
        }
    }

    /// One that will be back in some ticks.
    #[inline]
    pub(super) const fn gone_for(area: Area, ticks: i32) -> Self {
        if ticks > WARNING_TICKS {
            Self::passing(area, DeviceStage::Gone, ticks - WARNING_TICKS)
        } else {
            Self::passing(area, DeviceStage::Returning, ticks)
        }
    }

    /// Whether it is neither gone nor on its way back.
    #[inline]
    pub const fn is_there(&self) -> bool {
        !matches!(self.stage, DeviceStage::Gone | DeviceStage::Returning)
    }
}
