//! Which dust, sparks and rings go with each thing that happens.

use bevy::prelude::*;
use keyhollow_assets::art::{self, Sprite as Art};
use keyhollow_world::TreasureKind;

use super::animation::AnimatedSprite;
use super::particles::{Particles, Spray};
use super::{Depth, View, colour};
use crate::play::coordinates::{self, TILE};
use crate::play::{Attack, CurrentWorld, EventKind, GameEvent, Guardian, Hero, Phase};
use crate::screen::{FrameSystems, Screen};

pub(super) const GOLD: [u8; 3] = [255, 220, 110];
const PALE: [u8; 3] = [235, 240, 255];
const BLOOD: [u8; 3] = [240, 80, 90];
pub(super) const AQUA: [u8; 3] = [140, 210, 255];
pub(super) const DUST: Color = Color::srgba(1.0, 0.96, 0.9, 0.35);
const FOOTSTEP_DUST: Color = Color::srgba(1.0, 0.96, 0.9, 0.15);

const IVY: [u8; 3] = [88, 224, 168];

const LEAVES: Spray = Spray { count: 6, speed: 55.0, gravity: 120.0 };
const SLIDE: Spray = Spray { count: 1, speed: 18.0, gravity: 120.0 };
const WISPS: Spray = Spray { count: 4, speed: 60.0, gravity: -40.0 };
const SPLASH: Spray = Spray { count: 8, speed: 70.0, gravity: 500.0 };
const HIT: Spray = Spray { count: 4, speed: 110.0, gravity: 300.0 };
const WOUND: Spray = Spray { count: 12, speed: 150.0, gravity: 400.0 };
const DEATH: Spray = Spray { count: 40, ..WOUND };
const STOMP: Spray = Spray { count: 14, speed: 130.0, gravity: 500.0 };
const RUBBLE: Spray = Spray { count: 8, speed: 190.0, gravity: 500.0 };
const WARNING: Spray = Spray { count: 3, speed: 14.0, gravity: -60.0 };

/// In pixels a second: how fast dust spreads to each side, and how fast a bubble rises.
const JUMP_DUST_SPEED: f32 = 14.0;
const LANDING_DUST_SPEED: f32 = 34.0;
const STOMP_DUST_SPEED: f32 = 80.0;
const BUBBLE_VELOCITY: Vec2 = Vec2::new(0.0, 18.0);

/// Seconds between two of each, and how long a dash's afterimage stays.
const AFTERIMAGE_PERIOD: f64 = 0.03;
const BUBBLE_PERIOD: f64 = 0.4;
const SLIDE_PERIOD: f64 = 0.1;
const WARNING_PERIOD: f64 = 0.04;
const AFTERIMAGE_SECONDS: f32 = 0.14;

pub(super) fn plugin(app: &mut App) {
    let while_playing = (trail_hero, mark_guardian_attacks).run_if(in_state(Screen::Playing));
    app.add_systems(
        Update,
        (show_events, while_playing).chain().in_set(FrameSystems::UpdateVisuals),
    );
}

impl Particles<'_, '_> {
    /// A puff to each side of a pair of feet.
    fn dust(&mut self, soles: Vec2, speed: f32) {
        const FROM_SOLES: Vec2 = Vec2::new(4.0, 3.0);
        const RISE: f32 = 4.0;
        for side in [Vec2::new(-1.0, 1.0), Vec2::ONE] {
            self.puff(Art::Dust, soles + FROM_SOLES * side, Vec2::new(speed, RISE) * side, DUST);
        }
    }

    /// A ring, and specks that float up. The more there are, the further they fly.
    pub(super) fn sparkle(&mut self, at: Vec2, rgb: [u8; 3], count: u32) {
        self.puff(Art::Ring, at, Vec2::ZERO, colour(rgb));
        self.spray(Spray { count, speed: 40.0 + 3.0 * count as f32, gravity: -50.0 }, at, rgb);
    }

    /// Something large breaks up.
    fn crumble(&mut self, art: Art, at: Vec2, rgb: [u8; 3]) {
        const BURSTS: u32 = 6;
        const REACH: Vec2 = Vec2::splat(18.0);
        for _ in 0..BURSTS {
            let near = self.point_near(at, REACH);
            self.flash(art, near);
            self.spray(RUBBLE, near, rgb);
        }
    }
}

fn show_events(
    hero: Single<&Hero>,
    mut events: MessageReader<GameEvent>,
    current: Res<CurrentWorld>,
    view: Res<View>,
    mut particles: Particles<'_, '_>,
) {
    use EventKind::*;
    let rock = art::map_colour(current.biome(view.room));
    let middle_of = |thing| coordinates::middle(current.thing(thing).at);
    for &GameEvent { what, at } in events.read() {
        let above = |pixels: f32| at + Vec2::Y * pixels;
        let is_wet = current.course.tile(coordinates::tile_at(above(1.0))).is_swimmable();
        match what {
            Stepped | Landed | Dashed if is_wet => {
                particles.puff(Art::Bubble, above(3.0), BUBBLE_VELOCITY, Color::WHITE)
            }
            Stepped => particles.puff(Art::Dust, above(2.0), BUBBLE_VELOCITY / 3.0, FOOTSTEP_DUST),
            Jumped | Shrank | Grew => particles.dust(at, JUMP_DUST_SPEED),
            Landed => particles.dust(at, LANDING_DUST_SPEED * hero.impact),
            Dashed => particles.dust(at, LANDING_DUST_SPEED),
            AirJumped => particles.sparkle(at, AQUA, 5),
            Clung | WallJumped => particles.spray(LEAVES, above(8.0), IVY),
            GlideBegan => particles.spray(WISPS, above(30.0), PALE),
            Grappled(hook) => particles.flash(Art::Spark, middle_of(hook)),
            Flung(hook) => particles.sparkle(middle_of(hook), PALE, 5),
            Sprung(_) => particles.dust(at, STOMP_DUST_SPEED),
            Cracked(_) => particles.spray(HIT, at, rock),
            Refilled(refill) => particles.sparkle(middle_of(refill), AQUA, 14),
            Switched(_) => particles.sparkle(above(4.0), AQUA, 6),
            Splashed => {
                let surface = (at.y / TILE).round() * TILE;
                particles.flash(Art::Splash, Vec2::new(at.x, surface + TILE / 4.0));
                particles.spray(SPLASH, at, AQUA);
            }
            ShotSpent | Fired => particles.flash(Art::Spark, at),
            EnemyHit => {
                particles.flash(Art::Spark, at);
                particles.spray(HIT, at, PALE);
            }
            EnemySlain | Hurt | Missed | Died => {
                particles.flash(Art::Burst, at);
                particles.spray(if what == Died { DEATH } else { WOUND }, at, BLOOD);
            }
            GuardianStomped => {
                let soles = above(-Guardian::HALF_SIZE.y);
                particles.dust(soles, STOMP_DUST_SPEED);
                particles.spray(STOMP, soles, rock);
            }
            GuardianSlain => particles.crumble(Art::Burst, at, rock),
            Smashed => particles.crumble(Art::Dust, at, rock),
            Gained(key) => {
                particles.sparkle(at, current.world.layout.keys.emblem(key).colour(), 36)
            }
            Found(TreasureKind::Heart) => particles.sparkle(at, BLOOD, 24),
            Found(_) => particles.sparkle(at, GOLD, 8),
            Rested | Bought => particles.sparkle(at, GOLD, 18),
            Teleported | Revived | StopFound => particles.sparkle(at, AQUA, 22),
            FalseWallFound(_) => {
                particles.sparkle(at, GOLD, 12);
                particles.spray(STOMP, at, rock);
            }
            Won => particles.sparkle(at, GOLD, 70),
            _ => {}
        }
    }
}

/// Whether a whole number of periods has passed within this frame.
pub(crate) fn is_due(time: &Time, period: f64) -> bool {
    let now = time.elapsed_secs_f64();
    (now / period).floor() != ((now - time.delta_secs_f64()) / period).floor()
}

/// Afterimages behind a dash or a pull, leaves from a slide, and bubbles from a swimmer.
fn trail_hero(
    hero: Single<(&Hero, &AnimatedSprite)>,
    current: Res<CurrentWorld>,
    time: Res<Time>,
    mut particles: Particles<'_, '_>,
) {
    let (hero, sprite) = *hero;
    let (player, facing) = (hero.player(), hero.player().facing() as f32);
    if hero.dead_ticks > 0 {
        return;
    }
    if (player.is_dashing() || player.pulled_to().is_some()) && is_due(&time, AFTERIMAGE_PERIOD) {
        let tall = if player.is_dashing() { Art::HeroDash } else { Art::HeroPulled };
        let art = if player.body().small { Art::HeroCrawl } else { tall };
        let mut image =
            AnimatedSprite::standing(particles.sprites.animation(art), Depth::Enemy, 0.0);
        image.tint = colour(AQUA).with_alpha(0.4);
        image.faces_left = facing < 0.0;
        particles.show(image, sprite.place(), Vec2::ZERO, AFTERIMAGE_SECONDS);
    } else if player.is_clinging() && is_due(&time, SLIDE_PERIOD) {
        particles.spray(SLIDE, hero.middle() + Vec2::X * facing * 5.0, IVY);
    } else if player.is_swimming(&current.course) && is_due(&time, BUBBLE_PERIOD) {
        let mouth = hero.middle() + Vec2::X * facing * 4.0;
        particles.puff(Art::Bubble, mouth, BUBBLE_VELOCITY, Color::WHITE);
    }
}

/// Red specks on the floor that a guardian is about to charge along or land on.
fn mark_guardian_attacks(
    guardians: Query<(&Guardian, &Transform)>,
    time: Res<Time>,
    mut particles: Particles<'_, '_>,
) {
    for (guardian, transform) in guardians.iter().filter(|_| is_due(&time, WARNING_PERIOD)) {
        let (at, (start, end)) = (transform.translation.xy(), guardian.path);
        let (middle, reach) = match guardian.phase {
            Phase::Warning(Attack::Charge) => (start.midpoint(end), (end - start) / 2.0),
            Phase::Warning(Attack::Leap) => (end, Guardian::HALF_SIZE.x),
            Phase::Attacking(Attack::Charge) => (at.x, 0.0),
            _ => continue,
        };
        let just_above_floor = at.y - Guardian::HALF_SIZE.y + 2.0;
        let point = particles.point_near(Vec2::new(middle, just_above_floor), Vec2::X * reach);
        particles.spray(WARNING, point, BLOOD);
    }
}
