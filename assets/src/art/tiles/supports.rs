//! Pillars, and the tethers that platforms hang from. Both are only decoration.

use std::ops::RangeInclusive;

use keyhollow_world::{Grid, Pos, Tile};

use crate::art::TILE;
use crate::art::canvas::LetterCanvas;
use crate::art::noise::random_below;
use crate::art::sheet::DrawingSheet;

/// A pillar may stand in every column that is a multiple of this.
const PILLAR_SPACING: i32 = 6;
/// The least and greatest height of a pillar, in tiles.
const PILLAR_HEIGHTS: RangeInclusive<i32> = 4..=14;
/// The longest tether, in tiles.
const TETHER_LIMIT: i32 = 11;
/// The drawing `pillar` is three tiles wide: an arch, the shaft, and an arch. Its four rows are the
/// capital, a plain length, a worn length and the base.
const PILLAR_COLUMNS: usize = 3;
const PILLAR_ROWS: usize = 4;
/// The two cells of the drawing `tether` follow the pillar's: a length of it, and its lower end.
const FIRST_TETHER: usize = PILLAR_COLUMNS * PILLAR_ROWS;

pub(super) fn cells(sheet: &DrawingSheet) -> Vec<LetterCanvas> {
    let cut = |name, x: usize, y: usize| {
        sheet.still(name).cut((x as i32 * TILE, y as i32 * TILE), (TILE, TILE))
    };
    let pillar = (0..FIRST_TETHER).map(|n| cut("pillar", n % PILLAR_COLUMNS, n / PILLAR_COLUMNS));
    pillar.chain([0, 1].map(|y| cut("tether", 0, y))).collect()
}

pub(super) fn cell(tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    pillar(tiles, at).or_else(|| tether(tiles, at))
}

/// The cell of a pillar that reaches from floor to ceiling, or of an arch that springs from it.
fn pillar(tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    // -1 left of a pillar's column, 0 in it, and 1 right of it.
    let side = (at.x + 1).rem_euclid(PILLAR_SPACING) - 1;
    if side > 1 || tiles.tile(at).blocks() {
        return None;
    }
    let shaft = at.offset(-side, 0);
    let to_rock = |dy: i32| {
        (0..=*PILLAR_HEIGHTS.end()).find(|n| tiles.tile(shaft.offset(0, n * dy)) == Tile::Solid)
    };
    let (above, below) = (to_rock(-1)? - 1, to_rock(1)? - 1);
    let ceiling = shaft.offset(0, -above - 1);
    let roofed = (-1..=1).all(|dx| tiles.get(ceiling.offset(dx, 0)) == Some(&Tile::Solid));
    if !roofed
        || !PILLAR_HEIGHTS.contains(&(above + below + 1))
        || random_below(ceiling.x, ceiling.y, -1, 3) == 0
    {
        return None;
    }
    let row = match (above, below) {
        (0, _) => 0,
        _ if side != 0 => return None,
        (_, 0) => 3,
        _ => 1 + (random_below(at.x, at.y, -2, 3) == 0) as usize,
    };
    Some(row * PILLAR_COLUMNS + (side + 1) as usize)
}

/// The cell of a line from a platform's free end up to the rock or the platform over it.
fn tether(tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    let is_open = |at| matches!(tiles.tile(at), Tile::Air | Tile::Water);
    let first_closed = |from: Pos, dy: i32| {
        (1..=TETHER_LIMIT).map(|n| from.offset(0, n * dy)).find(|&at| !is_open(at))
    };
    let end = first_closed(at, 1).filter(|&end| tiles.tile(end) == Tile::Platform)?;
    let hook = first_closed(end, -1).filter(|&hook| tiles.get(hook).is_some())?;
    let is_free = is_open(end.offset(-1, 0)) || is_open(end.offset(1, 0));
    (is_free && hook.y <= at.y).then(|| FIRST_TETHER + usize::from(end.y == at.y + 1))
}
