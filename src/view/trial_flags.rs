//! The flag at the way into each trial.

use bevy::prelude::*;
use keyhollow_assets::art::Sprite as Art;

use super::animation::AnimatedSprite;
use super::darkness::Light;
use super::{Depth, Sprites};
use crate::play::{CurrentWorld, RoomEntities, RunStarted, coordinates};

/// How many pixels far it lights up the dark.
const LIGHT: f32 = 48.0;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(spawn);
}

fn spawn(
    _: On<RunStarted>,
    current: Res<CurrentWorld>,
    rooms: Res<RoomEntities>,
    mut sprites: Sprites<'_>,
    mut commands: Commands,
) {
    for room in current.world.designs.iter().map(|design| design.room) {
        let Some(at) = current.trial_entrance(room) else { continue };
        let flag = sprites.animation(Art::TrialFlag);
        commands.spawn((
            (Name::new("Trial flag"), ChildOf(rooms[room]), Light(LIGHT)),
            AnimatedSprite::standing(flag, Depth::Thing, coordinates::TILE / 2.0 + 1.0),
            Transform::from_translation(coordinates::middle(at).extend(0.0)),
        ));
    }
}
