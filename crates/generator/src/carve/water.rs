//! Fills a room's basins with water that stays where it is put.

use keyhollow_world::{Dir, Pos, Rect, Tile};

use super::canvas::Canvas;
use super::stamp::{block, crowd};

/// Walls in the doorways that lie below a basin's level, fills the basins, and lets run off what
/// they do not hold.
pub(super) fn pour(canvas: &mut Canvas) {
    for basin in std::mem::take(&mut canvas.basins) {
        let wells: Vec<_> = (canvas.taken.iter())
            .filter(|&&taken| crowd(taken, basin, 0))
            .map(|taken| block(taken.min.x - 2, basin.min.y, taken.max.x + 2, basin.max.y))
            .collect();
        for at in basin.tiles() {
            if canvas.is_solid(at) || wells.iter().any(|well| well.contains(at)) {
                continue;
            }
            let is_rim = wells.iter().any(|well: &Rect| well.grown(2).contains(at));
            canvas.paint(at, if is_rim { Tile::Solid } else { Tile::Water });
        }
    }
    drain(canvas);
}

/// Takes away all water, poured or not.
pub(super) fn dry(canvas: &mut Canvas) {
    canvas.basins.clear();
    canvas.tiles = canvas.tiles.map(|&tile| if tile == Tile::Water { Tile::Air } else { tile });
}

fn drain(canvas: &mut Canvas) {
    let holds = |canvas: &Canvas, at| matches!(canvas.tile(at), Tile::Solid | Tile::Water);
    let is_water = |canvas: &Canvas, at| canvas.tile(at) == Tile::Water;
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
        let mut canvas = Canvas::drawn(
            "#########
             #.......#
             #...#...#
             #...#...#
             #########",
        );
        canvas.basins.push(block(1, 1, 5, 3));
        pour(&mut canvas);
        let expected = Canvas::drawn(
            "#########
             #.......#
             #~~~#...#
             #~~~#...#
             #########",
        );
        assert_eq!(canvas.tiles, expected.tiles);
    }
}
