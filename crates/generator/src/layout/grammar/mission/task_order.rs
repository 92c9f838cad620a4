//! Turns strong requirements and inhibition into doors and locks, or says why that cannot be done.
//!
//! Both come down to an order. A strong requirement is done before the task that requires it, and
//! an inhibited task before its inhibitor, so that nothing is ever lost.

use keyhollow_world::KeyKind;
use petgraph::Direction::{Incoming, Outgoing};

use super::{ArcKind, Mission, TaskId};

/// The most strong requirements and inhibitions that rules may make. Each takes a bit of a `u128`.
const ORDER_LIMIT: usize = u128::BITS as usize;

/// Two tasks, of which one must be completed before the other's room is entered.
#[derive(Clone, Copy)]
pub(super) struct TaskOrder {
    before: TaskId,
    after: TaskId,
}

impl Mission<'_> {
    /// Changes doors and locks until walking through them keeps every requirement.
    pub(in crate::layout::grammar) fn enforce_orders(&mut self) -> Result<(), String> {
        self.check_keys()?;
        let mut orders = self.orders()?;
        self.require_keys();
        self.turns = self.play()?;
        orders.sort_by_key(|it| [it.after, it.before].map(|task| self.turns[task.index()]));

        // An earlier task with keys can lock the later one. Any other must be the only way to it.
        let (by_lock, by_way): (Vec<_>, Vec<_>) =
            orders.into_iter().partition(|order| !self[order.before].keys.is_empty());
        for TaskOrder { before, after } in by_lock {
            let missing = self[before].keys - self.held(after);
            self[after].waits_for |= missing;
        }
        self.forced = by_way;
        self.repair_orders()
    }

    /// Moves the doors that break an order, and checks that every room can be entered and left.
    pub(in crate::layout::grammar) fn repair_orders(&mut self) -> Result<(), String> {
        if let Some(next) = self.doors(self.goal, Outgoing).next() {
            return Err(self.leads_past_goal(next));
        }
        self.force()?;
        self.check_walks()
    }

    /// Whether a door that is added later, such as a shortcut, might break an order.
    pub(in crate::layout::grammar) fn forbids_shortcuts(&self) -> bool {
        !self.forced.is_empty()
    }

    /// By task: a bit for each forced order whose first task must be passed to get there. A door
    /// between two tasks with the same bits breaks no order.
    pub(in crate::layout::grammar) fn order_masks(&self) -> Vec<u128> {
        let mut order_masks = vec![0; self.task_count()];
        for (bit, order) in self.forced.iter().enumerate() {
            for (mask, is_early) in order_masks.iter_mut().zip(self.reached(&[order.before])) {
                *mask |= u128::from(!is_early) << bit;
            }
        }
        order_masks
    }

    fn leads_past_goal(&self, next: TaskId) -> String {
        format!("the goal ends the game, yet an arc leads on to {}", self.describe(next))
    }

    /// Checks that each key lies in its own zone, and that no room has two guardians.
    fn check_keys(&self) -> Result<(), String> {
        let guardians = self.progression.keys.of_kind(KeyKind::Guardian);
        for task in self.tasks() {
            let fault = if !self.zone(task).keys_inside.covers(self[task].keys) {
                "lies outside the part of the world that the key order gives its keys"
            } else if (self[task].keys & guardians).len() > 1 {
                "holds several guardians, so a rule must Share them"
            } else {
                continue;
            };
            return Err(format!("{} {fault}", self.describe(task)));
        }
        Ok(())
    }

    /// The orders that the rules asked for.
    fn orders(&self) -> Result<Vec<TaskOrder>, String> {
        let mut orders = Vec::new();
        for (from, to, kind) in self.arcs() {
            let name = |task| self.describe(task);
            if from == self.goal {
                return Err(self.leads_past_goal(to));
            }
            let (before, after) = match kind {
                ArcKind::Strong => (from, to),
                ArcKind::Inhibit => (to, from),
                ArcKind::Weak | ArcKind::OneWay => continue,
            };
            if self[after].symbol == super::TaskSymbol::ENTRY {
                return Err(format!("{} would have to come before an entry", name(before)));
            }
            if before == self.goal {
                return Err(format!("{} would have to come after the goal", name(after)));
            }
            orders.push(TaskOrder { before, after });
        }
        if orders.len() > ORDER_LIMIT {
            let count = orders.len();
            return Err(format!(
                "it has {count} Strong and Inhibit arcs, of at most {ORDER_LIMIT}"
            ));
        }
        Ok(orders)
    }

    /// Writes the locks into the graph, as strong requirements from the tasks with their keys.
    fn require_keys(&mut self) {
        let holders: Vec<_> = self.tasks().filter(|&task| !self[task].keys.is_empty()).collect();
        let locks: Vec<_> = self
            .all_doors()
            .map(|(from, to, _)| (to, self.lock(from, to)))
            .filter(|(_, lock)| !lock.is_empty())
            .collect();
        for (task, lock) in locks {
            for &holder in &holders {
                if self[holder].keys.meets(lock) {
                    self.add_arc(holder, task, ArcKind::Strong);
                }
            }
        }
    }

    /// A task with no key can lock nothing, so it is made the only way to what comes after it.
    fn force(&mut self) -> Result<(), String> {
        for order in self.forced.clone() {
            if self.is_broken(order) {
                self.lead_through(order.before, &[order.after]);
            }
        }
        // Two tasks cannot each be the only way in, unless one lies beyond the other. So if
        // orders clash, all the ordered tasks are put in a row.
        if self.broken().is_some() {
            let mut row: Vec<_> = self.forced.iter().flat_map(|it| [it.before, it.after]).collect();
            row.retain(|&task| task != self.entry);
            row.sort_by_key(|&task| (task == self.goal, self.turns[task.index()]));
            row.dedup();
            for next in 1..row.len() {
                self.lead_through(row[next - 1], &row[next..]);
            }
        }
        self.broken().map_or(Ok(()), |TaskOrder { before, after }| {
            let (before, after) = (self.describe(before), self.describe(after));
            Err(format!("{before} cannot be made the only way to {after}"))
        })
    }

    fn broken(&self) -> Option<TaskOrder> {
        self.forced.iter().copied().find(|&order| self.is_broken(order))
    }

    fn is_broken(&self, order: TaskOrder) -> bool {
        self.reached(&[order.before])[order.after.index()]
    }

    /// Makes `before` the only way to the `later` tasks. Each door that reached one of them without
    /// it now leads to `before`, and a new door leads from there to the first of them.
    fn lead_through(&mut self, before: TaskId, later: &[TaskId]) {
        let is_early = self.reached(&[&[before], later].concat());
        for &after in later {
            let forward = self.arcs_at(after, Incoming).filter(|(_, kind)| kind.is_door());
            let backward = self.arcs_at(after, Outgoing).filter(|&(_, kind)| kind == ArcKind::Weak);
            let mut ways_in: Vec<_> = forward.chain(backward).collect();
            ways_in.retain(|&(other, _)| is_early[other.index()] && other != self.goal);
            for (other, kind) in ways_in {
                self.remove_arc(other, after, kind);
                self.remove_arc(after, other, kind);
                self.add_arc(other, before, kind);
            }
        }
        self.remove_arc(later[0], before, ArcKind::OneWay);
        self.add_arc(before, later[0], ArcKind::Weak);
    }

    /// Checks that every task can be reached, and that no one-way door traps the player.
    fn check_walks(&self) -> Result<(), String> {
        let is_reached = self.reached(&[]);
        let is_cut_off = |task: &TaskId| !is_reached[task.index()];
        // A key that is out of reach is the cause of all that lies behind its lock.
        let cause = self
            .tasks()
            .filter(is_cut_off)
            .min_by_key(|&task| (self.held(task).len(), self[task].keys.is_empty()));
        if let Some(task) = cause {
            let task = self.describe(task);
            return Err(format!("every way to {task} needs a key that cannot be had before it"));
        }
        let is_trap =
            |&(from, to, kind): &_| kind == ArcKind::OneWay && !self.can_walk_back(from, to);
        self.arcs().find(is_trap).map_or(Ok(()), |(from, to, _)| {
            let (from, to) = (self.describe(from), self.describe(to));
            Err(format!("the one-way door from {from} to {to} never leads round again"))
        })
    }
}
