//! Ideas for rooms with water in them.

use crate::carve::brush::{Brush, Span, ellipse_half_height};

/// A lake under a bridge, whose piers stand about `span` apart.
pub(super) fn bridge(brush: &mut Brush<'_>, span: i32) {
    const SHORE_WIDTH: i32 = 4;
    const DECK_OVER_WATER: i32 = 2;
    const BROKEN_PERCENT: i32 = 35;
    const BREAK_WIDTH: i32 = 3;

    let middle = brush.width / 2;
    let surface = brush.dice.within(brush.height / 3..=brush.height / 2 - 1);
    let (bed, roof) = (brush.wave(6, 1), brush.wave(11, 3));
    for x in 0..brush.width {
        let depth = ellipse_half_height(x - middle, middle - SHORE_WIDTH, surface) + 1;
        let floor =
            if depth > 0 { (surface + 1 - depth + bed(x)).min(surface) } else { surface + 1 };
        brush.dig(x..=x, floor..=brush.top() - roof(x));
    }
    brush.flood(0..=brush.right(), 0..=surface);
    let spans = ((brush.width - 2 * SHORE_WIDTH) / brush.about(span)).max(2);
    let (deck, width) = (surface + DECK_OVER_WATER, brush.width);
    let pier = |index: i32| SHORE_WIDTH + index * (width - 2 * SHORE_WIDTH) / spans;
    for index in 0..spans {
        if index > 0 {
            brush.fill(pier(index) - 1..=pier(index), surface - 1..=deck);
        }
        let broken = if brush.dice.percent(BROKEN_PERCENT) { BREAK_WIDTH } else { 0 };
        brush.platform(pier(index)..=pier(index + 1) - 2 - broken, deck);
    }
}

/// Tanks of water about `tank` wide, joined by a passage near the roof. Each has either a sluice
/// to dive under or a platform over it.
pub(super) fn tanks(brush: &mut Brush<'_>, tank: i32) {
    const WALL_WIDTH: i32 = 3;
    const AIR_OVER_WATER: i32 = 7;
    const DEPTH: Span = 5..=9;
    /// The rows of the passage, counted down from the roof.
    const PASSAGE_UNDER_ROOF: Span = 2..=5;
    const SLUICE_PERCENT: i32 = 60;
    /// A sluice needs a tank with this many columns from side to side.
    const SLUICE_LEAST_SPAN: i32 = 9;
    /// The rows of water under a sluice.
    const SLUICE_GAP: i32 = 3;

    let count = (brush.width / brush.about(tank)).max(2);
    let (width, top) = (brush.width + WALL_WIDTH, brush.top());
    for index in 0..count {
        let (left, right) = (index * width / count, (index + 1) * width / count - WALL_WIDTH - 1);
        let surface = brush.dice.within(top / 3..=top - AIR_OVER_WATER);
        let floor = (surface - brush.dice.within(DEPTH)).max(0);
        brush.dig(left..=right, floor..=top);
        let passage = top - PASSAGE_UNDER_ROOF.end()..=top - PASSAGE_UNDER_ROOF.start();
        brush.dig(left - WALL_WIDTH..=right + WALL_WIDTH, passage);
        brush.flood(left..=right, floor..=surface);
        let middle = left.midpoint(right);
        let has_room = right - left >= SLUICE_LEAST_SPAN && surface - floor > SLUICE_GAP;
        if has_room && brush.dice.percent(SLUICE_PERCENT) {
            brush.fill(middle..=middle + 1, floor + SLUICE_GAP..=top);
        } else {
            brush.platform(middle - 1..=middle + 2, surface + 2);
        }
    }
}
