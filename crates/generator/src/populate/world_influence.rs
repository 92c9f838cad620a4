//! The influence layers of a finished world, to be looked at.

use keyhollow_world::{Grid, RoomMap, ThingKind, Tile, World};

use super::influence::{InfluenceLayer, InfluenceMap};

/// For each open tile, the steps to the nearest source of a layer in the same room, up to
/// [`InfluenceLayer::RANGE`]. A finished world has no record of its gates' mouths, so here a
/// doorway counts from the room's border.
pub fn influence_map(world: &World, layer: InfluenceLayer) -> Grid<Option<u8>> {
    let rooms = RoomMap::new(world);
    let mut sources = vec![Vec::new(); world.layout.room_count()];
    for thing in world.things.iter().filter(|thing| InfluenceLayer::of(thing.kind) == Some(layer)) {
        let arrival = if let ThingKind::Teleporter { to, .. } = thing.kind { to } else { None };
        for at in arrival.into_iter().chain([thing.at]) {
            rooms.room_at(at).into_iter().for_each(|room| sources[room.index()].push(at));
        }
    }
    let mut map = world.tiles.map(|_| None);
    let is_open = |at| !world.tiles.tile(at).blocks();
    for (room, _) in world.layout.rooms() {
        let bounds = rooms.bounds(room);
        let is_own = |at| rooms.room_at(at) == Some(room);
        let own: Vec<_> = bounds.tiles().filter(|&at| is_open(at) && is_own(at)).collect();
        let mut tiles = Grid::filled(bounds, Tile::Solid);
        own.iter().for_each(|&at| tiles[at] = Tile::Air);
        let doorways = own.iter().filter(|at| {
            layer == InfluenceLayer::Arrivals
                && at.neighbours().into_iter().any(|near| is_open(near) && !is_own(near))
        });
        let mut influence = InfluenceMap::new(&tiles);
        let sources = sources[room.index()].iter().filter(|&&at| bounds.contains(at));
        sources.chain(doorways).for_each(|&at| influence.add(layer, at));
        own.iter().for_each(|&at| map[at] = Some(influence.distance(layer, at) as u8));
    }
    map
}
