//! Many walkers at once, each digging until it has nowhere left to go.

use rand::rngs::ChaCha8Rng;

use crate::map::Point;
use crate::random::{RandomDraws, Ratio};
use crate::{Flag, Map};

/// The most miners at work at once. With more, their cells no longer stay in the processor's cache.
const MAX_MINERS: usize = 64;

/// Turns `target` into `flag` with `count` miners in all. Each step of a miner calls in another
/// with the probability `call`, and one is always called when none is left.
pub(crate) fn dig(
    map: &mut Map,
    rng: &mut ChaCha8Rng,
    flag: Flag,
    target: Flag,
    count: u32,
    call: Ratio,
) {
    if flag == target {
        return;
    }
    let mut finder = TargetFinder { target, listed: None };
    let mut miners: Vec<Point> = Vec::new();
    let (mut waiting, mut called) = (count, 0);
    while waiting > 0 || !miners.is_empty() {
        let wanted = if miners.is_empty() { called.max(1) } else { called };
        let arriving = wanted.min(waiting).min((MAX_MINERS - miners.len()) as u32);
        waiting -= arriving;
        for _ in 0..arriving {
            let Some(at) = finder.pick(map, rng) else { return };
            map.set(at.x, at.y, flag);
            miners.push(at);
        }
        called = 0;
        miners.retain_mut(|at| {
            let ways = Point::SIDES.map(|side| at.offset(side));
            let mut open = ways.iter().filter(|&&way| map.holds(way, target));
            let choice = rng.below(open.clone().count() as u32);
            let Some(&ahead) = open.nth(choice as usize) else { return false };
            map.set(ahead.x, ahead.y, flag);
            *at = ahead;
            called += u32::from(rng.chance(call));
            true
        });
    }
}

/// Finds random cells that still hold the target.
struct TargetFinder {
    target: Flag,
    /// Every cell that held it. The list is made only once guessing has failed to find one.
    listed: Option<Vec<u32>>,
}

impl TargetFinder {
    /// How many random cells are tried before the list is made.
    const GUESSES: usize = 64;

    fn pick(&mut self, map: &Map, rng: &mut ChaCha8Rng) -> Option<Point> {
        let is_target = |index: &u32| map.cells()[*index as usize] == self.target;
        if self.listed.is_none()
            && let Some(index) = (0..Self::GUESSES).map(|_| rng.below(map.area())).find(is_target)
        {
            return Some(map.point(index));
        }
        let listed = self.listed.get_or_insert_with(|| (0..map.area()).filter(is_target).collect());
        while !listed.is_empty() {
            let index = listed.swap_remove(rng.below(listed.len() as u32) as usize);
            if is_target(&index) {
                return Some(map.point(index));
            }
        }
        None
    }
}
