//! The passes that every layout's base plan goes through, each in a file of its own.
//!
//! No pass can break a world, because none changes which rooms a set of keys reaches:
//!
//! - A new link asks for every key that is `held` in the room beyond it and not in the room before.
//! - A direction is shut only if another way leads to the same room with the same keys.

mod biomes;
mod config;
mod extra_gates;
mod fast_travel;
mod keys;
mod loops;
mod one_way;
mod regions;
mod room_graph;
mod search;
mod shortcuts;
mod shrines;
#[cfg(test)]
mod tests;
mod treasure;

use keyhollow_world::{Biome, Seed};

pub(crate) use config::GatesConfig;
use regions::Regions;
use room_graph::RoomGraph;

use super::base_plan::BasePlan;
use crate::dice::Dice;
use crate::plan::Plan;

/// Runs every pass, and gives a plan that is ready to carve.
pub(super) fn finish(
    base: BasePlan,
    config: &GatesConfig,
    first_biomes: &[Biome],
    seed: &Seed,
) -> Plan {
    let dice = |pass| Dice::new(seed, pass);
    let old_keys = base.old_keys.unwrap_or(config.old_keys);
    let mut graph = RoomGraph::new(base);

    loops::open(&mut graph, &mut dice("loops"));
    let regions = Regions::of(&graph);
    keys::place(&mut graph, &regions);
    let first_shortcut = graph.links().len();
    if !graph.base.forbids_shortcuts {
        shortcuts::add(&mut graph, config, &mut dice("shortcuts"));
    }
    let shortcuts = first_shortcut..graph.links().len();

    let gates = &mut dice("gates");
    extra_gates::add_two_faced(&mut graph, config.two_faced, gates);
    extra_gates::add_old_keys(&mut graph, old_keys, gates);
    extra_gates::add_combinations(&mut graph, config.combination, gates);
    one_way::add(&mut graph, config.one_way, shortcuts, gates);

    biomes::assign(&mut graph, &regions, first_biomes, &mut dice("biomes"));
    shrines::add(&mut graph, &regions);
    if config.fast_travel {
        fast_travel::add_stops(&mut graph, &regions);
    }
    treasure::hide(&mut graph, config.nooks, &mut dice("nooks"));
    graph.base.plan
}
