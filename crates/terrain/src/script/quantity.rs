//! A whole-number argument, which may be relative to the map's size and may be drawn from a range.

use rand::rngs::ChaCha8Rng;

use crate::random::{RandomDraws, Ratio};

/// One end of a range: a number, or a percentage.
#[derive(Clone, Copy, Debug)]
pub(super) enum RangeEnd {
    Exactly(u32),
    Share(Ratio),
}

/// `12`, `40%`, `3..5` or `20%..80%`. A single value has equal ends.
#[derive(Clone, Copy, Debug)]
pub(super) struct Quantity {
    pub ends: [RangeEnd; 2],
    /// What a percentage is kept within; a plain number outside it is refused.
    pub limits: [u32; 2],
}

impl Quantity {
    /// The least and the greatest value, when percentages are of `whole`.
    fn bounds(self, whole: u32) -> (u32, u32) {
        let [a, b] = self.ends.map(|end| match end {
            RangeEnd::Exactly(value) => value,
            RangeEnd::Share(share) => share.of(whole).clamp(self.limits[0], self.limits[1]),
        });
        (a.min(b), a.max(b))
    }

    pub(super) fn most(self, whole: u32) -> u64 {
        self.bounds(whole).1.into()
    }

    pub(super) fn draw(self, whole: u32, rng: &mut ChaCha8Rng) -> u32 {
        let (low, high) = self.bounds(whole);
        if low == high { low } else { low + rng.below(high - low + 1) }
    }
}

/// A row and a column, in the order in which scripts write them.
#[derive(Clone, Copy, Debug)]
pub(super) struct CellArgument {
    pub row: Quantity,
    pub column: Quantity,
}
