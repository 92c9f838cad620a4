//! What becomes of a shot that hits something, or is spent.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;

use super::{Guardian, Health, Shot};
use crate::play::{CurrentWorld, EventKind, GameEvent, Hero, Progress, Ware};

/// The damage of a shot before any upgrade, each of which adds one.
const SPARK_DAMAGE: u32 = 2;

pub(super) fn resolve_hits(
    hero: Single<(Entity, &Hero)>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut shots: Query<(Entity, &mut Shot, &Transform, &CollidingEntities)>,
    mut targets: Query<(&mut Health, Option<&Guardian>)>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    let (hero_entity, hero) = *hero;
    for (mut health, _) in &mut targets {
        health.since_hit = health.since_hit.saturating_add(1);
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
            Some((mut health, guardian))
                if guardian.is_none_or(|guardian| guardian.shares_room_with(hero, &current)) =>
            {
                health.left =
                    health.left.saturating_sub(SPARK_DAMAGE + progress.owned(Ware::Spark));
                (health.since_hit, health.pushed) = (0, shot.velocity.normalize_or_zero().x);
                EventKind::EnemyHit
            }
            _ => EventKind::ShotSpent,
        };
        events.write(what.at(transform.translation.xy()));
    }
}
