//! Plays the proof's route by writing the same [`Intent`] as the keyboard and the pad.
//!
//! The autopilot only reads the game. It never sets a position or grants a key, so a win shows that
//! the real game agrees with the proof.

use bevy::prelude::*;
use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::{Leg, ProofError, Route};
use keyhollow_world::{ThingKind, World};

use crate::play::coordinates::TILE;
use crate::play::{
    CurrentWorld, DoorReveal, Enemy, Guardian, Hero, Intent, Progress, RunStarted, TickSystems,
};
use crate::settings::Settings;

/// The longest that the hero may take at the end of a leg; a guardian's fight takes a quarter of it.
const TIMEOUT_TICKS: u32 = 120 * TICKS_PER_SECOND;
/// It shoots at an enemy that is within so many pixels ahead, and so many above or below.
const AIM_RANGE: f32 = 9.0 * TILE;
const AIM_HEIGHT: f32 = 10.0;

pub(crate) fn plugin(app: &mut App) {
    let mut settings = app.world_mut().resource_mut::<Settings>();
    (settings.assists.harmless_enemies, settings.hints) = (true, false);
    app.init_resource::<Autopilot>()
        .add_observer(find_route)
        .add_systems(FixedUpdate, play_route.in_set(TickSystems::RecordInput));
}

/// Finds the route that autoplay takes through a world.
#[derive(Resource, Clone, Copy)]
pub(crate) struct RouteFinder(pub fn(&World) -> Result<Route, ProofError>);

/// The state of autoplay.
#[derive(Resource, Default)]
pub struct Autopilot {
    legs: Vec<Leg>,
    leg: usize,
    /// Ticks since the leg began: first its inputs, then using or fighting the thing at its end.
    clock: usize,
    /// The x at which the next leg expects the hero.
    resume_x: i32,
    fault: Option<String>,
}

impl Autopilot {
    /// Why autoplay has given up, if it has.
    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }
}

fn find_route(
    _: On<RunStarted>,
    current: Res<CurrentWorld>,
    route_finder: Res<RouteFinder>,
    mut autopilot: ResMut<Autopilot>,
) {
    *autopilot = match route_finder.0(&current.world) {
        Ok(route) => Autopilot { legs: route.legs, ..default() },
        Err(error) => Autopilot {
            fault: Some(format!("the proof finds no way to win: {error}")),
            ..default()
        },
    };
}

fn play_route(
    hero: Single<&Hero>,
    enemies: Query<&Transform, With<Enemy>>,
    guardians: Query<(&Guardian, &Transform)>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    reveal: Res<DoorReveal>,
    mut autopilot: ResMut<Autopilot>,
    mut intent: ResMut<Intent>,
) {
    let (autopilot, player) = (&mut *autopilot, hero.player());
    *intent = Intent::default();
    while autopilot.fault.is_none() && reveal.door().is_none() {
        let Some(leg) = autopilot.legs.get(autopilot.leg) else {
            autopilot.fault = Some("the route ended before the game was won".to_owned());
            return;
        };
        autopilot.clock += 1;
        if let Some(&input) = leg.inputs.get(autopilot.clock - 1) {
            intent.motion = input;
            // Shooting moves nobody, so it cannot spoil the route.
            intent.shoot =
                enemies.iter().map(|enemy| enemy.translation.xy() - hero.middle()).any(|way| {
                    way.y.abs() < AIM_HEIGHT
                        && (0.0..AIM_RANGE).contains(&(way.x * player.facing() as f32))
                });
            return;
        }

        let (thing, ticks_at_target) =
            (current.thing(leg.thing), autopilot.clock - leg.inputs.len());
        if ticks_at_target == 1 {
            autopilot.resume_x = player.body().x;
        }
        let is_done = match thing.kind {
            ThingKind::Teleporter { to: Some(to), .. } => {
                autopilot.resume_x = keyhollow_motion::Body::middle_of(to.x);
                // It may end in mid-air, over the place where the next leg starts.
                player.body().feet().x == to.x && player.body().feet() != thing.at
            }
            ThingKind::Goal => false,
            _ => thing.key().is_none_or(|key| progress.keys.contains(key)),
        };
        // A fight or a lever takes time, so the room's clock may have to come round again.
        if is_done && player.is_settled_at(autopilot.resume_x) && player.is_at_phase_zero() {
            (autopilot.leg, autopilot.clock) = (autopilot.leg + 1, 0);
            continue;
        }

        let guardian = guardians.iter().find(|(guardian, _)| guardian.thing == leg.thing);
        if ticks_at_target > TIMEOUT_TICKS as usize {
            let (kind, at, feet) = (thing.kind.name(), thing.at, player.body().feet());
            autopilot.fault = Some(format!(
                "leg {} should end at the {kind} at {at}, but the hero is stuck at {feet}",
                autopilot.leg + 1
            ));
        } else if is_done {
            intent.motion.steer = player.steer_towards(autopilot.resume_x);
        } else if let Some((_, guardian)) = guardian {
            let Vec2 { x: way, y: rise } = guardian.translation.xy() - hero.middle();
            intent.up = rise > Guardian::HALF_SIZE.y && way.abs() < Guardian::HALF_SIZE.x;
            if way * player.facing() as f32 <= -Guardian::HALF_SIZE.x {
                intent.motion.steer = way.signum() as i8;
            }
            intent.shoot = true;
        } else {
            // Using a thing takes a fresh press, so it taps.
            intent.up = ticks_at_target % 2 == 1;
        }
        return;
    }
}
