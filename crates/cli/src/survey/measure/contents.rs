//! Measures of what the rooms hold: their tiles and their things.

use std::collections::BTreeSet;

use keyhollow_proof::WalkthroughPart;
use keyhollow_world::{Dir, RoomId, RoomMap, ThingKind, Tile, World};

use super::shape::{dead_ends, first_visits, link};
use super::{Measure, Measures, digest};

pub(super) fn measure(
    world: &World,
    rooms: &RoomMap,
    errands: &[WalkthroughPart],
    measures: &mut Measures,
) {
    let layout = &world.layout;
    let mut enemies = vec![0; layout.room_count()];
    let (mut rewarding, mut hops, mut treasure) = (BTreeSet::new(), BTreeSet::new(), 0);
    for thing in &world.things {
        match thing.kind {
            ThingKind::Enemy(_) => enemies[thing.room.index()] += 1,
            ThingKind::Teleporter { to: Some(to), .. } => {
                hops.extend(rooms.room_at(to).map(|to| link(thing.room, to)));
            }
            ThingKind::Door(_) => {}
            kind => {
                treasure += usize::from(matches!(kind, ThingKind::Treasure(_)));
                rewarding.insert(thing.room);
            }
        }
    }
    // A bare layout's count is a guess from its cells; here the teleporters can be seen.
    measures.count(Measure::TeleporterLinks, hops.len());
    measures.count(Measure::Enemies, enemies.iter().sum());
    measures.count(Measure::Treasure, treasure);
    let empty = dead_ends(layout).filter(|room| !rewarding.contains(room));
    measures.count(Measure::EmptyDeadEnds, empty.count());

    let (floors, digests): (Vec<_>, _) =
        layout.rooms().map(|(id, _)| scan(world, rooms, id)).unzip();
    measures.room_tiles = digests;
    let route = first_visits(errands);
    for (index, measure) in Measure::DANGER.into_iter().enumerate() {
        let fifth = &route[route.len() * index / 5..route.len() * (index + 1) / 5];
        let sum = |counts: &[usize]| fifth.iter().map(|room| counts[room.index()]).sum::<usize>();
        measures.ratio(measure, 100 * sum(&enemies), sum(&floors));
    }
}

/// How many of a room's tiles are open with a floor below, and a digest of them all.
fn scan(world: &World, rooms: &RoomMap, room: RoomId) -> (usize, u64) {
    let (bounds, mut floor) = (rooms.bounds(room), 0);
    let tiles = bounds.tiles().map(|at| {
        let tile = (rooms.room_at(at) == Some(room)).then(|| world.tiles.tile(at));
        let is_open = matches!(tile, Some(Tile::Air | Tile::Water));
        floor += usize::from(is_open && world.tiles.tile(at.step(Dir::South)).is_floor());
        tile.map_or(u8::MAX, |tile| tile as u8)
    });
    let tiles: Vec<_> = tiles.collect();
    (floor, digest((bounds.size(), tiles)))
}
