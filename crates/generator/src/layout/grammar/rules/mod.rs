//! A rule file: an alphabet, a start graph, rules, and the recipe that applies them.
//!
//! All of it is checked as it is read, so that rewriting meets no unknown name.

mod alphabet;
mod condition;
mod rule;

use keyhollow_assets::data::Folder;
use serde::Deserialize;

use crate::reader::{
    Count, DataFile, FieldError, Files, FromWritten, Share, from_ron, some_if_written, unknown_name,
};
pub(super) use alphabet::Alphabet;
pub(super) use condition::Condition;
use rule::{GraphPart, WrittenRule};
pub(super) use rule::{PatternTask, Replacement, Rule, SharedKeys};

/// The most rules, and the most steps of a recipe.
const LIST_LIMIT: usize = 256;

/// A grammar that has been checked.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Rulebook {
    pub alphabet: Alphabet,
    pub start: Replacement,
    pub rules: Vec<Rule>,
    pub recipe: Vec<RecipeStep>,
}

impl DataFile for Rulebook {
    const FOLDER: Folder = Folder::Grammar;
}

/// A step of the recipe. It applies the rules that name it.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename = "Step", deny_unknown_fields)]
pub(super) struct RecipeStep {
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
    /// This many rules have been applied, or none applies.
    Times(Count<0, 10_000>),
    /// No non-terminal is left.
    Terminal,
    /// No rule applies.
    Exhausted,
}

/// A rule file as it is written.
#[derive(Default, Deserialize)]
#[serde(rename = "Written", default, deny_unknown_fields)]
pub(super) struct WrittenRulebook {
    #[serde(deserialize_with = "some_if_written")]
    extends: Option<String>,
    terminals: Vec<String>,
    non_terminals: Vec<String>,
    #[serde(deserialize_with = "some_if_written")]
    start: Option<Vec<GraphPart>>,
    rules: Vec<WrittenRule>,
    #[serde(deserialize_with = "some_if_written")]
    recipe: Option<Vec<RecipeStep>>,
}

impl WrittenRulebook {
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

impl FromWritten for Rulebook {
    type Written = WrittenRulebook;

    fn from_written(written: WrittenRulebook, _: &mut Files<'_>) -> Result<Self, FieldError> {
        let own_rules = written.rules.len();
        let WrittenRulebook { terminals, non_terminals, start, rules, recipe, .. } =
            written.flattened().map_err(|reason| FieldError::at("extends", reason))?;
        let recipe = recipe.unwrap_or_default();
        if rules.len().max(recipe.len()) > LIST_LIMIT {
            let reason = format!("a file has at most {LIST_LIMIT} rules and as many steps");
            return Err(FieldError::new(reason));
        }
        if !recipe.is_sorted_by_key(|step| step.in_space) {
            let reason = "recipe: the steps with in_space: true come last";
            return Err(FieldError::at("recipe", reason));
        }
        let alphabet = Alphabet::new(terminals, non_terminals).map_err(FieldError::new)?;
        let start = start.ok_or_else(|| {
            FieldError::new("\"start\" is missing: give a start graph, or \"extends\"")
        })?;
        let start = Replacement::start(&start, &alphabet)
            .map_err(|reason| FieldError::at("start", format!("start: {reason}")))?;

        let inherited = rules.len() - own_rules;
        let mut book = Self { alphabet, start, rules: Vec::new(), recipe };
        for (index, rule) in rules.iter().enumerate() {
            book.add_rule(rule).map_err(|reason| {
                // The inherited rules come first. Only a new recipe can make one of them faulty.
                let own_index = index.checked_sub(inherited);
                let path = own_index.map_or("recipe".to_owned(), |own| format!("rules.{own}.name"));
                FieldError::at(&path, format!("rule \"{}\": {reason}", rule.name))
            })?;
        }
        Ok(book)
    }
}

impl Rulebook {
    /// Checks a rule against the alphabet, the recipe and the rules before it, and adds it.
    fn add_rule(&mut self, written: &WrittenRule) -> Result<(), String> {
        if self.rules.iter().any(|other| other.name == written.name) {
            return Err("another rule has this name".to_owned());
        }
        let steps = || self.recipe.iter().map(|step| step.name.as_str());
        if let Some(name) = written.steps.iter().find(|name| steps().all(|step| step != *name)) {
            return Err(unknown_name("step", name, steps()));
        }
        let rule = Rule::new(written, &self.alphabet)?;
        for step in self.recipe.iter().filter(|step| rule.steps.contains(&step.name)) {
            rule.check_step(step.in_space)
                .map_err(|reason| format!("in step \"{}\": {reason}", step.name))?;
        }
        self.rules.push(rule);
        Ok(())
    }
}
