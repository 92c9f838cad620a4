//! Rooms as entities, and which room owns each tile.

use std::collections::VecDeque;
use std::ops::Index;

use bevy::prelude::*;
use keyhollow_world::{Biome, Dir, Grid, Pos, Rect, RoomId, RoomMap, Size};

use super::{CurrentWorld, PartOfWorld};

/// A room. Its colliders, tilemaps, gates and things are its children while the hero is near.
///
/// It stands at the origin, so a child's `Transform` is also its place in the world.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[require(Transform, Visibility, PartOfWorld)]
#[non_exhaustive]
pub struct Room {
    /// Its place in the world's layout.
    pub id: RoomId,
    /// Its look.
    pub biome: Biome,
    /// The part of the world that it belongs to; the start is in region 0.
    pub region: usize,
    /// The smallest block that holds all its tiles.
    pub tiles: Rect,
}

/// The entity of each room.
#[derive(Resource)]
pub(crate) struct RoomEntities(Vec<Entity>);

impl Index<RoomId> for RoomEntities {
    type Output = Entity;

    fn index(&self, room: RoomId) -> &Entity {
        &self.0[room.index()]
    }
}

pub(super) fn spawn_all(ecs: &mut World, current: &CurrentWorld) {
    let entities = current.world.layout.rooms().map(|(id, room)| {
        let tiles = current.rooms.bounds(id);
        let name = Name::new(format!("Room {}", room.label));
        ecs.spawn((Room { id, biome: room.biome, region: room.region, tiles }, name)).id()
    });
    let entities = RoomEntities(entities.collect());
    ecs.insert_resource(entities);
}

/// The nearest room to each small block of tiles. The rock between the rooms is in none of them,
/// but it is drawn and collided with, so it needs an owner too.
pub(super) struct NearestRooms(Grid<Option<RoomId>>);

impl NearestRooms {
    const BLOCK: Size = Size::new(4, 4);

    fn block_of(at: Pos) -> Pos {
        let cell = at.cell(Self::BLOCK);
        Pos::new(cell.x, cell.y)
    }

    /// Spreads outward from every room at once, a block at a time.
    pub(super) fn new(tiles: Rect, rooms: &RoomMap) -> Self {
        let blocks = Rect::spanning(Pos::default(), Self::block_of(tiles.max));
        let in_room = |block: Pos| {
            let corner = Pos::new(block.x * Self::BLOCK.width, block.y * Self::BLOCK.height);
            Some((block, rooms.room_at(corner)?))
        };
        let mut nearest = Grid::filled(blocks, None);
        let mut queue: VecDeque<_> = blocks.tiles().filter_map(in_room).collect();
        while let Some((block, room)) = queue.pop_front() {
            if let Some(unclaimed @ None) = nearest.get_mut(block) {
                *unclaimed = Some(room);
                queue.extend(Dir::ALL.map(|dir| (block.step(dir), room)));
            }
        }
        Self(nearest)
    }

    /// The room nearest to a tile, which may lie outside the world.
    pub(super) fn to(&self, at: Pos) -> Option<RoomId> {
        let (block, last) = (Self::block_of(at), self.0.bounds().max);
        self.0[Pos::new(block.x.clamp(0, last.x), block.y.clamp(0, last.y))]
    }
}
