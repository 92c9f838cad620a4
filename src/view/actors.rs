//! The pictures of all that moves: the hero, enemies, guardians, shots and coins.

use std::f32::consts::FRAC_PI_2;

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::EnemyKind;

use super::Depth;
use super::animation::{AnimatedSprite, FLASH};
use super::darkness::Light;
use super::sprite_cache::{SpriteId, Sprites};
use crate::ability_pause::AbilityPause;
use crate::play::{
    Attack, Coin, CurrentWorld, Enemy, EnemyState, EventKind, GameEvent, Guardian, Health, Hero,
    Phase, Shot, ShotKind, coordinates,
};
use crate::screen::FrameSystems;

/// A hit shows white for this many ticks.
const FLASH_TICKS: u32 = 4;
/// A hurt hero flinches for so long, is white for the first part of it, and then blinks.
const HURT_SECONDS: f32 = 0.25;
const HURT_FLASH_SECONDS: f32 = 0.07;
const BLINK_TICKS: u32 = 5;
/// The hero keeps the pose of a wall kick for so long.
const KICK_SECONDS: f32 = 0.2;
/// A guardian's warning takes its full shape over so many ticks.
const SWELL_TICKS: f32 = 30.0;
/// Those shapes: pixels backward, and what is added to the factors on its width and height.
const CHARGE_BACK_OFF: f32 = 6.0;
const VOLLEY_SWELL: f32 = 0.16;
const LEAP_CROUCH: Vec2 = Vec2::new(0.2, -0.28);
/// It shivers a pixel to each side, for so many ticks each.
const SHIVER_TICKS: u32 = 2;

/// Factors on a picture's width and height, and how briskly they return to 1, for `smooth_nudge`.
const JUMP_STRETCH: Vec2 = Vec2::new(0.72, 1.28);
const SPRING_STRETCH: Vec2 = Vec2::new(0.6, 1.36);
const LANDING_SQUASH: Vec2 = Vec2::new(1.3, 0.74);
const HIT_SQUASH: Vec2 = Vec2::new(1.15, 0.9);
const UNSQUASH_RATE: f32 = 14.0;

/// How many pixels far each lights up the dark.
const ENEMY_LIGHT: f32 = 26.0;
const GUARDIAN_LIGHT: f32 = 190.0;
const SHOT_LIGHT: f32 = 36.0;
const COIN_LIGHT: f32 = 16.0;

/// A picture's colours are multiplied by these.
const BLINK_TINT: Color = Color::srgba(1.0, 1.0, 1.0, 0.3);
const UNDER_WATER_TINT: Color = Color::linear_rgb(1.9, 1.4, 1.2);
const GUARDIAN_HIT_TINT: Color = Color::linear_rgb(4.0, 4.0, 4.0);
const GUARDIAN_ASLEEP_TINT: Color = Color::srgb(0.55, 0.55, 0.65);
const GUARDIAN_ENRAGED_TINT: Color = Color::linear_rgb(1.5, 0.75, 0.7);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        add_sprites
            .before(FrameSystems::MoveCamera)
            .after(FrameSystems::SaveAndLoad)
            .run_if(resource_exists::<CurrentWorld>),
    )
    .add_systems(
        Update,
        fit_hero.in_set(FrameSystems::MoveCamera).before(super::animation::interpolate),
    )
    .add_systems(
        Update,
        (pose_hero, pose_enemies, pose_guardians).in_set(FrameSystems::UpdateVisuals),
    );
}

fn add_sprites(
    newcomers: Query<
        (Entity, AnyOf<(&Hero, &Enemy, &Guardian, &Shot, &Coin)>),
        Without<AnimatedSprite>,
    >,
    current: Res<CurrentWorld>,
    mut sprites: Sprites<'_>,
    mut commands: Commands,
) {
    for (entity, kind) in &newcomers {
        let mut entity = commands.entity(entity);
        match kind {
            (Some(hero), ..) => {
                let below = coordinates::size(hero.player().body()).y / 2.0;
                entity.insert(AnimatedSprite::standing(
                    sprites.animation(Art::HeroIdle),
                    Depth::Hero,
                    below,
                ))
            }
            (_, Some(enemy), ..) => {
                let animation = sprites.animation(sprite_of(enemy, &current));
                let animated = if enemy.flies() {
                    AnimatedSprite::centred(animation, Depth::Enemy)
                } else {
                    AnimatedSprite::standing(animation, Depth::Enemy, Enemy::RADIUS)
                };
                entity.insert((animated, Light(ENEMY_LIGHT)))
            }
            (_, _, Some(_), ..) => {
                let animated = AnimatedSprite::standing(
                    sprites.animation(Art::GuardianIdle),
                    Depth::Enemy,
                    Guardian::HALF_SIZE.y,
                );
                entity.insert((animated, Light(GUARDIAN_LIGHT)))
            }
            (.., Some(shot), _) => {
                let art = match shot.kind {
                    ShotKind::Spark => Art::HeroShot,
                    ShotKind::Bolt => Art::EnemyShot,
                    ShotKind::Wave => Art::GuardianShot,
                };
                let mut animated = AnimatedSprite::centred(sprites.animation(art), Depth::Effect);
                animated.faces_left = shot.velocity.x < 0.0;
                animated.turn = if shot.velocity.x == 0.0 { FRAC_PI_2 } else { 0.0 };
                entity.insert((animated, Light(SHOT_LIGHT)))
            }
            _ => entity.insert((
                AnimatedSprite::centred(sprites.animation(Art::Coin), Depth::Effect),
                Light(COIN_LIGHT),
            )),
        };
    }
}

/// Keeps the hero's picture on the soles when shrinking moves the body's middle.
fn fit_hero(mut hero: Single<(&Hero, &mut AnimatedSprite)>) {
    let below = coordinates::size(hero.0.player().body()).y / 2.0;
    hero.1.set_offset_at_once(Vec2::NEG_Y * below);
}

fn pose_hero(
    hero: Single<(&Hero, &mut AnimatedSprite)>,
    current: Res<CurrentWorld>,
    time: Res<Time>,
    pause: Option<Res<AbilityPause>>,
    mut events: MessageReader<GameEvent>,
    mut sprites: Sprites<'_>,
    mut hurt_seconds: Local<f32>,
    mut kick_seconds: Local<f32>,
    mut blinks: Local<bool>,
) {
    let (hero, mut animated) = hero.into_inner();
    *hurt_seconds -= time.delta_secs();
    *kick_seconds -= time.delta_secs();
    animated.stretch.smooth_nudge(&Vec2::ONE, UNSQUASH_RATE, time.delta_secs());
    for event in events.read() {
        match event.what {
            EventKind::Jumped | EventKind::AirJumped | EventKind::Grew => {
                animated.stretch = JUMP_STRETCH
            }
            EventKind::Sprung(_) => animated.stretch = SPRING_STRETCH,
            EventKind::Flung(_) => animated.stretch = JUMP_STRETCH,
            EventKind::WallJumped => *kick_seconds = KICK_SECONDS,
            EventKind::Landed => animated.stretch = Vec2::ONE.lerp(LANDING_SQUASH, hero.impact),
            EventKind::Shrank => animated.stretch = LANDING_SQUASH,
            EventKind::Hurt | EventKind::Missed => (*hurt_seconds, *blinks) = (HURT_SECONDS, true),
            _ => {}
        }
    }
    *blinks &= hero.invulnerable_ticks > 0;

    let art = hero_art(hero, *hurt_seconds > 0.0, *kick_seconds > 0.0, &current);
    // The arms that hold a canopy also hold up an ability that has just been taken.
    let holds_up = pause.is_some() && !hero.player().body().small;
    animated.play(sprites.animation(if holds_up { Art::HeroGlide } else { art }));
    let rests_on_ladder = hero.player().is_on_ladder() && hero.player().velocity() == (0, 0);
    animated.pace = if rests_on_ladder { 0.0 } else { 1.0 };
    animated.faces_left = hero.player().facing() < 0;
    animated.tint = if hero.dead_ticks > 0 {
        Color::NONE
    } else if *hurt_seconds > HURT_SECONDS - HURT_FLASH_SECONDS {
        FLASH
    } else if *blinks && hero.invulnerable_ticks / BLINK_TICKS % 2 == 1 {
        BLINK_TINT
    } else if current.course.tile(coordinates::tile_at(hero.middle())).is_swimmable() {
        // The water in front would wash the hero out.
        UNDER_WATER_TINT
    } else {
        Color::WHITE
    };
}

fn hero_art(hero: &Hero, flinches: bool, has_kicked: bool, current: &CurrentWorld) -> Art {
    let player = hero.player();
    let (speed, fall) = player.velocity();
    if player.body().small {
        if speed == 0 && !player.is_dashing() { Art::HeroShrunk } else { Art::HeroCrawl }
    } else if flinches || hero.missed_at().is_some() {
        Art::HeroHurt
    } else if player.is_dashing() {
        Art::HeroDash
    } else if player.pulled_to().is_some() {
        Art::HeroPulled
    } else if player.is_on_ladder() {
        Art::HeroClimb
    } else if player.is_clinging() {
        Art::HeroCling
    } else if player.is_gliding() {
        Art::HeroGlide
    } else if has_kicked && !player.is_grounded() {
        Art::HeroKick
    } else if !player.is_grounded() && player.is_swimming(&current.course) {
        Art::HeroSwim
    } else if !player.is_grounded() {
        if fall < 0 { Art::HeroRise } else { Art::HeroFall }
    } else if speed != 0 {
        Art::HeroRun
    } else if hero.reload_ticks > 0 {
        Art::HeroShoot
    } else {
        Art::HeroIdle
    }
}

fn sprite_of(enemy: &Enemy, current: &CurrentWorld) -> SpriteId {
    let art = match (enemy.kind, enemy.mood) {
        (EnemyKind::Flyer, EnemyState::Calm) => Art::FlyerFly,
        (EnemyKind::Flyer, _) => Art::FlyerChase,
        (EnemyKind::Shooter, EnemyState::Calm) => Art::ShooterIdle,
        (EnemyKind::Shooter, EnemyState::Tense) => Art::ShooterWindUp,
        (EnemyKind::Shooter, _) => Art::ShooterFire,
        (EnemyKind::Leaper, EnemyState::Calm) => Art::LeaperIdle,
        (EnemyKind::Leaper, EnemyState::Tense) => Art::LeaperWindUp,
        (EnemyKind::Leaper, _) => Art::LeaperLeap,
        _ => Art::WalkerWalk,
    };
    SpriteId::Enemy(art, current.biome(enemy.room))
}

fn pose_enemies(
    mut enemies: Query<(&Enemy, &Health, &mut AnimatedSprite)>,
    current: Res<CurrentWorld>,
    mut sprites: Sprites<'_>,
) {
    for (enemy, health, mut animated) in &mut enemies {
        let is_hit = health.since_hit < FLASH_TICKS;
        animated.play(sprites.animation(sprite_of(enemy, &current)));
        animated.faces_left = enemy.facing < 0.0;
        (animated.tint, animated.stretch) =
            if is_hit { (FLASH, HIT_SQUASH) } else { (Color::WHITE, Vec2::ONE) };
    }
}

fn pose_guardians(
    mut guardians: Query<(&Guardian, &Health, &mut AnimatedSprite)>,
    mut sprites: Sprites<'_>,
) {
    for (guardian, health, mut animated) in &mut guardians {
        let swell = (guardian.clock as f32 / SWELL_TICKS).min(1.0);
        let shiver = if (guardian.clock / SHIVER_TICKS).is_multiple_of(2) { -1.0 } else { 1.0 };
        // Each warning has a shape of its own: backing off, swelling, crouching.
        let (art, shift, stretch) = match guardian.phase {
            Phase::Waking => (Art::GuardianTelegraph, shiver, Vec2::ONE),
            Phase::Warning(Attack::Charge) => (
                Art::GuardianTelegraph,
                shiver - guardian.facing * CHARGE_BACK_OFF * swell,
                Vec2::ONE,
            ),
            Phase::Warning(Attack::Volley) => {
                (Art::GuardianTelegraph, 0.0, Vec2::ONE + VOLLEY_SWELL * swell)
            }
            Phase::Warning(Attack::Leap) => {
                (Art::GuardianTelegraph, 0.0, Vec2::ONE + LEAP_CROUCH * swell)
            }
            Phase::Attacking(_) => (Art::GuardianAttack, 0.0, Vec2::ONE),
            _ if health.since_hit < 2 * FLASH_TICKS => (Art::GuardianHurt, 0.0, Vec2::ONE),
            _ => (Art::GuardianIdle, 0.0, Vec2::ONE),
        };
        animated.play(sprites.animation(art));
        (animated.offset.x, animated.stretch, animated.faces_left) =
            (shift, stretch, guardian.facing < 0.0);
        animated.tint = match guardian.phase {
            _ if health.since_hit < FLASH_TICKS / 2 => GUARDIAN_HIT_TINT,
            Phase::Asleep => GUARDIAN_ASLEEP_TINT,
            _ if health.is_half_gone() => GUARDIAN_ENRAGED_TINT,
            _ => Color::WHITE,
        };
    }
}
