//! Tilesets, and the choice of a cell for each tile from its neighbours and its place.

mod back;
mod look;
mod masonry;
mod props;
mod rim;
mod rock;
mod stock;
mod supports;
mod water;

use keyhollow_world::{Biome, Grid, Pos, Tile};

pub use self::back::earth;
pub(super) use self::look::Look;
pub use self::look::{map_colour, mote_colour};
use self::rim::{QUARTERS, Rim, quarter};
use self::rock::Quarry;
pub use self::rock::barrier;
pub use self::stock::Cycle;
use self::water::WATER;
use super::canvas::Canvas;
use super::chance::{noise, roll};
use super::{Picture, TILE};

/// Cells along each side of a tileset.
const SIDE: i32 = 16;

// Where each group begins among the terrain's cells, after the rims.
const INSIDE: usize = Rim::CELLS;
const INSIDE_VARIANTS: i32 = 9;
const PLATFORMS: usize = INSIDE + QUARTERS.len() * INSIDE_VARIANTS as usize;
const SPIKES: usize = PLATFORMS + 9;
const BURIED: usize = SPIKES + 2;

/// One of the tile maps that are laid over each other. Each has a tileset of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Layer {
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

impl Layer {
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
pub fn tileset(biome: Biome, layer: Layer) -> Picture {
    let look = Look::of(biome);
    let cells = cells(look, layer);
    assert!(cells.len() as i32 <= SIDE * SIDE, "{biome:?} has {} {layer:?} cells", cells.len());
    let mut canvas = Canvas::new(SIDE * TILE, SIDE * TILE);
    for (cell, index) in cells.iter().zip(0..) {
        canvas.stamp(cell, index % SIDE * TILE, index / SIDE * TILE);
    }
    canvas.paint(&look.palette)
}

fn cells(look: &'static Look, layer: Layer) -> Vec<Canvas> {
    match layer {
        Layer::Back => {
            let quarry = Quarry::new(look);
            let edges = Rim::cells().map(|(rim, origin)| quarry.back_wall(Some(rim), origin));
            let wholes = QUARTERS.map(|origin| quarry.back_wall(None, origin));
            edges.chain(wholes).chain(back::banks()).collect()
        }
        Layer::Decor | Layer::Fringe => look.props.stock.cells.clone(),
        Layer::Terrain => {
            let quarry = Quarry::new(look);
            let mut cells: Vec<_> =
                Rim::cells().map(|(rim, origin)| quarry.rim(rim, origin)).collect();
            for variant in 0..INSIDE_VARIANTS {
                cells.extend(QUARTERS.map(|origin| quarry.inside(origin, variant)));
            }
            cells.extend((0..9).map(|ends| platform(look, ends / 3, ends % 3)));
            let spikes = look.sheet.still("spikes");
            let spikes = spikes.cut((0, spikes.height - TILE), (TILE, TILE));
            cells.extend([spikes.flipped(), spikes]);
            cells.extend(
                look.sheet
                    .drawing("buried")
                    .frames
                    .iter()
                    .map(|find| {
                        let mut cell = cells[Rim::NONE.cell(Pos::default())].clone();
                        cell.stamp(find, (TILE - find.width) / 2, (TILE - find.height) / 2);
                        cell
                    })
                    .collect::<Vec<_>>(),
            );
            cells
        }
        Layer::Water => WATER.stock.cells.clone(),
    }
}

/// How a platform's tile ends on one side: a frame of the drawing `platform_end`.
fn platform_end(beside: Tile) -> usize {
    match beside {
        Tile::Platform => 0,
        Tile::Solid => 2,
        _ => 1,
    }
}

fn platform(look: &Look, left: usize, right: usize) -> Canvas {
    let ends = &look.sheet.drawing("platform_end").frames;
    let mut cell = ends[left].cut((0, 0), (TILE, TILE));
    cell.stamp(&ends[right].flipped(), TILE - ends[right].width, 0);
    cell
}

/// The cell of [`tileset`] that a tile shows in a layer, if any.
pub fn cell(biome: Biome, layer: Layer, tiles: &Grid<Tile>, at: Pos) -> Option<u8> {
    let (look, solid) = (Look::of(biome), tiles.tile(at) == Tile::Solid);
    let cell = match layer {
        Layer::Terrain => terrain(look, tiles, at),
        Layer::Back => back::cell(biome, tiles, at),
        _ if solid => None,
        Layer::Decor | Layer::Fringe => look.props.piece(tiles, at, layer == Layer::Fringe)?.cell,
        Layer::Water => water::cell(tiles, at),
    };
    u8::try_from(cell?).ok()
}

/// The tile that a cell of the terrain's [`tileset`] shows, unless the cell is blank.
pub const fn terrain_kind(cell: u8) -> Tile {
    match cell as usize {
        PLATFORMS..SPIKES => Tile::Platform,
        SPIKES..BURIED => Tile::Hazard,
        _ => Tile::Solid,
    }
}

/// If a cell moves, the cycle that begins with it. A tile may also just show the cell.
pub fn cycle(biome: Biome, layer: Layer, cell: u8) -> Option<Cycle> {
    match layer {
        Layer::Back | Layer::Terrain => None,
        Layer::Decor | Layer::Fringe => Look::of(biome).props.stock.cycle(cell.into()),
        Layer::Water => WATER.stock.cycle(cell.into()),
    }
}

/// The light that a tile's decoration gives, if any.
pub fn glow(biome: Biome, tiles: &Grid<Tile>, at: Pos) -> Option<Glow> {
    if tiles.tile(at) == Tile::Solid {
        return None;
    }
    let look = Look::of(biome);
    let (ink, radius) = look.props.piece(tiles, at, false)?.glow?;
    Some(Glow { colour: look.palette.rgb(ink), radius })
}

fn terrain(look: &Look, tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    let end = |dx| platform_end(tiles.tile(at.offset(dx, 0)));
    match tiles.tile(at) {
        Tile::Air | Tile::Water => None,
        Tile::Platform => Some(PLATFORMS + end(-1) * 3 + end(1)),
        Tile::Hazard => Some(SPIKES + roll(at.x, at.y, 0, 2) as usize),
        Tile::Solid => Some(solid(look, tiles, at)),
    }
}

fn solid(look: &Look, tiles: &Grid<Tile>, at: Pos) -> usize {
    let open = |at| tiles.tile(at) != Tile::Solid;
    let (rim, dice) = (Rim::around(at, open), |salt, sides| roll(at.x, at.y, salt, sides) as usize);
    if rim != Rim::NONE {
        return rim.cell(at);
    }
    // Brighter stones gather in seams that dip across the rock.
    let seam = noise((at.x, 2 * at.y + at.x / 2), (9, 5), (9000, 5000), 0);
    if quarter(at) == 0 && dice(1, 100) < 9 {
        BURIED + dice(2, look.sheet.drawing("buried").frames.len() as i32)
    } else if seam > 0.5 {
        let richness = (((seam - 0.5) * 7.5) as usize).min(2);
        INSIDE + (3 * richness + dice(2, 3)) * QUARTERS.len() + quarter(at)
    } else {
        rim.cell(at)
    }
}
