//! Running, which is also how the player steers in the air and in water.

use super::Bound;
use crate::player::Player;
use crate::units::{HALF_PIXEL, TILE, approach};

/// 11.25 tiles a second.
pub(crate) const SPEED: i32 = 6 * HALF_PIXEL;
/// Full speed is reached, or lost, in a tenth of a second.
const ACCELERATION: i32 = HALF_PIXEL;

// The rule

/// Brings the sideways speed nearer to what `steer` asks for: -1, 0 or 1.
#[inline]
pub(crate) fn accelerate(player: &mut Player, steer: i32) {
    player.vx = approach(player.vx, steer * SPEED, ACCELERATION);
}

// The bound

pub(super) const BOUND: Bound = Bound { sideways_speed: SPEED, ..Bound::NOTHING };

// The manoeuvres

/// The whole columns that a player at full speed covers in some ticks.
#[inline]
pub const fn columns_in(ticks: i32) -> i32 {
    ticks * SPEED / TILE
}

/// The whole ticks that a player at full speed takes to cover some columns.
#[inline]
pub const fn ticks_for(columns: u32) -> u32 {
    columns.saturating_mul((TILE / HALF_PIXEL) as u32) / (SPEED / HALF_PIXEL) as u32
}

/// Steers towards `x` for as long as letting go afterwards would not overshoot it.
#[inline]
pub(crate) fn steer_towards(player: &Player, x: i32) -> i8 {
    let side = (x - player.body.x).signum();
    let ticks_to_stop = approach(player.vx * side, SPEED, ACCELERATION) / ACCELERATION;
    let braking_distance = ticks_to_stop.max(0) * (ticks_to_stop + 1) / 2 * ACCELERATION;
    if braking_distance <= (x - player.body.x).abs() { side as i8 } else { 0 }
}
