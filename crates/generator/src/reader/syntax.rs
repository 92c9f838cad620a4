//! Reads RON as people write it, and says in plain words what is wrong with it.

use keyhollow_world::text::clip;
use ron::extensions::Extensions;
use ron::{Deserializer, Error, Options};
use serde::de::DeserializeOwned;
use serde_path_to_error::{Path, Segment};

use super::{ConfigError, unknown_name};

/// The value in a text. `Some(..)` and the second brackets of `Jigsaw((..))` are left out.
pub(crate) fn from_ron<T: DeserializeOwned>(text: &str) -> Result<T, ConfigError> {
    // Text that is pasted from a web page is often indented with no-break spaces.
    let text = &text.trim_start_matches('\u{feff}').replace('\u{a0}', " ");
    let stop = match attempt(text) {
        Ok(value) => return Ok(value),
        Err(stop) => stop,
    };
    // To RON a bare `Jigsaw` is not `Jigsaw()`, but to a person it is.
    let (before, after) = text.split_at(stop.offset);
    if stop.error == Error::ExpectedStructLike
        && stop.field == "layout"
        && after.starts_with([',', ')'])
    {
        let text = format!("{before}(){after}");
        return attempt(&text).map_err(|stop| stop.explain(&text));
    }
    Err(stop.explain(text))
}

/// Where the parser gave up, and why.
struct Stop {
    error: Error,
    field: String,
    line: usize,
    offset: usize,
}

fn attempt<T: DeserializeOwned>(text: &str) -> Result<T, Box<Stop>> {
    let options = Options::default()
        .with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES);
    let mut parser = Deserializer::from_str_with_options(text, &options).map_err(|error| Stop {
        error: error.code,
        field: String::new(),
        line: error.span.end.line,
        offset: 0,
    })?;
    let (error, field) = match serde_path_to_error::deserialize(&mut parser) {
        Ok(value) => match parser.end() {
            Ok(()) => return Ok(value),
            Err(error) => (error, String::new()),
        },
        Err(error) => (error.inner().clone(), field(error.path(), error.inner())),
    };
    let offset = text.len() - parser.remainder().len();
    let line = text[..offset].matches('\n').count() + 1;
    Err(Box::new(Stop { error, field, line, offset }))
}

/// The way to a field as a designer would write it, such as `layout.profiles[2].size`.
fn field(path: &Path, error: &Error) -> String {
    // A field that does not exist is named by the reason instead.
    let unknown = usize::from(matches!(error, Error::NoSuchStructField { .. }));
    let mut field = String::new();
    for segment in path.iter().take(path.iter().len().saturating_sub(unknown)) {
        match segment {
            Segment::Seq { index } => field += &format!("[{index}]"),
            Segment::Map { key } => field += &format!(".{}", clip(key)),
            Segment::Enum { .. } | Segment::Unknown => {}
        }
    }
    field.trim_start_matches('.').to_owned()
}

impl Stop {
    fn explain(self, text: &str) -> ConfigError {
        let line = text.lines().nth(self.line - 1).unwrap_or_default();
        let code = line.split("//").next().unwrap_or_default();
        let rest = &text[self.offset..];
        let reason = if has_decimal_comma(code) {
            "a decimal number takes a point, not a comma: write 0.5".to_owned()
        } else if rest.starts_with(['“', '”', '„', '‘', '’', '\'']) {
            "a name stands in straight double quotes: write \"red\"".to_owned()
        } else if code.trim_start().starts_with('#') {
            "a comment starts with //, not #".to_owned()
        } else if text.trim_start().starts_with('{') {
            "this is JSON, not RON; a world file is for `--world` or `check`".to_owned()
        } else {
            reason(&self.error, rest)
        };
        let line = line_of_entry(&reason, text).unwrap_or(self.line);
        ConfigError::new(reason).on_line(line).in_field(self.field)
    }
}

/// Rules are checked once their whole file is read. This finds the one that a reason begins with.
fn line_of_entry(reason: &str, text: &str) -> Option<usize> {
    let (name, _) = reason.strip_prefix("rule ")?.split_once(':')?;
    let names_it = |line: &str| line.split("name:").skip(1).any(|it| it.trim().starts_with(name));
    text.lines().position(names_it).map(|index| index + 1)
}

/// Whether a line gives a field a value such as `3,4`.
fn has_decimal_comma(line: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    line.split(':').skip(1).filter_map(|value| value.trim_start().split_once(',')).any(
        |(whole, rest)| {
            !whole.is_empty() && whole.chars().all(is_digit) && rest.starts_with(is_digit)
        },
    )
}

fn reason(error: &Error, rest: &str) -> String {
    let wanted = match error {
        Error::Message(message) => return message.clone(),
        Error::NoSuchStructField { expected, found, .. } => {
            return unknown_name("field", found, expected.iter().copied());
        }
        Error::NoSuchEnumVariant { expected, found, .. } => {
            return unknown_name("choice", found, expected.iter().copied());
        }
        Error::MissingStructField { field, .. } => return format!("\"{field}\" is missing"),
        Error::DuplicateStructField { field, .. } => return format!("\"{field}\" is given twice"),
        Error::ExceededRecursionLimit => return "the brackets are nested too deeply".to_owned(),
        Error::ExpectedDifferentStructName { found, .. } => {
            return format!("expected an opening (, found {}", clip(found));
        }
        Error::InvalidValueForType { expected, found } => {
            return format!("expected {expected}, found {}", clip(found));
        }
        Error::ExpectedFloat => "a number",
        Error::ExpectedInteger => "a whole number",
        Error::ExpectedBoolean => "true or false",
        Error::ExpectedString => "text in double quotes",
        Error::ExpectedArray => "a list in [ ]",
        Error::ExpectedMap => "a map in { }",
        Error::ExpectedStructLike | Error::ExpectedNamedStructLike(_) => "an opening (",
        Error::ExpectedStructLikeEnd => "a comma or a closing )",
        Error::ExpectedComma => "a comma or a closing bracket",
        Error::ExpectedMapColon => "a colon",
        Error::ExpectedIdentifier | Error::SuggestRawIdentifier(_) => "a name without quotes",
        Error::TrailingCharacters => "the end of the file",
        Error::Eof => "more",
        other => return clip(&other.to_string().to_lowercase()),
    };
    match rest.split_whitespace().next() {
        Some(word) => format!("expected {wanted}, found {}", clip(word.trim_end_matches(','))),
        None => format!("expected {wanted}, but the file ends"),
    }
}
