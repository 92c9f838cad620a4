//! Fills a room's basins with water that stays where it is put.

use keyhollow_world::{Dir, Pos, Rect, Tile};

use super::canvas::RoomCanvas;
use super::stamp::{are_closer_than, block};

/// The columns that are kept dry to either side of a doorway or a fixture.
const SHAFT_MARGIN: i32 = 2;
/// The thickness of the wall that holds the water back from those.
const SHAFT_WALL: i32 = 2;

/// Walls in the doorways that lie below a basin's level, fills the basins, and lets run off what
/// they do not hold.
pub(super) fn pour(canvas: &mut RoomCanvas) {
    for basin in std::mem::take(&mut canvas.basins) {
        let dry_shafts: Vec<_> = (canvas.taken.iter())
            .filter(|&&taken| are_closer_than(taken, basin, 0))
            .map(|taken| {
                block(
                    taken.min.x - SHAFT_MARGIN,
                    basin.min.y,
                    taken.max.x + SHAFT_MARGIN,
                    basin.max.y,
                )
            })
            .collect();
        for at in basin.tiles() {
            if canvas.is_solid(at) || dry_shafts.iter().any(|shaft| shaft.contains(at)) {
                continue;
            }
            let is_rim = dry_shafts.iter().any(|shaft: &Rect| shaft.grown(SHAFT_WALL).contains(at));
            canvas.paint(at, if is_rim { Tile::Solid } else { Tile::Water });
        }
    }
    drain(canvas);
}

/// Takes away all water, poured or not.
pub(super) fn dry(canvas: &mut RoomCanvas) {
    canvas.basins.clear();
    canvas.tiles = canvas.tiles.map(|&tile| if tile == Tile::Water { Tile::Air } else { tile });
}

/// Takes away the water that has air beside or under it, until all that is left is held.
fn drain(canvas: &mut RoomCanvas) {
    let holds = |canvas: &RoomCanvas, at| canvas.is_solid(at) || canvas.tile(at).is_swimmable();
    let is_water = |canvas: &RoomCanvas, at| canvas.tile(at).is_swimmable();
    let mut doubtful: Vec<Pos> =
        canvas.bounds().tiles().filter(|&at| is_water(canvas, at)).collect();
    while let Some(at) = doubtful.pop() {
        let walls = [Dir::East, Dir::West, Dir::South].map(|dir| at.step(dir));
        if is_water(canvas, at) && !walls.iter().all(|&wall| holds(canvas, wall)) {
            canvas.tiles[at] = Tile::Air;
            doubtful.extend([Dir::East, Dir::West, Dir::North].map(|dir| at.step(dir)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn water_stays_only_below_the_rim_of_its_basin() {
        let mut canvas = RoomCanvas::drawn(
            "#########
             #.......#
             #...#...#
             #...#...#
             #########",
        );
        canvas.basins.push(block(1, 1, 5, 3));
        pour(&mut canvas);
        let expected = RoomCanvas::drawn(
            "#########
             #.......#
             #~~~#...#
             #~~~#...#
             #########",
        );
        assert_eq!(canvas.tiles, expected.tiles);
    }
}
