//! Puts each key deep in its zone's region, in a room of its own. If it can, that room lies beyond
//! the key's lock, and has a wall that a shortcut could lead back through.

use keyhollow_world::{KeyId, KeyKind, KeySet, RoomId};

use super::regions::Regions;
use super::room_graph::{Exit, RoomGraph};
use super::search::RoomSearch;
use super::shortcuts::LEAST_STEPS_SAVED;

// What counts towards the score of a room as the place for a key:

/// For each link from the region's entrance, and each from the nearest other key.
const PER_STEP: i32 = 2;
/// For lying beyond the key's lock, so that the lock is seen first.
const BEYOND_LOCK: i32 = 3;
/// For a wall that a shortcut could lead back through.
const BESIDE_SHORTCUT: i32 = 3;
const DEAD_END: i32 = 3;
/// For an ability, this much more: its chamber is best where no other way leads through.
const ABILITY_DEAD_END: i32 = 8;
/// For a guardian, a room of more than one cell. For another key, a room that its lock is not in.
const SUITS_KIND: i32 = 5;

/// Places the keys of the plan's zones. Each region has [`Progression::fewest_rooms`] or more.
///
/// [`Progression::fewest_rooms`]: crate::progression::Progression::fewest_rooms
pub(super) fn place(graph: &mut RoomGraph, regions: &Regions) {
    let guardians = graph.base.plan.keys.of_kind(KeyKind::Guardian);
    let (mut from_keys, mut from_lock) = (RoomSearch::new(graph), RoomSearch::new(graph));
    for (region, rooms) in regions.iter().enumerate().take(graph.base.zones.len()) {
        let keys = graph.base.zones[region].keys_inside;
        // Guardians choose first, for only the other keys can make do with the start room.
        for key in (keys & guardians).iter().chain((keys - guardians).iter()) {
            let is_inside = |exit: Exit| graph[exit.to].region == region;
            let is_taken = |room: &RoomId| graph[*room].keys != KeySet::EMPTY;
            from_keys.run(graph, rooms.iter().copied().filter(is_taken), is_inside);
            let lock = rooms.iter().copied().find(|&room| has_lock(graph, room, key));
            from_lock.run(graph, lock, is_inside);
            let before_lock = rooms_on_way_to_lock(regions, &from_lock);
            let beside_shortcut = rooms_beside_shortcut(graph, region, &from_lock);

            let is_ability = graph.base.plan.keys[key].kind.is_ability();
            let dead_end = DEAD_END + if is_ability { ABILITY_DEAD_END } else { 0 };
            let score = |room: RoomId| {
                let depth = regions.depth(room);
                let is_beyond = |(lock, steps)| steps > 0 && regions.depth(lock) + steps == depth;
                PER_STEP * (depth + from_keys.steps(room).unwrap_or(0))
                    + BEYOND_LOCK
                        * i32::from(lock.zip(from_lock.steps(room)).is_some_and(is_beyond))
                    + BESIDE_SHORTCUT * i32::from(beside_shortcut.binary_search(&room).is_ok())
                    + dead_end * i32::from(graph.is_dead_end(room))
                    + SUITS_KIND * i32::from(suits_kind(graph, room, key))
            };
            // A key in the only room of its depth on the way to its lock would be found first.
            let is_found_before_lock = |room: RoomId| {
                let at_its_depth = before_lock.get(regions.depth(room) as usize);
                at_its_depth == Some(&(room, 1)) && !guardians.contains(key)
            };
            let best = rooms.iter().copied().filter(|room| !is_taken(room)).max_by_key(|&room| {
                // An ability's chamber does not fit into one screen with a way to it.
                let has_space = !is_ability || graph[room].cells.len() > 1;
                (room != graph.base.plan.start, !is_found_before_lock(room), has_space, score(room))
            });
            if let Some(room) = best {
                graph[room].keys = key.into();
            }
        }
    }
}

fn has_lock(graph: &RoomGraph, room: RoomId, key: KeyId) -> bool {
    graph.exits(room).any(|exit| exit.takes(key))
}

/// By depth: one room that lies on a shortest way from the entrance to the lock, and how many do.
fn rooms_on_way_to_lock(regions: &Regions, from_lock: &RoomSearch) -> Vec<(RoomId, usize)> {
    let Some(&lock) = from_lock.rooms.first() else { return Vec::new() };
    let mut by_depth = vec![(lock, 0); regions.depth(lock) as usize + 1];
    for &room in &from_lock.rooms {
        if from_lock.steps(room) == Some(regions.depth(lock) - regions.depth(room)) {
            let entry = &mut by_depth[regions.depth(room) as usize];
            *entry = (room, entry.1 + 1);
        }
    }
    by_depth
}

/// A region's rooms with a spare wall towards the lock, sorted. A lock that is not in the region
/// is in an earlier one.
fn rooms_beside_shortcut(graph: &RoomGraph, region: usize, from_lock: &RoomSearch) -> Vec<RoomId> {
    let leads_back = |near: RoomId, far: RoomId| match from_lock.steps(near) {
        Some(steps) => {
            from_lock.steps(far).is_some_and(|rest| 1 + rest + LEAST_STEPS_SAVED <= steps)
        }
        None => {
            from_lock.rooms.is_empty() && graph[near].region == region && graph[far].region < region
        }
    };
    let mut rooms = Vec::new();
    for wall in &graph.base.spare_walls {
        if leads_back(wall.from, wall.to) {
            rooms.push(wall.from);
        } else if leads_back(wall.to, wall.from) {
            rooms.push(wall.to);
        }
    }
    rooms.sort_unstable();
    rooms
}

fn suits_kind(graph: &RoomGraph, room: RoomId, key: KeyId) -> bool {
    if graph.base.plan.keys[key].kind == KeyKind::Guardian {
        graph[room].cells.len() > 1
    } else {
        !has_lock(graph, room, key)
    }
}
