//! Dormans's mission graph: tasks, and how each makes others available.
//!
//! Every task lies in a zone of the key order. A door's lock is never stored: it follows from the
//! zones at its ends, so no rule can make a way round a lock.

mod reachability;
mod states;
mod task_order;

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use keyhollow_world::KeySet;
use petgraph::Direction::{self, Incoming, Outgoing};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;

use crate::progression::{Progression, Zone};
use task_order::TaskOrder;

pub(super) type TaskId = NodeIndex;

/// A terminal or non-terminal, by its place in a rulebook's alphabet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TaskSymbol(pub usize);

impl TaskSymbol {
    /// The terminals that every alphabet begins with.
    pub(super) const BUILT_IN: [&str; 5] = ["entry", "goal", "key", "hoard", "room"];
    pub(super) const ENTRY: Self = Self(0);
    pub(super) const GOAL: Self = Self(1);
    pub(super) const KEY: Self = Self(2);
    pub(super) const HOARD: Self = Self(3);
}

/// Something that the player does: take the keys of a room, or, if it has none, enter it.
#[derive(Clone, Debug)]
pub(super) struct Task {
    /// What the rule that made it called it.
    pub name: Arc<str>,
    pub symbol: TaskSymbol,
    /// Its place in [`Progression::zones`].
    pub zone: usize,
    pub keys: KeySet,
    /// Keys that its doors need in addition to those of its zone.
    waits_for: KeySet,
}

impl Task {
    pub(super) fn new(name: Arc<str>, symbol: TaskSymbol, zone: usize) -> Self {
        Self { name, symbol, zone, keys: KeySet::EMPTY, waits_for: KeySet::EMPTY }
    }
}

/// What an arc of the mission graph means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ArcKind {
    /// The second task is available once the first is: a door.
    Weak,
    /// A weak requirement whose door cannot be passed backward.
    OneWay,
    /// The second task is available only once the first is completed.
    Strong,
    /// Completing the first task makes the second unavailable.
    Inhibit,
}

impl ArcKind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Weak => "weak",
            Self::OneWay => "one-way",
            Self::Strong => "strong",
            Self::Inhibit => "inhibit",
        }
    }

    pub(super) fn is_door(self) -> bool {
        matches!(self, Self::Weak | Self::OneWay)
    }
}

/// A mission over the keys of one progression.
pub(super) struct Mission<'a> {
    pub progression: &'a Progression,
    /// The entry that the player begins at.
    pub entry: TaskId,
    pub goal: TaskId,
    graph: DiGraph<Task, ArcKind>,
    /// How many of the arcs are doors.
    door_count: usize,
    /// The orders whose first task holds no key, and so must be the only way to the second.
    forced: Vec<TaskOrder>,
    /// By task, once the orders are enforced: when it is done, in a play that completes them all.
    turns: Vec<usize>,
}

impl<'a> Mission<'a> {
    /// A mission with no tasks yet.
    pub(super) fn new(progression: &'a Progression) -> Self {
        let first = TaskId::new(0);
        Self {
            progression,
            entry: first,
            goal: first,
            graph: DiGraph::new(),
            door_count: 0,
            forced: Vec::new(),
            turns: Vec::new(),
        }
    }

    pub(super) fn add(&mut self, task: Task) -> TaskId {
        self.graph.add_node(task)
    }

    /// Adds an arc, unless it is there already. Two tasks share at most one door.
    pub(super) fn add_arc(&mut self, from: TaskId, to: TaskId, kind: ArcKind) {
        let is_known = if kind.is_door() {
            self.neighbours(to).any(|other| other == from)
        } else {
            self.has(from, to, kind)
        };
        if !is_known {
            self.door_count += usize::from(kind.is_door());
            self.graph.add_edge(from, to, kind);
        }
    }

    pub(super) fn remove_arc(&mut self, from: TaskId, to: TaskId, kind: ArcKind) {
        let found = self.graph.edges_connecting(from, to).find(|edge| *edge.weight() == kind);
        if let Some(edge) = found.map(|edge| edge.id()) {
            self.door_count -= usize::from(kind.is_door());
            self.graph.remove_edge(edge);
        }
    }

    /// Makes every one-way door an ordinary one.
    pub(super) fn open_one_ways(&mut self) {
        for kind in self.graph.edge_weights_mut().filter(|kind| **kind == ArcKind::OneWay) {
            *kind = ArcKind::Weak;
        }
    }

    pub(super) fn task_count(&self) -> usize {
        self.graph.node_count()
    }

    /// How many doors could go without cutting a task off.
    pub(super) fn loop_count(&self) -> usize {
        (self.door_count + 1).saturating_sub(self.task_count())
    }

    pub(super) fn tasks(&self) -> impl Iterator<Item = TaskId> + use<> {
        self.graph.node_indices()
    }

    pub(super) fn arcs(&self) -> impl Iterator<Item = (TaskId, TaskId, ArcKind)> {
        self.graph.edge_references().map(|edge| (edge.source(), edge.target(), *edge.weight()))
    }

    pub(super) fn all_doors(&self) -> impl Iterator<Item = (TaskId, TaskId, ArcKind)> {
        self.arcs().filter(|(_, _, kind)| kind.is_door())
    }

    pub(super) fn has(&self, from: TaskId, to: TaskId, kind: ArcKind) -> bool {
        self.arcs_at(from, Outgoing).any(|found| found == (to, kind))
    }

    /// The arcs that leave or enter a task, each with the task at its other end.
    pub(super) fn arcs_at(
        &self,
        task: TaskId,
        way: Direction,
    ) -> impl Iterator<Item = (TaskId, ArcKind)> {
        self.graph.edges_directed(task, way).map(move |edge| {
            (if way == Outgoing { edge.target() } else { edge.source() }, *edge.weight())
        })
    }

    /// The tasks at the other ends of the doors that leave or enter a task.
    pub(super) fn doors(&self, task: TaskId, way: Direction) -> impl Iterator<Item = TaskId> {
        self.arcs_at(task, way).filter(|(_, kind)| kind.is_door()).map(|(other, _)| other)
    }

    /// The tasks that share a door with a task.
    pub(super) fn neighbours(&self, task: TaskId) -> impl Iterator<Item = TaskId> {
        self.doors(task, Outgoing).chain(self.doors(task, Incoming))
    }

    pub(super) fn zone(&self, task: TaskId) -> &Zone {
        &self.progression.zones[self[task].zone]
    }

    /// The keys that everyone in a task's room holds.
    pub(super) fn held(&self, task: TaskId) -> KeySet {
        self.zone(task).held | self[task].waits_for
    }

    /// The keys that it takes to step from one task's room into another's.
    pub(super) fn lock(&self, from: TaskId, to: TaskId) -> KeySet {
        let is_open = self.zone(to).can_lead_to(self.zone(from));
        self[to].waits_for | if is_open { KeySet::EMPTY } else { self.zone(to).opens_with }
    }

    /// A task as a message names it.
    fn describe(&self, task: TaskId) -> String {
        let Task { name, keys, .. } = &self[task];
        if keys.is_empty() {
            format!("\"{name}\"")
        } else {
            format!("\"{name}\" (with {})", self.progression.keys.describe(*keys))
        }
    }
}

impl Index<TaskId> for Mission<'_> {
    type Output = Task;

    fn index(&self, task: TaskId) -> &Task {
        &self.graph[task]
    }
}

impl IndexMut<TaskId> for Mission<'_> {
    fn index_mut(&mut self, task: TaskId) -> &mut Task {
        &mut self.graph[task]
    }
}
