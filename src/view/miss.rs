//! After a miss, the hero is seen to fly back from the hazard to the last footing.
//!
//! The rules put the hero back at once. Like a hit stop, this only delays their next tick, so the
//! player sees what went wrong and has time to let go of the buttons.

use bevy::prelude::*;

use super::animation::{self, AnimatedSprite};
use crate::play::coordinates::{self, TILE};
use crate::play::{EventKind, GameEvent, Hero, PausableSystems, Progress, RunStarted};
use crate::screen::FrameSystems;

/// How long the hero hangs at the hazard, after the hit stop.
const HANG_SECONDS: f32 = 0.08;
/// The flight back takes from the first many seconds to the second, by its length.
const FLIGHT_SECONDS: (f32, f32) = (0.24, 0.42);
/// A longer flight would be a blur, so the camera cuts instead.
const LONGEST_FLIGHT: f32 = 24.0 * TILE;
/// How far the flight arches over the straight line.
const ARCH: f32 = 1.25 * TILE;

pub(super) fn plugin(app: &mut App) {
    let is_over = |miss: Res<Miss>, progress: Option<Res<Progress>>| {
        // A hero who died of it stays at the hazard, and the rules must go on to the shrine.
        miss.0.is_none() || progress.is_some_and(|progress| progress.health == 0)
    };
    app.init_resource::<Miss>()
        .add_observer(|_: On<RunStarted>, mut miss: ResMut<Miss>| miss.0 = None)
        .configure_sets(FixedUpdate, PausableSystems.run_if(is_over))
        .add_systems(FixedPostUpdate, start)
        .add_systems(Update, fly.in_set(FrameSystems::MoveCamera).after(animation::interpolate));
}

/// The flight back, while there is one.
#[derive(Resource, Default)]
pub(super) struct Miss(Option<Flight>);

impl Miss {
    /// Where the hero's soles are drawn, if not where they are.
    pub(super) fn soles(&self) -> Option<Vec2> {
        self.0.as_ref().map(Flight::place)
    }

    /// Where the hero's soles are going, once they have left the hazard.
    pub(super) fn destination(&self) -> Option<Vec2> {
        self.0.as_ref().filter(|flight| flight.share() > 0.0).map(|flight| flight.to)
    }
}

struct Flight {
    from: Vec2,
    to: Vec2,
    age: f32,
}

impl Flight {
    /// From 0 at the hazard to 1 on the footing.
    fn share(&self) -> f32 {
        let length = self.from.distance(self.to) / LONGEST_FLIGHT;
        if length > 1.0 {
            return f32::from(self.age > HANG_SECONDS + FLIGHT_SECONDS.0);
        }
        let seconds = FLIGHT_SECONDS.0.lerp(FLIGHT_SECONDS.1, length);
        ((self.age - HANG_SECONDS) / seconds).clamp(0.0, 1.0)
    }

    fn place(&self) -> Vec2 {
        let along = SmoothStepCurve.sample_clamped(self.share());
        self.from.lerp(self.to, along) + Vec2::Y * ARCH * 4.0 * along * (1.0 - along)
    }
}

fn start(mut events: MessageReader<GameEvent>, hero: Single<&Hero>, mut miss: ResMut<Miss>) {
    for event in events.read().filter(|event| event.what == EventKind::Missed) {
        let to = coordinates::soles(hero.player().body());
        miss.0 = Some(Flight { from: event.at + to - hero.middle(), to, age: 0.0 });
    }
}

pub(super) fn fly(
    hero: Single<(&Hero, Option<&mut AnimatedSprite>)>,
    progress: Res<Progress>,
    time: Res<Time>,
    mut miss: ResMut<Miss>,
) {
    let (hero, sprite) = hero.into_inner();
    if let Some(flight) = miss.0.as_mut().filter(|_| progress.health > 0) {
        flight.age += time.delta_secs();
    }
    miss.0.take_if(|flight| flight.share() == 1.0 || hero.missed_at().is_none());
    if let (Some(soles), Some(mut sprite)) = (miss.soles(), sprite) {
        sprite.draw_at(soles);
    }
}
