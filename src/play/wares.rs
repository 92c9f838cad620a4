//! What coins buy at a shrine. No ware changes how the hero moves, so none bears on the proof.

use serde::{Deserialize, Serialize};

/// Something that a shrine sells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ware {
    /// One more heart.
    Heart,
    /// Shots that hit harder.
    Spark,
    /// A lantern that lasts twice as long.
    Oil,
    /// The outlines of the rooms not yet visited.
    Atlas,
}

impl Ware {
    pub(crate) const ALL: [Self; 4] = [Self::Heart, Self::Spark, Self::Oil, Self::Atlas];

    pub(super) const fn prices(self) -> &'static [u32] {
        match self {
            Self::Heart => &[50, 100, 160],
            Self::Spark => &[80, 180],
            Self::Oil => &[40],
            Self::Atlas => &[70],
        }
    }

    /// How many of it one run can buy.
    pub(super) const fn stock(self) -> u32 {
        self.prices().len() as u32
    }
}
