//! Shortens the way from each key back to its lock: through a wall, or else by a teleporter.
//!
//! A shortcut needs the key in both directions, or leads one way only, so it never makes the key
//! easier to get.

use std::cmp::Reverse;

use keyhollow_world::{Dir, KeyId, KeySet, RoomId};

use super::GatesConfig;
use super::room_graph::{Exit, RoomGraph};
use super::search::RoomSearch;
use crate::dice::Dice;
use crate::layout::base_plan::{Wall, two_way_link};
use crate::layout::gate::{AllowedGates, Gate};
use crate::plan::{Link, Way};

/// The fewest links that a shortcut must save.
pub(super) const LEAST_STEPS_SAVED: i32 = 2;
/// The fewest links between the ends of a teleporter pair.
const LEAST_TELEPORTER_STEPS: i32 = LEAST_STEPS_SAVED + 1;

/// The way from a key to the nearest gate that it opens, or helps to.
#[derive(Clone, Copy)]
struct KeyToLock {
    key: KeyId,
    key_room: RoomId,
    lock_room: RoomId,
    steps: i32,
}

pub(super) fn add(graph: &mut RoomGraph, config: &GatesConfig, dice: &mut Dice) {
    let (mut from_key, mut to_lock) = (RoomSearch::new(graph), RoomSearch::new(graph));
    let mut long_trips = Vec::new();
    for key_room in graph.room_ids() {
        for key in graph[key_room].keys.iter() {
            let Some(trip) = trip(graph, key, key_room, &mut from_key) else { continue };
            let wants_door = dice.chance(config.shortcuts) && trip.steps > LEAST_STEPS_SAVED;
            if wants_door && open_wall(graph, trip, config, &from_key, &mut to_lock, dice) {
                continue;
            }
            let has_space = graph.has_space(key_room) && graph.has_space(trip.lock_room);
            if trip.steps >= LEAST_TELEPORTER_STEPS && has_space {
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
            && !graph.are_linked(trip.key_room, trip.lock_room)
        {
            served.extend(ends);
            let gate = Gate::both_ways(trip.key.into());
            let teleporter = two_way_link(trip.key_room, trip.lock_room, Way::Teleporter, gate);
            graph.add_link(teleporter, AllowedGates::default());
        }
    }
}

/// The trip from a key to its lock. Afterwards `from_key` holds the rooms that the player can reach
/// from the key without going through such a lock.
fn trip(
    graph: &RoomGraph,
    key: KeyId,
    key_room: RoomId,
    from_key: &mut RoomSearch,
) -> Option<KeyToLock> {
    let held = graph[key_room].held.with(key);
    let is_lock = |exit: Exit| graph[exit.to].held.contains(key);
    from_key.run(graph, [key_room], |exit| exit.lets_out(held) && !is_lock(exit));
    // A door that waits for other keys too matters more than a vault that this one opens alone.
    let leads_on = |exit: Exit| exit.takes(key) && is_lock(exit) && !graph.is_vault(exit.to);
    let has_lock = |&room: &RoomId| !graph.is_goal(room) && graph.exits(room).any(leads_on);
    let lock_room = from_key.rooms.iter().copied().find(has_lock)?;
    Some(KeyToLock { key, key_room, lock_room, steps: from_key.steps(lock_room)? })
}

/// Opens the spare wall that shortens a trip most, if any is worth it.
fn open_wall(
    graph: &mut RoomGraph,
    trip: KeyToLock,
    config: &GatesConfig,
    from_key: &RoomSearch,
    to_lock: &mut RoomSearch,
    dice: &mut Dice,
) -> bool {
    let held = graph[trip.key_room].held.with(trip.key);
    let follow = |exit: Exit| exit.lets_in(held) && from_key.reaches(exit.to);
    let farthest = |search: &RoomSearch| search.steps(*search.rooms.last()?);
    let is_too_far = |search: &RoomSearch| farthest(search) >= Some(trip.steps - LEAST_STEPS_SAVED);
    to_lock.run_until(graph, [trip.lock_room], follow, is_too_far);
    let mut walls = Vec::new();
    for &wall in &graph.base.spare_walls {
        for (near, far) in [(wall.from, wall.to), (wall.to, wall.from)] {
            if let (Some(before), Some(after)) = (from_key.steps(near), to_lock.steps(far))
                && before + 1 + after + LEAST_STEPS_SAVED <= trip.steps
            {
                let wall = if near == wall.from { wall } else { wall.reversed() };
                walls.push(((before + after, before), wall));
            }
        }
    }
    walls.sort_by_key(|&(rank, _)| rank);
    let opened = walls.into_iter().find_map(|(_, wall)| {
        if !graph.has_space(wall.from)
            || !graph.has_space(wall.to)
            || graph.are_linked(wall.from, wall.to)
        {
            return None;
        }
        let gated = gate(graph, wall, trip.key, held, dice).map(|gate| wall.opened(gate));
        let may_be_one_way = config.one_way.thousandths() > 0;
        Some((gated.or_else(|| one_way(graph, wall).filter(|_| may_be_one_way))?, wall.takes))
    });
    let Some((link, takes)) = opened else { return false };
    graph.add_link(link, takes);
    true
}

/// A drop or a door, for a wall that the key's own gate does not suit.
fn one_way(graph: &RoomGraph, wall: Wall) -> Option<Link> {
    let suits = wall.side != Dir::North
        && graph.base.rules.allows_any(wall.side)
        && wall.takes.accepts(Gate::FREE)
        && graph[wall.from].held.covers(graph[wall.to].held);
    suits.then_some(Link { back: None, ..wall.opened(Gate::FREE) })
}

/// A gate that needs the key from both sides of a wall, if one suits it.
fn gate(graph: &RoomGraph, wall: Wall, key: KeyId, held: KeySet, dice: &mut Dice) -> Option<Gate> {
    let rules = &graph.base.rules;
    let mut lock = |wall: Wall| {
        rules.lock(
            wall.side,
            graph.entry_keys(wall.from, wall.to).with(key),
            held,
            wall.takes,
            dice,
        )
    };
    let gate = lock(wall)?.and(lock(wall.reversed())?.reversed());
    let abilities = gate.keys() & graph.base.plan.keys.abilities();
    (abilities.len() < 2 && rules.allows(wall.side, gate)).then_some(gate)
}
