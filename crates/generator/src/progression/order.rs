//! The key order: a directed acyclic graph, kept as the set of keys that come before each key.

use keyhollow_world::{KeyId, KeySet, Keys};
use petgraph::algo::{kosaraju_scc, toposort};
use petgraph::graph::{DiGraph, NodeIndex};

use crate::dice::Dice;

/// The most keys that may be free to fetch at once.
const FREE_LIMIT: usize = 12;
/// The most sets of keys that a player may be able to hold. The proof visits each.
const HOLDABLE_LIMIT: usize = 8192;

/// Which keys come before which.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct KeyOrder {
    /// Every key, each after all that come before it. The start key is first.
    sorted: Vec<KeyId>,
    /// By key: the keys that unlock it.
    pub parents: Vec<KeySet>,
    /// By key: its parents, their parents, and so on.
    before: Vec<KeySet>,
}

impl KeyOrder {
    /// The order that `(parent, child)` pairs describe, or why they describe none.
    pub(super) fn new(keys: &Keys, start: KeyId, pairs: &[(KeyId, KeyId)]) -> Result<Self, String> {
        let node = |key: KeyId| NodeIndex::new(key.index());
        let mut graph = DiGraph::<KeyId, ()>::new();
        for (key, _) in keys.iter() {
            graph.add_node(key);
        }
        let mut parents = vec![KeySet::EMPTY; graph.node_count()];
        for &(parent, child) in pairs {
            graph.update_edge(node(parent), node(child), ());
            parents[child.index()] |= parent.into();
        }
        let sorted = toposort(&graph, None).map_err(|_| {
            let in_cycles: KeySet = kosaraju_scc(&graph)
                .into_iter()
                .filter(|group| group.len() > 1 || graph.contains_edge(group[0], group[0]))
                .flatten()
                .map(|node| graph[node])
                .collect();
            format!("the key order has a cycle through {}", keys.describe(in_cycles))
        })?;
        let start_name = &keys[start].name;
        if !parents[start.index()].is_empty() {
            let parents = keys.describe(parents[start.index()]);
            return Err(format!(
                "{start_name} is the start key, so it cannot come after {parents}"
            ));
        }
        let roots: KeySet =
            keys.all().iter().filter(|key| parents[key.index()].is_empty()).collect();
        if roots.len() > 1 {
            return Err(format!(
                "nothing unlocks {}: every key but the start key, {start_name}, must be listed \
                 under another",
                keys.describe(roots - start.into())
            ));
        }
        Ok(Self::from_parents(sorted.into_iter().map(|node| graph[node]).collect(), parents))
    }

    fn from_parents(sorted: Vec<KeyId>, parents: Vec<KeySet>) -> Self {
        let mut before = parents.clone();
        for key in &sorted {
            for parent in parents[key.index()].iter() {
                let earlier = before[parent.index()];
                before[key.index()] |= earlier;
            }
        }
        Self { sorted, parents, before }
    }

    /// This order for other ids. A key that has none is left out, and its parents stand in for it.
    pub(super) fn renumbered(&self, new_ids: &[Option<KeyId>]) -> Self {
        let mut stand_ins = vec![KeySet::EMPTY; new_ids.len()];
        let mut parents = vec![KeySet::EMPTY; new_ids.iter().flatten().count()];
        for key in self.sorted.iter().map(|key| key.index()) {
            let own =
                self.parents[key].iter().flat_map(|it| stand_ins[it.index()].iter()).collect();
            stand_ins[key] = new_ids[key].map_or(own, KeySet::from);
            if let Some(id) = new_ids[key] {
                parents[id.index()] = own;
            }
        }
        let sorted = self.sorted.iter().filter_map(|key| new_ids[key.index()]).collect();
        Self::from_parents(sorted, parents)
    }

    /// The keys that come before a key.
    pub(super) fn before(&self, key: KeyId) -> KeySet {
        self.before[key.index()]
    }

    /// The keys of a set that come before no other key of it.
    pub(super) fn latest(&self, keys: KeySet) -> KeySet {
        keys.iter().fold(keys, |latest, key| latest - self.before(key))
    }

    /// Every parent but the start key, with each of its children.
    pub(super) fn pairs(&self) -> Vec<(KeyId, KeyId)> {
        let into = |&child: &KeyId| self.parents[child.index()].iter().map(move |key| (key, child));
        self.sorted.iter().flat_map(into).filter(|&(parent, _)| parent != self.sorted[0]).collect()
    }

    /// A random topological order: a key is drawn only once all its parents have been.
    pub(super) fn sequence(&self, dice: &mut Dice) -> Vec<KeyId> {
        let mut sequence = Vec::with_capacity(self.sorted.len());
        let mut held = KeySet::EMPTY;
        loop {
            let free = self.free(held);
            let Some(key) = free.iter().nth(dice.below(free.len())) else { return sequence };
            sequence.push(key);
            held = held.with(key);
        }
    }

    /// This order with the keys of each group chained as they come in `sequence`.
    pub(super) fn in_turn(&self, groups: &[KeySet], sequence: &[KeyId]) -> Self {
        let mut parents = self.parents.clone();
        for group in groups {
            let chain = sequence.iter().filter(|&&key| group.contains(key));
            for (&earlier, later) in chain.clone().zip(chain.skip(1)) {
                parents[later.index()] |= earlier.into();
            }
        }
        Self::from_parents(sequence.to_vec(), parents)
    }

    /// Refuses an order that is too free to prove, even with the keys of each group chained.
    pub(super) fn check_provable(&self, keys: &Keys, groups: &[KeySet]) -> Result<(), String> {
        let order = self.in_turn(groups, &self.sorted);
        let advice = "order some of them, list them under in_turn, or set linear: true";
        // Each set is made once, by adding its keys in sorted order.
        let mut holdable = vec![KeySet::from(order.sorted[0])];
        let mut widest = KeySet::EMPTY;
        for &key in &order.sorted[1..] {
            for index in 0..holdable.len() {
                let held = holdable[index];
                if held.covers(order.before(key)) {
                    widest = std::cmp::max_by_key(widest, order.free(held), |free| free.len());
                    holdable.push(held.with(key));
                }
            }
            let (count, names) = (widest.len(), keys.describe(widest));
            if count > FREE_LIMIT {
                return Err(format!(
                    "at most {FREE_LIMIT} keys may be free at once, and {count} are ({names}): \
                     {advice}"
                ));
            }
            if holdable.len() > HOLDABLE_LIMIT {
                return Err(format!(
                    "a player may be able to hold at most {HOLDABLE_LIMIT} different sets of keys, \
                     and with {names} free at once there are more: {advice}"
                ));
            }
        }
        Ok(())
    }

    /// The keys that someone who holds `held` may fetch next.
    fn free(&self, held: KeySet) -> KeySet {
        let is_free = |&key: &KeyId| !held.contains(key) && held.covers(self.before(key));
        self.sorted.iter().copied().filter(is_free).collect()
    }
}
