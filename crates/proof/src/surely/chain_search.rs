//! Finds the chains that leave one batch of runs: a breadth-first search from stop to stop.

use std::collections::{BTreeSet, VecDeque};

use keyhollow_motion::manoeuvre::{Stop, StopKind, Wait};
use keyhollow_motion::mechanics::devices::GRAPPLE_RANGE;
use keyhollow_world::{DeviceKind, KeySet, Pos, Rect};

use super::chain::{FlightLog, Tries};
use super::floor_runs::FloorRuns;
use super::hop_planner::HopPlanner;
use super::known_links::KnownLinks;
use super::{Edge, EdgeKind, SearchEffort};
use crate::context::ProofContext;

/// The devices of other rooms count up to this far from the batch's runs.
const NEIGHBOURHOOD: i32 = 12;
/// The deepest fall of a hop, in a plain search and in a thorough one.
const DROPS: [i32; 2] = [10, 24];
/// How many of the nearest runs that are not yet joined are tried from one stop, likewise.
const RUNS_TRIED: [usize; 2] = [6, 16];
/// The least columns that a glide from floor to floor is tried over. A jump does for fewer.
const GLIDE_COLUMNS: i32 = 6;
/// A clock is waited for at every so many ticks.
const PHASE_STEP: usize = 12;
/// The most ticks that one search flies, so that no tangle of devices takes for ever. It then has
/// found fewer ways than there are, which errs towards a fault.
const TICK_BUDGET: u64 = 3_000_000;

/// A stop, with its run if it is a floor.
#[derive(Clone, Copy)]
struct Target {
    stop: Stop,
    run: Option<usize>,
}

impl Target {
    fn floor(runs: &FloorRuns, run: usize) -> Self {
        Self { stop: runs[run].stop(), run: Some(run) }
    }
}

/// A chain that has come to a stop, and may go on.
struct Node<'a> {
    stop: Stop,
    tries: Tries<'a>,
    /// The switch that it has pressed and that is still thrown.
    switch: Option<usize>,
}

/// A stop that has been come to. Another chain to it is of use only if it needs fewer keys.
struct Visit {
    stop: Stop,
    /// Only on ivy does it matter where the stop is met.
    row: Option<i32>,
    switch: Option<usize>,
    needs: KeySet,
    /// The run that the chain starts on.
    source: usize,
    /// The phase that it starts at, unless it can wait for any at this stop.
    phase: Option<u16>,
}

/// What tells the hops that are tried together from others: the tile that they leave, the way that
/// the player moves there, the tile and the device that they go to, the switch, and the abilities.
type HopsKey = (Pos, i32, Pos, Option<usize>, Option<usize>, KeySet);

/// The search of one batch with one planner.
pub(super) struct ChainSearch<'a, 'k> {
    context: &'a ProofContext<'a>,
    runs: &'a FloorRuns,
    known: &'k mut KnownLinks<'a>,
    planner: HopPlanner<'a>,
    stops: &'k [Stop],
    /// The devices that keep plain manoeuvres out, or throw them off.
    obstacles: &'k [Rect],
    visits: Vec<Visit>,
    /// The hops that have failed with no clock to blame, and are not tried again.
    failed: BTreeSet<HopsKey>,
    /// Whether any hop that follows from the present first one may depend on the phase.
    depends_on_phase: bool,
    queue: VecDeque<Node<'a>>,
    log: FlightLog,
    edges: Vec<Edge>,
    /// The slot and the number of the run that chains are being sought from, and their phase.
    slot: usize,
    source: usize,
    phase: u16,
}

impl<'a> ChainSearch<'a, '_> {
    /// The chains that join what is not yet `known` to be joined. `beds` holds the slot and the run
    /// on either side of each gap that is searched thoroughly at any effort.
    pub(super) fn edges(
        context: &'a ProofContext<'a>,
        runs: &'a FloorRuns,
        (batch, beds): (&[usize], &[(usize, usize)]),
        effort: SearchEffort,
        known: &mut KnownLinks<'a>,
    ) -> Vec<Edge> {
        let (course, is_furthest) = (&context.course, effort == SearchEffort::Furthest);
        let floors = batch.iter().map(|&run| runs[run].stop().tiles);
        let near = floors.reduce(Rect::union).unwrap_or_default().grown(NEIGHBOURHOOD);
        let room = runs[batch[0]].kind.room;
        let devices =
            course.devices().iter().filter(|it| it.room == room || it.tiles.overlaps(near));
        let is_usable = |stop: &Stop| {
            stop.kind.ability().is_none_or(|it| context.keys.meets(context.ability_keys[it]))
        };
        let stops: Vec<_> =
            devices.clone().flat_map(|it| it.stops(course)).filter(is_usable).collect();
        let obstacles: Vec<_> = devices
            .filter(|it| it.is_timed() || it.device.kind == DeviceKind::Current)
            .map(|it| it.tiles)
            .collect();
        let has_devices = !stops.is_empty() || !obstacles.is_empty();
        let may_glide = context.keys.meets(context.ability_keys.glide);

        let mut edges = Vec::new();
        for is_thorough in [false, true] {
            if has_devices || is_thorough && may_glide {
                let mut search = ChainSearch {
                    context,
                    runs,
                    known,
                    planner: HopPlanner::new(context, is_thorough),
                    stops: &stops,
                    obstacles: &obstacles,
                    visits: Vec::new(),
                    failed: BTreeSet::new(),
                    depends_on_phase: false,
                    queue: VecDeque::new(),
                    log: FlightLog::default(),
                    edges,
                    slot: 0,
                    source: 0,
                    phase: 0,
                };
                let first_hops = if is_thorough && !is_furthest {
                    // A gap with a device in it is meant to be crossed by that.
                    let bare = beds.iter().filter(|&&(slot, run)| {
                        let gap = runs[batch[slot]].stop().tiles.union(runs[run].stop().tiles);
                        !stops.iter().any(|stop| {
                            stop.tiles
                                .overlaps(Rect { min: gap.min.offset(0, -GRAPPLE_RANGE), ..gap })
                        })
                    });
                    bare.map(|&(slot, run)| (slot, Target::floor(runs, run))).collect()
                } else {
                    search.first_hops(batch)
                };
                search.search(batch, first_hops);

                edges = search.edges;
            }
        }
        edges
    }

    /// The slot and the target of every first hop. The shortest come first, so that the longer ones
    /// are mostly not needed.
    fn first_hops(&mut self, batch: &[usize]) -> Vec<(usize, Target)> {
        let mut first_hops = Vec::new();
        for (slot, &source) in batch.iter().enumerate().filter(|&(_, &it)| !self.runs[it].kind.wins)
        {
            (self.slot, self.source) = (slot, source);
            let from = self.runs[source].stop();
            for target in self.targets(&from, from.tiles, KeySet::EMPTY, false) {
                first_hops.push((distance(from.tiles, target.stop.tiles), slot, target));
            }
        }
        first_hops.sort_by_key(|&(distance, slot, _)| (distance, slot));
        first_hops.into_iter().map(|(_, slot, target)| (slot, target)).collect()
    }

    /// Tries some first hops at each phase that matters, and all that follow from them.
    fn search(&mut self, batch: &[usize], first_hops: Vec<(usize, Target)>) {
        for (slot, target) in first_hops {
            (self.slot, self.source) = (slot, batch[slot]);
            let from = self.runs[self.source].stop();
            let start = from.nearest(target.stop.nearest(from.tiles.min));
            let side = if target.stop.nearest(start).x < start.x { -1 } else { 1 };
            for phase in (0..self.context.course.round_at(start)).step_by(PHASE_STEP) {
                (self.phase, self.depends_on_phase) = (phase, false);
                let tries = Tries::new(self.context, start, side, phase);
                self.try_target(&Node { stop: from, tries, switch: None }, target);
                while let Some(node) = self.queue.pop_front() {
                    self.leave(&node);
                }
                if !self.depends_on_phase {
                    break;
                }
            }
        }
    }

    /// Tries every hop from a stop.
    fn leave(&mut self, node: &Node<'a>) {
        let feet = node.tries.player().body().feet();
        let area = match node.stop.kind {
            StopKind::Ivy { .. } | StopKind::Spring => Rect::spanning(feet, feet),
            _ => node.stop.tiles,
        };
        let targets = self.targets(&node.stop, area, node.tries.needs(), node.switch.is_some());
        if node.stop.kind != StopKind::Mover {
            return targets.into_iter().for_each(|target| self.try_target(node, target));
        }
        // Each phase of the ride is a place to leave from.
        let (round, boarded) = (self.context.course.round_at(feet), node.tries.player().phase());
        let mut riding = Node { tries: node.tries.clone(), ..*node };
        for phase in (PHASE_STEP as u16..round).step_by(PHASE_STEP).map(|it| (boarded + it) % round)
        {
            let (stop, wait) = (node.stop, Wait::Phase(phase));
            let ride = HopPlanner::hops((stop, feet), wait, stop, Default::default()).next();
            let Some(tries) = ride.and_then(|it| riding.tries.after_riding(it, &mut self.log))
            else {
                return;
            };
            riding.tries = tries;
            let at = riding.tries.player().body().feet();
            targets.iter().for_each(|&target| self.try_hops(&riding, (wait, at), target));
        }
    }

    /// The stops that may be in reach from some tiles of a stop, the nearest first.
    fn targets(&self, from: &Stop, area: Rect, needs: KeySet, is_hurried: bool) -> Vec<Target> {
        let (planner, thorough) = (&self.planner, usize::from(self.planner.is_thorough));
        let (moves, drop) = (planner.fullest(), DROPS[thorough]);
        let rise = planner.rise_from(from, moves);
        let is_near = |to: &Stop| {
            let at = Stop::floor(area).nearest(to.nearest(area.min));
            // A ladder or the like is climbed before it is left.
            let highest = Pos::new(at.x, area.min.y);
            to.tiles.min.y <= area.max.y + drop
                && planner
                    .move_sets(from, to)
                    .any(|it| planner.is_in_reach((from, highest), to, it))
                && (planner.has_open_way(at, to, rise) || planner.has_open_way(highest, to, rise))
        };
        let is_other = |to: &&Stop| *to != from || matches!(to.kind, StopKind::Ivy { .. });
        let stops = self.stops.iter().filter(is_other).filter(|to| is_near(to));
        let mut targets: Vec<_> = stops.map(|&stop| Target { stop, run: None }).collect();

        let columns = moves.reach(drop + rise);
        let rows = area.min.y - rise..=area.max.y + drop;
        let near =
            rows.flat_map(|y| self.runs.within(y, area.min.x - columns, area.max.x + columns));
        let mut floors: Vec<_> = near.map(|run| Target::floor(self.runs, run)).collect();
        // From floor to floor, the plain manoeuvres have been tried wherever they can be.
        let is_first_hop = from.kind == StopKind::Floor && !is_hurried;
        let may_glide_to = |to: &Stop| {
            let start = from.nearest(to.nearest(area.min));
            let is_wide = (to.nearest(start).x - start.x).abs() >= GLIDE_COLUMNS;
            moves.abilities.glide && planner.is_thorough && is_wide
        };
        let is_news = |it: &Target| {
            it.stop != *from
                && (!is_first_hop || may_glide_to(&it.stop) || self.is_hindered(from, &it.stop))
                && (is_hurried
                    || it.run.is_some_and(|run| !self.known.joins(self.slot, run, needs)))
        };
        floors.retain(is_news);
        floors.sort_by_key(|it| distance(area, it.stop.tiles));
        targets
            .extend(floors.into_iter().filter(|it| is_near(&it.stop)).take(RUNS_TRIED[thorough]));
        targets.sort_by_key(|it| distance(area, it.stop.tiles));
        targets
    }

    /// Whether a device lies between the nearest tiles of two floors.
    fn is_hindered(&self, from: &Stop, to: &Stop) -> bool {
        let start = from.nearest(to.nearest(from.tiles.min));
        let between = Rect::spanning(start, to.nearest(start)).grown(1);
        let with_jump =
            Rect { min: between.min.offset(0, -self.planner.fullest().rise), ..between };
        self.obstacles.iter().any(|obstacle| obstacle.overlaps(with_jump))
    }

    fn try_target(&mut self, node: &Node<'a>, target: Target) {
        let feet = node.tries.player().body().feet();
        for leaving in HopPlanner::waits(&node.stop, feet, &target.stop) {
            self.try_hops(node, leaving, target);
        }
    }

    /// Flies hops that leave from one tile until one arrives, for each set of abilities that could
    /// give a way that is not yet known.
    fn try_hops(&mut self, node: &Node<'a>, (wait, at): (Wait, Pos), target: Target) {
        let (from, to) = (node.stop, target.stop);
        let of_stop = to.kind.ability().map_or(KeySet::EMPTY, |it| self.context.ability_keys[it]);
        let must_glide = from.kind == StopKind::Floor
            && target.run.is_some()
            && node.switch.is_none()
            && !self.is_hindered(&from, &to);
        let move_sets: Vec<_> = self.planner.move_sets(&from, &to).copied().collect();
        for moves in move_sets.into_iter().filter(|moves| moves.abilities.glide || !must_glide) {
            let needs = node.tries.needs() | moves.keys | of_stop;
            let heading = node.tries.player().velocity().0.signum();
            let key = (at, heading, to.nearest(at), to.thing, node.switch, moves.keys);
            if self.log.ticks > TICK_BUDGET
                || !self.planner.is_in_reach((&from, at), &to, &moves)
                || self.failed.contains(&key)
                || self.is_known(target, None, node.switch, needs)
            {
                continue;
            }
            let may_win = target.run.is_some_and(|run| self.runs[run].kind.wins);
            self.log.has_met_clock = to.kind == StopKind::Mover;
            let arrived = HopPlanner::hops((from, at), wait, to, moves.abilities)
                .find_map(|hop| node.tries.then(hop, may_win, &mut self.log));
            // A rider can wait for any phase, whatever the chain started at.
            self.depends_on_phase |= self.log.has_met_clock && from.kind != StopKind::Mover;
            match arrived {
                Some(tries) => self.arrive(target, tries, node.switch),
                None if self.log.has_met_clock => {}
                None => self.failed.extend([key]),
            }
        }
    }

    /// Whether as good a way to a target is known. `row` is where ivy is met, if that is known.
    fn is_known(&self, to: Target, row: Option<i32>, switch: Option<usize>, needs: KeySet) -> bool {
        if let (Some(run), None) = (to.run, switch) {
            return self.known.joins(self.slot, run, needs);
        }
        self.visits.iter().any(|visit| {
            let is_as_good = (visit.stop, visit.row, visit.switch) == (to.stop, row, switch)
                && needs.covers(visit.needs);
            let is_own = visit.source == self.source;
            is_as_good
                && if is_own {
                    visit.phase.is_none_or(|phase| phase == self.phase)
                } else {
                    self.known.joins(self.slot, visit.source, needs)
                }
        })
    }

    /// Notes an edge if a chain has come to a run, and queues it if it may go on.
    fn arrive(&mut self, target: Target, tries: Tries<'a>, switch: Option<usize>) {
        let (mut stop, needs, player) = (target.stop, tries.needs(), *tries.player());
        let switch = if stop.kind == StopKind::Button { stop.thing } else { switch };
        let switch = switch.filter(|_| player.has_thrown_switch());
        if let Some(run) = target.run {
            if !self.known.joins(self.slot, run, needs) {
                let (chain, arrival) = tries.arrival();
                self.known.add(self.slot, run, needs);
                self.edges.push(Edge::new(
                    (self.source, run),
                    EdgeKind::Chain(Box::new(chain)),
                    arrival,
                ));
            }
            // A chain goes on over a floor only while a switch's time runs.
            if switch.is_none() || self.runs[run].kind.wins {
                return;
            }
        }
        let row = matches!(stop.kind, StopKind::Ivy { .. }).then(|| player.body().feet().y);
        if self.is_known(target, row, switch, needs) {
            return;
        }
        let phase = (stop.kind != StopKind::Mover).then_some(self.phase);
        self.visits.push(Visit { stop, row, switch, needs, source: self.source, phase });
        if let (StopKind::Button, Some(run)) = (stop.kind, self.runs.at(stop.tiles.min)) {
            stop = self.runs[run].stop();
        }
        self.queue.push_back(Node { stop, tries, switch });
    }
}

/// How far apart two blocks are. A column counts as two rows.
fn distance(a: Rect, b: Rect) -> i32 {
    let apart = |min: i32, max: i32, other_min: i32, other_max: i32| {
        (other_min - max).max(min - other_max).max(0)
    };
    2 * apart(a.min.x, a.max.x, b.min.x, b.max.x) + apart(a.min.y, a.max.y, b.min.y, b.max.y)
}
