//! The world file: one shape, written as RON or as JSON. `docs/formats.md` describes it.

mod read;
mod record;
mod spelling;
mod write;

use std::fmt::Display;
use std::path::Path;

use ron::extensions::Extensions;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::{Layout, World, text};
use record::{Record, Version};
use spelling::Spelt;

/// The version of the format that this crate writes, and the newest that it reads.
pub const FORMAT: u32 = 1;

/// The two spellings of a world file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// `.ron`
    Ron,
    /// `.json`
    Json,
}

impl Syntax {
    /// The syntax that a path's extension names, in any letter case.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "ron" => Some(Self::Ron),
            "json" => Some(Self::Json),
            _ => None,
        }
    }

    fn parse<T: serde::de::DeserializeOwned>(self, text: &str) -> Result<T, FileError> {
        match self {
            Self::Ron => (ron::Options::default()
                .with_default_extension(Extensions::IMPLICIT_SOME))
            .from_str(text)
            .map_err(|error| refusal(format!("line {}: {}", error.span.end.line, error.code))),
            Self::Json => serde_json::from_str(text).map_err(|error| {
                let (line, column, reason) = (error.line(), error.column(), error.to_string());
                let reason = reason.trim_end_matches(&format!(" at line {line} column {column}"));
                let row = text.lines().nth(line.saturating_sub(1)).filter(|_| error.is_syntax());
                let rest = row.and_then(|row| row.get(column.saturating_sub(1)..));
                let word = rest.and_then(|rest| rest.split_whitespace().next());
                let found =
                    word.map(|it| format!(", found {}", text::clip(it))).unwrap_or_default();
                refusal(format!("line {line}, column {column}: {reason}{found}"))
            }),
        }
    }
}

/// JSON in which each `3.0` is a `3` and spaces. Some engines write every number with a point.
fn without_zero_fractions(json: &str) -> String {
    let mut bytes = json.as_bytes().to_vec();
    let (mut at, mut is_quoted) = (0, false);
    while at < bytes.len() {
        match bytes[at] {
            b'\\' if is_quoted => at += 1,
            b'"' => is_quoted = !is_quoted,
            b'.' if !is_quoted => {
                let end = at + 1 + bytes[at + 1..].iter().take_while(|&&it| it == b'0').count();
                if !bytes.get(end).is_some_and(u8::is_ascii_alphanumeric) {
                    bytes[at..end].fill(b' ');
                }
            }
            _ => {}
        }
        at += 1;
    }
    String::from_utf8(bytes).expect("only ASCII was changed")
}

/// Why a file holds no world or layout.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct FileError(String);

fn refusal(message: impl Display) -> FileError {
    FileError(text::abridge(message.to_string()))
}

/// What a world file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    /// A bare layout, with no tiles.
    Layout(Layout),
    /// A whole, [valid](World::validate) world.
    World(World),
}

impl Contents {
    /// The most bytes of a file: enough for a world of [`World::TILE_LIMIT`] tiles.
    pub const SIZE_LIMIT: usize = 256 << 20;

    /// Reads a file's bytes.
    pub fn read(bytes: &[u8], syntax: Syntax) -> Result<Self, FileError> {
        if bytes.len() > Self::SIZE_LIMIT {
            return Err(refusal(format!(
                "a world file holds at most {} MB",
                Self::SIZE_LIMIT >> 20
            )));
        }
        let mut text = text::decode(bytes);
        if text.trim().is_empty() {
            return Err(refusal("the file is empty"));
        } else if syntax == Syntax::Json {
            text = without_zero_fractions(&text);
        }
        // The version comes first, since a newer file may differ in everything else.
        let Version { format } = syntax.parse(&text)?;
        let format = format.ok_or_else(|| {
            refusal("this is no world file: it lacks \"format\"; a config goes after --config")
        })?;
        Self::check_format(format.into())?;
        let Spelt(record) = syntax.parse(&text)?;
        read::contents(&record)
    }

    /// Refuses a version of the format that this crate does not read.
    pub fn check_format(format: i64) -> Result<(), FileError> {
        if (1..=FORMAT.into()).contains(&format) {
            return Ok(());
        }
        Err(refusal(format!(
            "the file has format {format}, and this version of Keyhollow reads format {FORMAT}"
        )))
    }

    /// The text of a file that holds this.
    pub fn write(&self, syntax: Syntax) -> String {
        let record = match self {
            Self::Layout(layout) => Record::of_layout(layout),
            Self::World(world) => Record::of_world(world),
        };
        write::text(&record, syntax)
    }

    /// The room graph, which both kinds have.
    pub fn layout(&self) -> &Layout {
        match self {
            Self::Layout(layout) => layout,
            Self::World(world) => &world.layout,
        }
    }
}

/// The fields of a world file, in whatever else holds them.
impl<'de> Deserialize<'de> for Contents {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Spelt::<Record>(record) = Spelt::deserialize(deserializer)?;
        let contents =
            Self::check_format(record.format.into()).and_then(|()| read::contents(&record));
        contents.map_err(D::Error::custom)
    }
}
