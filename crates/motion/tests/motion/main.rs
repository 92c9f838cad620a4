//! The player's movement, tested from outside.

mod feel;
mod rig;
mod rules;
mod walls;
