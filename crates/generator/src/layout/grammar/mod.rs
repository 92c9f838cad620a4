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

use keyhollow_world::{KeyKind, KeySet, Keys, RoomId, Seed};

use super::draft::Draft;
use crate::GenerateError;
use crate::dice::Dice;
use crate::plan::{Link, Plan, PlannedRoom, Way};
use crate::progression::Progression;
use crate::watch::Watch;
pub(crate) use config::GrammarConfig;
use mission::{Mission, Symbol, TaskId, Tie};
use rewrite::Engine;
use space::{Brief, Floor, Joint, Sides};

/// Grows a mission and lays it out. Unless `has_one_ways`, one-way doors open both ways.
pub(super) fn lay_out(
    config: &GrammarConfig,
    progression: &Progression,
    has_one_ways: bool,
    seed: &Seed,
    watch: Watch<'_>,
) -> Result<Draft, GenerateError> {
    let (rooms, loops) = (config.rooms, config.loops());
    let (dice, space_dice) =
        (&mut Dice::new(seed, "grammar mission"), &mut Dice::new(seed, "grammar space"));
    let refuse = |reason| {
        GenerateError::impossible("layout.rules", format!("no space honours the mission: {reason}"))
    };

    let mut engine = Engine::new(&config.rules, progression, rooms, loops, has_one_ways, watch)?;
    let mission = engine.grow(dice)?;
    mission.honour().map_err(refuse)?;
    let floor = space::lay_flat(
        &briefs(mission),
        &joints(mission),
        mission.entry.index(),
        watch,
        space_dice,
    );
    let adjoining = adjoining(mission, &floor);
    let mission = engine.grow_in_space(adjoining, dice)?;
    mission.keep_orders().map_err(refuse)?;
    Ok(Draft { is_sealed: mission.is_sealed(), ..Draft::new(plan(mission, &floor, space_dice)) })
}

fn briefs(mission: &Mission) -> Vec<Brief> {
    let guardians = mission.progression.keys.of_kind(KeyKind::Guardian);
    let brief = |id| Brief {
        region: mission[id].zone,
        is_wide: id == mission.goal || mission[id].keys.meets(guardians),
    };
    mission.tasks().map(brief).collect()
}

fn joints(mission: &Mission) -> Vec<Joint> {
    let joint = |(from, to, tie): (TaskId, TaskId, Tie)| Joint {
        from: from.index(),
        to: to.index(),
        sides: sides(mission, from, to, tie),
    };
    mission.all_doors().map(joint).collect()
}

/// By task: those that share a wall with it where a door would suit, and would break no order.
fn adjoining(mission: &Mission, floor: &Floor) -> Vec<Vec<TaskId>> {
    let chapters = mission.chapters();
    let around = |task: TaskId| {
        let mut others: Vec<_> = (floor.around(task.index()))
            .map(|(other, side)| (TaskId::new(other), side))
            .filter(|&(other, _)| chapters[other.index()] == chapters[task.index()])
            .filter(|&(other, side)| sides(mission, task, other, Tie::Weak).allow(side))
            .map(|(other, _)| other)
            .collect();
        others.sort();
        others.dedup();
        others
    };
    mission.tasks().map(around).collect()
}

/// A room for each task, and a link for each door.
fn plan(mission: &Mission, floor: &Floor, dice: &mut Dice) -> Plan {
    let progression = mission.progression;
    let (cells, ways) = floor.finish(&joints(mission), dice);
    let rooms: Vec<_> = (mission.tasks().zip(cells))
        .map(|(id, cells)| {
            let task = &mission[id];
            // A zone that holds no key still owes a reward to those who open it.
            let is_vault = task.symbol == Symbol::KEY && task.keys.is_empty();
            PlannedRoom {
                keys: task.keys,
                is_surface: id == mission.entry,
                held: mission.held(id),
                has_hoard: task.symbol == Symbol::HOARD || is_vault,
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

/// The sides of `from` on which a door makes a natural gate.
fn sides(mission: &Mission, from: TaskId, to: TaskId, tie: Tie) -> Sides {
    let keys = &mission.progression.keys;
    let climbs = |lock: KeySet| lock.meets(keys.of_kind(KeyKind::DoubleJump));
    let (onward, back) = (mission.lock(from, to), mission.lock(to, from));
    let back = if tie == Tie::OneWay { KeySet::EMPTY } else { back };
    let is_level = (onward | back).meets(level_abilities(keys));
    Sides {
        up: !is_level && !climbs(back) && tie != Tie::OneWay,
        down: !is_level && !climbs(onward),
    }
}

/// The abilities whose gates stand best in walls.
fn level_abilities(keys: &Keys) -> KeySet {
    keys.of_kind(KeyKind::Shrink) | keys.of_kind(KeyKind::Dash)
}

fn link(mission: &Mission, (from, to, tie): (TaskId, TaskId, Tie), way: Way) -> Link {
    // A gate is the same from both sides, but nobody needs a double jump to fall off a ledge.
    let ledge = match way {
        Way::Doorway { .. } => mission.progression.keys.of_kind(KeyKind::DoubleJump),
        Way::Teleporter => KeySet::EMPTY,
    };
    let needs = |from, to| mission.lock(from, to) | (mission.lock(to, from) - ledge);
    let (forward, back) = match tie {
        Tie::OneWay => (mission.lock(from, to), None),
        _ => (needs(from, to), Some(needs(to, from))),
    };
    Link { from: room(from), to: room(to), way, forward: Some(forward), back }
}
