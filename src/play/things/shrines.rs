//! Shrines heal, refill the lantern, and are where death leads. Their shop is in `play::wares`.

use bevy::prelude::*;

use super::{ThingIndex, Touching};
use crate::play::{
    CurrentWorld, EventKind, GameEvent, Hero, Intent, MenuOrder, Progress, coordinates,
};

/// Hopping about on a shrine is one rest. After this many ticks away from it, it is another.
const AWAY_TICKS: u64 = 120;

/// A shrine.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shrine;

pub(super) fn rest(
    hero: Single<&Hero>,
    touching: Res<Touching>,
    shrines: Query<&ThingIndex, With<Shrine>>,
    current: Res<CurrentWorld>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
    mut last_rest: Local<u64>,
) {
    for &ThingIndex(index) in shrines.iter_many(touching.entities()) {
        let tile = current.thing(index).at;
        let at = coordinates::middle(tile);
        let was_away = progress.ticks.abs_diff(*last_rest) > AWAY_TICKS;
        if was_away || progress.haven != tile || progress.health < progress.hearts {
            events.write(EventKind::Rested.at(at));
        }
        *last_rest = progress.ticks;
        progress.haven = tile;
        progress.restore();
        if hero.pressed_use {
            events.write(EventKind::ShrineUsed.at(at));
        }
    }
}

pub(super) fn return_on_order(
    mut hero: Single<&mut Hero>,
    mut intent: ResMut<Intent>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    mut events: MessageWriter<GameEvent>,
) {
    let is_ordered = intent.order.take_if(|order| *order == MenuOrder::ReturnToShrine).is_some();
    if is_ordered && progress.health > 0 {
        hero.arrive(progress.haven, &current);
        events.write(EventKind::Teleported.at(hero.middle()));
    }
}
