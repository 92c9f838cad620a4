//! The two model players, and the errors of their hands.

use keyhollow_motion::TICKS_PER_SECOND;

/// How many times a flight is tried.
pub(super) const TRIES: usize = 2 * UPPER_HALF.len();

/// The middles of equally likely slices of the normal distribution's upper half, in hundredths of
/// its standard deviation.
const UPPER_HALF: [i32; 20] =
    [3, 9, 16, 22, 29, 35, 42, 49, 56, 64, 71, 80, 89, 98, 109, 121, 136, 153, 178, 224];

/// A made-up person, whose tries at a manoeuvre give its chance.
///
/// The figures are assumptions near published ones for one-button games.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModelPlayer {
    /// One who has played many such games.
    Skilled,
    /// One who has not.
    Novice,
}

impl ModelPlayer {
    /// The standard deviation of the moment of a press, in milliseconds.
    pub const fn spread_ms(self) -> u32 {
        match self {
            Self::Skilled => 36,
            Self::Novice => 61,
        }
    }

    /// The time from a surprise to the answer, in milliseconds.
    pub const fn reaction_ms(self) -> u32 {
        match self {
            Self::Skilled => 220,
            Self::Novice => 290,
        }
    }

    /// The same, to the nearest tick.
    pub const fn reaction_ticks(self) -> u32 {
        (self.reaction_ms() * TICKS_PER_SECOND + 500) / 1000
    }

    /// The error of each try, in hundredths of a tick: one from each slice of the distribution, in
    /// an order that `seed` decides.
    pub(super) fn errors(self, seed: usize) -> [i32; TRIES] {
        let spread = (self.spread_ms() * TICKS_PER_SECOND) as i32;
        let mut errors = std::array::from_fn(|number| {
            UPPER_HALF[number / 2] * spread / 1000 * if number % 2 == 0 { 1 } else { -1 }
        });
        // A Fisher-Yates shuffle, by Knuth's linear congruential generator.
        let mut state = seed as u64;
        for last in (1..TRIES).rev() {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1_442_695_040_888_963_407);
            errors.swap(last, (state >> 33) as usize % (last + 1));
        }
        errors
    }
}
