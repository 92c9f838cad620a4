//! The few cells round one room as the bits of a number, so that trying a shape is one comparison.

use keyhollow_world::{Pos, Rect, Size};

use super::room_grid::RoomGrid;
use super::shapes::RoomShape;

/// How far a shape reaches from a cell of its own.
const REACH: i32 = RoomShape::EXTENT - 1;
/// The window holds a room, the cells next to it, and any shape that covers one of those.
const SIDE: i32 = RoomShape::EXTENT + 2 * (1 + REACH);

/// Some cells of a [`BitWindow`], a bit for each in reading order.
pub(super) type CellBits = u128;

/// A square of the map, by its top left cell.
#[derive(Clone, Copy)]
pub(super) struct BitWindow(Pos);

impl BitWindow {
    /// The window for shapes that cover a cell at or beside a room. No such cell is left of or above
    /// `least`.
    pub(super) fn new(least: Pos) -> Self {
        Self(least.offset(-REACH, -REACH))
    }

    fn bounds(self) -> Rect {
        Rect::new(self.0, Size::new(SIDE, SIDE))
    }

    /// Those of some cells that lie in the window.
    pub(super) fn bits(self, cells: impl Iterator<Item = Pos>) -> CellBits {
        let inside = cells.filter(|&cell| self.bounds().contains(cell));
        inside.fold(0, |bits, cell| bits | 1 << self.number(cell))
    }

    /// Its cells that are not free.
    pub(super) fn taken(self, grid: &RoomGrid) -> CellBits {
        let row = |y| CellBits::from(grid.taken_row(self.0.offset(0, y))) & ((1 << SIDE) - 1);
        (0..SIDE).rev().fold(0, |bits, y| bits << SIDE | row(y))
    }

    /// The part of a block that lies in the window.
    pub(super) fn block(self, block: Rect) -> CellBits {
        let Some(block) = block.intersection(self.bounds()) else { return 0 };
        let Size { width, height } = block.size();
        let row: CellBits = (1 << width) - 1;
        (0..height).fold(0, |bits, _| bits << SIDE | row) << self.number(block.min)
    }

    /// The cells that some bits stand for.
    pub(super) fn cells(self, mut bits: CellBits) -> impl Iterator<Item = Pos> {
        std::iter::from_fn(move || {
            let number = (bits != 0).then(|| bits.trailing_zeros() as i32)?;
            bits &= bits - 1;
            Some(self.0.offset(number % SIDE, number / SIDE))
        })
    }

    /// The bits of a shape that covers 0, 0, ready to be [`moved`](Self::moved).
    pub(super) fn mask(shape: &RoomShape) -> CellBits {
        Self::new(Pos::default()).bits(shape.cells().iter().copied())
    }

    /// The cells of a mask whose 0, 0 is put on a place.
    pub(super) fn moved(self, mask: CellBits, place: Pos) -> CellBits {
        mask << self.number(place.offset(-REACH, -REACH))
    }

    /// Which bit stands for a cell.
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
        let window = BitWindow::new(least);
        for pose in RoomShape::poses() {
            for place in
                Rect::new(least, Size::new(RoomShape::EXTENT + 2, RoomShape::EXTENT + 2)).tiles()
            {
                let covered: Vec<_> =
                    window.cells(window.moved(BitWindow::mask(&pose), place)).collect();
                assert_eq!(covered, pose.at(place).cells());
            }
        }
    }

    #[test]
    fn a_block_is_cut_to_the_window() {
        let window = BitWindow::new(Pos::default());
        for corner in window.bounds().grown(2).tiles() {
            let block = Rect::spanning(corner, Pos::new(8, -3));
            assert_eq!(window.block(block), window.bits(block.tiles()), "{corner}");
        }
    }
}
