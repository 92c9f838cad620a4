//! The states of tasks as a mission is played, before it has any space.

use petgraph::Direction::{Incoming, Outgoing};

use super::{ArcKind, Mission, TaskId, TaskSymbol};

/// The most arcs of a cycle that a message lists.
const ARCS_SHOWN: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum TaskState {
    Unavailable,
    Available,
    Completed,
}

impl Mission<'_> {
    /// The state of every task, given which are completed.
    ///
    /// The first of these that applies decides: a completed task stays so; a completed inhibitor
    /// makes it unavailable; an entry is available; strong requirements must all be completed;
    /// one weak requirement must be available or completed.
    fn states(&self, is_completed: &[bool]) -> Vec<TaskState> {
        let decided = |task: TaskId| {
            if is_completed[task.index()] {
                return Some(TaskState::Completed);
            }
            let mut state =
                (self[task].symbol == TaskSymbol::ENTRY).then_some(TaskState::Available);
            for (source, kind) in self.arcs_at(task, Incoming) {
                match (kind, is_completed[source.index()]) {
                    (ArcKind::Inhibit, true) | (ArcKind::Strong, false) => {
                        return Some(TaskState::Unavailable);
                    }
                    (ArcKind::Strong, true) => state = Some(TaskState::Available),
                    _ => {}
                }
            }
            state
        };
        let mut states: Vec<_> = self.tasks().map(decided).collect();
        let is_open = |state| matches!(state, Some(TaskState::Available | TaskState::Completed));
        let mut open: Vec<_> = self.tasks().filter(|task| is_open(states[task.index()])).collect();
        while let Some(task) = open.pop() {
            for next in self.doors(task, Outgoing) {
                if states[next.index()].is_none() {
                    states[next.index()] = Some(TaskState::Available);
                    open.push(next);
                }
            }
        }
        states.into_iter().map(|state| state.unwrap_or(TaskState::Unavailable)).collect()
    }

    /// For each task, its turn in a play that completes them all; or why there is no such play.
    pub(super) fn play(&self) -> Result<Vec<usize>, String> {
        let mut is_completed = vec![false; self.task_count()];
        let mut turns = vec![0; self.task_count()];
        let mut turn = 0;
        while turn < self.task_count() {
            let (states, first_turn) = (self.states(&is_completed), turn);
            for task in self.tasks().filter(|task| states[task.index()] == TaskState::Available) {
                if self.would_inhibit(task, &is_completed).is_none() {
                    (is_completed[task.index()], turns[task.index()]) = (true, turn);
                    turn += 1;
                }
            }
            if turn == first_turn {
                return Err(self.deadlock(&is_completed));
            }
        }
        Ok(turns)
    }

    /// A task that is still to do, and that completing this one would put out of reach.
    fn would_inhibit(&self, task: TaskId, is_completed: &[bool]) -> Option<TaskId> {
        self.arcs_at(task, Outgoing)
            .find(|&(other, kind)| kind == ArcKind::Inhibit && !is_completed[other.index()])
            .map(|(other, _)| other)
    }

    /// The message for a play that is stuck. It follows what each unfinished task waits for, until
    /// that leads round in a cycle or to a task with no way in.
    fn deadlock(&self, is_completed: &[bool]) -> String {
        let is_left = |task: &TaskId| !is_completed[task.index()];
        let awaited = |task| {
            let source = |wanted: fn(ArcKind) -> bool| {
                (self.arcs_at(task, Incoming).filter(|&(_, kind)| wanted(kind)))
                    .map(|(source, _)| source)
                    .find(is_left)
            };
            (self.would_inhibit(task, is_completed).map(|other| (other, "inhibits")))
                .or_else(|| source(|kind| kind == ArcKind::Strong).map(|other| (other, "requires")))
                .or_else(|| source(ArcKind::is_door).map(|other| (other, "lies beyond")))
        };
        let mut place = vec![None; self.task_count()];
        let mut chain = Vec::new();
        let mut task = self.tasks().find(is_left).unwrap_or(self.goal);
        let cycle = loop {
            if let Some(first) = place[task.index()].replace(chain.len()) {
                break &chain[first..];
            }
            let Some((next, verb)) = awaited(task) else {
                return format!("nothing makes {} available", self.describe(task));
            };
            chain.push((task, verb, next));
            task = next;
        };
        let links: Vec<_> = (cycle.iter().take(ARCS_SHOWN))
            .map(|&(task, verb, next)| {
                format!("{} {verb} {}", self.describe(task), self.describe(next))
            })
            .collect();
        let more = if cycle.len() > ARCS_SHOWN { ", and so on" } else { "" };
        format!("each of these tasks must wait for the next: {}{more}", links.join(", "))
    }
}

#[cfg(test)]
mod tests {
    use keyhollow_world::Seed;

    use super::TaskState::{Available, Completed, Unavailable};
    use super::*;
    use crate::layout::grammar::mission::Task;
    use crate::progression::{Progression, ProgressionConfig};

    /// The states of five tasks, of which the first is the entry.
    fn states(arcs: &[(usize, usize, ArcKind)], completed: &[usize]) -> Vec<TaskState> {
        let progression = Progression::draw(&ProgressionConfig::default(), &Seed::from(0));
        let mut mission = Mission::new(&progression);
        for symbol in [
            TaskSymbol::ENTRY,
            TaskSymbol::HOARD,
            TaskSymbol::HOARD,
            TaskSymbol::HOARD,
            TaskSymbol::GOAL,
        ] {
            mission.add(Task::new("task".into(), symbol, 0));
        }
        for &(from, to, kind) in arcs {
            mission.add_arc(TaskId::new(from), TaskId::new(to), kind);
        }
        mission.states(&[0, 1, 2, 3, 4].map(|task| completed.contains(&task)))
    }

    #[test]
    fn one_weak_requirement_that_is_available_is_enough() {
        let arcs = [
            (0, 1, ArcKind::Weak),
            (1, 2, ArcKind::OneWay),
            (3, 2, ArcKind::Weak),
            (3, 4, ArcKind::Weak),
        ];
        assert_eq!(states(&arcs, &[]), [Available, Available, Available, Unavailable, Unavailable]);
    }

    #[test]
    fn strong_requirements_must_all_be_completed_and_outrank_weak_ones() {
        let arcs = [(0, 3, ArcKind::Weak), (1, 3, ArcKind::Strong), (2, 3, ArcKind::Strong)];
        assert_eq!(states(&arcs, &[0, 1])[3], Unavailable);
        assert_eq!(states(&arcs, &[1, 2])[3], Available);
    }

    #[test]
    fn an_inhibitor_outranks_all_but_completion() {
        let arcs = [(0, 2, ArcKind::Strong), (1, 2, ArcKind::Inhibit), (2, 3, ArcKind::Weak)];
        assert_eq!(states(&arcs, &[0])[2..4], [Available, Available]);
        assert_eq!(states(&arcs, &[0, 1])[2..4], [Unavailable, Unavailable]);
        assert_eq!(states(&arcs, &[0, 1, 2])[2..4], [Completed, Available]);
    }
}
