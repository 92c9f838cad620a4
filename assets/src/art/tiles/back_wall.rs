//! The back layer: where a farther wall shows behind the open tiles.

use keyhollow_world::{Biome, Grid, Pos, Rect, Tile};

use super::BiomeArt;
use super::autotile::{EdgeMask, QUARTERS, quarter};
use super::rock::RockPainter;
use crate::art::TILE;
use crate::art::canvas::LetterCanvas;
use crate::art::palette::CLEAR;

/// On the surface, a dip in the ground up to this many tiles wide has a wall behind it, not sky.
const WELL_WIDTH: i32 = 9;
/// Rock that is thinner than this many tiles floats, and is not the ground.
const GROUND_THICKNESS: i32 = 3;

// The tileset has these groups of cells, after those of the wall's ragged edge.
const FIRST_WHOLE_WALL: usize = EdgeMask::CELLS;
const LAKE_SURFACE: usize = FIRST_WHOLE_WALL + QUARTERS.len();
const LAKE_DEPTHS: usize = LAKE_SURFACE + 1;

/// The cells of a biome's back tileset, in order.
pub(super) fn cells(art: &'static BiomeArt) -> Vec<LetterCanvas> {
    let rock = RockPainter::new(art);
    let ragged = EdgeMask::cells().map(|(edges, origin)| rock.back_wall(Some(edges), origin));
    let whole = QUARTERS.map(|origin| rock.back_wall(None, origin));
    // The far bank of a lake. At the surface it begins two pixels down, where the waves dip to.
    let lake = [2, 0]
        .map(|top| LetterCanvas::from_fn(TILE, TILE, |_, y| if y < top { CLEAR } else { b'W' }));
    ragged.chain(whole).chain(lake).collect()
}

fn is_rock(tiles: &Grid<Tile>, at: Pos) -> bool {
    tiles.get(at) == Some(&Tile::Solid)
}

/// Whether some of what is behind a tile shows. It does behind the edge of rock too, through gaps.
fn is_exposed(tiles: &Grid<Tile>, at: Pos) -> bool {
    Rect::spanning(at, at).grown(1).tiles().any(|at| !is_rock(tiles, at))
}

/// The whole wall where `is_walled`, and its ragged edge beside that.
fn wall_cell(at: Pos, is_walled: impl Fn(Pos) -> bool) -> Option<usize> {
    if is_walled(at) {
        return Some(FIRST_WHOLE_WALL + quarter(at));
    }
    let edges = EdgeMask::around(at, is_walled);
    (edges != EdgeMask::NONE).then(|| edges.cell(at))
}

/// The cell that a tile shows underground, where the wall is a ragged strip along the rock.
pub(super) fn cell(biome: Biome, tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    // The meadow may lie under open sky, where no wall follows the ground.
    let shows = biome != Biome::Meadow && is_exposed(tiles, at) && !is_crawlway(tiles, at);
    if shows { wall_cell(at, |at| is_rock(tiles, at)) } else { None }
}

/// Whether a tile is so hemmed in that a wall behind it would make it look shut.
fn is_crawlway(tiles: &Grid<Tile>, at: Pos) -> bool {
    let is_rock = |dx, dy| is_rock(tiles, at.offset(dx, dy));
    let is_pinched = |dx: i32, dy: i32| is_rock(dx, dy) && is_rock(-dx, -dy);
    let is_bend = is_pinched(1, 1) && is_pinched(1, -1);
    !is_rock(0, 0) && (is_pinched(0, 1) || is_pinched(1, 0) || is_bend)
}

/// For a tile of a room that is open to the sky, the cell of the
/// [back layer](super::TilemapLayer::Back) that hides the sky, if it needs one: under the ground,
/// in a well, or in a lake.
pub fn surface_back_cell(tiles: &Grid<Tile>, at: Pos) -> Option<u8> {
    if !is_exposed(tiles, at) {
        return None;
    }
    if tiles.tile(at) == Tile::Water {
        let is_surface = tiles.tile(at.offset(0, -1)) == Tile::Air;
        return u8::try_from(if is_surface { LAKE_SURFACE } else { LAKE_DEPTHS }).ok();
    }
    // The tile's neighbours are asked about too, so this looks one column farther each way.
    let first_column = at.x - WELL_WIDTH - 1;
    let columns = first_column..=at.x + WELL_WIDTH + 1;
    let ground: Vec<_> = columns.map(|x| ground_level(tiles, x, at.y)).collect();
    let is_walled = |tile: Pos| {
        let is_under_ground =
            |x: i32| ground[(x - first_column) as usize].is_some_and(|level| level < tile.y - 1);
        let to_bank = |side: i32| (0..=WELL_WIDTH).find(|n| is_under_ground(tile.x + n * side));
        to_bank(-1).zip(to_bank(1)).is_some_and(|(left, right)| left + right <= WELL_WIDTH + 1)
    };
    u8::try_from(wall_cell(at, is_walled)?).ok()
}

/// The row where the ground or a lake begins in a column, if that is above the row `limit`.
fn ground_level(tiles: &Grid<Tile>, x: i32, limit: i32) -> Option<i32> {
    let is_filled = |at| is_rock(tiles, at) || tiles.tile(at) == Tile::Water;
    (0..limit).find(|&top| (top..top + GROUND_THICKNESS).all(|y| is_filled(Pos::new(x, y))))
}
