//! Shots, the hero's and the enemies'. Each is a Rapier sensor in free flight.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;

use super::Harmful;
use crate::play::physics::CollisionLayer;
use crate::play::{DoorReveal, EventKind, GameEvent, Hero, Intent, PartOfWorld, Progress};

const RELOAD_TICKS: u32 = 14;
/// Pixels a second.
const SPARK_SPEED: f32 = 380.0;
/// Pixels from the hero's middle to the flash of a shot.
const MUZZLE_DISTANCE: f32 = 9.0;

/// The kinds of shot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShotKind {
    /// The hero's.
    Spark,
    /// A shooter's or a guardian's, aimed at the hero.
    Bolt,
    /// Runs along the floor from where a guardian lands.
    Wave,
}

/// A shot in flight.
#[derive(Component, Debug)]
#[non_exhaustive]
pub struct Shot {
    /// Whose it is, and how it flies.
    pub kind: ShotKind,
    /// Pixels a second.
    pub velocity: Vec2,
    pub(super) ticks_left: u32,
}

pub(super) fn launch(kind: ShotKind, from: Vec2, velocity: Vec2, commands: &mut Commands) {
    let (layer, radius, ticks_left) = match kind {
        ShotKind::Spark => (CollisionLayer::HeroShot, 4.0, 30),
        ShotKind::Bolt => (CollisionLayer::EnemyShot, 2.5, 180),
        ShotKind::Wave => (CollisionLayer::EnemyShot, 4.0, 70),
    };
    let mut shot = commands.spawn((
        (Shot { kind, velocity, ticks_left }, Name::new(format!("{kind:?}")), PartOfWorld),
        Transform::from_translation(from.extend(0.0)),
        (RigidBody::Dynamic, GravityScale(0.0), Velocity::linear(velocity)),
        (Collider::ball(radius), Sensor, layer.groups()),
        (ActiveEvents::COLLISION_EVENTS, CollidingEntities::default()),
    ));
    if kind != ShotKind::Spark {
        shot.insert(Harmful);
    }
}

pub(super) fn fire(
    mut hero: Single<&mut Hero>,
    intent: Res<Intent>,
    progress: Res<Progress>,
    reveal: Res<DoorReveal>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    hero.reload_ticks = hero.reload_ticks.saturating_sub(1);
    if !intent.shoot || hero.reload_ticks > 0 || progress.health == 0 || reveal.door().is_some() {
        return;
    }
    hero.reload_ticks = RELOAD_TICKS;
    let aim = if intent.up { Vec2::Y } else { Vec2::X * hero.player().facing() as f32 };
    launch(ShotKind::Spark, hero.middle(), aim * SPARK_SPEED, &mut commands);
    events.write(EventKind::Fired.at(hero.middle() + aim * MUZZLE_DISTANCE));
}
