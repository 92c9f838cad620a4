//! Finds the cheapest way to build from one place to the joined part of a room.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use keyhollow_world::{Grid, Pos};

use super::connectivity::Connectivity;
use super::move_costs::{BLOCKED, MoveCosts};
use super::movement_estimate::SureMoves;
use crate::dice::Dice;

/// The price of building a platform.
const PLATFORM_PRICE: u32 = 14;
/// What is added for a platform within two rows of the ground, where it looks needless.
const LOW_PLATFORM_PRICE: u32 = 4;
/// What the price of digging is multiplied by, against the prices here.
const DIGGING_WEIGHT: u32 = 2;
/// What is added for digging near a wall of the room, where the way cannot be widened.
const NEAR_WALL_PRICE: u32 = 8;
/// How many columns from a wall count as near it.
const NEAR_WALL: i32 = 2;
/// What a tile of distance is expected to cost. It is more than the least, to keep searches short.
const EXPECTED_PRICE_PER_TILE: u32 = 4;

/// Searches one state of a room for ways.
pub(super) struct WayFinder<'a> {
    costs: &'a MoveCosts<'a>,
    connectivity: &'a Connectivity,
    /// For each tile, the distance to the nearest joined place.
    remaining: Grid<u32>,
    moves: Vec<(i32, i32, u32)>,
}

impl<'a> WayFinder<'a> {
    pub(super) fn new(costs: &'a MoveCosts<'a>, connectivity: &'a Connectivity) -> Self {
        Self {
            costs,
            connectivity,
            remaining: distances(costs, connectivity),
            moves: all_moves(costs.moves),
        }
    }

    /// The places of the cheapest way from `from`, or from any place of its group, to a joined
    /// place, if that costs less than `budget`.
    ///
    /// This is A*. It is written out because the moves are priced only as they are tried, and
    /// because its order among equal ways decides what a seed's world looks like.
    pub(super) fn find(&self, from: Pos, budget: u32, dice: &mut Dice) -> Option<Vec<Pos>> {
        let Self { costs, connectivity, remaining, moves } = self;
        let salt = dice.within(0..=9999);
        // For each tile, the least price so far and the place before it.
        let mut best = Grid::filled(costs.canvas.bounds(), (budget, from));
        let mut open = BinaryHeap::new();
        for at in connectivity.places_in_group_of(from).chain([from]) {
            best[at] = (0, at);
            open.push(Reverse((remaining[at] * EXPECTED_PRICE_PER_TILE, 0, at)));
        }
        while let Some(Reverse((_, spent, at))) = open.pop() {
            if spent > best[at].0 {
                continue;
            }
            if connectivity.is_joined(at) {
                let back = |&at: &Pos| Some(best[at].1).filter(|&before| before != at);
                return Some(std::iter::successors(Some(at), back).collect());
            }
            for &(dx, dy, effort) in moves {
                let to = at.offset(dx, dy);
                let Some(&(known, _)) = best.get(to).filter(|it| it.0 > spent + effort) else {
                    continue;
                };
                let building =
                    floor_price(costs, to, salt).filter(|price| known > spent + effort + price);
                let Some(building) = building else { continue };
                let Some(digging) = digging_price(costs, at, to) else { continue };
                let total = spent + effort + building + digging;
                if total < known {
                    best[to] = (total, at);
                    open.push(Reverse((
                        total + remaining[to] * EXPECTED_PRICE_PER_TILE,
                        total,
                        to,
                    )));
                }
            }
        }
        None
    }
}

/// The columns of a leap: a hop between two platforms that each reach one tile toward the other.
#[inline]
const fn leap_columns(moves: SureMoves) -> i32 {
    moves.hop + 2
}

/// The moves that ways are built of, in every direction: columns, rows and effort.
fn all_moves(sure: SureMoves) -> Vec<(i32, i32, u32)> {
    let (SureMoves { rise, hop }, leap) = (sure, leap_columns(sure));
    let walks = [(1, 0, 1), (1, 1, 3)];
    let hops = [(2, 2, 6), (hop, 0, 5), (hop, rise, 5), (leap, 0, 7), (leap, 2, 7)];
    // These cost more than they need to, so that platforms zigzag and do not stack into ladders.
    let climbs = [(0, 1, 12), (0, 2, 11), (0, rise, 10), (1, rise, 9)];
    let mut moves: Vec<_> = (walks.into_iter().chain(hops).chain(climbs))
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
fn leap_edges(from: Pos, to: Pos, moves: SureMoves) -> Option<[Pos; 2]> {
    let dx = to.x - from.x;
    (dx.abs() == leap_columns(moves))
        .then(|| [from.offset(dx.signum(), 0), to.offset(-dx.signum(), 0)])
}

/// The places that a move passes, both ends included.
pub(super) fn stops(from: Pos, to: Pos, moves: SureMoves) -> impl Iterator<Item = Pos> {
    [from].into_iter().chain(leap_edges(from, to, moves).into_iter().flatten()).chain([to])
}

/// The price of a floor under a place, if it can have one.
#[inline]
fn floor_price(costs: &MoveCosts<'_>, at: Pos, salt: i32) -> Option<u32> {
    let here = costs.at_tile(at);
    if here.is_carried || !here.is_footing {
        return here.is_carried.then_some(0);
    }
    let is_carried = |dy| costs.at_tile(at.offset(0, dy)).is_carried;
    let is_low = is_carried(1) || is_carried(2);
    Some(PLATFORM_PRICE + noise(at, salt) + LOW_PLATFORM_PRICE * u32::from(is_low))
}

/// A number from 0 to 4 that varies from tile to tile, so that ways do not all look alike. It is a
/// hash, by any three primes, because a tile's price must not change during a search.
#[inline]
fn noise(at: Pos, salt: i32) -> u32 {
    ((at.x * 7919 + at.y * 613 + salt).rem_euclid(101) % 5) as u32
}

/// The price of clearing the way for a move, if it can be cleared.
#[inline]
fn digging_price(costs: &MoveCosts<'_>, from: Pos, to: Pos) -> Option<u32> {
    let digging = match leap_edges(from, to, costs.moves) {
        None => costs.price(from, to),
        Some([near, far]) if costs.at_tile(near).is_footing && costs.at_tile(far).is_footing => {
            costs.price(from, near) + costs.price(near, far) + costs.price(far, to)
        }
        Some(_) => BLOCKED,
    };
    let is_wall = |dx| costs.canvas.protection(to.offset(dx, 0)).is_sealed();
    (digging < BLOCKED).then(|| {
        let is_near_wall = digging > 0 && (is_wall(-NEAR_WALL) || is_wall(NEAR_WALL));
        DIGGING_WEIGHT * digging + NEAR_WALL_PRICE * u32::from(is_near_wall)
    })
}

/// How far each tile is from a joined place, rock or no rock.
fn distances(costs: &MoveCosts<'_>, connectivity: &Connectivity) -> Grid<u32> {
    const FAR: u32 = 1 << 20;
    let mut distances = Grid::filled(costs.canvas.bounds(), FAR);
    connectivity.places().filter(|&at| connectivity.is_joined(at)).for_each(|at| distances[at] = 0);
    let relax = |before: u32, own: &mut u32| {
        *own = (*own).min(before + 1);
        *own
    };
    let mut rows: Vec<_> = distances.rows_mut().collect();
    for row in &mut rows {
        row.iter_mut().fold(FAR, relax);
        row.iter_mut().rfold(FAR, relax);
    }
    // Once downward and once upward.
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
