//! Random draws, and the fixed-point fractions that give their probabilities.
//!
//! The draws use only ChaCha8's raw output, and not `rand`'s distributions, which may change from one
//! version to the next and would change every map with them.

use rand::Rng;
use rand::rngs::ChaCha8Rng;

/// A number that is not negative, in billionths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ratio(pub u64);

impl Ratio {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const ONE: Self = Self(1_000_000_000);

    /// This much of `whole`, to the nearest whole number.
    pub(crate) fn of(self, whole: u32) -> u32 {
        let one = u128::from(Self::ONE.0);
        let part = (u128::from(self.0) * u128::from(whole) + one / 2) / one;
        part.try_into().unwrap_or(u32::MAX)
    }
}

/// The kinds of draw that the algorithms make.
pub(crate) trait RandomDraws {
    /// A number from 0 up to but not including `bound`.
    fn below(&mut self, bound: u32) -> u32;

    /// A number from `low` to `high`, both included.
    fn between(&mut self, low: i32, high: i32) -> i32 {
        low + self.below(high.abs_diff(low) + 1) as i32
    }

    /// True with a probability.
    fn chance(&mut self, probability: Ratio) -> bool {
        u64::from(self.below(Ratio::ONE.0 as u32)) < probability.0
    }
}

impl RandomDraws for ChaCha8Rng {
    #[inline]
    fn below(&mut self, bound: u32) -> u32 {
        // Scaling 64 bits down leaves too little bias to matter, so no draw is rejected and redone.
        ((u128::from(self.next_u64()) * u128::from(bound)) >> 64) as u32
    }
}

/// The random numbers of a seed, which may be any text.
pub fn dice(seed: &str) -> ChaCha8Rng {
    // The text is ChaCha8's key. Bytes past the key's length are mixed into it from the start.
    const MIXER: u8 = 31;
    let mut key = [0_u8; 32];
    for (index, byte) in (0..key.len()).cycle().zip(seed.bytes()) {
        key[index] = key[index].wrapping_mul(MIXER).wrapping_add(byte);
    }
    rand::SeedableRng::from_seed(key)
}
