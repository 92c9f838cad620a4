//! Where a farther wall shows behind the open tiles.

use keyhollow_world::{Biome, Grid, Pos, Rect, Tile};

use super::rim::{QUARTERS, Rim, quarter};
use crate::art::TILE;
use crate::art::canvas::Canvas;
use crate::art::palette::CLEAR;

/// Earth stands behind a dip in the ground that is up to this many tiles wide.
const WELL_WIDTH: i32 = 9;
/// Rock that is thinner than this many tiles floats, and is not the ground.
const GROUND: i32 = 3;
/// The first of the cells behind a lake, after those of the wall.
const BANK: usize = Rim::CELLS + QUARTERS.len();

/// What is behind a lake: under its surface, which the waves dip below, and further down.
pub(super) fn banks() -> [Canvas; 2] {
    [2, 0].map(|top| Canvas::from_fn(TILE, TILE, |_, y| if y < top { CLEAR } else { b'W' }))
}

fn is_rock(tiles: &Grid<Tile>, at: Pos) -> bool {
    tiles.get(at) == Some(&Tile::Solid)
}

/// Whether some of what is behind a tile shows. The edge of rock has chinks.
fn is_exposed(tiles: &Grid<Tile>, at: Pos) -> bool {
    Rect::spanning(at, at).grown(1).tiles().any(|at| !is_rock(tiles, at))
}

/// The whole wall where `is_walled`, and its ragged edge beside that.
fn wall(at: Pos, is_walled: impl Fn(Pos) -> bool) -> Option<usize> {
    if is_walled(at) {
        return Some(Rim::CELLS + quarter(at));
    }
    let rim = Rim::around(at, is_walled);
    (rim != Rim::NONE).then(|| rim.cell(at))
}

pub(super) fn cell(biome: Biome, tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    // The meadow may lie under open sky, where no wall follows the ground.
    let shows = biome != Biome::Meadow && is_exposed(tiles, at) && !is_crawlway(tiles, at);
    shows.then(|| wall(at, |at| is_rock(tiles, at)))?
}

/// Whether a tile is so hemmed in that a wall behind it would make it look shut.
fn is_crawlway(tiles: &Grid<Tile>, at: Pos) -> bool {
    let is_rock = |dx, dy| is_rock(tiles, at.offset(dx, dy));
    let is_pinched = |dx: i32, dy: i32| is_rock(dx, dy) && is_rock(-dx, -dy);
    let is_bend = is_pinched(1, 1) && is_pinched(1, -1);
    !is_rock(0, 0) && (is_pinched(0, 1) || is_pinched(1, 0) || is_bend)
}

/// For a tile of a room that is open to the sky, the cell of [`Layer::Back`](super::Layer::Back)
/// that keeps the sky from showing under the ground, in wells and through lakes, if it needs one.
pub fn earth(tiles: &Grid<Tile>, at: Pos) -> Option<u8> {
    if !is_exposed(tiles, at) {
        return None;
    }
    let is_water = |at| tiles.tile(at) == Tile::Water;
    if is_water(at) {
        return u8::try_from(BANK + usize::from(tiles.tile(at.offset(0, -1)) != Tile::Air)).ok();
    }
    let is_ground =
        |x, y| (y..y + GROUND).map(|y| Pos::new(x, y)).all(|at| is_rock(tiles, at) || is_water(at));
    let columns = at.x - WELL_WIDTH - 1..=at.x + WELL_WIDTH + 1;
    let skyline: Vec<_> =
        columns.map(|x| (0..at.y).find(|&y| is_ground(x, y)).unwrap_or(i32::MAX)).collect();
    let is_walled = |tile: Pos| {
        let is_bank =
            |dx: i32| skyline[(tile.x + dx - at.x + WELL_WIDTH + 1) as usize] < tile.y - 1;
        let gap = |side: i32| (0..=WELL_WIDTH).find(|n| is_bank(n * side));
        gap(-1).zip(gap(1)).is_some_and(|(left, right)| left + right <= WELL_WIDTH + 1)
    };
    u8::try_from(wall(at, is_walled)?).ok()
}
