//! How far a loop has yet to go, round the rooms and lanes that are in its way.

use keyhollow_world::{Grid, Pos, Rect, Size};

use super::floor::Floor;
use super::shapes::Shape;

/// A loop whose end is further than this is only steered, and not yet held to closing.
const RANGE: i32 = 24;

/// The steps to a cell that has not been reached, and to one that lies in a lane.
const UNREACHED: u8 = 0;
const SHUT: u8 = u8::MAX;

pub(super) struct Homeward {
    /// For each open cell near the room at which a loop closes: the steps from there.
    steps: Grid<u8>,
    to_come: i32,
}

impl Homeward {
    /// Measures as far as the rooms to come can span, and the room before them.
    pub(super) fn new(
        floor: &Floor,
        target: usize,
        to_come: i32,
        lanes: impl Iterator<Item = Rect>,
    ) -> Self {
        let (target, range) = (&floor.shapes[target], span(to_come).min(RANGE));
        let block =
            Rect::new(target.corner(), Size::new(Shape::EXTENT, Shape::EXTENT)).grown(range);
        let mut steps = Grid::filled(block, UNREACHED);
        for lane in lanes.filter_map(|lane| lane.intersection(block)) {
            lane.tiles().for_each(|cell| steps[cell] = SHUT);
        }
        let mut reached = Vec::with_capacity(64);
        let mut reach = |cell, distance, reached: &mut Vec<(Pos, i32)>| {
            if steps[cell] == UNREACHED && floor.is_free(cell) {
                steps[cell] = distance as u8;
                reached.push((cell, distance));
            }
        };
        target.sides().for_each(|(cell, side)| reach(cell.step(side), 1, &mut reached));
        let mut next = 0;
        while let Some(&(cell, distance)) = reached.get(next).filter(|it| it.1 < range) {
            next += 1;
            cell.neighbours().into_iter().for_each(|cell| reach(cell, distance + 1, &mut reached));
        }
        Self { steps, to_come }
    }

    /// By how many steps a shape is further off than rooms of one screen would span, or `None` if
    /// the loop cannot close from there.
    pub(super) fn strain(&self, shape: &Shape) -> Option<i32> {
        let to_come = self.to_come;
        let steps = shape.cells().iter().filter_map(|&cell| self.steps.get(cell).copied());
        let steps = steps.filter(|steps| ![UNREACHED, SHUT].contains(steps)).min().map(i32::from);
        let steps = steps.or((span(to_come) > RANGE).then_some(span(to_come)))?;
        Some((steps - to_come - 1).max(0))
    }
}

/// The most steps from a room to the end of its loop, with so many rooms between them.
fn span(to_come: i32) -> i32 {
    1 + 2 * to_come
}
