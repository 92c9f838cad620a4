//! The data of a Keyhollow world: keys, the room graph, tiles and things.
//!
//! Everything here is plain data. The generator makes it, the proof judges it, the game spawns it
//! and [`mod@file`] stores it. In every coordinate, x grows to the right and y downward.

mod ability;
mod device;
mod difficulty;
mod emblem;
pub mod file;
mod geometry;
mod grid;
mod hazard;
mod key;
mod layout;
mod movement;
mod room_design;
mod room_map;
mod seed;
pub mod sketch;
pub mod text;
mod thing;
mod tile;
mod world;

#[doc(hidden)]
pub use ability::{Ability, PerAbility};
pub use device::Device;
#[doc(hidden)]
pub use device::{DeviceKind, DeviceSetting};
pub use difficulty::Difficulty;
pub use emblem::Emblem;
pub use geometry::{Cell, Dir, Pos, Rect, Size};
pub use grid::Grid;
pub use hazard::{HazardRule, HazardShape};
pub use key::{Key, KeyError, KeyId, KeyKind, KeySet, Keys};
pub use layout::{Biome, Layout, Passage, Room, RoomId};
pub use movement::{Movement, MovementError};
pub use room_design::{Area, AreaKind, Lesson, Role, RoomDesign};
pub use room_map::RoomMap;
pub use seed::Seed;
pub use thing::{Door, EnemyKind, Thing, ThingKind, TreasureKind};
pub use tile::Tile;
pub use world::{World, WorldError};
