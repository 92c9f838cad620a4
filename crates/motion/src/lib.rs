//! The player's movement: one pure step from a state, an input and the tiles to the next state.
//!
//! The game and the proof both call [`Player::step`] and nothing else moves the player, so what is
//! proved is what is played. It is whole numbers throughout, [`TILE`] to a tile, at
//! [`TICKS_PER_SECOND`], one axis at a time. The state of every device is part of the player's.

mod body;
mod collision;
mod course;
mod events;
mod input;
// These two serve Keyhollow's proof and carver, and are no stable API.
#[doc(hidden)]
pub mod manoeuvre;
#[doc(hidden)]
pub mod mechanics;
mod player;
mod player_and_devices;
mod units;

pub use body::Body;
pub use course::Course;
pub use events::Events;
pub use input::Input;
pub use mechanics::devices::state::{Area, DeviceStage, DeviceState};
pub use player::Player;
pub use units::{TICKS_PER_SECOND, TILE};
