//! The tile proof: for each set of keys, "surely" and "possibly" are held against the graph.
//!
//! Death, shrines and fast travel lead back to places already visited. So the sets of keys, and
//! the rooms that each opens, are those of a player who can return to the start at will.

mod escalation;
mod findings;
mod playthrough;
mod run_groups;
mod stage_check;

use keyhollow_world::{KeySet, RoomId, World};
use rayon::prelude::*;

use crate::context::ProofContext;
use crate::error::ProofError;
use crate::graph::{self, GraphCheck};
use crate::possibly::{Bed, DriftZone, Flood, Leak, MovementLimits, OpenSpace, PossibleTiles};
use crate::report::{FaultKind, Report};
use crate::state_search::StateSearch;
use crate::surely::{Search, SureGraph};
use escalation::{Escalation, Step};
use findings::Findings;
use run_groups::RunGroups;
use stage_check::StageCheck;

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
    let mut sure = SureGraph::new(context, &possible, &[Search::Near, Search::Beds]);
    if let Some(findings) = buried_devices(context, returning) {
        return Ok((findings, sure));
    }
    let mut effort = Escalation::new(context, returning);
    let mut spaces = RestingSpans::by_body_size(context, &sure, &effort.zone);
    let mut findings = Findings::default();
    loop {
        let groups = RunGroups::new(&sure);
        let mut check =
            AllStagesCheck::new(context, (&sure, &groups), returning, (&spaces, &effort.zone));
        check.findings = Findings::after(findings);
        check.judge_stage(0, None);
        findings = check.findings;
        for &thing in &sure.unsafe_teleporters {
            let (thing, last) = (&context.world.things[thing], returning.stages.len() - 1);
            findings.note(FaultKind::BadArrival, last, thing.room, thing.at);
        }
        if sure.start.is_none() {
            // Every other fault would follow from the unsafe spawn, which the playthrough reports.
            findings = Findings::default();
        }
        if findings.is_empty() {
            playthrough::judge(context, (&sure, &groups), (exact, returning), &mut findings)?;
        }

        match effort.next_step(context, &findings) {
            None => return Ok((findings, sure)),
            Some(Step::BoundDrift) => {
                spaces = RestingSpans::by_body_size(context, &sure, &effort.zone)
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

/// The open space for one size of body and, for each run, the span in which that body rests on it.
struct RestingSpans {
    space: OpenSpace,
    spans: Vec<Option<usize>>,
}

impl RestingSpans {
    /// For the body that the player starts with, and then for a smaller one if the player gets it.
    fn by_body_size(context: &ProofContext<'_>, sure: &SureGraph, zone: &DriftZone) -> Vec<Self> {
        let keys = [context.world.layout.start_keys, context.keys];
        let mut sizes = keys.map(|keys| MovementLimits::new(context, keys).is_small).to_vec();
        sizes.dedup();
        sizes.into_par_iter().map(|small| Self::new(context, sure, small, zone)).collect()
    }

    fn new(context: &ProofContext<'_>, sure: &SureGraph, small: bool, zone: &DriftZone) -> Self {
        let space = OpenSpace::new(context, small, zone);
        // One who is on any tile of a run may walk to its middle.
        let spans = (sure.runs.all().iter().map(|run| run.middle()))
            .map(|at| {
                let is_safe = small || !context.course.tile(at.offset(0, -1)).hurts();
                space.spans.at(at).filter(|_| is_safe)
            })
            .collect();
        Self { space, spans }
    }
}

/// One pass over every stage.
struct AllStagesCheck<'a> {
    context: &'a ProofContext<'a>,
    sure: &'a SureGraph,
    groups: &'a RunGroups,
    search: &'a StateSearch,
    by_body_size: &'a [RestingSpans],
    zone: &'a DriftZone,
    /// For each bed of that zone, the keys of each sure way over it.
    bed_crossings: Vec<Vec<KeySet>>,
    /// For each stage, those that are judged from its flood.
    later: Vec<Vec<usize>>,
    findings: Findings,
}

impl<'a> AllStagesCheck<'a> {
    fn new(
        context: &'a ProofContext<'a>,
        (sure, groups): (&'a SureGraph, &'a RunGroups),
        search: &'a StateSearch,
        (by_body_size, zone): (&'a [RestingSpans], &'a DriftZone),
    ) -> Self {
        let crossings = |bed: &Bed| {
            sure.edges()
                .filter(|edge| bed.is_crossed_by(edge.ends()))
                .map(|edge| edge.needs)
                .collect()
        };
        // After the gain of an ability a flood cannot be spread further, and starts afresh.
        let mut later = vec![Vec::new(); search.stages.len()];
        for (number, stage) in search.stages.iter().enumerate().skip(1) {
            let keeps_flood = |&before: &usize| {
                !(stage.keys - search.stages[before].keys).meets(context.abilities)
            };
            let best = stage.entries.iter().map(|entry| entry.before).find(keeps_flood);
            later[best.unwrap_or(stage.entries[0].before)].push(number);
        }
        Self {
            context,
            sure,
            groups,
            search,
            by_body_size,
            zone,
            bed_crossings: zone.beds.iter().map(crossings).collect(),
            later,
            findings: Findings::default(),
        }
    }

    /// Judges a stage and all that follow from it. `so_far` is a flood that it can go on with.
    fn judge_stage(&mut self, number: usize, so_far: Option<&Flood>) {
        let Self { context, sure, groups, search, .. } = *self;
        let (keys, open) = (search.stages[number].keys, search.reached(number));
        let is_small = MovementLimits::new(context, keys).is_small;
        let resting = &self.by_body_size[usize::from(self.by_body_size[0].space.small != is_small)];
        let is_crossed = |bed: usize| self.bed_crossings[bed].iter().any(|&it| keys.covers(it));
        let mut flood = so_far.cloned().unwrap_or_else(|| {
            Flood::new(context, &resting.space, keys, &self.zone.blocks_unless(is_crossed))
        });
        let is_open = |room: Option<RoomId>| room.is_some_and(|room| open[room.index()]);
        for Leak { from, to, at } in flood.spread(context, &resting.space, keys, is_open) {
            let from = from.unwrap_or(context.world.layout.start);
            let kind = if to.is_some() { FaultKind::Skip { from } } else { FaultKind::Outside };
            self.findings.note(kind, number, to.unwrap_or(from), at);
        }

        for perch in sure.perches.iter().filter(|perch| !perch.is_left_with(keys)) {
            if resting.space.spans.at(perch.at).is_some_and(|span| flood.has(span)) {
                self.findings.note(FaultKind::Trap, number, perch.room, perch.at);
            }
        }
        let rests =
            resting.spans.iter().map(|span| span.is_some_and(|span| flood.has(span))).collect();
        StageCheck { context, sure, groups, number, keys, open, rests }.judge(&mut self.findings);

        for next in std::mem::take(&mut self.later[number]) {
            let keeps_flood = !(search.stages[next].keys - keys).meets(context.abilities);
            self.judge_stage(next, keeps_flood.then_some(&flood));
        }
    }
}
