//! Finds the chains that leave one batch of runs, by a search from stop to stop.
//!
//! Of all the hops that have not been tried, the shortest comes next. So a chain leaves out no stop that
//! makes it easier, and the long hops are mostly not needed.

use std::collections::BTreeMap;
use std::rc::Rc;

use keyhollow_motion::manoeuvre::{Phase, StopKind, Wait};
use keyhollow_world::{KeySet, PerAbility, Rect};

use super::chain::{FlightLog, Tries};
use super::floor_runs::FloorRuns;
use super::hop_planner::HopPlanner;
use super::hop_trials::{FailedHops, HopTrials, Hops, Node};
use super::known_links::KnownLinks;
use super::move_set::MoveSet;
use super::targets::{Surroundings, Target, distance};
use super::{Edge, EdgeKind};
use crate::context::ProofContext;

/// A mover is left at every so many ticks.
const RIDE_STEP: u16 = 12;
/// The longest hop that is tried in every room.
const NEAR_LENGTH: i32 = 16;
/// About how many rows a jump to ivy gains.
const KICK_ROWS: i32 = 3;
/// A hop counts as this much longer for each ability that it uses.
const LENGTH_PER_ABILITY: i32 = 6;

/// A stop that has been come to. Another chain to it is of use only if it needs fewer keys.
struct Visit {
    manner: Manner,
    switch: Option<usize>,
    needs: KeySet,
    /// The run that the chain starts on.
    source: usize,
}

/// How a stop is come to, where that decides the way on: the row on ivy, and the side that a hook
/// or a refill is passed to. It is 0 elsewhere.
type Manner = i32;

/// A hop that is left to try.
struct Lead<'a> {
    /// The run that its chain starts on, and the chain so far unless this is the first hop.
    source: usize,
    node: Option<Rc<Node<'a>>>,
    target: Target,
    /// How many abilities it uses on the way.
    abilities: usize,
}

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
        if self.around.has_devices() {
            self.edges((false, NEAR_LENGTH), None, known)
        } else {
            Vec::new()
        }
    }

    /// The glides over beds of hazards. `beds` holds the slot and the run on either side of each.
    pub(super) fn over_beds(
        &mut self,
        beds: &[(usize, usize)],
        known: &mut KnownLinks<'_>,
    ) -> Vec<Edge> {
        let bare =
            beds.iter().filter(|&&(slot, to)| !self.around.has_stop_between(self.batch[slot], to));
        let first_hops =
            bare.map(|&(slot, to)| (self.batch[slot], Target::floor(self.runs, to))).collect();
        self.edges((true, i32::MAX), Some(first_hops), known)
    }

    /// The chains with any of the abilities, and no hop over some length.
    pub(super) fn thoroughly(&mut self, longest: i32, known: &mut KnownLinks<'_>) -> Vec<Edge> {
        let may_glide = self.keys.meets(self.context.ability_keys.glide);
        if self.around.has_devices() || may_glide {
            self.edges((true, longest), None, known)
        } else {
            Vec::new()
        }
    }

    /// The chains that begin with some first hops, or with any.
    fn edges(
        &mut self,
        (is_thorough, longest): (bool, i32),
        first_hops: Option<Vec<(usize, Target)>>,
        known: &mut KnownLinks<'_>,
    ) -> Vec<Edge> {
        let (context, runs) = (self.context, self.runs);
        let planner = &HopPlanner::new(context, self.keys, is_thorough);
        let mut pass = ChainPass {
            context,
            runs,
            around: &self.around,
            planner,
            trials: HopTrials { context, planner, failed: self.failed, log: FlightLog::new() },
            known,
            visits: BTreeMap::new(),
            queue: BTreeMap::new(),
            queued: 0,
            longest,
            edges: Vec::new(),
        };
        match first_hops {
            Some(hops) => hops.into_iter().for_each(|(source, to)| pass.set_out(source, to)),
            None => self.batch.iter().for_each(|&source| pass.leave_run(source)),
        }
        while let Some(((length, _), lead)) = pass.queue.pop_first() {
            pass.follow(length, lead);
        }
        pass.edges
    }
}

/// One pass of a [`ChainSearch`], with one planner.
struct ChainPass<'a, 'k> {
    context: &'a ProofContext<'a>,
    runs: &'a FloorRuns,
    around: &'a Surroundings<'a>,
    planner: &'a HopPlanner<'a>,
    trials: HopTrials<'a>,
    known: &'a mut KnownLinks<'k>,
    /// By the number of their target.
    visits: BTreeMap<usize, Vec<Visit>>,
    /// By their length and their number.
    queue: BTreeMap<(i32, usize), Lead<'a>>,
    queued: usize,
    longest: i32,
    edges: Vec<Edge>,
}

impl<'a> ChainPass<'a, '_> {
    /// Queues every first hop from a run.
    fn leave_run(&mut self, source: usize) {
        let from = self.runs[source].stop();
        if !self.runs[source].kind.wins {
            let is_wanted = |to| !self.known.joins_runs(source, to, KeySet::EMPTY);
            let targets = self.around.targets(
                self.planner,
                (&from, from.tiles, self.longest),
                true,
                is_wanted,
            );
            targets.into_iter().for_each(|target| self.set_out(source, target));
        }
    }

    fn set_out(&mut self, source: usize, target: Target) {
        let length = distance(self.runs[source].stop().tiles, target.stop.tiles);
        self.enqueue(length, Lead { source, node: None, target, abilities: 0 });
    }

    fn enqueue(&mut self, length: i32, lead: Lead<'a>) {
        if length <= self.longest {
            self.queued += 1;
            self.queue.insert((length, self.queued), lead);
        }
    }

    /// Queues every hop from a stop.
    fn leave(&mut self, node: Node<'a>) {
        let (feet, needs) = (node.tries.player().body().feet(), node.tries.needs());
        let area = match node.stop.kind {
            StopKind::Ivy { .. } | StopKind::Spring => Rect::spanning(feet, feet),
            _ => node.stop.tiles,
        };
        let is_wanted =
            |to| node.switch.is_some() || !self.known.joins_runs(node.source, to, needs);
        let mut targets =
            self.around.targets(self.planner, (&node.stop, area, self.longest), false, is_wanted);
        let switch = node.switch.filter(|_| self.is_quick());
        if let Some(near) = switch.and_then(|it| self.around.area_of_switch(it)) {
            targets.retain(|it| it.stop.tiles.overlaps(near));
        }
        if node.stop.kind != StopKind::Mover {
            return self.enqueue_from(node, area, &targets);
        }
        self.ride(&node, &targets, false);
        if self.planner.fullest().abilities.shrink {
            self.ride(&node, &targets, true);
        }
    }

    /// Queues the hops from each phase of a ride.
    fn ride(&mut self, node: &Node<'a>, targets: &[Target], ducks: bool) {
        let Some(mover) = self.trials.mover_of(&node.stop) else { return };
        let round = if targets.is_empty() { 1 } else { self.around.round_of_ride(mover) };
        let abilities = PerAbility { shrink: ducks, ..PerAbility::default() };
        let (stop, mut tries) = (node.stop, node.tries.clone());
        let boarded = Phase { tick: tries.player().phase(), round };
        for ticks in (RIDE_STEP..round).step_by(RIDE_STEP.into()) {
            let (phase, feet) = (boarded.after(ticks.into()), tries.player().body().feet());
            let ride =
                HopPlanner::hops((stop, feet), Wait::Phase(phase), (stop, feet), abilities).next();
            let Some(later) = ride.and_then(|it| tries.after_riding(it, &mut self.trials.log))
            else {
                return;
            };
            tries = later;
            let feet = tries.player().body().feet();
            let mut riding = Node::new(node.source, stop, tries.clone(), node.switch);
            riding.ridden_to = Some((phase, ducks));
            self.enqueue_from(riding, Rect::spanning(feet, feet), targets);
        }
    }

    fn enqueue_from(&mut self, node: Node<'a>, area: Rect, targets: &[Target]) {
        let (source, node) = (node.source, Rc::new(node));
        for &target in targets {
            // While a switch's time runs, all hops count alike, so that the fewest come first.
            let length = match node.stop.kind {
                _ if node.switch.is_some() => NEAR_LENGTH,
                // A floor at either end of a ladder is mostly the better place to jump from.
                StopKind::Ladder => 2 * distance(area, target.stop.tiles),
                _ => distance(area, target.stop.tiles),
            };
            self.enqueue(
                length,
                Lead { source, node: Some(Rc::clone(&node)), target, abilities: 0 },
            );
        }
    }

    /// Tries a hop, and queues it again with one more ability.
    fn follow(&mut self, length: i32, lead: Lead<'a>) {
        let Lead { source, target, abilities, .. } = lead;
        let (switch, needs, area) = match &lead.node {
            Some(node) => (node.switch, node.tries.needs(), node.stop.tiles),
            None => (None, KeySet::EMPTY, self.runs[source].stop().tiles),
        };
        let manner = match target.stop.kind {
            StopKind::Hook | StopKind::Refill if area.min.x > target.stop.tiles.min.x => Some(-1),
            StopKind::Hook | StopKind::Refill => Some(1),
            StopKind::Ivy { .. } => None,
            _ => Some(0),
        };
        if self.is_known(source, (target, manner), switch, needs)
            || self.is_quick() && manner.is_none() && self.has_climbed(&lead, needs)
        {
            return;
        }
        let node = lead.node.unwrap_or_else(|| Rc::new(self.at_rest(source, target)));
        if !self.try_target(&node, (target, manner), abilities)
            && abilities < self.planner.most_abilities()
        {
            let lead = Lead { source, node: Some(node), target, abilities: abilities + 1 };
            self.enqueue(length + LENGTH_PER_ABILITY, lead);
        }
    }

    /// Whether a fuller search follows where this one falls short.
    fn is_quick(&self) -> bool {
        self.longest < i32::MAX
    }

    /// Whether some ivy has been climbed as far as a hop to it is likely to get. Abilities are spent
    /// only on ivy that has not been come to as high as the hop starts.
    fn has_climbed(&self, lead: &Lead<'a>, needs: KeySet) -> bool {
        let feet = lead.node.as_ref().map(|node| node.tries.player().body().feet());
        let row = feet.map_or(self.runs[lead.source].y, |feet| feet.y);
        let highest = (row - KICK_ROWS).max(lead.target.stop.tiles.min.y);
        let is_ivy = |node: &Rc<Node<'a>>| matches!(node.stop.kind, StopKind::Ivy { .. });
        let lowest = if lead.node.as_ref().is_some_and(is_ivy) { i32::MIN } else { highest };
        self.visits.get(&lead.target.number).into_iter().flatten().any(|visit| {
            (lead.abilities > 0 && visit.manner <= row
                || (lowest..=highest).contains(&visit.manner))
                && visit.switch == lead.node.as_ref().and_then(|node| node.switch)
                && (needs | self.known.keys).covers(visit.needs)
                && self.known.joins_runs(lead.source, visit.source, needs)
        })
    }

    /// A chain that is about to set out from a run.
    fn at_rest(&self, source: usize, target: Target) -> Node<'a> {
        let from = self.runs[source].stop();
        let start = from.nearest(target.stop.nearest(from.tiles.min));
        let side = if target.stop.nearest(start).x < start.x { -1 } else { 1 };
        let phase = self.trials.best_phase(start, &target.stop);
        Node::new(source, from, Tries::new(self.context, start, side, phase), None)
    }

    /// Flies the hops to a target with each set of so many `abilities` that could give a way that is
    /// not yet known. Returns whether one has arrived that takes no key beyond those in hand.
    fn try_target(
        &mut self,
        node: &Node<'a>,
        (target, manner): (Target, Option<Manner>),
        abilities: usize,
    ) -> bool {
        let (from, to, feet) = (node.stop, target.stop, node.tries.player().body().feet());
        let of_stop = to.kind.ability().map_or(KeySet::EMPTY, |it| self.context.ability_keys[it]);
        let must_glide = from.kind == StopKind::Floor
            && target.run.is_some()
            && node.switch.is_none()
            && !self.around.is_hindered(self.planner, &from, &to);
        // A hop includes its ride, so it shrinks only if the rider has ducked.
        let suits = |moves: &&MoveSet| {
            moves.ability_count() == abilities
                && (moves.abilities.glide || !must_glide)
                && node.ridden_to.is_none_or(|(_, ducks)| ducks == moves.abilities.shrink)
        };
        let waits = match node.ridden_to {
            Some((phase, _)) => vec![(Wait::Phase(phase), feet)],
            None => HopPlanner::waits(&from, feet, &to),
        };
        let mut is_free = false;
        for &moves in self.planner.move_sets(&from, &to).filter(suits) {
            let needs = node.tries.needs() | moves.keys | of_stop;
            for &(wait, at) in &waits {
                if self.planner.is_in_reach((&from, at), &to, &moves)
                    && !self.is_known(node.source, (target, manner), node.switch, needs)
                    && let Some(tries) = self.trials.fly(node, &Hops { wait, at, target, moves })
                {
                    // Other ivy may be met at a better row with more abilities.
                    let is_enough = manner.is_some() || from == to || self.is_quick();
                    is_free |= is_enough && self.known.keys.covers(moves.keys);
                    self.arrive(node, (target, manner), tries);
                }
            }
        }
        is_free
    }

    /// Whether as good a way from a run to a target is known. The manner may not be known yet.
    fn is_known(
        &self,
        source: usize,
        (to, manner): (Target, Option<Manner>),
        switch: Option<usize>,
        needs: KeySet,
    ) -> bool {
        if let (Some(run), None) = (to.run, switch) {
            return self.known.joins_runs(source, run, needs);
        }
        self.visits.get(&to.number).into_iter().flatten().any(|visit| {
            (Some(visit.manner), visit.switch) == (manner, switch)
                && (needs | self.known.keys).covers(visit.needs)
                && self.known.joins_runs(source, visit.source, needs)
        })
    }

    /// Notes an edge if a chain has come to a run, and queues its next hops if it may go on.
    fn arrive(
        &mut self,
        from: &Node<'a>,
        (target, manner): (Target, Option<Manner>),
        tries: Tries<'a>,
    ) {
        let (source, mut stop) = (from.source, target.stop);
        let (needs, player) = (tries.needs(), *tries.player());
        let switch = if stop.kind == StopKind::Button { stop.thing } else { from.switch };
        let switch = switch.filter(|_| player.has_thrown_switch());
        if let Some(run) = target.run {
            if !self.known.joins_runs(source, run, needs) {
                let (chain, arrival) = tries.arrival();
                self.known.add_runs(source, run, needs);
                self.edges.push(Edge::new(
                    (source, run),
                    EdgeKind::Chain(Box::new(chain)),
                    arrival,
                ));
            }
            // A chain goes on over a floor only while a switch's time runs.
            if switch.is_none() || target.wins {
                return;
            }
        }
        let manner = manner.unwrap_or(player.body().feet().y);
        if self.is_known(source, (target, Some(manner)), switch, needs) {
            return;
        }
        self.visits.entry(target.number).or_default().push(Visit { manner, switch, needs, source });
        if let (StopKind::Button, Some(run)) = (stop.kind, self.runs.at(stop.tiles.min)) {
            stop = self.runs[run].stop();
        }
        self.leave(Node::new(source, stop, tries, switch));
    }
}
