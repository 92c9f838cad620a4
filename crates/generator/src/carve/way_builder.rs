//! Builds a way that has been found: lays its floors, and digs its moves free.

use keyhollow_world::{Dir, Pos, Tile};

use super::canvas::{Protection, RoomCanvas, Support};
use super::move_costs::swept_columns;
use super::movement_estimate::SureMoves;
use super::stamp::block;
use super::way_finder::stops;
use crate::dice::Dice;

/// A column that is cleared over more rows than this is a shaft, and is dug wider.
const HOP_ROWS: i32 = 3;
/// How many columns are dug to either side of a way.
const TUNNEL_RADIUS: i32 = 1;
/// The same, for a shaft.
const SHAFT_RADIUS: i32 = 2;
/// The most tiles that a platform grows by on each side.
const LONGEST_WIDENING: i32 = 2;

/// Builds a way. No earlier way is broken by it, since a floor that is dug becomes a platform.
pub(super) fn build(canvas: &mut RoomCanvas, way: &[Pos], moves: SureMoves, dice: &mut Dice) {
    let mut places: Vec<_> =
        way.windows(2).flat_map(|pair| stops(pair[0], pair[1], moves)).collect();
    places.dedup();
    let dry = places.iter().filter(|&&at| canvas.support(at) == Support::Floor);
    let floors: Vec<_> = dry.map(|at| at.step(Dir::South)).collect();
    let mut platforms = Vec::new();
    for floor in floors.iter().copied() {
        if canvas.is_free(floor) {
            let tile = if canvas.is_solid(floor) { Tile::Solid } else { Tile::Platform };
            if canvas.tile(floor) != tile {
                platforms.push(floor);
            }
            canvas.set(floor, tile, Protection::Floor);
        }
    }
    let columns = places.windows(2).flat_map(|pair| swept_columns(pair[0], pair[1]));
    let is_rock = |&at: &Pos| !canvas.tile(at).is_passable();
    let rock: Vec<_> = columns
        .flat_map(|(foot, top)| {
            let is_shaft = foot.y - top > HOP_ROWS;
            (top..=foot.y)
                .map(move |y| Pos::new(foot.x, y))
                .filter(is_rock)
                .map(move |at| (at, is_shaft))
        })
        .collect();
    for (at, is_shaft) in rock {
        if canvas.protection(at) == Protection::Floor {
            canvas.tiles[at] = Tile::Platform;
            platforms.push(at);
        }
        dig_round(canvas, at, if is_shaft { SHAFT_RADIUS } else { TUNNEL_RADIUS });
    }
    // A floor that has been dug all round would hang in the air as one speck of rock.
    for floor in floors {
        let is_loose = |dir| !canvas.is_solid(floor.step(dir));
        let is_speck = canvas.is_solid(floor) && Dir::ALL.into_iter().all(is_loose);
        if is_speck && canvas.protection(floor) == Protection::Floor && !canvas.is_dam(floor) {
            canvas.tiles[floor] = Tile::Platform;
            platforms.push(floor);
        }
    }
    for platform in platforms {
        widen(canvas, platform, dice);
    }
}

/// Digs a tile, and enough beside and above it that nobody has to squeeze.
fn dig_round(canvas: &mut RoomCanvas, Pos { x, y }: Pos, radius: i32) {
    let roof = [Pos::new(x, y - 2)];
    for at in block(x - radius, y - 1, x + radius, y).tiles().chain(roof) {
        if !canvas.tile(at).is_passable() && !canvas.is_dam(at) {
            canvas.paint(at, Tile::Air);
        }
    }
}

/// Makes a platform of one tile wide enough to land on at speed.
fn widen(canvas: &mut RoomCanvas, platform: Pos, dice: &mut Dice) {
    for side in [-1, 1] {
        let reaches_wall =
            (2..=LONGEST_WIDENING + 1).any(|dx| canvas.is_solid(platform.offset(side * dx, 0)));
        let length =
            if reaches_wall { LONGEST_WIDENING } else { dice.within(1..=LONGEST_WIDENING) };
        for at in (1..=length).map(|dx| platform.offset(side * dx, 0)) {
            let is_open = |dy| canvas.tile(at.offset(0, dy)) == Tile::Air;
            if !(-1..=0).all(is_open) || canvas.is_solid(at.offset(0, -2)) {
                break;
            }
            canvas.paint(at, Tile::Platform);
        }
    }
}
