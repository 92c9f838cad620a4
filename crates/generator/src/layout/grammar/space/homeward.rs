//! How far a loop has yet to go, round the rooms and lanes that are in its way.

use std::collections::VecDeque;

use keyhollow_world::{Grid, Pos, Rect};

use super::shapes::Shape;

/// A loop whose end is further than this is only steered, and not yet held to closing.
const RANGE: i32 = 24;

/// For each open cell near the room at which a loop closes: the steps from there.
pub(super) struct Homeward(Grid<Option<i32>>);

impl Homeward {
    /// Measures as far as the rooms to come can span, and the room before them.
    pub(super) fn new(target: &Shape, to_come: i32, is_open: impl Fn(Pos) -> bool) -> Self {
        let range = Self::range(to_come);
        let (first, reach) = (target.cells()[0], range + Shape::EXTENT);
        let mut steps = Grid::filled(Rect::spanning(first, first).grown(reach), None);
        let mut front: VecDeque<_> =
            target.sides().map(|(cell, side)| (cell.step(side), 1)).collect();
        while let Some((cell, distance)) = front.pop_front() {
            if steps[cell].is_none() && is_open(cell) {
                steps[cell] = Some(distance);
                let is_new = |&next: &Pos| distance < range && steps[next].is_none();
                front.extend(
                    cell.neighbours().into_iter().filter(is_new).map(|next| (next, distance + 1)),
                );
            }
        }
        Self(steps)
    }

    /// How many steps from the end of the loop are measured.
    pub(super) fn range(to_come: i32) -> i32 {
        span(to_come).min(RANGE)
    }

    /// By how many steps a shape is further off than rooms of one screen would span, or `None` if
    /// the loop cannot close from there.
    pub(super) fn strain(&self, shape: &Shape, to_come: i32) -> Option<i32> {
        let steps = shape.cells().iter().filter_map(|&cell| *self.0.get(cell)?).min();
        let steps = steps.or((span(to_come) > RANGE).then_some(span(to_come)))?;
        Some((steps - to_come - 1).max(0))
    }
}

/// The most steps from a room to the end of its loop, with so many rooms between them.
fn span(to_come: i32) -> i32 {
    1 + 2 * to_come
}
