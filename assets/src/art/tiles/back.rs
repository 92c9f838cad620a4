//! Where a farther wall shows behind the open tiles.

use keyhollow_world::{Biome, Grid, Pos, Rect, Tile};

use super::rim::{Rim, quarter};

/// The widest gap that counts as a well, in tiles.
const WELL_WIDTH: i32 = 9;
/// No well reaches below this row.
const WELL_BOTTOM: i32 = 64;
/// Daylight finds its way round this many tiles of rock in a column.
const THIN_ROOF: usize = 2;

fn is_rock(tiles: &Grid<Tile>, at: Pos) -> bool {
    tiles.get(at) == Some(&Tile::Solid)
}

pub(super) fn cell(biome: Biome, tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    // The meadow may lie under open sky, which must not show through the ground's wells.
    let is_walled =
        |at| if biome == Biome::Meadow { is_in_well(tiles, at) } else { is_rock(tiles, at) };
    let is_covered = if is_rock(tiles, at) {
        // The rock's edge has chinks, through which the wall must go on.
        let mut open = Rect::spanning(at, at).grown(1).tiles().filter(|&at| !is_rock(tiles, at));
        open.any(|at| biome != Biome::Meadow || is_walled(at)).then_some(true)?
    } else {
        is_walled(at)
    };
    if is_covered {
        return Some(Rim::CELLS + quarter(at));
    }
    let rim = Rim::around(at, is_walled);
    (rim != Rim::NONE).then(|| rim.cell(at))
}

/// Whether a tile lies under the sky between near walls, as does the one above it.
fn is_in_well(tiles: &Grid<Tile>, at: Pos) -> bool {
    let is_rock = |at| is_rock(tiles, at);
    let sees_sky = |x| (0..at.y).filter(|&y| is_rock(Pos::new(x, y))).nth(THIN_ROOF).is_none();
    let is_narrow = |at: Pos| {
        let gap = |dx: i32| (0..=WELL_WIDTH).find(|n| is_rock(at.offset(n * dx, 0)));
        gap(-1).zip(gap(1)).is_some_and(|(left, right)| left + right <= WELL_WIDTH + 1)
    };
    at.y <= WELL_BOTTOM
        && !is_rock(at)
        && (0..2).all(|up| is_narrow(at.offset(0, -up)))
        && (at.x - WELL_WIDTH / 2..=at.x + WELL_WIDTH / 2).any(sees_sky)
}
