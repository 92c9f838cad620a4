//! Enemies, guardians, shots and damage. Nothing here ever blocks the hero or adds height.

mod damage;
mod enemies;
mod guardian;
mod shot_hits;
mod shots;

use bevy::prelude::*;

pub use damage::Assists;
pub(crate) use damage::Practice;
pub(super) use enemies::enemy;
pub use enemies::{Enemy, EnemyState};
pub(super) use guardian::guardian;
pub use guardian::{Attack, Guardian, Phase};
pub use shots::{Shot, ShotKind};

use super::hero::HeroMoveSystems;
use super::things::ThingSystems;
use super::{TickSystems, coins};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Assists>().add_systems(
        FixedUpdate,
        (
            (shots::fire, enemies::act, guardian::act, coins::fly)
                .chain_ignore_deferred()
                .in_set(TickSystems::Move)
                .after(HeroMoveSystems),
            (
                shot_hits::resolve_hits,
                enemies::remove_slain,
                guardian::remove_slain,
                damage::take_damage,
                damage::die,
            )
                .chain_ignore_deferred()
                .in_set(TickSystems::Interact)
                .after(ThingSystems),
        ),
    );
}

/// The life of an enemy or a guardian.
#[derive(Component, Debug)]
pub(crate) struct Health {
    pub left: u32,
    pub whole: u32,
    /// Ticks since the last hit.
    pub since_hit: u32,
    /// The side that the last hit pushed towards: 1 or -1.
    pushed: f32,
}

impl Health {
    const fn new(whole: u32) -> Self {
        Self { left: whole, whole, since_hit: u32::MAX, pushed: 0.0 }
    }

    /// Whether half of it is gone, or more. This is what enrages a guardian.
    pub(crate) const fn is_half_gone(&self) -> bool {
        self.left * 2 <= self.whole
    }
}

/// Touching it hurts the hero.
#[derive(Component)]
struct Harmful;
