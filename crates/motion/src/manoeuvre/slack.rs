//! The errors of a person's hands. A manoeuvre is sure only if it arrives in spite of them.

use crate::units::PIXEL;

/// How many ticks early or late a button may be pressed.
pub const SLACK_TICKS: i32 = 3;
/// How far to either side a manoeuvre may begin or take off.
pub const START_SLACK_PIXELS: i32 = 4;
/// How far to either side it may be aimed. With this much the body still fits its tile.
pub const AIM_SLACK_PIXELS: i32 = 3;

/// How a person's try at a manoeuvre differs from the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Slack {
    /// From further back, aimed short, and late on every button.
    Timid = -1,
    Exact = 0,
    /// From further on, aimed long, and early on every button.
    Eager = 1,
}

impl Slack {
    /// 1 if its errors are forward, -1 if they are backward, and 0 if it makes none.
    #[inline]
    pub const fn sign(self) -> i32 {
        self as i32
    }

    /// How far beyond its mark the player is steered, in units.
    #[inline]
    pub(crate) const fn aim_error(self) -> i32 {
        self.sign() * AIM_SLACK_PIXELS * PIXEL
    }

    /// How far beyond its mark a running jump takes off, in units.
    #[inline]
    pub(super) const fn takeoff_error(self) -> i32 {
        self.sign() * START_SLACK_PIXELS * PIXEL
    }

    /// The ticks from a cue to its press. A cue comes [`SLACK_TICKS`] before the best moment,
    /// so that an eager try can be early.
    #[inline]
    pub(crate) const fn delay(self) -> i32 {
        SLACK_TICKS * (1 - self.sign())
    }
}
