//! What the rules tell the rest of the program: sound, effects, hints, menus and saves listen.

use bevy::prelude::*;
use keyhollow_world::{KeyId, TreasureKind};

/// Something happened at a point, in pixels.
#[derive(Message, Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GameEvent {
    /// What happened.
    pub what: EventKind,
    /// Where it happened.
    pub at: Vec2,
}

/// All that can happen. A number is an index in the world's things.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each name says all there is to say")]
pub enum EventKind {
    Stepped,
    Jumped,
    AirJumped,
    Dashed,
    Landed,
    Splashed,
    Shrank,
    Grew,
    Hurt,
    Died,
    Revived,
    Fired,
    ShotSpent,
    EnemyFired,
    EnemyLeapt,
    EnemyHit,
    EnemySlain,
    GuardianWoke,
    GuardianWarned,
    GuardianStomped,
    GuardianSlain,
    Gained(KeyId),
    Found(TreasureKind),
    CoinCaught,
    DoorOpened,
    DoorClosed,
    StoppedBy(usize),
    Smashed,
    LeverPulled,
    Rested,
    ShrineUsed,
    Bought,
    StopFound,
    StopUsed,
    TeleporterAsleep(usize),
    Teleported,
    Won,
}

impl EventKind {
    pub(crate) const fn at(self, at: Vec2) -> GameEvent {
        GameEvent { what: self, at }
    }
}
