//! The search over the states that a player surely gets into, with no way back but on foot.

use keyhollow_world::RoomId;

use super::findings::Findings;
use super::zones::Zones;
use crate::error::ProofError;
use crate::report::FaultKind;
use crate::search::{Quest, Search};
use crate::site::Site;
use crate::surely::Sure;
use crate::surely::posts::is_wanted;

/// Checks that each state of `exact` is surely reached, and each thing surely had before the end.
///
/// Faults are noted in the stages of `returning`.
pub(super) fn judge(
    site: &Site<'_>,
    (sure, zones): (&Sure, &Zones),
    (exact, returning): (&Search, &Search),
    findings: &mut Findings,
) -> Result<(), ProofError> {
    let (world, layout) = (site.world, &site.world.layout);
    let Some(start) = sure.start_run() else {
        findings.note(FaultKind::BadArrival, 0, layout.start, site.spawn);
        return Ok(());
    };
    let things = || world.things.iter().zip(&zones.of_thing);
    let quest = Quest {
        network: zones.forward.clone(),
        start: zones.of_run[start],
        start_keys: layout.start_keys,
        givers: things().filter_map(|(thing, &zone)| zone.zip(thing.key())).collect(),
        returning: false,
    };
    let played = Search::new(quest, layout)?;

    for (number, stage) in exact.stages.iter().enumerate() {
        // A stage that is never reached lacks a key, which is noted below.
        let Some(reached) = played.stage_of(stage.keys).map(|same| played.reached(same)) else {
            continue;
        };
        let mut entered = vec![false; layout.room_count()];
        stage.entries.iter().for_each(|entry| entered[entry.place] = true);
        for way in &zones.crossings {
            entered[way.to.index()] |=
                stage.keys.covers(way.needs) && reached[zones.of_run[way.source]];
        }
        entered[sure.runs[start].kind.room.index()] |= number == 0;
        for from in (0..entered.len()).filter(|&room| entered[room] && exact.reached(number)[room])
        {
            for to in exact.quest.network.next(from, stage.keys).filter(|&to| !entered[to]) {
                let (from, to) = (RoomId::new(from), RoomId::new(to));
                let stage = returning.stage_of(stage.keys).unwrap_or(0);
                findings.note(
                    FaultKind::Blocked { to },
                    stage,
                    from,
                    site.rooms.bounds(from).centre(),
                );
            }
        }
    }
    if !findings.is_empty() {
        return Ok(());
    }

    for (thing, zone) in things().filter(|(thing, _)| is_wanted(thing)) {
        let is_had =
            |zone: usize| (0..played.stages.len()).rev().any(|stage| played.reached(stage)[zone]);
        if !zone.is_some_and(is_had) {
            let last_visit =
                (0..exact.stages.len()).rfind(|&stage| exact.reached(stage)[thing.room.index()]);
            let stage = last_visit.and_then(|stage| returning.stage_of(exact.stages[stage].keys));
            let stage = stage.unwrap_or(returning.stages.len() - 1);
            findings.note(FaultKind::OutOfReach(thing.kind), stage, thing.room, thing.at);
        }
    }
    Ok(())
}
