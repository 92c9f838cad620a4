//! What the rules tell the rest of the program: sound, effects, hints, menus and saves listen.

use bevy::prelude::*;
use keyhollow_motion::DeviceStage;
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
    Clung,
    WallJumped,
    GlideBegan,
    TookLadder,
    /// A hand or a foot met a ladder's rung.
    Climbed,
    /// A pull to this hook began.
    Grappled(usize),
    /// The hero came to this hook, and was thrown on.
    Flung(usize),
    Sprung(usize),
    /// This crumbling ledge began to shake.
    Cracked(usize),
    Refilled(usize),
    /// This switch's button was pressed.
    Switched(usize),
    /// A device near the hero came to another stage: a jet lit, a ledge fell, blocks came back.
    DeviceChanged(usize, DeviceStage),
    /// The hero touched a hazard here, and is back on the last footing. If that took a heart,
    /// `Hurt` follows.
    Missed,
    /// The hero walked into the false wall with this number in `Progress::false_walls`.
    FalseWallFound(usize),
}

impl EventKind {
    pub(crate) const fn at(self, at: Vec2) -> GameEvent {
        GameEvent { what: self, at }
    }
}
