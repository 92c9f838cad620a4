//! How much a world asks of the player's hands.

use serde::{Deserialize, Serialize};

/// How hard a world's courses are, and what a miss costs.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[non_exhaustive]
pub enum Difficulty {
    /// Wide margins, and a miss costs no heart.
    Gentle,
    /// A gentle first region, and then courses that a newcomer misses now and then.
    #[default]
    Normal,
    /// Anything that the proof calls sure, in longer courses.
    Hard,
}

impl Difficulty {
    /// Every difficulty, the easiest first.
    pub const ALL: &[Self] = &[Self::Gentle, Self::Normal, Self::Hard];

    /// Its name in configs and menus.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Gentle => "Gentle",
            Self::Normal => "Normal",
            Self::Hard => "Hard",
        }
    }
}
