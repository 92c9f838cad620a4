//! Cleans up what drawing leaves behind: crevices, sealed pockets, specks and stray spikes.

use keyhollow_world::{Grid, Pos, Tile};

use super::canvas::{Protection, RoomCanvas};
use super::stamp::block;

/// A cavity of fewer tiles that holds no anchor is filled. A larger one is dug to.
const SMALLEST_CAVITY: usize = 45;

pub(super) fn clean_up(canvas: &mut RoomCanvas) {
    fill_crevices(canvas);
    fill_pockets(canvas);
    sweep_specks(canvas);
}

/// Fills the air that no block 2 wide and 3 high fits into.
fn fill_crevices(canvas: &mut RoomCanvas) {
    let bounds = canvas.bounds();
    let mut is_roomy = Grid::filled(bounds, false);
    // By column: how many open tiles end in this row.
    let mut heights = vec![0; bounds.size().width.max(0) as usize];
    for (y, (tiles, protections)) in (bounds.min.y..).zip(canvas.rows()) {
        for ((height, &tile), &protection) in heights.iter_mut().zip(tiles).zip(protections) {
            *height = if tile.blocks() || protection.is_sealed() { 0 } else { *height + 1 };
        }
        for (x, pair) in (bounds.min.x..).zip(heights.windows(2)) {
            match pair[0].min(pair[1]) {
                0..3 => {}
                // The rows above belong to the block that ends one row higher.
                3 => block(x, y - 2, x + 1, y).tiles().for_each(|at| is_roomy[at] = true),
                _ => (x..x + 2).for_each(|x| is_roomy[Pos::new(x, y)] = true),
            }
        }
    }
    for at in bounds.tiles().filter(|&at| !is_roomy[at]) {
        canvas.paint(at, Tile::Solid);
    }
}

/// Fills the small cavities that nothing has a claim on.
fn fill_pockets(canvas: &mut RoomCanvas) {
    let mut is_seen = canvas.tiles.map(|tile| tile.blocks());
    for start in canvas.bounds().tiles() {
        if std::mem::replace(&mut is_seen[start], true) {
            continue;
        }
        let (mut cavity, mut next) = (vec![start], 0);
        while let Some(&at) = cavity.get(next) {
            next += 1;
            for near in at.neighbours() {
                if is_seen.get_mut(near).is_some_and(|seen| !std::mem::replace(seen, true)) {
                    cavity.push(near);
                }
            }
        }
        if cavity.len() < SMALLEST_CAVITY && cavity.iter().all(|&at| canvas.is_free(at)) {
            cavity.into_iter().for_each(|at| canvas.paint(at, Tile::Solid));
        }
    }
}

pub(super) fn has_specks(canvas: &RoomCanvas) -> bool {
    possible_specks(canvas).into_iter().any(|at| speck_replacement(canvas, at).is_some())
}

pub(super) fn sweep_specks(canvas: &mut RoomCanvas) {
    for at in possible_specks(canvas) {
        if let Some(tile) = speck_replacement(canvas, at) {
            canvas.paint(at, tile);
        }
    }
}

/// The few free tiles that could be specks, in reading order: platforms, spikes, and rock with none
/// under it.
fn possible_specks(canvas: &RoomCanvas) -> Vec<Pos> {
    let (min, mut possible_specks) = (canvas.bounds().min, Vec::new());
    let rock = vec![Tile::Solid; canvas.bounds().size().width.max(0) as usize];
    let rows = canvas.rows().zip(canvas.tiles.rows().skip(1).chain([&rock[..]]));
    for (y, ((tiles, protections), below)) in (min.y..).zip(rows) {
        for (x, ((&tile, &protection), &below)) in
            (min.x..).zip(tiles.iter().zip(protections).zip(below))
        {
            let hangs = tile.blocks() && !below.blocks();
            if (hangs || tile.is_one_way() || tile.hurts()) && protection == Protection::Free {
                possible_specks.push(Pos::new(x, y));
            }
        }
    }
    possible_specks
}

/// What becomes of a speck: rock that hangs by a corner, a platform that lies on a floor or under a
/// roof, or spikes that are not sunk in a floor.
fn speck_replacement(canvas: &RoomCanvas, at: Pos) -> Option<Tile> {
    let tile = canvas.tiles[at];
    let [east, west, north, south] = at.neighbours().map(|near| canvas.tile(near));
    let is_bank = |side: Tile| !side.is_passable();
    let replacement = match tile {
        Tile::Solid if ![east, west, north, south].contains(&Tile::Solid) => Tile::Air,
        Tile::Platform if south == Tile::Solid && east != tile && west != tile => Tile::Air,
        Tile::Platform if north == Tile::Solid || canvas.is_solid(at.offset(0, -2)) => Tile::Air,
        Tile::Platform if !east.is_floor() && !west.is_floor() => Tile::Air,
        Tile::Hazard if !is_bank(east) || !is_bank(west) => Tile::Solid,
        Tile::Hazard if south != Tile::Solid || north != Tile::Air => Tile::Solid,
        _ => return None,
    };
    (!canvas.is_dam(at) || replacement.blocks()).then_some(replacement)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_speck_is_found_in_a_caves_last_row_too() {
        let (mut canvas, at) = (RoomCanvas::drawn("##### #...# #...# #...# #...#"), Pos::new(2, 4));
        canvas.free(at);
        assert!(!has_specks(&canvas));
        canvas.paint(at, Tile::Platform);
        assert!(has_specks(&canvas));
    }
}
