//! Turns a chain of edges into inputs.
//!
//! An edge is proved from rest to rest. The runner first tries to take it in stride, and keeps
//! that only if the movement shows that it arrives and can still stop where the next edge begins.

use keyhollow_motion::{Body, Input, Player, TILE};
use keyhollow_world::{KeySet, Pos};

use super::travel::running_ticks;
use crate::site::Site;
use crate::surely::pilot::{Flier, Manoeuvre, Pilot, Slack, Takeoff};
use crate::surely::runs::Run;
use crate::surely::trial::{Trial, tick_limit};

/// How many columns early a jump in stride may take off, and how many further on it may land.
const STRETCH: i32 = 3;

/// A player, and the inputs that have been given since the runner was made.
#[derive(Clone)]
pub(super) struct Runner<'a> {
    site: &'a Site<'a>,
    trial: Trial<'a>,
    keys: KeySet,
    held: Input,
    pub inputs: Vec<Input>,
}

impl<'a> Runner<'a> {
    /// A runner who is put on a tile with `keys` in hand, and has come down on the floor under it.
    pub(super) fn new(site: &'a Site<'a>, at: Pos, keys: KeySet) -> Option<Self> {
        let mut trial = Trial::new(site, Player::standing(at, &site.course));
        trial.may_win = true;
        let mut runner = Self { site, trial, keys, held: Input::default(), inputs: Vec::new() };
        while !runner.trial.player.is_grounded() {
            runner.press(Input::default())?;
        }
        Some(runner)
    }

    /// Walks along the run to the middle of a tile, and comes to rest there.
    pub(super) fn settle(&mut self, at: Pos) -> Option<()> {
        let x = Body::middle_of(at.x);
        self.walk(at, |player| (!player.is_settled_at(x)).then(|| player.steer_towards(x)))
    }

    /// Does a manoeuvre that ends on `target`, on which the next one begins at `next`.
    pub(super) fn fly(&mut self, plan: Manoeuvre, target: &Run, next: Pos) -> Option<()> {
        let onward = (next.x - plan.to.x).clamp(-STRETCH, STRETCH);
        let mut furthers = vec![onward, onward.signum(), 0];
        furthers.dedup();
        // The long part of the run-up is the same for every try.
        let most = if plan.takeoff == Takeoff::Jump { STRETCH } else { 0 };
        let (mut approach, mut in_stride) = (self.fork(), Vec::new());
        for lead in (0..=most).rev() {
            let before = approach.inputs.len();
            if approach.run_up(plan, lead).is_none() {
                break;
            }
            if lead < most && approach.inputs.len() == before {
                continue;
            }
            in_stride.extend(furthers.iter().filter_map(|&further| {
                let plan = Manoeuvre { to: plan.to.offset(further, 0), ..plan };
                let (mut runner, pilot) = (approach.clone(), Flier::new(plan, Slack::Exact));
                runner.follow(pilot, plan.from.distance(plan.to), (target, false))?;
                Some(runner)
            }));
        }
        in_stride.sort_by_key(|runner| {
            let left = running_ticks(runner.trial.player.body().x, Body::middle_of(next.x));
            runner.inputs.len() + (left / TILE as u32) as usize
        });
        if let Some(best) =
            in_stride.into_iter().find(|runner| runner.fork().settle(next).is_some())
        {
            (self.trial, self.held) = (best.trial, best.held);
            self.inputs.extend(best.inputs);
            return Some(());
        }
        self.as_proved(plan.from, Flier::new(plan, Slack::Exact), plan.length(), target)
    }

    /// Follows a pilot from rest on a tile, just as the proof did.
    pub(super) fn as_proved(
        &mut self,
        from: Pos,
        pilot: impl Pilot,
        length: i32,
        target: &Run,
    ) -> Option<()> {
        self.settle(from)?;
        // It may bump into a door that more keys would open.
        let abilities = self.site.abilities();
        let every_key = self.trial.keys;
        self.trial.keys = every_key & (self.keys | abilities);
        self.follow(pilot, length, (target, true))?;
        self.trial.keys = every_key;
        Some(())
    }

    fn fork(&self) -> Self {
        Self { inputs: Vec::new(), ..*self }
    }

    /// Runs to within `lead` columns of a manoeuvre's first tile, and lets go of the buttons.
    fn run_up(&mut self, plan: Manoeuvre, lead: i32) -> Option<()> {
        if self.held.jump || self.held.dash {
            let mut input = Input::default();
            input.steer = self.held.steer;
            self.press(input)?;
        }
        let x = Body::middle_of(plan.from.x);
        self.walk(plan.from, |player| {
            let left = x - player.body().x;
            let is_onward = left.signum() == (plan.to.x - plan.from.x).signum();
            let steer = if is_onward { left.signum() as i8 } else { player.steer_towards(x) };
            (left.abs() > lead * TILE + TILE / 4).then_some(steer)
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
        self.is_entitled()
    }

    fn follow(&mut self, pilot: impl Pilot, length: i32, end: (&Run, bool)) -> Option<()> {
        let (held, inputs) = (&mut self.held, &mut self.inputs);
        self.trial.follow(pilot, end, length, |input, _| {
            *held = input;
            inputs.push(input);
        })?;
        self.is_entitled()
    }

    fn is_entitled(&self) -> Option<()> {
        self.keys.covers(self.trial.needs & self.site.keys).then_some(())
    }
}
