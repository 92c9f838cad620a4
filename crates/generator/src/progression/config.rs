//! The `progression` section of a config.

use keyhollow_world::{Ability, Key, KeyId, KeyKind, KeySet, Keys};
use serde::Deserialize;

use super::draw::{Draws, WrittenDraw};
use super::names::{KeyNames, UnlockList, spelling};
use super::order::KeyOrder;
use crate::reader::some_if_written;

pub(super) const START: &str = "neutral";
// The default key order.
const UNLOCKS: &[(&str, &[&str])] = &[
    (START, &["double_jump", "shrink", "dash", "wall_jump", "glide", "grapple"]),
    ("double_jump", &["red"]),
    ("shrink", &["blue"]),
    ("dash", &["green"]),
    ("wall_jump", &["green"]),
    ("glide", &["green"]),
    ("grapple", &["green"]),
    ("red", LEVERS),
    ("blue", LEVERS),
    ("green", LEVERS),
    ("sun_lever", GUARDIANS),
    ("moon_lever", GUARDIANS),
];
const DRAWS: &[(usize, &[&str])] =
    &[(2, &["dash", "wall_jump", "glide", "grapple"]), (2, &["red", "blue", "green"])];
const IN_TURN: &[&str] =
    &["double_jump", "shrink", "dash", "wall_jump", "glide", "grapple", "red", "blue", "green"];
const LEVERS: &[&str] = &["sun_lever", "moon_lever"];
const GUARDIANS: &[&str] = &["warden"];

/// A key order that has been checked.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "WrittenProgression")]
pub(crate) struct ProgressionConfig {
    /// All that a world can have. The `draws` leave some of them out.
    pub keys: Keys,
    pub draws: Draws,
    pub(super) order: KeyOrder,
    /// Groups of keys that come one after another, in an order that the seed draws.
    pub in_turn: Vec<KeySet>,
}

/// The section as it is written. What a missing field means depends on the others.
#[derive(Default, Deserialize)]
#[serde(rename = "Written", default, deny_unknown_fields)]
struct WrittenProgression {
    #[serde(deserialize_with = "some_if_written")]
    start: Option<String>,
    #[serde(deserialize_with = "some_if_written")]
    unlocks: Option<UnlockList>,
    #[serde(deserialize_with = "some_if_written")]
    draw: Option<Vec<WrittenDraw>>,
    #[serde(deserialize_with = "some_if_written")]
    linear: Option<bool>,
    #[serde(deserialize_with = "some_if_written")]
    in_turn: Option<Vec<KeyNames>>,
    #[serde(deserialize_with = "some_if_written")]
    guardians: Option<KeyNames>,
    #[serde(deserialize_with = "some_if_written")]
    levers: Option<KeyNames>,
}

impl ProgressionConfig {
    /// The keys that unlock a key.
    pub(crate) fn parents(&self, key: KeyId) -> KeySet {
        self.order.parents[key.index()]
    }

    /// This order with some keys in every world, since another section names them. A name that is
    /// no key is left for that section to judge.
    pub(crate) fn keeping<'a>(mut self, names: impl IntoIterator<Item = &'a String>) -> Self {
        self.draws.keep(names.into_iter().filter_map(|name| self.keys.named(name)).collect());
        self
    }

    /// This order less some keys. What came after one then comes after the keys that unlocked it.
    pub(super) fn without(&self, left_out: KeySet) -> Self {
        let mut keys = Keys::default();
        let mut add = |(id, key): (KeyId, &Key)| {
            (!left_out.contains(id)).then(|| keys.add(&key.name, key.kind).ok())?
        };
        let new_ids: Vec<_> = self.keys.iter().map(&mut add).collect();
        let renumbered = |set: &KeySet| set.iter().filter_map(|key| new_ids[key.index()]).collect();
        Self {
            keys,
            draws: Draws::default(),
            order: self.order.renumbered(&new_ids),
            in_turn: self.in_turn.iter().map(renumbered).collect(),
        }
    }
}

impl Default for ProgressionConfig {
    fn default() -> Self {
        WrittenProgression::default().try_into().expect("the default key order is sound")
    }
}

impl TryFrom<WrittenProgression> for ProgressionConfig {
    type Error = String;

    fn try_from(written: WrittenProgression) -> Result<Self, String> {
        let start = &spelling(written.start.as_deref().unwrap_or(START));
        let default = default_unlocks(start);
        let mut keys = Keys::default();
        let start = written.add(&mut keys, start)?;
        let mut pairs = Vec::new();
        for (parent, children) in &written.unlocks.as_ref().unwrap_or(&default).0 {
            let parent = written.add(&mut keys, parent)?;
            for child in &children.0 {
                pairs.push((parent, written.add(&mut keys, child)?));
            }
        }
        let in_unlocks = |reason| format!("unlocks: {reason}");
        let order = KeyOrder::new(&keys, start, &pairs).map_err(in_unlocks)?;
        for (field, names) in [("guardians", &written.guardians), ("levers", &written.levers)] {
            names.as_ref().map(|names| named(&keys, field, names)).transpose()?;
        }
        let in_turn = written.groups(&keys)?;
        order.check_provable(&keys, &in_turn).map_err(in_unlocks)?;
        let mut draws = written.draws(&keys)?;
        draws.keep(start.into());
        Ok(Self { keys, draws, order, in_turn })
    }
}

impl WrittenProgression {
    fn add(&self, keys: &mut Keys, name: &str) -> Result<KeyId, String> {
        keys.add(name, self.kind(name)?).map_err(|error| format!("unlocks: {error}"))
    }

    fn kind(&self, name: &str) -> Result<KeyKind, String> {
        let lists = |names: &Option<KeyNames>| {
            names.iter().flat_map(|names| &names.0).any(|key| key == name)
        };
        let kind = Ability::named(name).map_or(KeyKind::Colour, Ability::kind);
        match (lists(&self.guardians), lists(&self.levers)) {
            (true, true) => Err(format!("{name} cannot be among both guardians and levers")),
            // A config of format 1 may have a guardian or a lever with the name of a later ability.
            (true, _) | (_, true) if KeyKind::of_name(name).is_ability() => {
                Err(format!("{name} is an ability, so it cannot be among guardians or levers"))
            }
            (true, _) => Ok(KeyKind::Guardian),
            (_, true) => Ok(KeyKind::Lever),
            _ if self.guardians.is_none() && GUARDIANS.contains(&name) => Ok(KeyKind::Guardian),
            _ if self.levers.is_none() && LEVERS.contains(&name) => Ok(KeyKind::Lever),
            _ => Ok(kind),
        }
    }

    /// The default draws are for the default order, and keep each key that another field names.
    fn draws(&self, keys: &Keys) -> Result<Draws, String> {
        let mut draws = Draws::default();
        for WrittenDraw { count, from } in self.draw.iter().flatten() {
            draws.add(count.get() as usize, named(keys, "draw", from)?, keys)?;
        }
        if self.draw.is_none() && self.unlocks.is_none() {
            for &(count, from) in DRAWS {
                draws.add(
                    count,
                    from.iter().filter_map(|name| keys.named(name)).collect(),
                    keys,
                )?;
            }
            let lists = self.in_turn.iter().flatten().chain(&self.guardians).chain(&self.levers);
            draws.keep(lists.flat_map(|list| &list.0).filter_map(|it| keys.named(it)).collect());
        }
        Ok(draws)
    }

    /// The groups of keys that come in turn. A linear order is one group of all.
    fn groups(&self, keys: &Keys) -> Result<Vec<KeySet>, String> {
        let groups = match (&self.in_turn, &self.unlocks) {
            (Some(groups), _) => groups
                .iter()
                .map(|names| named(keys, "in_turn", names))
                .collect::<Result<_, _>>()?,
            // The default group is for the default order. A config with its own order gets none.
            (None, Some(_)) => Vec::new(),
            (None, None) => vec![IN_TURN.iter().filter_map(|name| keys.named(name)).collect()],
        };
        let is_linear = self.linear.unwrap_or(self.unlocks.is_some() && self.in_turn.is_none());
        Ok(if is_linear { vec![keys.all()] } else { groups })
    }
}

/// The default order with another start key. If that key is in the order already, the keys that it
/// unlocks take its place there.
fn default_unlocks(start: &str) -> UnlockList {
    let children_of = |name: &str| {
        UNLOCKS.iter().find(|(parent, _)| *parent == name).map_or(&[][..], |(_, children)| children)
    };
    let entry = |&(parent, children): &(&str, &[&str])| {
        let children = children
            .iter()
            .flat_map(|child| {
                if *child == start { children_of(start) } else { std::slice::from_ref(child) }
            })
            .map(|&child| child.to_owned());
        (if parent == START { start } else { parent }.to_owned(), KeyNames(children.collect()))
    };
    UnlockList(UNLOCKS.iter().map(entry).collect())
}

fn named(keys: &Keys, field: &str, names: &KeyNames) -> Result<KeySet, String> {
    let unknown = |name| {
        format!("{field}: there is no key {name:?}; the keys are {}", keys.describe(keys.all()))
    };
    names.0.iter().map(|name| keys.named(name).ok_or_else(|| unknown(name))).collect()
}
