//! Finds one random match of a rule's pattern, without listing them all.
//!
//! The pattern's first task is drawn evenly among those where it matches. Each further task is
//! looked for along an arc, an `Apart` or an `Adjoin` from one that is matched already.

use petgraph::Direction::{Incoming, Outgoing};

use super::growing_mission::GrowingMission;
use crate::dice::Dice;
use crate::layout::grammar::mission::{Mission, TaskId};
use crate::layout::grammar::rules::{Condition, PatternTask, Rule};

/// How many tasks and arcs the searches for one mission may look at: about half a second's worth.
const WORK_LIMIT: usize = 30_000_000;

/// The work that is counted for each task that a lock would shut in.
const LOCK_WORK: usize = 8;

#[derive(Default)]
pub(super) struct PatternMatcher {
    /// Every task. Each search shuffles it only as far as it reads.
    shuffled: Vec<TaskId>,
    /// By task: the number of the last call of [`Self::within`] that reached it.
    visits: Vec<usize>,
    visit: usize,
    /// Counts towards [`WORK_LIMIT`].
    work: usize,
}

impl PatternMatcher {
    /// The tasks of one match, in the pattern's order. `effort` is the work of choosing the rule.
    pub(super) fn find(
        &mut self,
        rule: &Rule,
        growing: &GrowingMission,
        effort: usize,
        dice: &mut Dice,
    ) -> Result<Option<Vec<TaskId>>, String> {
        let count = growing.mission.task_count();
        self.shuffled.extend((self.shuffled.len()..count).map(TaskId::new));
        self.visits.resize(count, 0);
        self.work += effort + rule.replacement.arcs.len();
        let mut matched = Vec::with_capacity(rule.pattern.len());
        for drawn in 0..count {
            self.shuffled.swap(drawn, drawn + dice.below(count - drawn));
            if self.extend(rule, growing, &mut matched, self.shuffled[drawn], dice) {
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
        growing: &GrowingMission,
        matched: &mut Vec<TaskId>,
        task: TaskId,
        dice: &mut Dice,
    ) -> bool {
        self.work += 1;
        if matched.contains(&task) || self.work > WORK_LIMIT {
            return false;
        }
        matched.push(task);
        let is_match = self.fits(rule, growing, matched)
            && rule.pattern.get(matched.len()).is_none_or(|wanted| {
                let mut candidates = self.candidates(wanted, growing, matched);
                self.work += candidates.len();
                dice.shuffle(&mut candidates);
                candidates.into_iter().any(|next| self.extend(rule, growing, matched, next, dice))
            });
        if !is_match {
            matched.pop();
        }
        is_match
    }

    /// Whether the task that was matched last is all that the rule asks of it.
    fn fits(&mut self, rule: &Rule, growing: &GrowingMission, matched: &[TaskId]) -> bool {
        let (mission, last) = (&growing.mission, matched.len() - 1);
        let (wanted, task, made) = (&rule.pattern[last], matched[last], &rule.replacement);
        if wanted.symbol.is_some_and(|symbol| symbol != mission[task].symbol) {
            return false;
        }
        for &(from, to, kind) in &wanted.arcs {
            self.work += mission.arcs_at(matched[from], Outgoing).count();
            if !mission.has(matched[from], matched[to], kind) {
                return false;
            }
        }
        let gives_keys = made.share.is_some_and(|share| share.giver == last);
        let gets_locked = made.lock.is_some_and(|lock| lock.first_behind == last);
        wanted.conditions.iter().all(|condition| self.holds(condition, growing, matched))
            && (!gives_keys || mission[task].keys.len() > 1)
            && (!gets_locked || self.can_lock(growing, task))
    }

    fn can_lock(&mut self, growing: &GrowingMission, first: TaskId) -> bool {
        let beyond = growing.mission.beyond(first);
        self.work += LOCK_WORK * beyond.len();
        growing.can_lock(&beyond)
    }

    /// The tasks that might match the next task of the pattern.
    fn candidates(
        &mut self,
        wanted: &PatternTask,
        growing: &GrowingMission,
        matched: &[TaskId],
    ) -> Vec<TaskId> {
        let (mission, next) = (&growing.mission, matched.len());
        if let Some(&(from, to, _)) = wanted.arcs.first() {
            let (known, way) = if to == next { (from, Outgoing) } else { (to, Incoming) };
            return mission.arcs_at(matched[known], way).map(|(task, _)| task).collect();
        }
        for condition in &wanted.conditions {
            match *condition {
                Condition::Adjoin(a, b) if a != b => {
                    return growing.adjoining[matched[a.min(b)].index()].clone();
                }
                Condition::Apart(a, b, least, most) if a != b => {
                    return self.within(mission, matched[a.min(b)], least.get(), most.get());
                }
                _ => {}
            }
        }
        mission.tasks().collect()
    }

    fn holds(
        &mut self,
        condition: &Condition,
        growing: &GrowingMission,
        matched: &[TaskId],
    ) -> bool {
        let mission = &growing.mission;
        self.work += 1;
        match *condition {
            Condition::Not(ref inner) => !self.holds(inner, growing, matched),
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
            Condition::Adjoin(a, b) => growing.adjoining[matched[a].index()].contains(&matched[b]),
            Condition::Lockable(a) => {
                growing.locks_left() == 0 || self.can_lock(growing, matched[a])
            }
            Condition::SameZone(a, b) => mission[matched[a]].zone == mission[matched[b]].zone,
            Condition::NoLater(a, b) => {
                mission.zone(matched[a]).can_lead_to(mission.zone(matched[b]))
            }
            Condition::Opens(a, b) => {
                mission[matched[a]].keys.meets(mission.zone(matched[b]).opens_with)
            }
            Condition::Cramped(a) => growing.is_cramped(matched[a]),
            Condition::LockFollowsKey => growing.lock_follows_key(),
        }
    }

    /// The tasks whose shortest way from `task` passes `least` to `most` doors. The search is our
    /// own because it stops at that depth, and the order of what it finds decides the mission.
    fn within(&mut self, mission: &Mission, task: TaskId, least: i32, most: i32) -> Vec<TaskId> {
        self.visit += 1;
        self.visits[task.index()] = self.visit;
        // `frontier` is the part of `found` that lies farthest out.
        let (mut found, mut frontier, mut too_near) = (vec![task], 0..1, 0);
        for steps in 1..=most {
            if steps == least {
                too_near = found.len();
            }
            for index in frontier.clone() {
                for next in mission.neighbours(found[index]) {
                    self.work += 1;
                    if std::mem::replace(&mut self.visits[next.index()], self.visit) != self.visit {
                        found.push(next);
                    }
                }
            }
            frontier = frontier.end..found.len();
        }
        found.drain(..too_near);
        found
    }
}

/// Whether there are fewer than `count` doors.
fn is_below(mut doors: impl Iterator<Item = TaskId>, count: i32) -> bool {
    doors.nth(count as usize - 1).is_none()
}
