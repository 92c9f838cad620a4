//! The world file: one shape, written as RON or as JSON. `docs/formats.md` describes it.

mod design_fields;
mod device_fields;
mod field_value;
mod json;
mod misspelt_fields;
mod read;
mod record;
mod write;

use std::fmt::Display;
use std::path::Path;

use ron::extensions::Extensions;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::{Layout, World, text};
#[doc(hidden)]
pub use device_fields::device_fields;
#[doc(hidden)]
pub use field_value::FieldValue;
use misspelt_fields::SpellChecked;
#[doc(hidden)]
pub use read::ability_called;
use record::{VersionRecord, WorldRecord};

/// The newest version of the format that this crate reads and writes.
pub const FORMAT: u32 = 2;

/// The two syntaxes that a world file can be written in.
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
            Self::Ron => {
                let options =
                    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME);
                options.from_str(text).map_err(|error| {
                    file_error(format!("line {}: {}", error.span.end.line, error.code))
                })
            }
            Self::Json => serde_json::from_str(text)
                .map_err(|error| file_error(json::describe_error(&error, text))),
        }
    }
}

/// Why a file holds no world or layout.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct FileError(String);

/// An error whose message is cut short if it quotes much of the file.
fn file_error(message: impl Display) -> FileError {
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
            return Err(file_error(format!(
                "a world file holds at most {} MB",
                Self::SIZE_LIMIT >> 20
            )));
        }
        let mut text = text::decode(bytes);
        if text.trim().is_empty() {
            return Err(file_error("the file is empty"));
        } else if syntax == Syntax::Json {
            text = json::without_zero_fractions(&text);
        }
        // The version comes first, since a newer file may differ in everything else.
        let VersionRecord { format } = syntax.parse(&text)?;
        let format = format.ok_or_else(|| {
            file_error("this is no world file: it lacks \"format\"; a config goes after --config")
        })?;
        Self::check_format(format.into())?;
        if format == 1 {
            Self::parse::<1>(&text, syntax)
        } else {
            Self::parse::<FORMAT>(&text, syntax)
        }
    }

    fn parse<const NEWEST: u32>(text: &str, syntax: Syntax) -> Result<Self, FileError> {
        let SpellChecked::<WorldRecord<NEWEST>, NEWEST>(record) = syntax.parse(text)?;
        read::contents(&record)
    }

    /// Refuses a version of the format that this crate does not read.
    pub fn check_format(format: i64) -> Result<(), FileError> {
        if (1..=FORMAT.into()).contains(&format) {
            return Ok(());
        }
        Err(file_error(format!(
            "the file has format {format}, and this version of Keyhollow reads format {FORMAT} \
             and earlier ones"
        )))
    }

    /// The oldest version of the format that holds this, which is the one that it is written in.
    pub fn format(&self) -> u32 {
        match self {
            Self::Layout(layout) => write::format_of_layout(layout),
            Self::World(world) => write::format_of_world(world),
        }
    }

    /// The text of a file that holds this.
    pub fn write(&self, syntax: Syntax) -> String {
        let record = match self {
            Self::Layout(layout) => WorldRecord::of_layout(layout),
            Self::World(world) => WorldRecord::of_world(world),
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

/// Reads the fields of a world file out of a larger document, such as a save.
impl<'de> Deserialize<'de> for Contents {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let SpellChecked::<WorldRecord, FORMAT>(record) = SpellChecked::deserialize(deserializer)?;
        let contents =
            Self::check_format(record.format.into()).and_then(|()| read::contents(&record));
        contents.map_err(D::Error::custom)
    }
}
