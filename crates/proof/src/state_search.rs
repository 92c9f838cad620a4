//! The search over states: a place, and the keys held there.
//!
//! Keys are never lost, so the states fall into stages, one for each set of keys, and each stage
//! is one flood from the places where its last key was taken.

use std::collections::BTreeMap;

use keyhollow_world::{KeyId, KeySet, Layout};

use crate::error::{FREE_KEY_LIMIT, KEY_SET_LIMIT, ProofError, STATE_LIMIT};
use crate::network::Network;

/// The places, the links between them, and where the keys lie.
pub(crate) struct SearchProblem {
    pub network: Network,
    pub start: usize,
    pub start_keys: KeySet,
    /// Where each key can be taken.
    pub key_places: Vec<(usize, KeyId)>,
    /// Whether the player can go back to every visited place at will.
    pub returning: bool,
}

/// A place where a stage begins, and the stage that came before.
#[derive(Clone, Copy)]
pub(crate) struct StageEntry {
    pub place: usize,
    pub before: usize,
}

/// All the states with one set of keys.
pub(crate) struct KeyStage {
    pub keys: KeySet,
    pub entries: Vec<StageEntry>,
}

/// Every state that a player can be in. Stages with fewer keys come first.
pub(crate) struct StateSearch {
    pub problem: SearchProblem,
    pub stages: Vec<KeyStage>,
    numbers: BTreeMap<KeySet, usize>,
    reached: Vec<bool>,
}

impl StateSearch {
    /// Searches a problem whose keys are those of `layout`.
    pub(crate) fn new(problem: SearchProblem, layout: &Layout) -> Result<Self, ProofError> {
        let places = problem.network.places();
        let first = StageEntry { place: problem.start, before: 0 };
        let mut stages = vec![KeyStage { keys: problem.start_keys, entries: vec![first] }];
        let mut numbers = BTreeMap::from([(problem.start_keys, 0)]);
        let mut reached = Vec::new();
        let mut number = 0;
        while let Some(&KeyStage { keys, ref entries }) = stages.get(number) {
            reached.resize((number + 1) * places, false);
            let marks = &mut reached[number * places..];
            let seeds = entries.iter().map(|entry| entry.place);
            problem.network.flood(
                seeds.chain(problem.returning.then_some(problem.start)),
                keys,
                marks,
            );

            let free =
                problem.key_places.iter().filter(|&&(at, key)| marks[at] && !keys.contains(key));
            let free_keys: KeySet = free.clone().map(|&(_, key)| key).collect();
            if free_keys.len() > FREE_KEY_LIMIT {
                return Err(ProofError::TooManyFreeKeys(layout.keys.describe(free_keys)));
            }
            for &(place, key) in free {
                let next = *numbers.entry(keys.with(key)).or_insert_with(|| {
                    stages.push(KeyStage { keys: keys.with(key), entries: Vec::new() });
                    stages.len() - 1
                });
                stages[next].entries.push(StageEntry { place, before: number });
            }
            let limit = KEY_SET_LIMIT.min(STATE_LIMIT / places).max(1);
            if stages.len() > limit {
                return Err(ProofError::TooManyKeySets(limit));
            }
            number += 1;
        }
        Ok(Self { problem, stages, numbers, reached })
    }

    /// For each place, whether it is reached in a stage.
    pub(crate) fn reached(&self, stage: usize) -> &[bool] {
        let places = self.problem.network.places();
        &self.reached[stage * places..][..places]
    }

    /// The keys that everyone in a place holds; none if nobody gets there.
    pub(crate) fn always_held(&self, place: usize) -> KeySet {
        let there = self.stages.iter().enumerate().filter(|&(stage, _)| self.reached(stage)[place]);
        there.map(|(_, stage)| stage.keys).reduce(|a, b| a & b).unwrap_or_default()
    }

    /// The stage in which exactly these keys are held.
    pub(crate) fn stage_of(&self, keys: KeySet) -> Option<usize> {
        self.numbers.get(&keys).copied()
    }

    /// The places passed from the start to a state.
    ///
    /// For a player who can return at will, the way may leap back to the start.
    pub(crate) fn way(&self, mut stage: usize, mut place: usize) -> Vec<usize> {
        let mut pieces = Vec::new();
        loop {
            let KeyStage { keys, entries } = &self.stages[stage];
            let network = &self.problem.network;
            let mut piece = network.ways(entries.iter().map(|entry| entry.place), *keys).to(place);
            if piece.is_empty() {
                piece = network.ways([self.problem.start], *keys).to(place);
            }
            let entry = entries.iter().find(|entry| piece.first() == Some(&entry.place));
            let entry = entry.unwrap_or(&entries[0]);
            pieces.push(piece);
            if stage == 0 {
                break;
            }
            (stage, place) = (entry.before, entry.place);
        }
        let mut way: Vec<_> = pieces.into_iter().rev().flatten().collect();
        way.dedup();
        way
    }
}
