//! The one way to start playing a world.

use bevy::ecs::world::World as Ecs;
use bevy::prelude::*;
use keyhollow_world::World;

use super::active_area::ActiveArea;
use super::streaming::SpawnedChunks;
use super::{
    CurrentWorld, DoorReveal, GameEvent, Intent, PartOfWorld, Progress, Touching, hero, rooms,
};

/// A run has started: there is a new [`CurrentWorld`], [`Progress`] and hero, and new rooms.
#[derive(Event)]
pub(crate) struct RunStarted;

/// Clears away the world being played, and goes on with `progress` in a valid `world`.
pub fn begin(ecs: &mut Ecs, world: World, progress: Progress) {
    let old: Vec<_> = ecs.query_filtered::<Entity, With<PartOfWorld>>().iter(ecs).collect();
    for entity in old {
        // It may have gone with its room already.
        ecs.try_despawn(entity).ok();
    }
    let mut current = CurrentWorld::new(world);
    for &barrier in &progress.shattered {
        current.course.shatter(barrier);
    }
    for &wall in &progress.false_walls {
        current.false_walls.uncover(wall, &current.world.tiles);
    }
    rooms::spawn_all(ecs, &current);
    ecs.spawn(hero::standing(progress.place, &current));
    ecs.insert_resource(current);
    ecs.insert_resource(progress);
    ecs.insert_resource(ActiveArea::default());
    ecs.insert_resource(SpawnedChunks::default());
    ecs.insert_resource(Intent::default());
    ecs.insert_resource(Touching::default());
    ecs.insert_resource(DoorReveal::default());
    // They name things of the last world.
    ecs.resource_mut::<Messages<GameEvent>>().clear();
    ecs.trigger(RunStarted);
    ecs.flush();
}
