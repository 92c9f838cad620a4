//! Chains: ways from run to run that pass devices without a rest, hop by hop.

use keyhollow_motion::manoeuvre::{
    Hop, HopPilot, Phase, Press, SLACK_TICKS, Slack, StopKind, Wait,
};
use keyhollow_motion::{Input, Player};
use keyhollow_world::{Device, DeviceKind, KeySet, Pos, Rect};

use super::hop_planner::HopPlanner;
use super::known_hurts::KnownHurt;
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

/// More ticks than the wait at the start of a hop takes, and all that it adds to the way.
fn wait_limit(hop: Hop, feet: Pos) -> i32 {
    const TICKS_PER_ROW: i32 = 32;
    match hop.wait {
        Wait::Nothing => 0,
        Wait::Phase(phase) => phase.round.into(),
        Wait::Row(row) => TICKS_PER_ROW * (feet.y - row).abs(),
    }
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
    for _ in 0..tick_limit(feet.distance(hop.aim)) + wait_limit(hop, feet) {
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
    /// 1 if it sets out to the right, -1 if to the left.
    side: i32,
    chain: Chain,
}

/// What flying has cost, and what it has shown.
pub(super) struct FlightLog {
    pub ticks: u64,
    /// The ticks after which the clocks repeat that may be to blame for a failure: those of a jet or
    /// a saw that hurt, and of each mover that was met but the one set out from.
    pub round: u16,
    /// Whether an exact try got past such a device, and one with slack was hurt by it.
    pub is_close: bool,
    /// Where that or the exact try was hurt, unless a mover had a part in it.
    pub hurt: Option<KnownHurt>,
}

impl FlightLog {
    pub(super) const fn new() -> Self {
        Self { ticks: 0, round: 1, is_close: false, hurt: None }
    }

    /// Notes a tick in which a device with a clock was met.
    fn meet(&mut self, device: &Device, is_hurt: bool, slack: Slack) {
        if is_hurt || device.kind == DeviceKind::Mover {
            self.round = common_round(self.round, device.period as u16);
            self.is_close |= is_hurt && slack != Slack::Exact;
        }
    }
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
            side,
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
        let (context, mut trials) = (self.context, self.trials);
        let (mut passed, mut ticks, mut area) = (self.passed.clone(), self.ticks, self.area);
        for (trial, slack) in trials.iter_mut().zip(SLACKS) {
            trial.may_win = may_win;
            let pilot = &mut HopPilot::new(hop, slack, &trial.player);
            let (mut last_met, mut before) = (None, trial.player);
            follow_hop(context, trial, pilot, |_, Trial { player, events, .. }| {
                log.ticks += 1;
                let feet = player.body().feet();
                area = area.union(Rect::spanning(feet, feet));
                let met = events.met_clock.filter(|&it| Some(it) != hop.from.thing);
                if let Some(thing) = met.filter(|_| events.hurt && log.round == 1) {
                    log.hurt = KnownHurt::new(
                        context,
                        (self.player(), &before),
                        thing,
                        slack != Slack::Exact,
                    );
                }
                before = *player;
                if met != std::mem::replace(&mut last_met, met) || events.hurt {
                    let placed = met.and_then(|thing| context.course.device(thing));
                    placed.inspect(|it| log.meet(&it.device, events.hurt, slack));
                }
                if slack == Slack::Exact {
                    ticks += 1;
                    passed.pass(feet);
                }
            })?;
        }
        let mut chain = Chain { to: trials[0].player.body().feet(), ..self.chain.clone() };
        chain.hops.push(hop);
        Some(Self { trials, passed, ticks, area, chain, ..*self })
    }

    /// A chain by the same stops, begun some ticks later, if one arrives. It must have no ride.
    pub(super) fn started_later(&self, ticks: i32, log: &mut FlightLog) -> Option<Self> {
        let phase = Phase { round: self.round_of_room(), ..self.chain.phase }.after(ticks);
        let start = Self::new(self.context, self.chain.from, self.side, phase.tick);
        self.chain.hops.iter().try_fold(start, |tries, &hop| {
            let others = HopPlanner::others(hop, tries.player().body().feet());
            std::iter::once(hop).chain(others).find_map(|hop| tries.then(hop, false, log))
        })
    }

    /// Whether it has boarded a mover.
    pub(super) fn has_ridden(&self) -> bool {
        self.chain.hops.iter().any(|hop| hop.to.kind == StopKind::Mover)
    }

    /// The round of the clock that it starts by.
    pub(super) fn round_of_room(&self) -> u16 {
        self.context.course.round_at(self.chain.from)
    }

    /// The tries after they have ridden a mover to the phase that `hop` waits for. That hop, or any
    /// that waits for a later phase, goes on from them just as it would have from here.
    pub(super) fn after_riding(&self, hop: Hop, log: &mut FlightLog) -> Option<Self> {
        let Wait::Phase(phase) = hop.wait else { return None };
        let next = self.after_waiting(hop, log, |player| phase.has_come(player))?;
        next.trials.iter().all(|trial| trial.player.is_grounded()).then_some(next)
    }

    /// The tries after they have climbed a ladder to within a row of the one that `hop` waits for.
    /// Any hop that waits for that row goes on from them just as it would have from here.
    pub(super) fn after_climbing(&self, hop: Hop, log: &mut FlightLog) -> Option<Self> {
        let (StopKind::Ladder, Wait::Row(row)) = (hop.from.kind, hop.wait) else { return None };
        let is_near = |player: &Player| (player.body().feet().y - row).abs() <= 1;
        let next = (!is_near(self.player())).then(|| self.after_waiting(hop, log, is_near))??;
        next.trials.iter().all(|trial| trial.player.is_on_ladder()).then_some(next)
    }

    /// The tries after the part of a hop's wait that lasts until it `is_over`.
    fn after_waiting(
        &self,
        hop: Hop,
        log: &mut FlightLog,
        is_over: impl Fn(&Player) -> bool,
    ) -> Option<Self> {
        let mut next = self.clone();
        for (trial, slack) in next.trials.iter_mut().zip(SLACKS) {
            let mut pilot = HopPilot::new(hop, slack, &trial.player);
            for _ in 0..wait_limit(hop, trial.player.body().feet()) {
                if is_over(&trial.player) {
                    break;
                }
                let input = pilot.input(&trial.player, &self.context.course)?;
                pilot.hands.tick_of(Press::Start).is_none().then_some(())?;
                trial.step(input)?;
                log.ticks += 1;
                let feet = trial.player.body().feet();
                next.area = next.area.union(Rect::spanning(feet, feet));
                if slack == Slack::Exact {
                    next.ticks += 1;
                    next.passed.pass(feet);
                }
            }
            is_over(&trial.player).then_some(())?;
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
    pub(super) fn round(&self) -> u16 {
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
        let own = self.round_of_room();
        if own.is_multiple_of(round) { round } else { own }
    }
}
