//! The seed of a world: a number, or any text.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

/// A number or any text. Spaces around it do not count, nor do a number's leading zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Seed(String);

impl Seed {
    /// The seed that a person means by `text`.
    pub fn new(text: &str) -> Self {
        let text = text.trim();
        text.parse::<u64>().map_or_else(|_| Self(text.to_owned()), Self::from)
    }

    /// The seed as it is shown and stored.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<u64> for Seed {
    fn from(number: u64) -> Self {
        Self(number.to_string())
    }
}

impl FromStr for Seed {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::new(text))
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
