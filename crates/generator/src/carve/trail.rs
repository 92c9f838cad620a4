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
const EXPECTED: u32 = 4;

/// Searches one state of a room for ways.
pub(super) struct Finder<'a> {
    ground: &'a Ground<'a>,
    reach: &'a Reach,
    remaining: Grid<u32>,
    moves: Vec<(i32, i32, u32)>,
}

impl<'a> Finder<'a> {
    pub(super) fn new(ground: &'a Ground<'a>, reach: &'a Reach) -> Self {
        Self { ground, reach, remaining: distances(ground, reach), moves: moves(ground.rise) }
    }

    /// The places of the cheapest way from `from`, or from any of its fellows, to a joined place,
    /// if that costs less than `budget`.
    pub(super) fn find(&self, from: Pos, budget: u32, dice: &mut Dice) -> Option<Vec<Pos>> {
        let Self { ground, reach, remaining, moves } = self;
        let salt = dice.within(0..=9999);
        let mut best = Grid::filled(ground.canvas.bounds(), (budget, from));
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
            for &(dx, dy, effort) in moves {
                let to = at.offset(dx, dy);
                let Some(&(known, _)) = best.get(to).filter(|it| it.0 > spent + effort) else {
                    continue;
                };
                let building =
                    building(ground, to, salt).filter(|price| known > spent + effort + price);
                let Some(building) = building else { continue };
                let Some(digging) = digging(ground, at, to) else { continue };
                let total = spent + effort + building + digging;
                if total < known {
                    best[to] = (total, at);
                    open.push(Reverse((total + remaining[to] * EXPECTED, total, to)));
                }
            }
        }
        None
    }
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

/// Where a leap takes off and lands. Other moves need no places between their ends.
#[inline]
fn between(from: Pos, to: Pos) -> Option<[Pos; 2]> {
    let side = (to.x - from.x) / LEAP;
    (side != 0).then(|| [from.offset(side, 0), to.offset(-side, 0)])
}

/// The places that a move passes, both ends included.
fn stops(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    [from].into_iter().chain(between(from, to).into_iter().flatten()).chain([to])
}

/// The price of a floor under a place, if it can have one.
#[inline]
fn building(ground: &Ground<'_>, at: Pos, salt: i32) -> Option<u32> {
    let spot = ground.spot(at);
    if spot.is_carried || !spot.is_footing {
        return spot.is_carried.then_some(0);
    }
    let is_low = ground.spot(at.offset(0, 1)).is_carried || ground.spot(at.offset(0, 2)).is_carried;
    let whim = (at.x * 7919 + at.y * 613 + salt).rem_euclid(101) % 5;
    Some(PLATFORM + whim as u32 + 4 * u32::from(is_low))
}

/// The price of clearing the way for a move, if it can be cleared.
#[inline]
fn digging(ground: &Ground<'_>, from: Pos, to: Pos) -> Option<u32> {
    let digging = match between(from, to) {
        None => ground.price(from, to),
        Some([near, far]) if ground.spot(near).is_footing && ground.spot(far).is_footing => {
            ground.price(from, near) + ground.price(near, far) + ground.price(far, to)
        }
        Some(_) => BLOCKED,
    };
    // A way that hugs the room's wall cannot be widened.
    let is_wall = |dx| ground.canvas.hold(to.offset(dx, 0)).is_sealed();
    (digging < BLOCKED)
        .then(|| 2 * digging + 8 * u32::from(digging > 0 && (is_wall(-2) || is_wall(2))))
}

/// How far each tile is from a joined place, rock or no rock.
fn distances(ground: &Ground<'_>, reach: &Reach) -> Grid<u32> {
    const FAR: u32 = 1 << 20;
    let mut distances = Grid::filled(ground.canvas.bounds(), FAR);
    reach.places().filter(|&at| reach.is_joined(at)).for_each(|at| distances[at] = 0);
    let relax = |before: u32, own: &mut u32| {
        *own = (*own).min(before + 1);
        *own
    };
    let mut rows: Vec<_> = distances.rows_mut().collect();
    for row in &mut rows {
        row.iter_mut().fold(FAR, relax);
        row.iter_mut().rfold(FAR, relax);
    }
    for _ in 0..2 {
        for index in 1..rows.len() {
            let (done, rest) = rows.split_at_mut(index);
            for (&before, own) in done[index - 1].iter().zip(rest[0].iter_mut()) {
                relax(before, own);
            }
        }
        rows.reverse();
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
    // A floor that has been dug all round would hang in the air as one speck of rock.
    for floor in floors {
        let is_loose = |dir| !canvas.is_solid(floor.step(dir));
        let is_speck = canvas.is_solid(floor) && Dir::ALL.into_iter().all(is_loose);
        if is_speck && canvas.hold(floor) == Hold::Floor && !canvas.is_dam(floor) {
            canvas.tiles[floor] = Tile::Platform;
            platforms.push(floor);
        }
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
