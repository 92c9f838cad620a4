//! Makes rough rock good to run through: fewer, higher steps, and something to climb in every void.

use std::ops::RangeInclusive;

use keyhollow_world::{Pos, Rect, Tile};

use super::canvas::RoomCanvas;
use super::stamp::block;
use crate::dice::Dice;

/// A tread shorter than this is stumbled over.
const SHORTEST_TREAD: i32 = 3;
/// A void is at least this many tiles wide to either side of its middle.
const VOID_RADIUS: i32 = 5;
/// The rows of air that are kept over a platform, and over and under a floating rock.
const CLEAR_ROWS: i32 = 4;
/// The most tiles that a platform reaches to either side of its middle.
const PLATFORM_RADIUS: i32 = 2;
/// The columns from the end of a platform to its floating rock.
const ROCK_DISTANCE: i32 = 3;
/// The rows by which that rock is higher than the platform.
const ROCK_RISE: i32 = 2;
/// The columns from one end of the rock to the other.
const ROCK_SPAN: RangeInclusive<i32> = 3..=5;
/// The columns of air that are kept beside it.
const ROCK_MARGIN: i32 = 2;
/// A room with floor on fewer levels than this is flat.
const LEAST_LEVELS: usize = 3;

/// Shaves each short tread that lies one tile above its neighbour, so a slope takes half the jumps.
pub(super) fn terrace(canvas: &mut RoomCanvas, area: Rect) {
    for y in area.min.y..=area.max.y {
        let mut start = area.min.x;
        for x in area.min.x..=area.max.x + 1 {
            if x <= area.max.x && is_floor(canvas, Pos::new(x, y)) {
                continue;
            }
            let (left, right) = (Pos::new(start - 1, y), Pos::new(x, y));
            let tread = block(start, y, x - 1, y);
            if (1..SHORTEST_TREAD).contains(&(x - start))
                && [left, right].iter().any(|side| is_floor(canvas, side.offset(0, 1)))
                && [left, right].iter().all(|side| !canvas.is_solid(side.offset(0, -2)))
                && tread.tiles().all(|at| canvas.is_solid(at.offset(0, 1)) && !canvas.is_dam(at))
            {
                tread.tiles().for_each(|at| canvas.paint(at, Tile::Air));
            }
            start = x + 1;
        }
    }
}

/// Hangs a platform a jump above the ground in every wide void, and a rock beyond it in a tall one.
pub(super) fn add_platforms(canvas: &mut RoomCanvas, rise: i32, dice: &mut Dice) {
    let is_void = |canvas: &RoomCanvas, tiles: Rect| {
        tiles.tiles().all(|at| canvas.tile(at) == Tile::Air && canvas.is_free(at))
    };
    let mut floors: Vec<_> = canvas.bounds().tiles().filter(|&at| is_floor(canvas, at)).collect();
    dice.shuffle(&mut floors);
    for Pos { x, y } in floors {
        let level = y - rise;
        if !is_void(canvas, block(x - VOID_RADIUS, level - CLEAR_ROWS, x + VOID_RADIUS, level))
            || !is_void(canvas, block(x - PLATFORM_RADIUS, level, x + PLATFORM_RADIUS, y - 2))
        {
            continue;
        }
        let platform = block(
            x - dice.within(1..=PLATFORM_RADIUS),
            level,
            x + dice.within(1..=PLATFORM_RADIUS),
            level,
        );
        platform.tiles().for_each(|at| canvas.paint(at, Tile::Platform));

        let (side, top) = (if dice.percent(50) { 1 } else { -1 }, level - ROCK_RISE);
        let near =
            if side > 0 { platform.max.x + ROCK_DISTANCE } else { platform.min.x - ROCK_DISTANCE };
        let far = near + side * dice.within(ROCK_SPAN);
        let margin = ROCK_MARGIN * side;
        if is_void(canvas, block(near - margin, top - CLEAR_ROWS, far + margin, top + CLEAR_ROWS)) {
            let underside = block(near + side, top + 1, far - side, top + 1);
            let rock = block(near, top, far, top).tiles().chain(underside.tiles());
            rock.for_each(|at| canvas.paint(at, Tile::Solid));
        }
    }
}

/// Whether a room is a bare corridor, with floor on too few levels.
pub(super) fn is_flat(canvas: &RoomCanvas) -> bool {
    let has_floor = |(row, below): &(&[Tile], &[Tile])| {
        row.iter().zip(*below).any(|(&tile, below)| !tile.blocks() && below.is_floor())
    };
    canvas
        .tiles
        .rows()
        .zip(canvas.tiles.rows().skip(1))
        .filter(has_floor)
        .nth(LEAST_LEVELS - 1)
        .is_none()
}

/// Whether this is rock with air above it.
fn is_floor(canvas: &RoomCanvas, at: Pos) -> bool {
    canvas.tile(at.offset(0, -1)) == Tile::Air && canvas.is_solid(at)
}

#[cfg(test)]
mod tests {
    use keyhollow_world::Seed;

    use super::*;

    #[test]
    fn a_slope_of_single_steps_becomes_one_of_double_steps() {
        let mut canvas = RoomCanvas::drawn(
            "############
             #..........#
             #..........#
             #.......####
             #......#####
             #.....######
             #....#######
             ############",
        );
        let area = canvas.bounds().grown(-1);
        terrace(&mut canvas, area);
        let expected = RoomCanvas::drawn(
            "############
             #..........#
             #..........#
             #.......####
             #.......####
             #.....######
             #.....######
             ############",
        );
        assert_eq!(canvas.tiles, expected.tiles);
    }

    #[test]
    fn a_room_with_two_levels_of_floor_is_flat_and_one_with_three_is_not() {
        assert!(is_flat(&RoomCanvas::drawn("##### #...# #...# #..## #####")));
        assert!(!is_flat(&RoomCanvas::drawn("##### #...# #..## #.### #####")));
    }

    #[test]
    fn a_void_gets_a_platform_and_a_tunnel_does_not() {
        let platforms = |height| {
            let (wall, row) = ("#".repeat(20), format!("#{}# ", ".".repeat(18)));
            let mut canvas = RoomCanvas::drawn(&format!("{wall} {}{wall}", row.repeat(height)));
            add_platforms(&mut canvas, 3, &mut Dice::new(&Seed::from(1), "test"));
            canvas.tiles.rows().flatten().filter(|&&tile| tile == Tile::Platform).count()
        };
        assert!(platforms(9) >= 3);
        assert_eq!(platforms(6), 0);
    }
}
