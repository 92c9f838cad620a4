//! Released names that have since been replaced by plainer ones.

use keyhollow_world::{Biome, Grid, Pos, Tile};

use super::{TileAnimation, TilemapLayer, surface_back_cell, tile_animation};

/// The former name of [`TileAnimation`].
#[deprecated(note = "renamed to `TileAnimation`")]
pub type Cycle = TileAnimation;

/// The former name of [`tile_animation`].
#[deprecated(note = "renamed to `tile_animation`")]
pub fn cycle(biome: Biome, layer: TilemapLayer, cell: u8) -> Option<TileAnimation> {
    tile_animation(biome, layer, cell)
}

/// The former name of [`surface_back_cell`].
#[deprecated(note = "renamed to `surface_back_cell`")]
pub fn earth(tiles: &Grid<Tile>, at: Pos) -> Option<u8> {
    surface_back_cell(tiles, at)
}
