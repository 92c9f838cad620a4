//! Finds the cheapest way to build from one place to the joined part of a room, and builds it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_world::{Dir, Grid, Pos, Tile};

use super::canvas::{Canvas, Hold, Stance};
use super::ground::{BLOCKED, Ground, HOP, sweep};
use super::reach::Reach;
use super::stamp::block;
use crate::dice::Dice;

const PLATFORM: u32 = 14;
/// A hop between two platforms that each reach one tile toward the other.
const LEAP: i32 = HOP + 2;
/// What a tile of distance is expected to cost. It is more than the least, to keep searches short.
const EXPECTED: u32 = 3;

/// The places of the cheapest way from `from`, or from any of its fellows, to a joined place.
pub(super) fn find(
    ground: &Ground<'_>,
    reach: &Reach,
    from: Pos,
    dice: &mut Dice,
) -> Option<Vec<Pos>> {
    let remaining = distances(ground, reach);
    let (moves, salt) = (moves(ground.rise), dice.within(0..=9999));
    let mut best = Grid::filled(ground.canvas.bounds(), (u32::MAX, from));
    let mut open = BinaryHeap::new();
    for at in reach.fellows(from).chain([from]) {
        best[at] = (0, at);
        open.push(Reverse((remaining[at] * EXPECTED, 0, at)));
    }
    while let Some(Reverse((_, spent, at))) = open.pop() {
        if spent > best[at].0 {
            continue;
        }
        if reach.is_joined(at) {
            let back = |&at: &Pos| Some(best[at].1).filter(|&before| before != at);
            return Some(std::iter::successors(Some(at), back).collect());
        }
        for &(dx, dy, effort) in &moves {
            let to = at.offset(dx, dy);
            if best.get(to).is_none_or(|&(known, _)| known <= spent + effort) {
                continue;
            }
            let Some(price) = price(ground, at, to, salt) else { continue };
            let total = spent + effort + price;
            if total < best[to].0 {
                best[to] = (total, at);
                open.push(Reverse((total + remaining[to] * EXPECTED, total, to)));
            }
        }
    }
    None
}

/// The moves that ways are built of, each with its effort. Straight climbs cost more than they
/// need to, so that platforms zigzag instead of stacking into ladders.
fn moves(rise: i32) -> Vec<(i32, i32, u32)> {
    let mut moves = vec![(1, 0, 1), (1, 1, 3), (0, 1, 12), (2, 2, 6), (0, 2, 11), (HOP, 0, 5)];
    moves.extend([(0, rise, 10), (1, rise, 9), (HOP, rise, 5), (LEAP, 0, 7), (LEAP, 2, 7)]);
    let mut moves: Vec<_> = (moves.into_iter())
        .flat_map(|(dx, dy, effort)| {
            [(dx, dy), (-dx, dy), (dx, -dy), (-dx, -dy)].map(|(dx, dy)| (dx, dy, effort))
        })
        .collect();
    moves.sort_unstable();
    moves.dedup_by_key(|&mut (dx, dy, _)| (dx, dy));
    moves
}

/// The places that a move passes, both ends included.
fn stops(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let side = (to.x - from.x) / LEAP;
    let between = [from.offset(side, 0), to.offset(-side, 0)];
    [from].into_iter().chain(between.into_iter().filter(move |_| side != 0)).chain([to])
}

fn price(ground: &Ground<'_>, from: Pos, to: Pos, salt: i32) -> Option<u32> {
    let (mut digging, mut last) = (0, from);
    for at in stops(from, to).skip(1) {
        if !ground.is_carried(at) && !ground.canvas.is_free(at.step(Dir::South)) {
            return None;
        }
        digging += ground.price(last, at);
        last = at;
    }
    let building = if ground.is_carried(to) {
        0
    } else {
        let is_low = [1, 2].iter().any(|&dy| ground.is_carried(to.offset(0, dy)));
        let whim = (to.x * 7919 + to.y * 613 + salt).rem_euclid(101) % 5;
        PLATFORM + whim as u32 + 4 * u32::from(is_low)
    };
    // A way that hugs the room's wall cannot be widened.
    let is_tight = digging > 0
        && [-2, 2].iter().any(|&dx| ground.canvas.hold(to.offset(dx, 0)) == Hold::Sealed);
    (digging < BLOCKED).then_some(2 * digging + building + 8 * u32::from(is_tight))
}

/// How far each tile is from a joined place, rock or no rock.
fn distances(ground: &Ground<'_>, reach: &Reach) -> Grid<u32> {
    let bounds = ground.canvas.bounds();
    let mut distances = Grid::filled(bounds, 1 << 20);
    reach.places().filter(|&at| reach.is_joined(at)).for_each(|at| distances[at] = 0);
    for sign in [1, -1] {
        for at in bounds.tiles() {
            let flipped = bounds.max.offset(bounds.min.x - at.x, bounds.min.y - at.y);
            let at = if sign > 0 { at } else { flipped };
            for before in [at.offset(-sign, 0), at.offset(0, -sign)] {
                if let Some(&far) = distances.get(before) {
                    distances[at] = distances[at].min(far + 1);
                }
            }
        }
    }
    distances
}

/// Builds a way. No earlier way is broken by it, since a floor that is dug becomes a platform.
pub(super) fn lay(canvas: &mut Canvas, way: &[Pos], dice: &mut Dice) {
    let mut places: Vec<_> = way.windows(2).flat_map(|pair| stops(pair[0], pair[1])).collect();
    places.dedup();
    let dry = places.iter().filter(|&&at| canvas.stance(at) == Stance::Standing);
    let floors: Vec<_> = dry.map(|at| at.step(Dir::South)).collect();
    let mut platforms = Vec::new();
    for floor in floors.iter().copied() {
        if canvas.is_free(floor) {
            let tile = if canvas.is_solid(floor) { Tile::Solid } else { Tile::Platform };
            if canvas.tile(floor) != tile {
                platforms.push(floor);
            }
            canvas.set(floor, tile, Hold::Floor);
        }
    }
    let columns = places.windows(2).flat_map(|pair| sweep(pair[0], pair[1]));
    let is_rock = |&at: &Pos| matches!(canvas.tile(at), Tile::Solid | Tile::Hazard);
    let rock: Vec<_> = columns
        .flat_map(|(foot, top)| {
            let is_shaft = foot.y - top > 3;
            (top..=foot.y)
                .map(move |y| Pos::new(foot.x, y))
                .filter(is_rock)
                .map(move |at| (at, is_shaft))
        })
        .collect();
    for (at, is_shaft) in rock {
        if canvas.hold(at) == Hold::Floor {
            canvas.tiles[at] = Tile::Platform;
            platforms.push(at);
        }
        dig_round(canvas, at, if is_shaft { 2 } else { 1 });
    }
    for platform in platforms {
        widen(canvas, platform, dice);
    }
}

/// Digs a tile, and enough beside and above it that nobody has to squeeze.
fn dig_round(canvas: &mut Canvas, Pos { x, y }: Pos, reach: i32) {
    let roof = [Pos::new(x, y - 2)];
    for at in block(x - reach, y - 1, x + reach, y).tiles().chain(roof) {
        if matches!(canvas.tile(at), Tile::Solid | Tile::Hazard) && !canvas.is_dam(at) {
            canvas.paint(at, Tile::Air);
        }
    }
}

/// Makes a platform of one tile wide enough to land on at speed.
fn widen(canvas: &mut Canvas, platform: Pos, dice: &mut Dice) {
    for side in [-1, 1] {
        let reaches_wall = (2..=3).any(|dx| canvas.is_solid(platform.offset(side * dx, 0)));
        let length = if reaches_wall { 2 } else { dice.within(1..=2) };
        for at in (1..=length).map(|dx| platform.offset(side * dx, 0)) {
            let is_open = |dy| canvas.tile(at.offset(0, dy)) == Tile::Air;
            if !(-1..=0).all(is_open) || canvas.is_solid(at.offset(0, -2)) {
                break;
            }
            canvas.paint(at, Tile::Platform);
        }
    }
}
