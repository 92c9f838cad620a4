//! The few cells round one room as the bits of a number, so that trying a shape is one comparison.

use keyhollow_world::{Pos, Rect, Size};

use super::floor::Floor;
use super::shapes::Shape;

/// How far a shape reaches from a cell of its own.
const REACH: i32 = Shape::EXTENT - 1;
/// A room, the ring of places round it, and whatever covers one of those.
const SIDE: i32 = Shape::EXTENT + 2 * (1 + REACH);

/// Some cells of a [`Patch`], a bit for each in reading order.
pub(super) type Bits = u128;

/// A square of the map.
#[derive(Clone, Copy)]
pub(super) struct Patch(Pos);

impl Patch {
    /// The patch for shapes that cover a place at or beside a room. None is left of or above `least`.
    pub(super) fn new(least: Pos) -> Self {
        Self(least.offset(-REACH, -REACH))
    }

    fn bounds(self) -> Rect {
        Rect::new(self.0, Size::new(SIDE, SIDE))
    }

    /// Those of some cells that lie in the patch.
    pub(super) fn bits(self, cells: impl Iterator<Item = Pos>) -> Bits {
        let inside = cells.filter(|&cell| self.bounds().contains(cell));
        inside.fold(0, |bits, cell| bits | 1 << self.number(cell))
    }

    /// Its cells that are not free.
    pub(super) fn taken(self, floor: &Floor) -> Bits {
        let row = |y| Bits::from(floor.taken_row(self.0.offset(0, y))) & ((1 << SIDE) - 1);
        (0..SIDE).rev().fold(0, |bits, y| bits << SIDE | row(y))
    }

    /// The part of a block that lies in the patch.
    pub(super) fn block(self, block: Rect) -> Bits {
        let Some(block) = block.intersection(self.bounds()) else { return 0 };
        let Size { width, height } = block.size();
        let row: Bits = (1 << width) - 1;
        (0..height).fold(0, |bits, _| bits << SIDE | row) << self.number(block.min)
    }

    /// The cells that some bits stand for.
    pub(super) fn cells(self, mut bits: Bits) -> impl Iterator<Item = Pos> {
        std::iter::from_fn(move || {
            let number = (bits != 0).then(|| bits.trailing_zeros() as i32)?;
            bits &= bits - 1;
            Some(self.0.offset(number % SIDE, number / SIDE))
        })
    }

    /// A shape round 0, 0, ready to be [`moved`](Self::moved).
    pub(super) fn stencil(shape: &Shape) -> Bits {
        Self::new(Pos::default()).bits(shape.cells().iter().copied())
    }

    /// A stencil's cells, with its 0, 0 on a place.
    pub(super) fn moved(self, stencil: Bits, place: Pos) -> Bits {
        stencil << self.number(place.offset(-REACH, -REACH))
    }

    fn number(self, cell: Pos) -> i32 {
        (cell.y - self.0.y) * SIDE + cell.x - self.0.x
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pose_on_every_place_covers_its_own_cells() {
        let least = Pos::new(-7, 3);
        let patch = Patch::new(least);
        for pose in Shape::poses() {
            for place in Rect::new(least, Size::new(Shape::EXTENT + 2, Shape::EXTENT + 2)).tiles() {
                let covered: Vec<_> =
                    patch.cells(patch.moved(Patch::stencil(&pose), place)).collect();
                assert_eq!(covered, pose.at(place).cells());
            }
        }
    }

    #[test]
    fn a_block_is_cut_to_the_patch() {
        let patch = Patch::new(Pos::default());
        for corner in patch.bounds().grown(2).tiles() {
            let block = Rect::spanning(corner, Pos::new(8, -3));
            assert_eq!(patch.block(block), patch.bits(block.tiles()), "{corner}");
        }
    }
}
