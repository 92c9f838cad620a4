//! Shortens the way from each key back to its lock: through a wall, or else by a teleporter.
//!
//! It needs the key in both directions, or leads one way only, so it never makes the key easier to
//! get.

use std::cmp::Reverse;

use keyhollow_world::{Dir, KeyId, KeySet, RoomId};

use super::GatesConfig;
use super::map::{Exit, Map, Walk};
use crate::dice::Dice;
use crate::layout::draft::{Wall, link};
use crate::layout::gate::{Gate, Takes};
use crate::plan::{Link, Way};

/// The fewest links that a shortcut must save.
pub(super) const WORTH_A_DOOR: i32 = 2;
/// The fewest links between the ends of a teleporter pair.
const WORTH_A_TELEPORTER: i32 = WORTH_A_DOOR + 1;

/// The way from a key to the nearest gate that it opens, or helps to.
#[derive(Clone, Copy)]
struct Trip {
    key: KeyId,
    key_room: RoomId,
    lock_room: RoomId,
    steps: i32,
}

pub(super) fn add(map: &mut Map, config: &GatesConfig, dice: &mut Dice) {
    let (mut from_key, mut to_lock) = (Walk::new(map), Walk::new(map));
    let mut long_trips = Vec::new();
    for key_room in map.room_ids() {
        for key in map[key_room].keys.iter() {
            let Some(trip) = trip(map, key, key_room, &mut from_key) else { continue };
            let wants_door = dice.chance(config.shortcuts) && trip.steps > WORTH_A_DOOR;
            if wants_door && open_wall(map, trip, config, &from_key, &mut to_lock, dice) {
                continue;
            }
            let has_space = map.is_plain(key_room) && map.is_plain(trip.lock_room);
            if trip.steps >= WORTH_A_TELEPORTER && has_space {
                long_trips.push(trip);
            }
        }
    }
    long_trips.sort_by_key(|trip| Reverse(trip.steps));
    let mut served = Vec::new();
    for trip in long_trips {
        let ends = [trip.key_room, trip.lock_room];
        if served.len() < 2 * config.teleporters.get() as usize
            && !ends.iter().any(|end| served.contains(end))
            && !map.are_linked(trip.key_room, trip.lock_room)
        {
            served.extend(ends);
            let gate = Gate::both_ways(trip.key.into());
            let teleporter = link(trip.key_room, trip.lock_room, Way::Teleporter, gate);
            map.add_link(teleporter, Takes::default());
        }
    }
}

/// Leaves in `from_key` the rooms that the key's finder can reach without entering what it opens.
fn trip(map: &Map, key: KeyId, key_room: RoomId, from_key: &mut Walk) -> Option<Trip> {
    let held = map[key_room].held.with(key);
    let is_lock = |exit: Exit| map[exit.to].held.contains(key);
    from_key.run(map, [key_room], |exit| exit.lets_out(held) && !is_lock(exit));
    // A door that waits for other keys too matters more than a vault that this one opens alone.
    let leads_on = |exit: Exit| exit.takes(key) && is_lock(exit) && !map.is_vault(exit.to);
    let has_lock = |&room: &RoomId| !map.is_goal(room) && map.exits(room).any(leads_on);
    let lock_room = from_key.rooms.iter().copied().find(has_lock)?;
    Some(Trip { key, key_room, lock_room, steps: from_key.steps(lock_room)? })
}

/// Opens the spare wall that shortens a trip most, if any is worth it.
fn open_wall(
    map: &mut Map,
    trip: Trip,
    config: &GatesConfig,
    from_key: &Walk,
    to_lock: &mut Walk,
    dice: &mut Dice,
) -> bool {
    let held = map[trip.key_room].held.with(trip.key);
    let follow = |exit: Exit| exit.lets_in(held) && from_key.reaches(exit.to);
    let farthest = |walk: &Walk| walk.steps(*walk.rooms.last()?);
    let is_too_far = |walk: &Walk| farthest(walk) >= Some(trip.steps - WORTH_A_DOOR);
    to_lock.run_until(map, [trip.lock_room], follow, is_too_far);
    let mut walls = Vec::new();
    for &wall in &map.draft.spare {
        for (near, far) in [(wall.from, wall.to), (wall.to, wall.from)] {
            if let (Some(before), Some(after)) = (from_key.steps(near), to_lock.steps(far))
                && before + 1 + after + WORTH_A_DOOR <= trip.steps
            {
                let wall = if near == wall.from { wall } else { wall.reversed() };
                walls.push(((before + after, before), wall));
            }
        }
    }
    walls.sort_by_key(|&(rank, _)| rank);
    let opened = walls.into_iter().find_map(|(_, wall)| {
        if !map.is_plain(wall.from) || !map.is_plain(wall.to) || map.are_linked(wall.from, wall.to)
        {
            return None;
        }
        let gated = gate(map, wall, trip.key, held, dice).map(|gate| wall.opened(gate));
        let may_be_one_way = config.one_way.thousandths() > 0;
        Some((gated.or_else(|| one_way(map, wall).filter(|_| may_be_one_way))?, wall.takes))
    });
    opened.map(|(link, takes)| map.add_link(link, takes)).is_some()
}

/// A drop or a door, for a wall that the key's own gate does not suit.
fn one_way(map: &Map, wall: Wall) -> Option<Link> {
    let suits = wall.side != Dir::North
        && map.draft.rules.allows_any(wall.side)
        && wall.takes.accepts(Gate::FREE)
        && map[wall.from].held.covers(map[wall.to].held);
    suits.then_some(Link { back: None, ..wall.opened(Gate::FREE) })
}

fn gate(map: &Map, wall: Wall, key: KeyId, held: KeySet, dice: &mut Dice) -> Option<Gate> {
    let rules = &map.draft.rules;
    let mut lock = |wall: Wall| {
        rules.lock(wall.side, map.toll(wall.from, wall.to).with(key), held, wall.takes, dice)
    };
    let gate = lock(wall)?.and(lock(wall.reversed())?.reversed());
    let abilities = gate.keys() & map.draft.plan.keys.abilities();
    (abilities.len() < 2 && rules.allows(wall.side, gate)).then_some(gate)
}
