//! Why a config could not be read.

use std::fmt;
use std::path::Path;

use keyhollow_world::text::{abridge, clip};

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
        .filter(|&(likeness, _)| likeness > 0.75)
        .max_by(|a, b| a.0.total_cmp(&b.0));
    match nearest {
        Some((_, name)) => format!("there is no {what} \"{found}\"; did you mean \"{name}\"?"),
        None if known.is_empty() => format!("there is no {what} \"{found}\""),
        None => format!("there is no {what} \"{found}\"; choose from {}", known.join(", ")),
    }
}
