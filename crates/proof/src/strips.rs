//! Stretches of one row, found by their place. Both halves of the proof cut a world into these.

use std::ops::{Index, Range};

use keyhollow_world::{Grid, Pos, Tile};

/// Neighbouring tiles of one row that are all of one kind.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strip<K> {
    pub y: i32,
    pub min: i32,
    pub max: i32,
    pub kind: K,
}

impl<K> Strip<K> {
    #[inline]
    pub(crate) fn contains(&self, at: Pos) -> bool {
        at.y == self.y && self.min <= at.x && at.x <= self.max
    }

    /// Its tile nearest to a column.
    pub(crate) fn nearest(&self, x: i32) -> Pos {
        Pos::new(x.clamp(self.min, self.max), self.y)
    }

    /// Its right end, or its left if `side` is negative.
    #[inline]
    pub(crate) fn end(&self, side: i32) -> Pos {
        Pos::new(if side < 0 { self.min } else { self.max }, self.y)
    }

    pub(crate) fn middle(&self) -> Pos {
        Pos::new(self.min.midpoint(self.max), self.y)
    }

    pub(crate) fn tiles(&self) -> impl Iterator<Item = Pos> + use<K> {
        let y = self.y;
        (self.min..=self.max).map(move |x| Pos::new(x, y))
    }
}

/// Strips that do not overlap, numbered in reading order.
pub(crate) struct Strips<K> {
    strips: Vec<Strip<K>>,
    row_starts: Vec<usize>,
}

impl<K: PartialEq> Strips<K> {
    /// The longest strips of the tiles that a body can enter and that have a kind.
    pub(crate) fn new(tiles: &Grid<Tile>, kind_of: impl Fn(Pos) -> Option<K>) -> Self {
        let (mut strips, mut row_starts) = (Vec::<Strip<K>>::new(), vec![0]);
        for (y, row) in (0..).zip(tiles.rows()) {
            for (x, _) in (0..).zip(row).filter(|(_, tile)| !tile.blocks()) {
                let Some(kind) = kind_of(Pos::new(x, y)) else { continue };
                match strips.last_mut() {
                    Some(last) if last.y == y && last.max + 1 == x && last.kind == kind => {
                        last.max = x;
                    }
                    _ => strips.push(Strip { y, min: x, max: x, kind }),
                }
            }
            row_starts.push(strips.len());
        }
        Self { strips, row_starts }
    }

    pub(crate) fn all(&self) -> &[Strip<K>] {
        &self.strips
    }

    /// The strips of a row that have a tile in the columns from `min` to `max`.
    #[inline]
    pub(crate) fn within(&self, y: i32, min: i32, max: i32) -> Range<usize> {
        let row = usize::try_from(y).ok().and_then(|y| self.row_starts.get(y..y + 2));
        let Some(&[start, end]) = row else { return 0..0 };
        let first = start + self.strips[start..end].partition_point(|strip| strip.max < min);
        first..first + self.strips[first..end].iter().take_while(|strip| strip.min <= max).count()
    }

    /// The strip that holds a tile.
    #[inline]
    pub(crate) fn at(&self, at: Pos) -> Option<usize> {
        self.within(at.y, at.x, at.x).next()
    }
}

impl<K> Index<usize> for Strips<K> {
    type Output = Strip<K>;

    #[inline]
    fn index(&self, strip: usize) -> &Strip<K> {
        &self.strips[strip]
    }
}
