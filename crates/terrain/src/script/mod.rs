//! Scripts: words that each change a map, in any order.

mod action;
mod amount;
mod reader;
mod words;

use std::fmt;
use std::str::FromStr;

use rand::rngs::ChaCha8Rng;

use self::action::{Action, Workpiece};
use self::amount::Amount;
use self::reader::{Reader, Token};
use self::words::Meaning;
pub use self::words::Word;
use crate::Map;

/// Why a script cannot be read, or cannot be run on a map.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: `{word}`: {problem}")]
#[non_exhaustive]
pub struct ScriptError {
    /// The line, from 1.
    pub line: usize,
    /// The word at fault.
    pub word: String,
    /// What is wrong with it.
    pub problem: String,
}

impl ScriptError {
    fn new(line: usize, word: &str, problem: impl Into<String>) -> Self {
        Self { line, word: word.into(), problem: problem.into() }
    }
}

/// Something that a word could not do as it was written, such as pour from inside rock.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// The line, from 1.
    pub line: usize,
    /// The word.
    pub word: &'static str,
    /// What happened instead.
    pub text: String,
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: `{}`: {}", self.line, self.word, self.text)
    }
}

/// The map as one word has left it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Stage<'a> {
    /// The word's line, from 1.
    pub line: usize,
    /// The word.
    pub word: &'static str,
    /// The word with its arguments.
    pub text: &'a str,
    /// The map.
    pub map: &'a Map,
}

#[derive(Clone, Debug)]
struct Step {
    line: usize,
    word: &'static str,
    text: String,
    repeat: Option<Amount>,
    action: Action,
}

/// A list of words, ready to run on a map of any size.
#[derive(Clone, Debug, Default)]
pub struct Script {
    steps: Vec<Step>,
}

impl Script {
    /// The text of the default script: relief, rock, caves, water and grass.
    pub const STANDARD: &str = include_str!("standard.txt");

    /// The most work that a script may ask for, in visits to a cell: about a minute's worth.
    const MAX_EFFORT: u64 = 20_000_000_000;

    /// Reads a script. Words and arguments are parted by white space, and `#` starts a comment.
    pub fn parse(source: &str) -> Result<Self, ScriptError> {
        let mut tokens = reader::tokens(source);
        let mut steps: Vec<Step> = Vec::new();
        let mut pending: Option<(Token, Amount, String)> = None;
        while let Some(token) = tokens.pop_front() {
            let word = Word::named(token.text).ok_or_else(|| unknown(token, steps.last()))?;
            let mut reader = Reader::new(word, token, &mut tokens);
            match word.meaning {
                Meaning::Repeat if pending.is_some() => break,
                Meaning::Repeat => pending = Some((token, reader.count("COUNT")?, reader.text())),
                Meaning::Act(read) => {
                    let action = read(&mut reader)?;
                    let (repeat, text) = match pending.take() {
                        Some((_, count, text)) => {
                            (Some(count), format!("{text} {}", reader.text()))
                        }
                        None => (None, reader.text()),
                    };
                    steps.push(Step { line: token.line, word: word.name, text, repeat, action });
                }
            }
        }
        match pending {
            Some((Token { line, text }, ..)) => {
                Err(ScriptError::new(line, text, "a word other than `repeat` must follow COUNT"))
            }
            None => Ok(Self { steps }),
        }
    }

    /// Runs every word on `map`, whatever it holds already.
    ///
    /// The only error is a script that would take too long on a map of this size. It is found
    /// before anything is changed.
    pub fn run(&self, map: &mut Map, rng: &mut ChaCha8Rng) -> Result<Vec<Remark>, ScriptError> {
        self.run_watched(map, rng, |_| {})
    }

    /// Like [`Script::run`], and shows `observer` the map after each word.
    pub fn run_watched(
        &self,
        map: &mut Map,
        rng: &mut ChaCha8Rng,
        mut observer: impl FnMut(Stage),
    ) -> Result<Vec<Remark>, ScriptError> {
        self.check_effort(map)?;
        let mut remarks = Vec::new();
        let mut piece = Workpiece { map, rng, remarks: Vec::new() };
        for &Step { line, word, ref text, repeat, ref action } in &self.steps {
            for _ in 0..repeat.map_or(1, |count| piece.count(count)) {
                piece.perform(action);
                // A repeated word would make the same few remarks again and again.
                piece.remarks.truncate(3);
            }
            piece.remarks.dedup();
            remarks.extend(piece.remarks.drain(..).map(|text| Remark { line, word, text }));
            observer(Stage { line, word, text, map: piece.map });
        }
        Ok(remarks)
    }

    fn check_effort(&self, map: &Map) -> Result<(), ScriptError> {
        let mut effort = 0_u64;
        for step in &self.steps {
            let times = step.repeat.map_or(1, |count| count.most(map.area()));
            effort = effort.saturating_add(times.saturating_mul(step.action.effort(map)));
            if effort > Self::MAX_EFFORT {
                let problem = format!(
                    "on a map of {}x{} this takes the script past its limit of {} visits to a \
                     cell; use a smaller count, length or brush",
                    map.width(),
                    map.height(),
                    Self::MAX_EFFORT
                );
                return Err(ScriptError::new(step.line, step.word, problem));
            }
        }
        Ok(())
    }
}

impl FromStr for Script {
    type Err = ScriptError;

    fn from_str(source: &str) -> Result<Self, ScriptError> {
        Self::parse(source)
    }
}

fn unknown(token: Token, previous: Option<&Step>) -> ScriptError {
    let problem = match (previous, Word::resembling(token.text)) {
        (Some(step), _) if reader::is_numeric(token.text) => {
            format!("a word is expected here; `{}` has all its arguments", step.text)
        }
        (_, Some(word)) => format!("no such word; did you mean `{}`?", word.name),
        (_, None) => {
            let names: Vec<_> = Word::ALL.iter().map(|word| word.name).collect();
            format!("no such word; the words are {}", names.join(", "))
        }
    };
    ScriptError::new(token.line, token.text, problem)
}
