//! What is possibly reached with each set of keys. It is kept while more sure ways are sought.

use keyhollow_world::{KeySet, RoomId};
use rayon::prelude::*;

use super::findings::Findings;
use crate::context::ProofContext;
use crate::possibly::{Bed, DriftZone, Flood, Leak, MovementLimits, OpenSpace};
use crate::report::FaultKind;
use crate::state_search::StateSearch;
use crate::surely::SureGraph;

/// What the flood of one stage has shown.
pub(super) struct StageFlood {
    number: usize,
    leaks: Vec<Leak>,
    /// The perches that are possibly reached and not surely left.
    traps: Vec<usize>,
    /// A bit for each run on which the player can possibly come to rest.
    rests: Vec<u64>,
}

impl StageFlood {
    /// One for each stage, in their order.
    pub(super) fn all(
        context: &ProofContext<'_>,
        sure: &SureGraph,
        search: &StateSearch,
        zone: &DriftZone,
    ) -> Vec<Self> {
        let crossings = |bed: &Bed| {
            let across = sure.edges().filter(|edge| bed.is_crossed_by(edge.ends()));
            across.map(|edge| edge.needs).collect()
        };
        // After the gain of an ability a flood cannot be spread further, and starts afresh.
        let (mut later, mut fresh) = (vec![Vec::new(); search.stages.len()], vec![0]);
        for (number, stage) in search.stages.iter().enumerate().skip(1) {
            let keeps_flood = |&before: &usize| {
                !(stage.keys - search.stages[before].keys).meets(context.abilities)
            };
            let before = stage.entries.iter().map(|entry| entry.before).find(keeps_flood);
            before.map_or(&mut fresh, |before| &mut later[before]).push(number);
        }
        let flooder = Flooder {
            context,
            sure,
            search,
            zone,
            by_body_size: RestingSpans::by_body_size(context, sure, zone),
            bed_crossings: zone.beds.iter().map(crossings).collect(),
            later,
        };
        let from = |number| {
            let mut floods = Vec::new();
            flooder.flood_from(number, None, &mut floods);
            floods
        };
        let mut floods: Vec<_> =
            fresh.into_par_iter().with_max_len(1).flat_map_iter(from).collect();
        floods.sort_by_key(|flood| flood.number);
        floods
    }

    /// Whether the player can possibly come to rest on a run.
    pub(super) fn rests_on(&self, run: usize) -> bool {
        self.rests[run / 64] >> (run % 64) & 1 == 1
    }

    /// Notes the faults that no more sure ways would clear.
    pub(super) fn judge(&self, start: RoomId, sure: &SureGraph, findings: &mut Findings) {
        for &Leak { from, to, at } in &self.leaks {
            let from = from.unwrap_or(start);
            let kind = if to.is_some() { FaultKind::Skip { from } } else { FaultKind::Outside };
            findings.note(kind, self.number, to.unwrap_or(from), at);
        }
        for perch in self.traps.iter().map(|&perch| &sure.perches[perch]) {
            findings.note(FaultKind::Trap, self.number, perch.room, perch.at);
        }
    }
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

/// What the floods of all stages share.
struct Flooder<'a> {
    context: &'a ProofContext<'a>,
    sure: &'a SureGraph,
    search: &'a StateSearch,
    zone: &'a DriftZone,
    by_body_size: Vec<RestingSpans>,
    /// For each bed of the zone, the keys of each sure way over it.
    bed_crossings: Vec<Vec<KeySet>>,
    /// For each stage, those that go on with its flood.
    later: Vec<Vec<usize>>,
}

impl Flooder<'_> {
    /// Floods a stage and all that go on from it. `so_far` is a flood that it can go on with.
    fn flood_from(&self, number: usize, so_far: Option<Flood>, floods: &mut Vec<StageFlood>) {
        let Self { context, sure, search, .. } = *self;
        let (keys, open) = (search.stages[number].keys, search.reached(number));
        let is_small = MovementLimits::new(context, keys).is_small;
        let RestingSpans { space, spans } =
            &self.by_body_size[usize::from(self.by_body_size[0].space.small != is_small)];
        let mut flood = so_far.unwrap_or_else(|| {
            let is_crossed = |bed: usize| self.bed_crossings[bed].iter().any(|&it| keys.covers(it));
            let blocks = self.zone.blocks_unless(is_crossed, |room| open[room.index()]);
            Flood::new(context, space, keys, &blocks)
        });
        let is_open = |room: Option<RoomId>| room.is_some_and(|room| open[room.index()]);
        let leaks = flood.spread(context, space, keys, is_open);

        let has = |span: Option<usize>| span.is_some_and(|span| flood.has(span));
        let perches = sure.perches.iter().enumerate();
        let traps = perches.filter(|(_, it)| !it.is_left_with(keys) && has(space.spans.at(it.at)));
        let word = |spans: &[_]| spans.iter().rfold(0, |bits, &it| bits << 1 | u64::from(has(it)));
        let rests = spans.chunks(64).map(word).collect();
        floods.push(StageFlood { number, leaks, traps: traps.map(|it| it.0).collect(), rests });

        if let Some((&last, others)) = self.later[number].split_last() {
            others.iter().for_each(|&next| self.flood_from(next, Some(flood.clone()), floods));
            self.flood_from(last, Some(flood), floods);
        }
    }
}
