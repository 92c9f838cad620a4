//! The settings that a world is made from. Each stage declares its own section.

mod preset;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::io;
use std::path::Path;

use keyhollow_world::Difficulty;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

pub use preset::{preset_names, preset_summary, preset_text};

use crate::carve::{BiomesConfig, MovementConfig};
use crate::layout::{GatesConfig, LayoutConfig};
use crate::pieces::PiecesConfig;
use crate::populate::{EnemiesConfig, PlacementConfig, TreasureConfig};
use crate::progression::ProgressionConfig;
use crate::reader::{
    self, ConfigError, FieldError, Files, FromWritten, WrittenForm, locate, some_if_written,
};

/// Everything that shapes a world, except its seed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Config {
    pub(crate) difficulty: Difficulty,
    pub(crate) progression: ProgressionConfig,
    pub(crate) layout: LayoutConfig,
    pub(crate) gates: GatesConfig,
    pub(crate) movement: MovementConfig,
    pub(crate) biomes: BiomesConfig,
    pub(crate) pieces: PiecesConfig,
    pub(crate) enemies: EnemiesConfig,
    pub(crate) treasure: TreasureConfig,
    pub(crate) placement: PlacementConfig,
}

impl Config {
    /// The most bytes of a config, and of each file that it names.
    pub const SIZE_LIMIT: usize = reader::SIZE_LIMIT;

    /// One of the [presets](preset_names), by its name in any letter case.
    pub fn preset(name: &str) -> Result<Self, ConfigError> {
        Self::parse(preset_text(name)?).map_err(|error| error.in_file(Path::new(name)))
    }

    /// The config in a RON text. It can name built-in data, but no files.
    pub fn parse(text: &str) -> Result<Self, ConfigError> {
        Self::read(text, &mut Files::none())
    }

    /// The config in a file. `read` is asked once for that file and once for each that it names,
    /// and need give no more than one byte past [`Self::SIZE_LIMIT`].
    pub fn load(
        path: &Path,
        read: impl Fn(&Path) -> io::Result<Vec<u8>>,
    ) -> Result<Self, ConfigError> {
        Self::read_file(path, &mut Files::beside(path, &read))
    }

    /// Like [`Self::load`], and leaves the texts that were read in `files`.
    pub(crate) fn read_file(path: &Path, files: &mut Files<'_>) -> Result<Self, ConfigError> {
        let config = files.text(path).and_then(|text| Self::read(&text, files));
        config.map_err(|error| error.in_file(path))
    }

    fn read(text: &str, files: &mut Files<'_>) -> Result<Self, ConfigError> {
        reader::check_size(text.len())?;
        reader::read(&with_layout_brackets(text), files)
    }
}

/// The text with `layout: Jigsaw` made into `layout: Jigsaw()`. RON insists on the brackets, but
/// people leave them out.
fn with_layout_brackets(text: &str) -> Cow<'_, str> {
    let is_bare_name = |value: &str| {
        let name = value.trim_start_matches("r#");
        name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric)
    };
    match locate::find(text, "layout") {
        Some(layout) if is_bare_name(&text[layout.value.clone()]) => {
            let (before, after) = text.split_at(layout.value.end);
            format!("{before}(){after}").into()
        }
        _ => text.into(),
    }
}

/// A config as it is written. Only `layout`, `biomes` and `pieces` can name data files.
#[derive(Default, Deserialize)]
#[serde(rename = "Config", default, deny_unknown_fields)]
pub(crate) struct WrittenConfig {
    difficulty: Difficulty,
    progression: ProgressionConfig,
    layout: WrittenForm<LayoutConfig>,
    gates: GatesConfig,
    movement: MovementConfig,
    biomes: WrittenForm<BiomesConfig>,
    #[serde(deserialize_with = "some_if_written")]
    pieces: Option<Vec<String>>,
    enemies: EnemiesConfig,
    treasure: TreasureConfig,
    placement: PlacementConfig,
}

impl FromWritten for Config {
    type Written = WrittenConfig;

    fn from_written(written: WrittenConfig, files: &mut Files<'_>) -> Result<Self, FieldError> {
        let layout = LayoutConfig::from_written(written.layout, files)
            .map_err(|error| error.in_field("layout"))?;
        let movement = written.movement.movement();
        Ok(Self {
            difficulty: written.difficulty,
            progression: written.progression.keeping(layout.key_names()),
            layout,
            gates: written.gates,
            movement: written.movement,
            biomes: BiomesConfig::from_written(written.biomes, files)
                .map_err(|error| error.in_field("biomes"))?,
            pieces: match written.pieces {
                Some(names) => PiecesConfig::load(&names, movement, files)
                    .map_err(|error| error.in_field("pieces"))?,
                None => PiecesConfig::default(),
            },
            enemies: written.enemies,
            treasure: written.treasure,
            placement: written.placement,
        })
    }
}

/// Like [`Config::parse`], it takes the names of built-in data but not of files.
impl<'de> Deserialize<'de> for Config {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_written(WrittenConfig::deserialize(deserializer)?, &mut Files::none())
            .map_err(|error| D::Error::custom(error.without_line()))
    }
}
