//! What all enemies share. Each is a dynamic Rapier body that chooses its velocity in each tick,
//! by the behaviour in its own file; Rapier does the rest.

mod flyer;
mod leaper;
mod shooter;
mod walker;

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{EnemyKind, Pos, RoomId, Thing};

use super::shots::{self, ShotKind};
use super::{Harmful, Health};
use crate::play::active_area::ActiveArea;
use crate::play::coins::scatter;
use crate::play::coordinates::{self, TILE};
use crate::play::physics::{CollisionLayer, PassesPlatformsUpward};
use crate::play::things::devices::SolidBlocks;
use crate::play::{CurrentWorld, EventKind, GameEvent, Hero, Progress};

/// No enemy chooses to go further than this from its home, which keeps it clear of doorways.
const HOME_RANGE: f32 = 8.0 * TILE;
/// In a phrase, an enemy on foot leaves so many tiles free at each end of its floor.
const LANDING_TILES: i32 = 2;
/// A hit pushes an enemy back for this many ticks, at this many pixels a second.
const PUSH_TICKS: u32 = 8;
const PUSH_SPEED: f32 = 60.0;
/// Pixels a second.
const BOLT_SPEED: f32 = 115.0;
/// Pixels from an enemy's middle to where its bolt starts.
const MUZZLE_DISTANCE: f32 = 4.0;
/// A slain enemy leaves a coin for each so many points of its life.
const LIFE_PER_COIN: u32 = 3;

/// What sets one kind of enemy apart.
struct Behaviour {
    /// A shot takes two points, before any upgrade.
    life: u32,
    flies: bool,
    /// Chooses what to do in one tick.
    act: fn(&mut Enemy, &Senses<'_>) -> Decision,
    /// Whether a hit from the side that is given as 1 or -1 pushes it along.
    can_be_pushed: fn(&Enemy, &Senses<'_>, f32) -> bool,
}

impl Behaviour {
    const fn of(kind: EnemyKind) -> Self {
        match kind {
            EnemyKind::Flyer => flyer::BEHAVIOUR,
            EnemyKind::Shooter => shooter::BEHAVIOUR,
            EnemyKind::Leaper => leaper::BEHAVIOUR,
            _ => walker::BEHAVIOUR,
        }
    }
}

/// What an enemy does in one tick.
#[derive(Default)]
struct Decision {
    /// Pixels a second.
    velocity: Vec2,
    /// The direction in which it fires a bolt.
    fires: Option<Vec2>,
    /// What is to be seen and heard of it.
    event: Option<EventKind>,
}

impl Decision {
    fn moving(velocity: Vec2) -> Self {
        Self { velocity, ..default() }
    }
}

/// What an enemy is doing, which its picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EnemyState {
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
    pub mood: EnemyState,
    /// 1 when facing right, -1 when facing left.
    pub facing: f32,
    home: Vec2,
    pub(crate) room: RoomId,
    ticks_in_state: u32,
}

/// What an enemy knows in one tick.
#[derive(Clone, Copy)]
struct Senses<'a> {
    current: &'a CurrentWorld,
    blocks: &'a SolidBlocks,
    at: Vec2,
    velocity: Vec2,
    /// From the enemy to a living hero in its room, whom it may trouble.
    to_hero: Option<Vec2>,
}

impl Senses<'_> {
    /// From the enemy to the hero, if the hero is in plain sight and within so many tiles.
    fn sees_hero(&self, tiles: f32) -> Option<Vec2> {
        self.to_hero.filter(|&way| {
            way.length() <= tiles * TILE
                && self.current.is_clear_between(self.at, self.at + way)
                && !coordinates::tiles_between(self.at, self.at + way)
                    .any(|at| self.blocks.cover(at))
        })
    }

    fn is_standing(&self) -> bool {
        /// Pixels a second. Rapier never leaves a body quite still.
        const JITTER: f32 = 8.0;
        self.velocity.y.abs() < JITTER
    }

    /// The velocity of an enemy that stays where it is, or falls straight down.
    const fn staying(&self) -> Vec2 {
        Vec2::new(0.0, self.velocity.y)
    }
}

pub(in crate::play) fn enemy(kind: EnemyKind, thing: &Thing) -> impl Bundle + use<> {
    let Behaviour { life, flies, .. } = Behaviour::of(kind);
    let home = if flies {
        coordinates::middle(thing.at)
    } else {
        coordinates::floor(thing.at) + Vec2::Y * Enemy::RADIUS
    };
    let facing = if thing.at.x % 2 == 0 { 1.0 } else { -1.0 };
    // Neighbours start up to half a second out of step, so that they do not all attack at once.
    let ticks_in_state = thing.at.x.unsigned_abs() * 7 % 30;
    (
        Enemy { kind, mood: EnemyState::Calm, facing, home, room: thing.room, ticks_in_state },
        (Name::new(format!("{kind:?}")), Health::new(life), Harmful),
        Transform::from_translation(home.extend(0.0)),
        (RigidBody::Dynamic, RigidBodyDisabled, LockedAxes::ROTATION_LOCKED, Velocity::zero()),
        GravityScale(if flies { 0.0 } else { 1.0 }),
        (Collider::ball(Enemy::RADIUS), CollisionLayer::Enemy.groups()),
        PassesPlatformsUpward(CollisionLayer::Enemy),
        Friction { coefficient: 0.0, combine_rule: CoefficientCombineRule::Min },
    )
}

impl Enemy {
    /// In pixels; a little less than its picture, so that a graze is forgiven.
    pub(crate) const RADIUS: f32 = 6.0;

    pub(crate) const fn flies(&self) -> bool {
        Behaviour::of(self.kind).flies
    }

    const fn enter(&mut self, state: EnemyState) {
        self.mood = state;
        self.ticks_in_state = 0;
    }

    fn face(&mut self, way: Vec2) {
        /// It does not turn for what is within this many pixels of straight above or below.
        const DEAD_ZONE: f32 = 2.0;
        if way.x.abs() > DEAD_ZONE {
            self.facing = way.x.signum();
        }
    }

    /// A hero in a phrase is left alone, except by an enemy that was placed in that phrase. Even
    /// then a flyer does not go for a hero in the air, who could not dodge.
    fn may_trouble(&self, hero: &Hero, current: &CurrentWorld) -> bool {
        current.phrase_at(hero.player().body().feet()).is_none_or(|phrase| {
            phrase.tiles.contains(coordinates::tile_at(self.home))
                && (hero.player().is_grounded() || !self.flies())
        })
    }

    /// Whether a tile is where jumps land: in a phrase and near the end of its floor on one side,
    /// or in a phrase that this enemy does not belong to.
    fn is_landing(&self, tile: Pos, side: f32, current: &CurrentWorld) -> bool {
        let Some(phrase) = current.phrase_at(tile) else { return false };
        let is_brink = |at| !current.course.has_floor(at) && !current.course.tile(at).blocks();
        !phrase.tiles.contains(coordinates::tile_at(self.home))
            || (1..=LANDING_TILES).any(|n| is_brink(tile.offset(n * side as i32, 0)))
    }

    /// Whether there is floor that no device disturbs just to one side of it, in its room and range.
    fn can_step(&self, senses: &Senses<'_>, side: f32) -> bool {
        const STEP: f32 = 2.0;
        let ahead = senses.at + Vec2::X * side * (Self::RADIUS + STEP);
        let (tile, course) = (coordinates::tile_at(ahead), &senses.current.course);
        course.is_safe_footing(tile)
            && course.door(tile).is_none()
            && !self.is_landing(tile, side, senses.current)
            && senses.current.rooms.room_at(tile) == Some(self.room)
            && (ahead.x - self.home.x) * side < HOME_RANGE
    }
}

pub(super) fn act(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    blocks: Res<SolidBlocks>,
    area: Res<ActiveArea>,
    mut enemies: Query<(
        Entity,
        &mut Enemy,
        &Health,
        &Transform,
        &mut Velocity,
        Has<RigidBodyDisabled>,
    )>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (entity, mut enemy, health, transform, mut velocity, was_dormant) in &mut enemies {
        let at = transform.translation.xy();
        let is_dormant = !area.contains(coordinates::tile_at(at));
        if is_dormant && !was_dormant {
            commands.entity(entity).insert(RigidBodyDisabled);
        } else if was_dormant && !is_dormant {
            commands.entity(entity).remove::<RigidBodyDisabled>();
        }
        if is_dormant {
            continue;
        }

        let is_hero_here = hero.room() == enemy.room && hero.dead_ticks == 0;
        let is_hero_here = is_hero_here && enemy.may_trouble(&hero, &current);
        let to_hero = is_hero_here.then(|| hero.middle() - at);
        let senses =
            Senses { current: &current, blocks: &blocks, at, velocity: velocity.linear, to_hero };
        let behaviour = Behaviour::of(enemy.kind);
        enemy.ticks_in_state = enemy.ticks_in_state.wrapping_add(1);
        let mut decision = (behaviour.act)(&mut enemy, &senses);

        if let Some(aim) = decision.fires {
            let from = at + aim * MUZZLE_DISTANCE;
            shots::launch(ShotKind::Bolt, from, aim * BOLT_SPEED, &mut commands);
        }
        if let Some(event) = decision.event {
            events.write(event.at(at));
        }
        if health.since_hit < PUSH_TICKS
            && (behaviour.can_be_pushed)(&enemy, &senses, health.pushed)
        {
            decision.velocity.x = health.pushed * PUSH_SPEED;
        }
        // Writing a velocity wakes the body, and one at rest costs nothing while it sleeps.
        if decision.velocity != velocity.linear {
            velocity.linear = decision.velocity;
        }
    }
}

pub(super) fn remove_slain(
    enemies: Query<(Entity, &Health, &Transform), With<Enemy>>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (entity, health, transform) in enemies.iter().filter(|(_, health, _)| health.left == 0) {
        let at = transform.translation.xy();
        commands.entity(entity).despawn();
        scatter(health.whole / LIFE_PER_COIN, at, &mut progress, &mut commands);
        events.write(EventKind::EnemySlain.at(at));
    }
}
