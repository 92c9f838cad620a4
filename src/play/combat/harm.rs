//! Being hurt, dying, and coming back with every key.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Guardian, Harmful, Shot};
use crate::play::{Cue, Happening, Hero, Progress, Spotlight, Stage};

const MERCY_TICKS: u32 = 80;

/// Options that make the game easier. None changes where the hero can get to.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Assists {
    /// Enemies, guardians and their shots neither hurt nor push.
    pub harmless_enemies: bool,
    /// Spikes send the hero back, but take no heart.
    pub harmless_spikes: bool,
    /// The light never narrows.
    pub endless_lantern: bool,
}

pub(super) fn suffer(
    hero: Single<(&mut Hero, &CollidingEntities)>,
    dangers: Query<(Entity, &Transform, Has<Shot>, Option<&Guardian>), With<Harmful>>,
    assists: Res<Assists>,
    spotlight: Res<Spotlight>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    let (mut hero, touches) = hero.into_inner();
    if assists.endless_lantern {
        progress.lantern = progress.full_lantern();
    }
    hero.mercy = hero.mercy.saturating_sub(1);
    if spotlight.door().is_some() {
        hero.mercy = hero.mercy.max(MERCY_TICKS / 2);
    }
    if hero.mercy > 0 || progress.health == 0 {
        return;
    }

    let danger = (touches.iter().filter_map(|entity| dangers.get(entity).ok()))
        .filter(|(_, place, _, guardian)| {
            !assists.harmless_enemies
                && guardian.is_none_or(|it| it.hurts(place.translation.xy(), &hero))
        })
        .min_by_key(|&(entity, ..)| entity);
    if let Some((entity, transform, is_shot, _)) = danger {
        hero.knock_away_from(transform.translation.xy());
        if is_shot {
            commands.entity(entity).try_despawn();
        }
    } else if !hero.events.hurt || assists.harmless_spikes {
        return;
    }
    progress.health -= 1;
    hero.mercy = MERCY_TICKS;
    cues.write(Happening::Hurt.at(hero.middle()));
}

pub(super) fn die(
    mut hero: Single<&mut Hero>,
    stage: Res<Stage>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
) {
    if progress.health > 0 {
        return;
    }
    hero.fallen += 1;
    if hero.fallen == 1 {
        cues.write(Happening::Died.at(hero.middle()));
    } else if hero.fallen == Hero::FALLEN_TICKS {
        progress.deaths = progress.deaths.saturating_add(1);
        progress.restore();
        hero.arrive(progress.haven, &stage);
        cues.write(Happening::Revived.at(hero.middle()));
    }
}
