//! Tilesets, and which of their cells each tile of a world shows.
//!
//! A cell is one picture of a tileset. A tile's cell depends only on its neighbours and its place.

mod atlas;
mod autotile;
mod back_wall;
mod barrier;
mod biome_art;
mod decorations;
mod hazards;
mod masonry;
mod rock;
mod supports;
mod terrain;
mod water;

use keyhollow_world::{Biome, Grid, Pos, Tile};

pub use self::atlas::TileAnimation;
pub use self::back_wall::surface_back_cell;
pub use self::barrier::barrier;
pub(super) use self::biome_art::BiomeArt;
pub use self::biome_art::{map_colour, mote_colour};
pub use self::hazards::{hazard_animation, hazard_cell, hazard_tileset, is_lava};
pub use self::terrain::terrain_kind;
use self::water::WATER;
use super::canvas::LetterCanvas;
use super::{Picture, TILE};

/// Cells along each side of a tileset.
const TILESET_SIDE: i32 = 16;

/// One of the tile maps that are laid over each other. Each has a tileset of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TilemapLayer {
    /// The edge of a farther wall, which follows the rock.
    Back,
    /// Pillars, plants and lamps, behind the actors.
    Decor,
    /// Rock, platforms and spikes.
    Terrain,
    /// Low growth in front of the actors' feet.
    Fringe,
    /// Translucent water, in front of the actors.
    Water,
}

impl TilemapLayer {
    /// From back to front.
    pub const ALL: [Self; 5] = [Self::Back, Self::Decor, Self::Terrain, Self::Fringe, Self::Water];
}

/// The light of a decoration, centred on its tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Glow {
    /// Red, green and blue, in sRGB.
    pub colour: [u8; 3],
    /// How far it reaches, in pixels.
    pub radius: u32,
}

/// A layer's cells, 16 to a row in 16 rows.
pub fn tileset(biome: Biome, layer: TilemapLayer) -> Picture {
    let art = BiomeArt::of(biome);
    let cells = cells(art, layer);
    let count = cells.len() as i32;
    assert!(count <= TILESET_SIDE * TILESET_SIDE, "{biome:?} has {count} {layer:?} cells");
    paint_tileset(art, &cells)
}

fn paint_tileset(art: &BiomeArt, cells: &[LetterCanvas]) -> Picture {
    let mut canvas = LetterCanvas::new(TILESET_SIDE * TILE, TILESET_SIDE * TILE);
    for (cell, index) in cells.iter().zip(0..) {
        canvas.stamp(cell, index % TILESET_SIDE * TILE, index / TILESET_SIDE * TILE);
    }
    canvas.paint(&art.palette)
}

/// The cells of a layer's tileset, in order.
fn cells(art: &'static BiomeArt, layer: TilemapLayer) -> Vec<LetterCanvas> {
    match layer {
        TilemapLayer::Back => back_wall::cells(art),
        TilemapLayer::Decor | TilemapLayer::Fringe => art.decorations.atlas.cells.clone(),
        TilemapLayer::Terrain => terrain::cells(art),
        TilemapLayer::Water => WATER.atlas.cells.clone(),
    }
}

/// The cell of [`tileset`] that a tile shows in a layer, if any.
pub fn cell(biome: Biome, layer: TilemapLayer, tiles: &Grid<Tile>, at: Pos) -> Option<u8> {
    let art = BiomeArt::of(biome);
    let cell = match layer {
        TilemapLayer::Terrain => terrain::cell(art, tiles, at),
        TilemapLayer::Back => back_wall::cell(biome, tiles, at),
        _ if tiles.tile(at).blocks() => None,
        TilemapLayer::Decor | TilemapLayer::Fringe => {
            art.decorations.part_at(tiles, at, layer == TilemapLayer::Fringe)?.cell
        }
        TilemapLayer::Water => water::cell(tiles, at),
    };
    u8::try_from(cell?).ok()
}

/// The animation that begins with a cell, if it moves. A tile may also just show the cell.
pub fn tile_animation(biome: Biome, layer: TilemapLayer, cell: u8) -> Option<TileAnimation> {
    match layer {
        TilemapLayer::Back | TilemapLayer::Terrain => None,
        TilemapLayer::Decor | TilemapLayer::Fringe => {
            BiomeArt::of(biome).decorations.atlas.animation(cell.into())
        }
        TilemapLayer::Water => WATER.atlas.animation(cell.into()),
    }
}

/// The light that a tile's decoration gives, if any.
pub fn glow(biome: Biome, tiles: &Grid<Tile>, at: Pos) -> Option<Glow> {
    if tiles.tile(at).blocks() {
        return None;
    }
    let art = BiomeArt::of(biome);
    let (ink, radius) = art.decorations.part_at(tiles, at, false)?.glow?;
    Some(Glow { colour: art.palette.rgb(ink), radius })
}

/// Whether the decoration that a tile shows in a layer also covers a tile that `is_taken`. The game
/// leaves such a one out, so that nothing hides a device or is taken for a part of it.
pub fn is_decoration_in_the_way(
    biome: Biome,
    layer: TilemapLayer,
    tiles: &Grid<Tile>,
    at: Pos,
    is_taken: impl Fn(Pos) -> bool,
) -> bool {
    let part = || BiomeArt::of(biome).decorations.part_at(tiles, at, layer == TilemapLayer::Fringe);
    matches!(layer, TilemapLayer::Decor | TilemapLayer::Fringe)
        && part().and_then(|part| part.whole).is_some_and(|whole| whole.tiles().any(is_taken))
}

/// Whether the decoration that a tile shows in a layer could be taken for a hazard or a step.
/// The game keeps such a one out of courses and away from hazards.
pub fn is_decoration_misleading(
    biome: Biome,
    layer: TilemapLayer,
    tiles: &Grid<Tile>,
    at: Pos,
) -> bool {
    let part = || BiomeArt::of(biome).decorations.part_at(tiles, at, layer == TilemapLayer::Fringe);
    matches!(layer, TilemapLayer::Decor | TilemapLayer::Fringe)
        && part().is_some_and(|part| part.is_misleading)
}
