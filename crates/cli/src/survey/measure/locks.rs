//! Measures of where each key lies, compared with its locks.

use std::collections::{BTreeSet, VecDeque};

use keyhollow_proof::WalkthroughPart;
use keyhollow_world::{KeyId, KeySet, Layout, RoomId};

use super::{Measure, Measurements};

pub(super) fn measure(layout: &Layout, route: &[WalkthroughPart], measurements: &mut Measurements) {
    let mut held = layout.start_keys;
    let mut visited = BTreeSet::<RoomId>::new();
    let mut most_free_keys = 0;
    // How many keys there are, and for how many of them each measure holds.
    let (mut keys, mut lock_first, mut lock_passed, mut shortcuts) = (0, 0, 0, 0);
    let mut distances_to_lock = Vec::new();
    for (index, leg) in route.iter().enumerate() {
        let (Some(key), Some((&key_room, rooms_before))) = (leg.key, leg.rooms.split_last()) else {
            continue;
        };
        keys += 1;
        visited.extend(rooms_before);

        let reachable = reachable_rooms(layout, held, None);
        let within_reach = reachable.fold(KeySet::EMPTY, |keys, room| keys | layout[room].keys);
        most_free_keys = most_free_keys.max((within_reach - held).len());

        let has_lock = |room| layout.exits(room).any(|exit| exit.needs.contains(key));
        lock_first += usize::from(reachable_rooms(layout, held, Some(key_room)).any(has_lock));
        lock_passed += usize::from(visited.iter().any(|&room| room != key_room && has_lock(room)));

        if let Some(lock_room) = first_use(layout, &route[index + 1..], key) {
            let there = steps_from(layout, lock_room, held, None)[key_room.index()];
            let back = steps_from(layout, key_room, held.with(key), None)[lock_room.index()];
            shortcuts += usize::from(back.zip(there).is_some_and(|(back, there)| back < there));
            distances_to_lock.extend(back);
        }
        held = held.with(key);
    }
    measurements.count(Measure::FreeKeys, most_free_keys);
    measurements.ratio(Measure::LockFirst, lock_first, keys);
    measurements.ratio(Measure::LockPassed, lock_passed, keys);
    measurements.ratio(Measure::Shortcuts, shortcuts, keys);
    measurements.ratio(Measure::KeyToLock, distances_to_lock.iter().sum(), distances_to_lock.len());
}

/// The rooms that can be reached from the start with some keys, never entering `avoid`.
fn reachable_rooms(
    layout: &Layout,
    keys: KeySet,
    avoid: Option<RoomId>,
) -> impl Iterator<Item = RoomId> {
    let steps = steps_from(layout, layout.start, keys, avoid);
    layout.rooms().map(|(room, _)| room).filter(move |room| steps[room.index()].is_some())
}

/// The room of a key's lock: the one that a route is in when it first steps into a part of the map
/// that cannot be reached without the key.
fn first_use(layout: &Layout, route: &[WalkthroughPart], key: KeyId) -> Option<RoomId> {
    let without = steps_from(layout, layout.start, layout.keys.all() - key.into(), None);
    let mut steps = route.iter().flat_map(|leg| leg.rooms.windows(2));
    steps.find(|step| without[step[1].index()].is_none()).map(|step| step[0])
}

/// By room: the fewest passages that lead there with some keys, never entering `avoid`. The game
/// ends at the goal, so no way leads on from there.
pub(super) fn steps_from(
    layout: &Layout,
    from: RoomId,
    keys: KeySet,
    avoid: Option<RoomId>,
) -> Vec<Option<usize>> {
    let mut steps = vec![None; layout.room_count()];
    let mut queue = VecDeque::from([(from, 0)]);
    while let Some((room, count)) = queue.pop_front() {
        if steps[room.index()].is_none() && Some(room) != avoid {
            steps[room.index()] = Some(count);
            let open =
                layout.exits(room).filter(|exit| room != layout.goal && keys.covers(exit.needs));
            queue.extend(open.map(|exit| (exit.to, count + 1)));
        }
    }
    steps
}
