//! Every action answers: dust, sparks, rings, a shake of the screen and a short freeze.

use std::f32::consts::TAU;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use keyhollow_assets::art::{self, Sprite as Art};
use keyhollow_world::{Tile, TreasureKind};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use super::figure::Figure;
use super::gallery::Studio;
use super::{Depth, View, colour};
use crate::play::{Attack, Cue, Guardian, Happening, Hero, Phase, Stage, Staged, space};
use crate::screen::{Frame, Screen};
use crate::settings::Settings;

const GOLD: [u8; 3] = [255, 220, 110];
const PALE: [u8; 3] = [235, 240, 255];
const BLOOD: [u8; 3] = [240, 80, 90];
const AQUA: [u8; 3] = [140, 210, 255];

const DUST: Color = Color::srgba(1.0, 0.96, 0.9, 0.35);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Whim(ChaCha8Rng::seed_from_u64(0))).init_resource::<Freeze>().add_systems(
        Update,
        (answer, trail.run_if(in_state(Screen::Playing)), fade, keep_time)
            .chain()
            .in_set(Frame::Dress),
    );
}

/// Chance for looks alone. It has no bearing on play.
#[derive(Resource)]
struct Whim(ChaCha8Rng);

/// Seconds for which the game stands still, to give a blow its weight.
#[derive(Resource, Default)]
struct Freeze(f32);

/// Something that flies for a moment and is gone.
#[derive(Component)]
#[require(Staged)]
struct Fleeting {
    velocity: Vec2,
    gravity: f32,
    seconds_left: f32,
}

#[derive(SystemParam)]
struct Effects<'w, 's> {
    studio: Studio<'w>,
    whim: ResMut<'w, Whim>,
    commands: Commands<'w, 's>,
}

impl Effects<'_, '_> {
    /// Plays an animation once.
    fn puff(&mut self, art: Art, at: Vec2, velocity: Vec2, tint: Color) {
        let reel = self.studio.reel(art);
        let fleeting = Fleeting { velocity, gravity: 0.0, seconds_left: reel.seconds() };
        let mut figure =
            Figure::centred(reel, if art == Art::Dust { Depth::Enemy } else { Depth::Effect });
        (figure.tint, figure.faces_left) = (tint, velocity.x < 0.0);
        self.commands.spawn((figure, fleeting, Transform::from_translation(at.extend(0.0))));
    }

    fn flash(&mut self, art: Art, at: Vec2) {
        self.puff(art, at, Vec2::ZERO, Color::WHITE);
    }

    fn dust(&mut self, at: Vec2, speed: f32) {
        for side in [-1.0, 1.0] {
            self.puff(
                Art::Dust,
                at + Vec2::new(side * 4.0, 3.0),
                Vec2::new(side * speed, 4.0),
                DUST,
            );
        }
    }

    /// Throws specks every way. With a negative gravity they float up.
    fn specks(&mut self, count: u32, at: Vec2, rgb: [u8; 3], speed: f32, gravity: f32) {
        for _ in 0..count {
            let whim = &mut self.whim.0;
            let velocity =
                Vec2::from_angle(whim.random_range(0.0..TAU)) * speed * whim.random_range(0.3..1.0);
            self.commands.spawn((
                Sprite::from_color(colour(rgb), Vec2::splat(whim.random_range(1..=2) as f32)),
                Transform::from_translation(at.extend(Depth::Effect.z())),
                Fleeting {
                    velocity: velocity + Vec2::Y * gravity * 0.15,
                    gravity,
                    seconds_left: whim.random_range(0.3..0.8),
                },
            ));
        }
    }

    fn around(&mut self, at: Vec2, reach: f32) -> Vec2 {
        at + Vec2::new(
            self.whim.0.random_range(-reach..reach),
            self.whim.0.random_range(-reach..reach),
        )
    }

    fn glory(&mut self, at: Vec2, rgb: [u8; 3], count: u32) {
        self.puff(Art::Ring, at, Vec2::ZERO, colour(rgb));
        self.specks(count, at, rgb, 40.0 + 3.0 * count as f32, -50.0);
    }
}

fn answer(
    mut cues: MessageReader<Cue>,
    stage: Res<Stage>,
    mut view: ResMut<View>,
    mut freeze: ResMut<Freeze>,
    mut effects: Effects<'_, '_>,
) {
    let rock = art::map_colour(stage.biome(view.room));
    for &Cue { what, at } in cues.read() {
        let is_wet = stage.course.tile(space::tile_at(at + Vec2::Y)) == Tile::Water;
        match what {
            Happening::Stepped | Happening::Landed | Happening::Dashed if is_wet => {
                effects.puff(Art::Bubble, at + Vec2::Y * 3.0, Vec2::Y * 18.0, Color::WHITE)
            }
            Happening::Stepped => {
                effects.puff(Art::Dust, at + Vec2::Y * 2.0, Vec2::Y * 6.0, DUST.with_alpha(0.15))
            }
            Happening::Jumped | Happening::Shrank | Happening::Grew => effects.dust(at, 14.0),
            Happening::Landed | Happening::Dashed => effects.dust(at, 34.0),
            Happening::AirJumped => effects.glory(at, AQUA, 5),
            Happening::Splashed => {
                effects.flash(
                    Art::Splash,
                    Vec2::new(at.x, (at.y / space::TILE).round() * space::TILE + 4.0),
                );
                effects.specks(8, at, AQUA, 70.0, 500.0);
            }
            Happening::ShotSpent | Happening::Fired => effects.flash(Art::Spark, at),
            Happening::EnemyHit => {
                effects.flash(Art::Spark, at);
                effects.specks(4, at, PALE, 110.0, 300.0);
            }
            Happening::EnemySlain | Happening::Hurt | Happening::Died => {
                effects.flash(Art::Burst, at);
                effects.specks(
                    if what == Happening::Died { 40 } else { 12 },
                    at,
                    BLOOD,
                    150.0,
                    400.0,
                );
            }
            Happening::GuardianStomped => {
                effects.dust(at - Vec2::Y * Guardian::HALF_SIZE.y, 80.0);
                effects.specks(14, at - Vec2::Y * Guardian::HALF_SIZE.y, rock, 130.0, 500.0);
            }
            Happening::GuardianSlain | Happening::Smashed => {
                for _ in 0..6 {
                    let near = effects.around(at, 18.0);
                    effects.flash(
                        if what == Happening::Smashed { Art::Dust } else { Art::Burst },
                        near,
                    );
                    effects.specks(8, near, rock, 190.0, 500.0);
                }
            }
            Happening::Gained(key) => {
                effects.glory(at, stage.world.layout.keys.emblem(key).colour(), 36)
            }
            Happening::Found(TreasureKind::Heart) => effects.glory(at, BLOOD, 24),
            Happening::Found(_) => effects.glory(at, GOLD, 8),
            Happening::Rested | Happening::Bought => effects.glory(at, GOLD, 18),
            Happening::Teleported | Happening::Revived | Happening::StopFound => {
                effects.glory(at, AQUA, 22)
            }
            Happening::Won => effects.glory(at, GOLD, 70),
            _ => {}
        }
        let (shake, seconds) = match what {
            Happening::GuardianSlain => (7.0, 0.3),
            Happening::Hurt => (4.0, 0.1),
            Happening::Smashed => (4.0, 0.05),
            Happening::GuardianWoke => (6.0, 0.0),
            Happening::GuardianStomped => (3.5, 0.0),
            Happening::EnemySlain => (2.0, 0.04),
            Happening::Gained(_) => (2.0, 0.12),
            _ => continue,
        };
        (view.shake, freeze.0) = (view.shake.max(shake), freeze.0.max(seconds));
    }
}

/// The effects of what goes on for a while: running, dashing, swimming, and a guardian's warning.
fn trail(
    hero: Single<(&Hero, &Figure)>,
    guardians: Query<(&Guardian, &Transform)>,
    stage: Res<Stage>,
    time: Res<Time>,
    mut effects: Effects<'_, '_>,
) {
    let ((hero, figure), now) = (*hero, time.elapsed_secs_f64());
    let every =
        |seconds: f64| (now / seconds).floor() != ((now - time.delta_secs_f64()) / seconds).floor();
    let (player, facing) = (hero.player(), hero.player().facing() as f32);
    if hero.fallen > 0 {
        return;
    }
    if player.is_dashing() && every(0.03) {
        let reel =
            effects.studio.reel(if player.body().small { Art::HeroCrawl } else { Art::HeroDash });
        let mut ghost = Figure::standing(reel, Depth::Enemy, 0.0);
        (ghost.tint, ghost.faces_left) = (colour(AQUA).with_alpha(0.4), facing < 0.0);
        let fleeting = Fleeting { velocity: Vec2::ZERO, gravity: 0.0, seconds_left: 0.14 };
        effects.commands.spawn((
            ghost,
            fleeting,
            Transform::from_translation(figure.place().extend(0.0)),
        ));
    } else if player.is_swimming(&stage.course) && every(0.4) {
        effects.puff(
            Art::Bubble,
            hero.middle() + Vec2::X * facing * 4.0,
            Vec2::Y * 18.0,
            Color::WHITE,
        );
    }

    for (guardian, transform) in guardians.iter().filter(|_| every(0.04)) {
        let (at, (start, end)) = (transform.translation.xy(), guardian.path);
        let floor = at.y - Guardian::HALF_SIZE.y + 2.0;
        let x = match guardian.phase {
            Phase::Warning(Attack::Charge) => start.lerp(end, effects.whim.0.random()),
            Phase::Warning(Attack::Leap) => effects.around(Vec2::X * end, Guardian::HALF_SIZE.x).x,
            Phase::Attacking(Attack::Charge) => at.x,
            _ => continue,
        };
        effects.specks(3, Vec2::new(x, floor), BLOOD, 14.0, -60.0);
    }
}

fn fade(
    time: Res<Time>,
    mut fleeting: Query<(Entity, &mut Fleeting, &mut Transform)>,
    mut commands: Commands,
) {
    let seconds = time.delta_secs();
    for (entity, mut fleeting, mut transform) in &mut fleeting {
        fleeting.seconds_left -= seconds;
        fleeting.velocity.y -= fleeting.gravity * seconds;
        transform.translation += fleeting.velocity.extend(0.0) * seconds;
        if fleeting.seconds_left <= 0.0 {
            commands.entity(entity).despawn();
        }
    }
}

/// Freezing and the speed assist only change how soon the next tick comes, never what it does.
fn keep_time(
    real: Res<Time<Real>>,
    settings: Res<Settings>,
    mut freeze: ResMut<Freeze>,
    mut time: ResMut<Time<Virtual>>,
) {
    time.set_relative_speed(if freeze.0 > 0.0 { 0.0 } else { f32::from(settings.speed) / 10.0 });
    freeze.0 -= real.delta_secs().min(freeze.0);
}
