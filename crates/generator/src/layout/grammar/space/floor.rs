//! The map while it is laid: which room covers each cell.
//!
//! A [`Pos`] here counts screens. The start room lies in row 0, and nothing lies above it.

use keyhollow_world::{Cell, Dir, Grid, Pos, Rect};

use super::Joint;
use super::shapes::Shape;
use crate::dice::Dice;
use crate::plan::Way;

/// How far the grid reaches past the rooms, at least, whenever it is made anew.
const MARGIN: i32 = 8;

pub(in crate::layout::grammar) struct Floor {
    /// By room.
    pub(super) shapes: Vec<Shape>,
    /// Holds every cell that a room has ever covered.
    pub(super) bounds: Rect,
    owners: Grid<Option<u32>>,
    /// The same as bits, by [`word`].
    covered: Grid<u64>,
}

impl Floor {
    pub(super) fn new(rooms: usize) -> Self {
        let (bounds, shapes) = (Rect::default(), vec![Shape::default(); rooms]);
        let (owners, covered) = grids(bounds);
        Self { shapes, bounds, owners, covered }
    }

    pub(super) fn is_placed(&self, room: usize) -> bool {
        !self.shapes[room].cells().is_empty()
    }

    /// A cell and the 63 right of it, from the lowest bit up: those that are not free.
    pub(super) fn taken_row(&self, first: Pos) -> u64 {
        let (word, bit) = word(first);
        let read = |word| u128::from(self.covered.get(word).copied().unwrap_or(0));
        if first.y < 0 {
            u64::MAX
        } else {
            ((read(word) | read(word.offset(1, 0)) << 64) >> bit) as u64
        }
    }

    /// Whether a block lies under the sky, and no room covers any of it.
    pub(super) fn is_clear(&self, block: Rect) -> bool {
        let is_bare = |Rect { min, max }| {
            (word(min).0.x..word(max).0.x + 1).all(|x| {
                let (first, last) = ((min.x - 64 * x).max(0), (max.x - 64 * x).min(63));
                let columns = u64::MAX << first & u64::MAX >> (63 - last);
                (min.y..max.y + 1).all(|y| self.covered[Pos::new(x, y)] & columns == 0)
            })
        };
        block.min.y >= 0 && block.intersection(self.bounds).is_none_or(is_bare)
    }

    pub(super) fn owner(&self, cell: Pos) -> Option<usize> {
        self.owners.get(cell).copied().flatten().map(|room| room as usize)
    }

    /// The sides by which a shape touches a room.
    fn contacts(&self, shape: &Shape, room: usize) -> impl Iterator<Item = (Pos, Dir)> {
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

    pub(super) fn put(&mut self, room: usize, shape: Shape) {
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

    fn mark(&mut self, shape: Shape, owner: Option<usize>) {
        for &cell in shape.cells() {
            let (word, bit) = word(cell);
            self.owners[cell] = owner.map(|room| room as u32);
            self.covered[word] =
                self.covered[word] & !(1 << bit) | u64::from(owner.is_some()) << bit;
        }
    }

    pub(super) fn take_up(&mut self, room: usize) -> Shape {
        let shape = std::mem::take(&mut self.shapes[room]);
        self.mark(shape, None);
        shape
    }

    /// Each room's cells, counted from the top left, and a way for each joint.
    pub(in crate::layout::grammar) fn finish(
        &self,
        joints: &[Joint],
        dice: &mut Dice,
    ) -> (Vec<Vec<Cell>>, Vec<Way>) {
        let left = self.shapes.iter().flat_map(Shape::cells).map(|cell| cell.x).min().unwrap_or(0);
        let cell = |at: &Pos| Cell::new(at.x - left, at.y);
        let way = |joint: &Joint| {
            let mut contacts: Vec<_> = self.contacts(&self.shapes[joint.from], joint.to).collect();
            dice.shuffle(&mut contacts);
            let best = (contacts.into_iter())
                .max_by_key(|&(_, side)| (joint.sides.allow(side), side.is_horizontal()));
            best.map_or(Way::Teleporter, |(at, side)| Way::Doorway { cell: cell(&at), side })
        };
        let rooms = self.shapes.iter().map(|shape| shape.screens(left));
        (rooms.collect(), joints.iter().map(way).collect())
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
    (Pos::new(cell.x >> 6, cell.y), cell.x & 63)
}

fn grown_to(bounds: Rect, &cell: &Pos) -> Rect {
    bounds.union(Rect::spanning(cell, cell))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bits_agree_with_the_owners_across_words_and_after_growing() {
        let mut floor = Floor::new(40);
        for (room, pose) in Shape::poses().skip(45).take(40).enumerate() {
            floor.put(room, pose.at(Pos::new(7 * room as i32 - 140, 2 + room as i32 % 3)));
        }
        for room in (0..40).step_by(3) {
            floor.take_up(room);
        }
        let is_free = |cell: Pos| cell.y >= 0 && floor.owner(cell).is_none();
        for first in Rect::spanning(Pos::new(-150, -1), Pos::new(150, 7)).tiles() {
            let row = floor.taken_row(first);
            assert!((0..64).all(|x| (row >> x & 1 == 0) == is_free(first.offset(x, 0))), "{first}");
            for block in
                [(0, 0), (4, 2), (70, 0)].map(|(x, y)| Rect::spanning(first, first.offset(x, y)))
            {
                assert_eq!(floor.is_clear(block), block.tiles().all(is_free), "{block:?}");
            }
        }
    }
}
