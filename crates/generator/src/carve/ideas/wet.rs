//! Ideas for rooms with water in them.

use crate::carve::brush::{Brush, bulge};

pub(super) fn bridge(brush: &mut Brush<'_>, span: i32) {
    let middle = brush.width / 2;
    let surface = brush.dice.within(brush.height / 3..=brush.height / 2 - 1);
    let (bed, roof) = (brush.wave(6, 1), brush.wave(11, 3));
    for x in 0..brush.width {
        let depth = bulge(x - middle, middle - 4, surface) + 1;
        let floor =
            if depth > 0 { (surface + 1 - depth + bed(x)).min(surface) } else { surface + 1 };
        brush.dig(x..=x, floor..=brush.top() - roof(x));
    }
    brush.flood(0..=brush.right(), 0..=surface);
    let spans = ((brush.width - 8) / brush.about(span)).max(2);
    let (deck, width) = (surface + 2, brush.width);
    let pier = |index: i32| 4 + index * (width - 8) / spans;
    for index in 0..spans {
        if index > 0 {
            brush.fill(pier(index) - 1..=pier(index), surface - 1..=deck);
        }
        let broken = if brush.dice.percent(35) { 3 } else { 0 };
        brush.plank(pier(index)..=pier(index + 1) - 2 - broken, deck);
    }
}

pub(super) fn tanks(brush: &mut Brush<'_>, tank: i32) {
    let count = (brush.width / brush.about(tank)).max(2);
    let (width, top) = (brush.width + 3, brush.top());
    for index in 0..count {
        let (left, right) = (index * width / count, (index + 1) * width / count - 4);
        let surface = brush.dice.within(top / 3..=top - 7);
        let floor = (surface - brush.dice.within(5..=9)).max(0);
        brush.dig(left..=right, floor..=top);
        brush.dig(left - 3..=right + 3, top - 5..=top - 2);
        brush.flood(left..=right, floor..=surface);
        let middle = left.midpoint(right);
        if right - left >= 9 && surface - floor >= 4 && brush.dice.percent(60) {
            brush.fill(middle..=middle + 1, floor + 3..=top);
        } else {
            brush.plank(middle - 1..=middle + 2, surface + 2);
        }
    }
}
