//! Where a player can walk, once a mission's tasks are rooms.

use std::collections::{BTreeSet, VecDeque};

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::graph::EdgeReference;
use petgraph::visit::{Dfs, EdgeFiltered, Walker};

use super::{ArcKind, Mission, TaskId};

impl Mission<'_> {
    /// By task: whether a player who takes every key found, and keeps out of `avoided`, gets there.
    pub(super) fn reached(&self, avoided: &[TaskId]) -> Vec<bool> {
        let mut is_reached = vec![false; self.task_count()];
        let mut held = self.progression.start_keys;
        let (mut open, mut locked) = (vec![self.entry], Vec::new());
        while let Some(task) = open.pop() {
            if is_reached[task.index()] || avoided.contains(&task) {
                continue;
            }
            if !held.covers(self.held(task)) {
                locked.push(task);
                continue;
            }
            is_reached[task.index()] = true;
            if !self[task].keys.is_empty() {
                held |= self[task].keys;
                open.append(&mut locked);
            }
            open.extend(self.exits(task));
        }
        is_reached
    }

    /// A task and all that its two-way doors lead on to.
    pub(in crate::layout::grammar) fn beyond(&self, first: TaskId) -> Vec<TaskId> {
        let is_two_way = |arc: EdgeReference<'_, ArcKind>| *arc.weight() == ArcKind::Weak;
        let doors = EdgeFiltered::from_fn(&self.graph, is_two_way);
        Dfs::new(&doors, first).iter(&doors).collect()
    }

    /// Whether a player who has gone through a one-way door can get back with the keys in hand. It
    /// runs for every such door, so it keeps a small set of its own where petgraph would clear one
    /// for the whole graph.
    pub(super) fn can_walk_back(&self, from: TaskId, to: TaskId) -> bool {
        let held = self.held(from) | self.held(to);
        let (mut seen, mut open) = (BTreeSet::from([to]), VecDeque::from([to]));
        while let Some(task) = open.pop_front() {
            if task == from {
                return true;
            }
            let is_new = |&next: &TaskId| held.covers(self.held(next)) && seen.insert(next);
            open.extend(self.exits(task).filter(is_new));
        }
        to == self.goal
    }

    /// The rooms that can be walked into from a room. The goal ends the game, so it has none.
    fn exits(&self, task: TaskId) -> impl Iterator<Item = TaskId> {
        let back = self.arcs_at(task, Incoming).filter(|&(_, kind)| kind == ArcKind::Weak);
        let exits = self.doors(task, Outgoing).chain(back.map(|(other, _)| other));
        exits.filter(move |_| task != self.goal)
    }
}
