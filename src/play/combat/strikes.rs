//! What becomes of a shot that hits something, or is spent.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;

use super::{Guardian, Shot, Vitality};
use crate::play::{Cue, Happening, Hero, Progress, Stage, Ware};

/// The harm of a shot before any upgrade, each of which adds one.
const SPARK_HARM: u32 = 2;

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
