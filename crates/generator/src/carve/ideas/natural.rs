//! Ideas for rooms that nobody built.

use crate::carve::brush::{Brush, Span, ellipse_half_height};

/// Rocks of about `radius` that float in a void, in staggered rows about two jumps apart.
pub(super) fn islands(brush: &mut Brush<'_>, radius: i32) {
    /// How many tiles are cut off each corner of the void.
    const CORNER: i32 = 4;
    /// About the columns from one rock to the next.
    const GAP: i32 = 7;
    const AIR_OVER_TOP_ROW: i32 = 5;

    let (floor, roof) = (brush.wave(8, 3), brush.wave(6, 3));
    for x in 0..brush.width {
        let corner = (CORNER - brush.distance_to_side(x)).max(0);
        brush.dig(x..=x, floor(x) + corner..=brush.top() - roof(x) - corner);
    }
    let pitch = 2 * radius + GAP;
    let levels =
        (2 * brush.rise + 1..brush.top() - AIR_OVER_TOP_ROW).step_by(2 * brush.rise as usize + 1);
    for (row, level) in (0..).zip(levels) {
        let first = radius + GAP / 2 + row % 2 * pitch / 2;
        for x in (first..brush.width - radius).step_by(pitch as usize) {
            let (x, level) = (x + brush.dice.within(-1..=1), level + brush.dice.within(-1..=1));
            let radius = brush.dice.within(radius - 1..=radius + 1).max(2);
            floating_rock(brush, x, level, radius);
        }
    }
}

/// A floating rock with a flat top.
fn floating_rock(brush: &mut Brush<'_>, x: i32, level: i32, radius: i32) {
    for (depth, half) in (0..).zip([radius, radius - 1, radius / 2 - 1]) {
        brush.fill(x - half..=x + half + 1, level - depth..=level - depth);
    }
}

/// A cave with a stalactite about every `spacing` columns, and stalagmites between them.
pub(super) fn grotto(brush: &mut Brush<'_>, spacing: i32) {
    /// How many tiles are cut off each corner of the cave.
    const CORNER: i32 = 3;
    const AIR_UNDER_STALACTITE: i32 = 5;
    /// The rows by which a stalactite is shorter in each column further from its tip.
    const TAPER: i32 = 3;
    const STALAGMITE_PERCENT: i32 = 60;

    let (floor, roof) = (brush.wave(10, brush.height / 3), brush.wave(8, 3));
    let top = brush.top();
    for x in 0..brush.width {
        let corner = (CORNER - brush.distance_to_side(x)).max(0);
        brush.dig(x..=x, floor(x) + corner..=top - roof(x) - corner);
    }
    let mut x = brush.dice.within(CORNER..=2 * CORNER);
    while x < brush.width - CORNER {
        let clear = top - roof(x) - floor(x);
        let length = brush.dice.within(2..=clear - AIR_UNDER_STALACTITE);
        for dx in -2..=2 {
            brush.fill(x + dx..=x + dx, top - roof(x) - length + TAPER * dx.abs()..=top);
        }
        let between = x + spacing / 2;
        if brush.dice.percent(STALAGMITE_PERCENT) {
            let peak = floor(between) + brush.dice.within(1..=brush.rise + 1);
            for dx in -2..=1 {
                let shoulder = if dx == -2 || dx == 1 { 2 } else { 0 };
                brush.fill(between + dx..=between + dx, 0..=peak - shoulder);
            }
        }
        x += brush.about(spacing);
    }
}

/// Rows of flat-floored dens of about `radius`. A tube joins each to the one before it in its row.
pub(super) fn burrow(brush: &mut Brush<'_>, radius: i32) {
    /// About how much wider than a den its share of the room is.
    const COLUMNS_BETWEEN: i32 = 5;
    /// About how much higher than `radius` a row of dens is.
    const ROWS_BETWEEN: i32 = 7;

    let columns = ((brush.width + COLUMNS_BETWEEN - 1) / (2 * radius + COLUMNS_BETWEEN)).max(1);
    let rows = ((brush.height + 2) / (radius + ROWS_BETWEEN)).max(1);
    let (pitch, storey) = (brush.width / columns, brush.height / rows);
    let mut dens = Vec::new();
    for row in 0..rows {
        for column in 0..columns {
            let rx = brush.about(radius).min(pitch / 2 - 1);
            let ry = (rx * 3 / 4).min(storey / 2 - 1).max(2);
            let level = row * storey + brush.dice.within(ry - 1..=storey - 1 - ry);
            let (x, floor) = (column * pitch + pitch / 2, level - ry + 1);
            for dx in -rx..=rx {
                let half = ellipse_half_height(dx, rx, ry);
                brush.dig(x + dx..=x + dx, (level - half).max(floor)..=level + half);
            }
            if ry > brush.rise {
                let side = brush.dice.within(-1..=1) * rx / 2;
                brush.platform(x + side - 1..=x + side + 1, floor + brush.rise - 1);
            }
            let den = (x, floor + 1);
            if column > 0 {
                tube(brush, dens[dens.len() - 1], den, 1);
            }
            dens.push(den);
        }
    }
}

/// Digs a straight tunnel with a radius of `bore` between two points, each a column and a level.
fn tube(brush: &mut Brush<'_>, from: (i32, i32), to: (i32, i32), bore: i32) {
    let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs()).max(1);
    for step in 0..=steps {
        let along = |from: i32, to: i32| from + (to - from) * step / steps;
        brush.dig_ellipse(along(from.0, to.0), along(from.1, to.1), bore.max(2), bore);
    }
}

/// A gorge under a walkway with breaks up to `gap` wide. Spikes lie at its bottom, and floating
/// rocks lead back up.
pub(super) fn chasm(brush: &mut Brush<'_>, gap: i32) {
    const AIR_OVER_BRINK: Span = 7..=9;
    const BOTTOM_RADIUS: i32 = 4;
    /// The columns of each half of the room that are no slope.
    const SLOPE_MARGIN: i32 = 7;
    /// Over the walkway, and between it and the highest rock.
    const LEAST_HEADROOM: i32 = 4;
    const WALKWAY_LENGTH: Span = 4..=7;
    const WIDEST_BREAK: i32 = 2;

    let middle = brush.width / 2 + brush.dice.within(-3..=3);
    let brink = brush.height - brush.dice.within(AIR_OVER_BRINK).max(brush.height / 3);
    let crags = brush.wave(3, 2);
    for x in 0..brush.width {
        let slope = ((x - middle).abs() - BOTTOM_RADIUS).max(0) * brink
            / (brush.width / 2 - SLOPE_MARGIN).max(1);
        let floor = if slope == 0 { 1 } else { (slope / 2 * 2 + crags(x)).min(brink) };
        let eaves = brink + LEAST_HEADROOM;
        let dome = ellipse_half_height(x - middle, brush.width / 2 + 3, brush.top() - eaves);
        brush.dig(x..=x, floor..=eaves + dome);
    }
    let mut x = 0;
    while x < brush.width {
        let length = brush.dice.within(WALKWAY_LENGTH);
        brush.platform(x..=x + length - 1, brink - 1);
        x += length + gap.min(WIDEST_BREAK);
    }
    brush.spikes(middle - gap..=middle - 1, 0);
    for (step, level) in
        (0..).zip((2 * brush.rise..brink - LEAST_HEADROOM).step_by(brush.rise as usize + 2))
    {
        let side = if step % 2 == 0 { -1 } else { 1 };
        let x = middle + side * brush.dice.within(1..=level / 2);
        floating_rock(brush, x, level, 2);
    }
}

/// One tunnel with a radius of `bore` that crosses the room to and fro, from the bottom up.
pub(super) fn winding(brush: &mut Brush<'_>, bore: i32) {
    /// What each pass has besides the tunnel, to sway in and as a floor.
    const SPARE_ROWS: i32 = 6;
    const SWAY_PERIOD: Span = 7..=11;

    let passes = (brush.height / (2 * bore + SPARE_ROWS)).max(1);
    let storey = brush.height / passes;
    let mut last_point = None;
    for pass in 0..passes {
        let period = brush.dice.within(SWAY_PERIOD);
        let (sway, swell) = (brush.wave(period, storey - 2 * bore - 2), brush.wave(5, 1));
        let columns = bore..brush.width - bore;
        let mut points: Vec<_> = columns.map(|x| (x, pass * storey + bore + sway(x))).collect();
        if pass % 2 == 1 {
            points.reverse();
        }
        for &point in &points {
            tube(brush, last_point.unwrap_or(point), point, bore + swell(point.0));
            last_point = Some(point);
        }
    }
}
