//! Particles: puffs that play an animation once, and sprays of coloured specks.

use std::f32::consts::TAU;
use std::ops::Range;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::animation::AnimatedSprite;
use super::{Depth, Sprites, colour};
use crate::play::PartOfWorld;
use crate::screen::FrameSystems;

/// A speck has this share of its spray's speed, and lives for so many seconds.
const SPECK_SPEED: Range<f32> = 0.3..1.0;
const SPECK_SECONDS: Range<f32> = 0.3..0.8;
/// A speck is thrown against its gravity, with the speed that so many seconds of it take away.
const TOSS_SECONDS: f32 = 0.15;
/// A copy that fades away starts this opaque, so that it is never taken for the thing itself.
const FADE_ALPHA: f32 = 0.6;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(ParticleRng(ChaCha8Rng::seed_from_u64(0)))
        .add_systems(Update, (move_particles, fade).chain().in_set(FrameSystems::UpdateVisuals));
}

/// The particles' random numbers. They have no bearing on play.
#[derive(Resource)]
struct ParticleRng(ChaCha8Rng);

/// Something that flies for a moment and is gone.
#[derive(Component)]
#[require(PartOfWorld)]
struct Particle {
    velocity: Vec2,
    gravity: f32,
    seconds_left: f32,
}

/// A particle that grows fainter all through its life of so many seconds.
#[derive(Component)]
struct Fading(f32);

/// Specks that are thrown every way.
#[derive(Clone, Copy)]
pub(super) struct Spray {
    pub count: u32,
    /// The most pixels a second.
    pub speed: f32,
    /// Pixels a second, each second. If it is negative, they float up.
    pub gravity: f32,
}

/// Spawns particles.
#[derive(SystemParam)]
pub(super) struct Particles<'w, 's> {
    pub sprites: Sprites<'w>,
    rng: ResMut<'w, ParticleRng>,
    commands: Commands<'w, 's>,
}

impl Particles<'_, '_> {
    /// Shows a sprite for so many seconds.
    pub(super) fn show(&mut self, sprite: AnimatedSprite, at: Vec2, velocity: Vec2, seconds: f32) {
        let particle = Particle { velocity, gravity: 0.0, seconds_left: seconds };
        self.commands.spawn((sprite, particle, Transform::from_translation(at.extend(0.0))));
    }

    /// Leaves a copy of a sprite behind, which fades away over so many seconds.
    pub(super) fn fade_out(&mut self, sprite: &AnimatedSprite, at: Vec2, seconds: f32) {
        let particle = Particle { velocity: Vec2::ZERO, gravity: 0.0, seconds_left: seconds };
        let place = Transform::from_translation(at.extend(0.0));
        let mut copy = sprite.copy();
        copy.tint.set_alpha(FADE_ALPHA);
        self.commands.spawn((copy, particle, Fading(seconds), place));
    }

    /// Plays an animation once.
    pub(super) fn puff(&mut self, art: Art, at: Vec2, velocity: Vec2, tint: Color) {
        let animation = self.sprites.animation(art);
        let seconds = animation.seconds();
        // Dust stays behind the hero.
        let depth = if art == Art::Dust { Depth::Enemy } else { Depth::Effect };
        let mut sprite = AnimatedSprite::centred(animation, depth);
        sprite.tint = tint;
        sprite.faces_left = velocity.x < 0.0;
        self.show(sprite, at, velocity, seconds);
    }

    /// Plays an animation once, in one place.
    pub(super) fn flash(&mut self, art: Art, at: Vec2) {
        self.puff(art, at, Vec2::ZERO, Color::WHITE);
    }

    pub(super) fn spray(&mut self, Spray { count, speed, gravity }: Spray, at: Vec2, rgb: [u8; 3]) {
        let rng = &mut self.rng.0;
        for _ in 0..count {
            let direction = Vec2::from_angle(rng.random_range(0.0..TAU));
            let velocity = direction * speed * rng.random_range(SPECK_SPEED)
                + Vec2::Y * gravity * TOSS_SECONDS;
            self.commands.spawn((
                Sprite::from_color(colour(rgb), Vec2::splat(rng.random_range(1..=2) as f32)),
                Transform::from_translation(at.extend(Depth::Effect.z())),
                Particle { velocity, gravity, seconds_left: rng.random_range(SPECK_SECONDS) },
            ));
        }
    }

    /// A random point at most so many pixels from another, along each axis.
    pub(super) fn point_near(&mut self, at: Vec2, reach: Vec2) -> Vec2 {
        let rng = &mut self.rng.0;
        at + reach * Vec2::new(rng.random_range(-1.0..1.0), rng.random_range(-1.0..1.0))
    }
}

fn move_particles(
    time: Res<Time>,
    mut particles: Query<(Entity, &mut Particle, &mut Transform)>,
    mut commands: Commands,
) {
    let seconds = time.delta_secs();
    for (entity, mut particle, mut transform) in &mut particles {
        particle.seconds_left -= seconds;
        particle.velocity.y -= particle.gravity * seconds;
        transform.translation += particle.velocity.extend(0.0) * seconds;
        if particle.seconds_left <= 0.0 {
            commands.entity(entity).despawn();
        }
    }
}

fn fade(mut particles: Query<(&Particle, &Fading, &mut AnimatedSprite)>) {
    for (particle, &Fading(seconds), mut sprite) in &mut particles {
        sprite.tint.set_alpha(FADE_ALPHA * (particle.seconds_left / seconds).max(0.0).powi(2));
    }
}
