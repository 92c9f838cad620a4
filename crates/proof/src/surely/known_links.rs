//! What the edges found so far already join, so that no trial is spent on it again.

use keyhollow_world::KeySet;

use crate::network::KeyedLink;

/// Which runs of one batch lead to which, with some keys in hand.
///
/// A run's place in the batch is its slot.
#[derive(Clone)]
pub(super) struct KnownLinks<'a> {
    /// The batch's runs, in rising order.
    runs: &'a [usize],
    pub keys: KeySet,
    words_per_row: usize,
    /// For each slot, a row with a bit set for each slot that it leads to. It is kept transitively
    /// closed as links are added, since it is asked far more often than it changes.
    leads: Vec<u64>,
    /// Links that need other keys or that leave the batch, from a slot to a run.
    others: Vec<KeyedLink>,
}

impl<'a> KnownLinks<'a> {
    pub(super) fn new(runs: &'a [usize]) -> Self {
        let words_per_row = runs.len().div_ceil(64);
        let mut leads = vec![0; words_per_row * runs.len()];
        (0..runs.len()).for_each(|slot| leads[slot * words_per_row + slot / 64] = 1 << (slot % 64));
        Self { runs, keys: KeySet::EMPTY, words_per_row, leads, others: Vec::new() }
    }

    /// Takes more keys in hand.
    pub(super) fn holding(mut self, keys: KeySet) -> Self {
        self.keys |= keys;
        for link in std::mem::take(&mut self.others) {
            self.add(link.from, link.to, link.needs);
        }
        self
    }

    fn slot(&self, run: usize) -> Option<usize> {
        self.runs.binary_search(&run).ok()
    }

    fn has(&self, from: usize, to: usize) -> bool {
        self.leads[from * self.words_per_row + to / 64] >> (to % 64) & 1 == 1
    }

    /// Notes a way from a run of the batch to any run.
    pub(super) fn add_runs(&mut self, from: usize, to: usize, needs: KeySet) {
        if let Some(slot) = self.slot(from) {
            self.add(slot, to, needs);
        }
    }

    /// Whether a way is known from a run of the batch to any run, with `doors` in hand as well.
    pub(super) fn joins_runs(&self, from: usize, to: usize, doors: KeySet) -> bool {
        self.slot(from).is_some_and(|slot| self.joins(slot, to, doors))
    }

    /// Notes a way from the run in a slot of the batch to any run.
    pub(super) fn add(&mut self, from: usize, run: usize, needs: KeySet) {
        let Some(to) = self.slot(run).filter(|_| self.keys.covers(needs)) else {
            return self.others.push(KeyedLink { from, to: run, needs });
        };
        for source in 0..self.runs.len() {
            if self.has(source, from) && !self.has(source, to) {
                for word in 0..self.words_per_row {
                    self.leads[source * self.words_per_row + word] |=
                        self.leads[to * self.words_per_row + word];
                }
            }
        }
    }

    /// Whether a way is known from the run in a slot to any run, with `doors` in hand as well.
    pub(super) fn joins(&self, from: usize, run: usize, doors: KeySet) -> bool {
        let to = self.slot(run);
        let leads_on = |end| to.zip(self.slot(end)).is_some_and(|(to, end)| self.has(end, to));
        to.is_some_and(|to| self.has(from, to))
            || self.others.iter().any(|link| {
                (self.keys | doors).covers(link.needs)
                    && self.has(from, link.from)
                    && (link.to == run || leads_on(link.to))
            })
    }
}
