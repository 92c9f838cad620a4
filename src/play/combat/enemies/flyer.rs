//! The flyer hovers near its home, and chases a hero who comes near.

use bevy::prelude::*;
use keyhollow_world::HazardRule;

use super::EnemyState::{Attacking, Calm, Tense};
use super::{Behaviour, Decision, Enemy, HOME_RANGE, Senses};
use crate::play::coordinates;

const SIGHT_TILES: f32 = 7.0;
/// It lets go of a hero who is further than this from its home.
const CHASE_RANGE: f32 = HOME_RANGE * 1.25;
const WARNING_TICKS: u32 = 20;
/// Pixels a second.
const CHASE_SPEED: f32 = 70.0;
/// The share of the way from its velocity to the one that it wants that it goes in a tick.
const AGILITY: f32 = 0.07;
/// It hovers in a figure of eight: so many pixels over its home, and so many to each side and up.
const HOVER_HEIGHT: f32 = 14.0;
const HOVER_REACH: Vec2 = Vec2::new(18.0, 5.0);
const HOVER_TICKS_PER_RADIAN: f32 = 40.0;

pub(super) const BEHAVIOUR: Behaviour =
    Behaviour { life: 4, flies: true, act, can_be_pushed: |_, _, _| true };

fn act(enemy: &mut Enemy, senses: &Senses<'_>) -> Decision {
    let is_in_range = |&way: &Vec2| (senses.at + way).distance(enemy.home) < CHASE_RANGE;
    let to_hero = senses.sees_hero(SIGHT_TILES).filter(is_in_range);
    match (enemy.mood, to_hero) {
        (Calm, Some(_)) => enemy.enter(Tense),
        (Tense, _) if enemy.ticks_in_state > WARNING_TICKS => enemy.enter(Attacking),
        (Attacking, None) => enemy.enter(Calm),
        _ => {}
    }
    let wanted = match (enemy.mood, to_hero) {
        (Attacking, Some(way)) => way.normalize_or_zero() * CHASE_SPEED,
        (Tense, _) => Vec2::ZERO,
        _ => ((hover_point(enemy) - senses.at) * 2.0).clamp_length_max(CHASE_SPEED / 2.0),
    };
    enemy.face(to_hero.unwrap_or(wanted));
    Decision::moving(clear_of_hazards(senses.velocity.lerp(wanted, AGILITY), senses))
}

/// A velocity without the parts that lead into thorns or lava. It skims along them, as along a wall.
fn clear_of_hazards(velocity: Vec2, senses: &Senses<'_>) -> Vec2 {
    let hurts = |point| senses.current.course.tile(coordinates::tile_at(point)).hurts();
    if senses.current.world.hazard_rule == HazardRule::LowerHalf || hurts(senses.at) {
        return velocity;
    }
    let is_free = |axis: Vec2| !hurts(senses.at + axis * velocity.signum() * Enemy::RADIUS);
    Vec2::select(BVec2::new(is_free(Vec2::X), is_free(Vec2::Y)), velocity, Vec2::ZERO)
}

fn hover_point(enemy: &Enemy) -> Vec2 {
    let angle = enemy.ticks_in_state as f32 / HOVER_TICKS_PER_RADIAN;
    let sway = Vec2::new(angle.sin(), (angle * 2.0).sin()) * HOVER_REACH;
    enemy.home + (sway + Vec2::Y * HOVER_HEIGHT)
}
