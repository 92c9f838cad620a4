//! The value of a field that format 2 adds.
//!
//! In a file of format 1, a field of such a name is another program's and may hold anything. A
//! larger document may state its format last, so the value is read as it is, and judged afterwards.

use std::fmt;

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use crate::Key;
use crate::text::clip;

/// No figure in a world is larger. Within this, none overflows when its unit is changed.
const NUMBER_LIMIT: f64 = 1e6;

/// A value of any type. It is no stable API.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum FieldValue {
    /// `true` or `false`.
    Flag(bool),
    /// A number without a point.
    Whole(i64),
    /// Any other number.
    Number(f64),
    /// A text, or in RON a bare word.
    Word(String),
    /// A column and a row.
    Tile(i32, i32),
    /// Anything else.
    #[serde(skip_serializing)]
    Other(IgnoredAny),
}

/// Each method gives the value as one type, or else the end of a sentence that begins "it must be".
impl FieldValue {
    pub(super) fn number(&self) -> Result<f64, &'static str> {
        let number = match *self {
            Self::Whole(number) => number as f64,
            Self::Number(number) if !number.is_nan() => number,
            _ => return Err("a number"),
        };
        (number.abs() <= NUMBER_LIMIT).then_some(number).ok_or("far nearer to 0")
    }

    pub(super) fn whole(&self) -> Result<i32, &'static str> {
        let number = self.number()?;
        (number.fract() == 0.0).then_some(number as i32).ok_or("a whole number")
    }

    /// Its place among some words, whatever its letter case.
    pub(super) fn place_among(&self, words: &[&str]) -> Option<usize> {
        let Self::Word(word) = self else { return None };
        words.iter().position(|&known| known == Key::spelling(word))
    }
}

/// The value as a message quotes it.
impl fmt::Display for FieldValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flag(flag) => write!(f, "{flag}"),
            Self::Whole(number) => write!(f, "{number}"),
            Self::Number(number) => write!(f, "{number:?}"),
            Self::Word(word) => write!(f, "{:?}", clip(word)),
            Self::Tile(x, y) => write!(f, "[{x}, {y}]"),
            Self::Other(_) => write!(f, "of another type"),
        }
    }
}
