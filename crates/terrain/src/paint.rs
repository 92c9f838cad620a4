//! The simple words, which decide each cell from its place or its column.

use rand::rngs::ChaCha8Rng;

use crate::random::{RandomDraws, Ratio};
use crate::{Flag, Map};

/// Overwrites a fraction of the rows, from the bottom.
pub(crate) fn fill(map: &mut Map, flag: Flag, fraction: Ratio) {
    let rows = fraction.of(map.height() as u32) as i32;
    for y in map.height() - rows..map.height() {
        map.row_mut(y).fill(flag);
    }
}

/// Fills every empty cell from row `top` down.
pub(crate) fn flood(map: &mut Map, flag: Flag, top: i32) {
    for y in top..map.height() {
        for cell in map.row_mut(y).iter_mut().filter(|cell| **cell == Flag::EMPTY) {
            *cell = flag;
        }
    }
}

/// Overwrites each cell with a probability.
pub(crate) fn noise(map: &mut Map, rng: &mut ChaCha8Rng, flag: Flag, share: Ratio) {
    for cell in map.cells_mut() {
        if rng.chance(share) {
            *cell = flag;
        }
    }
}

/// Overwrites a frame along the four edges.
pub(crate) fn border(map: &mut Map, flag: Flag, thickness: i32) {
    let (width, height) = (map.width(), map.height());
    for y in 0..height {
        let is_top_or_bottom = y < thickness || y >= height - thickness;
        let reach = if is_top_or_bottom { width } else { thickness.min(width) } as usize;
        let row = map.row_mut(y);
        row[..reach].fill(flag);
        row[width as usize - reach..].fill(flag);
    }
}

/// In each column, replaces the highest `target` that has an empty cell right above it. With
/// `under_sky`, only if all the cells above it are empty.
pub(crate) fn replace_surface(map: &mut Map, flag: Flag, target: Flag, under_sky: bool) {
    // Row by row, not column by column, because that is the order of the cells in memory.
    let mut columns: Vec<i32> = (0..map.width()).collect();
    for y in 1..map.height() {
        columns.retain(|&x| {
            let bare = map.get(x, y - 1) == Some(Flag::EMPTY);
            let found = bare && map.get(x, y) == Some(target);
            if found {
                map.set(x, y, flag);
            }
            !found && (bare || !under_sky)
        });
    }
}
