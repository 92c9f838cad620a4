//! The command line.

use std::ops::Range;
use std::path::PathBuf;

use clap::{ArgGroup, Parser};
use keyhollow_generator::design::ShareCode;
use keyhollow_io::arguments::{png_path, seed_range};
use keyhollow_world::Seed;

use super::Game;
use super::terrain::{TerrainOptions, sides};
use crate::files::read_world;
use crate::named_config::NamedConfig;
use crate::saves::DataFolder;
use crate::session::{FirstWorld, fresh_seed};

/// A Metroidvania whose world is generated from a seed, and proved winnable before you play it.
#[derive(Parser)]
#[command(name = "keyhollow", version, group(ArgGroup::new("source")))]
#[command(
    after_help = "Exit status: 0 on success, 1 when autoplay does not win, 2 on input that cannot be used."
)]
pub(super) struct Options {
    /// A number, any text or a share code [default: a random number]
    #[arg(long, allow_hyphen_values = true, conflicts_with = "world")]
    seed: Option<Seed>,
    /// A built-in config; `keyhollow-gen presets` lists them
    #[arg(long, value_name = "NAME", group = "source")]
    preset: Option<String>,
    /// A config file in RON; saving it builds the world again
    #[arg(long, value_name = "FILE", group = "source")]
    config: Option<PathBuf>,
    /// A world file (.ron, .json or .tmx), as `keyhollow-gen generate` writes
    #[arg(long, value_name = "FILE", group = "source")]
    world: Option<PathBuf>,
    /// The practice world, which shows every ability and device in turn
    #[arg(long, conflicts_with_all = ["seed", "seeds", "world"])]
    practice: bool,
    /// Let the proof's route play the game
    #[arg(long)]
    pub autoplay: bool,
    /// Let autoplay fetch every treasure before it wins
    #[arg(long, requires = "autoplay")]
    explore: bool,
    /// Autoplay with no window, as fast as it goes
    #[arg(long, requires = "autoplay", conflicts_with_all = ["screenshot", "size", "skip"])]
    pub headless: bool,
    /// Autoplay every seed from A up to but not including B
    #[arg(long, value_name = "A..B", requires = "headless", conflicts_with_all = ["seed", "world"], value_parser = seed_range)]
    pub seeds: Option<Range<u64>>,
    /// Print how long autoplay's frames took, once it has won
    #[arg(long, requires = "autoplay", conflicts_with = "screenshot")]
    frame_times: bool,
    /// Start autoplay this far along its route
    #[arg(long, value_name = "SECONDS", requires = "autoplay")]
    pub skip: Option<u16>,
    /// Save a picture once the world is drawn, and exit
    #[arg(long, value_name = "FILE.png", value_parser = png_path)]
    pub screenshot: Option<PathBuf>,
    /// Save this many numbered pictures instead of one
    #[arg(long, value_name = "COUNT", requires = "screenshot", value_parser = clap::value_parser!(u32).range(1..=9999))]
    pub frames: Option<u32>,
    /// The ticks between those pictures, 60 to a second
    #[arg(long, value_name = "TICKS", requires = "frames", default_value_t = 2, value_parser = clap::value_parser!(u32).range(1..=216_000))]
    pub every: u32,
    /// The size of the window in real pixels [default: to fit the screen; 1440x810 for a screenshot]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = size)]
    pub size: Option<(u32, u32)>,
    /// Where settings and saves are kept [default: the platform's data folder]
    #[arg(long, value_name = "FOLDER")]
    data_dir: Option<PathBuf>,
    #[command(flatten)]
    pub terrain: TerrainOptions,
}

fn size(text: &str) -> Result<(u32, u32), &'static str> {
    let side = |side: i32| (64..=8192).contains(&side).then_some(side as u32);
    let size = sides(text).ok().and_then(|(width, height)| side(width).zip(side(height)));
    size.ok_or("give two whole numbers from 64 to 8192, as in 960x540")
}

impl Options {
    /// The settings and the seed, both of which a share code gives.
    pub(super) fn config(&self) -> Result<(NamedConfig, Seed), String> {
        let named = match (&self.preset, &self.config) {
            (Some(name), _) => Some(NamedConfig::of_preset(name)),
            (_, path) => path.as_deref().map(NamedConfig::load),
        };
        let named = named.transpose().map_err(|error| error.to_string())?;
        let given = self.seed.clone().unwrap_or_else(fresh_seed);
        let asked = match named {
            Some(config) => ShareCode::from_arguments(given, Some(config.source.clone()))
                .map(|it| (config, it.seed)),
            None => NamedConfig::default().for_seed(given),
        };
        asked.map_err(|error| error.to_string())
    }

    pub(super) fn game(&self) -> Result<Game, String> {
        let (config, seed) = self.config()?;
        let first_world = match &self.world {
            Some(path) => FirstWorld::World(
                read_world(path).map_err(|error| format!("{}: {error}", path.display()))?.into(),
            ),
            None if self.practice => FirstWorld::Practice,
            None => FirstWorld::Seed(seed),
        };
        // A screenshot should look the same whoever takes it.
        let usual = || DataFolder::of_platform().filter(|_| self.screenshot.is_none());
        let folder = self.data_dir.clone().map(DataFolder::new).or_else(usual);
        let game = Game { folder, is_timed: self.frame_times, ..Game::of(first_world, config) };
        Ok(match (self.autoplay, self.explore) {
            (_, true) => game.with_exploring(),
            (true, _) => game.with_autoplay(),
            _ => game,
        })
    }
}
