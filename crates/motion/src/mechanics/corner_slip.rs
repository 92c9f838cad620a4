//! A rising head that clips the corner of a ceiling is moved round it.

use keyhollow_world::{Dir, Pos};

use super::Bound;
use crate::body::{Body, HALF_WIDTH};
use crate::collision::StepContext;
use crate::units::TILE;

/// The furthest that the body is moved.
const LONGEST_SLIP: i32 = TILE / 2;

// The rule

/// Moves a body that lies across two columns wholly into one from which its head can enter
/// `head_row`. It never slips against `steer`. Returns whether it slipped.
#[inline]
pub(crate) fn try_slip(
    body: &mut Body,
    head_row: i32,
    steer: i32,
    context: &mut StepContext<'_>,
) -> bool {
    let (left, right) = (body.tiles().min.x, body.tiles().max.x);
    if left == right {
        return false;
    }
    let border = right * TILE;
    for (column, x) in [(left, border - HALF_WIDTH), (right, border + HALF_WIDTH)] {
        let (slip, above) = (x - body.x, Pos::new(column, head_row));
        if slip.abs() <= LONGEST_SLIP
            && slip * steer >= 0
            && context.try_enter(Body { x, ..*body }, Dir::North, std::iter::once(above))
        {
            body.x = x;
            return true;
        }
    }
    false
}

// The bound

/// It saves the rise that the ceiling would have ended, and adds none.
pub(super) const BOUND: Bound = Bound { sideways_shift: LONGEST_SLIP, ..Bound::NOTHING };
