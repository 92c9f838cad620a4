//! A rule file: an alphabet, a start graph, rules, and the recipe that applies them.
//!
//! All of it is checked as it is read, so that rewriting meets no unknown name.

mod alphabet;
mod condition;
mod rule;

use keyhollow_assets::data::Folder;
use serde::Deserialize;

use crate::reader::{Count, DataFile, Share, from_ron, given, unknown_name};
pub(super) use alphabet::Alphabet;
pub(super) use condition::Condition;
use rule::{Part, WrittenRule};
pub(super) use rule::{Replacement, Rule, Slot};

/// The most rules, and the most steps of a recipe.
const LIST_LIMIT: usize = 256;

/// A grammar that has been checked.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(try_from = "Written")]
pub(super) struct Rulebook {
    pub alphabet: Alphabet,
    pub start: Replacement,
    pub rules: Vec<Rule>,
    pub recipe: Vec<Step>,
}

impl DataFile for Rulebook {
    const FOLDER: Folder = Folder::Grammar;
}

/// A step of the recipe. It applies the rules that name it.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Step {
    #[serde(rename = "step")]
    pub name: String,
    pub until: Until,
    /// Whether its rules take turns, instead of being drawn by weight.
    #[serde(default)]
    pub in_turn: bool,
    /// Whether it comes after the rooms are laid.
    #[serde(default)]
    pub in_space: bool,
}

/// When a step ends.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub(super) enum Until {
    /// Every zone of the key order is behind its lock.
    Locked,
    /// The mission has this share of its rooms, or no rule applies.
    Rooms(Share),
    /// The mission has this share of its loops, or no rule applies.
    Loops(Share),
    /// So many rules have been applied, or none applies.
    Times(Count<0, 10_000>),
    /// No non-terminal is left.
    Terminal,
    /// No rule applies.
    Exhausted,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Written {
    #[serde(deserialize_with = "given")]
    extends: Option<String>,
    terminals: Vec<String>,
    non_terminals: Vec<String>,
    #[serde(deserialize_with = "given")]
    start: Option<Vec<Part>>,
    rules: Vec<WrittenRule>,
    #[serde(deserialize_with = "given")]
    recipe: Option<Vec<Step>>,
}

impl Written {
    /// This file on top of the built-in one that it extends.
    fn flattened(self) -> Result<Self, String> {
        let Some(name) = &self.extends else { return Ok(self) };
        let folder = Rulebook::FOLDER;
        let text = folder.text(name).ok_or_else(|| {
            format!("extends: {}", unknown_name("built-in file", name, folder.names()))
        })?;
        let mut base = from_ron::<Self>(text).map_err(|error| error.to_string())?.flattened()?;
        base.rules.retain(|old| self.rules.iter().all(|new| new.name != old.name));
        if let Some(recipe) = &self.recipe {
            for rule in &mut base.rules {
                rule.steps.retain(|name| recipe.iter().any(|step| step.name == *name));
            }
        }
        base.terminals.extend(self.terminals);
        base.non_terminals.extend(self.non_terminals);
        base.rules.extend(self.rules);
        Ok(Self { start: self.start.or(base.start), recipe: self.recipe.or(base.recipe), ..base })
    }
}

impl TryFrom<Written> for Rulebook {
    type Error = String;

    fn try_from(written: Written) -> Result<Self, String> {
        let Written { terminals, non_terminals, start, rules, recipe, .. } = written.flattened()?;
        let recipe = recipe.unwrap_or_default();
        if rules.len().max(recipe.len()) > LIST_LIMIT {
            return Err(format!("a file has at most {LIST_LIMIT} rules and as many steps"));
        }
        if !recipe.is_sorted_by_key(|step| step.in_space) {
            return Err("recipe: the steps with in_space: true come last".to_owned());
        }
        let alphabet = Alphabet::new(terminals, non_terminals)?;
        let start = start.ok_or("\"start\" is missing: give a start graph, or \"extends\"")?;
        let start = Replacement::start(&start, &alphabet).map_err(|why| format!("start: {why}"))?;
        let mut checked = Vec::<Rule>::new();
        for rule in &rules {
            let in_rule = |why| format!("rule \"{}\": {why}", rule.name);
            if checked.iter().any(|other| other.name == rule.name) {
                return Err(in_rule("another rule has this name".to_owned()));
            }
            let steps = || recipe.iter().map(|step| step.name.as_str());
            if let Some(name) = rule.steps.iter().find(|name| steps().all(|step| step != *name)) {
                return Err(in_rule(unknown_name("step", name, steps())));
            }
            let rule = Rule::new(rule, &alphabet).map_err(in_rule)?;
            for step in recipe.iter().filter(|step| rule.steps.contains(&step.name)) {
                let in_step = |why| in_rule(format!("in step \"{}\": {why}", step.name));
                rule.check_step(step.in_space).map_err(in_step)?;
            }
            checked.push(rule);
        }
        Ok(Self { alphabet, start, rules: checked, recipe })
    }
}
