//! Turns strong requirements and inhibition into doors and locks, or says why that cannot be done.
//!
//! Both come down to an order. A strong requirement is done before the task that requires it, and
//! an inhibited task before its inhibitor, so that nothing is ever lost.

use keyhollow_world::KeyKind;
use petgraph::Direction::{Incoming, Outgoing};

use super::{Mission, TaskId, Tie};

/// The most strong requirements and inhibitions that rules may make.
const ORDER_LIMIT: usize = u128::BITS as usize;
/// How often doors are moved for every requirement, since moving some can undo others.
const ROUNDS: usize = 6;

/// Two tasks, of which one must be completed before the other's room is entered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Order {
    before: TaskId,
    after: TaskId,
}

impl Mission<'_> {
    /// Changes doors and locks until walking through them keeps every requirement.
    pub(in crate::layout::grammar) fn honour(&mut self) -> Result<(), String> {
        self.check_keys()?;
        let mut orders = self.orders()?;
        self.require_keys();
        let turns = self.play()?;
        orders.sort_by_key(|order| (turns[order.after.index()], turns[order.before.index()]));

        let (by_lock, by_way): (Vec<_>, Vec<_>) =
            orders.into_iter().partition(|order| !self[order.before].keys.is_empty());
        for Order { before, after } in by_lock {
            let missing = self[before].keys - self.held(after);
            self[after].waits_for |= missing;
        }
        self.forced = by_way;
        self.keep_orders()
    }

    /// Moves the doors that break an order, and checks that every room can be entered and left.
    pub(in crate::layout::grammar) fn keep_orders(&mut self) -> Result<(), String> {
        if let Some(next) = self.doors(self.goal, Outgoing).next() {
            return Err(self.leads_past_goal(next));
        }
        self.force(self.forced.clone())?;
        self.check_walks()
    }

    /// Whether a further door might break an order.
    pub(in crate::layout::grammar) fn is_sealed(&self) -> bool {
        !self.forced.is_empty()
    }

    /// By task: a bit for each forced order whose first task must be passed to get there. A door
    /// between tasks with the same bits breaks none.
    pub(in crate::layout::grammar) fn chapters(&self) -> Vec<u128> {
        let mut chapters = vec![0; self.task_count()];
        for (bit, order) in self.forced.iter().enumerate() {
            for (chapter, is_early) in chapters.iter_mut().zip(self.reached(&[order.before])) {
                *chapter |= u128::from(!is_early) << bit;
            }
        }
        chapters
    }

    fn leads_past_goal(&self, next: TaskId) -> String {
        format!("the goal ends the game, yet an arc leads on to {}", self.describe(next))
    }

    fn check_keys(&self) -> Result<(), String> {
        let guardians = self.progression.keys.of_kind(KeyKind::Guardian);
        for task in self.tasks() {
            let fault = if !self.zone(task).holds.covers(self[task].keys) {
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
    fn orders(&self) -> Result<Vec<Order>, String> {
        let mut orders = Vec::new();
        for (from, to, tie) in self.ties() {
            let name = |task| self.describe(task);
            if from == self.goal {
                return Err(self.leads_past_goal(to));
            }
            let (before, after) = match tie {
                Tie::Strong => (from, to),
                Tie::Inhibit => (to, from),
                Tie::Weak | Tie::OneWay => continue,
            };
            if self[after].symbol == super::Symbol::ENTRY {
                return Err(format!("{} would have to come before an entry", name(before)));
            }
            if before == self.goal {
                return Err(format!("{} would have to come after the goal", name(after)));
            }
            orders.push(Order { before, after });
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
                    self.tie(holder, task, Tie::Strong);
                }
            }
        }
    }

    /// A task with no key can lock nothing, so it is made the only way to what comes after it.
    fn force(&mut self, mut orders: Vec<Order>) -> Result<(), String> {
        let is_broken =
            |mission: &Self, order: Order| mission.reached(&[order.before])[order.after.index()];
        for _ in 0..ROUNDS {
            let (mut next, mut has_moved) = (0, false);
            while let Some(&order) = orders.get(next).filter(|_| next < 2 * ORDER_LIMIT) {
                next += 1;
                if !is_broken(self, order) {
                    continue;
                }
                has_moved = true;
                // Two tasks cannot each be the only way in, unless one lies beyond the other.
                for other in self.lead_through(order) {
                    let in_a_row = Order { before: other, after: order.before };
                    if orders.contains(&Order { before: other, ..order })
                        && !orders.contains(&in_a_row)
                    {
                        orders.push(in_a_row);
                    }
                }
            }
            if !has_moved {
                break;
            }
        }
        match orders.into_iter().find(|&order| is_broken(self, order)) {
            None => Ok(()),
            Some(Order { before, after }) => Err(format!(
                "{} cannot be made the only way to {}",
                self.describe(before),
                self.describe(after)
            )),
        }
    }

    /// Moves the doors that lead to `after` too early onto `before`, and joins the two. Returns the
    /// tasks at those doors' other ends.
    fn lead_through(&mut self, Order { before, after }: Order) -> Vec<TaskId> {
        let is_early = self.reached(&[before, after]);
        let ways_in: Vec<_> = (self.tied(after, Incoming).filter(|(_, tie)| tie.is_door()))
            .chain(self.tied(after, Outgoing).filter(|&(_, tie)| tie == Tie::Weak))
            .filter(|&(other, _)| is_early[other.index()] && other != self.goal)
            .collect();
        for &(other, tie) in &ways_in {
            self.untie(other, after, tie);
            self.untie(after, other, tie);
            self.tie(other, before, tie);
        }
        self.untie(after, before, Tie::OneWay);
        self.tie(before, after, Tie::Weak);
        ways_in.into_iter().map(|(other, _)| other).collect()
    }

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
        let is_trap = |&(from, to, tie): &_| tie == Tie::OneWay && !self.leads_round(from, to);
        self.ties().find(is_trap).map_or(Ok(()), |(from, to, _)| {
            let (from, to) = (self.describe(from), self.describe(to));
            Err(format!("the one-way door from {from} to {to} never leads round again"))
        })
    }
}
