//! A value for every tile of a block.

use std::ops::{Index, IndexMut};

use crate::{Pos, Rect, Size};

/// A value for every tile of a block. Indexing outside the block panics; [`Grid::get`] does not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid<T> {
    min: Pos,
    size: Size,
    values: Vec<T>,
}

impl<T> Grid<T> {
    /// A grid over `bounds` with `value` everywhere.
    pub fn filled(bounds: Rect, value: T) -> Self
    where
        T: Clone,
    {
        let size = Size::new(bounds.size().width.max(0), bounds.size().height.max(0));
        let values = vec![value; size.width as usize * size.height as usize];
        Self { min: bounds.min, size, values }
    }

    /// A grid over the same block with `change` applied to every value.
    pub fn map<U>(&self, change: impl FnMut(&T) -> U) -> Grid<U> {
        Grid { min: self.min, size: self.size, values: self.values.iter().map(change).collect() }
    }

    /// The block that it covers.
    #[inline]
    pub fn bounds(&self) -> Rect {
        Rect::new(self.min, self.size)
    }

    /// The value at a tile, if the tile is in the block.
    #[inline]
    pub fn get(&self, at: Pos) -> Option<&T> {
        self.values.get(self.slot(at)?)
    }

    /// The value at a tile, if the tile is in the block.
    #[inline]
    pub fn get_mut(&mut self, at: Pos) -> Option<&mut T> {
        let slot = self.slot(at)?;
        self.values.get_mut(slot)
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &[T]> {
        self.values.chunks(self.size.width.max(1) as usize)
    }

    /// The rows, from the top.
    pub fn rows_mut(&mut self) -> impl Iterator<Item = &mut [T]> {
        self.values.chunks_mut(self.size.width.max(1) as usize)
    }

    /// Every value, in reading order. [`slot`](Self::slot) gives the index of a tile in it.
    #[inline]
    pub fn values_mut(&mut self) -> &mut [T] {
        &mut self.values
    }

    /// A tile's place in reading order, if the tile is in the block.
    #[inline]
    pub fn slot(&self, at: Pos) -> Option<usize> {
        // A tile left of or above the block wraps to a huge number, so one test covers both ends.
        let x = at.x.wrapping_sub(self.min.x) as u32;
        let y = at.y.wrapping_sub(self.min.y) as u32;
        (x < self.size.width as u32 && y < self.size.height as u32)
            .then(|| y as usize * self.size.width as usize + x as usize)
    }
}

impl<T> Index<Pos> for Grid<T> {
    type Output = T;

    #[inline]
    fn index(&self, at: Pos) -> &T {
        self.get(at).expect("the tile lies in the grid")
    }
}

impl<T> IndexMut<Pos> for Grid<T> {
    #[inline]
    fn index_mut(&mut self, at: Pos) -> &mut T {
        self.get_mut(at).expect("the tile lies in the grid")
    }
}
