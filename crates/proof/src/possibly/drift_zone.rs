//! Where the flood bounds sideways drift.
//!
//! Bounding it takes far longer than leaving it unlimited, and only ever shuts more out. So a check
//! bounds it only where that may change the verdict.

use keyhollow_world::{Grid, Pos, Rect, RoomId};

use crate::context::ProofContext;

/// A row of hazards this long may be meant as a gap that stops somebody.
const WIDE_BED: usize = 5;
/// The zone of such a bed takes in this many columns of each bank. What a flight is credited with
/// on entering the zone has worn off by the bed.
const BANK_COLUMNS: i32 = 12;
/// It takes in the air over the bed, up to this many rows.
const BED_ROWS: i32 = 24;

/// A wide bed of hazards.
#[derive(Clone, Copy)]
pub(crate) struct Bed {
    /// Its own tiles and the air over them.
    gap: Rect,
}

impl Bed {
    /// The gap, with its banks.
    const fn zone(self) -> Rect {
        let Rect { min, max } = self.gap;
        Rect { min: min.offset(-BANK_COLUMNS, 0), max: max.offset(BANK_COLUMNS, 0) }
    }

    /// Whether a way between two tiles leads from one bank to the other.
    #[inline]
    pub(crate) fn is_crossed_by(self, (from, to): (Pos, Pos)) -> bool {
        let (zone, Rect { min, max }) = (self.zone(), self.gap);
        zone.contains(from)
            && zone.contains(to)
            && from.x.min(to.x) < min.x
            && max.x < from.x.max(to.x)
    }
}

/// Some blocks of a world's tiles.
#[derive(Default)]
pub(crate) struct DriftZone {
    /// These count only for a player who does not surely cross them anyway.
    pub beds: Vec<Bed>,
    /// These count for every player.
    blocks: Vec<Rect>,
}

impl DriftZone {
    pub(crate) fn everywhere(context: &ProofContext<'_>) -> Self {
        Self { beds: Vec::new(), blocks: vec![context.world.tiles.bounds()] }
    }

    /// The air over and beside each wide bed of hazards.
    pub(crate) fn over_wide_beds(context: &ProofContext<'_>) -> Self {
        let mut beds = Vec::new();
        for (y, row) in (0..).zip(context.world.tiles.rows()) {
            let mut next = 0;
            for stretch in row.chunk_by(|a, b| a == b) {
                let first = next;
                next += stretch.len() as i32;
                if stretch.len() < WIDE_BED || !stretch[0].hurts() {
                    continue;
                }
                let is_open = |x, up: i32| !context.course.tile(Pos::new(x, y - up)).blocks();
                let air = |x| (1..=BED_ROWS).take_while(|&up| is_open(x, up)).count() as i32;
                let top = y - (first..next).map(air).max().unwrap_or(0);
                beds.push(Bed {
                    gap: Rect { min: Pos::new(first, top), max: Pos::new(next - 1, y) },
                });
            }
        }
        Self { beds, blocks: Vec::new() }
    }

    pub(crate) fn add_room(&mut self, context: &ProofContext<'_>, room: RoomId) {
        self.blocks.push(context.rooms.bounds(room));
    }

    /// The blocks that count for a player, given which beds that player surely crosses.
    pub(crate) fn blocks_unless(&self, is_crossed: impl Fn(usize) -> bool) -> Vec<Rect> {
        let beds = self.beds.iter().enumerate().filter(|&(number, _)| !is_crossed(number));
        beds.map(|(_, bed)| bed.zone()).chain(self.blocks.iter().copied()).collect()
    }

    /// For each tile, whether it counts for some player; none if no tile does.
    pub(super) fn tiles(&self, bounds: Rect) -> Option<Grid<bool>> {
        let mut tiles = None;
        for block in
            self.blocks_unless(|_| false).into_iter().filter_map(|it| it.intersection(bounds))
        {
            let tiles = tiles.get_or_insert_with(|| Grid::filled(bounds, false));
            block.tiles().for_each(|at| tiles[at] = true);
        }
        tiles
    }
}
