//! The things that stand still, and what touching or using each one does.

mod doors;
mod levers;
mod pickups;
mod shrines;
mod teleporters;

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{Thing, ThingKind};

pub use doors::Gate;
pub(super) use doors::gate;

use super::physics::Layer;
use super::{Cue, Happening, Hero, Progress, Stage, Tick, space};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        FixedUpdate,
        (
            find_touches,
            pickups::collect,
            levers::pull,
            shrines::rest,
            shrines::obey,
            teleporters::send,
            doors::note_passing,
            doors::swing,
        )
            .chain()
            .in_set(Tick::Resolve)
            .in_set(ThingsAct),
    );
}

#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ThingsAct;

/// An entity that is the thing with this index in the world's things.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixture(pub usize);

/// The things that the hero is in touch with in this tick.
#[derive(Resource, Default)]
pub(crate) struct Touching(Vec<usize>);

impl Touching {
    pub(crate) fn things<'a>(
        &'a self,
        stage: &'a Stage,
    ) -> impl Iterator<Item = (usize, &'a Thing)> {
        self.0.iter().map(|&index| (index, stage.thing(index)))
    }
}

pub(super) fn fixture(index: usize, thing: &Thing) -> impl Bundle + use<> {
    // A little more than its tile, so that rounding never hides a touch from the exact test.
    const REACH: f32 = space::TILE / 2.0 + 2.0;
    (
        Fixture(index),
        Transform::from_translation(space::middle(thing.at).extend(0.0)),
        (Collider::cuboid(REACH, REACH), Sensor, Layer::Thing.groups()),
    )
}

/// Rapier's sensors find the candidates. The proof's own test, in whole tiles, then decides, so
/// nothing is ever taken through a wall or from another room.
fn find_touches(
    hero: Single<(&Hero, &CollidingEntities)>,
    fixtures: Query<&Fixture>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut touching: ResMut<Touching>,
) {
    let (hero, candidates) = *hero;
    let body = hero.player().body();
    let is_touched = |&index: &usize| {
        let thing = stage.thing(index);
        let is_haven =
            matches!(thing.kind, ThingKind::Shrine | ThingKind::Teleporter { to: None, .. });
        progress.health > 0
            && (!is_haven || hero.player().may_come_back_to(thing.at, &stage.course))
            && stage.rooms.room_at(body.feet()) == Some(thing.room)
            && body.tiles().contains(thing.at)
            && (!thing.kind.is_used() || hero.player().is_grounded() && body.feet().y == thing.at.y)
    };
    touching.0.clear();
    let candidates = candidates.iter().filter_map(|entity| fixtures.get(entity).ok());
    touching.0.extend(candidates.map(|fixture| fixture.0).filter(is_touched));
    touching.0.sort_unstable();
}

/// Takes the key that a thing gives: the only way that the hero ever gains one.
pub(super) fn gain(
    index: usize,
    stage: &Stage,
    progress: &mut Progress,
    cues: &mut MessageWriter<Cue>,
) {
    let thing = stage.thing(index);
    if let Some(key) = thing.key() {
        progress.taken.insert(index);
        progress.keys = progress.keys.with(key);
        cues.write(Happening::Gained(key).at(space::middle(thing.at)));
    }
}
