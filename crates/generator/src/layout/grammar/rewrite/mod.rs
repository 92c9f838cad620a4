//! Rewrites the mission graph: follows a recipe from the start graph to a finished mission.

mod growing_mission;
mod matcher;

use super::mission::{Mission, TaskId};
use super::rules::{RecipeStep, Rule, Rulebook, Until};
use crate::GenerateError;
use crate::dice::Dice;
use crate::observer::Observer;
use crate::progression::Progression;
use growing_mission::GrowingMission;
use matcher::PatternMatcher;

/// A rule counts as endless once the mission has this many tasks more than twice its rooms.
const EXTRA_TASK_LIMIT: usize = 1000;
/// It also does once there have been this many rewrites for each task that the mission may have.
const REWRITES_PER_TASK: usize = 8;
/// A rule that finds no match is put off by one rewrite for this many tasks in the mission.
const TASKS_PER_DELAY: usize = 8;

/// Makes a mission for a key order, with `rooms` rooms and at most `loops` loops.
pub(super) struct Rewriter<'a> {
    book: &'a Rulebook,
    growing: GrowingMission<'a>,
    matcher: PatternMatcher,
    rooms: usize,
    loops: usize,
    has_one_ways: bool,
    observer: Observer<'a>,
    rewrites: usize,
}

/// A rule that the present step may apply.
struct CandidateRule<'a> {
    rule: &'a Rule,
    /// Until this many rewrites are done, other rules are tried first. A search that fails reads the
    /// whole graph, so repeating it at every rewrite would take quadratic time.
    delayed_until: usize,
}

impl<'a> Rewriter<'a> {
    pub(super) fn new(
        book: &'a Rulebook,
        progression: &'a Progression,
        rooms: usize,
        loops: usize,
        has_one_ways: bool,
        observer: Observer<'a>,
    ) -> Result<Self, GenerateError> {
        let growing = GrowingMission::new(book, progression, rooms)?;
        observer.tell(|| ("The start graph", growing.as_change()));
        let matcher = PatternMatcher::default();
        Ok(Self { book, growing, matcher, rooms, loops, has_one_ways, observer, rewrites: 0 })
    }

    /// Follows the steps that come before the rooms are laid.
    pub(super) fn grow(&mut self, dice: &mut Dice) -> Result<&mut Mission<'a>, GenerateError> {
        self.follow_all(false, dice)
    }

    /// Follows the other steps. `adjoining` lists, by task, those whose rooms touch its own.
    pub(super) fn grow_in_space(
        &mut self,
        adjoining: Vec<Vec<TaskId>>,
        dice: &mut Dice,
    ) -> Result<&mut Mission<'a>, GenerateError> {
        self.growing.adjoining = adjoining;
        self.follow_all(true, dice)
    }

    fn follow_all(
        &mut self,
        in_space: bool,
        dice: &mut Dice,
    ) -> Result<&mut Mission<'a>, GenerateError> {
        let refuse = |reason| GenerateError::impossible("layout.rules", reason);
        for step in self.book.recipe.iter().filter(|step| step.in_space == in_space) {
            let in_step = |reason| refuse(format!("step \"{}\": {reason}", step.name));
            self.follow(step, dice).map_err(in_step)?;
        }
        if let Some(unmet) = self.unmet(Until::Locked).or_else(|| self.unmet(Until::Terminal)) {
            return Err(refuse(format!("the recipe ends, but {unmet}")));
        }
        if !self.has_one_ways {
            self.growing.mission.open_one_ways();
        }
        Ok(&mut self.growing.mission)
    }

    fn follow(&mut self, step: &RecipeStep, dice: &mut Dice) -> Result<(), String> {
        let mut candidates: Vec<_> = (self.book.rules.iter())
            .filter(|rule| rule.weight > 0 && rule.steps.contains(&step.name))
            .map(|rule| CandidateRule { rule, delayed_until: 0 })
            .collect();
        let first = self.rewrites;
        while !self.has_reached(step.until, self.rewrites - first) {
            let Some((rule, found)) = self.choose(step, &mut candidates, dice)? else {
                let stuck = |unmet| Err(format!("no rule applies, but {unmet}"));
                return self.unmet(step.until).map_or(Ok(()), stuck);
            };
            self.growing.apply(rule, found);
            self.observer.tell(|| (format!("Rule \"{}\"", rule.name), self.growing.as_change()));
            self.rewrites += 1;
            let (tasks, limit) =
                (self.growing.mission.task_count(), 2 * self.rooms + EXTRA_TASK_LIMIT);
            if tasks > limit || self.rewrites > REWRITES_PER_TASK * limit {
                return Err(format!(
                    "rule \"{}\" never ends: it still applies after {} rewrites, with {tasks} tasks",
                    rule.name, self.rewrites
                ));
            }
        }
        Ok(())
    }

    fn has_reached(&self, until: Until, rewrites: usize) -> bool {
        match until {
            Until::Locked => self.growing.locks_left() == 0,
            Until::Rooms(share) => self.growing.rooms_taken() >= share.of_rounded_up(self.rooms),
            Until::Loops(share) => {
                self.growing.mission.loop_count() >= share.of_rounded_up(self.loops)
            }
            Until::Times(times) => rewrites >= times.get() as usize,
            Until::Terminal => self.growing.non_terminals == 0,
            Until::Exhausted => false,
        }
    }

    /// What is missing, if this is an end that must be reached and has not been.
    fn unmet(&self, until: Until) -> Option<String> {
        let (mission, alphabet) = (&self.growing.mission, &self.book.alphabet);
        match until {
            Until::Locked => self.growing.next_zone().map(|zone| {
                format!(
                    "nothing is locked with {}",
                    mission.progression.keys.describe(zone.opens_with)
                )
            }),
            Until::Terminal => (mission.tasks().map(|task| mission[task].symbol))
                .find(|&symbol| !alphabet.is_terminal(symbol))
                .map(|symbol| format!("the non-terminal \"{}\" is left", alphabet.name(symbol))),
            _ => None,
        }
    }

    /// The next rule to apply, and the tasks that it matches.
    ///
    /// Rules that fit in the rooms and loops that are left come first. Others are a last resort,
    /// for steps that do not count rooms or loops themselves.
    fn choose(
        &mut self,
        step: &RecipeStep,
        candidates: &mut [CandidateRule<'a>],
        dice: &mut Dice,
    ) -> Result<Option<(&'a Rule, Vec<TaskId>)>, String> {
        let may_overrun = !matches!(step.until, Until::Rooms(_) | Until::Loops(_));
        // The index of each rule that is yet to be tried, with its rank. The lowest ranks go first.
        let mut waiting = Vec::with_capacity(candidates.len());
        for (index, candidate) in candidates.iter().enumerate() {
            let (overrun, is_delayed) =
                (self.overrun(candidate.rule), candidate.delayed_until > self.rewrites);
            if may_overrun || overrun == 0 {
                waiting.push((index, (overrun, is_delayed)));
            }
        }
        while let Some(best_rank) = waiting.iter().map(|&(_, rank)| rank).min() {
            let best = waiting.iter().filter(|&&(_, rank)| rank == best_rank);
            let best: Vec<usize> = best.map(|&(index, _)| index).collect();
            let drawn = if step.in_turn {
                best.first()
            } else {
                dice.weighted(&best, |&index| candidates[index].rule.weight)
            };
            let Some(&index) = drawn else { break };
            let rule = candidates[index].rule;
            if let Some(found) = self.matcher.find(rule, &self.growing, waiting.len(), dice)? {
                if step.in_turn {
                    candidates.rotate_left(index + 1);
                }
                return Ok(Some((rule, found)));
            }
            candidates[index].delayed_until =
                self.rewrites + self.growing.mission.task_count() / TASKS_PER_DELAY;
            waiting.retain(|&(other, _)| other != index);
        }
        Ok(None)
    }

    /// By how many rooms and loops a rule would exceed what is left of them.
    fn overrun(&self, rule: &Rule) -> usize {
        let new_rooms = rule.replacement.new_tasks.len() - rule.replacement.new_keys();
        let rooms_left = self.rooms.saturating_sub(self.growing.rooms_taken());
        let loops_left = self.loops.saturating_sub(self.growing.mission.loop_count());
        new_rooms.saturating_sub(rooms_left) + rule.new_loops().saturating_sub(loops_left)
    }
}
