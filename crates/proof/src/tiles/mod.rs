//! The tile proof: for each set of keys, "surely" and "possibly" are held against the graph.
//!
//! Death, shrines and fast travel lead back to places already visited. So the sets of keys, and
//! the rooms that each opens, are those of a player who can return to the start at will.

mod escalation;
mod findings;
mod playthrough;
mod run_groups;
mod stage_check;
mod stage_floods;

use keyhollow_world::World;

use crate::context::ProofContext;
use crate::error::ProofError;
use crate::graph::{self, GraphCheck};
use crate::possibly::PossibleTiles;
use crate::report::{FaultKind, Report};
use crate::state_search::StateSearch;
use crate::surely::{Search, SureGraph};
use escalation::{Escalation, Step};
use findings::Findings;
use run_groups::RunGroups;
use stage_check::StageCheck;
use stage_floods::StageFlood;

/// Judges a world: first its room graph and then, if that is sound, its tiles.
pub fn check_world(world: &World) -> Result<Report, ProofError> {
    Ok(judge(&ProofContext::new(world)?)?.0)
}

/// The sure ways that prove a sound world, or all that can be found in a faulty one.
pub(crate) fn sure_ways(context: &ProofContext<'_>) -> Result<SureGraph, ProofError> {
    Ok(match judge(context)? {
        (report, Some(sure)) if report.is_sound() => sure,
        _ => SureGraph::new(context, &PossibleTiles::new(context, context.keys), &Search::ALL),
    })
}

/// The report, and the sure ways that it rests on if the tiles were judged.
fn judge(context: &ProofContext<'_>) -> Result<(Report, Option<SureGraph>), ProofError> {
    let layout = &context.world.layout;
    let checked = GraphCheck::new(layout)?;
    let mut report = checked.report();
    if !report.is_sound() {
        return Ok((report, None));
    }
    let returning = graph::returning(layout)?;
    report.faults = graph::order_faults(layout, &returning);
    report.faults.extend(graph::early_goal(layout, &returning));
    if !report.is_sound() {
        return Ok((report, None));
    }
    let (findings, sure) = judge_tiles(context, &checked.search, &returning)?;
    Ok((Report { faults: findings.faults(&returning), ..report }, Some(sure)))
}

/// `exact` holds the states of a player who only walks, and `returning` those of one who can also
/// go back to any visited room.
fn judge_tiles(
    context: &ProofContext<'_>,
    exact: &StateSearch,
    returning: &StateSearch,
) -> Result<(Findings, SureGraph), ProofError> {
    let possible = PossibleTiles::new(context, context.keys);
    let mut sure = SureGraph::new(context, &possible, &[]);
    let mut effort = Escalation::new(context, returning);
    sure.search(context, |room| match effort.zone.has_bed_in(context.rooms.bounds(room)) {
        true => &[Search::Near, Search::Beds],
        false => &[Search::Near],
    });
    if let Some(findings) = buried_devices(context, returning) {
        return Ok((findings, sure));
    }
    let mut floods = StageFlood::all(context, &sure, returning, &effort.zone);
    let mut findings = Findings::default();
    loop {
        let groups = &RunGroups::new(&sure);
        findings = Findings::after(findings);
        for (number, flood) in floods.iter().enumerate() {
            flood.judge(context.world.layout.start, &sure, &mut findings);
            let (keys, open) = (returning.stages[number].keys, returning.reached(number));
            StageCheck { context, sure: &sure, groups, number, keys, open, flood }
                .judge(&mut findings);
        }
        for &thing in &sure.unsafe_teleporters {
            let (thing, last) = (&context.world.things[thing], returning.stages.len() - 1);
            findings.note(FaultKind::BadArrival, last, thing.room, thing.at);
        }
        if sure.start.is_none() {
            // Every other fault would follow from the unsafe spawn, which the playthrough reports.
            findings = Findings::default();
        }
        if findings.is_empty() {
            playthrough::judge(context, (&sure, groups), (exact, returning), &mut findings)?;
        }

        match effort.next_step(context, &findings) {
            None => return Ok((findings, sure)),
            Some(Step::BoundDrift) => {
                floods = StageFlood::all(context, &sure, returning, &effort.zone);
            }
            Some(Step::Search(searches)) => {
                sure.search(context, |room| searches[room.index()].as_slice());
            }
        }
    }
}

/// The devices that run into rock, if there are any. Every other fault might follow from them.
fn buried_devices(context: &ProofContext<'_>, search: &StateSearch) -> Option<Findings> {
    let mut findings = Findings::default();
    for placed in context.course.devices() {
        let Some(tile) = placed.buried_tile(&context.course) else { continue };
        let is_open = |&stage: &usize| search.reached(stage)[placed.room.index()];
        let stage = (0..search.stages.len()).find(is_open).unwrap_or(0);
        let kind = FaultKind::BuriedDevice(context.world.things[placed.thing].kind);
        findings.note(kind, stage, placed.room, tile);
    }
    Some(findings).filter(|findings| !findings.is_empty())
}
