//! Knock-back: a hit throws the player sideways, and takes away the steering for a moment.

use keyhollow_world::Movement;

use super::Bound;
use crate::player::{Hold, Player};
use crate::units::HALF_PIXEL;

/// About 20 tiles a second. It wears off as the speed of a run does.
const SPEED: i32 = 11 * HALF_PIXEL;
/// It is at most this much faster than a run. All in all it then covers less ground than running.
const MOST_OVER_RUN: i32 = 5 * HALF_PIXEL;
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

/// Throws the player to the right, or left if `side` is negative, unless the last throw still lasts.
pub(crate) fn start(player: &mut Player, side: i32) {
    if player.knock_back.is_stunned() {
        return;
    }
    let speed = SPEED.min(player.run.least_top_speed() + MOST_OVER_RUN);
    player.vx = if side < 0 { -speed } else { speed };
    player.knock_back.stun_ticks = STUN_TICKS;
    player.dash.cancel();
    if player.hold == Hold::Ladder {
        player.vy = 0;
    }
    player.hold = Hold::Nothing;
}

// The bound

/// The most that a player who is knocked gets ahead of one who runs, before falling behind.
pub(super) const GAIN: i32 = (4 + 3 + 2 + 1) * HALF_PIXEL;

/// It adds no height, so no enemy helps the player over a gate.
pub(super) const fn bound(movement: Movement) -> Bound {
    let limit = super::run::RunState::new(movement).least_top_speed() + MOST_OVER_RUN;
    Bound { sideways_speed: if limit < SPEED { limit } else { SPEED }, ..Bound::NOTHING }
}
