//! Ideas for rooms that someone built.

use crate::carve::brush::{Brush, Span, ellipse_half_height};

/// Vaults about `bay` wide, on pillars that either are broken off or hang over a passage.
pub(super) fn pillared_hall(brush: &mut Brush<'_>, bay: i32) {
    /// How far a vault's roof comes down in the columns nearest to a pillar.
    const ARCH: [i32; 4] = [4, 2, 1, 1];
    const BROKEN_PERCENT: i32 = 55;
    const AIR_OVER_STUMP: i32 = 9;
    /// The least height of the way under a whole pillar.
    const PASSAGE_ROWS: i32 = 4;
    const AIR_OVER_GALLERY: i32 = 6;

    let bays = (brush.width / brush.about(bay)).max(2);
    let (width, rise) = (brush.width, brush.rise);
    let top = brush.top() - brush.dice.within(0..=2);
    let edge = |index: i32| index * width / bays;
    for index in 0..bays {
        let (left, right) = (edge(index), edge(index + 1) - 1);
        for x in left..=right {
            let lowered = ARCH.get((x - left).min(right - x) as usize);
            brush.dig(x..=x, 0..=top - lowered.unwrap_or(&0));
        }
    }
    for index in 1..bays {
        let pillar = edge(index) - 1..=edge(index);
        let capital = edge(index) - 3..=edge(index) + 2;
        if brush.dice.percent(BROKEN_PERCENT) {
            let stump = brush.dice.within(rise..=(top - AIR_OVER_STUMP).max(rise));
            brush.fill(pillar, 0..=stump - 1);
            if stump > rise {
                brush.platform(capital, stump - 1);
            }
        } else {
            let foot = brush.dice.within(PASSAGE_ROWS..=rise + 3);
            brush.fill(pillar.clone(), foot..=top);
            brush.fill(pillar, 0..=0);
            brush.platform(capital, foot + 1);
        }
    }
    // Every other bay has a gallery, two or three jumps up.
    for index in (brush.dice.within(0..=1)..bays).step_by(2) {
        let level = brush.dice.within(2..=3) * rise - 1;
        if level + AIR_OVER_GALLERY <= top {
            brush.platform(edge(index)..=edge(index + 1) - 1, level);
        }
    }
}

/// A shaft about `width` wide. Its steps are by turns a ledge on one wall, a platform in the
/// middle, a ledge on the other wall, and a platform again.
pub(super) fn shaft(brush: &mut Brush<'_>, width: i32) {
    const AIR_OVER_LAST_STEP: i32 = 4;
    const LEDGE_SHORT_OF_MIDDLE: Span = 3..=4;
    /// How often the wall behind a ledge is hollowed out.
    const ALCOVE_PERCENT: i32 = 60;
    const ALCOVE_DEPTH: Span = 3..=8;
    const ALCOVE_ROWS: i32 = 4;

    let width = brush.about(width).min(brush.width);
    let left = brush.dice.within(0..=brush.width - width);
    let (right, middle) = (left + width - 1, left + width / 2);
    brush.dig(left..=right, 0..=brush.top());
    let levels = (brush.rise - 1..brush.top() - AIR_OVER_LAST_STEP).step_by(brush.rise as usize);
    for (step, level) in levels.enumerate() {
        if step % 2 == 1 {
            let half = brush.dice.within(1..=2);
            brush.platform(middle - half - 1..=middle + half, level);
            continue;
        }
        let (wall, inward) = if step % 4 == 0 { (left, 1) } else { (right, -1) };
        let length = width / 2 - brush.dice.within(LEDGE_SHORT_OF_MIDDLE);
        let span = |from: i32, to: i32| {
            let ends = [wall + from * inward, wall + to * inward];
            ends[0].min(ends[1])..=ends[0].max(ends[1])
        };
        // The ledge is three rows thick, and tapers towards the wall.
        for (depth, reach) in [(0, length), (1, length - 2), (2, length / 3)] {
            brush.fill(span(0, reach.max(0)), level - depth..=level - depth);
        }
        if brush.dice.percent(ALCOVE_PERCENT) {
            let depth = brush.dice.within(ALCOVE_DEPTH);
            brush.dig(span(-depth, 0), level + 1..=level + ALCOVE_ROWS);
        }
    }
}

/// Pits of spikes between landings about `landing` long, each at most a step from the last.
pub(super) fn spike_run(brush: &mut Brush<'_>, landing: i32) {
    const SHORTEST_LANDING: i32 = 3;
    const HIGHEST_FLOOR: i32 = 5;
    const LEVEL_PIT_WIDTH: Span = 2..=3;
    /// Of a pit between landings of different heights.
    const STEPPED_PIT_WIDTH: i32 = 2;
    const MOST_HEADROOM: i32 = 11;
    /// How often a landing has a platform two jumps above it.
    const PLATFORM_PERCENT: i32 = 45;

    let roof = brush.wave(7, 4);
    let (top, rise) = (brush.top(), brush.rise);
    let (mut x, mut floor) = (0, brush.dice.within(2..=3));
    while x < brush.width {
        let length = brush.about(landing).max(SHORTEST_LANDING);
        let next = (floor + brush.dice.within(-1..=1)).clamp(1, HIGHEST_FLOOR);
        let pit =
            if next == floor { brush.dice.within(LEVEL_PIT_WIDTH) } else { STEPPED_PIT_WIDTH };
        let has_pit = x + length + pit + SHORTEST_LANDING <= brush.width;
        for column in x..x + length + pit {
            let is_pit = has_pit && column >= x + length;
            let bed = if is_pit { floor.min(next) } else { floor };
            brush.dig(column..=column, bed..=(top - roof(column)).min(floor + MOST_HEADROOM));
            if is_pit {
                brush.spikes(column..=column, bed - 1);
            }
        }
        if brush.dice.percent(PLATFORM_PERCENT) {
            brush.platform(x..=x + length - 1, floor + 2 * rise - 1);
        }
        (x, floor) = (x + length + pit, if has_pit { next } else { floor });
    }
}

/// A great stair with treads about `tread` long. In a wide room it may go up and down again.
pub(super) fn terraces(brush: &mut Brush<'_>, tread: i32) {
    const AIR_OVER_TOP: i32 = 8;
    const STEP_ROWS: i32 = 2;
    const TWO_FLIGHTS_PERCENT: i32 = 60;
    const HEADROOM: Span = 9..=13;
    /// How often a tread has a platform two jumps above it.
    const PLATFORM_PERCENT: i32 = 35;
    const AIR_OVER_PLATFORM: i32 = 4;

    let climb = (brush.height - AIR_OVER_TOP).max(1);
    let has_two_flights = brush.width > 3 * climb && brush.dice.percent(TWO_FLIGHTS_PERCENT);
    let flight = if has_two_flights { brush.width / 2 } else { brush.width };
    let headroom = brush.dice.within(HEADROOM);
    let mut x = 0;
    while x < brush.width {
        let columns = x..=x + brush.about(tread) - 1;
        let along = if x < flight { x } else { brush.width - x };
        let floor = along * climb / flight / STEP_ROWS * STEP_ROWS;
        brush.dig(columns.clone(), floor..=floor + headroom);
        if brush.dice.percent(PLATFORM_PERCENT)
            && floor + 2 * brush.rise + AIR_OVER_PLATFORM < brush.height
        {
            brush.platform(columns.clone(), floor + 2 * brush.rise - 1);
        }
        x = columns.end() + 1;
    }
}

/// Storeys about `storey` high. Along each, stairwells take turns with doorways and crates.
pub(super) fn galleries(brush: &mut Brush<'_>, storey: i32) {
    /// The rock between two storeys.
    const FLOOR_ROWS: i32 = 2;
    /// How far a storey ends short of each side.
    const INSET: Span = 0..=3;
    const FEATURE_WIDTH: i32 = 5;
    const FEATURE_SPACING: Span = 7..=11;
    /// How often what is no stairwell is a doorway, and not a crate.
    const DOORWAY_PERCENT: i32 = 60;
    const DOORWAY_ROWS: i32 = 4;

    let storeys = ((brush.height + FLOOR_ROWS) / (storey + FLOOR_ROWS)).max(1);
    let height = brush.height + FLOOR_ROWS;
    for index in 0..storeys {
        let (floor, roof) =
            (index * height / storeys, (index + 1) * height / storeys - FLOOR_ROWS - 1);
        let (left, right) = (brush.dice.within(INSET), brush.right() - brush.dice.within(INSET));
        brush.dig(left..=right, floor..=roof);
        let mut x = left + brush.dice.within(1..=FEATURE_WIDTH);
        let mut is_stairwell = index > 0 && brush.dice.percent(50);
        while x + FEATURE_WIDTH < right {
            let end = x + FEATURE_WIDTH - 1;
            if is_stairwell {
                brush.dig(x..=end, floor - FLOOR_ROWS..=floor);
                brush.platform(x..=end, floor - 1);
                brush.platform(x + 1..=end - 1, floor - 1 - brush.rise);
            } else if brush.dice.percent(DOORWAY_PERCENT) {
                brush.fill(x + 2..=end - 1, floor + DOORWAY_ROWS..=roof);
                brush.fill(x + 1..=end, roof..=roof);
            } else {
                let crate_top = floor + brush.dice.within(0..=1);
                brush.fill(x + 1..=end, floor..=crate_top);
            }
            is_stairwell = index > 0 && !is_stairwell;
            x += brush.dice.within(FEATURE_SPACING);
        }
    }
}

/// A pyramid under a stepped roof, each tier `step` narrower on either side. A shaft leads down
/// from its top into its hollow heart.
pub(super) fn vault(brush: &mut Brush<'_>, step: i32) {
    const TIER_ROWS: i32 = 2;
    const ROOF_STEP_COLUMNS: i32 = 6;
    const AIR_OVER_TOP: i32 = 6;
    /// The least columns from the side of the room to where the tiers step in.
    const SIDE_MARGIN: i32 = 9;
    const TOP_RADIUS: i32 = 3;
    const WIDEST_HEART: i32 = 8;
    const HEART_TOP: Span = 3..=6;

    let (middle, top) = (brush.width / 2, brush.top());
    for x in 0..brush.width {
        brush.dig(
            x..=x,
            0..=top - ((x - middle).abs() / ROOF_STEP_COLUMNS * TIER_ROWS).min(top / 2),
        );
    }
    let tiers = ((brush.height - AIR_OVER_TOP) / TIER_ROWS).min((middle - SIDE_MARGIN) / step + 1);
    for tier in 0..tiers {
        let half = TOP_RADIUS + (tiers - 1 - tier) * step;
        brush.fill(middle - half..=middle + half, TIER_ROWS * tier..=TIER_ROWS * (tier + 1) - 1);
    }
    let heart = (tiers * step / 3).min(WIDEST_HEART);
    brush.dig(
        middle - heart..=middle + heart,
        0..=(tiers - 1).clamp(*HEART_TOP.start(), *HEART_TOP.end()),
    );
    brush.dig(middle - 1..=middle + 1, 0..=TIER_ROWS * tiers);
    for level in
        (0..TIER_ROWS * tiers).rev().step_by(brush.rise as usize).filter(|&level| level > 0)
    {
        brush.platform(middle - 1..=middle + 1, level);
    }
}

/// Towers about `tower` wide, with battlements, passages through them, and walks between them.
pub(super) fn ramparts(brush: &mut Brush<'_>, tower: i32) {
    const SIDE_MARGIN: i32 = 4;
    const AIR_OVER_TOWER: i32 = 8;
    /// How often a tower is pierced, at every third jump of its height.
    const PASSAGE_PERCENT: i32 = 65;
    const PASSAGE_ROWS: i32 = 4;
    /// How far the platform of a passage juts out.
    const BALCONY_LENGTH: i32 = 3;
    const TOWER_GAP: Span = 7..=10;
    const WALK_PERCENT: i32 = 50;

    brush.dig_all();
    let mut x = brush.dice.within(SIDE_MARGIN..=SIDE_MARGIN + 3);
    while x + tower + SIDE_MARGIN < brush.width {
        let right = x + brush.about(tower) / 2 * 2;
        let top = brush.dice.within(brush.height / 3..=brush.height - AIR_OVER_TOWER);
        brush.fill(x..=right, 0..=top);
        brush.fill(x - 1..=right + 1, top - 1..=top);
        for merlon in [x - 1, right] {
            brush.fill(merlon..=merlon + 1, top + 1..=top + 1);
        }
        for passage in (0..top - PASSAGE_ROWS - 1).step_by(3 * brush.rise as usize) {
            if brush.dice.percent(PASSAGE_PERCENT) {
                brush.dig(x..=right, passage..=passage + PASSAGE_ROWS - 1);
                brush.platform(x - BALCONY_LENGTH..=right + BALCONY_LENGTH, passage - 1);
            }
        }
        let gap = brush.dice.within(TOWER_GAP);
        if brush.dice.percent(WALK_PERCENT) {
            brush.platform(right + 1..=right + gap, top - 1);
        }
        x = right + gap;
    }
}

/// A round hall about a hub of rock with a radius of about `hub`. Platforms climb both walls.
pub(super) fn rotunda(brush: &mut Brush<'_>, hub: i32) {
    const AIR_ROUND_HUB: i32 = 5;
    const PLATFORM_LENGTH: i32 = 4;

    let (x, level) = (brush.width / 2, brush.height / 2);
    // It fills the block, unless that would make it much wider than high, or higher than wide.
    let (rx, ry) = ((x - 1).min(2 * level + 4), (level - 1).min(x + 4));
    brush.dig_ellipse(x, level, rx, ry);
    let hub = brush.about(hub).min(ry - AIR_ROUND_HUB).max(1);
    let wide = hub * rx / ry.max(1);
    for dx in -wide..=wide {
        let half = ellipse_half_height(dx, wide, hub);
        brush.fill(x + dx..=x + dx, level - 1 - half..=level - 1 + half.min(hub - 1));
    }
    for (step, spoke) in
        (level - ry + brush.rise..level + hub).step_by(brush.rise as usize).enumerate()
    {
        let wall = ellipse_half_height(spoke - level, ry, rx);
        // Every other platform stands off the wall, so that they zigzag.
        let inset = if step % 2 == 0 { 0 } else { PLATFORM_LENGTH };
        brush.platform(x - wall + inset..=x - wall + inset + PLATFORM_LENGTH - 1, spoke);
        brush.platform(x + wall - inset - PLATFORM_LENGTH + 1..=x + wall - inset, spoke);
    }
}

/// A bowl with `tiers` steps at each side, under a dome, with three platforms to dodge on.
pub(super) fn arena(brush: &mut Brush<'_>, tiers: i32) {
    const TREAD: Span = 2..=3;
    /// The least rows from the top tier to where the dome begins.
    const AIR_OVER_TIERS: i32 = 4;
    /// From the middle to each of the two lower platforms.
    const PLATFORM_DISTANCE: Span = 4..=6;

    let (middle, rise) = (brush.width / 2, brush.rise);
    let tread = brush.dice.within(TREAD);
    for x in 0..brush.width {
        let tier =
            (tiers - brush.distance_to_side(x) / tread).clamp(0, brush.height / 2 - AIR_OVER_TIERS);
        let dome = ellipse_half_height(x - middle, middle, brush.height / 2);
        brush.dig(x..=x, tier..=brush.height / 2 - 1 + dome);
    }
    let reach = brush.dice.within(PLATFORM_DISTANCE);
    brush.platform(middle - reach - 3..=middle - reach, rise);
    brush.platform(middle + reach - 1..=middle + reach + 2, rise);
    brush.platform(middle - 2..=middle + 1, 2 * rise);
}
