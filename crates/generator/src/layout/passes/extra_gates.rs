//! Adds gates that the key order does not need: old keys, combinations and two-faced doors.

use keyhollow_world::{KeyKind, KeySet};

use super::room_graph::{RoomGraph, Via};
use super::search::RoomSearch;
use crate::dice::Dice;
use crate::layout::gate::Gate;
use crate::plan::{Link, Way};
use crate::reader::Share;

/// How much likelier an ability's gate is than a door. It asks a move of the player, while a door
/// whose key is held just opens.
const ABILITY_WEIGHT: u32 = 4;

/// Makes some free links inside regions into doors with a different coloured key on each side.
/// The second key may come later, if there is a way round until then.
pub(super) fn add_two_faced(graph: &mut RoomGraph, share: Share, dice: &mut Dice) {
    let plan = &graph.base.plan;
    let colours = plan.keys.of_kind(KeyKind::Colour) - plan.start_keys;
    let mut wanted = if colours.len() > 1 { share.of_rounded_up(plan.links.len()) } else { 0 };
    let (mut links, mut search) = (LazyShuffle::new(plan.links.len()), RoomSearch::new(graph));
    while wanted > 0
        && let Some(index) = links.next(dice)
    {
        let link = graph.links()[index];
        let (held, choice) = (graph[link.from].held, colours - graph.base.takes[index].barred);
        if !is_free_and_inner(graph, link) || !takes_any_gate(graph, link) {
            continue;
        }
        let Some(forward) = one_of(choice & held, dice) else { continue };
        let Some(back) = one_of(choice - forward, dice) else { continue };
        if held.covers(back)
            || graph.has_way_round(index, link.reversed(), Via::RoomsWithoutKeys, &mut search)
        {
            add(graph, index, Gate { forward, back });
            wanted -= 1;
        }
    }
}

/// Gates a share of the free links inside regions with keys that are already won.
pub(super) fn add_old_keys(graph: &mut RoomGraph, share: Share, dice: &mut Dice) {
    let (abilities, lasting) = abilities_and_lasting(graph);
    for index in 0..graph.links().len() {
        let link = graph.links()[index];
        if !is_free_and_inner(graph, link) || !dice.chance(share) {
            continue;
        }
        let old = graph[link.from].held & graph[link.to].held & lasting;
        let weight = |&gate: &Gate| match gate.keys() {
            keys if keys.is_empty() || !old.covers(keys) => 0,
            _ if !graph.base.takes[index].accepts(gate) => 0,
            keys if keys.meets(abilities) => ABILITY_WEIGHT,
            _ => 1,
        };
        if let Some(&gate) = dice.weighted(graph.base.rules.for_way(link.way), weight) {
            add(graph, index, gate);
        }
    }
}

/// Adds a key that is already won to a share of the gates: if it can, a door to an ability's gate
/// or an ability to a door.
pub(super) fn add_combinations(graph: &mut RoomGraph, share: Share, dice: &mut Dice) {
    let (abilities, lasting) = abilities_and_lasting(graph);
    let is_single = |&index: &usize| {
        let link = graph.links()[index];
        let keys = gate_of(link).unwrap_or_default().keys();
        // A teleporter is left with one key, unless the world has no other links.
        let suits = link.way != Way::Teleporter || graph.base.plan.cave.is_some();
        keys.len() == 1 && lasting.covers(keys) && suits && takes_any_gate(graph, link)
    };
    let singles: Vec<usize> = (0..graph.links().len()).filter(is_single).collect();
    let (mut wanted, mut order) =
        (share.of_rounded_up(singles.len()), LazyShuffle::new(singles.len()));
    while wanted > 0
        && let Some(index) = order.next(dice).map(|single| singles[single])
    {
        let link = graph.links()[index];
        let first = gate_of(link).unwrap_or_default();
        let old = (graph[link.from].held & graph[link.to].held & lasting) - first.keys();
        let weight = |&second: &Gate| {
            let both = first.and(second);
            let fits = old.covers(second.keys())
                && both.forward.len().max(both.back.len()) == 2
                && graph.base.takes[index].accepts(second);
            match (both.keys() & abilities).len() {
                0 if fits => 1,
                1 if fits => ABILITY_WEIGHT,
                _ => 0,
            }
        };
        if let Some(&second) = dice.weighted(graph.base.rules.for_way(link.way), weight) {
            add(graph, index, second);
            wanted -= 1;
        }
    }
}

/// The abilities, and the keys that go on opening gates once won: those and the coloured keys. A
/// lever or a guardian opens its own doors only.
fn abilities_and_lasting(graph: &RoomGraph) -> (KeySet, KeySet) {
    let keys = &graph.base.plan.keys;
    (keys.abilities(), keys.abilities() | keys.of_kind(KeyKind::Colour))
}

/// The gate of a two-way link.
fn gate_of(link: Link) -> Option<Gate> {
    Some(Gate { forward: link.forward?, back: link.back? })
}

fn is_free_and_inner(graph: &RoomGraph, link: Link) -> bool {
    gate_of(link) == Some(Gate::FREE) && graph[link.from].region == graph[link.to].region
}

fn takes_any_gate(graph: &RoomGraph, link: Link) -> bool {
    match link.way {
        Way::Doorway { side, .. } => graph.base.rules.allows_any(side),
        Way::Teleporter => true,
    }
}

fn one_of(keys: KeySet, dice: &mut Dice) -> Option<KeySet> {
    keys.iter().nth(dice.below(keys.len())).map(KeySet::from)
}

/// Adds a gate to whatever a link needs already.
fn add(graph: &mut RoomGraph, index: usize, gate: Gate) {
    let link = &mut graph.base.plan.links[index];
    link.forward = link.forward.map(|needs| needs | gate.forward);
    link.back = link.back.map(|needs| needs | gate.back);
}

/// The numbers below `count` in a random order, drawn only as far as they are read.
struct LazyShuffle(Vec<u32>);

impl LazyShuffle {
    fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    fn next(&mut self, dice: &mut Dice) -> Option<usize> {
        (!self.0.is_empty()).then(|| self.0.swap_remove(dice.below(self.0.len())) as usize)
    }
}
