//! The key order as an editor sees it.

use keyhollow_world::{Ability, Emblem, Key, KeyKind};

use super::source::Source;
use crate::ConfigError;
use crate::progression::spelling;

/// A config's key order. Change it freely; [`Source::with_key_graph`] checks it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyGraph {
    /// The keys, with the start key first.
    pub keys: Vec<KeyNode>,
    /// Each key with one that comes after it, by name.
    pub unlocks: Vec<(String, String)>,
    /// Groups of keys that come one after another, though `unlocks` leaves them free.
    pub in_turn: Vec<Vec<String>>,
    /// Groups of keys of which a world has only some.
    pub draws: Vec<KeyDraw>,
}

/// Some keys, of which the seed draws a few for each world.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyDraw {
    /// How many a world has. If that is all of them or more, there is nothing to draw.
    pub count: usize,
    /// Their names.
    pub from: Vec<String>,
}

/// One key of a [`KeyGraph`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeyNode {
    /// Its name.
    pub name: String,
    /// What gaining it means. Whether it is an ability follows from its name alone.
    pub kind: KeyKind,
    /// Its look, once it is part of a config.
    pub emblem: Option<Emblem>,
}

impl KeyGraph {
    /// Makes `then` come after `first`, and adds it to the keys if it is new.
    pub fn unlock(&mut self, first: &str, then: &str) {
        let name = spelling(then);
        self.unlocks.push((first.to_owned(), name.clone()));
        if self.keys.iter().all(|key| key.name != name) {
            let kind = Ability::named(&name).map_or(KeyKind::Colour, Ability::kind);
            self.keys.push(KeyNode { kind, name, emblem: None });
        }
    }

    /// Takes a key out. What came after it then comes after the keys that unlocked it.
    pub fn remove(&mut self, name: &str) {
        let old = std::mem::take(&mut self.unlocks);
        for (first, then) in old.iter().filter(|(first, _)| first != name) {
            if then == name {
                let onward = old.iter().filter(|(middle, _)| middle == name);
                self.unlocks.extend(onward.map(|(_, last)| (first.clone(), last.clone())));
            } else {
                self.unlocks.push((first.clone(), then.clone()));
            }
        }
        self.keys.retain(|key| key.name != name);
        self.in_turn.iter_mut().for_each(|group| group.retain(|key| key != name));
        self.draws.iter_mut().for_each(|draw| draw.from.retain(|key| key != name));
    }

    fn draws_as_ron(&self) -> String {
        let entry = |KeyDraw { count, from }: &KeyDraw| {
            let is_a_key = |name: &&String| self.keys.iter().any(|key| key.name == **name);
            let from: Vec<_> = from.iter().filter(is_a_key).collect();
            (*count < from.len()).then(|| format!("(count: {count}, from: {from:?})"))
        };
        format!("[{}]", self.draws.iter().filter_map(entry).collect::<Vec<_>>().join(", "))
    }

    fn unlocks_as_ron(&self) -> String {
        let line = |key: &KeyNode| {
            let after = self.unlocks.iter().filter(|(first, _)| *first == key.name);
            let after: Vec<_> = after.map(|(_, then)| then).collect();
            // A key that nothing mentions must still be written, to be refused and not lost.
            let is_named = self.unlocks.iter().any(|(_, then)| *then == key.name);
            (!after.is_empty() || !is_named)
                .then(|| format!("            {:?}: {after:?},\n", key.name))
        };
        format!("{{\n{}        }}", self.keys.iter().filter_map(line).collect::<String>())
    }
}

impl Source {
    /// Its key order, with every default filled in.
    pub fn key_graph(&self) -> KeyGraph {
        let config = &self.config().progression;
        let keys = &config.keys;
        let node = |(id, key): (_, &Key)| KeyNode {
            name: key.name.clone(),
            kind: key.kind,
            emblem: Some(keys.emblem(id)),
        };
        let unlocks = keys.iter().flat_map(|(id, key)| {
            let parents = keys.names(config.parents(id));
            parents.into_iter().map(|parent| (parent, key.name.clone()))
        });
        KeyGraph {
            keys: keys.iter().map(node).collect(),
            unlocks: unlocks.collect(),
            in_turn: config.in_turn.iter().map(|&group| keys.names(group)).collect(),
            draws: (config.draws.iter().filter(|&(count, from)| count < from.len()))
                .map(|(count, from)| KeyDraw { count, from: keys.names(from) })
                .collect(),
        }
    }

    /// With another key order.
    pub fn with_key_graph(&self, graph: &KeyGraph) -> Result<Self, ConfigError> {
        let of_kind = |kind| {
            let keys = graph.keys.iter().filter(|key| key.kind == kind);
            format!("{:?}", keys.map(|key| &key.name).collect::<Vec<_>>())
        };
        let groups: Vec<_> = graph.in_turn.iter().filter(|group| !group.is_empty()).collect();
        let is_linear = groups.iter().any(|group| group.len() == graph.keys.len());
        self.edited(|document| {
            document.set("progression.unlocks", &graph.unlocks_as_ron());
            document.set("progression.draw", &graph.draws_as_ron());
            document.set("progression.guardians", &of_kind(KeyKind::Guardian));
            document.set("progression.levers", &of_kind(KeyKind::Lever));
            document.set("progression.linear", &is_linear.to_string());
            let groups = if is_linear { &[] } else { &groups[..] };
            document.set("progression.in_turn", &format!("{groups:?}"));
        })
    }
}
