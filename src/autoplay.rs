//! Plays the proof's route by writing the same [`Intent`] as the keyboard and the pad.
//!
//! The pilot only reads the game. It never sets a position or grants a key, so a win shows that
//! the real game agrees with the proof.

use bevy::prelude::*;
use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::{Leg, ProofError, Route};
use keyhollow_world::{ThingKind, World};

use crate::play::space::TILE;
use crate::play::{Begun, Enemy, Guardian, Hero, Intent, Progress, Spotlight, Stage, Tick};
use crate::settings::Settings;

/// The longest that any errand may take; a guardian's takes a quarter of it.
const PATIENCE: u32 = 120 * TICKS_PER_SECOND;

pub(crate) fn plugin(app: &mut App) {
    let mut settings = app.world_mut().resource_mut::<Settings>();
    (settings.assists.harmless_enemies, settings.hints) = (true, false);
    app.init_resource::<Pilot>()
        .add_observer(plan)
        .add_systems(FixedUpdate, fly.in_set(Tick::Intend));
}

/// Finds the route that autoplay takes through a world.
#[derive(Resource, Clone, Copy)]
pub(crate) struct Planner(pub fn(&World) -> Result<Route, ProofError>);

/// The state of autoplay.
#[derive(Resource, Default)]
pub struct Pilot {
    legs: Vec<Leg>,
    leg: usize,
    /// Ticks since the leg began: first its inputs, then its errand.
    clock: usize,
    /// The x at which the next leg expects the hero.
    mark: i32,
    fault: Option<String>,
}

impl Pilot {
    /// Why autoplay has given up, if it has.
    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }
}

fn plan(_: On<Begun>, stage: Res<Stage>, planner: Res<Planner>, mut pilot: ResMut<Pilot>) {
    *pilot = match planner.0(&stage.world) {
        Ok(route) => Pilot { legs: route.legs, ..default() },
        Err(error) => {
            Pilot { fault: Some(format!("the proof finds no way to win: {error}")), ..default() }
        }
    };
}

fn fly(
    hero: Single<&Hero>,
    enemies: Query<&Transform, With<Enemy>>,
    guardians: Query<(&Guardian, &Transform)>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    spotlight: Res<Spotlight>,
    mut pilot: ResMut<Pilot>,
    mut intent: ResMut<Intent>,
) {
    let (pilot, player) = (&mut *pilot, hero.player());
    *intent = Intent::default();
    while pilot.fault.is_none() && spotlight.door().is_none() {
        let Some(leg) = pilot.legs.get(pilot.leg) else {
            pilot.fault = Some("the route ended before the game was won".to_owned());
            return;
        };
        pilot.clock += 1;
        if let Some(&input) = leg.inputs.get(pilot.clock - 1) {
            intent.motion = input;
            // Shooting moves nobody, so it cannot spoil the route.
            intent.shoot =
                enemies.iter().map(|enemy| enemy.translation.xy() - hero.middle()).any(|way| {
                    way.y.abs() < 10.0
                        && (0.0..9.0 * TILE).contains(&(way.x * player.facing() as f32))
                });
            return;
        }

        let (thing, errand_clock) = (stage.thing(leg.thing), pilot.clock - leg.inputs.len());
        if errand_clock == 1 {
            pilot.mark = player.body().x;
        }
        let is_done = match thing.kind {
            ThingKind::Teleporter { to: Some(to), .. } => {
                pilot.mark = keyhollow_motion::Body::middle_of(to.x);
                // It may end in mid-air, over the place where the next leg starts.
                player.body().feet().x == to.x && player.body().feet() != thing.at
            }
            ThingKind::Goal => false,
            _ => thing.key().is_none_or(|key| progress.keys.contains(key)),
        };
        if is_done && player.is_settled_at(pilot.mark) {
            (pilot.leg, pilot.clock) = (pilot.leg + 1, 0);
            continue;
        }

        let guardian = guardians.iter().find(|(guardian, _)| guardian.thing == leg.thing);
        if errand_clock > PATIENCE as usize {
            let (kind, at, feet) = (thing.kind.name(), thing.at, player.body().feet());
            pilot.fault = Some(format!(
                "leg {} should end at the {kind} at {at}, but the hero is stuck at {feet}",
                pilot.leg + 1
            ));
        } else if is_done {
            intent.motion.steer = player.steer_towards(pilot.mark);
        } else if let Some((_, guardian)) = guardian {
            let Vec2 { x: way, y: rise } = guardian.translation.xy() - hero.middle();
            intent.up = rise > Guardian::HALF_SIZE.y && way.abs() < Guardian::HALF_SIZE.x;
            if way * player.facing() as f32 <= -Guardian::HALF_SIZE.x {
                intent.motion.steer = way.signum() as i8;
            }
            intent.shoot = true;
        } else {
            intent.up = errand_clock % 2 == 1;
        }
        return;
    }
}
