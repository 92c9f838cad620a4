//! The tile proof: for each set of keys, "surely" and "possibly" are held against the graph.
//!
//! Death, shrines and fast travel lead back to places already visited. So the sets of keys, and
//! the rooms that each opens, are those of a player who can return to the start at will.

mod findings;
mod playthrough;
mod stage;
mod zones;

use keyhollow_world::{KeySet, RoomId, Tile, World};

use crate::error::ProofError;
use crate::graph::{self, Judged};
use crate::possibly::{Flood, Layer, Leak, Possible};
use crate::report::{FaultKind, Report};
use crate::search::Search;
use crate::site::Site;
use crate::surely::{Effort, Sure};
use findings::Findings;
use stage::Stage;
use zones::Zones;

/// How often the rooms in doubt are scouted harder, before all the rest are.
const ROUNDS: usize = 3;

/// Judges a world: first its room graph and then, if that is sound, its tiles.
pub fn check_world(world: &World) -> Result<Report, ProofError> {
    Ok(judge(&Site::new(world)?)?.0)
}

/// The sure ways that prove a sound world, or all that can be found in a faulty one.
pub(crate) fn sure_ways(site: &Site<'_>) -> Result<Sure, ProofError> {
    Ok(match judge(site)? {
        (report, Some(sure)) if report.is_sound() => sure,
        _ => Sure::new(site, &Possible::new(site, site.keys), Effort::Far),
    })
}

/// The report, and the sure ways that it rests on if the tiles were judged.
fn judge(site: &Site<'_>) -> Result<(Report, Option<Sure>), ProofError> {
    let layout = &site.world.layout;
    let judged = Judged::new(layout)?;
    let mut report = judged.report();
    if !report.is_sound() {
        return Ok((report, None));
    }
    let returning = graph::returning(layout)?;
    report.faults = graph::order_faults(layout, &returning);
    report.faults.extend(graph::early_goal(layout, &returning));
    if !report.is_sound() {
        return Ok((report, None));
    }
    let (findings, sure) = judge_tiles(site, &judged.search, &returning)?;
    Ok((Report { faults: findings.faults(&returning), ..report }, Some(sure)))
}

fn judge_tiles(
    site: &Site<'_>,
    exact: &Search,
    returning: &Search,
) -> Result<(Findings, Sure), ProofError> {
    let layout = &site.world.layout;
    let possible = Possible::new(site, site.keys);
    let mut sure = Sure::new(site, &possible, Effort::Near);
    let at_first = (site.keys.meets(site.shrink) && !layout.start_keys.meets(site.shrink))
        .then(|| Layer::new(site, false));
    let views = [at_first.as_ref().unwrap_or(&possible.layer), &possible.layer];
    let views = views.map(|layer| View::new(site, &sure, layer));

    // Most rooms need only the plainest moves, so the others are sought where those fall short.
    let mut is_scouted = vec![false; layout.room_count()];
    let mut round = 0;
    loop {
        let zones = Zones::new(&sure);
        let mut proof = Proof::new(site, (&sure, &zones), returning, &views);
        proof.judge_stage(0, None);
        let mut findings = proof.findings;
        for &thing in &sure.unsafe_teleporters {
            let (thing, last) = (&site.world.things[thing], returning.stages.len() - 1);
            findings.note(FaultKind::BadArrival, last, thing.room, thing.at);
        }
        if sure.start.is_none() {
            findings = Findings::default();
        }
        if findings.is_empty() {
            playthrough::judge(site, (&sure, &zones), (exact, returning), &mut findings)?;
        }

        let mut doubted = vec![false; is_scouted.len()];
        findings
            .doubtful_rooms()
            .for_each(|room| doubted[room.index()] = !is_scouted[room.index()]);
        if !doubted.contains(&true) {
            return Ok((findings, sure));
        }
        round += 1;
        for (doubted, is_scouted) in doubted.iter_mut().zip(&mut is_scouted) {
            *doubted |= round > ROUNDS && !*is_scouted;
            *is_scouted |= *doubted;
        }
        sure.scout(site, Effort::Far, |room| doubted[room.index()]);
    }
}

/// A layer, and the span of it in which each run gives a body of that size a place to rest.
struct View<'a> {
    layer: &'a Layer,
    spans: Vec<Option<usize>>,
}

impl<'a> View<'a> {
    fn new(site: &Site<'_>, sure: &Sure, layer: &'a Layer) -> Self {
        let spans = (sure.runs.all().iter().map(|run| run.middle()))
            .map(|at| {
                let is_safe = layer.small || site.course.tile(at.offset(0, -1)) != Tile::Hazard;
                layer.spans.at(at).filter(|_| is_safe)
            })
            .collect();
        Self { layer, spans }
    }
}

/// One pass over every stage.
struct Proof<'a> {
    site: &'a Site<'a>,
    sure: &'a Sure,
    zones: &'a Zones,
    search: &'a Search,
    /// Without shrink and with it.
    views: &'a [View<'a>; 2],
    /// For each stage, those that are judged from its flood.
    later: Vec<Vec<usize>>,
    findings: Findings,
}

impl<'a> Proof<'a> {
    fn new(
        site: &'a Site<'a>,
        (sure, zones): (&'a Sure, &'a Zones),
        search: &'a Search,
        views: &'a [View<'a>; 2],
    ) -> Self {
        let mut later = vec![Vec::new(); search.stages.len()];
        for (number, stage) in search.stages.iter().enumerate().skip(1) {
            let keeps_flood =
                |&before: &usize| Self::moves_alike(site, search.stages[before].keys, stage.keys);
            let best = stage.entries.iter().map(|entry| entry.before).find(keeps_flood);
            later[best.unwrap_or(stage.entries[0].before)].push(number);
        }
        Self { site, sure, zones, search, views, later, findings: Findings::default() }
    }

    /// Whether a flood with some keys can be spread further with `more`.
    fn moves_alike(site: &Site<'_>, keys: KeySet, more: KeySet) -> bool {
        !(more - keys).meets(site.shrink | site.double_jump)
    }

    fn judge_stage(&mut self, number: usize, so_far: Option<&Flood>) {
        let Self { site, sure, zones, search, .. } = *self;
        let (keys, open) = (search.stages[number].keys, search.reached(number));
        let view = &self.views[usize::from(keys.meets(site.shrink))];
        let mut flood = so_far.cloned().unwrap_or_else(|| Flood::dry(view.layer));
        let is_open = |room: Option<RoomId>| room.is_some_and(|room| open[room.index()]);
        for Leak { from, to, at } in flood.spread(site, view.layer, keys, is_open) {
            let from = from.unwrap_or(site.world.layout.start);
            let kind = if to.is_some() { FaultKind::Skip { from } } else { FaultKind::Outside };
            self.findings.note(kind, number, to.unwrap_or(from), at);
        }

        let rests =
            view.spans.iter().map(|span| span.is_some_and(|span| flood.has(span))).collect();
        Stage { site, sure, zones, number, keys, open, rests }.judge(&mut self.findings);

        for next in std::mem::take(&mut self.later[number]) {
            let is_alike = Self::moves_alike(site, keys, search.stages[next].keys);
            self.judge_stage(next, is_alike.then_some(&flood));
        }
    }
}
