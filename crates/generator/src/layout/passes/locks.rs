//! Gates beyond those that keep the order: old keys, combinations and two-faced doors.

use keyhollow_world::{KeyKind, KeySet};

use super::map::{Map, Via, Walk};
use super::{Shuffled, quota};
use crate::dice::Dice;
use crate::layout::gate::Gate;
use crate::plan::{Link, Way};
use crate::reader::Share;

/// How much likelier an old ability is than an old door: using one is a move, and a door that
/// opens by itself is only a memory.
const ABILITY_WEIGHT: u32 = 4;

/// Makes some free links inside regions into doors with a different coloured key on each side.
/// The second key may come later, if there is a way round until then.
pub(super) fn add_two_faced(map: &mut Map, share: Share, dice: &mut Dice) {
    let plan = &map.draft.plan;
    let colours = plan.keys.of_kind(KeyKind::Colour) - plan.start_keys;
    let mut wanted = if colours.len() > 1 { quota(share, plan.links.len()) } else { 0 };
    let (mut links, mut walk) = (Shuffled::new(plan.links.len()), Walk::new(map));
    while wanted > 0
        && let Some(index) = links.next(dice)
    {
        let link = map.links()[index];
        let (held, choice) = (map[link.from].held, colours - map.draft.takes[index].barred);
        if !is_free_and_inner(map, link) || !takes_any_gate(map, link) {
            continue;
        }
        let Some(forward) = one_of(choice & held, dice) else { continue };
        let Some(back) = one_of(choice - forward, dice) else { continue };
        if held.covers(back)
            || map.has_way_round(index, link.reversed(), Via::RoomsWithoutKeys, &mut walk)
        {
            add(map, index, Gate { forward, back });
            wanted -= 1;
        }
    }
}

/// Gates a share of the free links inside regions with keys that are already won.
pub(super) fn add_old_keys(map: &mut Map, share: Share, dice: &mut Dice) {
    let (abilities, lasting) = abilities_and_lasting(map);
    for index in 0..map.links().len() {
        let link = map.links()[index];
        if !is_free_and_inner(map, link) || !dice.chance(share) {
            continue;
        }
        let old = map[link.from].held & map[link.to].held & lasting;
        let weight = |&gate: &Gate| match gate.keys() {
            keys if keys.is_empty() || !old.covers(keys) => 0,
            _ if !map.draft.takes[index].accepts(gate) => 0,
            keys if keys.meets(abilities) => ABILITY_WEIGHT,
            _ => 1,
        };
        if let Some(&gate) = dice.weighted(map.draft.rules.for_way(link.way), weight) {
            add(map, index, gate);
        }
    }
}

/// Adds a key that is already won to a share of the gates: if it can, a door to an ability's gate
/// or an ability to a door.
pub(super) fn add_combinations(map: &mut Map, share: Share, dice: &mut Dice) {
    let (abilities, lasting) = abilities_and_lasting(map);
    let is_single = |&index: &usize| {
        let link = map.links()[index];
        let keys = gate_of(link).unwrap_or_default().keys();
        // A teleporter is left with one key, unless the world has no other links.
        let suits = link.way != Way::Teleporter || map.draft.plan.cave.is_some();
        keys.len() == 1 && lasting.covers(keys) && suits && takes_any_gate(map, link)
    };
    let singles: Vec<usize> = (0..map.links().len()).filter(is_single).collect();
    let (mut wanted, mut order) = (quota(share, singles.len()), Shuffled::new(singles.len()));
    while wanted > 0
        && let Some(index) = order.next(dice).map(|single| singles[single])
    {
        let link = map.links()[index];
        let first = gate_of(link).unwrap_or_default();
        let old = (map[link.from].held & map[link.to].held & lasting) - first.keys();
        let weight = |&second: &Gate| {
            let both = first.and(second);
            let fits = old.covers(second.keys())
                && both.forward.len().max(both.back.len()) == 2
                && map.draft.takes[index].accepts(second);
            match (both.keys() & abilities).len() {
                0 if fits => 1,
                1 if fits => ABILITY_WEIGHT,
                _ => 0,
            }
        };
        if let Some(&second) = dice.weighted(map.draft.rules.for_way(link.way), weight) {
            add(map, index, second);
            wanted -= 1;
        }
    }
}

/// The abilities, and the keys that go on opening gates once won: those and the coloured keys. A
/// lever or a guardian opens its own doors only.
fn abilities_and_lasting(map: &Map) -> (KeySet, KeySet) {
    let keys = &map.draft.plan.keys;
    (keys.abilities(), keys.abilities() | keys.of_kind(KeyKind::Colour))
}

fn gate_of(link: Link) -> Option<Gate> {
    Some(Gate { forward: link.forward?, back: link.back? })
}

fn is_free_and_inner(map: &Map, link: Link) -> bool {
    gate_of(link) == Some(Gate::FREE) && map[link.from].region == map[link.to].region
}

fn takes_any_gate(map: &Map, link: Link) -> bool {
    match link.way {
        Way::Doorway { side, .. } => map.draft.rules.allows_any(side),
        Way::Teleporter => true,
    }
}

fn one_of(keys: KeySet, dice: &mut Dice) -> Option<KeySet> {
    keys.iter().nth(dice.below(keys.len())).map(KeySet::from)
}

fn add(map: &mut Map, index: usize, gate: Gate) {
    let link = &mut map.draft.plan.links[index];
    link.forward = link.forward.map(|needs| needs | gate.forward);
    link.back = link.back.map(|needs| needs | gate.back);
}
