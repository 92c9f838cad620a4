//! The mechanics that a key gives: a file for each [`Ability`](keyhollow_world::Ability).

pub mod dash;
pub mod double_jump;
pub mod glide;
pub mod grapple;
pub mod shrink;
pub mod wall_jump;
