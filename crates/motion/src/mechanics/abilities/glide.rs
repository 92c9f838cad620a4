//! The glide: while its button is held the player falls slowly, and rises in an updraft.

use crate::collision::StepContext;
use crate::input::Input;
use crate::mechanics::devices::updraft;
use crate::mechanics::{Bound, jump};
use crate::player::{Hold, Player};

/// 3 tiles a second.
pub(crate) const FALL_SPEED: i32 = 51;
/// How much a faster fall is slowed in a tick.
const BRAKING: i32 = 60;

// The rule

/// Sets a glider's vertical speed, and returns how far down to move in this tick. `before` is what
/// the player held in the last.
#[inline]
pub(crate) fn fall_or_rise(
    player: &mut Player,
    before: Hold,
    input: Input,
    context: &mut StepContext<'_>,
) -> i32 {
    if !updraft::try_lift(player, context) {
        let braked = (player.vy - BRAKING).max(FALL_SPEED);
        player.vy = jump::apply_gravity(player, input, context.course).min(braked);
        // The canopy opens at the top of a jump, and stays open over the top of an updraft.
        if player.grounded || player.vy < 0 && before != Hold::Canopy {
            return player.vy;
        }
    }
    player.hold = Hold::Canopy;
    context.events.opened_canopy = before != Hold::Canopy;
    context.events.used |= context.course.ability_keys.glide;
    player.vy
}

// The bound

/// It adds time in the air, which [`FlightBound`](crate::mechanics::flight::FlightBound) counts.
/// Its height is in the footholds of the updraft.
pub(in crate::mechanics) const BOUND: Bound = Bound::NOTHING;

// The manoeuvres

/// The ticks that a glide takes to sink one row.
pub const TICKS_PER_ROW: i32 = crate::units::TILE / FALL_SPEED;
