//! Puts each key deep in its zone's region, in a room of its own.

use keyhollow_world::{KeyId, KeyKind, KeySet, RoomId};

use super::map::{Map, Walk};
use super::regions::Regions;

/// Places the keys of the draft's zones. Each region has [`Progression::fewest_rooms`] or more.
///
/// [`Progression::fewest_rooms`]: crate::progression::Progression::fewest_rooms
pub(super) fn place(map: &mut Map, regions: &Regions) {
    let guardians = map.draft.plan.keys.of_kind(KeyKind::Guardian);
    let mut from_keys = Walk::new(map);
    for (region, rooms) in regions.iter().enumerate().take(map.draft.zones.len()) {
        let holds = map.draft.zones[region].holds;
        // Guardians choose first, for only the other keys can make do with the start room.
        for key in (holds & guardians).iter().chain((holds - guardians).iter()) {
            let is_taken = |room: &RoomId| map[*room].keys != KeySet::EMPTY;
            let taken = rooms.iter().copied().filter(is_taken);
            from_keys.run(map, taken, |exit| map[exit.to].region == region);
            let best = rooms.iter().copied().filter(|room| !is_taken(room)).max_by_key(|&room| {
                let distance = regions.depth(room) + from_keys.steps(room).unwrap_or(0);
                (room != map.draft.plan.start, 2 * distance + fitness(map, room, key))
            });
            if let Some(room) = best {
                map[room].keys = key.into();
            }
        }
    }
}

/// How well a room suits a key, in half steps of distance.
fn fitness(map: &Map, room: RoomId, key: KeyId) -> i32 {
    let is_guardian = map.draft.plan.keys[key].kind == KeyKind::Guardian;
    let is_beside_lock = map.exits(room).any(|exit| map[exit.to].held.contains(key));
    3 * i32::from(map.is_dead_end(room)) + 5 * i32::from(is_guardian && map[room].cells.len() > 1)
        - 5 * i32::from(is_beside_lock && !is_guardian)
}
