//! The map of a bare layout: rooms as plain shapes, with doorways between them.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_world::{Cell, Dir, Layout, Pos, Rect, RoomId, Size};

use super::canvas::Canvas;
use super::chart::{Chart, Mark, Tolls};
use super::palette::Tones;
use super::sign::Sign;
use super::view::View;
use crate::{ExportError, cell_bounds};

/// The size of a cell, in the tiles that a chart is measured in.
const CELL: Size = Size::new(28, 20);
/// The space between a room and the edge of its cells.
const GAP: i32 = 2;

/// The cells of every room, moved so that none is negative.
pub(super) struct Floor {
    cells: Vec<Vec<Cell>>,
    /// For each two rooms with a passage and a side in common, a cell and that side.
    doorways: BTreeMap<(RoomId, RoomId), (Cell, Dir)>,
}

impl Floor {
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

    pub(super) fn chart(&self, layout: &Layout) -> Chart {
        let all = self.cells.iter().flatten().map(|cell| cell.tiles(CELL));
        let mut chart =
            Chart { size: all.fold(Rect::default(), Rect::union).size(), ..Chart::default() };
        for cells in &self.cells {
            let first = cells.iter().min_by_key(|cell| (cell.y, cell.x)).copied();
            let block = first.unwrap_or_default().tiles(CELL).grown(-GAP);
            chart.rooms.push((block.min, block.centre()));
        }
        let tolls = Tolls::of(layout);
        for (&(a, b), &(cell, dir)) in &self.doorways {
            chart.gates.extend(tolls.gate(a, b, doorway(cell, dir), dir));
        }
        let spot = |room: RoomId| chart.rooms[room.index()].1;
        let mut marks = Vec::new();
        for (id, room) in layout.rooms() {
            let ends = [(layout.start, Sign::Start), (layout.goal, Sign::Goal)];
            let ends = ends.into_iter().filter(|&(room, _)| room == id).map(|(_, sign)| sign);
            let signs: Vec<_> = ends.chain(room.keys.iter().map(Sign::Key)).collect();
            let count = signs.len() as i32;
            for (index, sign) in (0..).zip(signs) {
                let at = spot(id).offset((2 * index + 1 - count) * 10 / count.max(3), 2);
                marks.push(Mark { at, sign, needs: Default::default() });
            }
        }
        // Passages between rooms that do not adjoin are teleporters, lined up along each floor.
        let (mut pads, mut used) = (BTreeMap::new(), vec![0; layout.room_count()]);
        let mut pad = |room: RoomId, other: RoomId| {
            *pads.entry((room, other)).or_insert_with(|| {
                used[room.index()] += 1;
                spot(room).offset([-8, 3, -3][(used[room.index()] - 1) % 3], 8)
            })
        };
        for passage in layout.passages() {
            let (from, to) = (passage.from, passage.to);
            if !self.doorways.contains_key(&(from.min(to), from.max(to))) {
                let at = pad(from, to);
                marks.push(Mark { at, sign: Sign::Teleporter, needs: passage.needs });
                chart.hops.push((at, pad(to, from)));
            }
        }
        Chart { marks, ..chart }
    }

    pub(super) fn paint(&self, canvas: &mut Canvas, view: View, layout: &Layout) {
        let tones = |room: RoomId| Tones::of(layout[room].biome);
        // Every shape is drawn in its edge's colour, and then again a little smaller.
        for inset in [0, view.zoom()] {
            let mut fill = |block: Rect, room: RoomId| {
                let colour = if inset == 0 { tones(room).air } else { tones(room).wall };
                canvas.fill(view.block(block).grown(-inset), colour);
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
    steps.scan(Cell::default(), |cell, dir| Some(std::mem::replace(cell, cell.step(dir).step(dir))))
}
