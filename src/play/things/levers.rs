//! Levers, each of which shows the distant door that it opens.

use bevy::prelude::*;
use keyhollow_world::{KeyId, Keys, Pos};

use super::{ThingIndex, Touching, gain_key};
use crate::play::{CurrentWorld, DoorReveal, EventKind, GameEvent, Hero, Progress, coordinates};

/// A lever. It has been pulled once [`Progress::keys`] holds its key.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lever {
    /// The key that pulling it gives.
    pub key: KeyId,
}

pub(super) fn bundle(key: KeyId, keys: &Keys) -> impl Bundle + use<> {
    (Lever { key }, Name::new(format!("Lever {}", keys[key].name)))
}

pub(super) fn pull(
    hero: Single<&Hero>,
    touching: Res<Touching>,
    levers: Query<(&Lever, &ThingIndex)>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut reveal: ResMut<DoorReveal>,
    mut events: MessageWriter<GameEvent>,
) {
    reveal.tick();
    for (lever, &ThingIndex(index)) in levers.iter_many(touching.entities()) {
        if hero.pressed_use && !progress.taken.contains(&index) {
            let at = current.thing(index).at;
            events.write(EventKind::LeverPulled.at(coordinates::middle(at)));
            gain_key(index, &current, &mut progress, &mut events);
            *reveal = DoorReveal::of(door_to_show(lever.key, at, &current, &progress));
        }
    }
}

/// Of a lever's doors, the nearest that the player has seen, or else the nearest.
fn door_to_show(
    key: KeyId,
    lever_at: Pos,
    current: &CurrentWorld,
    progress: &Progress,
) -> Option<usize> {
    let doors = current.world.doors().filter(|(_, _, door)| door.keys().contains(key));
    doors.map(|(index, ..)| index).min_by_key(|&index| {
        let door = current.thing(index);
        (!progress.has_visited(door.room), door.at.distance(lever_at))
    })
}
