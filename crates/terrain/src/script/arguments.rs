//! Splits a script into tokens, and reads the arguments of one word.

use std::collections::VecDeque;

use super::quantity::{CellArgument, Quantity, RangeEnd};
use super::{ScriptError, Word};
use crate::automaton::AutomatonRule;
use crate::random::Ratio;
use crate::{Flag, Map};

const MAX_COUNT: u32 = 1_000_000_000;
const MAX_SITES: u32 = 1_000_000;
const MAX_THICKNESS: u32 = 1_000;
const MAX_FACTOR: u64 = 1_000_000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub line: usize,
    pub text: &'a str,
}

/// Tokens are parted by white space, and `#` starts a comment.
pub(super) fn tokens(source: &str) -> VecDeque<Token<'_>> {
    let lines = (1..).zip(source.lines());
    let tokens = lines.flat_map(|(line, text)| {
        let code = text.split_once('#').map_or(text, |(code, _)| code);
        code.split_whitespace().map(move |text| Token { line, text })
    });
    tokens.collect()
}

/// Takes one word's arguments from the tokens that follow it.
pub(super) struct ArgumentReader<'a, 'b> {
    word: &'static Word,
    rest: &'b mut VecDeque<Token<'a>>,
    /// The word itself, and then its arguments so far.
    taken: Vec<Token<'a>>,
}

pub(super) type Parsed<T> = Result<T, ScriptError>;

impl<'a, 'b> ArgumentReader<'a, 'b> {
    pub(super) fn new(
        word: &'static Word,
        name: Token<'a>,
        rest: &'b mut VecDeque<Token<'a>>,
    ) -> Self {
        Self { word, rest, taken: vec![name] }
    }

    /// The word and its arguments, as they were written.
    pub(super) fn text(&self) -> String {
        self.taken.iter().map(|token| token.text).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn flag(&mut self, name: &str) -> Parsed<Flag> {
        let expected = format!("a number from 0 to 255 or one of {}", Flag::NAMES.join(", "));
        self.argument(name, &expected, |text| {
            let named = Flag::NAMES.iter().position(|&name| name == text);
            named.map(|number| number as u8).or_else(|| text.parse().ok()).map(Flag)
        })
    }

    pub(super) fn fraction(&mut self, name: &str) -> Parsed<Ratio> {
        self.argument(name, "from 0 to 1, or from 0% to 100%", |text| {
            percentage(text).or_else(|| decimal(text)).filter(|&share| share <= Ratio::ONE)
        })
    }

    pub(super) fn smoothness(&mut self) -> Parsed<Ratio> {
        self.argument("SMOOTHNESS", &format!("above 0 and at most {MAX_FACTOR}"), |text| {
            decimal(text).filter(|factor| (1..=MAX_FACTOR * Ratio::ONE.0).contains(&factor.0))
        })
    }

    /// A number of cells that may have a fraction, which is rounded.
    pub(super) fn range(&mut self) -> Parsed<i32> {
        self.argument("RANGE", &format!("a number from 0 to {MAX_THICKNESS}"), |text| {
            Some(decimal(text)?.of(1)).filter(|&cells| cells <= MAX_THICKNESS).map(|n| n as i32)
        })
    }

    pub(super) fn rule(&mut self) -> Parsed<AutomatonRule> {
        self.argument(
            "RULE",
            "written like B3/S23, or like B2/S34V for four neighbours",
            AutomatonRule::parse,
        )
    }

    pub(super) fn count(&mut self, name: &str) -> Parsed<Quantity> {
        self.quantity(name, [0, MAX_COUNT])
    }

    pub(super) fn sites(&mut self) -> Parsed<Quantity> {
        self.quantity("SITES", [1, MAX_SITES])
    }

    pub(super) fn brush(&mut self) -> Parsed<Quantity> {
        self.quantity("BRUSH", [1, MAX_THICKNESS])
    }

    pub(super) fn thickness(&mut self, name: &str) -> Parsed<Quantity> {
        self.quantity(name, [0, Map::MAX_SIDE as u32])
    }

    pub(super) fn row(&mut self) -> Parsed<Quantity> {
        self.count("ROW")
    }

    pub(super) fn place(&mut self) -> Parsed<CellArgument> {
        Ok(CellArgument { row: self.row()?, column: self.count("COLUMN")? })
    }

    /// At least `least` items, and then more for as long as numbers follow.
    pub(super) fn list<T>(
        &mut self,
        least: usize,
        item: fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while items.len() < least || self.rest.front().is_some_and(|next| is_numeric(next.text)) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn quantity(&mut self, name: &str, limits: [u32; 2]) -> Parsed<Quantity> {
        let [least, most] = limits;
        let measure = |text: &str| match percentage(text) {
            Some(share) => Some(RangeEnd::Share(share)),
            None => text.parse().ok().filter(|n| (least..=most).contains(n)).map(RangeEnd::Exactly),
        };
        let expected =
            format!("a whole number from {least} to {most}, a percentage, or a range such as 3..5");
        self.argument(name, &expected, |text| {
            let (low, high) = text.split_once("..").unwrap_or((text, text));
            Some(Quantity { ends: [measure(low)?, measure(high)?], limits })
        })
    }

    fn argument<T>(
        &mut self,
        name: &str,
        expected: &str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Parsed<T> {
        let token = self.rest.pop_front().filter(|token| Word::named(token.text).is_none());
        let (line, problem) = match token {
            None => (self.taken[self.taken.len() - 1].line, format!("{name} is missing")),
            Some(token) => match read(token.text) {
                Some(value) => {
                    self.taken.push(token);
                    return Ok(value);
                }
                None => (token.line, format!("{name} must be {expected}, not `{}`", token.text)),
            },
        };
        let Word { name: word, arguments, .. } = self.word;
        Err(ScriptError::new(line, word, format!("{problem} (write: {word} {arguments})")))
    }
}

/// Whether a token is meant as a number, be it a good one or not.
pub(super) fn is_numeric(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first))
}

/// Reading and rounding a float are exact operations, so this too is the same on every platform.
fn decimal(text: &str) -> Option<Ratio> {
    let value = text.parse::<f64>().ok().filter(|value| value.is_finite() && *value >= 0.0)?;
    Some(Ratio((value * Ratio::ONE.0 as f64).round() as u64))
}

fn percentage(text: &str) -> Option<Ratio> {
    Some(Ratio(decimal(text.strip_suffix('%')?)?.0 / 100))
}
