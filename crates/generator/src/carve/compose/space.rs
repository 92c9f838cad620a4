//! The rock of a room in which a way can still be dug.

use keyhollow_world::{Grid, Pos, Rect};

use crate::carve::canvas::{Protection, RoomCanvas};

/// Tells at once whether a block is clear: free rock, with a wall between it and all that is open.
pub(super) struct Space {
    bounds: Rect,
    /// For each tile, how many that are not clear lie above it and to its left, itself included.
    /// It has one more row and column, before the first.
    sums: Grid<u32>,
}

impl Space {
    /// The space of a canvas, less some blocks that are kept for later.
    pub(super) fn of(canvas: &RoomCanvas, kept: &[Rect]) -> Self {
        let bounds = canvas.bounds();
        let mut is_taken = Grid::filled(bounds.grown(1), false);
        for (y, (tiles, protections)) in (bounds.min.y..).zip(canvas.rows()) {
            for (x, (tile, &protection)) in (bounds.min.x..).zip(tiles.iter().zip(protections)) {
                let at = Pos::new(x, y);
                if !tile.blocks() {
                    Rect::spanning(at, at).grown(1).tiles().for_each(|at| is_taken[at] = true);
                } else if protection != Protection::Free {
                    is_taken[at] = true;
                }
            }
        }
        for block in kept.iter().filter_map(|block| block.intersection(bounds)) {
            block.tiles().for_each(|at| is_taken[at] = true);
        }
        let mut sums = Grid::filled(Rect { min: bounds.min.offset(-1, -1), ..bounds }, 0);
        for y in bounds.min.y..=bounds.max.y {
            let mut in_row = 0;
            for at in (bounds.min.x..=bounds.max.x).map(|x| Pos::new(x, y)) {
                in_row += u32::from(is_taken[at]);
                sums[at] = sums[at.offset(0, -1)] + in_row;
            }
        }
        Self { bounds, sums }
    }

    pub(super) const fn bounds(&self) -> Rect {
        self.bounds
    }

    #[inline]
    pub(super) fn is_clear(&self, Rect { min, max }: Rect) -> bool {
        let sum = |x, y| self.sums[Pos::new(x, y)];
        self.bounds.contains(min)
            && self.bounds.contains(max)
            && sum(max.x, max.y) + sum(min.x - 1, min.y - 1)
                == sum(min.x - 1, max.y) + sum(max.x, min.y - 1)
    }
}
