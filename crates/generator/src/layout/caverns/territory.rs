//! Shares the map out among its chambers, so that no chamber can take most of it.

use keyhollow_world::{Grid, Pos, Size};

use crate::dice::Dice;

/// Each step and its cost. Territories grow faster sideways, since a floor is worth more than a shaft.
const STEPS: [(i32, i32, u16); 4] = [(1, 0, 1), (-1, 0, 1), (0, 1, 2), (0, -1, 2)];
/// A step from rock costs this many times as much.
const ROCK_SLOWNESS: u16 = 2;
/// One more than the dearest step, which is up or down from rock.
const QUEUES: usize = 2 * ROCK_SLOWNESS as usize + 1;
const UNOWNED: u16 = u16::MAX;

/// The territory of every tile. All `count` spread at once, and half as fast through rock, so that
/// they tend to meet where there is a wall already.
///
/// This is Dijkstra's algorithm with a queue for each time of arrival. It is our own because the
/// order in which it settles ties decides the caves.
pub(super) fn divide(is_open: &Grid<bool>, count: usize, dice: &mut Dice) -> Grid<u16> {
    // Each tile's owner so far, and when it gets there.
    let mut claims = is_open.map(|_| (UNOWNED, u16::MAX));
    let mut queues = [const { Vec::new() }; QUEUES];
    for (at, owner) in
        starting_points(claims.bounds().size(), count as i32, dice).into_iter().zip(0..)
    {
        claims[at] = (owner, 0);
        queues[0].push(at);
    }
    for now in 0.. {
        if queues.iter().all(Vec::is_empty) {
            break;
        }
        while let Some(at) = queues[usize::from(now) % QUEUES].pop() {
            let (owner, arrival) = claims[at];
            let slowness = if is_open[at] { 1 } else { ROCK_SLOWNESS };
            for (dx, dy, cost) in STEPS.into_iter().filter(|_| arrival == now) {
                let then = now + cost * slowness;
                if let Some(claim) = claims.get_mut(at.offset(dx, dy)).filter(|it| it.1 > then) {
                    *claim = (owner, then);
                    queues[usize::from(then) % QUEUES].push(at.offset(dx, dy));
                }
            }
        }
    }
    claims.map(|&(owner, _)| owner)
}

/// Points in uneven rows, each with about the same area round it, half as wide again as it is high.
fn starting_points(Size { width, height }: Size, count: i32, dice: &mut Dice) -> Vec<Pos> {
    // The square root of 1.5 * count * height / width, rounded to the nearest whole number.
    let rows = (((6 * count * height / width).isqrt() + 1) / 2).clamp(1, count);
    let mut starting_points = Vec::new();
    for row in 0..rows {
        let (before, columns) = (count * row / rows, count * (row + 1) / rows - count * row / rows);
        let (across, down) = (width / columns, height * columns / count);
        for column in 0..columns {
            let x = width * column / columns + dice.within(across / 3..=across * 2 / 3);
            let y = height * before / count + dice.within(down / 4..=down * 3 / 4);
            starting_points.push(Pos::new(x, y));
        }
    }
    starting_points
}

/// For every tile, the side of the largest square of one value whose bottom right corner it is.
pub(super) fn squares(values: &Grid<u16>) -> Grid<u16> {
    let mut sides = values.map(|_| 1);
    let bounds = values.bounds();
    for y in bounds.min.y + 1..=bounds.max.y {
        for x in bounds.min.x + 1..=bounds.max.x {
            let (at, left) = (Pos::new(x, y), Pos::new(x - 1, y));
            let (above, corner, own) = (Pos::new(x, y - 1), Pos::new(x - 1, y - 1), values[at]);
            if values[left] == own && values[above] == own && values[corner] == own {
                sides[at] = 1 + sides[left].min(sides[above]).min(sides[corner]);
            }
        }
    }
    sides
}
