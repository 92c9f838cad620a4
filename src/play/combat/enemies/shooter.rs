//! The shooter stands still, swells as a warning, and fires at the hero.

use bevy::prelude::*;

use super::EnemyState::{Attacking, Calm, Tense};
use super::{Behaviour, Decision, Enemy, Senses};
use crate::play::EventKind;

const SIGHT_TILES: f32 = 11.0;
const RELOAD_TICKS: u32 = 60;
const WARNING_TICKS: u32 = 36;
const RECOIL_TICKS: u32 = 16;

pub(super) const BEHAVIOUR: Behaviour =
    Behaviour { life: 6, flies: false, act, can_be_pushed: |_, _, _| false };

fn act(enemy: &mut Enemy, senses: &Senses<'_>) -> Decision {
    let to_hero = senses.sees_hero(SIGHT_TILES);
    let mut decision = Decision::moving(senses.staying());
    enemy.face(to_hero.unwrap_or_default());
    match (enemy.mood, enemy.ticks_in_state) {
        (Calm, RELOAD_TICKS..) if to_hero.is_some() => enemy.enter(Tense),
        (Tense, WARNING_TICKS..) => {
            enemy.enter(Attacking);
            decision.fires = Some(to_hero.map_or(Vec2::X * enemy.facing, Vec2::normalize_or_zero));
            decision.event = Some(EventKind::EnemyFired);
        }
        (Attacking, RECOIL_TICKS..) => enemy.enter(Calm),
        _ => {}
    }
    decision
}
