//! Coins burst from chests and beaten enemies, bounce about, and then fly to the hero.
//!
//! They are counted the moment that they appear, so none is lost to a pit, a death or a quit.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;

use super::physics::{Hops, Layer};
use super::{Cue, Happening, Hero, Progress, Staged};

/// The most coins in one burst; more than this are worth more each.
const BURST: u32 = 12;
const BOUNCE_TICKS: u32 = 45;
/// By this age a coin is caught, wherever the hero has gone.
const LIFE_TICKS: u32 = 150;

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
        let velocity = Vec2::new(spread * 90.0, 170.0 + (index * 37 % 80) as f32);
        commands.spawn((
            (Coin { worth: (worth + index) / count, age: BURST - index }, Staged),
            Transform::from_translation(from.extend(0.0)),
            (RigidBody::Dynamic, LockedAxes::ROTATION_LOCKED, Velocity::linear(velocity)),
            (Collider::ball(3.0), Layer::Coin.groups(), Hops(Layer::Coin)),
            Restitution { coefficient: 0.6, combine_rule: CoefficientCombineRule::Max },
        ));
    }
}

pub(super) fn fly(
    hero: Single<&Hero>,
    mut coins: Query<(Entity, &mut Coin, &Transform, &mut Velocity)>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    for (entity, mut coin, transform, mut velocity) in &mut coins {
        coin.age += 1;
        let Some(flight) = coin.age.checked_sub(BOUNCE_TICKS) else { continue };
        let way = hero.middle() - transform.translation.xy();
        if flight == 0 {
            commands.entity(entity).insert(Sensor);
        }
        velocity.linear = way.normalize_or_zero() * (80.0 + 16.0 * flight as f32).min(600.0);
        if way.length() < 10.0 || coin.age > LIFE_TICKS {
            commands.entity(entity).despawn();
            cues.write(Happening::CoinCaught.at(hero.middle()));
        }
    }
}
