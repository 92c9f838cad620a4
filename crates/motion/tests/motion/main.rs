//! The player's movement, tested from outside.

mod bounds;
mod devices;
mod figures;
mod impossible;
mod rules;
mod settings;
mod test_player;
