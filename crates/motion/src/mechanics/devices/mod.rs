//! The mechanics that are things with a rectangle: a file for each
//! [`Device`](keyhollow_world::Device).

pub(crate) mod door;
