//! Ideas for rooms that someone built.

use crate::carve::brush::{Brush, bulge};

pub(super) fn pillared_hall(brush: &mut Brush<'_>, bay: i32) {
    let bays = (brush.width / brush.about(bay)).max(2);
    let (width, rise) = (brush.width, brush.rise);
    let top = brush.top() - brush.dice.within(0..=2);
    let edge = |index: i32| index * width / bays;
    for index in 0..bays {
        let (left, right) = (edge(index), edge(index + 1) - 1);
        for x in left..=right {
            let springing = [4, 2, 1, 1].get((x - left).min(right - x) as usize);
            brush.dig(x..=x, 0..=top - springing.unwrap_or(&0));
        }
    }
    for index in 1..bays {
        let pillar = edge(index) - 1..=edge(index);
        let capital = edge(index) - 3..=edge(index) + 2;
        if brush.dice.percent(55) {
            let stump = brush.dice.within(rise..=(top - 9).max(rise));
            brush.fill(pillar, 0..=stump - 1);
            if stump > rise {
                brush.plank(capital, stump - 1);
            }
        } else {
            let foot = brush.dice.within(4..=rise + 3);
            brush.fill(pillar.clone(), foot..=top);
            brush.fill(pillar, 0..=0);
            brush.plank(capital, foot + 1);
        }
    }
    for index in (brush.dice.within(0..=1)..bays).step_by(2) {
        let level = brush.dice.within(2..=3) * rise - 1;
        if level + 6 <= top {
            brush.plank(edge(index)..=edge(index + 1) - 1, level);
        }
    }
}

pub(super) fn shaft(brush: &mut Brush<'_>, width: i32) {
    let width = brush.about(width).min(brush.width);
    let left = brush.dice.within(0..=brush.width - width);
    let (right, middle) = (left + width - 1, left + width / 2);
    brush.dig(left..=right, 0..=brush.top());
    let levels = (brush.rise - 1..brush.top() - 4).step_by(brush.rise as usize);
    for (step, level) in levels.enumerate() {
        if step % 2 == 1 {
            let half = brush.dice.within(1..=2);
            brush.plank(middle - half - 1..=middle + half, level);
            continue;
        }
        let (wall, inward) = if step % 4 == 0 { (left, 1) } else { (right, -1) };
        let length = width / 2 - brush.dice.within(3..=4);
        let span = |from: i32, to: i32| {
            let ends = [wall + from * inward, wall + to * inward];
            ends[0].min(ends[1])..=ends[0].max(ends[1])
        };
        for (depth, reach) in [(0, length), (1, length - 2), (2, length / 3)] {
            brush.fill(span(0, reach.max(0)), level - depth..=level - depth);
        }
        if brush.dice.percent(60) {
            let depth = brush.dice.within(3..=8);
            brush.dig(span(-depth, 0), level + 1..=level + 4);
        }
    }
}

pub(super) fn spike_run(brush: &mut Brush<'_>, landing: i32) {
    let roof = brush.wave(7, 4);
    let (top, rise) = (brush.top(), brush.rise);
    let (mut x, mut floor) = (0, brush.dice.within(2..=3));
    while x < brush.width {
        let length = brush.about(landing).max(3);
        let next = (floor + brush.dice.within(-1..=1)).clamp(1, 5);
        let pit = if next == floor { brush.dice.within(2..=3) } else { 2 };
        let has_pit = x + length + pit + 3 <= brush.width;
        for column in x..x + length + pit {
            let is_pit = has_pit && column >= x + length;
            let bed = if is_pit { floor.min(next) } else { floor };
            brush.dig(column..=column, bed..=(top - roof(column)).min(floor + 11));
            if is_pit {
                brush.spikes(column..=column, bed - 1);
            }
        }
        if brush.dice.percent(45) {
            brush.plank(x..=x + length - 1, floor + 2 * rise - 1);
        }
        (x, floor) = (x + length + pit, if has_pit { next } else { floor });
    }
}

pub(super) fn terraces(brush: &mut Brush<'_>, tread: i32) {
    let climb = (brush.height - 8).max(1);
    let has_two_flights = brush.width > 3 * climb && brush.dice.percent(60);
    let flight = if has_two_flights { brush.width / 2 } else { brush.width };
    let headroom = brush.dice.within(9..=13);
    let mut x = 0;
    while x < brush.width {
        let columns = x..=x + brush.about(tread) - 1;
        let along = if x < flight { x } else { brush.width - x };
        let floor = along * climb / flight / 2 * 2;
        brush.dig(columns.clone(), floor..=floor + headroom);
        if brush.dice.percent(35) && floor + 2 * brush.rise + 4 < brush.height {
            brush.plank(columns.clone(), floor + 2 * brush.rise - 1);
        }
        x = columns.end() + 1;
    }
}

pub(super) fn galleries(brush: &mut Brush<'_>, storey: i32) {
    let storeys = ((brush.height + 2) / (storey + 2)).max(1);
    let height = brush.height + 2;
    for index in 0..storeys {
        let (floor, roof) = (index * height / storeys, (index + 1) * height / storeys - 3);
        let (left, right) = (brush.dice.within(0..=3), brush.right() - brush.dice.within(0..=3));
        brush.dig(left..=right, floor..=roof);
        let mut x = left + brush.dice.within(1..=5);
        let mut is_well = index > 0 && brush.dice.percent(50);
        while x + 5 < right {
            if is_well {
                brush.dig(x..=x + 4, floor - 2..=floor);
                brush.plank(x..=x + 4, floor - 1);
                brush.plank(x + 1..=x + 3, floor - 1 - brush.rise);
            } else if brush.dice.percent(60) {
                brush.fill(x + 2..=x + 3, floor + 4..=roof);
                brush.fill(x + 1..=x + 4, roof..=roof);
            } else {
                let crate_top = floor + brush.dice.within(0..=1);
                brush.fill(x + 1..=x + 4, floor..=crate_top);
            }
            is_well = index > 0 && !is_well;
            x += brush.dice.within(7..=11);
        }
    }
}

pub(super) fn vault(brush: &mut Brush<'_>, step: i32) {
    let (middle, top) = (brush.width / 2, brush.top());
    for x in 0..brush.width {
        brush.dig(x..=x, 0..=top - ((x - middle).abs() / 6 * 2).min(top / 2));
    }
    let tiers = ((brush.height - 6) / 2).min((middle - 9) / step + 1);
    for tier in 0..tiers {
        let half = 3 + (tiers - 1 - tier) * step;
        brush.fill(middle - half..=middle + half, 2 * tier..=2 * tier + 1);
    }
    let heart = (tiers * step / 3).min(8);
    brush.dig(middle - heart..=middle + heart, 0..=(tiers - 1).clamp(3, 6));
    brush.dig(middle - 1..=middle + 1, 0..=2 * tiers);
    for level in (0..2 * tiers).rev().step_by(brush.rise as usize).filter(|&level| level > 0) {
        brush.plank(middle - 1..=middle + 1, level);
    }
}

pub(super) fn ramparts(brush: &mut Brush<'_>, tower: i32) {
    brush.dig_all();
    let mut x = brush.dice.within(4..=7);
    while x + tower + 4 < brush.width {
        let right = x + brush.about(tower) / 2 * 2;
        let top = brush.dice.within(brush.height / 3..=brush.height - 8);
        brush.fill(x..=right, 0..=top);
        brush.fill(x - 1..=right + 1, top - 1..=top);
        for merlon in [x - 1, right] {
            brush.fill(merlon..=merlon + 1, top + 1..=top + 1);
        }
        for gate in (0..top - 5).step_by(3 * brush.rise as usize) {
            if brush.dice.percent(65) {
                brush.dig(x..=right, gate..=gate + 3);
                brush.plank(x - 3..=right + 3, gate - 1);
            }
        }
        let gap = brush.dice.within(7..=10);
        if brush.dice.percent(50) {
            brush.plank(right + 1..=right + gap, top - 1);
        }
        x = right + gap;
    }
}

pub(super) fn rotunda(brush: &mut Brush<'_>, hub: i32) {
    let (x, level) = (brush.width / 2, brush.height / 2);
    let (rx, ry) = ((x - 1).min(2 * level + 4), (level - 1).min(x + 4));
    brush.dig_ellipse(x, level, rx, ry);
    let hub = brush.about(hub).min(ry - 5).max(1);
    let wide = hub * rx / ry.max(1);
    for dx in -wide..=wide {
        let half = bulge(dx, wide, hub);
        brush.fill(x + dx..=x + dx, level - 1 - half..=level - 1 + half.min(hub - 1));
    }
    for (step, spoke) in
        (level - ry + brush.rise..level + hub).step_by(brush.rise as usize).enumerate()
    {
        let wall = bulge(spoke - level, ry, rx);
        let inset = if step % 2 == 0 { 0 } else { 4 };
        brush.plank(x - wall + inset..=x - wall + inset + 3, spoke);
        brush.plank(x + wall - inset - 3..=x + wall - inset, spoke);
    }
}

pub(super) fn arena(brush: &mut Brush<'_>, tiers: i32) {
    let (middle, rise) = (brush.width / 2, brush.rise);
    let tread = brush.dice.within(2..=3);
    for x in 0..brush.width {
        let tier = (tiers - x.min(brush.right() - x) / tread).clamp(0, brush.height / 2 - 4);
        let dome = bulge(x - middle, middle, brush.height / 2);
        brush.dig(x..=x, tier..=brush.height / 2 - 1 + dome);
    }
    let reach = brush.dice.within(4..=6);
    brush.plank(middle - reach - 3..=middle - reach, rise);
    brush.plank(middle + reach - 1..=middle + reach + 2, rise);
    brush.plank(middle - 2..=middle + 1, 2 * rise);
}
