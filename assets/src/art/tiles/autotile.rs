//! Autotiling: the 47 ways in which a tile can border on tiles of another kind, and their cells.

use std::sync::LazyLock;

use keyhollow_world::Pos;

use crate::art::TILE;

/// Clockwise from above, so that each corner lies between its two sides.
const NEIGHBOURS: [(i32, i32); 8] =
    [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

/// The bits of the four sides. The others are corners.
const SIDE_BITS: u8 = 0b0101_0101;

/// Every distinct mask, in the order of their cells.
static ALL: LazyLock<Vec<EdgeMask>> = LazyLock::new(|| {
    (0..=255).map(EdgeMask).filter(|&mask| EdgeMask::new(mask.0) == mask).collect()
});

/// A bit for each of the eight neighbours that is of the other kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct EdgeMask(u8);

impl EdgeMask {
    /// Each of the 47 masks has a cell for each quarter of the pattern of stones.
    pub(super) const CELLS: usize = 47 * QUARTERS.len();
    pub(super) const NONE: Self = Self(0);

    /// A corner next to a bordering side makes no difference, and counts as bordering.
    fn new(bits: u8) -> Self {
        let sides = bits & SIDE_BITS;
        Self(bits | sides.rotate_left(1) | sides.rotate_right(1))
    }

    pub(super) fn around(at: Pos, is_other: impl Fn(Pos) -> bool) -> Self {
        let mut bits = 0;
        for (bit, &(dx, dy)) in NEIGHBOURS.iter().enumerate() {
            bits |= u8::from(is_other(at.offset(dx, dy))) << bit;
        }
        Self::new(bits)
    }

    /// The cell of a tile with this mask.
    pub(super) fn cell(self, at: Pos) -> usize {
        ALL.partition_point(|&mask| mask < self) * QUARTERS.len() + quarter(at)
    }

    /// The mask of every cell in turn, and where the cell begins in the pattern of stones.
    pub(super) fn cells() -> impl Iterator<Item = (Self, (i32, i32))> {
        ALL.iter().flat_map(|&mask| QUARTERS.map(|origin| (mask, origin)))
    }

    /// Whether the neighbour at an offset is of the other kind.
    pub(super) fn borders(self, dx: i32, dy: i32) -> bool {
        NEIGHBOURS.iter().position(|&to| to == (dx, dy)).is_some_and(|bit| self.0 >> bit & 1 == 1)
    }

    /// How many pixels lie between a pixel and the nearest tile of the other kind.
    pub(super) fn depth(self, x: i32, y: i32) -> i32 {
        // A stone's middle may lie past the tile's edge. Borders are taken to run straight on.
        let gap = |at: i32, toward: i32| match toward {
            -1 => at.max(0),
            1 => (TILE - 1 - at).max(0),
            _ => 0,
        };
        let bordering = NEIGHBOURS.iter().enumerate().filter(|(bit, _)| self.0 >> bit & 1 == 1);
        let squares = bordering.map(|(_, &(dx, dy))| gap(x, dx).pow(2) + gap(y, dy).pow(2));
        squares.min().map_or(2 * TILE, i32::isqrt)
    }
}

/// The pattern of stones covers two tiles by two. This is where each of them begins in it.
pub(super) const QUARTERS: [(i32, i32); 4] = [(0, 0), (TILE, 0), (0, TILE), (TILE, TILE)];

/// Which of the [`QUARTERS`] a tile shows.
pub(super) fn quarter(at: Pos) -> usize {
    ((at.y & 1) * 2 + (at.x & 1)) as usize
}
