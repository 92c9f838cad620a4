//! How likely a person is to make a sure way: the share of a model player's tries that arrive.

mod edge;
mod model_player;
mod practice;
mod trace;

pub(crate) use edge::chance_of;
pub use model_player::ModelPlayer;
pub(crate) use trace::Trace;

/// A chance in hundredths of a percent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Chance(u32);

impl Chance {
    pub(crate) const CERTAIN: Self = Self(10_000);
    const NONE: Self = Self(0);
    /// With this much, no easier plan is looked for.
    pub(crate) const AMPLE: Self = Self(9_750);

    const fn of(arrived: usize, tries: usize) -> Self {
        Self(Self::CERTAIN.0 * arrived as u32 / tries as u32)
    }

    /// The chance of making both.
    const fn and(self, other: Self) -> Self {
        Self(self.0 * other.0 / Self::CERTAIN.0)
    }

    pub(crate) const fn percent(self) -> u8 {
        ((self.0 + 50) / 100) as u8
    }
}
