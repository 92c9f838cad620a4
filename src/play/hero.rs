//! The hero: a kinematic Rapier body that `keyhollow_motion` places.
//!
//! The proof holds only while nothing but `Player::step`, `Player::standing` and
//! `Player::knock_back` moves the hero, so the `Player` is private to this file.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_motion::{Body, Events, Player};
use keyhollow_world::{Pos, RoomId};

use super::physics::CollisionLayer;
use super::{
    CurrentWorld, DoorReveal, EventKind, GameEvent, Intent, PartOfWorld, Progress, TickSystems,
    coordinates,
};

/// Ticks from one footfall to the next, on a floor or a ladder.
const STEP_TICKS: u64 = 13;
/// In pixels a tick.
const FASTEST_FALL: f32 = 5.3;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        FixedUpdate,
        (step, update_progress).chain().in_set(TickSystems::Move).in_set(HeroMoveSystems),
    );
}

/// Whatever aims at the hero or starts from the hero moves after this.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct HeroMoveSystems;

/// The player's character.
#[derive(Component, Debug)]
pub struct Hero {
    player: Player,
    room: RoomId,
    /// What movement reported in this tick.
    pub(crate) moved: Events,
    /// How hard the last landing was, from 0 to 1 for the fastest fall.
    pub(crate) impact: f32,
    /// From a miss until the next step: the player as the hazard found it.
    pub(super) before_miss: Option<Player>,
    /// Whether up was first pressed in this tick.
    pub(super) pressed_use: bool,
    held_up: bool,
    /// Ticks of safety left after a hit or an arrival.
    pub(crate) invulnerable_ticks: u32,
    /// Ticks since the hero died, or 0 while alive.
    pub(crate) dead_ticks: u32,
    /// Ticks until the next shot.
    pub(crate) reload_ticks: u32,
}

impl Hero {
    /// From death to the return at a shrine.
    pub(crate) const DEATH_TICKS: u32 = 75;

    /// The state of the hero's movement.
    pub const fn player(&self) -> &Player {
        &self.player
    }

    /// The room that the hero's feet are in, or were in last.
    pub const fn room(&self) -> RoomId {
        self.room
    }

    /// The middle of the hero's body, in pixels.
    pub fn middle(&self) -> Vec2 {
        middle_of(self.player.body())
    }

    /// Where the hero's middle was on touching a hazard, until the hero moves again.
    pub(crate) fn missed_at(&self) -> Option<Vec2> {
        self.before_miss.map(|it| middle_of(it.body()) + coordinates::of_velocity(it.velocity()))
    }

    /// Puts the hero on a tile, as a spawn, a shrine or a teleporter does.
    pub(super) fn arrive(&mut self, at: Pos, current: &CurrentWorld) {
        const INVULNERABLE_TICKS: u32 = 45;
        (self.player, self.before_miss) = (Player::standing(at, &current.course), None);
        self.room = current.rooms.room_at(at).unwrap_or(self.room);
        (self.invulnerable_ticks, self.dead_ticks, self.pressed_use) =
            (INVULNERABLE_TICKS, 0, false);
    }

    pub(super) fn knock_away_from(&mut self, source: Vec2) {
        self.player.knock_back(if source.x > self.middle().x { -1 } else { 1 });
    }
}

pub(super) fn standing(at: Pos, current: &CurrentWorld) -> impl Bundle + use<> {
    let hero = Hero {
        player: Player::standing(at, &current.course),
        room: current.rooms.room_at(at).unwrap_or(current.world.layout.start),
        moved: Events::default(),
        impact: 0.0,
        before_miss: None,
        pressed_use: false,
        held_up: false,
        invulnerable_ticks: 0,
        dead_ticks: 0,
        reload_ticks: 0,
    };
    (
        Transform::from_translation(hero.middle().extend(0.0)),
        (RigidBody::KinematicPositionBased, collider(hero.player.body()), Sensor),
        (CollisionLayer::Hero.groups(), ActiveCollisionTypes::all()),
        (ActiveEvents::COLLISION_EVENTS, CollidingEntities::default()),
        (hero, Name::new("Hero"), PartOfWorld),
    )
}

fn middle_of(body: Body) -> Vec2 {
    coordinates::soles(body) + Vec2::Y * coordinates::size(body).y / 2.0
}

fn collider(body: Body) -> Collider {
    let half = coordinates::size(body) / 2.0;
    Collider::cuboid(half.x, half.y)
}

fn step(
    hero: Single<(&mut Hero, &mut Transform, &mut Collider)>,
    intent: Res<Intent>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    reveal: Res<DoorReveal>,
    mut events: MessageWriter<GameEvent>,
) {
    let (mut hero, mut transform, mut shape) = hero.into_inner();
    let before = hero.player;
    let is_free = progress.health > 0 && reveal.door().is_none();
    hero.pressed_use = is_free && intent.up && !hero.held_up;
    hero.held_up = intent.up;
    hero.moved = if is_free {
        hero.player.step(intent.motion, progress.keys, &current.course)
    } else {
        Events::default()
    };

    let (body, moved) = (hero.player.body(), hero.moved);
    if moved.landed {
        hero.impact =
            (-coordinates::of_velocity(before.velocity()).y / FASTEST_FALL).clamp(0.0, 1.0);
    }
    if is_free {
        hero.before_miss = moved.hurt.then(|| before.at_phase(before.phase() + 1));
    }
    transform.translation = hero.middle().extend(0.0);
    if shape.as_cuboid().is_none_or(|shape| shape.half_extents() * 2.0 != coordinates::size(body)) {
        *shape = collider(body);
    }
    if let Some(at) = hero.missed_at().filter(|_| moved.hurt) {
        events.write(EventKind::Missed.at(at));
        return;
    }
    let (player, course) = (&hero.player, &current.course);
    let surfaced = player.is_swimming(course) != before.is_swimming(course);
    let is_footfall = is_free && progress.ticks.is_multiple_of(STEP_TICKS);
    for (happened, what) in [
        (is_footfall && player.is_grounded() && player.velocity().0 != 0, EventKind::Stepped),
        (is_footfall && player.is_on_ladder() && body.y != before.body().y, EventKind::Climbed),
        (moved.took_ladder, EventKind::TookLadder),
        (moved.clung, EventKind::Clung),
        (moved.kicked, EventKind::WallJumped),
        (moved.opened_canopy, EventKind::GlideBegan),
        (moved.jumped, EventKind::Jumped),
        (moved.air_jumped, EventKind::AirJumped),
        (moved.dashed, EventKind::Dashed),
        (moved.landed, EventKind::Landed),
        (surfaced, EventKind::Splashed),
        (body.small && !before.body().small, EventKind::Shrank),
        (!body.small && before.body().small, EventKind::Grew),
    ] {
        if happened {
            events.write(what.at(coordinates::soles(body)));
        }
    }
    let with_devices = [
        moved.grappled.map(EventKind::Grappled),
        moved.flung.map(EventKind::Flung),
        moved.sprung.map(EventKind::Sprung),
        moved.cracked.map(EventKind::Cracked),
        moved.refilled.map(EventKind::Refilled),
        moved.switched.map(EventKind::Switched),
    ];
    events
        .write_batch(with_devices.into_iter().flatten().map(|it| it.at(coordinates::soles(body))));
}

/// Notes where the hero has been, and burns the lantern in the dark.
fn update_progress(
    mut hero: Single<&mut Hero>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
) {
    let feet = hero.player.body().feet();
    progress.ticks = progress.ticks.saturating_add(1);
    hero.room = current.rooms.room_at(feet).unwrap_or(hero.room);
    progress.rooms.insert(hero.room.index());
    if hero.player.is_grounded()
        && current.course.is_footing(feet)
        && hero.player.may_come_back_to(feet, &current.course)
    {
        progress.place = feet;
    }
    if current.biome(hero.room).is_dark() {
        progress.lantern = progress.lantern.saturating_sub(1);
    }
}
