//! The generator's only source of chance.

use std::hash::Hasher;
use std::ops::RangeInclusive;

use fnv::FnvHasher;
use keyhollow_world::Seed;
use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use crate::reader::Share;

/// One stream of random numbers, the same on every platform.
///
/// Each stage and each room has a stream of its own, so a change to one moves nothing else.
pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    /// The stream of a stage.
    pub(crate) fn new(seed: &Seed, stage: &str) -> Self {
        Self::numbered(seed, stage, 0, 0)
    }

    /// The stream of one attempt at one part of a stage, such as a room.
    pub(crate) fn numbered(seed: &Seed, stage: &str, part: usize, attempt: usize) -> Self {
        let words = [digest(seed.as_str()), digest(stage), part as u64, attempt as u64];
        let mut key = [0; 32];
        for (bytes, word) in key.chunks_mut(8).zip(words) {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        Self(ChaCha8Rng::from_seed(key))
    }

    /// The generator itself, for other crates' algorithms.
    pub(crate) fn rng(&mut self) -> &mut ChaCha8Rng {
        &mut self.0
    }

    /// A number below `count`, or 0 if there is none.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        self.0.random_range(0..count.max(1) as u32) as usize
    }

    /// A number in a range, or its start if it is empty.
    pub(crate) fn within(&mut self, range: RangeInclusive<i32>) -> i32 {
        if range.is_empty() { *range.start() } else { self.0.random_range(range) }
    }

    /// True `percent` times in a hundred.
    pub(crate) fn percent(&mut self, percent: i32) -> bool {
        self.within(0..=99) < percent
    }

    /// True as often as a config's share says.
    pub(crate) fn chance(&mut self, share: Share) -> bool {
        self.within(0..=999) < share.thousandths()
    }

    /// One of the items, if there are any.
    pub(crate) fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len()))
    }

    /// One of the items, each as likely as its weight, if any weighs anything. `rand` has this too,
    /// but draws nothing when all weights are 0, which would give seeds other worlds.
    pub(crate) fn weighted<'a, T>(
        &mut self,
        items: &'a [T],
        weight: impl Fn(&T) -> u32,
    ) -> Option<&'a T> {
        let total: u64 = items.iter().map(|item| u64::from(weight(item))).sum();
        let mut rest = self.0.random_range(0..total.max(1));
        items.iter().find(|item| {
            let weight = u64::from(weight(item));
            let found = rest < weight;
            rest = rest.saturating_sub(weight);
            found
        })
    }

    /// Puts the items in a random order.
    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        items.shuffle(&mut self.0);
    }
}

/// FNV-1a. The standard library's hashers may change between versions of Rust.
fn digest(text: &str) -> u64 {
    let mut hasher = FnvHasher::default();
    hasher.write(text.as_bytes());
    hasher.finish()
}
