//! The one way to start playing a world.

use bevy::ecs::world::World as Ecs;
use bevy::prelude::*;
use keyhollow_world::World;

use super::chunk::Loaded;
use super::{Cue, Intent, Progress, Spotlight, Stage, Staged, Touching, hero};

/// A run has begun: there is a new [`Stage`], [`Progress`] and hero.
#[derive(Event)]
pub(crate) struct Begun;

/// Clears away the world being played, and goes on with `progress` in a valid `world`.
pub fn begin(ecs: &mut Ecs, world: World, progress: Progress) {
    let old: Vec<_> = ecs.query_filtered::<Entity, With<Staged>>().iter(ecs).collect();
    for entity in old {
        ecs.despawn(entity);
    }
    let mut stage = Stage::new(world);
    for &barrier in &progress.shattered {
        stage.course.shatter(barrier);
    }
    ecs.spawn(hero::standing(progress.place, &stage));
    ecs.insert_resource(stage);
    ecs.insert_resource(progress);
    ecs.insert_resource(Loaded::default());
    ecs.insert_resource(Intent::default());
    ecs.insert_resource(Touching::default());
    ecs.insert_resource(Spotlight::default());
    // They name things of the last world.
    ecs.resource_mut::<Messages<Cue>>().clear();
    ecs.trigger(Begun);
    ecs.flush();
}
