//! Being hurt, dying, and coming back with every key.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{AreaKind, Difficulty};
use serde::{Deserialize, Serialize};

use super::{Guardian, Harmful, Shot};
use crate::play::{CurrentWorld, DoorReveal, EventKind, GameEvent, Hero, Progress};

const INVULNERABLE_TICKS: u32 = 80;

/// Options that make the game easier. None changes where the hero can get to.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Assists {
    /// Enemies, guardians and their shots neither hurt nor push.
    pub harmless_enemies: bool,
    /// Spikes and other hazards send the hero back, but take no heart.
    pub harmless_spikes: bool,
    /// The light never narrows.
    pub endless_lantern: bool,
}

/// It is there while the practice world is played, where a miss costs no heart and the lantern
/// never runs down.
#[derive(Resource)]
pub(crate) struct Practice;

pub(super) fn take_damage(
    hero: Single<(&mut Hero, &CollidingEntities)>,
    dangers: Query<(Entity, &Transform, Has<Shot>, Option<&Guardian>), With<Harmful>>,
    current: Res<CurrentWorld>,
    assists: Res<Assists>,
    practice: Option<Res<Practice>>,
    reveal: Res<DoorReveal>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    let (mut hero, touches) = hero.into_inner();
    if assists.endless_lantern || practice.is_some() {
        progress.lantern = progress.full_lantern();
    }
    hero.invulnerable_ticks = hero.invulnerable_ticks.saturating_sub(1);
    if reveal.door().is_some() {
        hero.invulnerable_ticks = hero.invulnerable_ticks.max(INVULNERABLE_TICKS / 2);
    }
    if hero.invulnerable_ticks > 0 || progress.health == 0 {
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
    } else if !hero.moved.hurt
        || assists.harmless_spikes
        || practice.is_some()
        || is_miss_free(&hero, &current)
    {
        return;
    }
    progress.health -= 1;
    hero.invulnerable_ticks = INVULNERABLE_TICKS;
    events.write(EventKind::Hurt.at(hero.missed_at().unwrap_or(hero.middle())));
}

/// Whether the hero has just missed in a gentle world, or in a trial.
fn is_miss_free(hero: &Hero, current: &CurrentWorld) -> bool {
    let Some(body) = hero.before_miss.map(|player| player.body().tiles()) else { return false };
    // The hazard that it was about to touch may be the trial's outermost tile.
    let mut trials = current.areas(hero.room(), AreaKind::Trial);
    current.world.difficulty == Difficulty::Gentle
        || trials.any(|trial| trial.tiles.grown(1).overlaps(body))
}

pub(super) fn die(
    mut hero: Single<&mut Hero>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
) {
    if progress.health > 0 {
        return;
    }
    hero.dead_ticks += 1;
    if hero.dead_ticks == 1 {
        events.write(EventKind::Died.at(hero.missed_at().unwrap_or(hero.middle())));
    } else if hero.dead_ticks == Hero::DEATH_TICKS {
        progress.deaths = progress.deaths.saturating_add(1);
        progress.restore();
        hero.arrive(progress.haven, &current);
        events.write(EventKind::Revived.at(hero.middle()));
    }
}
