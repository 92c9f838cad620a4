//! Measures of how each key lies to its locks.

use std::collections::{BTreeSet, VecDeque};

use keyhollow_proof::WalkthroughPart;
use keyhollow_world::{KeyId, KeySet, Layout, RoomId};

use super::{Measure, Measures};

pub(super) fn measure(layout: &Layout, errands: &[WalkthroughPart], measures: &mut Measures) {
    let (mut held, mut visited) = (layout.start_keys, BTreeSet::<RoomId>::new());
    let (mut keys, mut most_free, mut met, mut passed, mut shortcuts) = (0, 0, 0, 0, 0);
    let mut ways_on = Vec::new();
    for (index, errand) in errands.iter().enumerate() {
        let (Some(key), Some((&home, before))) = (errand.key, errand.rooms.split_last()) else {
            continue;
        };
        let has_lock = |&room: &RoomId| layout.exits(room).any(|exit| exit.needs.contains(key));
        let reached = |avoid| {
            let steps = steps_from(layout, layout.start, held, avoid);
            layout.rooms().map(|(room, _)| room).filter(move |room| steps[room.index()].is_some())
        };
        let within_reach = reached(None).fold(KeySet::EMPTY, |keys, room| keys | layout[room].keys);
        visited.extend(before);
        keys += 1;
        most_free = most_free.max((within_reach - held).len());
        met += usize::from(reached(Some(home)).any(|room| has_lock(&room)));
        passed += usize::from(visited.iter().filter(|&&room| room != home).any(has_lock));

        if let Some(lock) = first_use(layout, &errands[index + 1..], key) {
            let there = steps_from(layout, lock, held, None)[home.index()];
            let back = steps_from(layout, home, held.with(key), None)[lock.index()];
            shortcuts += usize::from(back.zip(there).is_some_and(|(back, there)| back < there));
            ways_on.extend(back);
        }
        held = held.with(key);
    }
    measures.count(Measure::FreeKeys, most_free);
    measures.ratio(Measure::LockFirst, met, keys);
    measures.ratio(Measure::LockPassed, passed, keys);
    measures.ratio(Measure::Shortcuts, shortcuts, keys);
    measures.ratio(Measure::KeyToLock, ways_on.iter().sum(), ways_on.len());
}

/// The room from which a route first enters, by a key, a part of the map that was shut without it.
fn first_use(layout: &Layout, errands: &[WalkthroughPart], key: KeyId) -> Option<RoomId> {
    let without = steps_from(layout, layout.start, layout.keys.all() - key.into(), None);
    let mut steps = errands.iter().flat_map(|errand| errand.rooms.windows(2));
    steps.find(|step| without[step[1].index()].is_none()).map(|step| step[0])
}

/// By room: the fewest passages that lead there with some keys, never entering `avoid`.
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
