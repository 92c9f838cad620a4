//! The walker patrols its floor, and turns at a wall, an edge, a hazard or a device.

use bevy::prelude::*;

use super::{Behaviour, Decision, Enemy, Senses};

/// Pixels a second.
const SPEED: f32 = 34.0;

pub(super) const BEHAVIOUR: Behaviour =
    Behaviour { life: 6, flies: false, act, can_be_pushed: Enemy::can_step };

fn act(enemy: &mut Enemy, senses: &Senses<'_>) -> Decision {
    if senses.is_standing() && !enemy.can_step(senses, enemy.facing) {
        enemy.facing = -enemy.facing;
    }
    let speed = if enemy.can_step(senses, enemy.facing) { SPEED } else { 0.0 };
    Decision::moving(Vec2::new(enemy.facing * speed, senses.velocity.y))
}
