//! The map while it is laid: which room covers each cell.
//!
//! A [`Pos`] here counts screens. The start room lies in row 0, and nothing lies above it.

use keyhollow_world::{Cell, Dir, Grid, Pos, Rect};

use super::Joint;
use super::patch::{Bits, Patch};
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
}

impl Floor {
    pub(super) fn new(rooms: usize) -> Self {
        let (bounds, shapes) = (Rect::default(), vec![Shape::default(); rooms]);
        Self { shapes, bounds, owners: Grid::filled(bounds.grown(MARGIN), None) }
    }

    pub(super) fn is_placed(&self, room: usize) -> bool {
        !self.shapes[room].cells().is_empty()
    }

    pub(super) fn is_free(&self, cell: Pos) -> bool {
        cell.y >= 0 && self.owner(cell).is_none()
    }

    /// Whether a block lies under the sky, and no room covers any of it.
    pub(super) fn is_clear(&self, block: Rect) -> bool {
        block.min.y >= 0 && self.covered(block).next().is_none()
    }

    /// The cells of a patch that are not free.
    pub(super) fn taken(&self, patch: Patch) -> Bits {
        let bounds = patch.bounds();
        let sky = Rect { max: Pos::new(bounds.max.x, -1), ..bounds };
        patch.block(sky) | patch.bits(self.covered(bounds))
    }

    /// The cells of a block that rooms cover.
    fn covered(&self, block: Rect) -> impl Iterator<Item = Pos> {
        let block = block.intersection(self.bounds);
        block.into_iter().flat_map(Rect::tiles).filter(|&cell| self.owner(cell).is_some())
    }

    fn owner(&self, cell: Pos) -> Option<usize> {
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
            let margin = MARGIN.max(self.bounds.size().width / 2);
            let mut owners = Grid::filled(self.bounds.grown(margin), None);
            for (room, shape) in (0..).zip(&self.shapes) {
                shape.cells().iter().for_each(|&cell| owners[cell] = Some(room));
            }
            self.owners = owners;
        }
        shape.cells().iter().for_each(|&cell| self.owners[cell] = Some(room as u32));
    }

    pub(super) fn take_up(&mut self, room: usize) -> Shape {
        let shape = std::mem::take(&mut self.shapes[room]);
        shape.cells().iter().for_each(|&cell| self.owners[cell] = None);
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

fn grown_to(bounds: Rect, &cell: &Pos) -> Rect {
    bounds.union(Rect::spanning(cell, cell))
}
