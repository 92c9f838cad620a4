//! Many walkers at once, each digging until it has nowhere left to go.

use rand::rngs::ChaCha8Rng;

use crate::chance::{Draw, Ratio};
use crate::map::Point;
use crate::{Flag, Map};

/// The most miners at work at once. With more, their cells no longer stay in the processor's cache.
const CREW: usize = 64;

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
    let mut seams = Seams { target, listed: None };
    let mut miners: Vec<Point> = Vec::new();
    let (mut waiting, mut called) = (count, 0);
    while waiting > 0 || !miners.is_empty() {
        let arriving =
            waiting.min(called.max(u32::from(miners.is_empty()))).min((CREW - miners.len()) as u32);
        waiting -= arriving;
        for _ in 0..arriving {
            let Some(at) = seams.pick(map, rng) else { return };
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
struct Seams {
    target: Flag,
    /// Made only once the target has grown too rare to be found by guessing.
    listed: Option<Vec<u32>>,
}

impl Seams {
    const GUESSES: usize = 64;

    fn pick(&mut self, map: &Map, rng: &mut ChaCha8Rng) -> Option<Point> {
        let is_target = |slot: &u32| map.cells()[*slot as usize] == self.target;
        if self.listed.is_none()
            && let Some(slot) = (0..Self::GUESSES).map(|_| rng.below(map.area())).find(is_target)
        {
            return Some(map.point(slot));
        }
        let listed = self.listed.get_or_insert_with(|| (0..map.area()).filter(is_target).collect());
        while !listed.is_empty() {
            let slot = listed.swap_remove(rng.below(listed.len() as u32) as usize);
            if is_target(&slot) {
                return Some(map.point(slot));
            }
        }
        None
    }
}
