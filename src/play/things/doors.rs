//! Doors, hatches and cracked barriers.
//!
//! Whether the hero gets through is for `keyhollow_motion` alone to say. Here a door only swings
//! to match, and stops enemies, shots and coins while it is closed.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{Dir, Door, KeySet, Keys, Rect, Thing, ThingKind};

use super::{Gate, GateKind, ThingIndex, gates};
use crate::play::physics::CollisionLayer;
use crate::play::{CurrentWorld, DoorReveal, EventKind, GameEvent, Hero, Progress, coordinates};

/// A door opens to a hero who is within this many tiles, so that it is open by the time of arrival.
const OPENING_DISTANCE: i32 = 3;

pub(super) fn insert_components(entity: &mut EntityCommands<'_>, thing: &Thing, keys: &Keys) {
    let ThingKind::Door(door) = thing.kind else { return };
    let is_barrier = door.keys().meets(GateKind::barrier_keys(keys));
    let kind = if is_barrier { GateKind::Barrier } else { GateKind::Door };
    let area = coordinates::area(thing.tiles());
    let half = area.half_size();
    entity.insert((
        gates::bundle(kind, door.keys(), keys),
        Transform::from_translation(area.center().extend(0.0)),
        (Collider::cuboid(half.x, half.y), CollisionLayer::Wall.groups()),
    ));
}

pub(super) fn record_passing(
    hero: Single<&Hero>,
    mut current: ResMut<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut leaning_on: Local<Option<usize>>,
) {
    let moved = hero.moved;
    let middle =
        |current: &CurrentWorld, door| coordinates::area(current.thing(door).tiles()).center();
    if let Some(door) = moved.entered {
        progress.passed.insert(door);
        if moved.smashed {
            current.course.shatter(door);
            progress.shattered.insert(door);
            events.write(EventKind::Smashed.at(middle(&current, door)));
        }
    }
    if let Some(door) = moved.stopped_by.filter(|&door| *leaning_on != Some(door)) {
        events.write(EventKind::StoppedBy(door).at(middle(&current, door)));
    }
    *leaning_on = moved.stopped_by;
}

pub(super) fn open_and_close(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    reveal: Res<DoorReveal>,
    mut gates: Query<(Entity, &ThingIndex, &mut Gate, &Transform)>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    let body = hero.player().body().tiles();
    for (entity, &ThingIndex(index), mut gate, transform) in &mut gates {
        let tiles = current.thing(index).tiles();
        let is_broken = progress.shattered.contains(&index);
        let (is_near, is_shown) =
            (tiles.grown(OPENING_DISTANCE).overlaps(body), reveal.opening_door() == Some(index));
        let is_open = (is_near || is_shown || is_broken)
            && current.door(index).is_some_and(|door| {
                // A barrier is not opened by having the dash, only by using it.
                let keys = progress.keys - GateKind::barrier_keys(&current.world.layout.keys);
                progress.has_cleared(index, door)
                    || is_shown && keys.covers(door.keys())
                    || is_near && admits(door, tiles, body, keys)
            });
        if is_open == gate.is_open {
            continue;
        }
        gate.is_open = is_open;
        if is_open {
            commands.entity(entity).insert(ColliderDisabled);
        } else {
            commands.entity(entity).remove::<ColliderDisabled>();
        }
        if !is_broken {
            let what = if is_open { EventKind::DoorOpened } else { EventKind::DoorClosed };
            events.write(what.at(transform.translation.xy()));
        }
    }
}

impl Progress {
    /// Whether a door was a barrier and nothing more, and is broken.
    pub(crate) fn has_cleared(&self, index: usize, door: Door) -> bool {
        let is_even = |dir: Dir| door.needs(dir) == door.needs(dir.opposite());
        self.shattered.contains(&index)
            && door.keys().is_empty()
            && Dir::ALL.into_iter().all(is_even)
    }
}

/// Whether a body is in a door, or could come in from where it is.
fn admits(door: Door, tiles: Rect, body: Rect, keys: KeySet) -> bool {
    let approaches = [
        (Dir::East, body.max.x < tiles.min.x),
        (Dir::West, body.min.x > tiles.max.x),
        (Dir::South, body.max.y < tiles.min.y),
        (Dir::North, body.min.y > tiles.max.y),
    ];
    tiles.overlaps(body)
        || (approaches.into_iter())
            .any(|(dir, comes)| comes && door.needs(dir).is_some_and(|needs| keys.covers(needs)))
}
