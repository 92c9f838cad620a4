//! The look at the distant door that a lever opens.

use bevy::prelude::*;

/// The door that a lever is showing. Meanwhile the hero neither moves nor can be hurt.
#[derive(Resource, Default)]
pub struct Spotlight {
    door: Option<usize>,
    age: u32,
}

impl Spotlight {
    /// The lever is seen to move before the view leaves it.
    const LEAVES: u32 = 24;
    const OPENS: u32 = 70;
    const ENDS: u32 = 140;

    pub(super) const fn on(door: Option<usize>) -> Self {
        Self { door, age: 0 }
    }

    pub(super) fn tick(&mut self) {
        self.age = self.age.saturating_add(1);
        self.door = self.door.filter(|_| self.age < Self::ENDS);
    }

    /// The door's index in the world's things.
    pub const fn door(&self) -> Option<usize> {
        self.door
    }

    /// The door, while the camera should be on it.
    pub(crate) fn in_view(&self) -> Option<usize> {
        self.door.filter(|_| self.age >= Self::LEAVES)
    }

    /// The door, once it has been in view for long enough to answer the lever.
    pub(crate) fn answering(&self) -> Option<usize> {
        self.door.filter(|_| self.age >= Self::OPENS)
    }
}
