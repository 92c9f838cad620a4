//! The hero: a kinematic Rapier body that `keyhollow_motion` places.
//!
//! The proof holds only while nothing but `Player::step`, `Player::standing` and
//! `Player::knock_back` moves the hero, so the `Player` is private to this file.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow_motion::{Body, Events, Player};
use keyhollow_world::{Pos, RoomId};

use super::physics::Layer;
use super::{Cue, Happening, Intent, Progress, Spotlight, Stage, Staged, Tick, space};

/// From one footfall to the next.
const STEP_TICKS: u64 = 13;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(FixedUpdate, (step, take_stock).chain().in_set(Tick::Move).in_set(HeroMoves));
}

/// Whatever aims at the hero or starts from the hero moves after this.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct HeroMoves;

/// The player's character.
#[derive(Component, Debug)]
pub struct Hero {
    player: Player,
    room: RoomId,
    /// What movement reported in this tick.
    pub(crate) events: Events,
    /// Whether up was first pressed in this tick.
    pub(super) uses: bool,
    held_up: bool,
    /// Ticks of safety left after a hit or an arrival.
    pub(crate) mercy: u32,
    /// Ticks since the hero died, or 0 while alive.
    pub(crate) fallen: u32,
    /// Ticks until the next shot.
    pub(crate) reload: u32,
}

impl Hero {
    /// From death to the return at a shrine.
    pub(crate) const FALLEN_TICKS: u32 = 75;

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
        let body = self.player.body();
        space::soles(body) + Vec2::Y * space::size(body).y / 2.0
    }

    /// Puts the hero on a tile, as a spawn, a shrine or a teleporter does.
    pub(super) fn arrive(&mut self, at: Pos, stage: &Stage) {
        const MERCY_TICKS: u32 = 45;
        self.player = Player::standing(at, &stage.course);
        self.room = stage.rooms.room_at(at).unwrap_or(self.room);
        (self.mercy, self.fallen, self.uses) = (MERCY_TICKS, 0, false);
    }

    pub(super) fn knock_away_from(&mut self, source: Vec2) {
        self.player.knock_back(if source.x > self.middle().x { -1 } else { 1 });
    }
}

pub(super) fn standing(at: Pos, stage: &Stage) -> impl Bundle + use<> {
    let hero = Hero {
        player: Player::standing(at, &stage.course),
        room: stage.rooms.room_at(at).unwrap_or(stage.world.layout.start),
        events: Events::default(),
        uses: false,
        held_up: false,
        mercy: 0,
        fallen: 0,
        reload: 0,
    };
    (
        Transform::from_translation(hero.middle().extend(0.0)),
        (RigidBody::KinematicPositionBased, collider(hero.player.body()), Sensor),
        (Layer::Hero.groups(), ActiveCollisionTypes::all()),
        (ActiveEvents::COLLISION_EVENTS, CollidingEntities::default()),
        (hero, Staged),
    )
}

fn collider(body: Body) -> Collider {
    let half = space::size(body) / 2.0;
    Collider::cuboid(half.x, half.y)
}

fn step(
    hero: Single<(&mut Hero, &mut Transform, &mut Collider)>,
    intent: Res<Intent>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    spotlight: Res<Spotlight>,
    mut cues: MessageWriter<Cue>,
) {
    let (mut hero, mut transform, mut shape) = hero.into_inner();
    let before = hero.player;
    let is_free = progress.health > 0 && spotlight.door().is_none();
    hero.uses = is_free && intent.up && !hero.held_up;
    hero.held_up = intent.up;
    hero.events = if is_free {
        hero.player.step(intent.motion, progress.keys, &stage.course)
    } else {
        Events::default()
    };

    let (body, events) = (hero.player.body(), hero.events);
    transform.translation = hero.middle().extend(0.0);
    if shape.as_cuboid().is_none_or(|shape| shape.half_extents() * 2.0 != space::size(body)) {
        *shape = collider(body);
    }
    let surfaced = hero.player.is_swimming(&stage.course) != before.is_swimming(&stage.course);
    let is_running = is_free && hero.player.is_grounded() && hero.player.velocity().0 != 0;
    for (happened, what) in [
        (is_running && progress.ticks.is_multiple_of(STEP_TICKS), Happening::Stepped),
        (events.jumped, Happening::Jumped),
        (events.air_jumped, Happening::AirJumped),
        (events.dashed, Happening::Dashed),
        (events.landed, Happening::Landed),
        (surfaced, Happening::Splashed),
        (body.small && !before.body().small, Happening::Shrank),
        (!body.small && before.body().small, Happening::Grew),
    ] {
        if happened {
            cues.write(what.at(space::soles(body)));
        }
    }
}

/// Notes where the hero has been, and burns the lantern in the dark.
fn take_stock(mut hero: Single<&mut Hero>, stage: Res<Stage>, mut progress: ResMut<Progress>) {
    let feet = hero.player.body().feet();
    progress.ticks = progress.ticks.saturating_add(1);
    hero.room = stage.rooms.room_at(feet).unwrap_or(hero.room);
    progress.rooms.insert(hero.room.index());
    if hero.player.is_grounded()
        && stage.course.is_footing(feet)
        && hero.player.may_come_back_to(feet, &stage.course)
    {
        progress.place = feet;
    }
    if stage.biome(hero.room).is_dark() {
        progress.lantern = progress.lantern.saturating_sub(1);
    }
}
