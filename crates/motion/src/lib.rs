//! The player's movement: one pure step from a state, an input and the tiles to the next state.
//!
//! The game and the proof both call [`Player::step`] and nothing else moves the player, so what is
//! proved is what is played. It is whole numbers throughout, [`TILE`] to a tile, at
//! [`TICKS_PER_SECOND`], one axis at a time. Nothing but a jump or swimming ever adds height.

mod body;
mod course;
mod events;
mod feel;
mod player;

pub use body::Body;
pub use course::Course;
pub use events::Events;
pub use feel::{TICKS_PER_SECOND, TILE};
pub use player::{Input, Player};
