//! Doors, hatches and cracked barriers.
//!
//! Whether the hero gets through is for `keyhollow_motion` alone to say. Here a door only swings
//! to match, and stops enemies, shots and coins while it is closed.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{Dir, Door, KeyKind, KeySet, Rect, Thing};

use super::Fixture;
use crate::play::physics::Layer;
use crate::play::{Cue, Happening, Hero, Progress, Spotlight, Stage, space};

/// A door opens to a hero who is within this many tiles, so that it is open by the time of arrival.
const WELCOME: i32 = 3;

/// A door's state.
#[derive(Component, Debug, Default)]
#[non_exhaustive]
pub struct Gate {
    /// Whether it stands open.
    pub is_open: bool,
}

pub(in crate::play) fn gate(index: usize, thing: &Thing) -> impl Bundle + use<> {
    let area = space::area(thing.tiles());
    let half = area.half_size();
    (
        (Fixture(index), Gate::default()),
        Transform::from_translation(area.center().extend(0.0)),
        (Collider::cuboid(half.x, half.y), Layer::Wall.groups()),
    )
}

pub(super) fn note_passing(
    hero: Single<&Hero>,
    mut stage: ResMut<Stage>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
    mut leaning_on: Local<Option<usize>>,
) {
    let events = hero.events;
    let middle = |stage: &Stage, door| space::area(stage.thing(door).tiles()).center();
    if let Some(door) = events.entered {
        progress.passed.insert(door);
        if events.smashed {
            stage.course.shatter(door);
            progress.shattered.insert(door);
            cues.write(Happening::Smashed.at(middle(&stage, door)));
        }
    }
    if let Some(door) = events.stopped_by.filter(|&door| *leaning_on != Some(door)) {
        cues.write(Happening::StoppedBy(door).at(middle(&stage, door)));
    }
    *leaning_on = events.stopped_by;
}

pub(super) fn swing(
    hero: Single<&Hero>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    spotlight: Res<Spotlight>,
    mut gates: Query<(Entity, &Fixture, &mut Gate, &Transform)>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    let body = hero.player().body().tiles();
    for (entity, &Fixture(index), mut gate, transform) in &mut gates {
        let tiles = stage.thing(index).tiles();
        let is_broken = progress.shattered.contains(&index);
        let (is_near, is_shown) =
            (tiles.grown(WELCOME).overlaps(body), spotlight.answering() == Some(index));
        let is_open = (is_near || is_shown || is_broken)
            && stage.door(index).is_some_and(|door| {
                // A barrier is not opened by having the dash, only by using it.
                let keys = progress.keys - stage.world.layout.keys.of_kind(KeyKind::Dash);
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
            let what = if is_open { Happening::DoorOpened } else { Happening::DoorClosed };
            cues.write(what.at(transform.translation.xy()));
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
