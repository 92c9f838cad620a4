//! The pilot, who flies a manoeuvre by watching the player and pressing buttons.

use keyhollow_world::PerAbility;

use super::hands::{Hands, Press};
use super::slack::SLACK_TICKS;
use super::{Manoeuvre, Takeoff, Turn};
use crate::body::Body;
use crate::course::Course;
use crate::input::Input;
use crate::mechanics::abilities::dash::DashPilot;
use crate::mechanics::abilities::double_jump::DoubleJumpPilot;
use crate::mechanics::abilities::shrink::ShrinkPilot;
use crate::mechanics::{platform, swim};
use crate::player::Player;
use crate::units::{TILE, floor_of};

/// On the way up, [`Turn::BesideRock`] is called for this many rows under the top row.
const RISING_BESIDE_ROWS: i32 = 2;
/// On the way down, it is called for this many rows over the landing.
const FALLING_BESIDE_ROWS: i32 = 4;
/// On the way down, [`Turn::PastRock`] is called for this many rows over the landing.
const FALLING_PAST_ROWS: i32 = 3;

/// Something that chooses each tick's input.
pub trait Pilot {
    /// The next input, or none if the attempt has failed.
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input>;
    /// Whether all is done but coming to rest.
    fn may_land(&self) -> bool;
}

impl<P: Pilot> Pilot for &mut P {
    #[inline(always)]
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input> {
        P::input(self, player, course)
    }

    #[inline]
    fn may_land(&self) -> bool {
        P::may_land(self)
    }
}

/// What an ability's pilot sees in one tick after the take-off.
pub(crate) struct Flight<'a> {
    pub player: &'a Player,
    pub course: &'a Course,
    /// The row that the player took off from.
    pub from_row: i32,
    /// 1 if the flight goes to the right, -1 if to the left.
    pub side: i32,
    /// Whether the player is neither on a floor nor in water.
    pub is_in_air: bool,
}

/// Flies one manoeuvre. It steers and jumps, and leaves the other buttons to each ability's pilot.
pub struct ManoeuvrePilot {
    plan: Manoeuvre,
    pub hands: Hands,
    has_taken_off: bool,
    has_reached_top_row: bool,
    holds_jump: bool,
    shrink: ShrinkPilot,
    double_jump: DoubleJumpPilot,
    dash: DashPilot,
}

impl ManoeuvrePilot {
    #[inline]
    pub fn new(plan: Manoeuvre, hands: impl Into<Hands>) -> Self {
        // The other three are flown only in hops.
        let PerAbility { shrink, double_jump, dash, wall_jump: _, glide: _, grapple: _ } =
            plan.abilities;
        Self {
            plan,
            hands: hands.into(),
            has_taken_off: false,
            has_reached_top_row: false,
            holds_jump: false,
            shrink: ShrinkPilot::new(shrink),
            double_jump: DoubleJumpPilot::new(double_jump, plan.second_jump),
            dash: DashPilot::new(dash),
        }
    }

    #[inline]
    fn steer(&mut self, player: &Player) -> i8 {
        let (column, error) = if self.has_turned(player) {
            (self.plan.to.x, self.hands.landing_error(player))
        } else {
            (self.plan.via_column, self.hands.slack.aim_error())
        };
        player.steer_towards(Body::middle_of(column) + self.plan.side() * error)
    }

    #[inline]
    fn has_turned(&mut self, player: &Player) -> bool {
        let (plan, y, delay) = (&self.plan, player.body.y, self.hands.slack.delay());
        let rises = plan.top_row < plan.from.y;
        let has_fallen_to = |rows| self.has_taken_off && y >= floor_of(plan.to.y - rows);
        let is_called_for = match (plan.turn, plan.takeoff) {
            (Turn::AtOnce, Takeoff::Walk | Takeoff::RunningJump) => {
                return self.hands.is_due(Press::Turn, true, 0);
            }
            // This turn is meant to come with the take-off, so it cannot be called for ahead.
            (Turn::AtOnce, Takeoff::Jump | Takeoff::Drop) => {
                return self.hands.is_due(Press::Turn, true, delay - SLACK_TICKS);
            }
            (Turn::BesideRock, _) if rises => y <= floor_of(plan.top_row + RISING_BESIDE_ROWS),
            (Turn::PastRock, _) if rises => y <= floor_of(plan.top_row) + TILE / 2,
            (Turn::BesideRock, _) => has_fallen_to(FALLING_BESIDE_ROWS),
            (Turn::PastRock, _) => has_fallen_to(FALLING_PAST_ROWS),
        };
        self.hands.is_due(Press::Turn, is_called_for, delay)
    }

    #[inline]
    fn take_off(&mut self, player: &Player, input: &mut Input) {
        match self.plan.takeoff {
            Takeoff::Walk if self.dash.is_pending() => self.dash.press(self.plan.side(), input),
            Takeoff::Walk => self.has_taken_off = !player.grounded,
            Takeoff::Drop => {
                self.has_taken_off = platform::press_drop(player, self.plan.from.x, input);
            }
            Takeoff::Jump | Takeoff::RunningJump => {
                let is_called_for = self.plan.takeoff == Takeoff::Jump || self.is_at_edge(player);
                if !self.hands.is_due(Press::Jump, is_called_for, 0) {
                    return;
                }
                // With down held, jump would drop through a platform.
                (input.down, input.jump) = (false, true);
                (self.holds_jump, self.has_taken_off) = (true, true);
            }
        }
    }

    /// Whether the next tick takes the player's middle past the edge of the first tile.
    #[inline]
    fn is_at_edge(&self, player: &Player) -> bool {
        let from_middle = player.body.x + player.vx - Body::middle_of(self.plan.from.x);
        from_middle * self.plan.side() >= TILE / 2 + self.hands.slack.takeoff_error()
    }

    #[inline(always)]
    fn fly(&mut self, player: &Player, course: &Course, is_swimming: bool, input: &mut Input) {
        let (plan, body, delay) = (&self.plan, player.body, self.hands.slack.delay());
        let is_over_landing =
            self.has_reached_top_row && body.feet().x == plan.to.x && body.y <= floor_of(plan.to.y);
        if self.hands.is_due(Press::Release, is_over_landing, delay) {
            return;
        }
        if is_swimming && matches!(plan.takeoff, Takeoff::Jump | Takeoff::RunningJump) {
            self.holds_jump = swim::should_stroke(player, plan.top_row);
        }
        // A dash ends a rise, so the second jump comes first.
        let is_in_air = !is_swimming && !player.grounded;
        let flight = Flight { player, course, from_row: plan.from.y, side: plan.side(), is_in_air };
        if self.double_jump.is_pending() {
            self.double_jump.press_in_flight(&flight, &mut self.hands, &mut self.holds_jump);
        } else {
            self.dash.press_in_flight(&flight, &mut self.hands, input);
        }
        input.jump = self.holds_jump;
    }
}

impl Pilot for ManoeuvrePilot {
    #[inline(always)]
    fn input(&mut self, player: &Player, course: &Course) -> Option<Input> {
        self.hands.advance(player);
        let y = player.body.y;
        self.has_reached_top_row |= y <= floor_of(self.plan.top_row);
        let mut input = Input { steer: self.steer(player), ..Input::default() };
        self.shrink.press(&mut input);
        if !self.has_taken_off {
            self.take_off(player, &mut input);
            return Some(input);
        }
        let is_swimming = player.is_swimming(course);
        let can_rise = is_swimming || player.vy < 0 || self.double_jump.is_pending();
        self.fly(player, course, is_swimming, &mut input);
        // One who is under the landing and cannot rise has missed it.
        (can_rise || y <= floor_of(self.plan.to.y)).then_some(input)
    }

    #[inline]
    fn may_land(&self) -> bool {
        self.has_reached_top_row
    }
}
