//! Water that is conserved and rests level, in time nearly linear in the map's area.
//!
//! Faruolo and Aguiar move each drop until it stops, which they found too slow for large maps.
//! Here the hollows are surveyed once, and water goes straight to where it would come to rest.

mod basins;
mod flow;

use rand::rngs::ChaCha8Rng;

use self::flow::Flow;
use crate::map::Point;
use crate::random::{RandomDraws, Ratio};
use crate::{Flag, Map};

/// What kept some water from being poured.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Shortfall {
    /// Springs that lie inside something solid.
    pub buried: usize,
    /// Cells of water for which there was no room.
    pub unpoured: u32,
}

/// Shares `volume` among springs: the part `steadiness` of it evenly, and the rest drop by drop at
/// random. What one spring has no room for comes out of the others.
pub(crate) fn pour(
    map: &mut Map,
    rng: &mut ChaCha8Rng,
    flag: Flag,
    volume: u32,
    steadiness: Ratio,
    springs: &[Point],
) -> Shortfall {
    let mut flow = Flow::take_from(map, flag);
    let spots: Vec<_> = landings(map, springs).into_iter().filter_map(|at| flow.spot(at)).collect();
    // No map holds more than its area, so the rest need not be shared out.
    let shared = if spots.is_empty() { 0 } else { volume.min(map.area()) };
    let (even, count) = (steadiness.of(shared), spots.len() as u64);
    let up_to = |spring: u64| (spring * u64::from(even) / count) as u32;
    let mut shares: Vec<_> = (0..count).map(|spring| up_to(spring + 1) - up_to(spring)).collect();
    for _ in even..shared {
        shares[rng.below(count as u32) as usize] += 1;
    }
    // Each spring pours its share, and then in turn as much of the rest as it has room for.
    let spare: u32 = spots.iter().zip(shares).map(|(&spot, share)| flow.pour(spot, share)).sum();
    let unpoured = spots.iter().fold(volume - shared + spare, |left, &spot| flow.pour(spot, left));
    flow.write_to(map);
    Shortfall { buried: springs.len() - spots.len(), unpoured }
}

/// Where each spring's water first meets something solid. All fall together, a row at a time, so
/// that rain reads the sky in the order in which it lies in memory.
fn landings(map: &Map, springs: &[Point]) -> Vec<Point> {
    let mut landings = springs.to_vec();
    let mut falling: Vec<_> =
        landings.iter_mut().filter(|at| map.holds(**at, Flag::EMPTY)).collect();
    while !falling.is_empty() {
        falling.retain_mut(|at| {
            let falls = map.holds(at.offset((0, 1)), Flag::EMPTY);
            at.y += i32::from(falls);
            falls
        });
    }
    landings
}
