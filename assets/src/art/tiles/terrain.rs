//! The terrain layer: rock, platforms and spikes.

use keyhollow_world::{Grid, Pos, Tile};

use super::BiomeArt;
use super::autotile::{EdgeMask, QUARTERS, quarter};
use super::rock::RockPainter;
use crate::art::TILE;
use crate::art::canvas::LetterCanvas;
use crate::art::noise::{noise, random_below};

/// Deep rock has three looks for each of three amounts of bright stones.
const LOOKS_PER_RICHNESS: usize = 3;
const RICHNESSES: usize = 3;
/// The frames of the drawing `platform_end`: joined to more platform, free, and set in rock.
const PLATFORM_ENDS: usize = 3;
/// Spikes are drawn as they are, or flipped.
const SPIKE_LOOKS: usize = 2;
/// In how many of a hundred places that suit one a fossil or the like is buried.
const BURIED_PERCENT: usize = 9;

// The tileset has these groups of cells, after those of rock with edges.
const FIRST_DEEP_ROCK: usize = EdgeMask::CELLS;
const FIRST_PLATFORM: usize = FIRST_DEEP_ROCK + QUARTERS.len() * RICHNESSES * LOOKS_PER_RICHNESS;
const FIRST_SPIKES: usize = FIRST_PLATFORM + PLATFORM_ENDS * PLATFORM_ENDS;
const FIRST_BURIED: usize = FIRST_SPIKES + SPIKE_LOOKS;

/// The cells of a biome's terrain tileset, in order.
pub(super) fn cells(art: &'static BiomeArt) -> Vec<LetterCanvas> {
    let rock = RockPainter::new(art);
    let mut cells: Vec<_> =
        EdgeMask::cells().map(|(edges, origin)| rock.with_edges(edges, origin)).collect();
    for variant in 0..RICHNESSES * LOOKS_PER_RICHNESS {
        let richness = variant / LOOKS_PER_RICHNESS;
        cells.extend(QUARTERS.map(|origin| rock.deep(origin, variant as i32, richness as i32)));
    }
    for left in 0..PLATFORM_ENDS {
        cells.extend((0..PLATFORM_ENDS).map(|right| platform(art, left, right)));
    }
    let spikes = art.sheet.still("spikes");
    let spikes = spikes.cut((0, spikes.height - TILE), (TILE, TILE));
    cells.extend([spikes.flipped(), spikes]);
    for buried in &art.sheet.drawing("buried").frames {
        let mut cell = cells[EdgeMask::NONE.cell(Pos::default())].clone();
        cell.stamp(buried, (TILE - buried.width) / 2, (TILE - buried.height) / 2);
        cells.push(cell);
    }
    cells
}

/// A platform's tile, with a frame of `platform_end` on each side.
fn platform(art: &BiomeArt, left: usize, right: usize) -> LetterCanvas {
    let ends = &art.sheet.drawing("platform_end").frames;
    let mut cell = ends[left].cut((0, 0), (TILE, TILE));
    cell.stamp(&ends[right].flipped(), TILE - ends[right].width, 0);
    cell
}

/// The tile that a cell of the terrain's [`tileset`](super::tileset) shows, unless it is blank.
pub const fn terrain_kind(cell: u8) -> Tile {
    match cell as usize {
        FIRST_PLATFORM..FIRST_SPIKES => Tile::Platform,
        FIRST_SPIKES..FIRST_BURIED => Tile::Hazard,
        _ => Tile::Solid,
    }
}

/// The cell that a tile shows, if any.
pub(super) fn cell(art: &BiomeArt, tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    let end = |dx| platform_end(tiles.tile(at.offset(dx, 0)));
    match tiles.tile(at) {
        Tile::Air | Tile::Water => None,
        Tile::Platform => Some(FIRST_PLATFORM + end(-1) * PLATFORM_ENDS + end(1)),
        Tile::Hazard => Some(FIRST_SPIKES + random_index(at, 0, SPIKE_LOOKS)),
        Tile::Solid => Some(rock_cell(art, tiles, at)),
    }
}

/// The frame of `platform_end` that a platform has beside a tile.
fn platform_end(beside: Tile) -> usize {
    match beside {
        Tile::Platform => 0,
        Tile::Air | Tile::Water | Tile::Hazard => 1,
        Tile::Solid => 2,
    }
}

fn rock_cell(art: &BiomeArt, tiles: &Grid<Tile>, at: Pos) -> usize {
    let edges = EdgeMask::around(at, |at| tiles.tile(at) != Tile::Solid);
    if edges != EdgeMask::NONE {
        return edges.cell(at);
    }
    // What is buried is drawn on the first quarter of the stone pattern, and fits only there.
    if quarter(at) == 0 && random_index(at, 1, 100) < BURIED_PERCENT {
        return FIRST_BURIED + random_index(at, 2, art.sheet.drawing("buried").frames.len());
    }
    // Brighter stones gather in seams that dip across the rock.
    let seam = noise((at.x, 2 * at.y + at.x / 2), (9, 5), (9000, 5000), 0);
    if seam <= 0.5 {
        return edges.cell(at);
    }
    let richness = (((seam - 0.5) * 7.5) as usize).min(RICHNESSES - 1);
    let variant = richness * LOOKS_PER_RICHNESS + random_index(at, 2, LOOKS_PER_RICHNESS);
    FIRST_DEEP_ROCK + variant * QUARTERS.len() + quarter(at)
}

fn random_index(at: Pos, salt: i32, count: usize) -> usize {
    random_below(at.x, at.y, salt, count as i32) as usize
}
