//! The passes that every layout's draft goes through, each in a file of its own.
//!
//! None can break a world. A pass adds a link only if it asks for all that its far room's `held`
//! has more than its near room's, and takes a way away only if another leads to the same place
//! with the same keys. So no set of keys ever reaches more rooms than in the draft, or fewer.

mod biomes;
mod config;
mod keys;
mod locks;
mod loops;
mod map;
mod one_way;
mod regions;
mod shortcuts;
mod stations;
#[cfg(test)]
mod tests;
mod treasure;

use keyhollow_world::Seed;

pub(crate) use config::GatesConfig;
use map::Map;
use regions::Regions;

use super::draft::Draft;
use crate::dice::Dice;
use crate::plan::Plan;
use crate::reader::Share;

/// Turns a draft into a plan that is ready to carve.
pub(super) fn finish(draft: Draft, config: &GatesConfig, seed: &Seed) -> Plan {
    let dice = |pass| Dice::new(seed, pass);
    let old_keys = draft.old_keys.unwrap_or(config.old_keys);
    let mut map = Map::new(draft);

    loops::open(&mut map, &mut dice("loops"));
    let regions = Regions::of(&map);
    keys::place(&mut map, &regions);
    let first_shortcut = map.links().len();
    if !map.draft.is_sealed {
        shortcuts::add(&mut map, config, &mut dice("shortcuts"));
    }
    let shortcuts = first_shortcut..map.links().len();

    let gates = &mut dice("gates");
    locks::add_two_faced(&mut map, config.two_faced, gates);
    locks::add_old_keys(&mut map, old_keys, gates);
    locks::add_combinations(&mut map, config.combination, gates);
    one_way::add(&mut map, config.one_way, shortcuts, gates);

    biomes::assign(&mut map, &regions, &mut dice("biomes"));
    stations::add_shrines(&mut map, &regions);
    if config.fast_travel {
        stations::add_stops(&mut map, &regions);
    }
    treasure::hide(&mut map, config.nooks, &mut dice("nooks"));
    map.draft.plan
}

/// A share of `count`, rounded up so that a small world has one of whatever is asked for.
fn quota(share: Share, count: usize) -> usize {
    (share.thousandths() as usize * count).div_ceil(1000)
}

/// The numbers below `count` in a random order, drawn only as far as they are read.
struct Shuffled(Vec<u32>);

impl Shuffled {
    fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    fn next(&mut self, dice: &mut Dice) -> Option<usize> {
        (!self.0.is_empty()).then(|| self.0.swap_remove(dice.below(self.0.len())) as usize)
    }
}
