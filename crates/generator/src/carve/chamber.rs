//! Shares one cave out among its chambers, so that each can be carved on its own.

use std::ops::RangeInclusive;

use keyhollow_world::{Grid, Pos, Rect, RoomId, Tile};
use rayon::prelude::*;

use super::canvas::RoomCanvas;
use super::floor_shaping;
use crate::dice::Dice;

/// How far a chamber may dig into the rock round it.
const DEPTH: u8 = 12;
/// Rock is worn away where this many of the tiles round it are open.
const EXPOSED: usize = 3;
/// How much of a flooded chamber stays dry.
const DRY_PERCENT: RangeInclusive<i32> = 65..=80;

/// Each chamber with the rock that is nearer to it than to any other.
pub(super) fn canvases(cave: &Grid<Option<RoomId>>, count: usize) -> Vec<RoomCanvas> {
    let owners = share_out_rock(cave);
    let bounds = bounds_by_room(&owners, count);
    let canvas = |(index, bounds): (usize, Option<Rect>)| {
        let own = Some(RoomId::new(index));
        let mut canvas = RoomCanvas::new(bounds.unwrap_or_default());
        for at in canvas.bounds().tiles().filter(|&at| owners[at] == own) {
            let is_own = |dx, dy| owners.get(at.offset(dx, dy)) == Some(&own);
            let is_own_row = |dy| is_own(-1, dy) & is_own(0, dy) & is_own(1, dy);
            // Rock that touches another chamber's stays, as the wall between the two.
            if cave[at].is_some() || is_own_row(-1) & is_own_row(0) & is_own_row(1) {
                canvas.free(at);
                if cave[at].is_some() {
                    canvas.paint(at, Tile::Air);
                }
            }
        }
        let area = canvas.bounds();
        floor_shaping::terrace(&mut canvas, area);
        canvas
    };
    bounds.into_par_iter().with_max_len(1).enumerate().map(canvas).collect()
}

/// The room of each open tile, and of the rock within [`DEPTH`] of one.
fn share_out_rock(cave: &Grid<Option<RoomId>>) -> Grid<Option<RoomId>> {
    let mut owners = cave.clone();
    let mut front: Vec<_> = cave.bounds().tiles().filter(|&at| cave[at].is_some()).collect();
    for _ in 0..DEPTH {
        for at in std::mem::take(&mut front) {
            for near in at.neighbours() {
                if owners.get(near) == Some(&None) {
                    owners[near] = owners[at];
                    front.push(near);
                }
            }
        }
    }
    owners
}

/// For each of `count` rooms, the smallest block that holds all its tiles.
fn bounds_by_room(owners: &Grid<Option<RoomId>>, count: usize) -> Vec<Option<Rect>> {
    let mut bounds: Vec<Option<Rect>> = vec![None; count];
    for (y, row) in (0..).zip(owners.rows()) {
        let mut x = 0;
        for run in row.chunk_by(|a, b| a == b) {
            let tiles = Rect::spanning(Pos::new(x, y), Pos::new(x + run.len() as i32 - 1, y));
            x = tiles.max.x + 1;
            if let Some(known) = run[0].map(|room| &mut bounds[room.index()]) {
                *known = Some(known.map_or(tiles, |known| known.union(tiles)));
            }
        }
    }
    bounds
}

/// A chamber that has proved too tight, with some layers of its rock worn away.
pub(super) fn widened(chamber: &RoomCanvas, layers: usize) -> RoomCanvas {
    let mut canvas = chamber.clone();
    for _ in 0..layers {
        let is_exposed = |&at: &Pos| {
            Rect::spanning(at, at).grown(1).tiles().filter(|&at| !canvas.is_solid(at)).count()
                >= EXPOSED
        };
        let worn: Vec<_> = canvas.bounds().tiles().filter(is_exposed).collect();
        worn.into_iter().for_each(|at| canvas.paint(at, Tile::Air));
    }
    canvas
}

/// Fills the bottom of a furnished chamber with water. What would drown a fixture runs off later.
pub(super) fn flood(canvas: &mut RoomCanvas, dice: &mut Dice) {
    let air: Vec<_> = canvas.bounds().tiles().filter(|&at| canvas.tile(at) == Tile::Air).collect();
    let dry = air.len() * dice.within(DRY_PERCENT) as usize / 100;
    let Some(level) = air.get(dry).map(|at| at.y) else { return };
    air.into_iter().filter(|at| at.y > level).for_each(|at| canvas.paint(at, Tile::Water));
}
