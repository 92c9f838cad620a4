//! The command line.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Parser};
use keyhollow_generator::Config;
use keyhollow_world::file::Contents;
use keyhollow_world::{Seed, World};

use super::Game;
use crate::saves::DataFolder;
use crate::session::{Opening, Recipe, fresh_seed};

/// No world within the limits makes a larger file.
const WORLD_FILE_LIMIT: u64 = Contents::SIZE_LIMIT as u64;

/// A Metroidvania whose world is generated from a seed, and proved winnable before you play it.
#[derive(Parser)]
#[command(name = "keyhollow", version, group(ArgGroup::new("source")))]
#[command(
    after_help = "Exit status: 0 on success, 1 when autoplay does not win, 2 on input that cannot be used."
)]
pub(super) struct Options {
    /// A number or any text [default: a random number]
    #[arg(long, allow_hyphen_values = true, conflicts_with = "world")]
    seed: Option<Seed>,
    /// A built-in config; `keyhollow-gen presets` lists them
    #[arg(long, value_name = "NAME", group = "source")]
    preset: Option<String>,
    /// A config file in RON
    #[arg(long, value_name = "FILE", group = "source")]
    config: Option<PathBuf>,
    /// A world file (.ron, .json or .tmx), as `keyhollow-gen generate` writes
    #[arg(long, value_name = "FILE", group = "source")]
    world: Option<PathBuf>,
    /// Let the proof's route play the game
    #[arg(long)]
    pub autoplay: bool,
    /// Autoplay with no window, as fast as it goes
    #[arg(long, requires = "autoplay", conflicts_with_all = ["screenshot", "size", "skip"])]
    pub headless: bool,
    /// Autoplay every seed from A up to but not including B
    #[arg(long, value_name = "A..B", requires = "headless", conflicts_with_all = ["seed", "world"], value_parser = seeds)]
    pub seeds: Option<Range<u64>>,
    /// Print how long autoplay's frames took, once it has won
    #[arg(long, requires = "autoplay", conflicts_with = "screenshot")]
    frame_times: bool,
    /// Start autoplay this far along its route
    #[arg(long, value_name = "SECONDS", requires = "autoplay")]
    pub skip: Option<u16>,
    /// Save a picture once the world is drawn, and exit
    #[arg(long, value_name = "FILE.png", value_parser = picture)]
    pub screenshot: Option<PathBuf>,
    /// Save this many numbered pictures instead of one
    #[arg(long, value_name = "COUNT", requires = "screenshot", value_parser = clap::value_parser!(u32).range(1..=9999))]
    pub frames: Option<u32>,
    /// The ticks between those pictures, 60 to a second
    #[arg(long, value_name = "TICKS", requires = "frames", default_value_t = 2, value_parser = clap::value_parser!(u32).range(1..=216_000))]
    pub every: u32,
    /// The size of the window [default: 1440x810]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = size)]
    pub size: Option<(u32, u32)>,
    /// Where settings and saves are kept [default: the platform's data folder]
    #[arg(long, value_name = "FOLDER")]
    data_dir: Option<PathBuf>,
}

fn seeds(text: &str) -> Result<Range<u64>, &'static str> {
    let range =
        text.split_once("..").and_then(|(first, end)| Some(first.parse().ok()?..end.parse().ok()?));
    range
        .filter(|range| !range.is_empty())
        .ok_or("give two whole numbers, the first one less, as in 0..500")
}

fn size(text: &str) -> Result<(u32, u32), &'static str> {
    let side = |text: &str| text.parse().ok().filter(|side| (64..=8192).contains(side));
    let size =
        text.split_once(['x', 'X']).and_then(|(width, height)| side(width).zip(side(height)));
    size.ok_or("give two whole numbers from 64 to 8192, as in 960x540")
}

fn picture(text: &str) -> Result<PathBuf, String> {
    let path = PathBuf::from(text);
    match path.parent().filter(|folder| !folder.as_os_str().is_empty()) {
        _ if !path.extension().is_some_and(|end| end.eq_ignore_ascii_case("png")) => {
            Err("the name must end in .png".to_owned())
        }
        Some(folder) if !folder.is_dir() => Err(format!("there is no folder {}", folder.display())),
        _ => Ok(path),
    }
}

/// Reads a file, but never more than just over `limit` bytes of it.
fn read(path: &Path, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn read_world(path: &Path) -> Result<World, String> {
    let contents = keyhollow_export::open(path, |path| read(path, WORLD_FILE_LIMIT));
    match contents.map_err(|error| error.to_string())? {
        Contents::World(world) => Ok(world),
        Contents::Layout(_) => Err("it holds a bare layout, with no tiles to play on".to_owned()),
    }
}

impl Options {
    pub(super) fn recipe(&self) -> Result<Recipe, String> {
        let (name, config) = match (&self.preset, &self.config) {
            (Some(name), _) => (name.clone(), Config::preset(name)),
            (_, Some(path)) => (
                path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
                Config::load(path, |path| read(path, Config::SIZE_LIMIT as u64)),
            ),
            _ => return Ok(Recipe::default()),
        };
        Ok(Recipe { name, config: config.map_err(|error| error.to_string())? })
    }

    pub(super) fn game(&self) -> Result<Game, String> {
        let opening = match &self.world {
            Some(path) => Opening::World(
                read_world(path).map_err(|error| format!("{}: {error}", path.display()))?.into(),
            ),
            None => Opening::Seed(self.seed.clone().unwrap_or_else(fresh_seed)),
        };
        // A screenshot should look the same whoever takes it.
        let usual = || DataFolder::of_platform().filter(|_| self.screenshot.is_none());
        let folder = self.data_dir.clone().map(DataFolder::new).or_else(usual);
        Ok(Game {
            opening,
            recipe: self.recipe()?,
            folder,
            autoplay: self.autoplay,
            is_timed: self.frame_times,
        })
    }
}
