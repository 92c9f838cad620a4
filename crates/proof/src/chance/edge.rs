//! The chance of one edge: that of the easiest among a few plans for it.

use std::ops::ControlFlow;

use keyhollow_motion::Player;
use keyhollow_motion::manoeuvre::{
    Hands, Hop, HopPilot, Manoeuvre, ManoeuvrePilot, Phase, Press, Slack, StopKind, Takeoff, Wait,
};
use keyhollow_world::{KeySet, Pos};

use super::practice::{self, Start, Window};
use super::{Chance, ModelPlayer};
use crate::context::ProofContext;
use crate::surely::chain::{Chain, follow_hop};
use crate::surely::floor_runs::{FloorRun, FloorRuns};
use crate::surely::hop_planner::HopPlanner;
use crate::surely::move_set::MoveSet;
use crate::surely::planner::ManoeuvrePlanner;
use crate::surely::trial::Trial;
use crate::surely::{Edge, EdgeKind};

/// A running jump starts this many tiles back, if the floor allows.
const RUN_UP_COLUMNS: i32 = 3;
/// The most other plans that are practised for one flight, with one set of abilities.
const OTHER_PLANS: usize = 3;
/// A wait is flown once, but for this many ticks at its end.
const LAST_OF_WAIT: i32 = 24;
/// A chain that is hard to time is looked at for every so many ticks of its clock.
const PHASE_STEP: usize = 6;
/// A mover that is hard to leave is also left this many ticks later.
const OTHER_RIDES: [i32; 4] = [16, -16, 36, -36];

/// The chance that a player with `keys` in hand gets from the start of an edge to its end.
pub(crate) fn chance_of(
    context: &ProofContext<'_>,
    (runs, edge): (&FloorRuns, &Edge),
    keys: KeySet,
    player: ModelPlayer,
) -> Chance {
    // To touch the goal on the way is no miss.
    let mut to = runs[edge.to];
    to.kind.wins = true;
    let judge = Judge { context, from: &runs[edge.from], to: &to, keys, player };
    match &edge.kind {
        EdgeKind::Manoeuvre(plan) => judge.best_manoeuvre(*plan),
        EdgeKind::Chain(chain) => judge.best_chain(chain),
        // Water takes no timing, and a missed leap out of it ends in it again.
        EdgeKind::Swim(_) | EdgeKind::Teleport { .. } => Chance::CERTAIN,
    }
}

/// A model player who is to get from one run to another. Where there is a chance `to_beat`, one that
/// does not beat it may be given as less than it is.
struct Judge<'a> {
    context: &'a ProofContext<'a>,
    from: &'a FloorRun,
    to: &'a FloorRun,
    keys: KeySet,
    player: ModelPlayer,
}

impl<'a> Judge<'a> {
    fn standing(&self, at: Pos) -> Trial<'a> {
        let mut trial = Trial::new(self.context, Player::standing(at, &self.context.course));
        trial.keys = self.keys;
        trial
    }

    fn run_up(&self, from: Pos, side: i32) -> Pos {
        self.from.nearest(from.x - side * RUN_UP_COLUMNS)
    }

    fn best_manoeuvre(&self, proved: Manoeuvre) -> Chance {
        let mut best = self.manoeuvre(proved, Chance::NONE).unwrap_or(Chance::NONE);
        for moves in MoveSet::all(self.context).filter(|moves| self.keys.covers(moves.keys)) {
            let planner = ManoeuvrePlanner::new(self.context, moves, true);
            if best >= Chance::AMPLE || !planner.suits(self.from, self.to) {
                continue;
            }
            let mut practised = 0;
            let _ = planner.offer((self.from, self.to), &mut |plan, _| {
                if let Some(chance) = (plan != proved).then(|| self.manoeuvre(plan, best)).flatten()
                {
                    (best, practised) = (best.max(chance), practised + 1);
                }
                let is_done = best >= Chance::AMPLE || practised >= OTHER_PLANS;
                if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
        }
        best
    }

    /// The chance of a manoeuvre, unless even its exact try fails.
    fn manoeuvre(&self, plan: Manoeuvre, to_beat: Chance) -> Option<Chance> {
        let fly = |start: Pos, hands: Hands| {
            let mut pilot = ManoeuvrePilot::new(plan, hands);
            let length = plan.length() + RUN_UP_COLUMNS;
            self.standing(start).follow(&mut pilot, (self.to, true), length, |_, _| {})?;
            Some(pilot.hands)
        };
        let run_up =
            (plan.takeoff == Takeoff::RunningJump).then(|| self.run_up(plan.from, plan.side()));
        let (start, exact) = (run_up.into_iter().chain([plan.from]))
            .find_map(|start| Some((start, fly(start, Slack::Exact.into())?)))?;
        let arrives = |hands| fly(start, hands).is_some();
        Some(practice::chance((&exact, Start::AtRest), (self.player, to_beat), arrives))
    }

    /// The chance of a chain: that of hitting its phase, and of each hop from its exact start.
    fn best_chain(&self, proved: &Chain) -> Chance {
        let mut best = self.chain(proved, Chance::NONE).unwrap_or(Chance::NONE);
        // Another take-off or another phase may leave more time, and so may a wide spring's middle.
        let mut centred = proved.clone();
        for hop in centred.hops.iter_mut().filter(|hop| hop.to.kind == StopKind::Spring) {
            hop.aim = hop.to.tiles.centre();
        }
        let has_clock = proved.phase.round > 1;
        for chain in
            [(centred.hops != proved.hops).then_some(&centred), has_clock.then_some(proved)]
                .into_iter()
                .flatten()
        {
            let with_first = |hop| {
                let mut chain = chain.clone();
                chain.hops[0] = hop;
                self.at_safest_phase(chain)
            };
            let firsts =
                std::iter::once(chain.hops[0]).chain(HopPlanner::others(chain.hops[0], chain.from));
            let mut others = firsts.filter_map(with_first).take(OTHER_PLANS);
            while best < Chance::AMPLE
                && let Some(other) = others.next()
            {
                best = best.max(self.chain(&other, best).unwrap_or(best));
            }
        }
        best
    }

    /// The chain in the middle of the longest stretch of phases at which it arrives, if it has one.
    fn at_safest_phase(&self, chain: Chain) -> Option<Chain> {
        let shifts: Vec<_> = (0..i32::from(chain.phase.round)).step_by(PHASE_STEP).collect();
        let arrives: Vec<_> = shifts.iter().map(|&it| self.arrives(&chain, it)).collect();
        let length = |first: usize| {
            arrives.iter().cycle().skip(first).take(arrives.len()).take_while(|&&it| it).count()
        };
        let first = (0..arrives.len()).filter(|&it| arrives[it]).max_by_key(|&it| length(it))?;
        let middle = shifts[(first + length(first) / 2) % shifts.len()];
        Some(Chain { phase: chain.phase.after(middle), ..chain })
    }

    /// Whether the exact try at a chain arrives if it starts some ticks late. Once on a mover, the
    /// player can wait for the rest.
    fn arrives(&self, chain: &Chain, late: i32) -> bool {
        let mut trial = self.waiting(chain.from, chain.phase.after(late));
        let mut hops = chain.hops.iter().take_while(|hop| hop.from.kind != StopKind::Mover);
        hops.all(|&hop| self.fly(&mut trial, hop, Slack::Exact.into()).is_some())
    }

    /// The chance of a chain, unless even its exact try fails.
    fn chain(&self, chain: &Chain, to_beat: Chance) -> Option<Chance> {
        let (mut chance, mut shift) = (Chance::CERTAIN, 0);
        if chain.phase.round > 1 {
            let arrives = |late| self.arrives(chain, late);
            let window = Window::find(i32::from(i16::MIN), arrives);
            chance = window.chance(self.player, arrives);
            shift = window.shift(0);
        }
        let hops = |shift| {
            let mut trial = self.waiting(chain.from, chain.phase.after(shift));
            let starts = chain.hops.iter().map(|&hop| {
                let start = trial;
                self.fly(&mut trial, hop, Slack::Exact.into()).map(|_| (start, hop))
            });
            starts.collect::<Option<Vec<_>>>()
        };
        for (number, (trial, hop)) in hops(shift).or_else(|| hops(0))?.into_iter().enumerate() {
            if chance <= to_beat {
                return Some(Chance::NONE);
            }
            let start = if number == 0 { Start::AtRest } else { Start::UnderWay };
            chance = chance.and(self.best_hop(&trial, (hop, start), to_beat));
        }
        Some(chance)
    }

    fn waiting(&self, at: Pos, phase: Phase) -> Trial<'a> {
        let mut trial = self.standing(at);
        (trial.player, trial.knows_time) = (trial.player.at_phase(phase.tick), true);
        trial.may_win = true;
        trial
    }

    /// Flies a hop, and gives the hands as they are at its end.
    fn fly(&self, trial: &mut Trial<'a>, hop: Hop, hands: Hands) -> Option<Hands> {
        let mut pilot = HopPilot::new(hop, hands, &trial.player);
        follow_hop(self.context, trial, &mut pilot, |_, _| {})?;
        Some(pilot.hands)
    }

    fn best_hop(
        &self,
        trial: &Trial<'a>,
        (proved, start): (Hop, Start),
        to_beat: Chance,
    ) -> Chance {
        let (mut best, mut waits) = (Chance::NONE, vec![proved.wait]);
        if let Wait::Phase(phase) = proved.wait {
            waits.extend(OTHER_RIDES.map(|ticks| Wait::Phase(phase.after(ticks))));
        }
        for hop in waits.into_iter().map(|wait| Hop { wait, ..proved }) {
            let trial = &self.near_end_of_wait(trial, hop);
            let hops =
                std::iter::once(hop).chain(HopPlanner::others(hop, trial.player.body().feet()));
            let mut plans = if hop == proved { 1 + OTHER_PLANS } else { 1 };
            for hop in hops {
                if plans == 0 {
                    break;
                }
                let Some(chance) = self.hop(trial, (hop, start), best.max(to_beat)) else {
                    continue;
                };
                plans -= 1;
                best = best.max(chance);
                if best >= Chance::AMPLE {
                    return best;
                }
            }
        }
        best
    }

    /// The trial shortly before a hop's wait on a mover or a ladder is over.
    fn near_end_of_wait(&self, trial: &Trial<'a>, hop: Hop) -> Trial<'a> {
        let (mut later, course) = (*trial, &self.context.course);
        if hop.wait != Wait::Nothing {
            let mut exact = HopPilot::new(hop, Slack::Exact, &trial.player);
            // Whether it arrives or not, it shows when the wait ends.
            follow_hop(self.context, &mut { *trial }, &mut exact, |_, _| {});
            let ticks = exact.hands.tick_of(Press::Start).unwrap_or(0);
            let mut pilot = HopPilot::new(hop, Slack::Exact, &trial.player);
            for _ in LAST_OF_WAIT..ticks {
                pilot.input(&later.player, course).and_then(|input| later.step(input));
            }
        }
        later
    }

    /// The chance of a hop, unless even its exact try fails.
    fn hop(
        &self,
        trial: &Trial<'a>,
        (hop, start): (Hop, Start),
        to_beat: Chance,
    ) -> Option<Chance> {
        let exact_from =
            |trial: Trial<'a>| Some((trial, self.fly(&mut { trial }, hop, Slack::Exact.into())?));
        let (mut trial, mut exact) = exact_from(*trial)?;
        if start == Start::AtRest
            && hop.from.kind == StopKind::Floor
            && hop.takeoff == Takeoff::RunningJump
        {
            (trial, exact) = self
                .with_run_up(&trial, hop, &exact)
                .and_then(exact_from)
                .unwrap_or((trial, exact));
        }
        let arrives = |hands| self.fly(&mut { trial }, hop, hands).is_some();
        Some(practice::chance((&exact, start), (self.player, to_beat), arrives))
    }

    /// A trial that starts further back and sooner, and so takes off at the same phase.
    fn with_run_up(&self, trial: &Trial<'a>, hop: Hop, exact: &Hands) -> Option<Trial<'a>> {
        let feet = trial.player.body().feet();
        let start = self.run_up(feet, (hop.aim.x - feet.x).signum());
        let phase = Phase { tick: trial.player.phase(), round: self.context.course.round_at(feet) };
        let mut from_back = self.waiting(start, phase);
        let mut pilot = HopPilot::new(hop, Slack::Exact, &from_back.player);
        // It may well fail at this phase. Only the moment of its take-off is wanted.
        let _ = follow_hop(self.context, &mut from_back, &mut pilot, |_, _| {});
        let longer = pilot.hands.tick_of(Press::Jump)? - exact.tick_of(Press::Jump)?;
        Some(self.waiting(start, phase.after(-longer)))
    }
}
