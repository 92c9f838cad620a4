//! Every picture of the game, as plain RGBA.
//!
//! All art is first a canvas of letters, read from a sheet under `assets/art/` or drawn by a small
//! program, and is then painted with a palette. Pictures are made on each call: keep them.

mod canvas;
mod chance;
mod effects;
mod font;
mod gates;
mod interface;
mod palette;
mod picture;
mod scenery;
mod sheet;
mod sprite;
mod tiles;

pub use effects::light_mask;
pub use font::{LINE_HEIGHT, text, text_width};
pub use gates::{badge, door, key, orb};
pub use interface::{PANEL_BORDER, logo, panel};
pub use picture::{Animation, Picture};
pub use scenery::{Backdrop, backdrops, landmark, sky};
pub use sprite::Sprite;
pub use tiles::{
    Cycle, Glow, Layer, barrier, cell, cycle, earth, glow, map_colour, mote_colour, terrain_kind,
    tileset,
};

/// The side of a tile, in pixels.
pub const TILE: i32 = 16;
