//! Levers, each of which shows the distant door that it opens.

use bevy::prelude::*;
use keyhollow_world::ThingKind;

use super::{Touching, gain};
use crate::play::{Cue, Happening, Hero, Progress, Spotlight, Stage, space};

pub(super) fn pull(
    hero: Single<&Hero>,
    touching: Res<Touching>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    mut spotlight: ResMut<Spotlight>,
    mut cues: MessageWriter<Cue>,
) {
    spotlight.tick();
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
            *spotlight = Spotlight::on(door);
        }
    }
}
