//! Manoeuvres: plans to get from rest on one tile to rest on another, as a person would.
//!
//! The proof plans them and has a [`Pilot`] fly each through [`Player::step`](crate::Player::step).
//! What an ability adds to a manoeuvre is in that ability's file, under
//! [`mechanics`](crate::mechanics). A way through devices is a chain of [`Hop`]s instead.

mod hands;
mod hop;
mod hop_pilot;
mod pilot;
mod slack;

use keyhollow_world::{PerAbility, Pos};

pub use self::hands::{Hands, Press};
pub use self::hop::{Hop, Phase, Stop, StopKind, Wait};
pub use self::hop_pilot::HopPilot;
pub(crate) use self::pilot::Flight;
pub use self::pilot::{ManoeuvrePilot, Pilot};
pub use self::slack::{AIM_SLACK_PIXELS, SLACK_TICKS, START_SLACK_PIXELS, Slack};
use crate::mechanics::abilities::double_jump::SecondJump;

/// A plan to get from rest on one tile to rest on another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Manoeuvre {
    pub from: Pos,
    pub to: Pos,
    /// The column that the player keeps to until the turn.
    pub via_column: i32,
    /// The row that the feet must rise to.
    pub top_row: i32,
    pub takeoff: Takeoff,
    pub turn: Turn,
    /// The abilities that it uses.
    pub abilities: PerAbility<bool>,
    /// When the second jump comes, if it uses the double jump.
    pub second_jump: SecondJump,
}

impl Manoeuvre {
    /// A walk with no ability. Other manoeuvres are made by changing its fields.
    #[inline]
    pub fn walk(from: Pos, to: Pos) -> Self {
        Self {
            from,
            to,
            via_column: from.x,
            top_row: from.y,
            takeoff: Takeoff::Walk,
            turn: Turn::AtOnce,
            abilities: PerAbility::default(),
            second_jump: SecondJump::ForHeight,
        }
    }

    /// The tiles up, across and down.
    #[inline]
    pub fn length(&self) -> i32 {
        (self.to.x - self.from.x).abs() + self.from.y + self.to.y - 2 * self.top_row
    }

    /// 1 if it sets out to the right or straight, -1 if to the left.
    #[inline]
    pub fn side(&self) -> i32 {
        let first = if self.via_column == self.from.x { self.to.x } else { self.via_column };
        if first < self.from.x { -1 } else { 1 }
    }
}

/// How the player leaves the ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takeoff {
    /// By walking, if at all.
    Walk,
    /// By a jump from standing, which under water is a swim.
    Jump,
    /// By a jump at the tile's edge.
    RunningJump,
    /// Down through a platform or hatch.
    Drop,
}

/// When the player stops keeping to the first column, and steers for the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    AtOnce,
    /// While still beside the rock that is in the way, to slide along it.
    BesideRock,
    /// Once past that rock.
    PastRock,
}

/// The shapes that the proof plans manoeuvres in. Each ability says in which it is of use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ManoeuvreShape {
    /// A jump on the spot, through a platform or hatch.
    StraightUp,
    /// A drop through a platform or hatch.
    StraightDown,
    /// Across and perhaps down, without a jump.
    WalkAcross,
    /// Up, across and down.
    JumpAcross,
    /// Out past an overhang, up, and back in.
    RoundAndUp,
    /// Out past an edge, down, and back in.
    RoundAndDown,
}

/// Two stretches of floor that the proof wants to join, and the abilities that it means to use.
/// From this, each ability says whether that is worth a try.
#[derive(Clone, Copy, Debug)]
pub struct ManoeuvreQuery {
    pub abilities: PerAbility<bool>,
    /// Whether rare manoeuvres are sought too, since the usual ones have fallen short.
    pub is_thorough: bool,
    /// Whether either floor leaves no room to stand tall.
    pub has_low_end: bool,
    /// Whether the second floor is higher than one jump rises.
    pub is_above_one_jump: bool,
    /// Whether a cracked barrier stands at an end of the first floor. Only a dash can make use of
    /// that, so without one it is not looked up, and is false.
    pub starts_by_barrier: bool,
}
