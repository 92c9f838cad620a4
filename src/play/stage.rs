//! The world being played.

use std::collections::HashMap;

use bevy::prelude::*;
use keyhollow_motion::Course;
use keyhollow_world::{Biome, Door, RoomId, RoomMap, Thing, World};

use super::chunk::Chunk;
use super::space;

/// The world being played, with the indexes that the rules look things up in.
#[derive(Resource)]
pub struct Stage {
    /// The world, as the generator made it.
    pub world: World,
    /// The world as movement sees it. Broken barriers are gone from it.
    pub course: Course,
    /// The room of every tile.
    pub rooms: RoomMap,
    things: HashMap<Chunk, Vec<usize>>,
}

/// An entity that belongs to the world being played, and goes with it.
#[derive(Component, Default)]
pub struct Staged;

impl Stage {
    pub(super) fn new(world: World) -> Self {
        let mut things = HashMap::<_, Vec<_>>::new();
        for (index, thing) in world.things.iter().enumerate() {
            things.entry(Chunk::holding(thing.at)).or_default().push(index);
        }
        Self { course: Course::new(&world), rooms: RoomMap::new(&world), things, world }
    }

    pub(crate) fn thing(&self, index: usize) -> &Thing {
        &self.world.things[index]
    }

    pub(super) fn things_in(&self, chunk: Chunk) -> &[usize] {
        self.things.get(&chunk).map_or(&[], Vec::as_slice)
    }

    /// A door as it is now: a broken barrier needs no dash.
    pub(crate) fn door(&self, index: usize) -> Option<Door> {
        self.course.door(self.thing(index).at).map(|(_, door)| door)
    }

    pub(crate) fn biome(&self, room: RoomId) -> Biome {
        self.world.layout[room].biome
    }

    /// Whether no rock or door lies on the straight line between two points.
    pub(crate) fn is_clear_between(&self, from: Vec2, to: Vec2) -> bool {
        let steps = (from.distance(to) / (space::TILE / 2.0)).ceil();
        (1..steps as u32).map(|step| space::tile_at(from.lerp(to, step as f32 / steps))).all(|at| {
            self.course.tile(at) != keyhollow_world::Tile::Solid && self.course.door(at).is_none()
        })
    }
}
