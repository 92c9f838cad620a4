//! The settings that a world is made from. Each stage declares its own section.

mod preset;
#[cfg(test)]
mod tests;

use std::io;
use std::path::Path;

use serde::Deserialize;

pub use preset::{preset_names, preset_summary, preset_text};

use crate::carve::{BiomesConfig, MovementConfig};
use crate::layout::{GatesConfig, LayoutConfig};
use crate::populate::{EnemiesConfig, PlacementConfig, TreasureConfig};
use crate::progression::ProgressionConfig;
use crate::reader::{self, ConfigError, from_ron};

/// Everything that shapes a world, but for its seed.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    pub(crate) progression: ProgressionConfig,
    pub(crate) layout: LayoutConfig,
    pub(crate) gates: GatesConfig,
    pub(crate) movement: MovementConfig,
    pub(crate) biomes: BiomesConfig,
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
        reader::check_size(text.len())?;
        from_ron(text)
    }

    /// The config in a file. `read` is asked once for that file and once for each that it names,
    /// and need give no more than one byte past [`Self::SIZE_LIMIT`].
    pub fn load(
        path: &Path,
        read: impl Fn(&Path) -> io::Result<Vec<u8>>,
    ) -> Result<Self, ConfigError> {
        reader::load(path, &read, Self::parse)
    }
}
