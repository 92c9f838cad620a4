//! A mission while it grows, and what applying one rule does to it.
//!
//! Locks are made from the last zone to the first. The first lock that is made must shut in the goal,
//! and each one after it the key task of the lock before. So every key is needed, wherever a rule
//! puts the lock.

use keyhollow_world::KeySet;

use crate::GenerateError;
use crate::layout::grammar::mission::{ArcKind, Mission, Task, TaskId, TaskSymbol};
use crate::layout::grammar::rules::{Alphabet, Replacement, Rule, Rulebook, SharedKeys};
use crate::observer::Change;
use crate::progression::{Progression, Zone, ZoneSize};

pub(super) struct GrowingMission<'a> {
    pub mission: Mission<'a>,
    /// How many tasks have a symbol that a rule must still replace.
    pub non_terminals: usize,
    /// By task, once the rooms are laid: those whose rooms touch its own where a door could stand.
    pub adjoining: Vec<Vec<TaskId>>,
    alphabet: &'a Alphabet,
    /// The first zone, then those that are still to be locked. The last is locked next.
    unlocked: Vec<usize>,
    /// The task that the next lock must shut in.
    lock_target: TaskId,
    /// How many key tasks the rules have yet to make.
    keys_to_make: usize,
    /// By zone: how many tasks it has.
    zone_sizes: Vec<usize>,
    /// How many tasks a full zone should have.
    full_zone_size: usize,
}

impl<'a> GrowingMission<'a> {
    /// The start graph, or the reason why so few rooms will not do.
    pub(super) fn new(
        book: &'a Rulebook,
        progression: &'a Progression,
        rooms: usize,
    ) -> Result<Self, GenerateError> {
        let zones = &progression.zones;
        let can_share_keys = book.rules.iter().any(|rule| rule.replacement.share.is_some());
        let key_tasks = |kept: &[usize]| -> usize {
            let tasks =
                |zone: &Zone| if can_share_keys { zone.keys_inside.len().max(1) } else { 1 };
            kept.iter().map(|&zone| &zones[zone]).filter(|zone| !zone.goal).map(tasks).sum()
        };
        let start_tasks = book.start.new_tasks.len();
        let mut unlocked: Vec<_> = (0..zones.len()).collect();
        let rooms_are_short = 2 * rooms < 3 * (start_tasks + key_tasks(&unlocked));
        if rooms_are_short {
            // With under one and a half rooms for each task that must exist, the zones that hold no
            // key are left out. The way to the goal does not need them.
            unlocked.retain(|&zone| zones[zone].goal || !zones[zone].keys_inside.is_empty());
        }
        let keys_to_make = key_tasks(&unlocked);
        if rooms < start_tasks + keys_to_make {
            let reason = format!(
                "{rooms} rooms are too few: the start graph takes {start_tasks} and the keys \
                 take {keys_to_make}, so give at least {} or use fewer keys",
                start_tasks + keys_to_make
            );
            return Err(GenerateError::impossible("layout.rooms", reason));
        }
        let full = unlocked.iter().filter(|&&zone| zones[zone].size == ZoneSize::Full).count();
        // A minimal zone takes one room, and the full zones share the rest.
        let rooms_of_full_zones = (rooms + full).saturating_sub(unlocked.len());
        let mut growing = Self {
            mission: Mission::new(progression),
            non_terminals: 0,
            adjoining: Vec::new(),
            alphabet: &book.alphabet,
            full_zone_size: rooms_of_full_zones.div_ceil(full.max(1)),
            unlocked,
            lock_target: TaskId::new(0),
            keys_to_make,
            zone_sizes: vec![0; zones.len()],
        };
        growing.begin(&book.start);
        Ok(growing)
    }

    /// Adds the start graph.
    fn begin(&mut self, start: &Replacement) {
        let mut entries = Vec::new();
        for task in self.add(start, Vec::new()) {
            match self.mission[task].symbol {
                TaskSymbol::ENTRY => entries.push(task),
                TaskSymbol::GOAL => (self.mission.goal, self.lock_target) = (task, task),
                _ => {}
            }
        }
        // Every entry is available from the outset, and the player can begin in only one.
        self.mission.entry = entries[0];
        for &entry in &entries[1..] {
            self.mission.add_arc(entries[0], entry, ArcKind::Weak);
        }
    }

    /// The mission for an observer. A task is named by its keys, or else by its symbol.
    pub(super) fn as_change(&self) -> Change {
        let mission = &self.mission;
        let name = |task| match &mission[task] {
            Task { keys: KeySet::EMPTY, symbol, .. } => self.alphabet.name(*symbol).to_owned(),
            Task { keys, .. } => mission.progression.keys.describe(*keys),
        };
        let arc = |(from, to, kind): (TaskId, TaskId, ArcKind)| {
            let is_locked = kind.is_door() && !mission.lock(from, to).is_empty();
            (from.index(), to.index(), if is_locked { "lock" } else { kind.name() }.to_owned())
        };
        let (nodes, edges) = (mission.tasks().map(name), mission.arcs().map(arc));
        Change::Mission { nodes: nodes.collect(), edges: edges.collect() }
    }

    /// The rooms that there are, and those that the keys will yet take.
    pub(super) fn rooms_taken(&self) -> usize {
        self.mission.task_count() + self.keys_to_make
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

    /// Whether a task's zone has less than its share of the rooms.
    pub(super) fn is_cramped(&self, task: TaskId) -> bool {
        self.mission.zone(task).size == ZoneSize::Full
            && self.zone_sizes[self.mission[task].zone] < self.full_zone_size
    }

    /// Whether the next lock can shut these tasks in. They must include its target, and nothing
    /// that the player needs before it.
    pub(super) fn can_lock(&self, beyond: &[TaskId]) -> bool {
        let Some(zone) = self.next_zone() else { return false };
        let may_wait = |&task: &TaskId| match &self.mission[task] {
            Task { zone: 0, symbol, .. } => *symbol != TaskSymbol::ENTRY,
            _ => zone.can_lead_to(self.mission.zone(task)),
        };
        beyond.contains(&self.lock_target) && beyond.iter().all(may_wait)
    }

    /// Rewrites the tasks that a rule's pattern has matched.
    pub(super) fn apply(&mut self, rule: &Rule, matched: Vec<TaskId>) {
        let made = &rule.replacement;
        if let Some(lock) = made.lock {
            self.lock(matched[lock.first_behind]);
        }
        for &(from, to, kind) in rule.pattern.iter().flat_map(|task| &task.arcs) {
            self.mission.remove_arc(matched[from], matched[to], kind);
        }
        for &(task, symbol) in &made.renamed {
            let old = std::mem::replace(&mut self.mission[matched[task]].symbol, symbol);
            self.non_terminals += usize::from(!self.alphabet.is_terminal(symbol));
            self.non_terminals -= usize::from(!self.alphabet.is_terminal(old));
        }
        let tasks = self.add(made, matched);
        self.keys_to_make = self.keys_to_make.saturating_sub(made.new_keys());
        if let Some(lock) = made.lock {
            let zone = self.unlocked[self.locks_left()];
            self.lock_target = tasks[lock.key_task];
            self.mission[self.lock_target].keys = self.mission.progression.zones[zone].keys_inside;
        }
        if let Some(SharedKeys { giver, taker }) = made.share {
            let keys = self.mission[tasks[giver]].keys;
            let kept: KeySet = keys.iter().take(1).collect();
            self.mission[tasks[giver]].keys = kept;
            self.mission[tasks[taker]].keys = keys - kept;
        }
    }

    /// Moves a task and all beyond it into the next zone, except those that are behind a lock already.
    fn lock(&mut self, first: TaskId) {
        let zone = self.unlocked.remove(self.locks_left());
        for task in self.mission.beyond(first) {
            if self.mission[task].zone == 0 {
                self.mission[task].zone = zone;
                self.zone_sizes[0] -= 1;
                self.zone_sizes[zone] += 1;
            }
        }
    }

    /// Adds a replacement's tasks and arcs. Returns the matched tasks followed by the new ones.
    fn add(&mut self, made: &Replacement, mut tasks: Vec<TaskId>) -> Vec<TaskId> {
        for new in &made.new_tasks {
            let zone = new.beside.map_or(0, |other| self.mission[tasks[other]].zone);
            self.zone_sizes[zone] += 1;
            self.non_terminals += usize::from(!self.alphabet.is_terminal(new.symbol));
            tasks.push(self.mission.add(Task::new(new.name.clone(), new.symbol, zone)));
        }
        for &(from, to, kind) in &made.arcs {
            self.mission.add_arc(tasks[from], tasks[to], kind);
        }
        tasks
    }
}
