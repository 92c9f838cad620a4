//! The search over the states that a player surely gets into, with no way back but on foot.

use keyhollow_world::RoomId;

use super::findings::Findings;
use super::run_groups::RunGroups;
use crate::context::ProofContext;
use crate::error::ProofError;
use crate::report::FaultKind;
use crate::state_search::{SearchProblem, StateSearch};
use crate::surely::SureGraph;
use crate::surely::standing_spots::must_be_reached;

/// Checks that each state of `exact` is surely reached, and each thing surely had before the end.
///
/// Faults are noted in the stages of `returning`.
pub(super) fn judge(
    context: &ProofContext<'_>,
    (sure, groups): (&SureGraph, &RunGroups),
    (exact, returning): (&StateSearch, &StateSearch),
    findings: &mut Findings,
) -> Result<(), ProofError> {
    let (world, layout) = (context.world, &context.world.layout);
    let Some(start) = sure.start_run() else {
        findings.note(FaultKind::BadArrival, 0, layout.start, context.spawn);
        return Ok(());
    };
    let things = || world.things.iter().zip(&groups.of_thing);
    let problem = SearchProblem {
        network: groups.forward.clone(),
        start: groups.of_run[start],
        start_keys: layout.start_keys,
        key_places: things().filter_map(|(thing, &group)| group.zip(thing.key())).collect(),
        returning: false,
    };
    let played = StateSearch::new(problem, layout)?;

    for (number, stage) in exact.stages.iter().enumerate() {
        // A stage that is never reached lacks a key, which is noted below.
        let Some(reached) = played.stage_of(stage.keys).map(|same| played.reached(same)) else {
            continue;
        };
        let mut entered = vec![false; layout.room_count()];
        stage.entries.iter().for_each(|entry| entered[entry.place] = true);
        for way in &groups.crossings {
            entered[way.to.index()] |=
                stage.keys.covers(way.needs) && reached[groups.of_run[way.source]];
        }
        entered[sure.runs[start].kind.room.index()] |= number == 0;
        for from in (0..entered.len()).filter(|&room| entered[room] && exact.reached(number)[room])
        {
            for to in exact.problem.network.next(from, stage.keys).filter(|&to| !entered[to]) {
                let (from, to) = (RoomId::new(from), RoomId::new(to));
                let stage = returning.stage_of(stage.keys).unwrap_or(0);
                findings.note(
                    FaultKind::Blocked { to },
                    stage,
                    from,
                    context.rooms.bounds(from).centre(),
                );
            }
        }
    }
    if !findings.is_empty() {
        return Ok(());
    }

    for (thing, group) in things().filter(|(thing, _)| must_be_reached(thing)) {
        let is_had =
            |group: usize| (0..played.stages.len()).rev().any(|stage| played.reached(stage)[group]);
        if !group.is_some_and(is_had) {
            let last_visit =
                (0..exact.stages.len()).rfind(|&stage| exact.reached(stage)[thing.room.index()]);
            let stage = last_visit.and_then(|stage| returning.stage_of(exact.stages[stage].keys));
            let stage = stage.unwrap_or(returning.stages.len() - 1);
            findings.note(FaultKind::OutOfReach(thing.kind), stage, thing.room, thing.at);
        }
    }
    Ok(())
}
