//! The player's movement, tested from outside.

mod bounds;
mod figures;
mod impossible;
mod rules;
mod test_player;
