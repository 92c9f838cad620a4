//! Turns a chain of edges into inputs.
//!
//! An edge is proved from rest to rest. The recorder first tries to take it in stride, and keeps
//! that only if the movement shows that it arrives and can still stop where the next edge begins.

use keyhollow_motion::manoeuvre::{HopPilot, Manoeuvre, ManoeuvrePilot, Pilot, Slack, Takeoff};
use keyhollow_motion::{Body, Input, Player, TICKS_PER_SECOND, TILE};
use keyhollow_world::{KeySet, Pos};

use super::quickest_ways::running_ticks;
use crate::context::ProofContext;
use crate::surely::chain::{Chain, follow_hop};
use crate::surely::floor_runs::FloorRun;
use crate::surely::trial::{Trial, tick_limit};

/// How many columns early a jump in stride may take off, and how many further on it may land.
const STRIDE_COLUMNS: i32 = 3;
/// How near to its mark a run-up has to come.
const RUN_UP_TOLERANCE: i32 = TILE / 4;

/// One who waits for a way through devices to clear looks again at every so many ticks.
const LOOK_TICKS: u32 = 10;
/// More ticks than any timer takes to run out, and any clock then to come round.
const LONGEST_WAIT: u32 = 60 * TICKS_PER_SECOND;

/// A player, and the inputs that have been given since the recorder was made.
#[derive(Clone)]
pub(super) struct InputRecorder<'a> {
    context: &'a ProofContext<'a>,
    trial: Trial<'a>,
    keys: KeySet,
    held: Input,
    pub inputs: Vec<Input>,
}

impl<'a> InputRecorder<'a> {
    /// Puts a player on a tile with `keys` in hand, and waits for the landing.
    pub(super) fn new(context: &'a ProofContext<'a>, at: Pos, keys: KeySet) -> Option<Self> {
        let mut trial = Trial::new(context, Player::standing(at, &context.course));
        (trial.may_win, trial.knows_time) = (true, true);
        let mut recorder =
            Self { context, trial, keys, held: Input::default(), inputs: Vec::new() };
        while !recorder.trial.player.is_grounded() {
            recorder.press(Input::default())?;
        }
        Some(recorder)
    }

    /// Walks along the run to the middle of a tile, and comes to rest there.
    pub(super) fn settle(&mut self, at: Pos) -> Option<()> {
        let x = Body::middle_of(at.x);
        self.walk(at, |player| (!player.is_settled_at(x)).then(|| player.steer_towards(x)))
    }

    /// Settles on a tile, and waits there until every device is at phase zero.
    pub(super) fn end_leg(&mut self, at: Pos) -> Option<()> {
        self.settle(at)?;
        for _ in 0..LONGEST_WAIT {
            if self.trial.player.is_at_phase_zero() {
                return Some(());
            }
            self.press(Input::default())?;
        }
        None
    }

    /// Follows a chain that ends on `target`: in stride if that arrives, or else as soon as it does.
    /// At the latest that is from rest at the phase that the proof flew it at.
    pub(super) fn follow_chain(&mut self, chain: &Chain, target: &FloorRun) -> Option<()> {
        let mut in_stride = self.fork();
        let first = Manoeuvre::walk(chain.from, chain.hops.first()?.aim);
        if in_stride.run_up(first, 0).is_some() && in_stride.follow_hops(chain, target).is_some() {
            self.go_on_as(in_stride);
            return Some(());
        }
        self.settle(chain.from)?;
        for waited in 0..LONGEST_WAIT {
            let player = &self.trial.player;
            if chain.phase.has_come(player) && player.is_at_phase(player.phase()) {
                return self.follow_hops(chain, target);
            }
            let mut early = self.fork();
            if waited % LOOK_TICKS == 0 && early.follow_hops(chain, target).is_some() {
                self.go_on_as(early);
                return Some(());
            }
            self.press(Input::default())?;
        }
        None
    }

    fn follow_hops(&mut self, chain: &Chain, target: &FloorRun) -> Option<()> {
        let every_key = self.trial.keys;
        self.trial.keys = every_key & (self.keys | self.context.abilities);
        self.trial.may_win = target.kind.wins;
        for &hop in &chain.hops {
            let pilot = &mut HopPilot::new(hop, Slack::Exact, &self.trial.player);
            follow_hop(self.context, &mut self.trial, pilot, |input, _| {
                self.held = input;
                self.inputs.push(input);
            })?;
        }
        self.trial.keys = every_key;
        self.check_keys()
    }

    /// Keeps what a [fork](Self::fork) has tried out.
    fn go_on_as(&mut self, fork: Self) {
        (self.trial, self.held) = (fork.trial, fork.held);
        self.inputs.extend(fork.inputs);
    }

    /// Does a manoeuvre that ends on `target`, on which the next one begins at `next`.
    pub(super) fn fly(&mut self, plan: Manoeuvre, target: &FloorRun, next: Pos) -> Option<()> {
        let onward = (next.x - plan.to.x).clamp(-STRIDE_COLUMNS, STRIDE_COLUMNS);
        // How many columns nearer to `next` than planned the landing is tried.
        let mut landing_offsets = vec![onward, onward.signum(), 0];
        landing_offsets.dedup();
        // The long part of the run-up is the same for every try.
        let longest_lead = if plan.takeoff == Takeoff::Jump { STRIDE_COLUMNS } else { 0 };
        let (mut approach, mut in_stride) = (self.fork(), Vec::new());
        for lead in (0..=longest_lead).rev() {
            let before = approach.inputs.len();
            if approach.run_up(plan, lead).is_none() {
                break;
            }
            if lead < longest_lead && approach.inputs.len() == before {
                continue;
            }
            in_stride.extend(landing_offsets.iter().filter_map(|&offset| {
                let plan = Manoeuvre { to: plan.to.offset(offset, 0), ..plan };
                let (mut recorder, pilot) =
                    (approach.clone(), ManoeuvrePilot::new(plan, Slack::Exact));
                recorder.follow(pilot, plan.from.distance(plan.to), (target, false))?;
                Some(recorder)
            }));
        }
        in_stride.sort_by_key(|recorder| {
            let (x, movement) = (recorder.trial.player.body().x, self.context.world.movement);
            let left = running_ticks(x, Body::middle_of(next.x), movement);
            recorder.inputs.len() + (left / TILE as u32) as usize
        });
        if let Some(best) =
            in_stride.into_iter().find(|recorder| recorder.fork().settle(next).is_some())
        {
            self.go_on_as(best);
            return Some(());
        }
        self.as_proved(plan.from, ManoeuvrePilot::new(plan, Slack::Exact), plan.length(), target)
    }

    /// Follows a pilot from rest on a tile, just as the proof did.
    pub(super) fn as_proved(
        &mut self,
        from: Pos,
        pilot: impl Pilot,
        length: i32,
        target: &FloorRun,
    ) -> Option<()> {
        self.settle(from)?;
        // The way may have been proved with a bump into a door that more keys would open.
        let abilities = self.context.abilities;
        let every_key = self.trial.keys;
        self.trial.keys = every_key & (self.keys | abilities);
        self.follow(pilot, length, (target, true))?;
        self.trial.keys = every_key;
        Some(())
    }

    /// The same player with no inputs yet, for trying something out.
    fn fork(&self) -> Self {
        Self { inputs: Vec::new(), ..*self }
    }

    /// Runs to within `lead` columns of a manoeuvre's first tile, and lets go of the buttons.
    fn run_up(&mut self, plan: Manoeuvre, lead: i32) -> Option<()> {
        if self.held.jump || self.held.dash || self.held.grapple {
            let mut input = Input::default();
            input.steer = self.held.steer;
            self.press(input)?;
        }
        let x = Body::middle_of(plan.from.x);
        self.walk(plan.from, |player| {
            let left = x - player.body().x;
            let is_onward = left.signum() == (plan.to.x - plan.from.x).signum();
            let steer = if is_onward { left.signum() as i8 } else { player.steer_towards(x) };
            (left.abs() > lead * TILE + RUN_UP_TOLERANCE).then_some(steer)
        })
    }

    /// Steers along the row of `towards` until `steer` gives no more.
    fn walk(&mut self, towards: Pos, steer: impl Fn(&Player) -> Option<i8>) -> Option<()> {
        for _ in 0..tick_limit(self.trial.player.body().feet().distance(towards)) {
            let player = &self.trial.player;
            if !player.is_grounded() || player.body().feet().y != towards.y {
                break;
            }
            let mut input = Input::default();
            let Some(steer) = steer(player) else { return Some(()) };
            input.steer = steer;
            self.press(input)?;
        }
        None
    }

    fn press(&mut self, input: Input) -> Option<()> {
        self.trial.step(input)?;
        self.held = input;
        self.inputs.push(input);
        self.check_keys()
    }

    fn follow(&mut self, pilot: impl Pilot, length: i32, end: (&FloorRun, bool)) -> Option<()> {
        let (held, inputs) = (&mut self.held, &mut self.inputs);
        self.trial.follow(pilot, end, length, |input, _| {
            *held = input;
            inputs.push(input);
        })?;
        self.check_keys()
    }

    /// Fails if the inputs so far have needed a key that the player does not hold.
    fn check_keys(&self) -> Option<()> {
        self.keys.covers(self.trial.needs & self.context.keys).then_some(())
    }
}
