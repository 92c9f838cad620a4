//! Chains: ways from run to run that pass devices without a rest, hop by hop.

use keyhollow_motion::manoeuvre::{Hop, HopPilot, Phase, SLACK_TICKS, Slack, Wait};
use keyhollow_motion::{Input, Player};
use keyhollow_world::{KeySet, Pos, Rect};

use super::trial::{Arrival, RoomsPassed, STUCK_TICKS, Trial, off_centre, tick_limit};
use crate::context::ProofContext;

const SLACKS: [Slack; 3] = [Slack::Exact, Slack::Timid, Slack::Eager];
/// A device further than this many tiles from the feet does nothing to the player.
const CLOCK_MARGIN: i32 = 3;

/// A plan to get from rest on one tile to rest on another.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    pub from: Pos,
    /// The phase of the room's clock that is waited for there.
    pub phase: Phase,
    pub hops: Vec<Hop>,
    pub to: Pos,
}

/// Flies a hop to its end. `watch` sees each input and the trial after it, even one that fails.
pub(crate) fn follow_hop(
    context: &ProofContext<'_>,
    trial: &mut Trial<'_>,
    pilot: &mut HopPilot,
    mut watch: impl FnMut(Input, &Trial<'_>),
) -> Option<()> {
    let (course, feet) = (&context.course, trial.player.body().feet());
    let (hop, mut idle) = (pilot.hop, 0);
    let ride = if let Wait::Phase(phase) = hop.wait { phase.round.into() } else { 0 };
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
    /// The tiles that the feet have been in, in any try.
    area: Rect,
    chain: Chain,
}

/// What flying has cost, and what it has shown.
pub(super) struct FlightLog {
    pub ticks: u64,
    /// The ticks after which all the devices with a clock that were met repeat, but for the one
    /// that was set out from. If it is not 1, a try might go otherwise at another phase.
    pub round: u16,
    /// Whether an exact try got past such a device, and one with slack was hurt by it.
    pub is_close: bool,
}

/// The ticks after which a round and a device's clock both repeat.
fn with_clock_of(context: &ProofContext<'_>, round: u16, thing: usize) -> u16 {
    let period = context.course.device(thing).map_or(1, |placed| placed.device.period.max(1));
    common_round(round, period as u16)
}

/// The least common multiple of two rounds.
pub(super) fn common_round(a: u16, b: u16) -> u16 {
    (a..=u16::MAX).step_by(a.into()).find(|ticks| ticks % b == 0).unwrap_or(a)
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
        let phase = Phase { tick: phase, round: 1 };
        let chain = Chain { from, phase, hops: Vec::new(), to: from };
        Self {
            context,
            trials,
            passed: RoomsPassed::new(context, from),
            ticks: 0,
            area: Rect::spanning(from, from),
            chain,
        }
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
        let (mut last_met, mut area) = (hop.from.thing, self.area);
        for (trial, slack) in trials.iter_mut().zip(SLACKS) {
            trial.may_win = may_win;
            let pilot = &mut HopPilot::new(hop, slack, &trial.player);
            follow_hop(self.context, trial, pilot, |_, trial| {
                log.ticks += 1;
                log.is_close |=
                    slack != Slack::Exact && trial.events.hurt && trial.events.met_clock.is_some();
                let feet = trial.player.body().feet();
                area = area.union(Rect::spanning(feet, feet));
                let is_news = |&it: &usize| Some(it) != last_met && Some(it) != hop.from.thing;
                if let Some(thing) = trial.events.met_clock.filter(is_news) {
                    (last_met, log.round) =
                        (Some(thing), with_clock_of(self.context, log.round, thing));
                }
                if slack == Slack::Exact {
                    ticks += 1;
                    passed.pass(trial.player.body().feet());
                }
            })?;
        }
        let mut chain = Chain { to: trials[0].player.body().feet(), ..self.chain.clone() };
        chain.hops.push(hop);
        Some(Self { context: self.context, trials, passed, ticks, area, chain })
    }

    /// The tries after they have ridden a mover to the phase that `hop` waits for. That hop, or any
    /// that waits for a later phase, goes on from them just as it would have from here.
    pub(super) fn after_riding(&self, hop: Hop, log: &mut FlightLog) -> Option<Self> {
        let (Wait::Phase(phase), course) = (hop.wait, &self.context.course) else { return None };
        let mut next = self.clone();
        for (trial, slack) in next.trials.iter_mut().zip(SLACKS) {
            let mut pilot = HopPilot::new(hop, slack, &trial.player);
            for _ in 0..phase.round {
                if phase.has_come(&trial.player) {
                    break;
                }
                trial.step(pilot.input(&trial.player, course)?)?;
                log.ticks += 1;
                if slack == Slack::Exact {
                    next.ticks += 1;
                    next.passed.pass(trial.player.body().feet());
                }
            }
            if !phase.has_come(&trial.player) || !trial.player.is_grounded() {
                return None;
            }
        }
        Some(next)
    }

    pub(super) fn arrival(&self) -> (Chain, Arrival) {
        let (needs, rooms) = (self.needs(), self.passed.rooms.clone());
        let round = self.round();
        let phase = Phase { round, ..self.chain.phase }.after(0);
        // On average, half a round goes by in waiting for the phase.
        let ticks = self.ticks + u32::from(round) / 2;
        (Chain { phase, ..self.chain.clone() }, Arrival { needs, ticks, rooms })
    }

    /// The ticks after which it can be flown again just as it was: all the clocks that it
    /// comes near have then come round.
    fn round(&self) -> u16 {
        let (context, room) = (self.context, self.context.rooms.room_at(self.chain.from));
        let clocks = context.course.devices().iter().filter(|placed| {
            Some(placed.room) == room
                && placed.device.kind.has_clock()
                && placed.tiles.grown(CLOCK_MARGIN).overlaps(self.area)
        });
        let waits = self.chain.hops.iter().filter_map(|hop| match hop.wait {
            Wait::Phase(phase) => Some(phase.round),
            Wait::Nothing | Wait::Row(_) => None,
        });
        let round =
            clocks.map(|placed| placed.device.period as u16).chain(waits).fold(1, common_round);
        // A wait in the next room goes by that room's clock.
        let own = context.course.round_at(self.chain.from);
        if own % round == 0 { round } else { own }
    }
}
