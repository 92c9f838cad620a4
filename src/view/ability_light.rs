//! While the game pauses for an ability, its orb rises over the hero in a wheel of rays.

use std::f32::consts::TAU;

use bevy::prelude::*;
use bevy::sprite::Anchor;

use super::sprite_cache::{SpriteId, Sprites};
use super::{Depth, colour};
use crate::ability_pause::AbilityPause;
use crate::play::{CurrentWorld, Hero, PartOfWorld};
use crate::screen::FrameSystems;

/// The orb rises by so many pixels from the hero's middle, over so many seconds. It comes back and
/// the light goes out over the last so many.
const RISE: f32 = 27.0;
const RISING_SECONDS: f32 = 0.4;
const ENDING_SECONDS: f32 = 0.18;
const RAYS: u32 = 12;
/// Each ray is a halo of this radius, squeezed to so many pixels across. Every other is shorter.
const RAY_RADIUS: u32 = 64;
const RAY_WIDTH: f32 = 9.0;
const SHORT_RAY_SHARE: f32 = 0.6;
const RAY_ALPHA: f32 = 0.75;
const TURNS_PER_SECOND: f32 = 0.09;

pub(super) fn plugin(app: &mut App) {
    let spawn = spawn.run_if(resource_added::<AbilityPause>);
    app.add_systems(Update, (spawn, shine).chain().in_set(FrameSystems::UpdateVisuals));
}

#[derive(Component, Clone, Copy)]
#[require(PartOfWorld)]
enum Part {
    Orb,
    Halo,
    Ray(u32),
}

fn spawn(
    pause: Res<AbilityPause>,
    current: Res<CurrentWorld>,
    mut sprites: Sprites<'_>,
    mut commands: Commands,
) {
    let emblem = current.world.layout.keys.emblem(pause.key);
    let light = sprites.halo(RAY_RADIUS, colour(emblem.colour()).mix(&Color::WHITE, 0.35));
    let orb = sprites.animation(SpriteId::Orb(emblem)).frames[0].clone();
    commands.spawn((Part::Orb, Sprite::from_image(orb)));
    commands.spawn((Part::Halo, light.clone()));
    for ray in 0..RAYS {
        commands.spawn((Part::Ray(ray), light.clone(), Anchor(Vec2::new(-0.35, 0.0))));
    }
}

fn shine(
    pause: Option<Res<AbilityPause>>,
    hero: Single<&Hero>,
    mut parts: Query<(Entity, &Part, &mut Sprite, &mut Transform)>,
    mut commands: Commands,
) {
    let Some(age) = pause.map(|pause| pause.age) else {
        return parts.iter().for_each(|(entity, ..)| commands.entity(entity).despawn());
    };
    let strength = EaseFunction::CubicOut.sample_clamped(age / RISING_SECONDS)
        * ((AbilityPause::SECONDS - age) / ENDING_SECONDS).clamp(0.0, 1.0);
    let middle = (hero.middle() + Vec2::Y * RISE * strength).round();
    let length = 2.0 * RAY_RADIUS as f32 * strength;
    for (_, &part, mut sprite, mut transform) in &mut parts {
        let depth = if matches!(part, Part::Orb) { Depth::Effect } else { Depth::FalseWall };
        transform.translation = middle.extend(depth.z());
        match part {
            Part::Orb => continue,
            Part::Halo => sprite.custom_size = Some(Vec2::splat(length * SHORT_RAY_SHARE)),
            Part::Ray(ray) => {
                let share = if ray % 2 == 0 { 1.0 } else { SHORT_RAY_SHARE };
                let turns = ray as f32 / RAYS as f32 + age * TURNS_PER_SECOND;
                sprite.custom_size = Some(Vec2::new(length * share, RAY_WIDTH));
                transform.rotation = Quat::from_rotation_z(turns * TAU);
            }
        }
        sprite.color.set_alpha(RAY_ALPHA * strength);
    }
}
