//! Puts each key deep in its zone's region, in a room of its own, and if it can beyond its lock.

use keyhollow_world::{KeyId, KeyKind, KeySet, RoomId};

use super::map::{Exit, Map, Walk};
use super::regions::Regions;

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
            let best = rooms.iter().copied().filter(|room| !is_taken(room)).max_by_key(|&room| {
                let depth = regions.depth(room);
                let (hides_lock, is_beyond_lock) = match lock.zip(from_lock.steps(room)) {
                    Some((lock, steps)) => {
                        (depth + steps == regions.depth(lock), regions.depth(lock) + steps == depth)
                    }
                    None => (false, false),
                };
                let distance = depth + from_keys.steps(room).unwrap_or(0);
                let score = 2 * distance + 3 * i32::from(is_beyond_lock) + fitness(map, room, key);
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

/// How well a room suits a key, in half steps of distance.
fn fitness(map: &Map, room: RoomId, key: KeyId) -> i32 {
    let suits_kind = if map.draft.plan.keys[key].kind == KeyKind::Guardian {
        map[room].cells.len() > 1
    } else {
        !has_lock(map, room, key)
    };
    3 * i32::from(map.is_dead_end(room)) + 5 * i32::from(suits_kind)
}
