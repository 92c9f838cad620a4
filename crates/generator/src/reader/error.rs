//! Why a config could not be read.

use std::fmt;
use std::path::Path;

use keyhollow_world::text::{abridge, clip};

use super::locate;

/// How like a known name a wrong one must be, from 0 to 1, for a message to suggest it.
const LEAST_LIKENESS: f64 = 0.75;

/// Why a config could not be read: the file, the line, the field, and what is allowed there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConfigError {
    file: Option<String>,
    line: Option<usize>,
    field: String,
    reason: String,
}

impl ConfigError {
    pub(crate) fn new(reason: impl fmt::Display) -> Self {
        Self { file: None, line: None, field: String::new(), reason: abridge(reason.to_string()) }
    }

    /// What is wrong, without the place.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// This error, on a line that is counted from 1.
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn in_field(self, field: String) -> Self {
        Self { field, ..self }
    }

    pub(crate) fn in_file(self, file: &Path) -> Self {
        Self { file: Some(file.display().to_string()), ..self }
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{file}, line {line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        if !self.field.is_empty() {
            write!(f, "{}: ", self.field)?;
        }
        f.write_str(&self.reason)
    }
}

impl std::error::Error for ConfigError {}

/// A mistake that is found after a text is parsed, so that its field is known but not yet its line.
#[derive(Debug)]
pub(crate) struct FieldError {
    /// The field that the message names, such as `layout.rules`.
    field: String,
    /// The path from there to the value whose line the message gives, such as `rules.3.name`.
    inner_path: String,
    reason: String,
}

impl FieldError {
    pub(crate) fn new(reason: impl fmt::Display) -> Self {
        Self::at("", reason)
    }

    /// A mistake in one part of a value. The path gives only the line, so `reason` names the part.
    pub(crate) fn at(inner_path: &str, reason: impl fmt::Display) -> Self {
        Self { field: String::new(), inner_path: inner_path.to_owned(), reason: reason.to_string() }
    }

    /// This error as seen from one level further out, where the faulty value is the field `name`.
    pub(crate) fn in_field(self, name: &str) -> Self {
        Self { field: joined(name, &self.field), ..self }
    }

    /// The error without a line, for when there is no text to find it in.
    pub(crate) fn without_line(self) -> ConfigError {
        ConfigError::new(self.reason).in_field(self.field)
    }

    /// The error with its line in the text that was parsed.
    pub(super) fn located_in(self, text: &str) -> ConfigError {
        let line = locate::line_of(text, &joined(&self.field, &self.inner_path));
        self.without_line().on_line(line)
    }
}

/// Two paths as one. Either may be empty.
fn joined(outer: &str, inner: &str) -> String {
    format!("{outer}.{inner}").trim_matches('.').to_owned()
}

/// Says that there is no `what` called `found`, and gives the nearest known name, or else them all.
pub(crate) fn unknown_name<'a>(
    what: &str,
    found: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> String {
    let found = clip(found);
    let known: Vec<_> = known.into_iter().collect();
    let likeness = |name: &str| strsim::jaro_winkler(&found.to_lowercase(), &name.to_lowercase());
    let nearest = (known.iter().map(|name| (likeness(name), name)))
        .filter(|&(likeness, _)| likeness > LEAST_LIKENESS)
        .max_by(|a, b| a.0.total_cmp(&b.0));
    match nearest {
        Some((_, name)) => format!("there is no {what} \"{found}\"; did you mean \"{name}\"?"),
        None if known.is_empty() => format!("there is no {what} \"{found}\""),
        None => format!("there is no {what} \"{found}\"; choose from {}", known.join(", ")),
    }
}
