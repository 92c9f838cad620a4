//! A mission while it grows, and what applying one rule does to it.
//!
//! Locks are made from the last zone to the first. Each puts the *prize* behind it: at first the
//! goal, and from then on the key task that the lock before it made. So every key is needed,
//! wherever a rule puts the lock.

use keyhollow_world::KeySet;

use crate::GenerateError;
use crate::layout::grammar::mission::{Mission, Symbol, Task, TaskId, Tie};
use crate::layout::grammar::rules::{Alphabet, Replacement, Rule, Rulebook};
use crate::progression::{Progression, Zone, ZoneSize};
use crate::watch::Change;

pub(super) struct Growth<'a> {
    pub mission: Mission<'a>,
    pub non_terminals: usize,
    /// By task, once the rooms are laid: those that a flat door could lead to.
    pub adjoining: Vec<Vec<TaskId>>,
    alphabet: &'a Alphabet,
    /// The first zone, then those that are still to be locked. The last is the prize's.
    unlocked: Vec<usize>,
    prize: TaskId,
    /// How many key tasks the rules have yet to make.
    keys_owed: usize,
    /// By zone: how many tasks it has.
    sizes: Vec<usize>,
    /// How many tasks a full zone should have.
    fair_size: usize,
}

impl<'a> Growth<'a> {
    /// The start graph, or the reason why so few rooms will not do.
    pub(super) fn new(
        book: &'a Rulebook,
        progression: &'a Progression,
        rooms: usize,
    ) -> Result<Self, GenerateError> {
        let zones = &progression.zones;
        let shares = book.rules.iter().any(|rule| rule.replacement.share.is_some());
        let key_tasks = |kept: &[usize]| -> usize {
            let tasks = |zone: &Zone| if shares { zone.holds.len().max(1) } else { 1 };
            kept.iter().map(|&zone| &zones[zone]).filter(|zone| !zone.goal).map(tasks).sum()
        };
        let start_tasks = book.start.new_tasks.len();
        let mut unlocked: Vec<_> = (0..zones.len()).collect();
        if 2 * rooms < 3 * (start_tasks + key_tasks(&unlocked)) {
            // The way to the goal needs no zone without a key, and rooms are short.
            unlocked.retain(|&zone| zones[zone].goal || !zones[zone].holds.is_empty());
        }
        let keys_owed = key_tasks(&unlocked);
        if rooms < start_tasks + keys_owed {
            let reason = format!(
                "{rooms} rooms are too few: the start graph takes {start_tasks} and the keys \
                 take {keys_owed}, so give at least {} or use fewer keys",
                start_tasks + keys_owed
            );
            return Err(GenerateError::impossible("layout.rooms", reason));
        }
        let full = unlocked.iter().filter(|&&zone| zones[zone].size == ZoneSize::Full).count();
        let mut growth = Self {
            mission: Mission::new(progression),
            non_terminals: 0,
            adjoining: Vec::new(),
            alphabet: &book.alphabet,
            fair_size: (rooms + full).saturating_sub(unlocked.len()).div_ceil(full.max(1)),
            unlocked,
            prize: TaskId::new(0),
            keys_owed,
            sizes: vec![0; zones.len()],
        };
        growth.begin(&book.start);
        Ok(growth)
    }

    fn begin(&mut self, start: &Replacement) {
        let mut entries = Vec::new();
        for task in self.add(start, Vec::new()) {
            match self.mission[task].symbol {
                Symbol::ENTRY => entries.push(task),
                Symbol::GOAL => (self.mission.goal, self.prize) = (task, task),
                _ => {}
            }
        }
        // Every entry is available from the outset, and the player can begin in only one.
        self.mission.entry = entries[0];
        for &entry in &entries[1..] {
            self.mission.tie(entries[0], entry, Tie::Weak);
        }
    }

    /// The mission for an observer. A task is named by its keys, or else by its symbol.
    pub(super) fn picture(&self) -> Change {
        let mission = &self.mission;
        let name = |task| match &mission[task] {
            Task { keys: KeySet::EMPTY, symbol, .. } => self.alphabet.name(*symbol).to_owned(),
            Task { keys, .. } => mission.progression.keys.describe(*keys),
        };
        let arc = |(from, to, tie): (TaskId, TaskId, Tie)| {
            let is_locked = tie.is_door() && !mission.lock(from, to).is_empty();
            (from.index(), to.index(), if is_locked { "lock" } else { tie.name() }.to_owned())
        };
        let (nodes, edges) = (mission.tasks().map(name), mission.ties().map(arc));
        Change::Mission { nodes: nodes.collect(), edges: edges.collect() }
    }

    /// The rooms that there are, and those that the keys will yet take.
    pub(super) fn rooms_taken(&self) -> usize {
        self.mission.task_count() + self.keys_owed
    }

    pub(super) fn locks_left(&self) -> usize {
        self.unlocked.len() - 1
    }

    /// The zone that the next lock shuts.
    pub(super) fn next_zone(&self) -> Option<&Zone> {
        self.unlocked[1..].last().map(|&zone| &self.mission.progression.zones[zone])
    }

    /// Whether the zone of the next key task can lead to the zone of the next lock.
    pub(super) fn lock_follows_key(&self) -> bool {
        let zones = &self.mission.progression.zones;
        matches!(self.unlocked[..], [.., key, lock] if zones[key].can_lead_to(&zones[lock]))
    }

    pub(super) fn is_cramped(&self, task: TaskId) -> bool {
        self.mission.zone(task).size == ZoneSize::Full
            && self.sizes[self.mission[task].zone] < self.fair_size
    }

    /// Whether the next lock can shut these tasks in: the prize, and nothing that comes earlier.
    pub(super) fn can_lock(&self, beyond: &[TaskId]) -> bool {
        let Some(zone) = self.next_zone() else { return false };
        let may_wait = |&task: &TaskId| match &self.mission[task] {
            Task { zone: 0, symbol, .. } => *symbol != Symbol::ENTRY,
            _ => zone.can_lead_to(self.mission.zone(task)),
        };
        beyond.contains(&self.prize) && beyond.iter().all(may_wait)
    }

    /// Rewrites the tasks that a rule's pattern has matched.
    pub(super) fn apply(&mut self, rule: &Rule, matched: Vec<TaskId>) {
        let made = &rule.replacement;
        if let Some((first, _)) = made.lock {
            self.lock(matched[first]);
        }
        for &(from, to, tie) in rule.pattern.iter().flat_map(|slot| &slot.ties) {
            self.mission.untie(matched[from], matched[to], tie);
        }
        for &(task, symbol) in &made.renamed {
            let old = std::mem::replace(&mut self.mission[matched[task]].symbol, symbol);
            self.non_terminals += usize::from(!self.alphabet.is_terminal(symbol));
            self.non_terminals -= usize::from(!self.alphabet.is_terminal(old));
        }
        let tasks = self.add(made, matched);
        self.keys_owed = self.keys_owed.saturating_sub(made.new_keys());
        if let Some((_, key)) = made.lock {
            let zone = self.unlocked[self.locks_left()];
            self.prize = tasks[key];
            self.mission[self.prize].keys = self.mission.progression.zones[zone].holds;
        }
        if let Some((giver, taker)) = made.share {
            let keys = self.mission[tasks[giver]].keys;
            let kept: KeySet = keys.iter().take(1).collect();
            self.mission[tasks[giver]].keys = kept;
            self.mission[tasks[taker]].keys = keys - kept;
        }
    }

    /// Moves what is still open of a task and all beyond it into the next zone.
    fn lock(&mut self, first: TaskId) {
        let zone = self.unlocked.remove(self.locks_left());
        for task in self.mission.beyond(first) {
            if self.mission[task].zone == 0 {
                self.mission[task].zone = zone;
                self.sizes[0] -= 1;
                self.sizes[zone] += 1;
            }
        }
    }

    /// Adds a replacement's tasks and arcs. Returns the matched tasks followed by the new ones.
    fn add(&mut self, made: &Replacement, mut tasks: Vec<TaskId>) -> Vec<TaskId> {
        for new in &made.new_tasks {
            let zone = new.beside.map_or(0, |other| self.mission[tasks[other]].zone);
            self.sizes[zone] += 1;
            self.non_terminals += usize::from(!self.alphabet.is_terminal(new.symbol));
            tasks.push(self.mission.add(Task::new(new.name.clone(), new.symbol, zone)));
        }
        for &(from, to, tie) in &made.ties {
            self.mission.tie(tasks[from], tasks[to], tie);
        }
        tasks
    }
}
