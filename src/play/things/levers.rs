//! Levers, and the look at the distant door that each one opens.

use bevy::prelude::*;
use keyhollow_world::ThingKind;

use super::{Touching, gain};
use crate::play::{Cue, Happening, Hero, Progress, Stage, space};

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

pub(super) fn pull(
    hero: Single<&Hero>,
    touching: Res<Touching>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    mut spotlight: ResMut<Spotlight>,
    mut cues: MessageWriter<Cue>,
) {
    if spotlight.door.is_some() {
        spotlight.age += 1;
        spotlight.door = spotlight.door.filter(|_| spotlight.age < Spotlight::ENDS);
    }
    for (index, thing) in touching.things(&stage).filter(|_| hero.uses) {
        if let ThingKind::Lever(key) = thing.kind
            && !progress.taken.contains(&index)
        {
            cues.write(Happening::LeverPulled.at(space::middle(thing.at)));
            gain(index, &stage, &mut progress, &mut cues);
            // Of several doors, one that the player has seen means the most.
            let doors = stage.world.doors().filter(|(_, _, door)| door.keys().contains(key));
            let door = doors.map(|(door, ..)| door).min_by_key(|&door| {
                let door = stage.thing(door);
                (!progress.has_visited(door.room), door.at.distance(thing.at))
            });
            *spotlight = Spotlight { door, age: 0 };
        }
    }
}
