//! The pictures of all that moves: the hero, enemies, guardians, shots and coins.

use std::f32::consts::FRAC_PI_2;

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;
use keyhollow_world::{EnemyKind, Tile};

use super::Depth;
use super::darkness::Lamp;
use super::figure::{FLASH, Figure};
use super::gallery::{Studio, Subject};
use crate::play::{
    Attack, Coin, Cue, Enemy, Guardian, Happening, Hero, Mood, Phase, Shot, ShotKind, Stage,
    Vitality, space,
};
use crate::screen::Frame;

/// A hit shows white for this many ticks.
const FLASH_TICKS: u32 = 4;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        dress.before(Frame::Aim).after(Frame::Keep).run_if(resource_exists::<Stage>),
    )
    .add_systems(Update, fit_hero.in_set(Frame::Aim).before(super::figure::interpolate))
    .add_systems(Update, (pose_hero, pose_enemies, pose_guardians).in_set(Frame::Dress));
}

fn dress(
    newcomers: Query<(Entity, AnyOf<(&Hero, &Enemy, &Guardian, &Shot, &Coin)>), Without<Figure>>,
    stage: Res<Stage>,
    mut studio: Studio<'_>,
    mut commands: Commands,
) {
    for (entity, kind) in &newcomers {
        let mut entity = commands.entity(entity);
        match kind {
            (Some(hero), ..) => {
                let below = space::size(hero.player().body()).y / 2.0;
                entity.insert(Figure::standing(studio.reel(Art::HeroIdle), Depth::Hero, below))
            }
            (_, Some(enemy), ..) => {
                let reel = studio.reel(subject_of(enemy, &stage));
                let figure = match enemy.kind {
                    EnemyKind::Flyer => Figure::centred(reel, Depth::Enemy),
                    _ => Figure::standing(reel, Depth::Enemy, Enemy::RADIUS),
                };
                entity.insert((figure, Lamp(26.0)))
            }
            (_, _, Some(_), ..) => {
                let figure = Figure::standing(
                    studio.reel(Art::GuardianIdle),
                    Depth::Enemy,
                    Guardian::HALF_SIZE.y,
                );
                entity.insert((figure, Lamp(190.0)))
            }
            (.., Some(shot), _) => {
                let art = match shot.kind {
                    ShotKind::Spark => Art::HeroShot,
                    ShotKind::Bolt => Art::EnemyShot,
                    ShotKind::Wave => Art::GuardianShot,
                };
                let mut figure = Figure::centred(studio.reel(art), Depth::Effect);
                figure.faces_left = shot.velocity.x < 0.0;
                figure.turn = if shot.velocity.x == 0.0 { FRAC_PI_2 } else { 0.0 };
                entity.insert((figure, Lamp(36.0)))
            }
            _ => {
                entity.insert((Figure::centred(studio.reel(Art::Coin), Depth::Effect), Lamp(16.0)))
            }
        };
    }
}

/// Keeps the hero's picture on the soles when shrinking moves the body's middle.
fn fit_hero(mut hero: Single<(&Hero, &mut Figure)>) {
    let below = space::size(hero.0.player().body()).y / 2.0;
    hero.1.rebase(Vec2::NEG_Y * below);
}

fn pose_hero(
    hero: Single<(&Hero, &mut Figure)>,
    stage: Res<Stage>,
    time: Res<Time>,
    mut cues: MessageReader<Cue>,
    mut studio: Studio<'_>,
    mut smarts: Local<f32>,
    mut blinks: Local<bool>,
) {
    let (hero, mut figure) = hero.into_inner();
    *smarts -= time.delta_secs();
    figure.stretch.smooth_nudge(&Vec2::ONE, 14.0, time.delta_secs());
    for cue in cues.read() {
        match cue.what {
            Happening::Jumped | Happening::AirJumped | Happening::Grew => {
                figure.stretch = Vec2::new(0.72, 1.28)
            }
            Happening::Landed | Happening::Shrank => figure.stretch = Vec2::new(1.3, 0.74),
            Happening::Hurt => (*smarts, *blinks) = (0.25, true),
            _ => {}
        }
    }
    *blinks &= hero.mercy > 0;

    let player = hero.player();
    let (speed, fall) = player.velocity();
    let art = match () {
        () if player.body().small && speed == 0 && !player.is_dashing() => Art::HeroShrunk,
        () if player.body().small => Art::HeroCrawl,
        () if *smarts > 0.0 => Art::HeroHurt,
        () if player.is_dashing() => Art::HeroDash,
        () if !player.is_grounded() && player.is_swimming(&stage.course) => Art::HeroSwim,
        () if !player.is_grounded() && fall < 0 => Art::HeroRise,
        () if !player.is_grounded() => Art::HeroFall,
        () if speed != 0 => Art::HeroRun,
        () if hero.reload > 0 => Art::HeroShoot,
        () => Art::HeroIdle,
    };
    figure.play(studio.reel(art));
    figure.faces_left = player.facing() < 0;
    figure.tint = match () {
        () if hero.fallen > 0 => Color::NONE,
        () if *smarts > 0.18 => FLASH,
        () if *blinks && hero.mercy / 5 % 2 == 1 => Color::WHITE.with_alpha(0.3),
        // The water in front would wash the hero out.
        () if stage.course.tile(space::tile_at(hero.middle())) == Tile::Water => {
            Color::linear_rgb(1.9, 1.4, 1.2)
        }
        () => Color::WHITE,
    };
}

fn subject_of(enemy: &Enemy, stage: &Stage) -> Subject {
    let art = match (enemy.kind, enemy.mood) {
        (EnemyKind::Flyer, Mood::Calm) => Art::FlyerFly,
        (EnemyKind::Flyer, _) => Art::FlyerChase,
        (EnemyKind::Shooter, Mood::Calm) => Art::ShooterIdle,
        (EnemyKind::Shooter, Mood::Tense) => Art::ShooterWindUp,
        (EnemyKind::Shooter, _) => Art::ShooterFire,
        (EnemyKind::Leaper, Mood::Calm) => Art::LeaperIdle,
        (EnemyKind::Leaper, Mood::Tense) => Art::LeaperWindUp,
        (EnemyKind::Leaper, _) => Art::LeaperLeap,
        _ => Art::WalkerWalk,
    };
    Subject::Enemy(art, stage.biome(enemy.room))
}

fn pose_enemies(
    mut enemies: Query<(&Enemy, &Vitality, &mut Figure)>,
    stage: Res<Stage>,
    mut studio: Studio<'_>,
) {
    for (enemy, vitality, mut figure) in &mut enemies {
        let is_hit = vitality.since_hit < FLASH_TICKS;
        figure.play(studio.reel(subject_of(enemy, &stage)));
        figure.faces_left = enemy.facing < 0.0;
        (figure.tint, figure.stretch) =
            if is_hit { (FLASH, Vec2::new(1.15, 0.9)) } else { (Color::WHITE, Vec2::ONE) };
    }
}

fn pose_guardians(
    mut guardians: Query<(&Guardian, &Vitality, &mut Figure)>,
    mut studio: Studio<'_>,
) {
    for (guardian, vitality, mut figure) in &mut guardians {
        let (swell, shiver) =
            ((guardian.clock as f32 / 30.0).min(1.0), (guardian.clock / 2 % 2) as f32 * 2.0 - 1.0);
        // Each warning has a shape of its own: backing off, swelling, crouching.
        let (art, shift, stretch) = match guardian.phase {
            Phase::Waking => (Art::GuardianTelegraph, shiver, Vec2::ONE),
            Phase::Warning(Attack::Charge) => {
                (Art::GuardianTelegraph, shiver - guardian.facing * 6.0 * swell, Vec2::ONE)
            }
            Phase::Warning(Attack::Volley) => {
                (Art::GuardianTelegraph, 0.0, Vec2::ONE + 0.16 * swell)
            }
            Phase::Warning(Attack::Leap) => {
                (Art::GuardianTelegraph, 0.0, Vec2::ONE + Vec2::new(0.2, -0.28) * swell)
            }
            Phase::Attacking(_) => (Art::GuardianAttack, 0.0, Vec2::ONE),
            _ if vitality.since_hit < 2 * FLASH_TICKS => (Art::GuardianHurt, 0.0, Vec2::ONE),
            _ => (Art::GuardianIdle, 0.0, Vec2::ONE),
        };
        figure.play(studio.reel(art));
        (figure.offset.x, figure.stretch, figure.faces_left) =
            (shift, stretch, guardian.facing < 0.0);
        figure.tint = match guardian.phase {
            _ if vitality.since_hit < FLASH_TICKS / 2 => Color::linear_rgb(4.0, 4.0, 4.0),
            Phase::Asleep => Color::srgb(0.55, 0.55, 0.65),
            _ if vitality.left * 2 <= vitality.whole => Color::linear_rgb(1.5, 0.75, 0.7),
            _ => Color::WHITE,
        };
    }
}
