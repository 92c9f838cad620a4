//! How far each free cell is from the room at which a loop must close.
//!
//! The rooms of a loop are placed one after another. These distances, measured round the rooms and
//! lanes in the way, keep each near enough to the loop's end for the rooms still to come to reach it.

use keyhollow_world::{Pos, Rect, Size};

use super::room_grid::RoomGrid;
use super::shapes::RoomShape;

/// The most steps that are measured, since a row of the measured block must fit in 64 bits. A loop
/// with rooms enough to span more may stray farther, at a cost.
const RANGE: i32 = 24;

/// The open cells near the room at which a loop closes, by their steps from there.
pub(super) struct LoopDistances {
    block: Rect,
    /// For one step, then two and so on: the rows of the block, with a bit for each cell in reach.
    within: Vec<u64>,
    /// How many rooms of the loop are still to be placed after the present one.
    to_come: i32,
}

impl LoopDistances {
    /// Measures as far as the rooms to come can span, and the room before them.
    pub(super) fn new(
        grid: &RoomGrid,
        target: usize,
        to_come: i32,
        lanes: impl Iterator<Item = Rect>,
    ) -> Self {
        let (target, range) = (&grid.shapes[target], span(to_come).min(RANGE));
        let block = Rect::new(target.corner(), Size::new(RoomShape::EXTENT, RoomShape::EXTENT))
            .grown(range);
        let place = |cell: Pos| ((cell.y - block.min.y) as usize, cell.x - block.min.x);
        let rows = block.min.y..block.max.y + 1;
        let mut open: Vec<_> = rows.map(|y| !grid.taken_row(Pos::new(block.min.x, y))).collect();
        for lane in lanes.filter_map(|lane| lane.intersection(block)) {
            let ((top, left), (bottom, right)) = (place(lane.min), place(lane.max));
            let columns: u64 = (2 << right) - (1 << left);
            open[top..=bottom].iter_mut().for_each(|row| *row &= !columns);
        }

        // A breadth-first search that advances a whole row of cells at once.
        let height = open.len();
        let mut within = vec![0; height * range as usize];
        for (row, bit) in target.sides().map(|(cell, side)| place(cell.step(side))) {
            within[row] |= (1 << bit) & open[row];
        }
        for step in 1..range as usize {
            let (before, now) = within[(step - 1) * height..].split_at_mut(height);
            for (row, &here) in before.iter().enumerate() {
                let beside = |row| before.get(row).copied().unwrap_or(0);
                let near =
                    here | here << 1 | here >> 1 | beside(row.wrapping_sub(1)) | beside(row + 1);
                now[row] = near & open[row];
            }
        }
        Self { block, within, to_come }
    }

    /// By how many steps a shape is further off than rooms of one screen would span, or `None` if
    /// the loop cannot close from there.
    pub(super) fn excess_steps(&self, shape: &RoomShape) -> Option<i32> {
        let span = span(self.to_come);
        let steps = shape.cells().iter().filter_map(|&cell| self.steps(cell)).min();
        let steps = steps.or((span > RANGE).then_some(span))?;
        Some((steps - self.to_come - 1).max(0))
    }

    fn steps(&self, cell: Pos) -> Option<i32> {
        let Pos { x, y } =
            self.block.contains(cell).then(|| cell.offset(-self.block.min.x, -self.block.min.y))?;
        let rows = self.within[y as usize..].iter().step_by(self.block.size().height as usize);
        // A cell stays in reach once it is, so the steps follow from how many times it is in reach.
        let (all, reaching) =
            rows.fold((0, 0), |(all, sum), row| (all + 1, sum + (row >> x & 1) as i32));
        (reaching > 0).then_some(all + 1 - reaching)
    }
}

/// The most steps from a room to the end of its loop, with `to_come` rooms between them.
fn span(to_come: i32) -> i32 {
    1 + 2 * to_come
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The loop closes at 0, 0, with a wall east of it and a lane below.
    #[test]
    fn steps_lead_round_rooms_and_lanes_and_not_through_the_sky() {
        let mut grid = RoomGrid::new(3);
        let cell = RoomShape::poses().next().unwrap();
        for (room, at) in [(0, 0), (2, 0), (2, 1)].into_iter().enumerate() {
            grid.put(room, cell.at(Pos::new(at.0, at.1)));
        }
        let lane = Rect::spanning(Pos::new(-1 << 20, 2), Pos::new(0, 2));
        let way = LoopDistances::new(&grid, 0, 3, [lane].into_iter());
        let mark = |at| way.steps(at).map_or(".".to_owned(), |steps| steps.to_string());
        let rows = (-1..5).map(|y| (-8..5).map(|x| mark(Pos::new(x, y))).collect::<String>());
        let wanted = [
            ".............",
            ".7654321.1.7.",
            "..76543212.67",
            ".........3456",
            "......7654567",
            ".......76567.",
        ];
        assert_eq!(rows.collect::<Vec<_>>(), wanted);
    }
}
