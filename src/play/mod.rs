//! The rules of the game, at a fixed 60 ticks a second. Nothing here draws, sounds or reads a key.
//!
//! Each tick, whoever plays writes an [`Intent`]; the hero and the enemies move; Rapier finds what
//! touches; and the outcome goes into [`Progress`]. All that is worth seeing or hearing is sent as a
//! [`GameEvent`], which the rest of the program listens to.
//!
//! # Entities
//!
//! Every room of the world is a [`Room`] entity for the whole run. What is in a room is spawned as
//! its children when the hero comes near, and despawned when the hero is far away: its colliders and
//! tilemaps, and each [`Gate`], [`Key`], [`Lever`], [`Teleporter`], [`Shrine`], [`Treasure`],
//! [`Device`], [`Enemy`], [`Guardian`] and the [`Goal`]. All of them have a [`Name`].
//!
//! ```
//! use bevy::prelude::*;
//! use keyhollow::play::{Key, Room};
//!
//! fn list_keys(keys: Query<(&Name, &ChildOf), With<Key>>, rooms: Query<&Room>) -> Result {
//!     for (name, child_of) in &keys {
//!         println!("{name} lies in a {:?} room", rooms.get(child_of.parent())?.biome);
//!     }
//!     Ok(())
//! }
//! # bevy::ecs::system::assert_is_system::<_, (), _>(list_keys);
//! ```

mod active_area;
mod chunk;
mod coins;
mod combat;
pub(crate) mod coordinates;
mod current_world;
mod door_reveal;
mod event;
mod false_walls;
mod former_names;
mod hero;
mod intent;
mod physics;
mod progress;
mod rooms;
mod start_run;
mod streaming;
mod things;
mod wares;

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::prelude::*;
use keyhollow_motion::TICKS_PER_SECOND;

pub(crate) use active_area::WIDEST_VIEW;
pub(crate) use chunk::Chunk;
pub(crate) use coins::Coin;
pub use combat::{Assists, Attack, Enemy, EnemyState, Guardian, Phase, Shot, ShotKind};
pub(crate) use combat::{Health, Practice};
pub use current_world::{CurrentWorld, PartOfWorld};
pub use door_reveal::DoorReveal;
pub use event::{EventKind, GameEvent};
pub use former_names::*;
pub use hero::Hero;
pub use intent::{Intent, MenuOrder};
pub use progress::Progress;
pub use rooms::Room;
pub(crate) use rooms::RoomEntities;
pub(crate) use start_run::RunStarted;
pub use start_run::begin;
pub(crate) use things::Touching;
pub(crate) use things::devices::button_of;
pub use things::{
    Device, Gate, GateKind, Goal, Key, Lever, Shrine, Teleporter, ThingIndex, Treasure,
};
pub use wares::Ware;

/// The parts of one tick, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TickSystems {
    /// The keyboard, the pad or autoplay writes the [`Intent`].
    RecordInput,
    /// The hero, the enemies, shots and coins choose their moves.
    Move,
    /// What is near the hero is spawned, and what is far is despawned.
    Spawn,
    /// Rapier moves its bodies, and finds what touches.
    Physics,
    /// Touches take effect: pickups, doors, hits and damage.
    Interact,
}

/// All the [`TickSystems`]. They do not run while a menu or a designer's view is open.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PausableSystems;

pub(crate) fn plugin(app: &mut App) {
    use TickSystems::*;
    app.insert_resource(Time::<Fixed>::from_hz(TICKS_PER_SECOND.into()))
        .add_message::<GameEvent>()
        .init_resource::<Intent>()
        .configure_sets(FixedUpdate, PausableSystems.run_if(is_run_in_progress))
        .configure_sets(
            FixedUpdate,
            (RecordInput, Move, Spawn, Physics, Interact).chain().in_set(PausableSystems),
        )
        // A tick's systems are so small that handing them to threads costs more than running them.
        .edit_schedule(FixedUpdate, |schedule| {
            schedule.set_executor(SingleThreadedExecutor::new());
        })
        .add_systems(FixedUpdate, false_walls::find.in_set(Interact).before(things::ThingSystems))
        .add_plugins((
            hero::plugin,
            streaming::plugin,
            physics::plugin,
            things::plugin,
            wares::plugin,
            combat::plugin,
        ));
}

fn is_run_in_progress(progress: Option<Res<Progress>>) -> bool {
    progress.is_some_and(|progress| !progress.won)
}
