//! Knock-back: a hit throws the player sideways, and takes away the steering for a moment.

use super::Bound;
use crate::player::Player;
use crate::units::HALF_PIXEL;

/// About 20 tiles a second. It wears off as the speed of a run does.
const SPEED: i32 = 11 * HALF_PIXEL;
const STUN_TICKS: u8 = 10;

// The rule

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct KnockBackState {
    stun_ticks: u8,
}

impl KnockBackState {
    pub(crate) const NONE: Self = Self { stun_ticks: 0 };

    /// Whether the player can neither steer nor dash.
    #[inline]
    pub(crate) const fn is_stunned(self) -> bool {
        self.stun_ticks > 0
    }

    #[inline]
    pub(crate) fn count_down(&mut self) {
        self.stun_ticks = self.stun_ticks.saturating_sub(1);
    }
}

/// Throws the player to the right, or left if `side` is negative.
pub(crate) fn start(player: &mut Player, side: i32) {
    player.vx = if side < 0 { -SPEED } else { SPEED };
    player.knock_back.stun_ticks = STUN_TICKS;
    player.dash.cancel();
}

// The bound

/// It adds no height, so no enemy helps the player over a gate.
pub(super) const BOUND: Bound = Bound { sideways_speed: SPEED, ..Bound::NOTHING };
