//! Scripts: words that each change a map, in any order.

mod arguments;
mod operation;
mod quantity;
mod words;

use std::fmt;
use std::str::FromStr;

use rand::rngs::ChaCha8Rng;

use self::arguments::{ArgumentReader, Token};
use self::operation::{Completion, Operation, OperationRunner};
use self::quantity::Quantity;
pub use self::words::Word;
use self::words::WordKind;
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

/// The map as one word has left it, or part way through that word.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct MapSnapshot<'a> {
    /// The word's line, from 1.
    pub line: usize,
    /// The word.
    pub word: &'static str,
    /// The word with its arguments.
    pub text: &'a str,
    /// The map.
    pub map: &'a Map,
    /// Whether the word is done. Only [`Script::run_animated`] shows one that is not.
    pub is_finished: bool,
}

/// The former name of [`MapSnapshot`].
#[deprecated(note = "renamed to `MapSnapshot`")]
pub type Stage<'a> = MapSnapshot<'a>;

/// One word of a script, with its arguments and any `repeat` before it.
#[derive(Clone, Debug)]
struct Instruction {
    line: usize,
    word: &'static str,
    text: String,
    repeat: Option<Quantity>,
    operation: Operation,
}

impl Instruction {
    /// A repeated word would make the same few remarks again and again.
    const MAX_REMARKS: usize = 3;

    /// Returns what could not be done as it was written.
    fn run(&self, map: &mut Map, rng: &mut ChaCha8Rng, completion: Completion) -> Vec<String> {
        let mut runner = OperationRunner { map, rng, remarks: Vec::new() };
        let (times, each) = match self.repeat {
            Some(count) => (completion.of(runner.count(count)), Completion::ALL),
            None => (1, completion),
        };
        for _ in 0..times {
            runner.perform(&self.operation, each);
            runner.remarks.truncate(Self::MAX_REMARKS);
        }
        runner.remarks.dedup();
        runner.remarks
    }
}

/// A list of words, ready to run on a map of any size.
#[derive(Clone, Debug, Default)]
pub struct Script {
    instructions: Vec<Instruction>,
}

impl Script {
    /// The text of the default script: relief, rock, caves, water and grass.
    pub const STANDARD: &str = include_str!("standard.txt");

    /// The most work that a script may ask for, in visits to a cell: about a minute's worth.
    const MAX_EFFORT: u64 = 20_000_000_000;
    /// The most work that is spent on showing words under way.
    const ANIMATION_EFFORT: u64 = Self::MAX_EFFORT / 10;
    /// The most frames that one word is shown in.
    const MAX_FRAMES: u64 = 32;

    /// Reads a script. Words and arguments are parted by white space, and `#` starts a comment.
    pub fn parse(source: &str) -> Result<Self, ScriptError> {
        let mut tokens = arguments::tokens(source);
        let mut instructions: Vec<Instruction> = Vec::new();
        // A `repeat` that waits for its word: its token, its count and its text.
        let mut pending: Option<(Token, Quantity, String)> = None;
        while let Some(token) = tokens.pop_front() {
            let word =
                Word::named(token.text).ok_or_else(|| unknown(token, instructions.last()))?;
            let mut reader = ArgumentReader::new(word, token, &mut tokens);
            match word.kind {
                WordKind::Repeat if pending.is_some() => break,
                WordKind::Repeat => pending = Some((token, reader.count("COUNT")?, reader.text())),
                WordKind::Operation(read) => {
                    let operation = read(&mut reader)?;
                    let (repeat, text) = match pending.take() {
                        Some((_, count, text)) => {
                            (Some(count), format!("{text} {}", reader.text()))
                        }
                        None => (None, reader.text()),
                    };
                    instructions.push(Instruction {
                        line: token.line,
                        word: word.name,
                        text,
                        repeat,
                        operation,
                    });
                }
            }
        }
        match pending {
            Some((Token { line, text }, ..)) => {
                Err(ScriptError::new(line, text, "a word other than `repeat` must follow COUNT"))
            }
            None => Ok(Self { instructions }),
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
        observer: impl FnMut(MapSnapshot),
    ) -> Result<Vec<Remark>, ScriptError> {
        self.run_in_frames(map, rng, 1, observer)
    }

    /// Like [`Script::run_watched`], and also shows walks, miners, water, automata and repeated
    /// words under way: in up to 32 frames each, and fewer on a large map. The result is the same.
    pub fn run_animated(
        &self,
        map: &mut Map,
        rng: &mut ChaCha8Rng,
        observer: impl FnMut(MapSnapshot),
    ) -> Result<Vec<Remark>, ScriptError> {
        let frames = Self::ANIMATION_EFFORT / self.effort(map, Self::MAX_EFFORT)?.max(1);
        self.run_in_frames(map, rng, frames.clamp(1, Self::MAX_FRAMES), observer)
    }

    /// The former name of [`Script::run_animated`].
    #[deprecated(note = "renamed to `run_animated`")]
    pub fn run_filmed(
        &self,
        map: &mut Map,
        rng: &mut ChaCha8Rng,
        observer: impl FnMut(MapSnapshot),
    ) -> Result<Vec<Remark>, ScriptError> {
        self.run_animated(map, rng, observer)
    }

    fn run_in_frames(
        &self,
        map: &mut Map,
        rng: &mut ChaCha8Rng,
        frames: u64,
        mut observer: impl FnMut(MapSnapshot),
    ) -> Result<Vec<Remark>, ScriptError> {
        self.effort(map, Self::MAX_EFFORT)?;
        let mut remarks = Vec::new();
        for instruction in &self.instructions {
            let Instruction { line, word, ref text, .. } = *instruction;
            // Each frame starts over on a copy, so that the algorithms need no hooks.
            let mut shown = None;
            let frames = if instruction.repeat.is_some() || instruction.operation.is_gradual() {
                frames
            } else {
                1
            };
            for done in 1..frames {
                let mut frame = map.clone();
                let mut dice = ChaCha8Rng::deserialize_state(&rng.serialize_state());
                instruction.run(&mut frame, &mut dice, Completion { done, whole: frames });
                if frame != *shown.as_ref().unwrap_or(&*map) {
                    observer(MapSnapshot { line, word, text, map: &frame, is_finished: false });
                    shown = Some(frame);
                }
            }
            let texts = instruction.run(map, rng, Completion::ALL);
            remarks.extend(texts.into_iter().map(|text| Remark { line, word, text }));
            observer(MapSnapshot { line, word, text, map, is_finished: true });
        }
        Ok(remarks)
    }

    /// The most that the script can cost on a map, in visits to a cell, or the word that takes it
    /// past `limit`.
    pub fn effort(&self, map: &Map, limit: u64) -> Result<u64, ScriptError> {
        let mut effort = 0_u64;
        for instruction in &self.instructions {
            let times = instruction.repeat.map_or(1, |count| count.most(map.area()));
            effort = effort.saturating_add(times.saturating_mul(instruction.operation.effort(map)));
            if effort > limit {
                let problem = format!(
                    "on a map of {}x{} this takes the script past its limit of {limit} visits to \
                     a cell; use a smaller count, length or brush",
                    map.width(),
                    map.height()
                );
                return Err(ScriptError::new(instruction.line, instruction.word, problem));
            }
        }
        Ok(effort)
    }
}

impl FromStr for Script {
    type Err = ScriptError;

    fn from_str(source: &str) -> Result<Self, ScriptError> {
        Self::parse(source)
    }
}

/// The error for a token that stands where a word should.
fn unknown(token: Token, previous: Option<&Instruction>) -> ScriptError {
    let problem = match (previous, Word::resembling(token.text)) {
        (Some(instruction), _) if arguments::is_numeric(token.text) => {
            format!("a word is expected here; `{}` has all its arguments", instruction.text)
        }
        (_, Some(word)) => format!("no such word; did you mean `{}`?", word.name),
        (_, None) => {
            let names: Vec<_> = Word::ALL.iter().map(|word| word.name).collect();
            format!("no such word; the words are {}", names.join(", "))
        }
    };
    ScriptError::new(token.line, token.text, problem)
}
