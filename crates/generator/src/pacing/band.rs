//! How hard a room's manoeuvres may be, and how hard they are meant to be.

use keyhollow_world::{Difficulty, Lesson};

/// The least chance on Gentle, and in Normal's first region.
const GENTLE: i32 = 95;
/// The least chance in the rest of Normal.
const NORMAL: i32 = 80;
/// The least chance in a trial on Normal.
const NORMAL_TRIAL: i32 = 55;
/// A course's hardest manoeuvre may be this many points easier than is meant.
const NEAR_AIM: i32 = 6;

/// The novice's chances, in percent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Band {
    /// No manoeuvre has less.
    pub least: i32,
    /// What the hardest one should have.
    pub aim: i32,
    /// The columns of safe footing between two phrases.
    pub landing: i32,
}

impl Band {
    /// For the ways through a room. `progress` is in thousandths of the run.
    pub(super) fn of(
        difficulty: Difficulty,
        region: usize,
        progress: i32,
        lesson: Option<Lesson>,
    ) -> Self {
        let (least, first_aim, last_aim, landing) = match difficulty {
            Difficulty::Gentle => (GENTLE, 100, GENTLE, 3),
            Difficulty::Hard => (0, 82, 55, 1),
            _ if region == 0 => (GENTLE, 98, GENTLE, 3),
            _ => (NORMAL, 85, 82, 2),
        };
        let ease = match lesson {
            Some(Lesson::Show) => 2,
            Some(Lesson::Test) => -3,
            _ => 0,
        };
        let aim = first_aim + (last_aim - first_aim) * progress / 1000 + ease;
        Self { least, aim: aim.clamp(least, 100), landing }
    }

    /// By how many points a chance is too high for a course's hardest manoeuvre.
    pub(crate) fn too_easy(self, chance: u8) -> i32 {
        (i32::from(chance) - self.aim - NEAR_AIM).max(0)
    }

    /// Whether a chance will do for a course's hardest manoeuvre.
    pub(super) fn is_met_by(self, chance: u8) -> bool {
        i32::from(chance) >= self.least && self.too_easy(chance) == 0
    }

    /// For an optional way, which is a step harder than its world.
    pub(super) fn of_trial(difficulty: Difficulty, progress: i32) -> Self {
        match difficulty {
            Difficulty::Gentle => Self::of(Difficulty::Normal, 1, progress, None),
            Difficulty::Hard => Self { least: 0, aim: 45, landing: 1 },
            _ => Self { least: NORMAL_TRIAL, ..Self::of(Difficulty::Hard, 1, progress / 2, None) },
        }
    }
}
