//! The states of tasks as a mission is played, before it has any space.

use petgraph::Direction::{Incoming, Outgoing};

use super::{Mission, Symbol, TaskId, Tie};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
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
    fn states(&self, is_completed: &[bool]) -> Vec<State> {
        let decided = |task: TaskId| {
            if is_completed[task.index()] {
                return Some(State::Completed);
            }
            let mut state = (self[task].symbol == Symbol::ENTRY).then_some(State::Available);
            for (source, tie) in self.tied(task, Incoming) {
                match (tie, is_completed[source.index()]) {
                    (Tie::Inhibit, true) | (Tie::Strong, false) => return Some(State::Unavailable),
                    (Tie::Strong, true) => state = Some(State::Available),
                    _ => {}
                }
            }
            state
        };
        let mut states: Vec<_> = self.tasks().map(decided).collect();
        let is_open = |state| matches!(state, Some(State::Available | State::Completed));
        let mut open: Vec<_> = self.tasks().filter(|task| is_open(states[task.index()])).collect();
        while let Some(task) = open.pop() {
            for next in self.doors(task, Outgoing) {
                if states[next.index()].is_none() {
                    states[next.index()] = Some(State::Available);
                    open.push(next);
                }
            }
        }
        states.into_iter().map(|state| state.unwrap_or(State::Unavailable)).collect()
    }

    /// For each task, its turn in a play that completes them all; or why there is no such play.
    pub(super) fn play(&self) -> Result<Vec<usize>, String> {
        let mut is_completed = vec![false; self.task_count()];
        let mut turns = vec![0; self.task_count()];
        let mut turn = 0;
        while turn < self.task_count() {
            let (states, first_turn) = (self.states(&is_completed), turn);
            for task in self.tasks().filter(|task| states[task.index()] == State::Available) {
                if self.would_spoil(task, &is_completed).is_none() {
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
    fn would_spoil(&self, task: TaskId, is_completed: &[bool]) -> Option<TaskId> {
        self.tied(task, Outgoing)
            .find(|&(other, tie)| tie == Tie::Inhibit && !is_completed[other.index()])
            .map(|(other, _)| other)
    }

    /// Follows what the tasks that are left wait for, to a circle or to a task with no way in.
    fn deadlock(&self, is_completed: &[bool]) -> String {
        let is_left = |task: &TaskId| !is_completed[task.index()];
        let awaited = |task| {
            let source = |wanted: fn(Tie) -> bool| {
                (self.tied(task, Incoming).filter(|&(_, tie)| wanted(tie)))
                    .map(|(source, _)| source)
                    .find(is_left)
            };
            (self.would_spoil(task, is_completed).map(|other| (other, "inhibits")))
                .or_else(|| source(|tie| tie == Tie::Strong).map(|other| (other, "requires")))
                .or_else(|| source(Tie::is_door).map(|other| (other, "lies beyond")))
        };
        let mut place = vec![None; self.task_count()];
        let mut chain = Vec::new();
        let mut task = self.tasks().find(is_left).unwrap_or(self.goal);
        let circle = loop {
            if let Some(first) = place[task.index()].replace(chain.len()) {
                break &chain[first..];
            }
            let Some((next, verb)) = awaited(task) else {
                return format!("nothing makes {} available", self.describe(task));
            };
            chain.push((task, verb, next));
            task = next;
        };
        let links: Vec<_> = (circle.iter().take(CIRCLE_SHOWN))
            .map(|&(task, verb, next)| {
                format!("{} {verb} {}", self.describe(task), self.describe(next))
            })
            .collect();
        let more = if circle.len() > CIRCLE_SHOWN { ", and so on" } else { "" };
        format!("each of these tasks must wait for the next: {}{more}", links.join(", "))
    }
}

/// The most arcs of a circle that a message lists.
const CIRCLE_SHOWN: usize = 8;

#[cfg(test)]
mod tests {
    use keyhollow_world::Seed;

    use super::State::{Available, Completed, Unavailable};
    use super::*;
    use crate::layout::grammar::mission::Task;
    use crate::progression::{Progression, ProgressionConfig};

    /// The states of five tasks, of which the first is the entry.
    fn states(ties: &[(usize, usize, Tie)], completed: &[usize]) -> Vec<State> {
        let progression = Progression::draw(&ProgressionConfig::default(), &Seed::from(0));
        let mut mission = Mission::new(&progression);
        for symbol in [Symbol::ENTRY, Symbol::HOARD, Symbol::HOARD, Symbol::HOARD, Symbol::GOAL] {
            mission.add(Task::new("task".into(), symbol, 0));
        }
        for &(from, to, tie) in ties {
            mission.tie(TaskId::new(from), TaskId::new(to), tie);
        }
        mission.states(&[0, 1, 2, 3, 4].map(|task| completed.contains(&task)))
    }

    #[test]
    fn one_weak_requirement_that_is_available_is_enough() {
        let ties = [(0, 1, Tie::Weak), (1, 2, Tie::OneWay), (3, 2, Tie::Weak), (3, 4, Tie::Weak)];
        assert_eq!(states(&ties, &[]), [Available, Available, Available, Unavailable, Unavailable]);
    }

    #[test]
    fn strong_requirements_must_all_be_completed_and_outrank_weak_ones() {
        let ties = [(0, 3, Tie::Weak), (1, 3, Tie::Strong), (2, 3, Tie::Strong)];
        assert_eq!(states(&ties, &[0, 1])[3], Unavailable);
        assert_eq!(states(&ties, &[1, 2])[3], Available);
    }

    #[test]
    fn an_inhibitor_outranks_all_but_completion() {
        let ties = [(0, 2, Tie::Strong), (1, 2, Tie::Inhibit), (2, 3, Tie::Weak)];
        assert_eq!(states(&ties, &[0])[2..4], [Available, Available]);
        assert_eq!(states(&ties, &[0, 1])[2..4], [Unavailable, Unavailable]);
        assert_eq!(states(&ties, &[0, 1, 2])[2..4], [Completed, Available]);
    }
}
