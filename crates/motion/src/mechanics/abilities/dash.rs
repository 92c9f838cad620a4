//! The dash: a level burst of speed that breaks cracked barriers. A floor or water gives it back.

use keyhollow_world::{KeySet, Movement};

use crate::collision::StepContext;
use crate::course::Course;
use crate::input::Input;
use crate::manoeuvre::{Flight, Hands, ManoeuvreQuery, ManoeuvreShape, Press};
use crate::mechanics::{Bound, jump};
use crate::player::{Hold, Player};
use crate::units::{HALF_PIXEL, hundredths_to_units, tiles_to_hold};

/// 30 tiles a second.
pub(crate) const SPEED: i32 = 16 * HALF_PIXEL;
/// From the end of one dash to the earliest next.
const COOLDOWN_TICKS: u8 = 15;

/// Its length in units, which is a setting of each world.
pub(crate) const fn length(movement: Movement) -> i32 {
    hundredths_to_units(movement.dash_length()) / HALF_PIXEL * HALF_PIXEL
}

// The rule

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DashState {
    is_unspent: bool,
    /// The ticks of the burst that are left, this one included.
    burst_ticks: u8,
    /// The ticks until the next can start.
    cooldown_ticks: u8,
}

impl DashState {
    pub(crate) const READY: Self = Self { is_unspent: true, burst_ticks: 0, cooldown_ticks: 0 };

    #[inline]
    pub(crate) const fn is_unspent(self) -> bool {
        self.is_unspent
    }

    #[inline]
    pub(crate) const fn is_under_way(self) -> bool {
        self.burst_ticks > 0
    }

    #[inline]
    pub(crate) const fn is_timer_running(self) -> bool {
        self.burst_ticks > 0 || self.cooldown_ticks > 0
    }

    #[inline]
    pub(crate) fn count_down(&mut self) {
        self.burst_ticks = self.burst_ticks.saturating_sub(1);
        self.cooldown_ticks = self.cooldown_ticks.saturating_sub(1);
    }

    #[inline]
    pub(crate) fn refill(&mut self) {
        self.is_unspent = true;
    }

    /// Lets the next dash follow at once on this one.
    pub(crate) fn end_cooldown(&mut self) {
        self.cooldown_ticks = 0;
    }

    /// Ends a dash and its cooldown.
    pub(crate) fn cancel(&mut self) {
        (self.burst_ticks, self.cooldown_ticks) = (0, 0);
    }
}

/// Starts a dash, if the button has just been pressed and the player is ready for one.
#[inline]
pub(crate) fn try_start(player: &mut Player, input: Input, context: &mut StepContext<'_>) {
    let is_pressed = input.dash && !player.last_input.dash;
    if is_pressed && player.dash == DashState::READY && !player.knock_back.is_stunned() {
        let burst_ticks = ((length(context.course.movement) + SPEED - 1) / SPEED) as u8;
        let cooldown_ticks = burst_ticks + COOLDOWN_TICKS;
        player.dash = DashState { is_unspent: false, burst_ticks, cooldown_ticks };
        // One who clings dashes away from the wall.
        if let Hold::Ivy { side, .. } = std::mem::take(&mut player.hold) {
            player.facing = (-side).into();
        }
        context.events.dashed = true;
        context.events.used |= context.course.ability_keys.dash;
    }
}

/// Moves a dashing player for one tick, in place of running and gravity.
#[inline]
pub(crate) fn advance(player: &mut Player, context: &mut StepContext<'_>) {
    context.breaks_barriers = true;
    // The player comes out of the dash at a run.
    (player.vx, player.vy) = (player.facing * player.run.least_top_speed(), 0);
    let last_step = (length(context.course.movement) - 1) % SPEED + 1;
    let step = if player.dash.burst_ticks == 1 { last_step } else { SPEED };
    context.move_sideways(&mut player.body, player.facing * step);
    let mut probe = player.body;
    player.grounded = !context.move_down(&mut probe, 1);
}

/// Whether a door that takes `needs` is a cracked barrier, which must be dashed into.
#[inline]
pub fn is_barrier(needs: KeySet, course: &Course) -> bool {
    needs.meets(course.ability_keys.dash)
}

// The bound

/// It is level, and ends whatever rise the player had.
pub(in crate::mechanics) const BOUND: Bound = Bound { sideways_speed: SPEED, ..Bound::NOTHING };

// The manoeuvres

/// The columns that a dash covers, rounded up.
#[inline]
pub const fn columns(movement: Movement) -> i32 {
    tiles_to_hold(length(movement))
}

/// It is of use only for going across.
pub const fn is_used_in(shape: ManoeuvreShape) -> bool {
    use ManoeuvreShape::*;
    match shape {
        WalkAcross | JumpAcross => true,
        StraightUp | StraightDown | RoundAndUp | RoundAndDown => false,
    }
}

/// It is tried for a barrier and, in a thorough search, for a wide gap.
#[inline]
pub fn suits(query: &ManoeuvreQuery) -> bool {
    !query.abilities.dash || may_break_barrier(query) || query.is_thorough
}

/// Whether the manoeuvre could be the plain one that breaks a barrier at the end of a floor.
#[inline]
pub(super) fn may_break_barrier(query: &ManoeuvreQuery) -> bool {
    query.abilities.dash && !query.abilities.double_jump && query.starts_by_barrier
}

/// Whether a path is worth flying with a dash, or without one. A barrier on it
/// takes a dash. Otherwise only a thorough search tries one, and only where it `is_long`:
/// as long as the dash.
#[inline]
pub fn suits_path(dashes: bool, has_barrier: bool, is_long: bool, is_thorough: bool) -> bool {
    if dashes { has_barrier || is_thorough && is_long } else { !has_barrier }
}

/// Presses dash once: at the start of a walk, or else at the top of the last jump.
#[derive(Clone, Copy)]
pub(crate) struct DashPilot {
    is_pending: bool,
}

impl DashPilot {
    #[inline]
    pub(crate) fn new(is_planned: bool) -> Self {
        Self { is_pending: is_planned }
    }

    #[inline]
    pub(crate) const fn is_pending(self) -> bool {
        self.is_pending
    }

    /// Dashes to the right, or left if `side` is negative.
    #[inline]
    pub(crate) fn press(&mut self, side: i32, input: &mut Input) {
        (input.dash, input.steer, self.is_pending) = (true, side as i8, false);
    }

    #[inline]
    pub(crate) fn press_in_flight(
        &mut self,
        flight: &Flight<'_>,
        hands: &mut Hands,
        input: &mut Input,
    ) {
        let is_called_for = flight.is_in_air && jump::is_near_top(flight.player, flight.course);
        if self.is_pending && hands.is_due(Press::Dash, is_called_for, hands.slack.delay()) {
            self.press(flight.side, input);
        }
    }
}
