//! The graph-rewriting engine: follows a recipe from the start graph to a finished mission.

mod growth;
mod search;

use super::mission::{Mission, TaskId};
use super::rules::{Rule, Rulebook, Step, Until};
use crate::GenerateError;
use crate::dice::Dice;
use crate::progression::Progression;
use crate::reader::Share;
use crate::watch::Watch;
use growth::Growth;
use search::Search;

/// How many tasks a mission may have beyond twice its rooms, before a rule is held never to end.
const SPARE_TASKS: usize = 1000;
/// Likewise, how many rewrites it may take for each of those tasks.
const REWRITES_A_TASK: usize = 8;

/// Makes a mission of a key order, with so many rooms and at most so many loops.
pub(super) struct Engine<'a> {
    book: &'a Rulebook,
    growth: Growth<'a>,
    search: Search,
    rooms: usize,
    loops: usize,
    has_one_ways: bool,
    watch: Watch<'a>,
    rewrites: usize,
}

/// A rule's place in one step.
struct Entrant<'a> {
    rule: &'a Rule,
    /// A search that finds nothing has read the whole graph, so the rule then rests until so many
    /// rewrites are done. That keeps the time in step with the rooms.
    rests_until: usize,
}

impl<'a> Engine<'a> {
    pub(super) fn new(
        book: &'a Rulebook,
        progression: &'a Progression,
        rooms: usize,
        loops: usize,
        has_one_ways: bool,
        watch: Watch<'a>,
    ) -> Result<Self, GenerateError> {
        let growth = Growth::new(book, progression, rooms)?;
        watch.tell(|| ("The start graph", growth.picture()));
        let search = Search::default();
        Ok(Self { book, growth, search, rooms, loops, has_one_ways, watch, rewrites: 0 })
    }

    /// Follows the steps that come before the rooms are laid.
    pub(super) fn grow(&mut self, dice: &mut Dice) -> Result<&mut Mission<'a>, GenerateError> {
        self.follow_all(false, dice)
    }

    /// Follows the rest, given the tasks that each task's room adjoins.
    pub(super) fn grow_in_space(
        &mut self,
        adjoining: Vec<Vec<TaskId>>,
        dice: &mut Dice,
    ) -> Result<&mut Mission<'a>, GenerateError> {
        self.growth.adjoining = adjoining;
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
            self.growth.mission.open_one_ways();
        }
        Ok(&mut self.growth.mission)
    }

    fn follow(&mut self, step: &Step, dice: &mut Dice) -> Result<(), String> {
        let mut entrants: Vec<_> = (self.book.rules.iter())
            .filter(|rule| rule.weight > 0 && rule.steps.contains(&step.name))
            .map(|rule| Entrant { rule, rests_until: 0 })
            .collect();
        let first = self.rewrites;
        while !self.has_reached(step.until, self.rewrites - first) {
            let Some((rule, found)) = self.choose(step, &mut entrants, dice)? else {
                let stuck = |unmet| Err(format!("no rule applies, but {unmet}"));
                return self.unmet(step.until).map_or(Ok(()), stuck);
            };
            self.growth.apply(rule, found);
            self.watch.tell(|| (format!("Rule \"{}\"", rule.name), self.growth.picture()));
            self.rewrites += 1;
            let (tasks, limit) = (self.growth.mission.task_count(), 2 * self.rooms + SPARE_TASKS);
            if tasks > limit || self.rewrites > REWRITES_A_TASK * limit {
                return Err(format!(
                    "rule \"{}\" never ends: it still applies after {} rewrites, with {tasks} tasks",
                    rule.name, self.rewrites
                ));
            }
        }
        Ok(())
    }

    fn has_reached(&self, until: Until, rewrites: usize) -> bool {
        let part =
            |whole: usize, share: Share| (whole * share.thousandths() as usize).div_ceil(1000);
        match until {
            Until::Locked => self.growth.locks_left() == 0,
            Until::Rooms(share) => self.growth.rooms_taken() >= part(self.rooms, share),
            Until::Loops(share) => self.growth.mission.loop_count() >= part(self.loops, share),
            Until::Times(times) => rewrites >= times.get() as usize,
            Until::Terminal => self.growth.non_terminals == 0,
            Until::Exhausted => false,
        }
    }

    /// What is missing, if this is an end that must be reached and has not been.
    fn unmet(&self, until: Until) -> Option<String> {
        let (mission, alphabet) = (&self.growth.mission, &self.book.alphabet);
        match until {
            Until::Locked => self.growth.next_zone().map(|zone| {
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
        step: &Step,
        entrants: &mut [Entrant<'a>],
        dice: &mut Dice,
    ) -> Result<Option<(&'a Rule, Vec<TaskId>)>, String> {
        let may_overrun = !matches!(step.until, Until::Rooms(_) | Until::Loops(_));
        let mut waiting: Vec<_> = (entrants.iter().enumerate())
            .map(|(index, entrant)| {
                (index, (self.overrun(entrant.rule), entrant.rests_until > self.rewrites))
            })
            .filter(|&(_, (overrun, _))| may_overrun || overrun == 0)
            .collect();
        while let Some(best) = waiting.iter().map(|&(_, rank)| rank).min() {
            let front: Vec<_> = waiting.iter().filter(|(_, rank)| *rank == best).collect();
            let drawn = if step.in_turn {
                front.first()
            } else {
                dice.weighted(&front, |(index, _)| entrants[*index].rule.weight)
            };
            let Some(&&(index, _)) = drawn else { break };
            let rule = entrants[index].rule;
            if let Some(found) = self.search.find(rule, &self.growth, waiting.len(), dice)? {
                if step.in_turn {
                    entrants.rotate_left(index + 1);
                }
                return Ok(Some((rule, found)));
            }
            entrants[index].rests_until = self.rewrites + self.growth.mission.task_count() / 8;
            waiting.retain(|&(other, _)| other != index);
        }
        Ok(None)
    }

    /// By how many rooms and loops a rule would exceed what is left of them.
    fn overrun(&self, rule: &Rule) -> usize {
        let new_rooms = rule.replacement.new_tasks.len() - rule.replacement.new_keys();
        let rooms_left = self.rooms.saturating_sub(self.growth.rooms_taken());
        let loops_left = self.loops.saturating_sub(self.growth.mission.loop_count());
        new_rooms.saturating_sub(rooms_left) + rule.new_loops().saturating_sub(loops_left)
    }
}
