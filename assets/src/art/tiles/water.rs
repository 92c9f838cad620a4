//! Water: a rippling surface, and depths that darken.

use std::f32::consts::TAU;
use std::sync::LazyLock;

use keyhollow_world::{Grid, Pos, Tile};

use super::stock::Stock;
use crate::art::TILE;
use crate::art::canvas::{CLEAR, Canvas};
use crate::art::chance::{banded, roll};

/// Water is at its darkest this many tiles under the air.
const DEEPEST: i32 = 3;
/// The looks of each depth. The first is plain.
const LOOKS: i32 = 4;

pub(super) struct Water {
    pub(super) stock: Stock,
    /// The cell of each look of each depth.
    cells: Vec<Option<usize>>,
}

pub(super) static WATER: LazyLock<Water> = LazyLock::new(|| {
    let mut stock = Stock::of(Vec::new());
    let cells = (0..(DEEPEST + 1) * LOOKS).map(|n| {
        let frames = [0, 1, 2, 3].map(|frame| draw(n / LOOKS, n % LOOKS, frame));
        stock.add(&frames, 1.1)
    });
    Water { cells: cells.collect(), stock }
});

fn draw(depth: i32, look: i32, frame: i32) -> Canvas {
    let mut canvas = Canvas::from_fn(TILE, TILE, |x, y| {
        let swell = 1.0 + 0.9 * (TAU * (x + 4 * frame) as f32 / TILE as f32).sin();
        match depth * TILE + y - swell as i32 {
            ..0 => CLEAR,
            0 => b'z',
            1 => b'y',
            under => banded(b"xXYZ", under as f32 / 60.0, x, y),
        }
    });
    if look > 0 {
        // A glint that stretches, shrinks and goes out.
        let length = [1, 3, 5, 0][(frame + look) as usize % 4] / (1 + depth.min(1));
        let at = (3 + roll(look, depth, 0, 9) - length / 2, 5 + roll(look, depth, 1, 9));
        canvas.block(at, (length, 1), b'y');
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
    // Rock counts as depth, so it casts a shadow.
    let is_sunk = |&over: &Pos| is_wet(over) || tiles.tile(over) == Tile::Solid;
    let depth = (1..=DEEPEST).map(|up| at.offset(0, -up)).take_while(is_sunk).count() as i32;
    let look = roll(at.x, at.y, 0, LOOKS * (1 + 2 * depth));
    WATER.cells[(depth * LOOKS + if look < LOOKS { look } else { 0 }) as usize]
}
