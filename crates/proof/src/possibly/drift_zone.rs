//! Where the flood bounds sideways drift.
//!
//! Bounding it takes far longer than leaving it unlimited, and only ever shuts more out. So a check
//! bounds it only where that may change the verdict.

use keyhollow_motion::mechanics::devices::PlacedDevice;
use keyhollow_world::{Grid, Pos, Rect, RoomId};

use crate::context::ProofContext;

/// A row of hazards this long may be meant as a gap that stops somebody.
const WIDE_BED: usize = 5;
/// The bed of a gate lies within this many tiles of both its rooms.
const GATE_DISTANCE: i32 = 8;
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

    /// Whether a device that carries the player lies over it, as in a course.
    fn has_device(self, context: &ProofContext<'_>) -> bool {
        let is_stood_on =
            |it: &PlacedDevice| it.stops(&context.course).iter().any(|it| it.kind.is_landed_on());
        context.course.devices().iter().any(|it| it.tiles.overlaps(self.gap) && is_stood_on(it))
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
    has_every_bed: bool,
    /// Each with the room whose opening ends the need for it, if there is one.
    blocks: Vec<(Rect, Option<RoomId>)>,
}

impl DriftZone {
    pub(crate) fn everywhere(context: &ProofContext<'_>) -> Self {
        Self { blocks: vec![(context.world.tiles.bounds(), None)], ..Self::default() }
    }

    /// The air over and beside each bed that looks like a gate: no device leads over it, and it
    /// lies where a passage takes an ability.
    pub(crate) fn over_gates(context: &ProofContext<'_>) -> Self {
        let layout = &context.world.layout;
        let gates = layout
            .passages()
            .filter(|way| way.needs.meets(context.abilities - context.ability_keys.shrink));
        let gates: Vec<_> =
            gates.map(|way| [way.from, way.to].map(|it| context.rooms.bounds(it))).collect();
        let is_gate = |bed: &Bed| {
            gates
                .iter()
                .any(|rooms| rooms.iter().all(|room| room.overlaps(bed.gap.grown(GATE_DISTANCE))))
                && !bed.has_device(context)
        };
        let beds = if gates.is_empty() { Vec::new() } else { wide_beds(context) };
        Self { beds: beds.into_iter().filter(is_gate).collect(), ..Self::default() }
    }

    /// Whether one of its beds lies in a block of tiles.
    pub(crate) fn has_bed_in(&self, tiles: Rect) -> bool {
        self.beds.iter().any(|bed| bed.gap.grown(1).overlaps(tiles))
    }

    /// Takes in every wide bed of hazards. Returns whether it has grown.
    pub(crate) fn add_wide_beds(&mut self, context: &ProofContext<'_>) -> bool {
        let before = self.beds.len();
        if !std::mem::replace(&mut self.has_every_bed, true) {
            self.beds = wide_beds(context);
        }
        self.beds.len() > before
    }

    /// Takes in a room, for good or until another is open. Returns whether it has grown.
    pub(crate) fn add_room(
        &mut self,
        context: &ProofContext<'_>,
        room: RoomId,
        until_open: Option<RoomId>,
    ) -> bool {
        let tiles = context.rooms.bounds(room);
        let is_new = [None, until_open].iter().all(|&it| !self.blocks.contains(&(tiles, it)));
        self.blocks.extend(is_new.then_some((tiles, until_open)));
        is_new
    }

    /// The blocks that count for a player, given which beds that player surely crosses and which
    /// rooms are open.
    pub(crate) fn blocks_unless(
        &self,
        is_crossed: impl Fn(usize) -> bool,
        is_open: impl Fn(RoomId) -> bool,
    ) -> Vec<Rect> {
        let beds = self.beds.iter().enumerate().filter(|&(number, _)| !is_crossed(number));
        let rooms = self.blocks.iter().filter(|(_, until_open)| !until_open.is_some_and(&is_open));
        beds.map(|(_, bed)| bed.zone()).chain(rooms.map(|&(tiles, _)| tiles)).collect()
    }

    /// The blocks that count for some player.
    pub(super) fn blocks(&self) -> Vec<Rect> {
        self.blocks_unless(|_| false, |_| false)
    }

    /// For each tile, whether it counts for some player; none if no tile does.
    pub(super) fn tiles(&self, bounds: Rect) -> Option<Grid<bool>> {
        let mut tiles = None;
        for block in self.blocks().into_iter().filter_map(|it| it.intersection(bounds)) {
            let tiles = tiles.get_or_insert_with(|| Grid::filled(bounds, false));
            block.tiles().for_each(|at| tiles[at] = true);
        }
        tiles
    }
}

fn wide_beds(context: &ProofContext<'_>) -> Vec<Bed> {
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
            beds.push(Bed { gap: Rect { min: Pos::new(first, top), max: Pos::new(next - 1, y) } });
        }
    }
    beds
}
