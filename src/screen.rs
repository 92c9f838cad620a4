//! What the player is looking at, and the order of a frame's work.

use bevy::prelude::*;

use crate::play::{CurrentWorld, PausableSystems};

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
    /// The full map, to choose a waystone on.
    Travel,
    /// A new world is being generated.
    Carving,
}

/// The parts of one frame, in order. They run in `Update`, after the frame's ticks.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FrameSystems {
    /// Menus, maps and hotkeys take their input.
    HandleInput,
    /// Files are saved, and the world is changed for another.
    SaveAndLoad,
    /// The camera follows the hero.
    MoveCamera,
    /// Sprites, tilemaps, effects and sounds follow the world.
    UpdateVisuals,
    /// Animations, darkness and the HUD take the look that this frame shows.
    Draw,
}

pub(crate) fn plugin(app: &mut App) {
    use FrameSystems::*;
    app.init_state::<Screen>()
        .configure_sets(FixedUpdate, PausableSystems.run_if(in_state(Screen::Playing)))
        .configure_sets(
            Update,
            (HandleInput, SaveAndLoad, MoveCamera, UpdateVisuals, Draw)
                .chain()
                .run_if(resource_exists::<CurrentWorld>),
        );
}

/// The seconds of real time in this frame, for what is shown for a while. One long frame, such as
/// the first, must not use up a message or a fade that nobody has seen yet.
pub(crate) fn frame_seconds(time: &Time<Real>) -> f32 {
    const LONGEST: f32 = 0.1;
    time.delta_secs().min(LONGEST)
}
