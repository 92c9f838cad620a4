//! The line of the ground, by midpoint displacement.

use rand::rngs::ChaCha8Rng;

use crate::random::{RandomDraws, Ratio};
use crate::{Flag, Map};

/// A row is split into this many parts, so that small displacements add up before rounding.
const PARTS_PER_ROW: i32 = 1024;

/// Raises ground between the heights that the two edge columns already have.
pub(crate) fn from_edges(map: &mut Map, rng: &mut ChaCha8Rng, flag: Flag, smoothness: Ratio) {
    let ends = [0, map.width() - 1].map(|x| {
        let highest = |wanted: &dyn Fn(Flag) -> bool| {
            map.rows().position(|row| wanted(row[x as usize])).map(|y| y as i32)
        };
        highest(&|cell| cell == flag).or_else(|| highest(&Flag::is_ground)).unwrap_or(map.height())
    });
    let mut offsets = offsets(map, rng, smoothness);
    // Nothing above the line is erased, so a line that sags would be hidden in the old ground.
    if offsets.iter().map(|&offset| i64::from(offset)).sum::<i64>() > 0 {
        offsets.iter_mut().for_each(|offset| *offset = -*offset);
    }
    paint_below(map, flag, &sloped(ends, offsets));
}

/// Raises ground between two random heights.
pub(crate) fn from_random_edges(
    map: &mut Map,
    rng: &mut ChaCha8Rng,
    flag: Flag,
    smoothness: Ratio,
) {
    let ends = [(); 2].map(|()| rng.between(map.height() / 3, map.height() * 2 / 3));
    let line = sloped(ends, offsets(map, rng, smoothness));
    paint_below(map, flag, &line);
}

/// Raises ground through `rows`, which are spread evenly from the left edge to the right one.
/// Between two of them the line eases from one to the other and strays by up to `sway` rows.
pub(crate) fn through(
    map: &mut Map,
    rng: &mut ChaCha8Rng,
    flag: Flag,
    smoothness: Ratio,
    sway: i32,
    rows: &[i32],
) {
    let mut line = vec![0; map.width() as usize];
    let column =
        |knot: usize| (knot as u64 * (map.width() as u64 - 1) / (rows.len() as u64 - 1)) as usize;
    for (knot, pair) in rows.windows(2).enumerate() {
        let stretch = &mut line[column(knot)..=column(knot + 1)];
        stretch.fill(0);
        displace(stretch, rng, sway * PARTS_PER_ROW, smoothness);
        let span = (stretch.len() as i128 - 1).max(1);
        let drop = i128::from((pair[1] - pair[0]) * PARTS_PER_ROW);
        for (x, row) in (0..).zip(stretch) {
            // Smoothstep: 3t² - 2t³, where t is x / span.
            let eased = drop * x * x * (3 * span - 2 * x) / span.pow(3);
            *row += pair[0] * PARTS_PER_ROW + eased as i32;
        }
    }
    paint_below(map, flag, &line);
}

/// A displacement for each column of a map; 0 at both edges.
fn offsets(map: &Map, rng: &mut ChaCha8Rng, smoothness: Ratio) -> Vec<i32> {
    let mut offsets = vec![0; map.width() as usize];
    displace(&mut offsets, rng, damped(map.height() * PARTS_PER_ROW / 2, smoothness), smoothness);
    offsets
}

/// The displacements, added to a straight line from the row `left` to the row `right`.
fn sloped([left, right]: [i32; 2], mut offsets: Vec<i32>) -> Vec<i32> {
    let span = (offsets.len() as i64 - 1).max(1);
    for (x, row) in (0..).zip(&mut offsets) {
        *row +=
            left * PARTS_PER_ROW + (i64::from((right - left) * PARTS_PER_ROW) * x / span) as i32;
    }
    offsets
}

/// Moves the middle of `line` by up to `reach` from between its ends, then does so in each half.
fn displace(line: &mut [i32], rng: &mut ChaCha8Rng, reach: i32, smoothness: Ratio) {
    let last = line.len() - 1;
    if last < 2 {
        return;
    }
    let middle = last / 2;
    let level = i64::from(line[last] - line[0]) * middle as i64 / last as i64;
    line[middle] = line[0] + level as i32 + rng.between(-reach, reach);
    let reach = damped(reach, smoothness);
    displace(&mut line[..=middle], rng, reach, smoothness);
    displace(&mut line[middle..], rng, reach, smoothness);
}

/// Divides by one plus the smoothness, so that a smoothness of 1 is the classic halving.
fn damped(reach: i32, smoothness: Ratio) -> i32 {
    (reach as u64 * Ratio::ONE.0 / (Ratio::ONE.0 + smoothness.0)) as i32
}

/// Overwrites each cell whose middle lies below the line.
fn paint_below(map: &mut Map, flag: Flag, line: &[i32]) {
    for y in 0..map.height() {
        for (cell, &top) in map.row_mut(y).iter_mut().zip(line) {
            *cell = if top < y * PARTS_PER_ROW + PARTS_PER_ROW / 2 { flag } else { *cell };
        }
    }
}
