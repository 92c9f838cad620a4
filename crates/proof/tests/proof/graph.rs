//! The graph check against a plain search of every state, and its limits.

use std::collections::BTreeSet;

use keyhollow_proof::{
    FREE_KEY_LIMIT, FaultKind, KEY_SET_LIMIT, ProofError, check_layout, check_world, walkthrough,
};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{KeyId, KeyKind, KeySet, Keys, Layout, Room, RoomId, World};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::play::assert_sound;

type State = (RoomId, KeySet);

fn colours(count: usize) -> (Keys, Vec<KeyId>) {
    let mut keys = Keys::default();
    let ids = (0..count).map(|key| keys.add(&format!("k{key}"), KeyKind::Colour).unwrap());
    let ids = ids.collect();
    (keys, ids)
}

fn add_room(layout: &mut Layout, keys: KeySet) -> RoomId {
    layout.add_room(Room::new(layout.room_count() as i64, Vec::new(), keys))
}

fn random_layout(rng: &mut ChaCha8Rng) -> Layout {
    let (keys, ids) = colours(rng.random_range(1..=4));
    let mut layout = Layout::new(keys);
    let count = rng.random_range(2..9);
    let homes: Vec<_> = ids.iter().map(|&key| (key, rng.random_range(0..count))).collect();
    for room in 0..count {
        let here = homes.iter().filter(|&&(_, home)| home == room).map(|&(key, _)| key);
        layout.goal = add_room(&mut layout, here.collect());
    }
    for _ in 0..rng.random_range(count..3 * count) {
        let [from, to] = [(); 2].map(|()| RoomId::new(rng.random_range(0..count)));
        let share = if from == layout.goal || to == layout.goal { 0.7 } else { 0.15 };
        let needs = ids.iter().copied().filter(|_| rng.random_bool(share)).collect();
        layout.add_passage(from, to, needs);
        if rng.random_bool(0.7) {
            layout.add_passage(to, from, needs);
        }
    }
    layout.order.push((*ids.choose(rng).unwrap(), *ids.choose(rng).unwrap()));
    layout
}

/// Every state that a state leads to, one passage or one key at a time.
fn states(layout: &Layout, first: State) -> BTreeSet<State> {
    let (mut seen, mut stack) = (BTreeSet::new(), vec![first]);
    while let Some((room, keys)) = stack.pop() {
        if seen.insert((room, keys)) && room != layout.goal {
            stack.extend(layout[room].keys.iter().map(|key| (room, keys.with(key))));
            let open = layout.exits(room).filter(|way| keys.covers(way.needs));
            stack.extend(open.map(|way| (way.to, keys)));
        }
    }
    seen
}

#[test]
fn verdicts_and_witnesses_agree_with_a_plain_search() {
    let mut outcomes = [[0; 2]; 4];
    for seed in 0..3000 {
        let layout = random_layout(&mut ChaCha8Rng::seed_from_u64(seed));
        let start = (layout.start, layout.start_keys);
        let all = states(&layout, start);
        let wins = |state| states(&layout, state).iter().any(|&(room, _)| room == layout.goal);
        let (first, second) = layout.order[0];
        let is_disordered = |(_, keys): State| keys.contains(second) && !keys.contains(first);
        let is_early =
            |(room, keys): State| room == layout.goal && !keys.covers(layout.placed_keys());
        let expected = [
            wins(start),
            all.iter().copied().all(wins),
            !all.iter().copied().any(is_disordered),
            !all.iter().copied().any(is_early),
        ];

        let report = check_layout(&layout).unwrap();
        let said = report.verdicts;
        let said = [said.winnable, said.softlock_free, said.order_kept, said.keys_needed];
        assert_eq!(said, expected, "seed {seed}");
        assert_eq!(report.is_sound(), expected == [true; 4], "seed {seed}");
        assert_eq!(walkthrough(&layout).is_ok(), expected[0], "seed {seed}");
        for (outcomes, holds) in outcomes.iter_mut().zip(said) {
            outcomes[usize::from(holds)] += 1;
        }

        for fault in report.faults {
            let state = (fault.room, fault.keys);
            let is_witness = match fault.kind {
                FaultKind::OutOfOrder { .. } => is_disordered(state),
                FaultKind::EarlyGoal { .. } => is_early(state),
                _ => !wins(state),
            };
            assert!(is_witness && all.contains(&state), "seed {seed}: {fault:?}");
            assert_eq!((fault.way[0], fault.way.last()), (layout.start, Some(&fault.room)));
            for step in fault.way.windows(2) {
                let mut exits = layout.exits(step[0]);
                assert!(exits.any(|way| way.to == step[1] && fault.keys.covers(way.needs)));
            }
        }
    }
    assert!(outcomes.as_flattened().iter().all(|&count| count > 200), "{outcomes:?}");
}

/// A hub with corridors of keys, each key behind the one before it, and a goal behind them all.
fn corridors(count: usize, length: usize) -> Layout {
    let (keys, ids) = colours(count * length);
    let mut layout = Layout::new(keys);
    let hub = add_room(&mut layout, KeySet::EMPTY);
    for corridor in ids.chunks(length) {
        let (mut last, mut needs) = (hub, KeySet::EMPTY);
        for &key in corridor {
            let room = add_room(&mut layout, key.into());
            layout.add_passage(last, room, needs);
            layout.add_passage(room, last, needs);
            (last, needs) = (room, key.into());
        }
    }
    layout.goal = add_room(&mut layout, KeySet::EMPTY);
    layout.add_passage(hub, layout.goal, layout.keys.all());
    layout
}

#[test]
fn layouts_at_the_limits_are_judged() {
    for (count, length) in [(1, Keys::LIMIT), (FREE_KEY_LIMIT, 1), (4, 8)] {
        let layout = corridors(count, length);
        assert!(check_layout(&layout).unwrap().is_sound());
        assert_eq!(walkthrough(&layout).unwrap().len(), count * length + 1);
    }
}

#[test]
fn layouts_past_the_limits_are_refused() {
    for count in [FREE_KEY_LIMIT + 1, Keys::LIMIT] {
        let error = check_layout(&corridors(count, 1)).unwrap_err().to_string();
        assert!(
            error.starts_with("at most 12 keys may be free") && error.contains("k12"),
            "{error}"
        );
    }
    assert_eq!(check_layout(&corridors(8, 8)), Err(ProofError::TooManyKeySets(KEY_SET_LIMIT)));
}

/// A row of rooms, each with some keys and a door that takes them all.
fn gauntlet(rooms: usize, keys_each: usize) -> World {
    let marks: Vec<_> = ('!'..='~').filter(|mark| !"#.=~^|SG".contains(*mark)).collect();
    let rooms: Vec<_> = marks.chunks(keys_each + 1).take(rooms).collect();
    let row = |start, goal, has_keys| {
        let mut row = format!("{start}");
        for room in &rooms {
            let (door, keys) = room.split_first().unwrap();
            row.extend(keys.iter().map(|&key| if has_keys { key } else { '.' }));
            row.extend([*door, '.']);
        }
        format!("{row}{}{goal}", ".".repeat(keys_each))
    };
    let drawing = format!("{} {}", row('.', '.', false), row('S', 'G', true));
    let mut sketch = Sketch::new(&drawing).rooms(rooms.len() as i32 + 1, 1);
    for (number, room) in rooms.iter().enumerate() {
        let names: Vec<_> = room[1..].iter().map(char::to_string).collect();
        let needs: Vec<_> = names.iter().map(String::as_str).collect();
        for (&mark, name) in room[1..].iter().zip(&needs) {
            sketch = sketch.key(mark, name);
        }
        sketch = sketch.door(room[0], Some(&needs), Some(&needs)).link(number, number + 1, &needs);
    }
    sketch.world()
}

#[test]
fn tiles_are_proved_with_many_keys_and_many_free_at_once() {
    for (rooms, keys_each) in [(40, 1), (6, 8), (1, FREE_KEY_LIMIT)] {
        assert_eq!(assert_sound(&gauntlet(rooms, keys_each)).legs.len(), rooms * keys_each + 1);
    }
    let too_many = check_world(&gauntlet(1, FREE_KEY_LIMIT + 1));
    assert!(matches!(too_many, Err(ProofError::TooManyFreeKeys(_))));
}
