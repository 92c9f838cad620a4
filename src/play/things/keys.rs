//! Keys and abilities that lie in the world, and gaining one.

use bevy::prelude::*;
use keyhollow_world::{KeyId, KeyKind, Keys};

use super::{ThingIndex, Touching};
use crate::play::{CurrentWorld, EventKind, GameEvent, Progress, coordinates};

/// A coloured key or an ability, lying where it can be picked up.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Key {
    /// Its place in the world's keys.
    pub id: KeyId,
    /// What gaining it means.
    pub kind: KeyKind,
}

pub(super) fn bundle(id: KeyId, keys: &Keys) -> impl Bundle + use<> {
    (Key { id, kind: keys[id].kind }, Name::new(format!("Key {}", keys[id].name)))
}

pub(super) fn collect(
    touching: Res<Touching>,
    keys: Query<(Entity, &ThingIndex), With<Key>>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (entity, &ThingIndex(index)) in keys.iter_many(touching.entities()) {
        gain_key(index, &current, &mut progress, &mut events);
        commands.entity(entity).despawn();
    }
}

/// Takes the key that a thing gives: the only way that the hero ever gains one.
pub(in crate::play) fn gain_key(
    index: usize,
    current: &CurrentWorld,
    progress: &mut Progress,
    events: &mut MessageWriter<GameEvent>,
) {
    let thing = current.thing(index);
    if let Some(key) = thing.key() {
        progress.taken.insert(index);
        progress.keys = progress.keys.with(key);
        events.write(EventKind::Gained(key).at(coordinates::middle(thing.at)));
    }
}
