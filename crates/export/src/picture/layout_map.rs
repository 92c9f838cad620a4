//! The map of a bare layout: rooms as plain shapes, with doorways between them.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{Cell, Dir, Layout, Pos, Rect, RoomId, Size};

use super::badge::Badge;
use super::canvas::RgbCanvas;
use super::gate_marker::PassageNeeds;
use super::overlay::{MapOverlay, Marker, RoomSpots};
use super::palette::BiomeColours;
use super::projection::Projection;
use crate::{ExportError, cell_bounds};

/// The size of a cell, in the tiles that the overlay is measured in.
const CELL: Size = Size::new(28, 20);
/// The space between a room and the edge of its cells.
const GAP: i32 = 2;
/// Where a room's teleporters stand in turn, as tiles from its centre.
const TELEPORTER_OFFSETS: [(i32, i32); 3] = [(-8, 8), (3, 8), (-3, 8)];

pub(super) struct LayoutMap {
    /// By room: its cells, moved so that none is negative. A chamber gets one, below all others.
    cells: Vec<Vec<Cell>>,
    /// For each two rooms with a passage and a side in common, a cell and that side.
    doorways: BTreeMap<(RoomId, RoomId), (Cell, Dir)>,
}

impl LayoutMap {
    pub(super) fn of(layout: &Layout) -> Result<Self, ExportError> {
        let bounds = cell_bounds(layout)?;
        let (min, top) = bounds.map_or((Pos::default(), 0), |it| (it.min, it.size().height + 1));
        let moved = |cell: Cell| cell.offset(-min.x, -min.y);

        let mut ring = ring(layout.rooms().filter(|(_, room)| room.cells.is_empty()).count());
        let cells = layout.rooms().map(|(_, room)| match &room.cells[..] {
            [] => ring.next().map(|cell| cell.offset(0, top)).into_iter().collect(),
            cells => cells.iter().copied().map(moved).collect(),
        });
        let mut doorways = BTreeMap::new();
        for passage in layout.passages().filter(|passage| passage.from != passage.to) {
            let (a, b) = (passage.from.min(passage.to), passage.from.max(passage.to));
            let mut sides =
                layout[a].cells.iter().flat_map(|&cell| Dir::ALL.map(|dir| (cell, dir)));
            let side = sides.find(|&(cell, dir)| layout.room_at(cell.step(dir)) == Some(b));
            doorways.extend(side.map(|(cell, dir)| ((a, b), (moved(cell), dir))));
        }
        Ok(Self { cells: cells.collect(), doorways })
    }

    pub(super) fn overlay(&self, layout: &Layout) -> MapOverlay {
        let all = self.cells.iter().flatten().map(|cell| cell.tiles(CELL));
        let mut overlay = MapOverlay {
            size: all.fold(Rect::default(), Rect::union).size(),
            ..MapOverlay::default()
        };
        for cells in &self.cells {
            let first = cells.iter().min_by_key(|cell| (cell.y, cell.x)).copied();
            let block = first.unwrap_or_default().tiles(CELL).grown(-GAP);
            overlay.rooms.push(RoomSpots { label: block.min, centre: block.centre() });
        }
        let passage_needs = PassageNeeds::of(layout);
        for (&(a, b), &(cell, dir)) in &self.doorways {
            overlay.gates.extend(passage_needs.gate(a, b, doorway(cell, dir), dir));
        }
        for (room, _) in layout.rooms() {
            mark_contents(&mut overlay, layout, room);
        }
        self.mark_teleporters(&mut overlay, layout);
        overlay
    }

    /// Marks each passage between rooms that do not adjoin as a teleporter.
    fn mark_teleporters(&self, overlay: &mut MapOverlay, layout: &Layout) {
        // By the room that it is in and the one that it links with: the tile of a teleporter.
        let mut tiles = BTreeMap::new();
        let mut counts = vec![0; layout.room_count()];
        let mut tile = |overlay: &MapOverlay, room: RoomId, other: RoomId| {
            *tiles.entry((room, other)).or_insert_with(|| {
                let (dx, dy) = TELEPORTER_OFFSETS[counts[room.index()] % TELEPORTER_OFFSETS.len()];
                counts[room.index()] += 1;
                overlay.centre_of(room).offset(dx, dy)
            })
        };
        for passage in layout.passages() {
            let (from, to) = (passage.from, passage.to);
            if !self.doorways.contains_key(&(from.min(to), from.max(to))) {
                let (at, destination) = (tile(overlay, from, to), tile(overlay, to, from));
                overlay.markers.push(Marker { at, badge: Badge::Teleporter, needs: passage.needs });
                overlay.teleports.push((at, destination));
            }
        }
    }

    pub(super) fn paint(&self, canvas: &mut RgbCanvas, projection: Projection, layout: &Layout) {
        let colours = |room: RoomId| BiomeColours::of(layout[room].biome);
        // Every shape is drawn in its edge's colour, and then again a little smaller.
        for inset in [0, projection.zoom()] {
            let mut fill = |block: Rect, room: RoomId| {
                let colour = if inset == 0 { colours(room).air } else { colours(room).wall };
                canvas.fill(projection.block(block).grown(-inset), colour);
            };
            for ((id, _), cells) in layout.rooms().zip(&self.cells) {
                let cells: BTreeSet<_> = cells.iter().copied().collect();
                for &cell in &cells {
                    // A cell joins its neighbours to the right, below, and all three at once.
                    for (dx, dy) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
                        let others = [cell.offset(dx, 0), cell.offset(0, dy), cell.offset(dx, dy)];
                        if others.iter().all(|other| cells.contains(other)) {
                            fill(cell.tiles(CELL).union(others[2].tiles(CELL)).grown(-GAP), id);
                        }
                    }
                }
            }
            for (&(room, _), &(cell, dir)) in &self.doorways {
                fill(doorway(cell, dir), room);
            }
        }
    }
}

/// Marks the start, the goal and the keys that a room has, in a row across its middle.
fn mark_contents(overlay: &mut MapOverlay, layout: &Layout, room: RoomId) {
    let mut badges = Vec::new();
    badges.extend((room == layout.start).then_some(Badge::Start));
    badges.extend((room == layout.goal).then_some(Badge::Goal));
    badges.extend(layout[room].keys.iter().map(Badge::Key));
    let count = badges.len() as i32;
    for (index, badge) in (0..).zip(badges) {
        // More than three move closer together, to stay within ten tiles of the centre.
        let dx = (2 * index + 1 - count) * 10 / count.max(3);
        overlay.add_marker(overlay.centre_of(room).offset(dx, 2), badge);
    }
}

/// The short corridor through one side of a cell.
fn doorway(cell: Cell, dir: Dir) -> Rect {
    let middle = cell.tiles(CELL).union(cell.step(dir).tiles(CELL)).centre();
    let (x, y) = if dir.is_horizontal() { (GAP + 1, 2) } else { (2, GAP + 1) };
    Rect::spanning(middle.offset(1 - x, 1 - y), middle.offset(x, y))
}

/// Cells round a square for rooms that have none, with a free cell between each two.
fn ring(count: usize) -> impl Iterator<Item = Cell> {
    let side = count.div_ceil(4);
    let turns = [Dir::East, Dir::South, Dir::West, Dir::North];
    let steps = turns.into_iter().flat_map(move |dir| std::iter::repeat_n(dir, side));
    let mut next = Cell::default();
    steps.map(move |dir| {
        let cell = next;
        next = cell.step(dir).step(dir);
        cell
    })
}
