//! Coins burst from chests and beaten enemies, bounce about, and then fly to the hero.
//!
//! They are counted the moment that they appear, so none is lost to a pit, a death or a quit.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;

use super::physics::{CollisionLayer, PassesPlatformsUpward};
use super::{EventKind, GameEvent, Hero, PartOfWorld, Progress};

/// The most coins in one burst; more than this are worth more each.
const BURST: u32 = 12;
const BOUNCE_TICKS: u32 = 45;
/// By this age a coin is caught, wherever the hero has gone.
const LIFE_TICKS: u32 = 150;
/// In pixels: a coin's size, and how near the hero it is caught.
const RADIUS: f32 = 3.0;
const CATCH_DISTANCE: f32 = 10.0;
/// In pixels a second: the most sideways speed in a burst, and the least upward speed.
const BURST_SPEED: Vec2 = Vec2::new(90.0, 170.0);
/// In pixels a second: the flight to the hero starts at this speed, and gains so much each tick.
const FLIGHT_SPEED: f32 = 80.0;
const FLIGHT_GAIN: f32 = 16.0;
const TOP_SPEED: f32 = 600.0;

#[derive(Component)]
pub(crate) struct Coin {
    pub worth: u32,
    age: u32,
}

pub(super) fn scatter(worth: u32, from: Vec2, progress: &mut Progress, commands: &mut Commands) {
    progress.coins = progress.coins.saturating_add(worth);
    let count = worth.min(BURST);
    for index in 0..count {
        let spread = (index as f32 + 0.5) / count as f32 * 2.0 - 1.0;
        // It looks random, and is the same in every run.
        let extra_lift = (index * 37 % 80) as f32;
        let velocity = Vec2::new(spread * BURST_SPEED.x, BURST_SPEED.y + extra_lift);
        commands.spawn((
            (
                Coin { worth: (worth + index) / count, age: BURST - index },
                Name::new("Coin"),
                PartOfWorld,
            ),
            Transform::from_translation(from.extend(0.0)),
            (RigidBody::Dynamic, LockedAxes::ROTATION_LOCKED, Velocity::linear(velocity)),
            (
                Collider::ball(RADIUS),
                CollisionLayer::Coin.groups(),
                PassesPlatformsUpward(CollisionLayer::Coin),
            ),
            Restitution { coefficient: 0.6, combine_rule: CoefficientCombineRule::Max },
        ));
    }
}

pub(super) fn fly(
    hero: Single<&Hero>,
    mut coins: Query<(Entity, &mut Coin, &Transform, &mut Velocity)>,
    mut events: MessageWriter<GameEvent>,
    mut commands: Commands,
) {
    for (entity, mut coin, transform, mut velocity) in &mut coins {
        coin.age += 1;
        let Some(flight) = coin.age.checked_sub(BOUNCE_TICKS) else { continue };
        let way = hero.middle() - transform.translation.xy();
        if flight == 0 {
            commands.entity(entity).insert(Sensor);
        }
        velocity.linear =
            way.normalize_or_zero() * (FLIGHT_SPEED + FLIGHT_GAIN * flight as f32).min(TOP_SPEED);
        if way.length() < CATCH_DISTANCE || coin.age > LIFE_TICKS {
            commands.entity(entity).despawn();
            events.write(EventKind::CoinCaught.at(hero.middle()));
        }
    }
}
