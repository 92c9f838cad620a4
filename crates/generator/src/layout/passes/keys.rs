//! Puts each key deep in its zone's region, in a room of its own. If it can, that room lies beyond
//! the key's lock, and has a wall that a shortcut could lead back through.

use keyhollow_world::{KeyId, KeyKind, KeySet, RoomId};

use super::map::{Exit, Map, Walk};
use super::regions::Regions;
use super::shortcuts::WORTH_A_DOOR;

/// Places the keys of the draft's zones. Each region has [`Progression::fewest_rooms`] or more.
///
/// [`Progression::fewest_rooms`]: crate::progression::Progression::fewest_rooms
pub(super) fn place(map: &mut Map, regions: &Regions) {
    let guardians = map.draft.plan.keys.of_kind(KeyKind::Guardian);
    let (mut from_keys, mut from_lock) = (Walk::new(map), Walk::new(map));
    for (region, rooms) in regions.iter().enumerate().take(map.draft.zones.len()) {
        let holds = map.draft.zones[region].holds;
        // Guardians choose first, for only the other keys can make do with the start room.
        for key in (holds & guardians).iter().chain((holds - guardians).iter()) {
            let is_inside = |exit: Exit| map[exit.to].region == region;
            let is_taken = |room: &RoomId| map[*room].keys != KeySet::EMPTY;
            from_keys.run(map, rooms.iter().copied().filter(is_taken), is_inside);
            let lock = rooms.iter().copied().find(|&room| has_lock(map, room, key));
            from_lock.run(map, lock, is_inside);
            let hiding = rooms_that_hide(regions, &from_lock);
            let beside_shortcut = rooms_beside_shortcut(map, region, &from_lock);

            let best = rooms.iter().copied().filter(|room| !is_taken(room)).max_by_key(|&room| {
                let depth = regions.depth(room);
                let is_beyond = |(lock, steps)| steps > 0 && regions.depth(lock) + steps == depth;
                let score = 2 * (depth + from_keys.steps(room).unwrap_or(0))
                    + 3 * i32::from(lock.zip(from_lock.steps(room)).is_some_and(is_beyond))
                    + 3 * i32::from(beside_shortcut.binary_search(&room).is_ok())
                    + fitness(map, room, key);
                let hides_lock = hiding.get(depth as usize).is_some_and(|it| *it == (room, 1));
                (room != map.draft.plan.start, !hides_lock || guardians.contains(key), score)
            });
            if let Some(room) = best {
                map[room].keys = key.into();
            }
        }
    }
}

fn has_lock(map: &Map, room: RoomId, key: KeyId) -> bool {
    map.exits(room).any(|exit| exit.takes(key))
}

/// By depth: a room on a shortest way to the lock, and how many there are. A key in the only one
/// would be found before the lock.
fn rooms_that_hide(regions: &Regions, from_lock: &Walk) -> Vec<(RoomId, usize)> {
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
fn rooms_beside_shortcut(map: &Map, region: usize, from_lock: &Walk) -> Vec<RoomId> {
    let leads_back = |near: RoomId, far: RoomId| match from_lock.steps(near) {
        Some(steps) => from_lock.steps(far).is_some_and(|rest| 1 + rest + WORTH_A_DOOR <= steps),
        None => {
            from_lock.rooms.is_empty() && map[near].region == region && map[far].region < region
        }
    };
    let mut rooms = Vec::new();
    for wall in &map.draft.spare {
        if leads_back(wall.from, wall.to) {
            rooms.push(wall.from);
        } else if leads_back(wall.to, wall.from) {
            rooms.push(wall.to);
        }
    }
    rooms.sort_unstable();
    rooms
}

/// How well a room suits a key, in half steps of distance.
fn fitness(map: &Map, room: RoomId, key: KeyId) -> i32 {
    let suits_kind = if map.draft.plan.keys[key].kind == KeyKind::Guardian {
        map[room].cells.len() > 1
    } else {
        !has_lock(map, room, key)
    };
    3 * i32::from(map.is_dead_end(room)) + 5 * i32::from(suits_kind)
}
