//! The four enemies. Each is a dynamic Rapier body that chooses its velocity; Rapier does the rest.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{EnemyKind, RoomId, Thing, Tile};

use super::shots::{self, ShotKind};
use super::{Harmful, Vitality};
use crate::play::chunk::Loaded;
use crate::play::coins::scatter;
use crate::play::physics::{GRAVITY, Hops, Layer};
use crate::play::space::{self, TILE};
use crate::play::{Cue, Happening, Hero, Progress, Stage};

/// No enemy chooses to go further than this from its home, which keeps it clear of doorways.
const LEASH: f32 = 8.0 * TILE;
/// A hit pushes an enemy back for this long.
const STAGGER_TICKS: u32 = 8;

/// What an enemy is doing, which its picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mood {
    /// Patrolling, hovering or waiting.
    Calm,
    /// Warning of an attack.
    Tense,
    /// Chasing, leaping, or just done firing.
    Attacking,
}

/// An enemy.
#[derive(Component, Debug)]
#[non_exhaustive]
pub struct Enemy {
    /// How it behaves.
    pub kind: EnemyKind,
    /// What it is doing.
    pub mood: Mood,
    /// 1 when facing right, -1 when facing left.
    pub facing: f32,
    home: Vec2,
    pub(crate) room: RoomId,
    /// Ticks in this mood.
    clock: u32,
}

/// What an enemy knows in one tick.
struct Senses<'a> {
    stage: &'a Stage,
    at: Vec2,
    velocity: Vec2,
    /// The way to a living hero in its room.
    hero: Option<Vec2>,
}

impl Senses<'_> {
    /// The way to the hero, if in plain sight within a radius in tiles.
    fn sees(&self, radius: f32) -> Option<Vec2> {
        self.hero.filter(|&way| {
            way.length() <= radius * TILE && self.stage.is_clear_between(self.at, self.at + way)
        })
    }

    fn is_standing(&self) -> bool {
        self.velocity.y.abs() < 8.0
    }
}

pub(in crate::play) fn enemy(kind: EnemyKind, thing: &Thing) -> impl Bundle + use<> {
    let flies = kind == EnemyKind::Flyer;
    let home = if flies {
        space::middle(thing.at)
    } else {
        space::floor(thing.at) + Vec2::Y * Enemy::RADIUS
    };
    let facing = if thing.at.x % 2 == 0 { 1.0 } else { -1.0 };
    // Neighbours start out of step, so that they do not all attack at once.
    let clock = thing.at.x.unsigned_abs() * 7 % 30;
    let life = match kind {
        EnemyKind::Flyer => 4,
        EnemyKind::Leaper => 8,
        _ => 6,
    };
    (
        (
            Enemy { kind, mood: Mood::Calm, facing, home, room: thing.room, clock },
            Vitality::new(life),
            Harmful,
        ),
        Transform::from_translation(home.extend(0.0)),
        (RigidBody::Dynamic, RigidBodyDisabled, LockedAxes::ROTATION_LOCKED, Velocity::zero()),
        GravityScale(if flies { 0.0 } else { 1.0 }),
        (Collider::ball(Enemy::RADIUS), Layer::Enemy.groups(), Hops(Layer::Enemy)),
        Friction { coefficient: 0.0, combine_rule: CoefficientCombineRule::Min },
    )
}

impl Enemy {
    /// In pixels; a little less than its picture, so that a graze is forgiven.
    pub(crate) const RADIUS: f32 = 6.0;

    fn turn(&mut self, mood: Mood) {
        (self.mood, self.clock) = (mood, 0);
    }

    fn face(&mut self, way: Vec2) {
        if way.x.abs() > 2.0 {
            self.facing = way.x.signum();
        }
    }

    fn can_step(&self, senses: &Senses<'_>, side: f32) -> bool {
        let ahead = senses.at + Vec2::X * side * (Self::RADIUS + 2.0);
        let (tile, course) = (space::tile_at(ahead), &senses.stage.course);
        course.is_footing(tile)
            && course.door(tile).is_none()
            && senses.stage.rooms.room_at(tile) == Some(self.room)
            && (ahead.x - self.home.x) * side < LEASH
    }

    /// Patrols its floor, and turns at a wall, an edge or spikes.
    fn walk(&mut self, senses: &Senses<'_>) -> Vec2 {
        const SPEED: f32 = 34.0;
        if senses.is_standing() && !self.can_step(senses, self.facing) {
            self.facing = -self.facing;
        }
        let speed = if self.can_step(senses, self.facing) { SPEED } else { 0.0 };
        Vec2::new(self.facing * speed, senses.velocity.y)
    }

    /// Hovers near home, and chases a hero who comes within its aggro radius.
    fn fly(&mut self, senses: &Senses<'_>) -> Vec2 {
        const AGGRO_TILES: f32 = 7.0;
        const SPEED: f32 = 70.0;
        let prey = (senses.sees(AGGRO_TILES))
            .filter(|&way| (senses.at + way).distance(self.home) < LEASH * 1.25);
        match (self.mood, prey) {
            (Mood::Calm, Some(_)) => self.turn(Mood::Tense),
            (Mood::Tense, _) if self.clock > 20 => self.turn(Mood::Attacking),
            (Mood::Attacking, None) => self.turn(Mood::Calm),
            _ => {}
        }
        let wish = match (self.mood, prey) {
            (Mood::Attacking, Some(way)) => way.normalize_or_zero() * SPEED,
            (Mood::Tense, _) => Vec2::ZERO,
            _ => {
                let turn = self.clock as f32 / 40.0;
                let perch =
                    self.home + Vec2::new(turn.sin() * 18.0, 14.0 + (turn * 2.0).sin() * 5.0);
                ((perch - senses.at) * 2.0).clamp_length_max(SPEED / 2.0)
            }
        };
        self.face(prey.unwrap_or(wish));
        senses.velocity.lerp(wish, 0.07)
    }

    /// Stands, swells as a warning, and returns the way to fire when it is time.
    fn aim(&mut self, senses: &Senses<'_>) -> Option<Vec2> {
        const RANGE_TILES: f32 = 11.0;
        let prey = senses.sees(RANGE_TILES);
        self.face(prey.unwrap_or_default());
        match (self.mood, self.clock) {
            (Mood::Calm, 60..) if prey.is_some() => self.turn(Mood::Tense),
            (Mood::Tense, 36..) => {
                self.turn(Mood::Attacking);
                return Some(prey.map_or(Vec2::X * self.facing, Vec2::normalize_or_zero));
            }
            (Mood::Attacking, 16..) => self.turn(Mood::Calm),
            _ => {}
        }
        None
    }

    /// Crouches as a warning, then leaps at the hero, as far as there is safe floor.
    fn leap(&mut self, senses: &Senses<'_>) -> Vec2 {
        const RANGE_TILES: f32 = 7.0;
        const RISE: f32 = 260.0;
        let prey = senses.sees(RANGE_TILES);
        match (self.mood, self.clock) {
            (Mood::Calm, 40..) if prey.is_some() && senses.is_standing() => self.turn(Mood::Tense),
            (Mood::Tense, 28..) => {
                self.turn(Mood::Attacking);
                let wanted = prey.map_or(2.0 * TILE, |way| way.x.abs().min(5.0 * TILE));
                let lands = |&length: &f32| {
                    let there = senses.at + Vec2::X * self.facing * length;
                    self.can_step(&Senses { at: there, ..*senses }, self.facing)
                        && senses.stage.course.is_footing(space::tile_at(there))
                };
                let length = (0..5).map(|less| wanted * (1.0 - less as f32 / 5.0)).find(lands);
                return Vec2::new(
                    self.facing * length.unwrap_or(0.0) * GRAVITY / (2.0 * RISE),
                    RISE,
                );
            }
            (Mood::Attacking, 8..) => {
                let below = space::tile_at(senses.at - Vec2::Y * (Self::RADIUS + 1.5));
                if !(senses.is_standing() && senses.stage.course.tile(below) != Tile::Air) {
                    return senses.velocity;
                }
                self.turn(Mood::Calm);
            }
            (Mood::Attacking, _) => return senses.velocity,
            _ => self.face(prey.unwrap_or_default()),
        }
        Vec2::new(0.0, senses.velocity.y)
    }
}

pub(super) fn act(
    hero: Single<&Hero>,
    stage: Res<Stage>,
    loaded: Res<Loaded>,
    mut enemies: Query<(
        Entity,
        &mut Enemy,
        &Vitality,
        &Transform,
        &mut Velocity,
        Has<RigidBodyDisabled>,
    )>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    const BOLT_SPEED: f32 = 115.0;
    for (entity, mut enemy, vitality, transform, mut velocity, was_dormant) in &mut enemies {
        let at = transform.translation.xy();
        let is_dormant = !loaded.is_lively(space::tile_at(at));
        if is_dormant && !was_dormant {
            commands.entity(entity).insert(RigidBodyDisabled);
        } else if was_dormant && !is_dormant {
            commands.entity(entity).remove::<RigidBodyDisabled>();
        }
        if is_dormant {
            continue;
        }

        let hero = (hero.room() == enemy.room && hero.fallen == 0).then(|| hero.middle() - at);
        let senses = Senses { stage: &stage, at, velocity: velocity.linear, hero };
        let mood = enemy.mood;
        enemy.clock = enemy.clock.wrapping_add(1);
        let mut wish = match enemy.kind {
            EnemyKind::Flyer => enemy.fly(&senses),
            EnemyKind::Leaper => enemy.leap(&senses),
            EnemyKind::Shooter => {
                if let Some(aim) = enemy.aim(&senses) {
                    shots::launch(ShotKind::Bolt, at + aim * 4.0, aim * BOLT_SPEED, &mut commands);
                    cues.write(Happening::EnemyFired.at(at));
                }
                Vec2::new(0.0, senses.velocity.y)
            }
            _ => enemy.walk(&senses),
        };
        if enemy.kind == EnemyKind::Leaper && (mood, enemy.mood) == (Mood::Tense, Mood::Attacking) {
            cues.write(Happening::EnemyLeapt.at(at));
        }
        let yields = enemy.kind == EnemyKind::Flyer
            || enemy.kind != EnemyKind::Shooter
                && enemy.mood != Mood::Attacking
                && enemy.can_step(&senses, vitality.pushed);
        if vitality.since_hit < STAGGER_TICKS && yields {
            wish.x = vitality.pushed * 60.0;
        }
        // Writing a velocity wakes the body, and one at rest costs nothing while it sleeps.
        if wish != velocity.linear {
            velocity.linear = wish;
        }
    }
}

pub(super) fn perish(
    enemies: Query<(Entity, &Vitality, &Transform), With<Enemy>>,
    mut progress: ResMut<Progress>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    for (entity, vitality, transform) in
        enemies.iter().filter(|(_, vitality, _)| vitality.left == 0)
    {
        let at = transform.translation.xy();
        commands.entity(entity).despawn();
        scatter(vitality.whole / 3, at, &mut progress, &mut commands);
        cues.write(Happening::EnemySlain.at(at));
    }
}
