//! The bound on a whole flight: how long a player can stay in the air, and so how far sideways.
//!
//! Time is given as the distance that a run covers in it, in units, since that is what it is for.

use keyhollow_world::{Movement, PerAbility};

use super::abilities::{dash, glide};
use super::jump::{self, Gravity};
use super::{Mechanic, corner_slip, knock_back};
use crate::body::HALF_WIDTH;
use crate::units::{HALF_PIXEL, PIXEL, TILE, speed_to_units};

/// A launch moves the player up to this much less in its first tick than its speed says.
const LAUNCH_SHORTFALL: i32 = 2 * PIXEL;

/// The most that a player with some abilities gets out of the time between two footholds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FlightBound {
    /// The speed of a run, in units a tick.
    speed: i32,
    /// For each number of ticks from the top of a flight, the least that the player has sunk. It
    /// ends once the speed is steady.
    falls: Vec<i32>,
    steady_fall: i32,
    /// For each number of ticks of rising, the least height that they gain.
    rises: Vec<i32>,
    /// How far past a foothold's tile the player can be when a jump starts: by standing on its
    /// edge, in coyote time, and by a knock. The landing's edge is counted here too.
    pub lead: i32,
    /// How far the player can have sunk under the foothold by then.
    pub lead_depth: i32,
    /// The length of the dash, or 0 without one.
    pub dash: i32,
    /// What slipping round one corner adds.
    pub slip: i32,
    /// What a mover or a current adds in the tick in which it is left.
    pub carried: i32,
}

impl FlightBound {
    /// For a player with these abilities.
    pub fn new(movement: Movement, abilities: PerAbility<bool>) -> Self {
        // The other four add no time in the air but by their height or their footholds.
        let PerAbility { dash, glide, shrink: _, double_jump: _, wall_jump: _, grapple: _ } =
            abilities;
        let (gravity, speed) = (Gravity::of(movement), speed_to_units(movement.run_speed()));
        let steady_fall = if glide { glide::FALL_SPEED } else { jump::FALL_SPEED };
        let falling = std::iter::successors(Some(0), |&vy| Some(gravity.after(vy, true)));
        let rising = std::iter::successors(Some(1), |&speed| Some(gravity.least_before(speed)));
        let coyote_speed = if dash { dash::SPEED } else { speed };
        let coyote_ticks = i32::from(gravity.coyote_ticks());
        let devices = Mechanic::all().filter(|it| matches!(it, Mechanic::Device(_)));
        Self {
            speed,
            falls: sums(falling.take_while(|&vy| vy < steady_fall)),
            steady_fall,
            rises: sums(rising.take_while(|&speed| speed < TILE)),
            lead: 2 * HALF_WIDTH
                + (coyote_ticks - 1) * coyote_speed
                + knock_back::GAIN
                + HALF_PIXEL,
            lead_depth: jump::COYOTE_DEPTH,
            dash: if dash { dash::length(movement) } else { 0 },
            slip: corner_slip::BOUND.sideways_shift,
            carried: devices.map(|it| it.bound(movement).sideways_shift).sum(),
        }
    }

    /// The longest that a rise lasts if it gains no more than `height`.
    #[inline]
    pub fn rising_time(&self, height: i32) -> i32 {
        let ticks = self.rises.partition_point(|&least| least <= height + LAUNCH_SHORTFALL);
        (ticks as i32 - 1).max(0) * self.speed
    }

    /// The least that the player has sunk, at some time after the top of a flight.
    ///
    /// A tick moves the player sideways first, so the fall is taken to be one tick behind.
    #[inline]
    pub fn sunk_after(&self, time: i32) -> i32 {
        let time = (time - self.speed).max(0);
        let ticks = ((time / self.speed) as usize).min(self.falls.len() - 1);
        self.falls[ticks] + (time - ticks as i32 * self.speed) * self.fall_in(ticks) / self.speed
    }

    /// The latest time after the top of a flight at which the player has sunk no more than `depth`.
    #[inline]
    pub fn falling_time(&self, depth: i32) -> i32 {
        let ticks = self.falls.partition_point(|&sunk| sunk <= depth).max(1) - 1;
        let rest = (depth - self.falls[ticks] + 1).min(1 << 20);
        (ticks as i32 + 1) * self.speed + rest * self.speed / self.fall_in(ticks).max(1)
    }

    /// The least that the player sinks in the tick after some others.
    #[inline]
    fn fall_in(&self, ticks: usize) -> i32 {
        self.falls.get(ticks + 1).map_or(self.steady_fall, |next| next - self.falls[ticks])
    }

    /// The time after the top of a flight from which the fall gets no faster.
    #[inline]
    pub fn steady_time(&self) -> i32 {
        self.falls.len() as i32 * self.speed
    }

    /// What a run covers in one tick.
    #[inline]
    pub const fn tick(&self) -> i32 {
        self.speed
    }
}

/// 0, and then the sum so far after each value.
fn sums(values: impl Iterator<Item = i32>) -> Vec<i32> {
    let mut sums = vec![0];
    values.for_each(|value| sums.push(sums[sums.len() - 1] + value));
    sums
}
