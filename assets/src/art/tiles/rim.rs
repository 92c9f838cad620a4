//! The 47 ways in which a tile can border on tiles of another kind.

use std::sync::LazyLock;

use keyhollow_world::Pos;

use crate::art::TILE;

/// Clockwise from above, so that each corner lies between its two sides.
const AROUND: [(i32, i32); 8] =
    [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

static ALL: LazyLock<Vec<Rim>> =
    LazyLock::new(|| (0..=255).map(Rim).filter(|&rim| Rim::new(rim.0) == rim).collect());

/// A bit for each neighbour that is of the other kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rim(u8);

impl Rim {
    /// Each rim has a cell for each quarter of the masonry's pattern.
    pub(super) const CELLS: usize = 47 * 4;
    pub(super) const NONE: Self = Self(0);

    /// A corner next to a bordering side makes no difference, and counts as bordering.
    fn new(bits: u8) -> Self {
        let sides = bits & 0b0101_0101;
        Self(bits | sides.rotate_left(1) | sides.rotate_right(1))
    }

    pub(super) fn around(at: Pos, is_other: impl Fn(Pos) -> bool) -> Self {
        let bits = AROUND.iter().rev().map(|&(dx, dy)| is_other(at.offset(dx, dy)) as u8);
        Self::new(bits.fold(0, |all, bit| all << 1 | bit))
    }

    pub(super) fn cell(self, at: Pos) -> usize {
        ALL.partition_point(|&rim| rim < self) * 4 + quarter(at)
    }

    /// The rim of every cell in turn, and where the cell begins in the masonry's pattern.
    pub(super) fn cells() -> impl Iterator<Item = (Self, (i32, i32))> {
        ALL.iter().flat_map(|&rim| QUARTERS.map(|origin| (rim, origin)))
    }

    pub(super) fn borders(self, dx: i32, dy: i32) -> bool {
        AROUND.iter().position(|&to| to == (dx, dy)).is_some_and(|bit| self.0 >> bit & 1 == 1)
    }

    /// How many pixels lie between a pixel and the nearest tile of the other kind.
    pub(super) fn depth(self, x: i32, y: i32) -> i32 {
        // A stone's middle may lie past the tile's edge. Borders are taken to run straight on.
        let gap = |at: i32, toward: i32| match toward {
            -1 => at.max(0),
            1 => (TILE - 1 - at).max(0),
            _ => 0,
        };
        let bordering = AROUND.iter().enumerate().filter(|(bit, _)| self.0 >> bit & 1 == 1);
        let squares = bordering.map(|(_, &(dx, dy))| gap(x, dx).pow(2) + gap(y, dy).pow(2));
        squares.min().map_or(2 * TILE, i32::isqrt)
    }
}

/// Where each quarter of the masonry's pattern begins.
pub(super) const QUARTERS: [(i32, i32); 4] = [(0, 0), (TILE, 0), (0, TILE), (TILE, TILE)];

pub(super) fn quarter(at: Pos) -> usize {
    ((at.y & 1) * 2 + (at.x & 1)) as usize
}
