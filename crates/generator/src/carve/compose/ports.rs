//! Where a new way can leave, or join, what is already dug.

use keyhollow_world::{Dir, Pos, Rect, Tile};

use super::part::{LEAST_LADDER, walk_tiles};
use crate::carve::canvas::{Protection, RoomCanvas};
use crate::carve::stamp::block;
use crate::pieces::WALK_ROWS;

/// How far from its anchor a stamp's floor is followed.
const FLOOR_REACH: i32 = 10;

/// A standing place with rock to one side through which a way may go: a walk to the east or the west,
/// or a ladder up or down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Port {
    pub at: Pos,
    pub dir: Dir,
}

impl Port {
    /// The ports of some standing places.
    pub(super) fn all(places: &[Pos], canvas: &RoomCanvas) -> Vec<Self> {
        let ports = places.iter().flat_map(|&at| Dir::ALL.map(|dir| Self { at, dir }));
        ports.filter(|port| port.can_be_dug(canvas)).collect()
    }

    /// The first place on the far side of its wall.
    pub(super) const fn outside(self) -> Pos {
        let (dx, dy) = self.dir.delta();
        self.at.offset(2 * dx, LEAST_LADDER * dy)
    }

    fn can_be_dug(self, canvas: &RoomCanvas) -> bool {
        let is_rock = |tiles: Rect| tiles.tiles().all(|at| canvas.is_solid(at));
        let is_free_rock = |tiles: Rect| canvas.is_all_free(tiles) && is_rock(tiles);
        let Pos { x, y } = self.at;
        let row = |y, reach| block(x - reach, y, x + reach, y);
        match self.dir {
            Dir::East | Dir::West => {
                let wall = walk_tiles(self.at.step(self.dir));
                let with_ends =
                    Rect { min: wall.min.step(Dir::North), max: wall.max.step(Dir::South) };
                is_free_rock(wall) && is_rock(with_ends)
            }
            Dir::North => {
                // A ladder before a gate that is climbed would lend its height to the climb.
                canvas
                    .climb_feet
                    .iter()
                    .all(|foot| foot.y != y || foot.distance(self.at) > WALK_ROWS)
                    && is_free_rock(row(y - WALK_ROWS, 0))
                    && canvas.is_solid(self.at.step(Dir::South))
            }
            // A ladder's top needs floor on both sides, to be stepped onto and off.
            Dir::South => is_free_rock(row(y + 1, 0)) && is_rock(row(y + 1, 1)),
        }
    }
}

/// The standing places of a stamp that are walked to from its anchor, outside its gates.
pub(super) fn places_round(anchor: Pos, canvas: &RoomCanvas) -> Vec<Pos> {
    let stands = |at: &Pos| {
        let is_open = |at| canvas.tile(at) == Tile::Air && !canvas.protection(at).is_sealed();
        is_open(*at) && canvas.tile(at.step(Dir::South)).is_floor()
    };
    let mut places = vec![anchor];
    for side in [-1, 1] {
        let next = |at: &Pos| [0, 1].map(|down| at.offset(side, down)).into_iter().find(stands);
        places.extend(std::iter::successors(next(&anchor), next).take(FLOOR_REACH as usize));
    }
    places
}

/// Digs a step up before the mouth of a gate that is climbed, and returns the place on top of it.
/// Whoever comes to the gate then comes down to it, and brings no height along from a spring or a
/// ladder in the room.
pub(super) fn dig_sill(anchor: Pos, canvas: &mut RoomCanvas) -> Option<Pos> {
    const SILL_ROWS: i32 = 2;
    [-1, 1].into_iter().find_map(|side| {
        let (foot, top) = (anchor.offset(side, 0), anchor.offset(2 * side, -SILL_ROWS));
        let tiles = walk_tiles(foot).union(walk_tiles(top));
        let onward = tiles.union(walk_tiles(top.offset(2 * side, 0)));
        let with_walls =
            Rect { min: onward.min.step(Dir::North), max: onward.max.step(Dir::South) };
        if !canvas.is_all_free(onward) || !with_walls.tiles().all(|at| canvas.is_solid(at)) {
            return None;
        }
        for at in (Rect { max: tiles.max.step(Dir::South), ..tiles }).tiles() {
            let is_air = at.y <= if at.x == foot.x { foot.y } else { top.y };
            canvas.set(at, if is_air { Tile::Air } else { Tile::Solid }, Protection::Fixed);
        }
        Some(top)
    })
}

/// Digs a floor under the plank that a ceiling's doorway ends on, since the walls of its gate may
/// come down that far. Returns the places on it.
pub(super) fn dig_porch(anchor: Pos, canvas: &mut RoomCanvas, rise: i32) -> Vec<Pos> {
    let (x, plank) = (anchor.x, anchor.y + 1);
    // A low jump takes two steps.
    let (depth, step) = if rise >= WALK_ROWS { (WALK_ROWS, None) } else { (2 * rise, Some(rise)) };
    let air = block(x - 1, plank + 1, x + 1, plank + depth - 1);
    let with_floor = Rect { max: air.max.step(Dir::South), ..air };
    if canvas.tile(Pos::new(x, plank)) != Tile::Platform
        || !canvas.is_all_free(air)
        || !with_floor.tiles().all(|at| canvas.is_solid(at))
    {
        return Vec::new();
    }
    for at in air.tiles() {
        let tile = if Some(at.y - plank) == step { Tile::Platform } else { Tile::Air };
        canvas.set(at, tile, Protection::Fixed);
    }
    (x - 1..=x + 1).map(|x| Pos::new(x, air.max.y)).collect()
}
