//! Finds the chains that leave one batch of runs, by a search from stop to stop.
//!
//! The shortest hop that has not been tried always comes next. So a chain leaves out no stop that
//! makes it easier, and the long hops are mostly not needed.

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use keyhollow_motion::manoeuvre::{Phase, Stop, StopKind, Wait};
use keyhollow_motion::mechanics::devices::PlacedDevice;
use keyhollow_world::{KeySet, PerAbility, Pos, Rect};

use super::chain::{FlightLog, Tries, common_round};
use super::floor_runs::FloorRuns;
use super::hop_planner::HopPlanner;
use super::known_links::KnownLinks;
use super::move_set::MoveSet;
use super::targets::{Surroundings, Target, distance};
use super::{Edge, EdgeKind};
use crate::context::ProofContext;

/// A chain is started at every so many ticks of a clock, and a mover is left at every so many.
const START_STEP: u16 = 8;
const PHASE_STEP: u16 = 12;
/// A start that only just fails is tried again this many ticks later.
const CLOSE_SHIFTS: [i32; 4] = [2, -2, 4, -4];
/// About how long a hop onto a mover takes.
const FLIGHT_TICKS: u16 = 24;
/// How often the chains from one first hop come to a hook or a refill again, in another way.
const RETURNS: usize = 8;
/// The most ticks that one search flies, so that no tangle of devices takes for ever. It then has
/// found fewer ways than there are, which errs towards a fault.
const TICK_BUDGET: u64 = 3_000_000;

/// A chain that has come to a stop, and may go on.
struct Node<'a> {
    stop: Stop,
    tries: Tries<'a>,
    /// The switch that it has pressed and that is still thrown.
    switch: Option<usize>,
    /// The phase that it has ridden a mover to, and whether it has ducked on the way.
    ridden_to: Option<(Phase, bool)>,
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

/// What tells the hops that are tried together from others.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HopsKey {
    /// The tile and the device that they leave, and those that they go to.
    ends: [(Pos, Option<usize>); 2],
    /// The player's place and speed at the start, and whether the second jump and dash are left.
    motion: [(i32, i32); 2],
    unspent: (bool, bool),
    switch: Option<usize>,
    abilities: KeySet,
    /// The phase of the room's clock, if it may be to blame for a failure.
    phase: Option<u16>,
}

/// What the clocks had to do with the failure of some hops.
#[derive(Clone, Copy)]
struct Failure {
    /// The ticks after which those that were met repeat.
    round: u16,
    /// Whether the hops only just failed for them.
    is_close: bool,
}

/// The hops that have failed, and are not tried again.
#[derive(Default)]
pub(super) struct FailedHops(BTreeMap<HopsKey, Failure>);

/// The search of one batch with some abilities.
pub(super) struct ChainSearch<'a> {
    context: &'a ProofContext<'a>,
    runs: &'a FloorRuns,
    batch: &'a [usize],
    keys: KeySet,
    around: Surroundings<'a>,
    failed: &'a mut FailedHops,
}

impl<'a> ChainSearch<'a> {
    /// For a player who uses the abilities among `keys`.
    pub(super) fn new(
        context: &'a ProofContext<'a>,
        (runs, batch): (&'a FloorRuns, &'a [usize]),
        keys: KeySet,
        failed: &'a mut FailedHops,
    ) -> Self {
        let around = Surroundings::new(context, (runs, batch), keys);
        Self { context, runs, batch, keys, around, failed }
    }

    /// The chains with no ability but those of their devices that join what is not `known` yet.
    pub(super) fn through_devices(&mut self, known: &mut KnownLinks<'_>) -> Vec<Edge> {
        if self.around.has_devices() { self.edges(false, None, known) } else { Vec::new() }
    }

    /// The glides over beds of hazards. `beds` holds the slot and the run on either side of each.
    pub(super) fn over_beds(
        &mut self,
        beds: &[(usize, usize)],
        known: &mut KnownLinks<'_>,
    ) -> Vec<Edge> {
        let bare =
            beds.iter().filter(|&&(slot, to)| !self.around.has_stop_between(self.batch[slot], to));
        let first_hops = bare.map(|&(slot, to)| (slot, Target::floor(self.runs, to))).collect();
        self.edges(true, Some(first_hops), known)
    }

    /// The chains with any of the abilities.
    pub(super) fn thoroughly(&mut self, known: &mut KnownLinks<'_>) -> Vec<Edge> {
        let may_glide = self.keys.meets(self.context.ability_keys.glide);
        if self.around.has_devices() || may_glide {
            self.edges(true, None, known)
        } else {
            Vec::new()
        }
    }

    /// The chains that begin with some first hops, or with any.
    fn edges(
        &mut self,
        is_thorough: bool,
        first_hops: Option<Vec<(usize, Target)>>,
        known: &mut KnownLinks<'_>,
    ) -> Vec<Edge> {
        let planner = HopPlanner::new(self.context, self.keys, is_thorough);
        let first_hops = first_hops.unwrap_or_else(|| self.first_hops(&planner, known));
        let mut pass = ChainPass {
            context: self.context,
            runs: self.runs,
            around: &self.around,
            failed: self.failed,
            known,
            planner,
            visits: Vec::new(),
            missed: Vec::new(),
            queue: BTreeMap::new(),
            queued: 0,
            returns_left: 0,
            log: FlightLog { ticks: 0, round: 1, is_close: false },
            was_close: false,
            edges: Vec::new(),
            slot: 0,
            source: 0,
            phase: 0,
        };
        for (slot, target) in first_hops {
            (pass.slot, pass.source) = (slot, self.batch[slot]);
            pass.set_out_for(target);
        }
        pass.edges
    }

    /// The slot and the target of every first hop, the shortest first.
    fn first_hops(&self, planner: &HopPlanner<'_>, known: &KnownLinks<'_>) -> Vec<(usize, Target)> {
        let mut first_hops = Vec::new();
        for (slot, run) in self.batch.iter().map(|&run| &self.runs[run]).enumerate() {
            if !run.kind.wins {
                let (from, is_wanted) = (run.stop(), |to| !known.joins(slot, to, KeySet::EMPTY));
                let targets = self.around.targets(planner, (&from, from.tiles), true, is_wanted);
                first_hops.extend(
                    targets.into_iter().map(|it| (distance(from.tiles, it.stop.tiles), slot, it)),
                );
            }
        }
        first_hops.sort_by_key(|&(distance, slot, _)| (distance, slot));
        first_hops.into_iter().map(|(_, slot, target)| (slot, target)).collect()
    }
}

/// A hop that has failed, but might not at another phase.
struct Miss {
    target: Target,
    switch: Option<usize>,
    needs: KeySet,
    /// The ticks after which the clocks that it met repeat.
    round: u16,
}

/// One pass of a [`ChainSearch`], with one planner.
struct ChainPass<'a, 'k> {
    context: &'a ProofContext<'a>,
    runs: &'a FloorRuns,
    around: &'a Surroundings<'a>,
    failed: &'a mut FailedHops,
    known: &'a mut KnownLinks<'k>,
    planner: HopPlanner<'a>,
    visits: Vec<Visit>,
    /// Since the present first hop was first tried.
    missed: Vec<Miss>,
    /// The hops that are left to try, by their length and their number.
    queue: BTreeMap<(i32, usize), (Rc<Node<'a>>, Target)>,
    queued: usize,
    /// How many more times the present first hop may lead to a hook or a refill again.
    returns_left: usize,
    log: FlightLog,
    /// Whether a hop has only just failed for a clock, at the present phase.
    was_close: bool,
    edges: Vec<Edge>,
    /// The slot and the number of the run that chains are being sought from, and their phase.
    slot: usize,
    source: usize,
    phase: u16,
}

impl<'a> ChainPass<'a, '_> {
    /// Tries a first hop and all that follow from it, at as many phases as might show more.
    fn set_out_for(&mut self, target: Target) {
        let is_in_air = matches!(target.stop.kind, StopKind::Hook | StopKind::Refill);
        if !is_in_air && self.is_known(target, None, None, KeySet::EMPTY) {
            return;
        }
        let from = self.runs[self.source].stop();
        let start = from.nearest(target.stop.nearest(from.tiles.min));
        let side = if target.stop.nearest(start).x < start.x { -1 } else { 1 };
        let (round, first) = (self.context.course.round_at(start), self.best_phase(start, target));
        self.missed.clear();
        self.returns_left = RETURNS;
        for later in (0..round).step_by(START_STEP.into()) {
            if later >= self.round_of_misses() {
                break;
            }
            let phase = Phase { tick: first, round }.after(later.into());
            let try_at = |pass: &mut Self, shift| {
                (pass.phase, pass.was_close) = (phase.after(shift).tick, false);
                let tries = Tries::new(pass.context, start, side, pass.phase);
                pass.enqueue(
                    Node { stop: from, tries, switch: None, ridden_to: None },
                    from.tiles,
                    &[target],
                );
                pass.drain();
            };
            try_at(self, 0);
            for shift in if self.was_close { &CLOSE_SHIFTS[..] } else { &[] } {
                if self.round_of_misses() > 1 {
                    try_at(self, *shift);
                }
            }
        }
    }

    /// The ticks after which all the clocks repeat that still keep a chain from some target.
    fn round_of_misses(&mut self) -> u16 {
        let mut missed = std::mem::take(&mut self.missed);
        missed.retain(|it| !self.is_reached(it));
        self.missed = missed;
        self.missed.iter().map(|it| it.round).fold(1, common_round)
    }

    /// Tries every queued hop, and all that come of them.
    ///
    /// How a player leaves a hook or a refill depends on how it was come to. So if some way on from
    /// one has not been found at the end, it is come to again from elsewhere.
    fn drain(&mut self) {
        let mut put_off = VecDeque::new();
        loop {
            while let Some((_, (node, target))) = self.queue.pop_first() {
                if !self.is_known(target, None, node.switch, node.tries.needs()) {
                    self.try_target(&node, target);
                } else if matches!(target.stop.kind, StopKind::Hook | StopKind::Refill)
                    && self.returns_left > 0
                {
                    put_off.push_back((node, target));
                }
            }
            let Some((node, target)) = put_off.pop_front() else { return };
            let needs = node.tries.needs();
            let onward = self.targets(&node, &target.stop, target.stop.tiles);
            if self.returns_left > 0
                && onward.iter().any(|&it| !self.is_known(it, None, node.switch, needs))
            {
                self.returns_left -= 1;
                let visits = self.visits.extract_if(.., |visit| visit.stop == target.stop);
                let earlier: Vec<_> = visits.collect();
                self.try_target(&node, target);
                self.visits.extend(earlier);
            }
        }
    }

    /// The stops that a chain might go on to from an area of a stop.
    fn targets(&self, node: &Node<'a>, stop: &Stop, area: Rect) -> Vec<Target> {
        let needs = node.tries.needs();
        let is_wanted = |run| node.switch.is_some() || !self.known.joins(self.slot, run, needs);
        self.around.targets(&self.planner, (stop, area), false, is_wanted)
    }

    /// The phase to try first: for a mover, just before it is nearest to the start.
    fn best_phase(&self, start: Pos, target: Target) -> u16 {
        let Some(placed) = self.mover_of(&target.stop) else { return 0 };
        let phases = (0..placed.device.period as u16).step_by(PHASE_STEP.into());
        let distance_at = |phase: u16| placed.mover_tile_at(phase).distance(start);
        phases
            .min_by_key(|&it| distance_at(it + PHASE_STEP) + distance_at(it + 3 * PHASE_STEP))
            .unwrap_or(0)
    }

    /// Whether the target of a hop that failed has been come to since, at any phase.
    fn is_reached(&self, miss: &Miss) -> bool {
        let is_there = |visit: &Visit| {
            (visit.stop, visit.switch, visit.source) == (miss.target.stop, miss.switch, self.source)
                && miss.needs.covers(visit.needs)
        };
        self.is_known(miss.target, None, miss.switch, miss.needs)
            || self.visits.iter().any(is_there)
    }

    /// Queues every hop from a stop.
    fn leave(&mut self, node: Node<'a>) {
        let feet = node.tries.player().body().feet();
        let area = match node.stop.kind {
            StopKind::Ivy { .. } | StopKind::Spring => Rect::spanning(feet, feet),
            _ => node.stop.tiles,
        };
        let targets = self.targets(&node, &node.stop, area);
        if node.stop.kind == StopKind::Mover {
            self.ride(&node, &targets, false);
            if self.planner.fullest().abilities.shrink {
                self.ride(&node, &targets, true);
            }
        } else {
            self.enqueue(node, area, &targets);
        }
    }

    /// Queues the hops from each phase of a ride.
    fn ride(&mut self, node: &Node<'a>, targets: &[Target], ducks: bool) {
        let (stop, switch) = (node.stop, node.switch);
        let (mut tries, abilities) =
            (node.tries.clone(), PerAbility { shrink: ducks, ..PerAbility::default() });
        let Some(mover) = self.mover_of(&stop) else { return };
        let round = if targets.is_empty() { 1 } else { self.around.round_of_ride(mover) };
        let boarded = Phase { tick: tries.player().phase(), round };
        for ticks in (PHASE_STEP..round).step_by(PHASE_STEP.into()) {
            let (phase, feet) = (boarded.after(ticks.into()), tries.player().body().feet());
            let ride =
                HopPlanner::hops((stop, feet), Wait::Phase(phase), (stop, feet), abilities).next();
            let Some(later) = ride.and_then(|it| tries.after_riding(it, &mut self.log)) else {
                return;
            };
            tries = later;
            let feet = tries.player().body().feet();
            let node = Node { stop, tries: tries.clone(), switch, ridden_to: Some((phase, ducks)) };
            self.enqueue(node, Rect::spanning(feet, feet), targets);
        }
    }

    fn enqueue(&mut self, node: Node<'a>, area: Rect, targets: &[Target]) {
        let node = Rc::new(node);
        for &target in targets {
            // While a switch's time runs, the fewest hops come first.
            let length = if node.switch.is_some() { 0 } else { distance(area, target.stop.tiles) };
            self.queued += 1;
            self.queue.insert((length, self.queued), (Rc::clone(&node), target));
        }
    }

    fn try_target(&mut self, node: &Node<'a>, target: Target) {
        let feet = node.tries.player().body().feet();
        if let Some((phase, _)) = node.ridden_to {
            return self.try_hops(node, (Wait::Phase(phase), feet), target);
        }
        for leaving in HopPlanner::waits(&node.stop, feet, &target.stop) {
            self.try_hops(node, leaving, target);
        }
    }

    /// Flies hops that leave from one tile until one arrives, for each set of abilities that could
    /// give a way that is not yet known.
    fn try_hops(&mut self, node: &Node<'a>, (wait, at): (Wait, Pos), target: Target) {
        let (from, to, switch) = (node.stop, target.stop, node.switch);
        let of_stop = to.kind.ability().map_or(KeySet::EMPTY, |it| self.context.ability_keys[it]);
        let must_glide = from.kind == StopKind::Floor
            && target.run.is_some()
            && switch.is_none()
            && !self.around.is_hindered(&self.planner, &from, &to);
        // A hop includes its ride, so it shrinks only if the rider has ducked.
        let suits = |moves: &MoveSet| {
            (moves.abilities.glide || !must_glide)
                && node.ridden_to.is_none_or(|(_, ducks)| ducks == moves.abilities.shrink)
                && self.planner.is_in_reach((&from, at), &to, moves)
        };
        let move_sets: Vec<_> = self.planner.move_sets(&from, &to).copied().filter(suits).collect();
        for moves in move_sets {
            let needs = node.tries.needs() | moves.keys | of_stop | self.known.keys;
            if self.log.ticks > TICK_BUDGET || self.is_known(target, None, switch, needs) {
                continue;
            }
            match self.fly(node, (wait, at), target, &moves) {
                Ok(tries) => {
                    self.arrive(target, tries, switch);
                    if self.known.keys.covers(moves.keys) {
                        return;
                    }
                }
                // A rider can wait for any phase, whatever the chain started at.
                Err(Failure { round, is_close }) if round > 1 && from.kind != StopKind::Mover => {
                    self.was_close |= is_close;
                    self.missed.push(Miss { target, switch, needs, round });
                }
                Err(_) => {}
            }
        }
    }

    /// The tries after the first hop with some moves that arrives.
    fn fly(
        &mut self,
        node: &Node<'a>,
        (wait, at): (Wait, Pos),
        Target { stop: to, run }: Target,
        moves: &MoveSet,
    ) -> Result<Tries<'a>, Failure> {
        let (from, player) = (node.stop, node.tries.player());
        let key = HopsKey {
            ends: [(at, from.thing), (to.nearest(at), to.thing)],
            motion: [(player.body().x, player.body().y), player.velocity()],
            unspent: player.unspent(),
            switch: node.switch,
            abilities: moves.keys,
            phase: None,
        };
        let at_phase = HopsKey { phase: Some(player.phase()), ..key };
        if let Some(&failure) = self.failed.0.get(&key).or_else(|| self.failed.0.get(&at_phase)) {
            return Err(failure);
        }
        let (mut aim, mover) = (to.nearest(at), self.mover_of(&to));
        (self.log.round, self.log.is_close) =
            (mover.map_or(1, |it| it.device.period as u16), false);
        let is_running = |it: &&PlacedDevice| self.context.rooms.room_at(at) == Some(it.room);
        if let Some(mover) = mover.filter(is_running).filter(|_| !matches!(wait, Wait::Row(_))) {
            aim = mover.mover_tile_at(player.phase() + FLIGHT_TICKS);
        }
        let may_win = run.is_some_and(|run| self.runs[run].kind.wins);
        let mut hops = HopPlanner::hops((from, at), wait, (to, aim), moves.abilities);
        hops.find_map(|hop| node.tries.then(hop, may_win, &mut self.log)).ok_or_else(|| {
            let failure = Failure { round: self.log.round, is_close: self.log.is_close };
            self.failed.0.insert(if failure.round > 1 { at_phase } else { key }, failure);
            failure
        })
    }

    fn mover_of(&self, stop: &Stop) -> Option<&'a PlacedDevice> {
        self.context.course.device(stop.thing.filter(|_| stop.kind == StopKind::Mover)?)
    }

    /// Whether as good a way to a target is known. `row` is where ivy is met, if that is known.
    fn is_known(&self, to: Target, row: Option<i32>, switch: Option<usize>, needs: KeySet) -> bool {
        if let (Some(run), None) = (to.run, switch) {
            return self.known.joins(self.slot, run, needs);
        }
        self.visits.iter().any(|visit| {
            let is_as_good = (visit.stop, visit.row, visit.switch) == (to.stop, row, switch)
                && (needs | self.known.keys).covers(visit.needs);
            let is_own = visit.source == self.source;
            is_as_good
                && if is_own {
                    visit.phase.is_none_or(|phase| phase == self.phase)
                } else {
                    self.known.joins(self.slot, visit.source, needs)
                }
        })
    }

    /// Notes an edge if a chain has come to a run, and queues its next hops if it may go on.
    fn arrive(&mut self, target: Target, tries: Tries<'a>, switch: Option<usize>) {
        let (mut stop, needs, player) = (target.stop, tries.needs(), *tries.player());
        let switch = if stop.kind == StopKind::Button { stop.thing } else { switch };
        let switch = switch.filter(|_| player.has_thrown_switch());
        if let Some(run) = target.run {
            if !self.known.joins(self.slot, run, needs) {
                let (chain, arrival) = tries.arrival();
                self.known.add(self.slot, run, needs);
                let kind = EdgeKind::Chain(Box::new(chain));
                self.edges.push(Edge::new((self.source, run), kind, arrival));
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
        self.leave(Node { stop, tries, switch, ridden_to: None });
    }
}
