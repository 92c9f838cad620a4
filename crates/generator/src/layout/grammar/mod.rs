//! The mission grammar, after Dormans and Fernandes Neto: first what the player does, then where.
//!
//! A designer's [`rules`] [`rewrite`] a small start graph into a [`mission`], whose tasks become
//! rooms and whose weak requirements become doors. [`space`] then lays those rooms side by side,
//! and the last rules open doors between rooms that have come to adjoin.

mod config;
mod mission;
mod rewrite;
mod rules;
mod space;

use keyhollow_world::{KeyKind, KeySet, RoomId, Seed};

use super::base_plan::BasePlan;
use crate::GenerateError;
use crate::dice::Dice;
use crate::gate_keys::{climbing_abilities, level_abilities};
use crate::observer::Observer;
use crate::plan::{Link, Plan, PlannedRoom, Way};
use crate::progression::Progression;
pub(crate) use config::GrammarConfig;
use mission::{ArcKind, Mission, TaskId, TaskSymbol};
use rewrite::Rewriter;
use space::{AllowedSides, Connection, RoomGrid, RoomNeeds};

/// Grows a mission and lays it out. Unless `has_one_ways`, one-way doors open both ways.
pub(super) fn lay_out(
    config: &GrammarConfig,
    progression: &Progression,
    has_one_ways: bool,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<BasePlan, GenerateError> {
    let (rooms, loops) = (config.rooms, config.loops());
    let (dice, space_dice) =
        (&mut Dice::new(seed, "grammar mission"), &mut Dice::new(seed, "grammar space"));
    let refuse = |reason| {
        GenerateError::impossible("layout.rules", format!("no space honours the mission: {reason}"))
    };

    let mut rewriter =
        Rewriter::new(&config.rules, progression, rooms, loops, has_one_ways, observer)?;
    let mission = rewriter.grow(dice)?;
    mission.enforce_orders().map_err(refuse)?;
    let grid = space::place_rooms(
        &room_needs(mission),
        &connections(mission),
        mission.entry.index(),
        observer,
        space_dice,
    );
    let adjoining = adjoining(mission, &grid);
    let mission = rewriter.grow_in_space(adjoining, dice)?;
    mission.repair_orders().map_err(refuse)?;
    Ok(BasePlan {
        forbids_shortcuts: mission.forbids_shortcuts(),
        ..BasePlan::new(plan(mission, &grid, space_dice))
    })
}

/// By task: what its room needs of its place.
fn room_needs(mission: &Mission) -> Vec<RoomNeeds> {
    let guardians = mission.progression.keys.of_kind(KeyKind::Guardian);
    let needs = |id| RoomNeeds {
        region: mission[id].zone,
        is_wide: id == mission.goal || mission[id].keys.meets(guardians),
    };
    mission.tasks().map(needs).collect()
}

/// A connection for each door, in the order of [`Mission::all_doors`].
fn connections(mission: &Mission) -> Vec<Connection> {
    let connection = |(from, to, kind): (TaskId, TaskId, ArcKind)| Connection {
        from: from.index(),
        to: to.index(),
        sides: sides(mission, from, to, kind),
    };
    mission.all_doors().map(connection).collect()
}

/// By task: those that share a wall with it where a door would suit, and would break no order.
fn adjoining(mission: &Mission, grid: &RoomGrid) -> Vec<Vec<TaskId>> {
    let order_masks = mission.order_masks();
    let around = |task: TaskId| {
        let mut others: Vec<_> = (grid.around(task.index()))
            .map(|(other, side)| (TaskId::new(other), side))
            .filter(|&(other, _)| order_masks[other.index()] == order_masks[task.index()])
            .filter(|&(other, side)| sides(mission, task, other, ArcKind::Weak).allow(side))
            .map(|(other, _)| other)
            .collect();
        others.sort();
        others.dedup();
        others
    };
    mission.tasks().map(around).collect()
}

/// A room for each task, and a link for each door.
fn plan(mission: &Mission, grid: &RoomGrid, dice: &mut Dice) -> Plan {
    let progression = mission.progression;
    let (cells, ways) = grid.finish(&connections(mission), dice);
    let rooms: Vec<_> = (mission.tasks().zip(cells))
        .map(|(id, cells)| {
            let task = &mission[id];
            // Where a zone holds no key, its key task gets treasure as a reward for opening it.
            let is_vault = task.symbol == TaskSymbol::KEY && task.keys.is_empty();
            PlannedRoom {
                keys: task.keys,
                is_surface: id == mission.entry,
                held: mission.held(id),
                has_hoard: task.symbol == TaskSymbol::HOARD || is_vault,
                ..progression.room(task.zone, cells)
            }
        })
        .collect();
    let links = mission.all_doors().zip(ways).map(|(door, way)| link(mission, door, way)).collect();
    let (start, goal) = (room(mission.entry), room(mission.goal));
    Plan { start, goal, rooms, links, ..progression.empty_plan() }
}

fn room(task: TaskId) -> RoomId {
    RoomId::new(task.index())
}

/// The sides of `from` that suit the gate of a door: a crawlway or a barrier stands in a wall, a
/// climb leads up, and a one-way door does not.
fn sides(mission: &Mission, from: TaskId, to: TaskId, kind: ArcKind) -> AllowedSides {
    let keys = &mission.progression.keys;
    let climbs = |lock: KeySet| lock.meets(climbing_abilities(keys));
    let (onward, back) = (mission.lock(from, to), mission.lock(to, from));
    let back = if kind == ArcKind::OneWay { KeySet::EMPTY } else { back };
    let is_level = (onward | back).meets(level_abilities(keys));
    AllowedSides {
        up: !is_level && !climbs(back) && kind != ArcKind::OneWay,
        down: !is_level && !climbs(onward),
    }
}

fn link(mission: &Mission, (from, to, kind): (TaskId, TaskId, ArcKind), way: Way) -> Link {
    // A gate is the same from both sides, but nobody needs an ability to drop from a climb.
    let ledge = match way {
        Way::Doorway { .. } => climbing_abilities(&mission.progression.keys),
        Way::Teleporter => KeySet::EMPTY,
    };
    let needs = |from, to| mission.lock(from, to) | (mission.lock(to, from) - ledge);
    let (forward, back) = match kind {
        ArcKind::OneWay => (mission.lock(from, to), None),
        _ => (needs(from, to), Some(needs(to, from))),
    };
    Link { from: room(from), to: room(to), way, forward: Some(forward), back }
}
