//! After a lever is pulled, the camera shows the distant door that it opens.

use bevy::prelude::*;

/// The door that a lever is showing. Meanwhile the hero neither moves nor can be hurt.
#[derive(Resource, Default)]
pub struct DoorReveal {
    door: Option<usize>,
    ticks: u32,
}

impl DoorReveal {
    /// The lever is seen to move before the view leaves it.
    const CAMERA_LEAVES_AT: u32 = 24;
    const DOOR_OPENS_AT: u32 = 70;
    const ENDS_AT: u32 = 140;

    pub(super) const fn of(door: Option<usize>) -> Self {
        Self { door, ticks: 0 }
    }

    pub(super) fn tick(&mut self) {
        self.ticks = self.ticks.saturating_add(1);
        self.door = self.door.filter(|_| self.ticks < Self::ENDS_AT);
    }

    /// The door's index in the world's things.
    pub const fn door(&self) -> Option<usize> {
        self.door
    }

    /// The door, while the camera should be on it.
    pub(crate) fn in_view(&self) -> Option<usize> {
        self.door.filter(|_| self.ticks >= Self::CAMERA_LEAVES_AT)
    }

    /// The door, once it has been in view for long enough to open.
    pub(crate) fn opening_door(&self) -> Option<usize> {
        self.door.filter(|_| self.ticks >= Self::DOOR_OPENS_AT)
    }
}
