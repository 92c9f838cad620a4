//! Ideas for rooms that nobody built.

use crate::carve::brush::{Brush, bulge};

pub(super) fn islands(brush: &mut Brush<'_>, radius: i32) {
    let (floor, roof) = (brush.wave(8, 3), brush.wave(6, 3));
    for x in 0..brush.width {
        let corner = (4 - x.min(brush.right() - x)).max(0);
        brush.dig(x..=x, floor(x) + corner..=brush.top() - roof(x) - corner);
    }
    let pitch = 2 * radius + 7;
    let levels = (2 * brush.rise + 1..brush.top() - 5).step_by(2 * brush.rise as usize + 1);
    for (row, level) in (0..).zip(levels) {
        let first = radius + 3 + row % 2 * pitch / 2;
        for x in (first..brush.width - radius).step_by(pitch as usize) {
            let (x, level) = (x + brush.dice.within(-1..=1), level + brush.dice.within(-1..=1));
            let radius = brush.dice.within(radius - 1..=radius + 1).max(2);
            rock(brush, x, level, radius);
        }
    }
}

/// A floating rock with a flat top.
fn rock(brush: &mut Brush<'_>, x: i32, level: i32, radius: i32) {
    for (depth, half) in (0..).zip([radius, radius - 1, radius / 2 - 1]) {
        brush.fill(x - half..=x + half + 1, level - depth..=level - depth);
    }
}

pub(super) fn grotto(brush: &mut Brush<'_>, spacing: i32) {
    let (floor, roof) = (brush.wave(10, brush.height / 3), brush.wave(8, 3));
    let top = brush.top();
    for x in 0..brush.width {
        let corner = (3 - x.min(brush.right() - x)).max(0);
        brush.dig(x..=x, floor(x) + corner..=top - roof(x) - corner);
    }
    let mut x = brush.dice.within(3..=6);
    while x < brush.width - 3 {
        let clear = top - roof(x) - floor(x);
        let length = brush.dice.within(2..=clear - 5);
        for dx in -2..=2 {
            brush.fill(x + dx..=x + dx, top - roof(x) - length + 3 * dx.abs()..=top);
        }
        let between = x + spacing / 2;
        if brush.dice.percent(60) {
            let peak = floor(between) + brush.dice.within(1..=brush.rise + 1);
            for dx in -2..=1 {
                let shoulder = if dx == -2 || dx == 1 { 2 } else { 0 };
                brush.fill(between + dx..=between + dx, 0..=peak - shoulder);
            }
        }
        x += brush.about(spacing);
    }
}

pub(super) fn burrow(brush: &mut Brush<'_>, radius: i32) {
    let columns = ((brush.width + 4) / (2 * radius + 5)).max(1);
    let rows = ((brush.height + 2) / (radius + 7)).max(1);
    let (pitch, storey) = (brush.width / columns, brush.height / rows);
    let mut dens = Vec::new();
    for row in 0..rows {
        for column in 0..columns {
            let rx = brush.about(radius).min(pitch / 2 - 1);
            let ry = (rx * 3 / 4).min(storey / 2 - 1).max(2);
            let level = row * storey + brush.dice.within(ry - 1..=storey - 1 - ry);
            let (x, floor) = (column * pitch + pitch / 2, level - ry + 1);
            for dx in -rx..=rx {
                let half = bulge(dx, rx, ry);
                brush.dig(x + dx..=x + dx, (level - half).max(floor)..=level + half);
            }
            if ry > brush.rise {
                let side = brush.dice.within(-1..=1) * rx / 2;
                brush.plank(x + side - 1..=x + side + 1, floor + brush.rise - 1);
            }
            let den = (x, floor + 1);
            if column > 0 {
                tube(brush, dens[dens.len() - 1], den, 1);
            }
            dens.push(den);
        }
    }
}

fn tube(brush: &mut Brush<'_>, from: (i32, i32), to: (i32, i32), bore: i32) {
    let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs()).max(1);
    for step in 0..=steps {
        let along = |from: i32, to: i32| from + (to - from) * step / steps;
        brush.dig_ellipse(along(from.0, to.0), along(from.1, to.1), bore.max(2), bore);
    }
}

pub(super) fn chasm(brush: &mut Brush<'_>, gap: i32) {
    let middle = brush.width / 2 + brush.dice.within(-3..=3);
    let brink = brush.height - brush.dice.within(7..=9).max(brush.height / 3);
    let crags = brush.wave(3, 2);
    for x in 0..brush.width {
        let slope = ((x - middle).abs() - 4).max(0) * brink / (brush.width / 2 - 7).max(1);
        let floor = if slope == 0 { 1 } else { (slope / 2 * 2 + crags(x)).min(brink) };
        let roof = brink + 4 + bulge(x - middle, brush.width / 2 + 3, brush.top() - brink - 4);
        brush.dig(x..=x, floor..=roof);
    }
    let mut x = 0;
    while x < brush.width {
        let length = brush.dice.within(4..=7);
        brush.plank(x..=x + length - 1, brink - 1);
        x += length + gap.min(2);
    }
    brush.spikes(middle - gap..=middle - 1, 0);
    for (step, level) in (0..).zip((2 * brush.rise..brink - 4).step_by(brush.rise as usize + 2)) {
        let x = middle + (step % 2 * 2 - 1) * brush.dice.within(1..=level / 2);
        rock(brush, x, level, 2);
    }
}

pub(super) fn winding(brush: &mut Brush<'_>, bore: i32) {
    let passes = (brush.height / (2 * bore + 6)).max(1);
    let storey = brush.height / passes;
    let mut turn = None;
    for pass in 0..passes {
        let period = brush.dice.within(7..=11);
        let (sway, swell) = (brush.wave(period, storey - 2 * bore - 2), brush.wave(5, 1));
        let columns = bore..brush.width - bore;
        let mut course: Vec<_> = columns.map(|x| (x, pass * storey + bore + sway(x))).collect();
        if pass % 2 == 1 {
            course.reverse();
        }
        for &point in &course {
            tube(brush, turn.unwrap_or(point), point, bore + swell(point.0));
            turn = Some(point);
        }
    }
}
