//! Running, which is also how the player steers in the air and in water.

use keyhollow_world::Movement;

use super::Bound;
use crate::player::Player;
use crate::units::{HALF_PIXEL, TILE, approach, speed_to_units};

/// The usual full speed is reached, or lost, in a tenth of a second.
const ACCELERATION: i32 = HALF_PIXEL;

// The rule

/// The speed of a run, which is a setting of each world.
///
/// The player moves by whole half pixels. What the speed has over that is saved up from tick to
/// tick, until it makes one more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RunState {
    speed: i16,
    saved: i16,
}

impl RunState {
    pub(crate) const fn new(movement: Movement) -> Self {
        Self { speed: speed_to_units(movement.run_speed()) as i16, saved: 0 }
    }

    /// The top speed in the coming tick.
    #[inline]
    const fn top_speed(self) -> i32 {
        (self.speed + self.saved) as i32 & -HALF_PIXEL
    }

    /// The top speed in a tick for which nothing is saved up.
    #[inline]
    pub(crate) const fn least_top_speed(self) -> i32 {
        self.speed as i32 & -HALF_PIXEL
    }
}

/// Brings the sideways speed nearer to what `steer` asks for: -1, 0 or 1.
#[inline]
pub(crate) fn accelerate(player: &mut Player, steer: i32) {
    let run = &mut player.run;
    player.vx = approach(player.vx, steer * run.top_speed(), ACCELERATION);
    run.saved = if steer == 0 { 0 } else { (run.speed + run.saved) % HALF_PIXEL as i16 };
}

// The bound

pub(super) const fn bound(movement: Movement) -> Bound {
    let most_saved = RunState { saved: HALF_PIXEL as i16 - 1, ..RunState::new(movement) };
    Bound { sideways_speed: most_saved.top_speed(), ..Bound::NOTHING }
}

// The manoeuvres

/// The whole columns that a player at full speed covers in some ticks.
#[inline]
pub const fn columns_in(ticks: i32, movement: Movement) -> i32 {
    ticks * speed_to_units(movement.run_speed()) / TILE
}

/// The whole ticks that a player at full speed takes to cover some columns.
#[inline]
pub const fn ticks_for(columns: u32, movement: Movement) -> u32 {
    (columns as u64 * TILE as u64 / speed_to_units(movement.run_speed()) as u64) as u32
}

/// Steers towards `x` for as long as letting go afterwards would not overshoot it.
#[inline]
pub(crate) fn steer_towards(player: &Player, x: i32) -> i8 {
    let side = (x - player.body.x).signum();
    let next_speed = approach(player.vx * side, player.run.top_speed(), ACCELERATION);
    let ticks_to_stop = next_speed / ACCELERATION;
    let braking_distance = ticks_to_stop.max(0) * (ticks_to_stop + 1) / 2 * ACCELERATION;
    if braking_distance <= (x - player.body.x).abs() { side as i8 } else { 0 }
}
