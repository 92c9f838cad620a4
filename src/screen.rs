//! What the player is looking at, and the order of a frame's work.

use bevy::prelude::*;

use crate::play::{Pausable, Stage};

/// What has the player's attention. The world stands still in all but `Playing`.
#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Screen {
    /// The game itself.
    #[default]
    Playing,
    /// The pause menu, a shrine's wares or the victory screen.
    Menu,
    /// The full map.
    Map,
    /// The full map, to choose a fast-travel stop on.
    Travel,
    /// A new world is being generated.
    Carving,
}

/// The parts of one frame, in order. They run after the frame's ticks.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Frame {
    /// Menus, maps and shortcuts answer the buttons.
    Answer,
    /// Saves, and changes of world.
    Keep,
    /// The camera moves.
    Aim,
    /// Sprites, tiles, effects and sounds follow the world.
    Dress,
    /// The interface is painted over it.
    Paint,
}

pub(crate) fn plugin(app: &mut App) {
    app.init_state::<Screen>()
        .configure_sets(FixedUpdate, Pausable.run_if(in_state(Screen::Playing)))
        .configure_sets(
            Update,
            (Frame::Answer, Frame::Keep, Frame::Aim, Frame::Dress, Frame::Paint)
                .chain()
                .run_if(resource_exists::<Stage>),
        );
}
