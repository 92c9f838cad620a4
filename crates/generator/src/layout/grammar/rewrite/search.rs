//! Finds one random match of a rule's pattern, without listing them all.
//!
//! The pattern's first task is drawn evenly among those where it matches. Each further task is
//! looked for along an arc, an `Apart` or an `Adjoin` from one that is matched already.

use petgraph::Direction::{Incoming, Outgoing};

use super::growth::Growth;
use crate::dice::Dice;
use crate::layout::grammar::mission::{Mission, TaskId};
use crate::layout::grammar::rules::{Condition, Rule, Slot};

/// How many tasks and arcs the searches for one mission may look at: about half a second's worth.
const WORK_LIMIT: usize = 30_000_000;

#[derive(Default)]
pub(super) struct Search {
    /// Every task, in whatever order earlier draws have left them.
    deck: Vec<TaskId>,
    /// By task: the last [`Self::within`] that came to it.
    visits: Vec<usize>,
    visit: usize,
    work: usize,
}

impl Search {
    /// The tasks of one match, in the pattern's order. Choosing the rule took `effort`.
    pub(super) fn find(
        &mut self,
        rule: &Rule,
        growth: &Growth,
        effort: usize,
        dice: &mut Dice,
    ) -> Result<Option<Vec<TaskId>>, String> {
        let count = growth.mission.task_count();
        self.deck.extend((self.deck.len()..count).map(TaskId::new));
        self.visits.resize(count, 0);
        self.work += effort + rule.replacement.ties.len();
        let mut matched = Vec::with_capacity(rule.pattern.len());
        for drawn in 0..count {
            self.deck.swap(drawn, drawn + dice.below(count - drawn));
            if self.extend(rule, growth, &mut matched, self.deck[drawn], dice) {
                return Ok(Some(matched));
            }
            if self.work > WORK_LIMIT {
                return Err(format!(
                    "rule \"{}\" never ends, or takes too long to match: tie each task of a \
                     pattern to an earlier one, by an arc, Apart or Adjoin",
                    rule.name
                ));
            }
        }
        Ok(None)
    }

    /// Completes a match in which `task` comes next, or leaves `matched` as it was.
    fn extend(
        &mut self,
        rule: &Rule,
        growth: &Growth,
        matched: &mut Vec<TaskId>,
        task: TaskId,
        dice: &mut Dice,
    ) -> bool {
        self.work += 1;
        if matched.contains(&task) || self.work > WORK_LIMIT {
            return false;
        }
        matched.push(task);
        let is_match = self.fits(rule, growth, matched)
            && rule.pattern.get(matched.len()).is_none_or(|slot| {
                let mut candidates = self.candidates(slot, growth, matched);
                self.work += candidates.len();
                dice.shuffle(&mut candidates);
                candidates.into_iter().any(|next| self.extend(rule, growth, matched, next, dice))
            });
        if !is_match {
            matched.pop();
        }
        is_match
    }

    /// Whether the task that was matched last is all that the rule asks of it.
    fn fits(&mut self, rule: &Rule, growth: &Growth, matched: &[TaskId]) -> bool {
        let (mission, last) = (&growth.mission, matched.len() - 1);
        let (slot, task, made) = (&rule.pattern[last], matched[last], &rule.replacement);
        let is_last = |pair: Option<(usize, usize)>| pair.is_some_and(|(first, _)| first == last);
        if slot.symbol.is_some_and(|symbol| symbol != mission[task].symbol) {
            return false;
        }
        let is_fit =
            slot.ties.iter().all(|&(from, to, tie)| {
                self.work += mission.tied(matched[from], Outgoing).count();
                mission.has(matched[from], matched[to], tie)
            }) && slot.conditions.iter().all(|condition| self.holds(condition, growth, matched))
                && (!is_last(made.share) || mission[task].keys.len() > 1);
        is_fit && (!is_last(made.lock) || self.can_lock(growth, task))
    }

    fn can_lock(&mut self, growth: &Growth, first: TaskId) -> bool {
        let beyond = growth.mission.beyond(first);
        self.work += 8 * beyond.len();
        growth.can_lock(&beyond)
    }

    /// The tasks that might fill the next slot.
    fn candidates(&mut self, slot: &Slot, growth: &Growth, matched: &[TaskId]) -> Vec<TaskId> {
        let (mission, next) = (&growth.mission, matched.len());
        if let Some(&(from, to, _)) = slot.ties.first() {
            let (known, way) = if to == next { (from, Outgoing) } else { (to, Incoming) };
            return mission.tied(matched[known], way).map(|(task, _)| task).collect();
        }
        for condition in &slot.conditions {
            match *condition {
                Condition::Adjoin(a, b) if a != b => {
                    return growth.adjoining[matched[a.min(b)].index()].clone();
                }
                Condition::Apart(a, b, least, most) if a != b => {
                    return self.within(mission, matched[a.min(b)], least.get(), most.get());
                }
                _ => {}
            }
        }
        mission.tasks().collect()
    }

    fn holds(&mut self, condition: &Condition, growth: &Growth, matched: &[TaskId]) -> bool {
        let mission = &growth.mission;
        self.work += 1;
        match *condition {
            Condition::Not(ref inner) => !self.holds(inner, growth, matched),
            Condition::Is(a, symbol) => mission[matched[a]].symbol == symbol,
            Condition::DoorsBelow(a, count) => {
                is_below(mission.neighbours(matched[a]), count.get())
            }
            Condition::EntrancesBelow(a, count) => {
                is_below(mission.doors(matched[a], Incoming), count.get())
            }
            Condition::ExitsBelow(a, count) => {
                is_below(mission.doors(matched[a], Outgoing), count.get())
            }
            Condition::Apart(a, b, least, most) => {
                self.within(mission, matched[a], least.get(), most.get()).contains(&matched[b])
            }
            Condition::Adjoin(a, b) => growth.adjoining[matched[a].index()].contains(&matched[b]),
            Condition::Lockable(a) => growth.locks_left() == 0 || self.can_lock(growth, matched[a]),
            Condition::SameZone(a, b) => mission[matched[a]].zone == mission[matched[b]].zone,
            Condition::NoLater(a, b) => {
                mission.zone(matched[a]).can_lead_to(mission.zone(matched[b]))
            }
            Condition::Opens(a, b) => {
                mission[matched[a]].keys.meets(mission.zone(matched[b]).opens_with)
            }
            Condition::Cramped(a) => growth.is_cramped(matched[a]),
            Condition::LockFollowsKey => growth.lock_follows_key(),
        }
    }

    /// The tasks whose shortest way from `task` passes `least` to `most` doors. The search is our
    /// own because it stops at that depth, and the order of what it finds decides the mission.
    fn within(&mut self, mission: &Mission, task: TaskId, least: i32, most: i32) -> Vec<TaskId> {
        self.visit += 1;
        self.visits[task.index()] = self.visit;
        let (mut found, mut ring, mut too_near) = (vec![task], 0..1, 0);
        for steps in 1..=most {
            if steps == least {
                too_near = found.len();
            }
            for index in ring.clone() {
                for next in mission.neighbours(found[index]) {
                    self.work += 1;
                    if std::mem::replace(&mut self.visits[next.index()], self.visit) != self.visit {
                        found.push(next);
                    }
                }
            }
            ring = ring.end..found.len();
        }
        found.drain(..too_near);
        found
    }
}

fn is_below(mut doors: impl Iterator<Item = TaskId>, count: i32) -> bool {
    doors.nth(count as usize - 1).is_none()
}
