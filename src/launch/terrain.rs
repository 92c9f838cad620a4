//! `--terrain`: the window of `keyhollow-gen terrain -S`, which has no game in it.

use std::path::{Path, PathBuf};

use clap::{Args, value_parser};
use keyhollow_io::read;
use keyhollow_terrain::{Map, Script};
use keyhollow_world::{Seed, text};

use crate::designer::{Pace, StepSource};

/// The most bytes of a script: all that the command can put together from its inputs.
const SIZE_LIMIT: usize = 64 << 20;

#[derive(Args)]
#[command(next_help_heading = "Watching a terrain script")]
pub(super) struct TerrainOptions {
    /// Show this script at work, instead of playing
    #[arg(long, value_name = "FILE", group = "source", conflicts_with_all = ["autoplay", "screenshot"])]
    terrain: Option<PathBuf>,
    /// The size of its map
    #[arg(long, value_name = "COLUMNSxLINES", requires = "terrain", default_value = "256x128", value_parser = sides)]
    terrain_size: (i32, i32),
    /// Wait for Enter at each step
    #[arg(long, requires = "terrain")]
    terrain_manual: bool,
    /// Pixels a cell [default: as many as fit]
    #[arg(long, value_name = "ZOOM", requires = "terrain", value_parser = value_parser!(u8).range(1..=64))]
    terrain_zoom: Option<u8>,
    /// Milliseconds between steps or, if negative, the steps to skip between two that are shown
    #[arg(long, value_name = "DELAY", requires = "terrain", allow_negative_numbers = true)]
    terrain_delay: Option<i32>,
}

pub(super) fn sides(text: &str) -> Result<(i32, i32), &'static str> {
    let sides = text.split_once(['x', 'X']);
    (sides.and_then(|(width, height)| width.parse().ok().zip(height.parse().ok())))
        .ok_or("give two whole numbers, as in 256x128")
}

fn script_in(path: &Path) -> Result<Script, String> {
    let bytes = read(path, SIZE_LIMIT).map_err(|error| error.to_string())?;
    Script::parse(&text::decode(&bytes)).map_err(|error| error.to_string())
}

impl TerrainOptions {
    /// What to show and how, if a script was given.
    pub(super) fn showing(&self, seed: Seed) -> Result<Option<(StepSource, Pace)>, String> {
        let Some(path) = &self.terrain else { return Ok(None) };
        let script = script_in(path).map_err(|error| format!("{}: {error}", path.display()))?;
        let (columns, lines) = self.terrain_size;
        let map = Map::new(columns, lines).map_err(|error| error.to_string())?;
        let pace = Pace::of_terrain(self.terrain_manual, self.terrain_delay, self.terrain_zoom);
        Ok(Some((StepSource::Terrain(script, map, seed), pace)))
    }
}
