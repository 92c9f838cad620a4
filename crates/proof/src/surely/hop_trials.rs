//! Flies the hops from one stop to another, at any phase that may help, and remembers failures.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use keyhollow_motion::Player;
use keyhollow_motion::manoeuvre::{Phase, Stop, StopKind, Wait};
use keyhollow_motion::mechanics::devices::PlacedDevice;
use keyhollow_world::{KeySet, Pos, Rect};

use super::chain::{FlightLog, Tries, common_round};
use super::hop_planner::HopPlanner;
use super::known_hurts::KnownHurt;
use super::move_set::MoveSet;
use super::targets::Target;
use crate::context::ProofContext;

/// A chain is started at every so many ticks of a clock.
const START_STEP: u16 = 8;
/// A start that only just fails is tried again this many ticks later.
const CLOSE_SHIFTS: [i32; 4] = [2, -2, 4, -4];
/// All those starts lie a multiple of this many ticks apart.
const LEAST_SHIFT: u16 = 2;
/// About how long a hop onto a mover takes: at the least, usually, and at the most.
const FLIGHT_TICKS: [u16; 3] = [8, 24, 56];
/// The most ticks that one search flies, so that no tangle of devices takes for ever. It then has
/// found fewer ways than there are, which errs towards a fault.
const TICK_BUDGET: u64 = 3_000_000;

/// A chain that has come to a stop, and may go on.
pub(super) struct Node<'a> {
    /// The run that it starts on.
    pub source: usize,
    pub stop: Stop,
    pub tries: Tries<'a>,
    /// The switch that it has pressed and that is still thrown.
    pub switch: Option<usize>,
    /// The phase that it has ridden a mover to, and whether it has ducked on the way.
    pub ridden_to: Option<(Phase, bool)>,
    /// The same chain, started later by each least shift in its room's round, where that arrives too.
    later: OnceCell<Vec<OnceCell<Option<Box<Tries<'a>>>>>>,
}

impl<'a> Node<'a> {
    pub(super) fn new(source: usize, stop: Stop, tries: Tries<'a>, switch: Option<usize>) -> Self {
        Self { source, stop, tries, switch, ridden_to: None, later: OnceCell::new() }
    }
}

/// The hops that leave one tile of a stop for one target, with one set of abilities.
#[derive(Clone, Copy)]
pub(super) struct Hops {
    pub wait: Wait,
    pub at: Pos,
    pub target: Target,
    pub moves: MoveSet,
}

/// What tells some [`Hops`] from others.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct HopsKey {
    target: usize,
    at: Pos,
    abilities: KeySet,
    /// The player's place and speed at the start, and whether the second jump and dash are left.
    motion: [(i32, i32); 2],
    unspent: (bool, bool),
    /// The device that they leave, and the switch that is thrown.
    devices: [Option<usize>; 2],
}

impl HopsKey {
    /// For a player who has come to a node's stop.
    fn of(node: &Node<'_>, player: &Player, hops: &Hops) -> Self {
        Self {
            target: hops.target.number,
            at: hops.at,
            abilities: hops.moves.keys,
            motion: [(player.body().x, player.body().y), player.velocity()],
            unspent: player.unspent(),
            devices: [node.stop.thing, node.switch],
        }
    }
}

/// What is known of some hops that have not arrived.
#[derive(Clone, Default)]
struct Failures {
    /// A bit for each of them that fails whatever the phase.
    hopeless: u32,
    /// Where one has been hurt, with its number.
    hurts: Vec<(usize, KnownHurt)>,
    /// The phases at which they all fail.
    at: Vec<(u16, Failure)>,
}

impl Failures {
    /// Whether the hop with a number is known to fail for a player. Any clock to blame is noted.
    fn rules_out(
        &self,
        context: &ProofContext<'_>,
        number: usize,
        player: &Player,
        failure: &mut Failure,
    ) -> bool {
        let mut hurts = self.hurts.iter().filter(|it| it.0 == number).map(|it| it.1);
        let met = hurts.find_map(|it| Some((it, it.round_if_met(context, player)?)));
        if let Some((hurt, round)) = met {
            failure.round = common_round(failure.round, round);
            failure.is_close |= hurt.is_close;
        }
        met.is_some() || self.hopeless >> number & 1 == 1
    }
}

/// What the clocks had to do with a failure.
#[derive(Clone, Copy)]
struct Failure {
    /// The ticks after which those to blame repeat; 1 if none is.
    round: u16,
    /// Whether a hop only just failed for them.
    is_close: bool,
}

/// The hops that have failed, and are not tried again.
#[derive(Default)]
pub(super) struct FailedHops(BTreeMap<HopsKey, Failures>);

/// Flies the hops of one search.
pub(super) struct HopTrials<'a> {
    pub context: &'a ProofContext<'a>,
    pub planner: &'a HopPlanner<'a>,
    pub failed: &'a mut FailedHops,
    pub log: FlightLog,
}

impl<'a> HopTrials<'a> {
    /// The chain one hop further on. It starts at another phase if it has to.
    pub(super) fn fly(&mut self, node: &Node<'a>, hops: &Hops) -> Option<Tries<'a>> {
        let (mut later, mut round) = (0, 1);
        while later < round && self.log.ticks < TICK_BUDGET {
            let ticks = i32::from(later);
            later += START_STEP;
            let failure = match self.fly_later(node, hops, ticks) {
                Some(Ok(tries)) => return Some(tries),
                Some(Err(failure)) => failure,
                None => continue,
            };
            // A rider has waited for this phase, whatever the chain started at.
            if failure.round == 1 || node.tries.has_ridden() {
                return None;
            }
            round =
                common_round(if round == 1 { node.tries.round() } else { round }, failure.round);
            for shift in CLOSE_SHIFTS.into_iter().filter(|_| failure.is_close) {
                if let Some(Ok(tries)) = self.fly_later(node, hops, ticks + shift) {
                    return Some(tries);
                }
            }
        }
        None
    }

    /// Flies the hops after a node's chain has been started some ticks later, if that still arrives.
    fn fly_later(
        &mut self,
        node: &Node<'a>,
        hops: &Hops,
        ticks: i32,
    ) -> Option<Result<Tries<'a>, Failure>> {
        if ticks == 0 {
            return Some(self.fly_once(node, &node.tries, hops));
        }
        if let Some(failure) = self.foreseen_failure(node, hops, ticks) {
            return Some(Err(failure));
        }
        let round = node.tries.round_of_room();
        let later =
            node.later.get_or_init(|| vec![OnceCell::new(); usize::from(round / LEAST_SHIFT) + 1]);
        let slot = &later[(ticks.rem_euclid(round.into()) / i32::from(LEAST_SHIFT)) as usize];
        let tries =
            slot.get_or_init(|| node.tries.started_later(ticks, &mut self.log).map(Box::new));
        Some(self.fly_once(node, tries.as_deref()?, hops))
    }

    /// How the hops would fail if a node's chain came to its stop some ticks later, if that is known.
    /// This spares flying the whole chain again.
    fn foreseen_failure(&self, node: &Node<'a>, hops: &Hops, ticks: i32) -> Option<Failure> {
        let (player, Hops { wait, at, target, moves }) = (node.tries.player(), *hops);
        let known = self
            .failed
            .0
            .get(&HopsKey::of(node, player, hops))
            .filter(|it| !it.hurts.is_empty())?;
        let later = player.at_phase(
            Phase { tick: player.phase(), round: node.tries.round_of_room() }.after(ticks).tick,
        );
        let plans = HopPlanner::hops(
            (node.stop, at),
            wait,
            (target.stop, target.stop.nearest(at)),
            moves.abilities,
        );
        let mut failure = Failure { round: 1, is_close: false };
        (0..plans.count())
            .all(|number| known.rules_out(self.context, number, &later, &mut failure))
            .then_some(failure)
    }

    /// The tries after the first of the hops that arrives.
    fn fly_once(
        &mut self,
        node: &Node<'a>,
        tries: &Tries<'a>,
        hops: &Hops,
    ) -> Result<Tries<'a>, Failure> {
        let (Hops { wait, at, target, moves }, player) = (*hops, tries.player());
        let (aim, mover) = (self.aim(node, hops, player.phase()), self.mover_of(&target.stop));
        let own_round = mover.map_or(1, |it| it.device.period as u16);
        let mut failure = Failure { round: own_round, is_close: false };
        let aim = aim.ok_or(failure)?;
        let known = self.failed.0.entry(HopsKey::of(node, player, hops)).or_default();
        if let Some(&(_, failure)) = known.at.iter().find(|it| it.0 == player.phase()) {
            return Err(failure);
        }
        let plans = HopPlanner::hops((node.stop, at), wait, (target.stop, aim), moves.abilities);
        let mut climbed = None;
        for (number, hop) in plans.enumerate() {
            if known.rules_out(self.context, number, player, &mut failure) {
                continue;
            }
            let climbed = climbed.get_or_insert_with(|| tries.after_climbing(hop, &mut self.log));
            // A hurt is timed from the start of the flight, and a ride's path depends on the phase.
            let may_learn = climbed.is_none() && node.stop.kind != StopKind::Mover;
            let tries = climbed.as_ref().unwrap_or(tries);
            (self.log.round, self.log.is_close, self.log.hurt) = (own_round, false, None);
            if let Some(tries) = tries.then(hop, target.wins, &mut self.log) {
                return Ok(tries);
            }
            known.hurts.extend(self.log.hurt.filter(|_| may_learn).map(|hurt| (number, hurt)));
            known.hopeless |= u32::from(self.log.round == 1) << number;
            failure.round = common_round(failure.round, self.log.round);
            failure.is_close |= self.log.is_close;
        }
        if failure.round > 1 {
            known.at.push((player.phase(), failure));
        }
        Err(failure)
    }

    /// The tile that hops steer for. A mover has none while it is out of reach.
    fn aim(&self, node: &Node<'a>, hops: &Hops, phase: u16) -> Option<Pos> {
        let (Hops { wait, at, target, moves }, rooms) = (*hops, &self.context.rooms);
        let is_running = |it: &&PlacedDevice| rooms.room_at(at) == Some(it.room);
        let mover = self.mover_of(&target.stop).filter(is_running);
        let Some(mover) = mover.filter(|_| !matches!(wait, Wait::Row(_))) else {
            return Some(target.stop.nearest(at));
        };
        let [soon, usual, late] = FLIGHT_TICKS.map(|ticks| mover.mover_tile_at(phase + ticks));
        let passed = Rect::spanning(soon, late).union(Rect::spanning(usual, usual));
        let platform = Stop { tiles: passed.grown(mover.device.width / 2), ..target.stop };
        let is_slow = moves.abilities.glide || node.stop.kind == StopKind::Updraft;
        (is_slow || self.planner.is_in_reach((&node.stop, at), &platform, &moves)).then_some(usual)
    }

    pub(super) fn mover_of(&self, stop: &Stop) -> Option<&'a PlacedDevice> {
        self.context.course.device(stop.thing.filter(|_| stop.kind == StopKind::Mover)?)
    }

    /// The phase to start a hop at first: for a mover, just before it is nearest to the start.
    pub(super) fn best_phase(&self, start: Pos, to: &Stop) -> u16 {
        let Some(placed) = self.mover_of(to) else { return 0 };
        let distance_at = |phase: u16| placed.mover_tile_at(phase).distance(start);
        let phases = (0..placed.device.period as u16).step_by(START_STEP.into());
        phases
            .min_by_key(|&it| FLIGHT_TICKS.map(|ticks| distance_at(it + ticks)).iter().sum::<i32>())
            .unwrap_or(0)
    }
}
