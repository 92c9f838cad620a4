//! Water: a rippling surface, and depths that darken.

use std::f32::consts::TAU;
use std::sync::LazyLock;

use keyhollow_world::{Grid, Pos, Tile};

use super::atlas::TileAtlas;
use crate::art::TILE;
use crate::art::canvas::LetterCanvas;
use crate::art::noise::{dithered, random_below};
use crate::art::palette::CLEAR;

/// Water is at its darkest this many tiles under the air.
const DEEPEST: i32 = 3;
/// Light reaches this many tiles in under rock.
const LIGHT_SPREAD: i32 = 8;
/// How often in a second the animation plays.
const WAVES_PER_SECOND: f32 = 1.1;

pub(super) struct WaterTiles {
    pub(super) atlas: TileAtlas,
    /// For each depth, a plain cell and one that may glint.
    cells: Vec<[Option<usize>; 2]>,
}

pub(super) static WATER: LazyLock<WaterTiles> = LazyLock::new(|| {
    let mut atlas = TileAtlas::new(Vec::new());
    let cells = (0..=DEEPEST).map(|depth| {
        let frames = |glints| [0, 1, 2, 3].map(|frame| draw(depth, glints, frame));
        [false, depth % 2 == 1].map(|glints| atlas.add(&frames(glints), WAVES_PER_SECOND))
    });
    WaterTiles { cells: cells.collect(), atlas }
});

fn draw(depth: i32, glints: bool, frame: i32) -> LetterCanvas {
    let mut canvas = LetterCanvas::from_fn(TILE, TILE, |x, y| {
        let swell = 1.0 + 0.9 * (TAU * (x + 4 * frame) as f32 / TILE as f32).sin();
        match depth * TILE + y - swell as i32 {
            ..0 => CLEAR,
            0 => b'z',
            1 => b'y',
            under => dithered(b"xXYZ", under as f32 / 60.0, x, y),
        }
    });
    if glints {
        // A glint that stretches, shrinks and goes out.
        let length = [1, 3, 2, 0][(frame + depth) as usize % 4];
        canvas.fill((3 * depth + 2 - length / 2, 2 + 2 * depth), (length, 1), b'y');
    }
    canvas
}

pub(super) fn cell(tiles: &Grid<Tile>, at: Pos) -> Option<usize> {
    let is_water = |at| tiles.tile(at) == Tile::Water;
    // Spikes and platforms that stand in water are under it too.
    let is_wet = |at: Pos| match tiles.tile(at) {
        Tile::Platform | Tile::Hazard => {
            [(0, -1), (-1, 0), (1, 0)].iter().any(|&(dx, dy)| is_water(at.offset(dx, dy)))
        }
        tile => tile == Tile::Water,
    };
    if !is_wet(at) {
        return None;
    }
    // A tile takes the least depth of the water near it in its row, so that rock above it casts
    // no shadow.
    let is_sunk = |&over: &Pos| is_wet(over) || tiles.tile(over) == Tile::Solid;
    let depth = |at: Pos| (1..=DEEPEST).map(|up| at.offset(0, -up)).take_while(is_sunk).count();
    let beside =
        |side| (0..=LIGHT_SPREAD).map(move |n| at.offset(side * n, 0)).take_while(|&at| is_wet(at));
    let depth = beside(-1).chain(beside(1)).map(depth).min().unwrap_or(0) as i32;
    // Depth 0 draws a surface. Beside a lower pool, that would put a second one under the first.
    let depth = depth.max(i32::from(is_wet(at.offset(0, -1))));
    let glints = random_below(at.x, at.y, 0, 1 + 3 * depth) == 0;
    WATER.cells[depth as usize][usize::from(glints)]
}
