//! The map while it is laid: which room covers each cell.
//!
//! A [`Pos`] here counts screens. The start room lies in row 0, and nothing lies above it.

use keyhollow_world::{Cell, Dir, Grid, Pos, Rect};

use super::Connection;
use super::shapes::RoomShape;
use crate::dice::Dice;
use crate::plan::Way;

/// How far the grid reaches past the rooms, at least, whenever it is made anew.
const MARGIN: i32 = 8;
/// The cells of a row that one word of bits stands for.
const WORD_CELLS: i32 = u64::BITS as i32;

pub(in crate::layout::grammar) struct RoomGrid {
    /// By room.
    pub(super) shapes: Vec<RoomShape>,
    /// Holds every cell that a room has ever covered.
    pub(super) bounds: Rect,
    owners: Grid<Option<u32>>,
    /// One bit for each cell that has an owner, to test many at once. [`word`] finds a cell's bit.
    covered: Grid<u64>,
}

impl RoomGrid {
    pub(super) fn new(rooms: usize) -> Self {
        let (bounds, shapes) = (Rect::default(), vec![RoomShape::default(); rooms]);
        let (owners, covered) = grids(bounds);
        Self { shapes, bounds, owners, covered }
    }

    pub(super) fn is_placed(&self, room: usize) -> bool {
        !self.shapes[room].cells().is_empty()
    }

    /// A bit for each of 64 cells in a row, from `first` in the lowest bit. It is set unless a room
    /// could go there.
    pub(super) fn taken_row(&self, first: Pos) -> u64 {
        let (word, bit) = word(first);
        let read = |word| u128::from(self.covered.get(word).copied().unwrap_or(0));
        if first.y < 0 {
            u64::MAX
        } else {
            ((read(word) | read(word.offset(1, 0)) << WORD_CELLS) >> bit) as u64
        }
    }

    /// Whether a block lies in row 0 or below, and no room covers any of it.
    pub(super) fn is_clear(&self, block: Rect) -> bool {
        let is_bare = |Rect { min, max }| {
            (word(min).0.x..word(max).0.x + 1).all(|x| {
                let (left, last_bit) = (WORD_CELLS * x, WORD_CELLS - 1);
                let (first, last) = ((min.x - left).max(0), (max.x - left).min(last_bit));
                let columns = (u64::MAX << first) & (u64::MAX >> (last_bit - last));
                (min.y..max.y + 1).all(|y| self.covered[Pos::new(x, y)] & columns == 0)
            })
        };
        block.min.y >= 0 && block.intersection(self.bounds).is_none_or(is_bare)
    }

    pub(super) fn owner(&self, cell: Pos) -> Option<usize> {
        self.owners.get(cell).copied().flatten().map(|room| room as usize)
    }

    /// The sides by which a shape touches a room.
    fn contacts(&self, shape: &RoomShape, room: usize) -> impl Iterator<Item = (Pos, Dir)> {
        shape.sides().filter(move |&(cell, side)| self.beyond(cell, side) == Some(room))
    }

    /// The room beyond each side of a room that has one.
    pub(in crate::layout::grammar) fn around(
        &self,
        room: usize,
    ) -> impl Iterator<Item = (usize, Dir)> {
        self.shapes[room].sides().filter_map(|(cell, side)| Some((self.beyond(cell, side)?, side)))
    }

    /// The room that a door in this side would lead into.
    fn beyond(&self, cell: Pos, side: Dir) -> Option<usize> {
        let next = cell.step(side);
        self.owner(next).filter(|&room| !self.shapes[room].is_sky(next))
    }

    pub(super) fn put(&mut self, room: usize, shape: RoomShape) {
        self.shapes[room] = shape;
        self.bounds = shape.cells().iter().fold(self.bounds, grown_to);
        if self.owners.bounds().union(self.bounds) != self.owners.bounds() {
            self.enlarge();
        }
        self.mark(shape, Some(room));
    }

    fn enlarge(&mut self) {
        (self.owners, self.covered) = grids(self.bounds);
        for room in 0..self.shapes.len() {
            self.mark(self.shapes[room], Some(room));
        }
    }

    fn mark(&mut self, shape: RoomShape, owner: Option<usize>) {
        for &cell in shape.cells() {
            let (word, bit) = word(cell);
            self.owners[cell] = owner.map(|room| room as u32);
            self.covered[word] =
                self.covered[word] & !(1 << bit) | u64::from(owner.is_some()) << bit;
        }
    }

    pub(super) fn remove(&mut self, room: usize) -> RoomShape {
        let shape = std::mem::take(&mut self.shapes[room]);
        self.mark(shape, None);
        shape
    }

    /// Each room's cells, counted from the top left, and a way for each connection. Rooms that do
    /// not touch are connected by a teleporter.
    pub(in crate::layout::grammar) fn finish(
        &self,
        connections: &[Connection],
        dice: &mut Dice,
    ) -> (Vec<Vec<Cell>>, Vec<Way>) {
        let left =
            self.shapes.iter().flat_map(RoomShape::cells).map(|cell| cell.x).min().unwrap_or(0);
        let cell = |at: &Pos| Cell::new(at.x - left, at.y);
        let way = |connection: &Connection| {
            let mut contacts: Vec<_> =
                self.contacts(&self.shapes[connection.from], connection.to).collect();
            dice.shuffle(&mut contacts);
            let best = (contacts.into_iter())
                .max_by_key(|&(_, side)| (connection.sides.allow(side), side.is_horizontal()));
            best.map_or(Way::Teleporter, |(at, side)| Way::Doorway { cell: cell(&at), side })
        };
        let rooms = self.shapes.iter().map(|shape| shape.screens(left));
        (rooms.collect(), connections.iter().map(way).collect())
    }
}

/// Empty grids of owners and of their bits, with space for the map to grow.
fn grids(bounds: Rect) -> (Grid<Option<u32>>, Grid<u64>) {
    let block = bounds.grown(MARGIN.max(bounds.size().width / 2));
    let words = Rect::spanning(word(block.min).0, word(block.max).0);
    (Grid::filled(block, None), Grid::filled(words, 0))
}

/// The word of 64 cells that holds a cell's bit, and the number of that bit.
fn word(cell: Pos) -> (Pos, i32) {
    (Pos::new(cell.x >> WORD_CELLS.ilog2(), cell.y), cell.x & (WORD_CELLS - 1))
}

fn grown_to(bounds: Rect, &cell: &Pos) -> Rect {
    bounds.union(Rect::spanning(cell, cell))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bits_agree_with_the_owners_across_words_and_after_growing() {
        let mut grid = RoomGrid::new(40);
        for (room, pose) in RoomShape::poses().skip(45).take(40).enumerate() {
            grid.put(room, pose.at(Pos::new(7 * room as i32 - 140, 2 + room as i32 % 3)));
        }
        for room in (0..40).step_by(3) {
            grid.remove(room);
        }
        let is_free = |cell: Pos| cell.y >= 0 && grid.owner(cell).is_none();
        for first in Rect::spanning(Pos::new(-150, -1), Pos::new(150, 7)).tiles() {
            let row = grid.taken_row(first);
            assert!((0..64).all(|x| (row >> x & 1 == 0) == is_free(first.offset(x, 0))), "{first}");
            for block in
                [(0, 0), (4, 2), (70, 0)].map(|(x, y)| Rect::spanning(first, first.offset(x, y)))
            {
                assert_eq!(grid.is_clear(block), block.tiles().all(is_free), "{block:?}");
            }
        }
    }
}
