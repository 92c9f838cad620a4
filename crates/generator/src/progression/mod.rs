//! Which keys a world has, in what order they come, and which parts of the world they open.
//!
//! The config is checked once, as it is read. [`Progression::draw`] then settles what it leaves to
//! the seed, and divides the world into [`Zone`]s, which a layout turns into regions of rooms.

mod config;
mod draw;
mod names;
mod order;

use keyhollow_world::{Cell, KeyId, KeyKind, KeySet, Keys, Seed};

pub(crate) use config::ProgressionConfig;
pub(crate) use names::KeyNames;
pub(crate) use names::spelling;
use order::KeyOrder;

use crate::dice::Dice;
use crate::plan::{Plan, PlannedRoom};

/// The key order of one world.
#[derive(Clone, Debug)]
pub(crate) struct Progression {
    pub keys: Keys,
    /// The start key. It is in every zone's `held`, and in no zone's `opens_with`.
    pub start_keys: KeySet,
    /// Pairs whose second key is never to be held without the first.
    pub order: Vec<(KeyId, KeyId)>,
    /// In an order in which they can be opened: the start's first, the goal's last.
    pub zones: Vec<Zone>,
}

/// The part of the world that a key, or several together, open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Zone {
    /// What every way in from an earlier zone needs. Empty for the first zone.
    pub opens_with: KeySet,
    /// The keys that everyone here holds: `opens_with`, and all that come before those.
    pub held: KeySet,
    /// The keys that are found here.
    pub keys_inside: KeySet,
    pub size: ZoneSize,
    /// Whether the goal room is here. Such a zone holds no key.
    pub goal: bool,
}

/// How many rooms a zone gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ZoneSize {
    /// A whole region.
    Full,
    /// As few rooms as will do: what a lever, a guardian or several keys together open.
    Minimal,
}

impl Zone {
    /// Whether a way into `later` may start here. It may if it takes no key to get here that `later`
    /// does not need too.
    pub(crate) fn can_lead_to(&self, later: &Self) -> bool {
        later.held.covers(self.held)
    }
}

impl Progression {
    /// Settles which keys there are and the order of those that come in turn, and divides the world
    /// into zones.
    pub(crate) fn draw(config: &ProgressionConfig, seed: &Seed) -> Self {
        let config = config.without(config.draws.left_out(&mut Dice::new(seed, "drawn keys")));
        let sequence = config.order.sequence(&mut Dice::new(seed, "progression"));
        let order = config.order.in_turn(&config.in_turn, &sequence);
        let (keys, start_keys) = (config.keys, KeySet::from(sequence[0]));
        let zones = zones(&keys, &order, &sequence);
        Self { keys, start_keys, order: order.pairs(), zones }
    }

    /// The fewest rooms that a zone can have: one for each key, and one for the goal. The start
    /// room may hold a key, but no guardian and not the goal.
    pub(crate) fn fewest_rooms(&self, zone: usize) -> usize {
        let Zone { keys_inside, goal, .. } = self.zones[zone];
        let needs_empty_start =
            zone == 0 && self.keys.of_kind(KeyKind::Guardian).covers(keys_inside);
        (keys_inside.len() + usize::from(goal) + usize::from(needs_empty_start)).max(1)
    }

    /// What the gate that a config calls `name` needs, or `None` if there is no such key. The start
    /// key's name stands for no gate at all, unless that key is an ability. So does "neutral" in a
    /// world with no key of that name.
    pub(crate) fn gate_named(&self, name: &str) -> Option<KeySet> {
        match self.keys.named(name) {
            Some(key) => Some(KeySet::from(key) - (self.start_keys - self.keys.abilities())),
            None => (name == config::START).then_some(KeySet::EMPTY),
        }
    }

    /// A plan with these keys and no rooms yet.
    pub(crate) fn empty_plan(&self) -> Plan {
        Plan {
            keys: self.keys.clone(),
            start_keys: self.start_keys,
            order: self.order.clone(),
            ..Plan::default()
        }
    }

    /// An empty room in the region of a zone.
    pub(crate) fn room(&self, zone: usize, cells: Vec<Cell>) -> PlannedRoom {
        PlannedRoom { cells, region: zone, held: self.zones[zone].held, ..PlannedRoom::default() }
    }
}

/// A zone for each key, for each set of keys that another waits for, and for the goal.
fn zones(keys: &Keys, order: &KeyOrder, sequence: &[KeyId]) -> Vec<Zone> {
    let start = KeySet::from(sequence[0]);
    let mut zones = Vec::with_capacity(sequence.len() + 1);
    // Finds or makes the zone in which just these keys are held, and puts keys in it.
    let mut add_zone = |held: KeySet, keys_inside: KeySet| {
        match zones.iter_mut().find(|zone: &&mut Zone| zone.held == held) {
            Some(zone) => zone.keys_inside |= keys_inside,
            None => {
                let (opens_with, goal) = (order.latest(held) - start, held == keys.all());
                zones.push(Zone { opens_with, held, keys_inside, size: ZoneSize::Full, goal });
            }
        };
    };
    add_zone(start, KeySet::EMPTY);
    for &key in &sequence[1..] {
        add_zone(order.before(key), key.into());
        add_zone(order.before(key).with(key), KeySet::EMPTY);
    }
    add_zone(keys.all(), KeySet::EMPTY);
    // A zone that takes more keys may have been named before one that takes a part of them.
    zones.sort_by_key(|zone| zone.held.len());

    let levers_and_guardians = keys.of_kind(KeyKind::Lever) | keys.of_kind(KeyKind::Guardian);
    for zone in &mut zones[1..] {
        if zone.opens_with.len() > 1
            || levers_and_guardians.covers(zone.opens_with | zone.keys_inside)
        {
            zone.size = ZoneSize::Minimal;
        }
    }
    zones
}
