//! Finds the edges that leave one batch of runs.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use keyhollow_motion::mechanics::Mechanic;
use keyhollow_motion::mechanics::swim::SwimPilot;
use keyhollow_world::{Ability, Dir, KeySet, PerAbility, Pos, Tile};

use super::chain_search::ChainSearch;
use super::clear_path::ClearPath;
use super::floor_runs::{FloorRun, FloorRuns};
use super::hop_trials::FailedHops;
use super::known_links::KnownLinks;
use super::move_set::MoveSet;
use super::planner::{ManoeuvrePlanner, gap};
use super::trial::{attempt, attempt_with};
use super::water_search::WaterSearch;
use super::{Edge, EdgeKind, Search};
use crate::context::ProofContext;

/// The widest gap that is tried at the least effort: over a pit three wide.
const NEAR_GAP: i32 = 4;
/// The widest gap over which a quicker way is sought where a slower one is known.
const SHORTCUT_GAP: i32 = 7;
/// The deepest fall that is steered. A straight one may be of any depth.
const FAR_DROP: i32 = 24;
/// The deepest fall that a quicker way is sought down.
const SHORTCUT_DROP: i32 = FAR_DROP / 2;
/// The widest gap over hazards that is tried at the least effort, and how far down they may lie.
const BED_GAP: i32 = 40;
const BED_DEPTH: i32 = 12;
/// The most swims that are tried from one run to another.
const SWIM_TRIES: usize = 4;

/// The slot of a run in the batch, and a run that might be reached from it.
type Pair = (usize, usize);

/// Runs that are searched together, and what the searches so far have shown.
pub(crate) struct Batch {
    /// In rising order.
    pub runs: Vec<usize>,
    /// The edges that leave them.
    pub edges: Vec<Edge>,
    /// The pairs that no manoeuvre joins, with the keys of the moves and whether all were tried.
    failed_pairs: BTreeSet<(Pair, KeySet, bool)>,
    failed_hops: FailedHops,
}

impl Batch {
    pub(crate) fn new(runs: Vec<usize>) -> Self {
        let (failed_pairs, failed_hops) = Default::default();
        Self { runs, edges: Vec::new(), failed_pairs, failed_hops }
    }

    /// Adds the edges that one search finds.
    pub(crate) fn search(&mut self, context: &ProofContext<'_>, runs: &FloorRuns, search: Search) {
        let Self { runs: batch, edges, failed_pairs, failed_hops } = self;
        let (keys, holds) = match search {
            Search::With { uses, holds, .. } => (uses, holds),
            _ => (context.keys, KeySet::EMPTY),
        };
        let mut known = KnownLinks::new(batch).holding(holds);
        for edge in edges.iter() {
            known.add_runs(edge.from, edge.to, edge.needs);
        }
        let mut finder = EdgeFinder { context, runs, batch, keys, edges, failed_pairs };
        let mut chains = ChainSearch::new(context, (runs, batch), keys, failed_hops);
        match search {
            Search::Near => {
                finder.add_edges(None, &mut known);
                edges.extend(chains.through_devices(&mut known));
            }
            Search::Beds => {
                let beds = finder.pairs_across_beds();
                finder.add_manoeuvres(&mut known, beds.clone(), true);
                edges.extend(chains.over_beds(&beds, &mut known));
            }
            Search::With { longest, .. } => {
                finder.add_edges(Some(longest), &mut known);
                edges.extend(chains.thoroughly(longest, &mut known));
            }
            Search::Far => finder.add_edges(Some(i32::MAX), &mut known),
            Search::Furthest => edges.extend(chains.thoroughly(i32::MAX, &mut known)),
        }
    }

    /// Adds a direct edge for each pair of runs that `is_wanted` and that has one.
    pub(crate) fn add_shortcuts(
        &mut self,
        context: &ProofContext<'_>,
        runs: &FloorRuns,
        is_wanted: impl Fn(usize, usize) -> bool,
    ) {
        let Self { runs: batch, edges, failed_pairs, .. } = self;
        let mut finder =
            EdgeFinder { context, runs, batch, keys: context.keys, edges, failed_pairs };
        let is_quick = |moves: &MoveSet| {
            let PerAbility { shrink, dash, .. } = moves.abilities;
            !shrink && !dash
        };
        let planners: Vec<_> = (MoveSet::all(context).filter(is_quick))
            .map(|moves| ManoeuvrePlanner::new(context, moves, false))
            .collect();
        for (slot, to) in finder.pairs(SHORTCUT_GAP, SHORTCUT_DROP) {
            if is_wanted(batch[slot], to) {
                planners.iter().find_map(|planner| finder.try_pair(planner, (slot, to), |_| false));
            }
        }
    }
}

/// Finds the manoeuvres and swims that leave a batch of runs.
struct EdgeFinder<'a> {
    context: &'a ProofContext<'a>,
    runs: &'a FloorRuns,
    batch: &'a [usize],
    /// It uses the abilities among these.
    keys: KeySet,
    edges: &'a mut Vec<Edge>,
    failed_pairs: &'a mut BTreeSet<(Pair, KeySet, bool)>,
}

impl EdgeFinder<'_> {
    /// Searches for the short ways or, up to some length, the `far` ones, where no way is `known` yet.
    fn add_edges(&mut self, far: Option<i32>, known: &mut KnownLinks<'_>) {
        Mechanic::all().for_each(|mechanic| self.add_edges_of(mechanic, far, known));
    }

    /// Searches for the ways that one mechanic opens.
    fn add_edges_of(&mut self, mechanic: Mechanic, far: Option<i32>, known: &mut KnownLinks<'_>) {
        let (context, is_far) = (self.context, far.is_some());
        match mechanic {
            Mechanic::Jump if is_far => {
                let far_gap = MoveSet::fullest(context).reach(FAR_DROP);
                let columns = far.unwrap_or(0) / 2;
                let pairs = self.pairs(far_gap.min(columns + NEAR_GAP), FAR_DROP.min(columns));
                self.add_manoeuvres(known, pairs, true);
            }
            Mechanic::Jump => {
                let near_drop = MoveSet::plain(context).rise + 1;
                self.add_manoeuvres(known, self.pairs(NEAR_GAP, near_drop), false);
            }
            Mechanic::Swim if is_far => self.add_swims(known),
            Mechanic::Swim => {}
            // These are part of the manoeuvres above, which are flown with every `MoveSet` and
            // through any door that opens.
            Mechanic::Run
            | Mechanic::CornerSlip
            | Mechanic::Platform
            | Mechanic::Door
            | Mechanic::Ability(Ability::Shrink | Ability::DoubleJump | Ability::Dash) => {}
            // These are part of the chains, which are sought last. Each device names its stops.
            Mechanic::Ability(Ability::WallJump | Ability::Glide | Ability::Grapple)
            | Mechanic::Device(_) => {}
            // No sure way relies on being hurt.
            Mechanic::Hazard | Mechanic::KnockBack => {}
        }
    }

    /// Tries the pairs that are not yet joined, first with no ability and then with more.
    fn add_manoeuvres(
        &mut self,
        known: &mut KnownLinks<'_>,
        mut pairs: Vec<Pair>,
        is_thorough: bool,
    ) {
        let (context, keys) = (self.context, self.keys);
        for moves in MoveSet::all(context).filter(|moves| keys.covers(moves.keys)) {
            let planner = ManoeuvrePlanner::new(self.context, moves, is_thorough);
            // With abilities in hand, the ways that take them count as known too.
            let mut with_keys = (!moves.is_plain()).then(|| known.clone().holding(moves.keys));
            for &(slot, to) in &pairs {
                let so_far = with_keys.as_ref().unwrap_or(known);
                let is_joined = |doors| so_far.joins(slot, to, doors);
                let Some(needs) = self.try_pair(&planner, (slot, to), is_joined) else { continue };
                if let Some(with_keys) = &mut with_keys {
                    with_keys.add(slot, to, needs);
                }
                known.add(slot, to, needs);
            }
            if moves.is_plain() {
                pairs.retain(|&(slot, to)| !known.joins(slot, to, KeySet::EMPTY));
            }
        }
    }

    /// Joins what only a swim does.
    fn add_swims(&mut self, known: &mut KnownLinks<'_>) {
        let (context, runs, rise) = (self.context, self.runs, MoveSet::plain(self.context).rise);
        for (slot, &from) in self.batch.iter().enumerate() {
            if runs[from].is_low() || runs[from].kind.wins {
                continue;
            }
            let water = WaterSearch::new(context, &runs[from]);
            let mut tried = Vec::new();
            for (tile, to, exit) in water.exits(runs, rise) {
                let tries = tried.iter().filter(|&&run| run == to).count();
                if tries >= SWIM_TRIES || known.joins(slot, to, water.needs(tile)) {
                    continue;
                }
                tried.push(to);
                let swim = water.swim(tile, exit);
                let pilot = |slack| SwimPilot::new(&swim, slack);
                if let Some(arrival) = attempt_with(
                    context,
                    context.keys,
                    (swim.from, 1),
                    &runs[to],
                    swim.length(),
                    pilot,
                ) {
                    known.add(slot, to, arrival.needs);
                    self.edges.push(Edge::new((from, to), EdgeKind::Swim(Box::new(swim)), arrival));
                }
            }
        }
    }

    /// Adds the first sure edge of a pair, unless `is_joined` with the keys of its doors.
    fn try_pair(
        &mut self,
        planner: &ManoeuvrePlanner<'_>,
        (slot, to): Pair,
        is_joined: impl Fn(KeySet) -> bool,
    ) -> Option<KeySet> {
        let (from, target) = (self.batch[slot], &self.runs[to]);
        let tried = ((slot, to), planner.moves.keys, planner.is_thorough);
        if !planner.suits(&self.runs[from], target)
            || is_joined(KeySet::EMPTY)
            || self.failed_pairs.contains(&tried)
        {
            return None;
        }
        let (mut found, mut has_tried_all) = (None, true);
        let _ = planner.offer((&self.runs[from], target), &mut |plan, doors| {
            if !doors.is_empty() && is_joined(doors) {
                has_tried_all = false;
                return ControlFlow::Continue(());
            }
            found = attempt(self.context, plan, target, doors).map(|arrival| (plan, arrival));
            if found.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if found.is_none() && has_tried_all {
            self.failed_pairs.insert(tried);
        }
        let (plan, arrival) = found?;
        let needs = arrival.needs;
        self.edges.push(Edge::new((from, to), EdgeKind::Manoeuvre(plan), arrival));
        Some(needs)
    }

    /// The pairs within some columns and some rows of fall, and the straight falls, nearest first.
    fn pairs(&self, columns: i32, drop: i32) -> Vec<Pair> {
        let rise = MoveSet::fullest(self.context).rise;
        let mut pairs = Vec::new();
        for (slot, &from) in self.batch.iter().enumerate() {
            let run = &self.runs[from];
            if run.kind.wins {
                continue;
            }
            let rows = self.surface(run) - rise..=run.y + drop;
            let near = rows.flat_map(|y| self.runs.within(y, run.min - columns, run.max + columns));
            let deep = self.falls(run).filter(|&to| self.runs[to].y > run.y + drop);
            pairs.extend(near.chain(deep).filter(|&to| to != from).map(|to| {
                // A column counts as two rows.
                let distance = 2 * gap(run, &self.runs[to]) + (run.y - self.runs[to].y).abs();
                (distance as u32, slot as u32, to as u32)
            }));
        }
        pairs.sort_unstable();
        pairs.dedup();
        pairs.into_iter().map(|(_, slot, to)| (slot as usize, to as usize)).collect()
    }

    /// The pairs that face each other in one row over a wide bed of hazards. Such a gap may well be
    /// a gate, so it is tried with every ability from the start.
    fn pairs_across_beds(&self) -> Vec<Pair> {
        let course = &self.context.course;
        let is_over_hazard = |at: Pos| {
            let below = (0..=BED_DEPTH).map(|rows| course.tile(at.offset(0, rows)));
            below.take_while(|tile| !tile.is_floor()).skip(1).any(Tile::hurts)
        };
        let mut pairs = Vec::new();
        for (slot, &from) in
            self.batch.iter().enumerate().filter(|&(_, &it)| !self.runs[it].kind.wins)
        {
            for side in [-1, 1] {
                let beyond = |columns| self.runs[from].end(side).offset(side * columns, 0);
                let width =
                    (1..=BED_GAP).take_while(|&it| is_over_hazard(beyond(it))).count() as i32;
                pairs.extend(
                    self.runs
                        .at(beyond(width + 1))
                        .filter(|_| width >= NEAR_GAP)
                        .map(|to| (slot, to)),
                );
            }
        }
        pairs
    }

    /// The row of a run, or the highest that a swimmer can leap from above it.
    fn surface(&self, run: &FloorRun) -> i32 {
        let is_water = |&at: &_| self.context.course.tile(at).is_swimmable();
        let depth = |at: Pos| (0..).map(|up| at.offset(0, -up)).take_while(is_water).count();
        run.y - run.tiles().map(depth).max().unwrap_or(0) as i32
    }

    /// The runs that are landed on by stepping off a run's ends or dropping through it.
    fn falls(&self, run: &FloorRun) -> impl Iterator<Item = usize> {
        let small = self.context.keys.meets(self.context.ability_keys.shrink);
        let path = move |at| ClearPath::new(self.context, at, small);
        let off = [path(run.end(-1)).step(Dir::West), path(run.end(1)).step(Dir::East)];
        let through = run.tiles().map(move |at| path(at).step(Dir::South));
        (off.into_iter().chain(through))
            .filter_map(|path| std::iter::successors(path, |path| path.sink()).last())
            .filter_map(|path| self.runs.at(path.at))
    }
}
