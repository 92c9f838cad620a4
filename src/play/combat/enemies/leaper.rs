//! The leaper crouches as a warning, then leaps at the hero, as far as there is safe floor.

use bevy::prelude::*;
use keyhollow_world::Tile;

use super::EnemyState::{Attacking, Calm, Tense};
use super::{Behaviour, Decision, Enemy, Senses};
use crate::play::EventKind;
use crate::play::coordinates::{self, TILE};
use crate::play::physics::GRAVITY;

const SIGHT_TILES: f32 = 7.0;
const REST_TICKS: u32 = 40;
const WARNING_TICKS: u32 = 28;
/// For this long after it sets off, it does not look whether it has landed.
const TAKE_OFF_TICKS: u32 = 8;
/// Pixels a second upward.
const LEAP_SPEED: f32 = 260.0;
const LONGEST_LEAP: f32 = 5.0 * TILE;
/// The length of a leap at a hero who has gone out of sight.
const BLIND_LEAP: f32 = 2.0 * TILE;
/// If it would not land safely, it tries so many ever shorter leaps.
const LENGTHS_TRIED: u32 = 5;

pub(super) const BEHAVIOUR: Behaviour = Behaviour { life: 8, flies: false, act, can_be_pushed };

fn can_be_pushed(enemy: &Enemy, senses: &Senses<'_>, side: f32) -> bool {
    enemy.mood != Attacking && enemy.can_step(senses, side)
}

fn act(enemy: &mut Enemy, senses: &Senses<'_>) -> Decision {
    let to_hero = senses.sees_hero(SIGHT_TILES);
    match (enemy.mood, enemy.ticks_in_state) {
        (Calm, REST_TICKS..) if to_hero.is_some() && senses.is_standing() => enemy.enter(Tense),
        (Tense, WARNING_TICKS..) => {
            enemy.enter(Attacking);
            let wanted = to_hero.map_or(BLIND_LEAP, |way| way.x.abs().min(LONGEST_LEAP));
            let length = safe_length(enemy, senses, wanted);
            // It is in the air for 2 * LEAP_SPEED / GRAVITY seconds.
            let sideways = enemy.facing * length * GRAVITY / (2.0 * LEAP_SPEED);
            let leap = Decision::moving(Vec2::new(sideways, LEAP_SPEED));
            return Decision { event: Some(EventKind::EnemyLeapt), ..leap };
        }
        (Attacking, TAKE_OFF_TICKS..) if has_landed(senses) => enemy.enter(Calm),
        (Attacking, _) => return Decision::moving(senses.velocity),
        _ => enemy.face(to_hero.unwrap_or_default()),
    }
    Decision::moving(senses.staying())
}

/// The longest leap, up to the wanted one, that ends on safe floor.
fn safe_length(enemy: &Enemy, senses: &Senses<'_>, wanted: f32) -> f32 {
    let lands_safely = |&length: &f32| {
        let at = senses.at + Vec2::X * enemy.facing * length;
        enemy.can_step(&Senses { at, ..*senses }, enemy.facing)
            && senses.current.course.is_safe_footing(coordinates::tile_at(at))
    };
    let shortened = |tries: u32| wanted * (1.0 - tries as f32 / LENGTHS_TRIED as f32);
    (0..LENGTHS_TRIED).map(shortened).find(lands_safely).unwrap_or(0.0)
}

fn has_landed(senses: &Senses<'_>) -> bool {
    const JUST_BELOW: f32 = Enemy::RADIUS + 1.5;
    let below = coordinates::tile_at(senses.at - Vec2::Y * JUST_BELOW);
    senses.is_standing()
        && (senses.current.course.tile(below) != Tile::Air || senses.blocks.cover(below))
}
