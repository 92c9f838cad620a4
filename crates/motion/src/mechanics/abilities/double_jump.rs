//! The double jump: one more jump in the air, which a floor or water gives back.

use keyhollow_world::Movement;

use crate::collision::StepContext;
use crate::manoeuvre::{Flight, Hands, ManoeuvreQuery, ManoeuvreShape, Press};
use crate::mechanics::Bound;
use crate::mechanics::jump::{self, Gravity, Launch};
use crate::player::Player;
use crate::units::floor_of;

/// Its one figure, the height, is a setting of each world.
pub(crate) fn launch(movement: Movement) -> Launch {
    Launch::rising(movement.air_jump(), Gravity::of(movement))
}

// The rule

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DoubleJumpState {
    is_unspent: bool,
}

impl DoubleJumpState {
    pub(crate) const READY: Self = Self { is_unspent: true };

    #[inline]
    pub(crate) const fn is_unspent(self) -> bool {
        self.is_unspent
    }

    #[inline]
    pub(crate) fn refill(&mut self) {
        self.is_unspent = true;
    }
}

/// Jumps in the air, if the player wants to and has not yet. Returns how far down to move in this
/// tick.
#[inline]
pub(crate) fn try_start(player: &mut Player, context: &mut StepContext<'_>) -> Option<i32> {
    if !player.jump.is_wanted() || !player.double_jump.is_unspent {
        return None;
    }
    player.double_jump.is_unspent = false;
    context.events.air_jumped = true;
    context.events.used |= context.course.ability_keys.double_jump;
    Some(context.course.double_jump.apply(player))
}

// The bound

/// It replaces the vertical speed and does not add to it, so it gains most at the top of a jump.
pub(in crate::mechanics) const fn bound(movement: Movement) -> Bound {
    Bound { rise: movement.air_jump(), ..Bound::NOTHING }
}

// The manoeuvres

/// When the second jump comes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SecondJump {
    /// At the top of the first.
    ForHeight,
    /// Back near the height of the take-off.
    ForDistance,
}

/// It is of use wherever the player jumps.
pub const fn is_used_in(shape: ManoeuvreShape) -> bool {
    use ManoeuvreShape::*;
    match shape {
        StraightUp | JumpAcross | RoundAndUp => true,
        StraightDown | WalkAcross | RoundAndDown => false,
    }
}

/// It is tried for a floor that one jump does not reach and, in a thorough search, for a wide gap.
#[inline]
pub fn suits(query: &ManoeuvreQuery) -> bool {
    !query.abilities.double_jump || query.is_above_one_jump || query.is_thorough
}

/// About how many ticks it adds to a flight: its own rise, and the fall back.
pub const fn extra_air_ticks(movement: Movement) -> i32 {
    2 * jump::ticks_to_cover(bound(movement).rise, movement)
}

/// Presses jump a second time.
#[derive(Clone, Copy)]
pub(crate) struct DoubleJumpPilot {
    /// `None` once it is done, or if none is planned.
    pending: Option<SecondJump>,
}

impl DoubleJumpPilot {
    #[inline]
    pub(crate) fn new(is_planned: bool, when: SecondJump) -> Self {
        Self { pending: is_planned.then_some(when) }
    }

    #[inline]
    pub(crate) const fn is_pending(self) -> bool {
        self.pending.is_some()
    }

    /// When the moment has come, lets go of jump for one tick and presses it again in the next.
    #[inline]
    pub(crate) fn press_in_flight(
        &mut self,
        flight: &Flight<'_>,
        hands: &mut Hands,
        holds_jump: &mut bool,
    ) {
        let player = flight.player;
        let is_called_for = match self.pending {
            None => return,
            Some(SecondJump::ForHeight) => jump::is_near_top(player, flight.course),
            Some(SecondJump::ForDistance) => {
                player.vy > 0 && player.body.y >= floor_of(flight.from_row - 1)
            }
        };
        if hands.is_due(Press::SecondJump, flight.is_in_air && is_called_for, hands.slack.delay()) {
            *holds_jump = !*holds_jump;
            if *holds_jump {
                self.pending = None;
            }
        }
    }
}
