//! Measures of what the rooms hold: their tiles and their things.

use std::collections::BTreeSet;

use keyhollow_proof::WalkthroughPart;
use keyhollow_world::{Dir, Pos, RoomId, RoomMap, ThingKind, World};

use super::shape::{dead_ends, first_visits, link};
use super::{Measure, Measurements, digest};

pub(super) fn measure(
    world: &World,
    rooms: &RoomMap,
    route: &[WalkthroughPart],
    measurements: &mut Measurements,
) {
    let layout = &world.layout;
    let mut enemies = vec![0; layout.room_count()];
    let (mut rewarding, mut teleporter_links, mut treasure) = (BTreeSet::new(), BTreeSet::new(), 0);
    for thing in &world.things {
        match thing.kind {
            ThingKind::Enemy(_) => enemies[thing.room.index()] += 1,
            ThingKind::Teleporter { to: Some(to), .. } => {
                teleporter_links.extend(rooms.room_at(to).map(|to| link(thing.room, to)));
            }
            ThingKind::Door(_) | ThingKind::Device(_) => {}
            kind => {
                treasure += usize::from(matches!(kind, ThingKind::Treasure(_)));
                rewarding.insert(thing.room);
            }
        }
    }
    // A bare layout's count is a guess from its cells; here the teleporters can be seen.
    measurements.count(Measure::TeleporterLinks, teleporter_links.len());
    measurements.count(Measure::Enemies, enemies.iter().sum());
    measurements.count(Measure::Devices, world.devices().count());
    measurements.count(Measure::Treasure, treasure);
    let empty = dead_ends(layout).filter(|room| !rewarding.contains(room));
    measurements.count(Measure::EmptyDeadEnds, empty.count());

    let (floors, digests): (Vec<_>, _) =
        layout.rooms().map(|(id, _)| floor_and_digest(world, rooms, id)).unzip();
    measurements.room_tiles = digests;
    let on_planks = world.tiles.bounds().tiles().filter(|&at| {
        world.tiles.tile(at.step(Dir::South)).is_one_way()
            && is_footing(world, at)
            && rooms.room_at(at).is_some()
    });
    measurements.ratio(Measure::OneWayFooting, on_planks.count(), floors.iter().sum());
    let visited = first_visits(route);
    for (index, measure) in Measure::DANGER.into_iter().enumerate() {
        let fifth = &visited[visited.len() * index / 5..visited.len() * (index + 1) / 5];
        let sum = |counts: &[usize]| fifth.iter().map(|room| counts[room.index()]).sum::<usize>();
        measurements.ratio(measure, 100 * sum(&enemies), sum(&floors));
    }
}

/// Whether a tile is open, with a floor below.
fn is_footing(world: &World, at: Pos) -> bool {
    let tile = world.tiles.tile(at);
    tile.is_passable() && !tile.is_floor() && world.tiles.tile(at.step(Dir::South)).is_floor()
}

/// How many of a room's tiles are footing, and a digest of them all.
fn floor_and_digest(world: &World, rooms: &RoomMap, room: RoomId) -> (usize, u64) {
    let (bounds, mut floor) = (rooms.bounds(room), 0);
    let tiles = bounds.tiles().map(|at| {
        let tile = (rooms.room_at(at) == Some(room)).then(|| world.tiles.tile(at));
        floor += usize::from(tile.is_some() && is_footing(world, at));
        tile.map_or(u8::MAX, |tile| tile as u8)
    });
    let tiles: Vec<_> = tiles.collect();
    (floor, digest((bounds.size(), tiles)))
}
