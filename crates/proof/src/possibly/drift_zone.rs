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

/// Some tiles of a world.
pub(crate) struct DriftZone(Option<Grid<bool>>);

impl DriftZone {
    pub(crate) const NOWHERE: Self = Self(None);

    pub(crate) fn everywhere(context: &ProofContext<'_>) -> Self {
        Self(Some(Grid::filled(context.world.tiles.bounds(), true)))
    }

    /// The air over and beside each wide bed of hazards.
    pub(crate) fn over_wide_beds(context: &ProofContext<'_>) -> Self {
        let mut zone = Self::NOWHERE;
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
                let min =
                    Pos::new(first - BANK_COLUMNS, y - (first..next).map(air).max().unwrap_or(0));
                zone.add(context, Rect { min, max: Pos::new(next - 1 + BANK_COLUMNS, y) });
            }
        }
        zone
    }

    pub(crate) fn add_room(&mut self, context: &ProofContext<'_>, room: RoomId) {
        self.add(context, context.rooms.bounds(room));
    }

    fn add(&mut self, context: &ProofContext<'_>, tiles: Rect) {
        let bounds = context.world.tiles.bounds();
        let grid = self.0.get_or_insert_with(|| Grid::filled(bounds, false));
        tiles.intersection(bounds).into_iter().flat_map(Rect::tiles).for_each(|at| grid[at] = true);
    }

    #[inline]
    pub(super) fn contains(&self, at: Pos) -> bool {
        self.0.as_ref().is_some_and(|grid| grid[at])
    }
}
