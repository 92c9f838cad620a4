//! The goal, whose touch wins the game.

use bevy::prelude::*;

use super::Touching;
use crate::play::{EventKind, GameEvent, Progress};

/// The shining keyhole.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Goal;

pub(super) fn win(
    touching: Res<Touching>,
    goals: Query<&Transform, With<Goal>>,
    mut progress: ResMut<Progress>,
    mut events: MessageWriter<GameEvent>,
) {
    for transform in goals.iter_many(touching.entities()) {
        progress.won = true;
        events.write(EventKind::Won.at(transform.translation.xy()));
    }
}
