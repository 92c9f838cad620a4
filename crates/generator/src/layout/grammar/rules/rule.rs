//! One rule: as it is written, and as the rewriter uses it.
//!
//! A rule's tasks are numbered as they are first named: the pattern's, then the new ones.

use std::sync::Arc;

use serde::Deserialize;

use super::{Alphabet, Condition};
use crate::layout::grammar::mission::{ArcKind, TaskSymbol};
use crate::reader::{Count, some_if_written, unknown_name};

/// The most parts of a pattern, and the most conditions.
const PATTERN_LIMIT: usize = 16;
/// The most parts of a replacement or a start graph.
const REPLACEMENT_LIMIT: usize = 512;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WrittenRule {
    pub name: String,
    pub steps: Vec<String>,
    #[serde(default, deserialize_with = "some_if_written")]
    weight: Option<Count<0, 1000>>,
    pattern: Vec<GraphPart>,
    #[serde(default)]
    conditions: Vec<Condition<String, String>>,
    replacement: Vec<GraphPart>,
}

/// A piece of a pattern, a replacement or a start graph.
#[derive(Deserialize)]
pub(super) enum GraphPart {
    /// A task and its symbol.
    Task(String, String),
    /// In a pattern: a task of any symbol.
    Any(String),
    Weak(String, String),
    OneWay(String, String),
    Strong(String, String),
    Inhibit(String, String),
    /// A matched task, and all that follows it, goes behind the next lock.
    Lock(String),
    /// A new task lies in the zone of a matched one.
    Beside(String, String),
    /// A matched task keeps one key, and gives the rest to a new one.
    Share(String, String),
}

impl GraphPart {
    fn arc(&self) -> Option<(&str, &str, ArcKind)> {
        match self {
            Self::Weak(from, to) => Some((from, to, ArcKind::Weak)),
            Self::OneWay(from, to) => Some((from, to, ArcKind::OneWay)),
            Self::Strong(from, to) => Some((from, to, ArcKind::Strong)),
            Self::Inhibit(from, to) => Some((from, to, ArcKind::Inhibit)),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::layout::grammar) struct Rule {
    pub name: String,
    pub steps: Vec<String>,
    pub weight: u32,
    pub pattern: Vec<PatternTask>,
    pub replacement: Replacement,
}

/// A task of a pattern, with all that can be tested once it and those before it are matched.
#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::layout::grammar) struct PatternTask {
    pub symbol: Option<TaskSymbol>,
    pub arcs: Vec<(usize, usize, ArcKind)>,
    pub conditions: Vec<Condition>,
}

/// What takes the place of a pattern's arcs. Matched tasks stay.
#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::layout::grammar) struct Replacement {
    pub new_tasks: Vec<NewTask>,
    /// Matched tasks that get another symbol.
    pub renamed: Vec<(usize, TaskSymbol)>,
    pub arcs: Vec<(usize, usize, ArcKind)>,
    pub lock: Option<NewLock>,
    pub share: Option<SharedKeys>,
}

/// What a `Lock` part does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::layout::grammar) struct NewLock {
    /// The matched task that goes behind the lock, with all that lies beyond it.
    pub first_behind: usize,
    /// The new task that holds the keys of the zone before the lock.
    pub key_task: usize,
}

/// What a `Share` part does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::layout::grammar) struct SharedKeys {
    /// The matched task, which keeps one key.
    pub giver: usize,
    /// The new task, which gets the others.
    pub taker: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::layout::grammar) struct NewTask {
    pub name: Arc<str>,
    pub symbol: TaskSymbol,
    /// The matched task whose zone it joins. A start graph has none.
    pub beside: Option<usize>,
}

impl Rule {
    pub(super) fn new(written: &WrittenRule, alphabet: &Alphabet) -> Result<Self, String> {
        if !(1..=PATTERN_LIMIT).contains(&written.pattern.len())
            || written.conditions.len() > PATTERN_LIMIT
        {
            return Err(format!(
                "a pattern has 1 to {PATTERN_LIMIT} parts, and at most as many conditions"
            ));
        }
        let (names, mut pattern) = pattern(&written.pattern, alphabet)?;
        for condition in &written.conditions {
            let mut last = 0;
            let mut task = |name: &str| find(&names, name).inspect(|&task| last = last.max(task));
            let condition = condition.checked(&mut task, alphabet)?;
            pattern[last].conditions.push(condition);
        }
        let replacement = Replacement::new(&written.replacement, names, alphabet)?;
        replacement.check_symbols(&pattern)?;
        let weight = written.weight.map_or(1, |weight| weight.get() as u32);
        let (name, steps) = (written.name.clone(), written.steps.clone());
        Ok(Self { name, steps, weight, pattern, replacement })
    }

    /// Why a step of this kind cannot apply it, if so.
    pub(super) fn check_step(&self, in_space: bool) -> Result<(), &'static str> {
        let Replacement { new_tasks, arcs, .. } = &self.replacement;
        let mut conditions = self.pattern.iter().flat_map(|task| &task.conditions);
        if in_space && !(new_tasks.is_empty() && arcs.iter().all(|(_, _, kind)| kind.is_door())) {
            Err("the rooms are laid by then, so it can make only Weak and OneWay arcs")
        } else if !in_space && conditions.any(Condition::needs_space) {
            Err("Adjoin needs a step with in_space: true")
        } else {
            Ok(())
        }
    }

    /// How many loops applying it adds.
    pub(in crate::layout::grammar) fn new_loops(&self) -> usize {
        let doors = |arcs: &[(usize, usize, ArcKind)]| {
            arcs.iter().filter(|(_, _, kind)| kind.is_door()).count()
        };
        let erased: usize = self.pattern.iter().map(|task| doors(&task.arcs)).sum();
        doors(&self.replacement.arcs).saturating_sub(erased + self.replacement.new_tasks.len())
    }
}

/// The names of a pattern's tasks, and what it asks of each.
fn pattern<'a>(
    parts: &'a [GraphPart],
    alphabet: &Alphabet,
) -> Result<(Vec<&'a str>, Vec<PatternTask>), String> {
    let (mut names, mut tasks) = (Vec::new(), vec![PatternTask::default(); 2 * parts.len()]);
    let mut number = |name: &'a str| {
        names.iter().position(|known| *known == name).unwrap_or_else(|| {
            names.push(name);
            names.len() - 1
        })
    };
    for part in parts {
        match (part, part.arc()) {
            (GraphPart::Task(name, symbol), _) => {
                tasks[number(name)].symbol = Some(alphabet.symbol(symbol)?);
            }
            (GraphPart::Any(name), _) => _ = number(name),
            (_, Some((from, to, kind))) => {
                let (from, to) = (number(from), number(to));
                tasks[from.max(to)].arcs.push(arc(from, to, kind)?);
            }
            _ => return Err("Lock, Beside and Share belong in the replacement".to_owned()),
        }
    }
    tasks.truncate(names.len());
    Ok((names, tasks))
}

fn find(names: &[&str], name: &str) -> Result<usize, String> {
    let found = names.iter().position(|known| *known == name);
    found.ok_or_else(|| unknown_name("task", name, names.iter().copied()))
}

fn arc(from: usize, to: usize, kind: ArcKind) -> Result<(usize, usize, ArcKind), String> {
    if from == to {
        Err("an arc joins two different tasks".to_owned())
    } else {
        Ok((from, to, kind))
    }
}

impl Replacement {
    /// The start graph, which replaces nothing.
    pub(super) fn start(parts: &[GraphPart], alphabet: &Alphabet) -> Result<Self, String> {
        let start = Self::new(parts, Vec::new(), alphabet)?;
        match [TaskSymbol::ENTRY, TaskSymbol::GOAL, TaskSymbol::KEY]
            .map(|symbol| start.count(symbol))
        {
            [0, _, _] => Err("a mission needs a task with the symbol \"entry\"".to_owned()),
            [_, 1, 0] => Ok(start),
            [_, 1, _] => Err("a \"key\" is made only by a rule, with Lock or Share".to_owned()),
            _ => Err("a world has one goal room, so one task has the symbol \"goal\"".to_owned()),
        }
    }

    /// `names` are those of the tasks that the pattern matches.
    fn new<'a>(
        parts: &'a [GraphPart],
        mut names: Vec<&'a str>,
        alphabet: &Alphabet,
    ) -> Result<Self, String> {
        if parts.len() > REPLACEMENT_LIMIT {
            return Err(format!("a graph is written in at most {REPLACEMENT_LIMIT} parts"));
        }
        let (mut made, matched) = (Self::default(), names.len());
        for part in parts {
            let GraphPart::Task(name, symbol) = part else { continue };
            let symbol = alphabet.symbol(symbol)?;
            match names.iter().position(|known| known == name) {
                Some(task) if task < matched => made.renamed.push((task, symbol)),
                Some(_) => return Err(format!("the task \"{name}\" is made twice")),
                None => {
                    names.push(name);
                    made.new_tasks.push(NewTask { name: name[..].into(), symbol, beside: None });
                }
            }
        }
        let old =
            |name: &str| find(&names[..matched], name).map_err(|why| why + " (in the pattern)");
        let new = |name: &str| find(&names[matched..], name).map_err(|why| why + " (a new one)");
        let key = made.new_tasks.iter().position(|task| task.symbol == TaskSymbol::KEY);
        let is_free = |made: &Self| made.lock.is_none() && made.share.is_none();
        for part in parts {
            match (part, part.arc()) {
                (_, Some((from, to, kind))) => {
                    made.arcs.push(arc(find(&names, from)?, find(&names, to)?, kind)?);
                }
                (GraphPart::Beside(task, other), _) => {
                    made.new_tasks[new(task)?].beside = Some(old(other)?);
                }
                (GraphPart::Lock(first), _) if is_free(&made) => {
                    let key = key.ok_or("Lock needs a new task with the symbol \"key\"")?;
                    made.lock =
                        Some(NewLock { first_behind: old(first)?, key_task: matched + key });
                }
                (GraphPart::Share(giver, taker), _) if is_free(&made) => {
                    let (giver, taker) = (old(giver)?, new(taker)?);
                    if key != Some(taker) {
                        return Err("Share gives to a new task with the symbol \"key\"".to_owned());
                    }
                    made.new_tasks[taker].beside = Some(giver);
                    made.share = Some(SharedKeys { giver, taker: matched + taker });
                }
                (GraphPart::Task(..), _) => {}
                (GraphPart::Any(_), _) => return Err("Any belongs in the pattern".to_owned()),
                _ => return Err("a rule has at most one Lock or Share".to_owned()),
            }
        }
        made.add_doors(matched);
        made.settle_zones(matched)?;
        Ok(made)
    }

    /// A new task that has only strong requirements is entered from the first of them.
    fn add_doors(&mut self, matched: usize) {
        for task in matched..matched + self.new_tasks.len() {
            let mut arcs_in = self.arcs.iter().filter(|&&(_, to, _)| to == task);
            if !arcs_in.clone().any(|(_, _, kind)| kind.is_door())
                && let Some(&(from, ..)) = arcs_in.find(|(_, _, kind)| *kind == ArcKind::Strong)
            {
                self.arcs.push((from, task, ArcKind::Weak));
            }
        }
    }

    /// A new task lies in the zone that its first door comes from, unless it is `Beside` another.
    fn settle_zones(&mut self, matched: usize) -> Result<(), String> {
        if matched == 0 {
            return Ok(());
        }
        // Each round passes the zones on along at least one more door.
        for _ in 0..self.new_tasks.len() {
            for &(from, to, _) in self.arcs.iter().filter(|(_, _, kind)| kind.is_door()) {
                let zone = match from.checked_sub(matched) {
                    Some(new) => self.new_tasks[new].beside,
                    None => Some(from),
                };
                if let Some(new) = to.checked_sub(matched) {
                    self.new_tasks[new].beside = self.new_tasks[new].beside.or(zone);
                }
            }
        }
        self.new_tasks.iter().find(|task| task.beside.is_none()).map_or(Ok(()), |task| {
            Err(format!("no arc leads from the pattern to the new task \"{}\"", task.name))
        })
    }

    /// Keeps a rule from making or unmaking the tasks that the key order depends on.
    fn check_symbols(&self, pattern: &[PatternTask]) -> Result<(), String> {
        let is_plain =
            |symbol| ![TaskSymbol::ENTRY, TaskSymbol::GOAL, TaskSymbol::KEY].contains(&symbol);
        let is_sound = |&(task, symbol): &(usize, TaskSymbol)| {
            let old = pattern[task].symbol;
            old == Some(symbol) || is_plain(symbol) && old.is_some_and(is_plain)
        };
        let fault = if self.count(TaskSymbol::ENTRY) + self.count(TaskSymbol::GOAL) > 0 {
            "an \"entry\" or a \"goal\" is made only by the start graph"
        } else if self.count(TaskSymbol::KEY) != self.new_keys() {
            "each new \"key\" needs a Lock or a Share"
        } else if !self.renamed.iter().all(is_sound) {
            "a task gets another symbol only if the pattern names its old one, and neither is \
             \"entry\", \"goal\" or \"key\""
        } else {
            return Ok(());
        };
        Err(fault.to_owned())
    }

    /// How many of its new tasks hold keys.
    pub(in crate::layout::grammar) fn new_keys(&self) -> usize {
        usize::from(self.lock.is_some() || self.share.is_some())
    }

    fn count(&self, symbol: TaskSymbol) -> usize {
        self.new_tasks.iter().filter(|task| task.symbol == symbol).count()
    }
}
