//! Devices: the things that take up a rectangle and change how the player moves in it.

use strum::EnumCount;

use crate::ThingKind;

/// A kind of thing that takes up a rectangle and changes how the player moves in it.
///
/// Like [`Ability`](crate::Ability), it is exhaustive on purpose, and no stable API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount)]
pub enum Device {
    /// A door, a hatch or a cracked barrier.
    Door,
}

impl Device {
    /// Every device.
    pub const ALL: [Self; Self::COUNT] = [Self::Door];
}

impl ThingKind {
    /// The device that it is, if the movement has to know of it.
    #[doc(hidden)]
    #[inline]
    pub const fn device(&self) -> Option<Device> {
        match self {
            Self::Door(_) => Some(Device::Door),
            Self::Spawn
            | Self::Goal
            | Self::Shrine
            | Self::Key(_)
            | Self::Guardian(_)
            | Self::Lever(_)
            | Self::Teleporter { .. }
            | Self::Enemy(_)
            | Self::Treasure(_) => None,
        }
    }
}
