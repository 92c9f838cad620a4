//! The one account of movement: a file for each mechanic.
//!
//! A mechanic's file holds, in this order:
//!
//! - its **figures**;
//! - its **rule**, which [`Player::step`](crate::Player::step) calls;
//! - its **bound**, the most that any input gets out of it. "Possibly" and the carver's gates are
//!   built on that, and `tests/motion/bounds.rs` holds real play to it;
//! - its **manoeuvres**, if it has any: when "surely" tries it, and which buttons are pressed.

pub mod abilities;
pub(crate) mod corner_slip;
pub mod devices;
pub(crate) mod door;
pub mod flight;
pub mod hazard;
pub mod jump;
pub(crate) mod knock_back;
pub(crate) mod platform;
pub mod run;
pub mod swim;

use keyhollow_world::{Ability, DeviceKind, Movement};
use strum::EnumCount;

use self::abilities::{dash, double_jump, glide, grapple, shrink, wall_jump};
use crate::body::FULL_HEIGHT;
pub use crate::units::{HUNDREDTHS_PER_TILE, hundredths_to_units};

/// Anything that moves the player or stops the player from moving.
///
/// Both halves of the proof and the carver match on it without a `_` arm, so a new mechanic does
/// not compile until each of them accounts for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumCount)]
pub enum Mechanic {
    /// Running, and steering in the air.
    Run,
    /// The jump from a floor, and gravity.
    Jump,
    /// A rising head is moved round a corner that it clips.
    CornerSlip,
    /// Swimming, and the leap out of water.
    Swim,
    /// One-way platforms.
    Platform,
    /// Tiles that hurt.
    Hazard,
    /// Being thrown sideways by a hit.
    KnockBack,
    /// Doors, hatches and cracked barriers.
    Door,
    /// What a key lets the player do.
    Ability(Ability),
    /// What a thing with a rectangle does to the player.
    Device(DeviceKind),
}

impl Mechanic {
    /// Every variant but the two that hold an ability or a device.
    const BASIC: [Self; Self::COUNT - 2] = [
        Self::Run,
        Self::Jump,
        Self::CornerSlip,
        Self::Swim,
        Self::Platform,
        Self::Hazard,
        Self::KnockBack,
        Self::Door,
    ];

    /// Every mechanic.
    pub fn all() -> impl Iterator<Item = Self> {
        (Self::BASIC.into_iter())
            .chain(Ability::ALL.map(Self::Ability))
            .chain(DeviceKind::ALL.map(Self::Device))
    }

    /// The most that any input gets out of it.
    #[inline]
    pub const fn bound(self, movement: Movement) -> Bound {
        match self {
            Self::Run => run::bound(movement),
            Self::Jump => jump::bound(movement),
            Self::CornerSlip => corner_slip::BOUND,
            Self::Swim => swim::BOUND,
            Self::Platform => platform::BOUND,
            Self::Hazard => hazard::BOUND,
            Self::KnockBack => knock_back::bound(movement),
            Self::Ability(Ability::Shrink) => shrink::BOUND,
            Self::Ability(Ability::DoubleJump) => double_jump::bound(movement),
            Self::Ability(Ability::Dash) => dash::BOUND,
            Self::Ability(Ability::WallJump) => wall_jump::BOUND,
            Self::Ability(Ability::Glide) => glide::BOUND,
            Self::Ability(Ability::Grapple) => grapple::BOUND,
            Self::Door => door::BOUND,
            Self::Device(kind) => devices::bound(kind),
        }
    }
}

/// The most that any input gets out of a mechanic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    /// The most height that it adds between one foothold and the next, in hundredths of a tile.
    /// The rises of mechanics that are used together add up. A device gives
    /// [footholds](devices::Foothold) instead.
    pub rise: i32,
    /// The greatest sideways speed that it gives the player, in units a tick.
    pub sideways_speed: i32,
    /// The most that it shifts the player sideways in one tick on top of any speed, in units.
    pub sideways_shift: i32,
    /// The least height that it gives the body, in units.
    pub body_height: i32,
}

impl Bound {
    /// The bound of a mechanic that takes the player nowhere new.
    pub const NOTHING: Self =
        Self { rise: 0, sideways_speed: 0, sideways_shift: 0, body_height: FULL_HEIGHT };

    /// The bound of two mechanics that are used together.
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            rise: self.rise + other.rise,
            sideways_speed: self.sideways_speed.max(other.sideways_speed),
            sideways_shift: self.sideways_shift + other.sideways_shift,
            body_height: self.body_height.min(other.body_height),
        }
    }
}
