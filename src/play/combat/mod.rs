//! Enemies, guardians, shots and harm. Nothing here ever blocks the hero or adds height.

mod enemies;
mod guardian;
mod harm;
mod shots;
mod strikes;

use bevy::prelude::*;

pub(super) use enemies::enemy;
pub use enemies::{Enemy, Mood};
pub(super) use guardian::guardian;
pub use guardian::{Attack, Guardian, Phase};
pub use harm::Assists;
pub use shots::{Shot, ShotKind};

use super::hero::HeroMoves;
use super::things::ThingsAct;
use super::{Tick, coins};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Assists>().add_systems(
        FixedUpdate,
        (
            (shots::fire, enemies::act, guardian::act, coins::fly)
                .chain_ignore_deferred()
                .in_set(Tick::Move)
                .after(HeroMoves),
            (strikes::strike, enemies::perish, guardian::perish, harm::suffer, harm::die)
                .chain_ignore_deferred()
                .in_set(Tick::Resolve)
                .after(ThingsAct),
        ),
    );
}

/// The life of an enemy or a guardian.
#[derive(Component, Debug)]
pub(crate) struct Vitality {
    pub left: u32,
    pub whole: u32,
    /// Ticks since the last hit.
    pub since_hit: u32,
    /// The side that the last hit pushed towards: 1 or -1.
    pushed: f32,
}

impl Vitality {
    const fn new(whole: u32) -> Self {
        Self { left: whole, whole, since_hit: u32::MAX, pushed: 0.0 }
    }
}

/// Touching it hurts the hero.
#[derive(Component)]
struct Harmful;
