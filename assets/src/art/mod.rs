//! Every picture of the game, as plain RGBA.
//!
//! All art is first a canvas of letters, read from a sheet under `assets/art/` or drawn by a small
//! program, and is then painted with a palette. Pictures are made on each call: keep them.

mod canvas;
mod devices;
mod doors;
mod effects;
mod font;
mod former_names;
mod interface;
mod keys;
mod noise;
mod palette;
mod picture;
mod rising_lava;
mod scenery;
mod sheet;
mod sprite;
mod symbol;
mod tiles;

#[doc(hidden)]
pub use devices::{DeviceLook, device, ivy_strips};
pub use doors::door;
#[doc(hidden)]
pub use doors::shortcut_door;
pub use effects::light_mask;
pub use font::{Glyph, LINE_HEIGHT, glyphs, text, text_width};
pub use interface::{PANEL_BORDER, RIBBON_END, logo, panel, ribbon};
pub use keys::{key, orb};
pub use picture::{Animation, Picture};
pub use scenery::{Backdrop, backdrops, landmark, sky};
#[doc(hidden)]
pub use scenery::{SetPiecePicture, set_piece, set_piece_names};
pub use sprite::Sprite;
pub use symbol::badge;
pub use tiles::{
    Glow, TileAnimation, TilemapLayer, barrier, cell, glow, map_colour, mote_colour,
    surface_back_cell, terrain_kind, tile_animation, tileset,
};
#[doc(hidden)]
pub use tiles::{
    hazard_animation, hazard_cell, hazard_tileset, is_decoration_in_the_way,
    is_decoration_misleading, is_lava,
};

#[allow(deprecated, reason = "these are the deprecated names")]
pub use former_names::{Cycle, cycle, earth};
// Unlike an alias, this keeps `use Layer::Back` working.
#[doc(hidden)]
pub use tiles::TilemapLayer as Layer;

/// The side of a tile, in pixels.
pub const TILE: i32 = 16;
