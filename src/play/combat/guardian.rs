//! The guardian: an enemy whose defeat is a key.
//!
//! It keeps to the flat floor that it stands on and goes through three attacks in a fixed order,
//! each after a warning of its own. One plain jump or a few steps dodge any of them.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_world::{Dir, Pos};

use super::shots::{self, ShotKind};
use super::{Harmful, Health};
use crate::play::coins::scatter;
use crate::play::coordinates::{self, TILE};
use crate::play::physics::CollisionLayer;
use crate::play::{CurrentWorld, EventKind, GameEvent, Hero, Progress, things};

const LIFE: u32 = 160;
/// The coins that it leaves.
const BOUNTY: u32 = 48;
/// It goes at most this many tiles from home, which is within the reach of a shot from there.
const RANGE: i32 = 9;
const WAKE_TILES: f32 = 8.0;
const WAKE_TICKS: u32 = 70;
const WARN_TICKS: u32 = 42;
const LEAP_TICKS: u32 = 48;
/// The rest between two attacks, and the same once it has lost half its life.
const REST_TICKS: u32 = 64;
const ENRAGED_REST_TICKS: u32 = 36;
/// A charge runs on this far past where the hero stood.
const CHARGE_OVERSHOOT: f32 = 4.0 * TILE;
/// The highest leap in tiles, where the ceiling allows it.
const LEAP_TILES: usize = 4;
/// In pixels from its middle: where a bolt starts, and where a wave does.
const MUZZLE_DISTANCE: f32 = 8.0;
const WAVE_START: Vec2 = Vec2::new(10.0, -7.0);
const PICTURE_HALF_SIZE: Vec2 = Vec2::new(16.0, 21.0);
/// Pixels a tick.
const CHARGE_SPEED: f32 = 3.2;
/// Pixels a second.
const SHOT_SPEED: f32 = 135.0;

/// What a guardian does to the hero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attack {
    /// Runs along the floor. Jump over it.
    Charge,
    /// Fires aimed bolts one after another. Jump each, or keep moving.
    Volley,
    /// Leaps to where the hero stood, and lands with a wave to each side. Step away, then jump.
    Leap,
}

/// Where a guardian is in its round of attacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Whole and harmless, until the hero comes near or shoots it.
    Asleep,
    /// Roaring, and still harmless.
    Waking,
    /// Standing between attacks.
    Resting,
    /// Showing which attack comes next.
    Warning(Attack),
    /// Attacking.
    Attacking(Attack),
}

/// A guardian.
#[derive(Component, Debug)]
#[non_exhaustive]
pub struct Guardian {
    /// What it is doing.
    pub phase: Phase,
    /// 1 when facing right, -1 when facing left.
    pub facing: f32,
    /// Its index in the world's things.
    pub(crate) thing: usize,
    /// Ticks in this phase.
    pub(crate) clock: u32,
    attacks: usize,
    home: Vec2,
    /// The least and greatest x of its middle.
    span: (f32, f32),
    leap_height: f32,
    /// The x that this attack starts at, and the x that it makes for.
    pub(crate) path: (f32, f32),
}

pub(in crate::play) fn guardian(index: usize, current: &CurrentWorld) -> impl Bundle + use<> {
    let (thing, course) = (current.thing(index), &current.course);
    let is_floor = |at: Pos| {
        course.is_footing(at)
            && course.has_headroom(at)
            && course.door(at).is_none()
            && current.rooms.room_at(at) == Some(thing.room)
    };
    let reach = |side: i32| {
        (1..=RANGE).take_while(|&n| is_floor(thing.at.offset(side * n, 0))).count() as i32
    };
    let (left, right) = (reach(-1), reach(1));
    let clearance = |x| {
        let above =
            std::iter::successors(Some(thing.at.offset(x, -2)), |at| Some(at.step(Dir::North)));
        above.take(LEAP_TILES).take_while(|&at| !course.tile(at).blocks()).count()
    };
    let home = coordinates::floor(thing.at) + Vec2::Y * Guardian::HALF_SIZE.y;
    let room_for = |tiles: i32| (tiles - 1).max(0) as f32 * TILE;
    let guardian = Guardian {
        phase: Phase::Asleep,
        facing: -1.0,
        thing: index,
        clock: 0,
        attacks: 0,
        home,
        span: (home.x - room_for(left), home.x + room_for(right)),
        leap_height: (-left..=right).map(clearance).min().unwrap_or(0).max(1) as f32 * TILE,
        path: (home.x, home.x),
    };
    let key_name = thing.key().map_or("", |key| &current.world.layout.keys[key].name);
    (
        (guardian, Name::new(format!("Guardian {key_name}")), Health::new(LIFE), Harmful),
        Transform::from_translation(home.extend(0.0)),
        (RigidBody::KinematicPositionBased, Sensor, CollisionLayer::Enemy.groups()),
        // Shots hit all of its picture, though only the lower part hurts.
        Collider::compound(vec![(
            Vec2::Y * (PICTURE_HALF_SIZE.y - Guardian::HALF_SIZE.y),
            0.0,
            Collider::cuboid(PICTURE_HALF_SIZE.x, PICTURE_HALF_SIZE.y),
        )]),
    )
}

impl Guardian {
    /// Of the part that hurts, in pixels: low enough for the lowest jump that a config allows to clear.
    pub(crate) const HALF_SIZE: Vec2 = Vec2::new(12.0, 12.0);

    /// Whether the fight is on.
    pub(crate) fn is_awake(&self) -> bool {
        self.phase != Phase::Asleep
    }

    /// Whether the hero is alive and in its room.
    pub(super) fn shares_room_with(&self, hero: &Hero, current: &CurrentWorld) -> bool {
        let room = current.rooms.room_at(hero.player().body().feet());
        hero.dead_ticks == 0 && room == Some(current.thing(self.thing).room)
    }

    /// Whether, standing at a point, it hurts the hero.
    pub(super) fn hurts(&self, at: Vec2, hero: &Hero) -> bool {
        let reach = Self::HALF_SIZE + coordinates::size(hero.player().body()) / 2.0;
        !matches!(self.phase, Phase::Asleep | Phase::Waking)
            && (hero.middle() - at).abs().cmplt(reach).all()
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.clock) = (phase, 0);
    }

    /// Chooses the next attack, and where it ends, so that the warning can show both.
    fn warn(&mut self, x: f32, hero_at: f32) {
        const ROUND: [Attack; 5] =
            [Attack::Charge, Attack::Volley, Attack::Leap, Attack::Charge, Attack::Leap];
        let attack = ROUND[self.attacks % ROUND.len()];
        let end = if attack == Attack::Charge {
            hero_at + self.facing * CHARGE_OVERSHOOT
        } else {
            hero_at
        };
        self.attacks += 1;
        self.path = (x, end.clamp(self.span.0, self.span.1));
        self.enter(Phase::Warning(attack));
    }

    /// Carries an attack on for a tick. Returns what it sounded like, if anything.
    fn attack(
        &mut self,
        attack: Attack,
        at: &mut Vec2,
        hero_at: Vec2,
        is_enraged: bool,
        commands: &mut Commands,
    ) -> Option<EventKind> {
        let (start, end) = self.path;
        match attack {
            Attack::Charge => {
                at.x += (end - at.x).clamp(-CHARGE_SPEED, CHARGE_SPEED);
                if (end - at.x).abs() > 0.1 {
                    return None;
                }
            }
            Attack::Volley => {
                const GAP_TICKS: u32 = 44;
                let bolts = if is_enraged { 4 } else { 3 };
                if self.clock > GAP_TICKS * (bolts - 1) + 1 {
                    self.enter(Phase::Resting);
                }
                return (self.clock % GAP_TICKS == 1).then(|| {
                    let aim = (hero_at - *at).normalize_or(Vec2::X);
                    shots::launch(
                        ShotKind::Bolt,
                        *at + aim * MUZZLE_DISTANCE,
                        aim * SHOT_SPEED,
                        commands,
                    );
                    EventKind::EnemyFired
                });
            }
            Attack::Leap => {
                let t = self.clock as f32 / LEAP_TICKS as f32;
                *at = Vec2::new(
                    start.lerp(end, t),
                    self.home.y + 4.0 * self.leap_height * t * (1.0 - t),
                );
                if self.clock < LEAP_TICKS {
                    return (self.clock == 1).then_some(EventKind::EnemyLeapt);
                }
                for side in [-1.0, 1.0] {
                    let from = *at + WAVE_START * Vec2::new(side, 1.0);
                    shots::launch(ShotKind::Wave, from, Vec2::X * side * SHOT_SPEED, commands);
                }
            }
        }
        self.enter(Phase::Resting);
        Some(EventKind::GuardianStomped)
    }
}

pub(super) fn act(
    hero: Single<&Hero>,
    current: Res<CurrentWorld>,
    mut guardians: Query<(&mut Guardian, &mut Health, &mut Transform)>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (mut guardian, mut health, mut transform) in &mut guardians {
        guardian.clock = guardian.clock.saturating_add(1);
        if !guardian.shares_room_with(&hero, &current) {
            // It stands over a fallen hero until the view has faded, and then is whole again.
            if guardian.phase != Phase::Asleep
                && !(1..Hero::DEATH_TICKS - 1).contains(&hero.dead_ticks)
            {
                guardian.enter(Phase::Asleep);
                (guardian.attacks, *health) = (0, Health::new(LIFE));
                transform.translation = guardian.home.extend(0.0);
            }
            continue;
        }
        let (mut at, hero_at) = (transform.translation.xy(), hero.middle());
        let is_enraged = health.is_half_gone();
        if matches!(
            guardian.phase,
            Phase::Waking | Phase::Resting | Phase::Attacking(Attack::Volley)
        ) {
            guardian.facing = (hero_at.x - at.x).signum();
        }
        let rest_ticks = if is_enraged { ENRAGED_REST_TICKS } else { REST_TICKS };
        let happened = match guardian.phase {
            Phase::Asleep if at.distance(hero_at) < WAKE_TILES * TILE || health.left < LIFE => {
                guardian.enter(Phase::Waking);
                Some(EventKind::GuardianWoke)
            }
            Phase::Waking if guardian.clock >= WAKE_TICKS => {
                guardian.enter(Phase::Resting);
                None
            }
            Phase::Resting if guardian.clock >= rest_ticks => {
                guardian.warn(at.x, hero_at.x);
                Some(EventKind::GuardianWarned)
            }
            Phase::Warning(attack) if guardian.clock >= WARN_TICKS => {
                guardian.enter(Phase::Attacking(attack));
                None
            }
            Phase::Attacking(attack) => {
                guardian.attack(attack, &mut at, hero_at, is_enraged, &mut commands)
            }
            _ => None,
        };
        transform.translation = at.extend(0.0);
        events.write_batch(happened.map(|what| what.at(at)));
    }
}

pub(super) fn remove_slain(
    guardians: Query<(Entity, &Guardian, &Health, &Transform)>,
    shots: Query<Entity, (With<shots::Shot>, With<Harmful>)>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (entity, guardian, _, transform) in
        guardians.iter().filter(|(_, _, life, _)| life.left == 0)
    {
        let at = transform.translation.xy();
        for gone in shots.iter().chain([entity]) {
            commands.entity(gone).try_despawn();
        }
        scatter(BOUNTY, at, &mut progress, &mut commands);
        events.write(EventKind::GuardianSlain.at(at));
        things::gain_key(guardian.thing, &current, &mut progress, &mut events);
    }
}
