//! Dresses a room that has no course: the biome's whole shape is laid round its ways.

use keyhollow_world::{Dir, Pos, Tile};

use super::site::Site;
use crate::carve::canvas::{Protection, RoomCanvas, Support};
use crate::carve::connectivity::Connectivity;
use crate::carve::move_costs::MoveCosts;
use crate::carve::movement_estimate::SureMoves;
use crate::carve::{cleanup, water};

/// A way that passes at most this high over the shape's ground is banked up. A higher one is a bridge.
const BANK_ROWS: i32 = 3;

// What a place on a way costs more, where a column of plain walk costs 4:
const IN_ROCK: i32 = 12;
const IN_AIR: i32 = 13;
const UNDER_WATER: i32 = 24;

/// What it costs more to stand on a place, so that ways keep to the shape's own floors.
pub(super) fn surcharge(shape: &RoomCanvas, at: Pos) -> i32 {
    if shape.tile(at) == Tile::Water || shape.basins.iter().any(|basin| basin.contains(at)) {
        UNDER_WATER
    } else if shape.is_solid(at) {
        IN_ROCK
    } else if shape.tile(at.step(Dir::South)).is_floor() {
        0
    } else {
        IN_AIR
    }
}

pub(super) fn lay_shape(site: &mut Site<'_>, shape: &RoomCanvas, moves: SureMoves) {
    let (places, canvas) = (site.places_of(|_| true), &mut site.canvas);
    for at in shape.bounds().tiles() {
        if canvas.is_solid(at) {
            // A room with no course is safe to stand in.
            let tile = shape.tile(at);
            canvas.paint(at, if tile.hurts() { Tile::Solid } else { tile });
        }
    }
    for floor in places.iter().map(|at| at.step(Dir::South)) {
        let is_hollow = |rows: &i32| {
            let at = floor.offset(0, *rows);
            canvas.is_free(at) && !canvas.is_solid(at)
        };
        let depth = (0..=BANK_ROWS).take_while(is_hollow).count() as i32;
        if depth <= BANK_ROWS && canvas.is_solid(floor.offset(0, depth)) {
            (0..depth).for_each(|rows| canvas.paint(floor.offset(0, rows), Tile::Solid));
        } else {
            canvas.paint(floor, Tile::Platform);
        }
        if canvas.is_free(floor) {
            canvas.set(floor, canvas.tile(floor), Protection::Floor);
        }
    }
    canvas.joined = places;
    canvas.basins.clone_from(&shape.basins);
    water::pour(canvas);
    cleanup::clean_up(canvas);
    fill_pits(canvas, moves);
}

/// Raises the floor of every pit, a row at a time, until it can be left or cannot be raised.
fn fill_pits(canvas: &mut RoomCanvas, moves: SureMoves) {
    let Some(&home) = canvas.joined.first() else { return };
    loop {
        let connectivity = Connectivity::new(&MoveCosts::new(canvas, moves), home);
        let pits = connectivity.places().filter(|&at| connectivity.is_pit(at));
        let can_rise = |&at: &Pos| canvas.is_free(at) && canvas.support(at) != Support::Surface;
        let pits: Vec<_> = pits.filter(can_rise).collect();
        // The higher ones may only drain into the lowest.
        let Some(lowest) = pits.last().map(|at| at.y) else { break };
        pits.into_iter().filter(|at| at.y == lowest).for_each(|at| canvas.paint(at, Tile::Solid));
    }
    cleanup::clean_up(canvas);
}
