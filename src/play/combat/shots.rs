//! Shots, the hero's and the enemies'. Each is a Rapier sensor in free flight.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;

use super::{Guardian, Harmful, Vitality};
use crate::play::physics::Layer;
use crate::play::{Cue, Happening, Hero, Intent, Progress, Spotlight, Stage, Staged, Ware};

const RELOAD_TICKS: u32 = 14;
/// Pixels a second.
const SPARK_SPEED: f32 = 380.0;
/// The harm of a shot before any upgrade, each of which adds one.
const SPARK_HARM: u32 = 2;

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
    ticks_left: u32,
}

pub(super) fn launch(kind: ShotKind, from: Vec2, velocity: Vec2, commands: &mut Commands) {
    let (layer, radius, ticks_left) = match kind {
        ShotKind::Spark => (Layer::HeroShot, 4.0, 30),
        ShotKind::Bolt => (Layer::EnemyShot, 2.5, 180),
        ShotKind::Wave => (Layer::EnemyShot, 4.0, 70),
    };
    let mut shot = commands.spawn((
        (Shot { kind, velocity, ticks_left }, Staged),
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
    spotlight: Res<Spotlight>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    hero.reload = hero.reload.saturating_sub(1);
    if !intent.shoot || hero.reload > 0 || progress.health == 0 || spotlight.door().is_some() {
        return;
    }
    hero.reload = RELOAD_TICKS;
    let aim = if intent.up { Vec2::Y } else { Vec2::X * hero.player().facing() as f32 };
    launch(ShotKind::Spark, hero.middle(), aim * SPARK_SPEED, &mut commands);
    cues.write(Happening::Fired.at(hero.middle() + aim * 9.0));
}

pub(super) fn strike(
    hero: Single<(Entity, &Hero)>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut shots: Query<(Entity, &mut Shot, &Transform, &CollidingEntities)>,
    mut targets: Query<(&mut Vitality, Option<&Guardian>)>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    let (hero_entity, hero) = *hero;
    for (mut vitality, _) in &mut targets {
        vitality.since_hit = vitality.since_hit.saturating_add(1);
    }
    for (entity, mut shot, transform, touches) in &mut shots {
        shot.ticks_left = shot.ticks_left.saturating_sub(1);
        if shot.ticks_left > 0 && touches.iter().all(|touched| touched == hero_entity) {
            continue;
        }
        commands.entity(entity).try_despawn();
        let target = touches.iter().filter(|&touched| targets.contains(touched)).min();
        let what = match target.and_then(|target| targets.get_mut(target).ok()) {
            // A guardian's defeat is a key, and the proof lets a key be had only inside its room.
            Some((mut vitality, guardian))
                if guardian.is_none_or(|guardian| guardian.faces(hero, &stage)) =>
            {
                vitality.left =
                    vitality.left.saturating_sub(SPARK_HARM + progress.owned(Ware::Spark));
                (vitality.since_hit, vitality.pushed) = (0, shot.velocity.normalize_or_zero().x);
                Happening::EnemyHit
            }
            _ => Happening::ShotSpent,
        };
        cues.write(what.at(transform.translation.xy()));
    }
}
