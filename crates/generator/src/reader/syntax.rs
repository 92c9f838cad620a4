//! Reads RON as people write it, and says in plain words what is wrong with it.

use keyhollow_world::text::clip;
use ron::extensions::Extensions;
use ron::{Deserializer, Error, Options};
use serde::de::DeserializeOwned;
use serde_path_to_error::{Path, Segment};

use super::locate::line_at;
use super::{ConfigError, unknown_name};

/// The value in a text. `Some(..)` and the second brackets of `Jigsaw((..))` are left out.
pub(crate) fn from_ron<T: DeserializeOwned>(text: &str) -> Result<T, ConfigError> {
    // Text that is pasted from a web page is often indented with no-break spaces.
    let text = &text.trim_start_matches('\u{feff}').replace('\u{a0}', " ");
    let options = Options::default()
        .with_default_extension(Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES);
    let mut parser = Deserializer::from_str_with_options(text, &options)
        .map_err(|error| explain(&error.code, text, error.span.end.line, text))?;
    let (error, field) = match serde_path_to_error::deserialize(&mut parser) {
        Ok(value) => match parser.end() {
            Ok(()) => return Ok(value),
            Err(error) => (error, String::new()),
        },
        Err(error) => (error.inner().clone(), field(error.path(), error.inner())),
    };
    let rest = parser.remainder();
    let line = line_at(text, text.len() - rest.len());
    Err(explain(&error, text, line, rest).in_field(field))
}

/// The path of a field as a designer would write it, such as `layout.profiles[2].size`.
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

/// The message for a parser that gave up on a line of `text`, with `rest` still unread. The
/// commonest slips are recognised first, since the parser's own error does not point to them.
fn explain(error: &Error, text: &str, line: usize, rest: &str) -> ConfigError {
    let whole_line = text.lines().nth(line - 1).unwrap_or_default();
    let code = whole_line.split("//").next().unwrap_or_default();
    let reason = if has_decimal_comma(code) {
        "a decimal number takes a point, not a comma: write 0.5".to_owned()
    } else if rest.starts_with(['“', '”', '„', '‘', '’', '\'']) {
        "a name stands in straight double quotes: write \"red\"".to_owned()
    } else if code.trim_start().starts_with('#') {
        "a comment starts with //, not #".to_owned()
    } else if text.trim_start().starts_with('{') {
        "this is JSON, not RON; a world file is for `--world` or `check`".to_owned()
    } else {
        reason(error, rest)
    };
    ConfigError::new(reason).on_line(line)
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

/// The parser's error in plain words.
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
