//! Chains: ways from run to run that pass devices without a rest, hop by hop.

use keyhollow_motion::manoeuvre::{Hop, HopPilot, SLACK_TICKS, Slack, Wait};
use keyhollow_motion::{Input, Player};
use keyhollow_world::{KeySet, Pos};

use super::trial::{Arrival, RoomsPassed, STUCK_TICKS, Trial, off_centre, tick_limit};
use crate::context::ProofContext;

const SLACKS: [Slack; 3] = [Slack::Exact, Slack::Timid, Slack::Eager];

/// A plan to get from rest on one tile to rest on another.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    pub from: Pos,
    /// The phase of the room's clock that is waited for there.
    pub phase: u16,
    pub hops: Vec<Hop>,
    pub to: Pos,
}

/// Flies a hop to its end. `watch` sees each input and the trial after it, even one that fails.
pub(crate) fn follow_hop(
    context: &ProofContext<'_>,
    trial: &mut Trial<'_>,
    hop: Hop,
    slack: Slack,
    mut watch: impl FnMut(Input, &Trial<'_>),
) -> Option<()> {
    let (course, feet) = (&context.course, trial.player.body().feet());
    let ride = if let Wait::Phase(_) = hop.wait { course.round_at(feet).into() } else { 0 };
    let (mut pilot, mut idle) = (HopPilot::new(hop, slack, &trial.player), 0);
    for _ in 0..tick_limit(feet.distance(hop.aim)) + ride {
        let before = trial.player.body();
        let input = pilot.input(&trial.player, course)?;
        let stepped = trial.step(input);
        watch(input, trial);
        stepped?;
        if pilot.has_arrived(&trial.player, &trial.events, course) {
            return Some(());
        }
        idle = if trial.player.body() == before && !pilot.is_waiting() { idle + 1 } else { 0 };
        // A way over another spring is found as two hops.
        if idle > STUCK_TICKS || trial.events.sprung.is_some() {
            break;
        }
    }
    None
}

/// A chain so far: where each of its three tries has come to. Their errors add up from hop to hop.
#[derive(Clone)]
pub(super) struct Tries<'a> {
    context: &'a ProofContext<'a>,
    /// In the order of [`SLACKS`].
    trials: [Trial<'a>; 3],
    passed: RoomsPassed<'a>,
    ticks: u32,
    chain: Chain,
}

/// What flying has cost, and what it has shown.
#[derive(Default)]
pub(super) struct FlightLog {
    pub ticks: u64,
    /// Whether some try met a device with a clock, other than the one that it set out from, and so
    /// might go otherwise at another phase.
    pub has_met_clock: bool,
}

impl<'a> Tries<'a> {
    /// At rest on a tile and about to set out to one side, each a little early or late for a phase.
    pub(super) fn new(context: &'a ProofContext<'a>, from: Pos, side: i32, phase: u16) -> Self {
        let round = i32::from(context.course.round_at(from));
        let trials = SLACKS.map(|slack| {
            let phase = (i32::from(phase) - slack.sign() * SLACK_TICKS).rem_euclid(round);
            let player = off_centre(context, from, side * slack.sign()).at_phase(phase as u16);
            let mut trial = Trial::new(context, player);
            trial.knows_time = true;
            trial
        });
        // On average, half a round goes by in waiting for the phase.
        let (ticks, chain) = (round as u32 / 2, Chain { from, phase, hops: Vec::new(), to: from });
        Self { context, trials, passed: RoomsPassed::new(context, from), ticks, chain }
    }

    /// The player of the exact try.
    pub(super) fn player(&self) -> &Player {
        &self.trials[0].player
    }

    pub(super) fn needs(&self) -> KeySet {
        self.trials.iter().fold(KeySet::EMPTY, |keys, trial| keys | trial.needs)
    }

    /// The tries one hop further on, if all three arrive.
    pub(super) fn then(&self, hop: Hop, may_win: bool, log: &mut FlightLog) -> Option<Self> {
        let (mut trials, mut passed, mut ticks) = (self.trials, self.passed.clone(), self.ticks);
        for (trial, slack) in trials.iter_mut().zip(SLACKS) {
            trial.may_win = may_win;
            follow_hop(self.context, trial, hop, slack, |_, trial| {
                log.ticks += 1;
                log.has_met_clock |=
                    trial.events.met_clock.is_some_and(|it| Some(it) != hop.from.thing);
                if slack == Slack::Exact {
                    ticks += 1;
                    passed.pass(trial.player.body().feet());
                }
            })?;
        }
        let mut chain = Chain { to: trials[0].player.body().feet(), ..self.chain.clone() };
        chain.hops.push(hop);
        Some(Self { context: self.context, trials, passed, ticks, chain })
    }

    /// The tries after they have ridden a mover to the phase that `hop` waits for. That hop, or any
    /// that waits for a later phase, goes on from them just as it would have from here.
    pub(super) fn after_riding(&self, hop: Hop, log: &mut FlightLog) -> Option<Self> {
        let (Wait::Phase(phase), course) = (hop.wait, &self.context.course) else { return None };
        let mut next = self.clone();
        for (trial, slack) in next.trials.iter_mut().zip(SLACKS) {
            let mut pilot = HopPilot::new(hop, slack, &trial.player);
            for _ in 0..course.round_at(trial.player.body().feet()) {
                if trial.player.phase() == phase {
                    break;
                }
                trial.step(pilot.input(&trial.player, course)?)?;
                log.ticks += 1;
                if slack == Slack::Exact {
                    next.ticks += 1;
                    next.passed.pass(trial.player.body().feet());
                }
            }
            if trial.player.phase() != phase || !trial.player.is_grounded() {
                return None;
            }
        }
        Some(next)
    }

    pub(super) fn arrival(&self) -> (Chain, Arrival) {
        let (needs, rooms) = (self.needs(), self.passed.rooms.clone());
        (self.chain.clone(), Arrival { needs, ticks: self.ticks, rooms })
    }
}
