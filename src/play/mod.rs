//! The rules of the game, at a fixed 60 ticks a second. Nothing here draws, sounds or reads a key.
//!
//! Each tick, whoever plays writes an [`Intent`]; the hero and the enemies move; Rapier finds what
//! touches; and the outcome goes into [`Progress`]. All that is worth seeing or hearing is told as a
//! [`Cue`], which the rest of the program answers.

mod beginning;
mod chunk;
mod coins;
mod combat;
mod cue;
mod hero;
mod intent;
mod physics;
mod progress;
pub(crate) mod space;
mod spotlight;
mod stage;
mod streaming;
mod things;
mod wares;

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::prelude::*;
use keyhollow_motion::TICKS_PER_SECOND;

pub(crate) use beginning::Begun;
pub use beginning::begin;
pub(crate) use chunk::{Chunk, Sight};
pub(crate) use coins::Coin;
pub(crate) use combat::Vitality;
pub use combat::{Assists, Attack, Enemy, Guardian, Mood, Phase, Shot, ShotKind};
pub use cue::{Cue, Happening};
pub use hero::Hero;
pub use intent::{Intent, Order};
pub use progress::Progress;
pub use spotlight::Spotlight;
pub use stage::{Stage, Staged};
pub(crate) use things::Touching;
pub use things::{Fixture, Gate};
pub use wares::Ware;

/// The parts of one tick, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tick {
    /// The keyboard, the pad or autoplay writes the [`Intent`].
    Intend,
    Move,
    /// What is near the hero is spawned, and what is far is removed.
    Stream,
    Collide,
    Resolve,
}

/// All of a [`Tick`]. Menus stop it.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pausable;

pub(crate) fn plugin(app: &mut App) {
    app.insert_resource(Time::<Fixed>::from_hz(TICKS_PER_SECOND.into()))
        .add_message::<Cue>()
        .init_resource::<Intent>()
        .configure_sets(FixedUpdate, Pausable.run_if(is_under_way))
        .configure_sets(
            FixedUpdate,
            (Tick::Intend, Tick::Move, Tick::Stream, Tick::Collide, Tick::Resolve)
                .chain()
                .in_set(Pausable),
        )
        // A tick's systems are so small that handing them to threads costs more than running them.
        .edit_schedule(FixedUpdate, |schedule| {
            schedule.set_executor(SingleThreadedExecutor::new());
        })
        .add_plugins((
            hero::plugin,
            streaming::plugin,
            physics::plugin,
            things::plugin,
            combat::plugin,
        ));
}

fn is_under_way(progress: Option<Res<Progress>>) -> bool {
    progress.is_some_and(|progress| !progress.won)
}
