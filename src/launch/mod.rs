//! From the command line to a running app, and from its end to an exit status.

mod frame_times;
mod headless;
mod ignored_flags;
mod missing_display;
mod options;
mod screenshots;
mod terrain;
mod window;
mod window_size;

use std::path::Path;
use std::process::ExitCode;

use bevy::prelude::*;
use clap::{CommandFactory, FromArgMatches};
use keyhollow_generator::ConfigError;
use keyhollow_proof::{exploring_route, winning_route};
use keyhollow_world::{Seed, World};

use crate::autoplay::RouteFinder;
use crate::named_config::NamedConfig;
use crate::saves::DataFolder;
use crate::session::{FirstWorld, Session};
use crate::terminal::{UNUSABLE, warn};
use crate::{
    autoplay, controls, designer, map, menu, notices, play, practice, saves, screen, session,
    settings,
};
use options::Options;

/// Runs the game as the command line asks.
pub fn run() -> ExitCode {
    let matches = Options::command().get_matches();
    let options = Options::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    ignored_flags::warnings(&matches).into_iter().for_each(warn);
    let outcome = if options.headless { headless::run(&options) } else { window::run(&options) };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        warn(error);
        UNUSABLE
    }))
}

/// A game that is about to start.
pub struct Game {
    first_world: FirstWorld,
    config: NamedConfig,
    folder: Option<DataFolder>,
    autoplay: Option<RouteFinder>,
    is_timed: bool,
}

impl Game {
    /// A game in a valid world, with nothing read from the disk or written to it.
    pub fn new(world: World) -> Self {
        Self::of(FirstWorld::World(Box::new(world)), NamedConfig::default())
    }

    /// A game in the world of a config file and a seed. It is built again when the file is saved.
    pub fn from_config(path: &Path, seed: Seed) -> Result<Self, ConfigError> {
        Ok(Self::of(FirstWorld::Seed(seed), NamedConfig::load(path)?))
    }

    /// A game in the practice world, which shows every ability and device in turn.
    pub fn practice() -> Self {
        Self::of(FirstWorld::Practice, NamedConfig::default())
    }

    fn of(first_world: FirstWorld, config: NamedConfig) -> Self {
        Self { first_world, config, folder: None, autoplay: None, is_timed: false }
    }

    /// Keeps settings and saves in a folder.
    pub fn with_folder(self, folder: DataFolder) -> Self {
        Self { folder: Some(folder), ..self }
    }

    /// Lets the proof's route play. Autoplay never touches settings or saves.
    pub fn with_autoplay(self) -> Self {
        Self { autoplay: self.autoplay.or(Some(RouteFinder(winning_route))), ..self }
    }

    /// Like [`with_autoplay`](Self::with_autoplay), but it fetches every treasure on the way.
    pub fn with_exploring(self) -> Self {
        Self { autoplay: Some(RouteFinder(exploring_route)), ..self }
    }

    /// Adds all of the game that needs no window.
    fn install(self, app: &mut App) {
        app.add_plugins((
            play::plugin,
            screen::plugin,
            notices::plugin,
            settings::plugin,
            controls::plugin,
            menu::plugin,
            map::plugin,
            saves::plugin,
            session::plugin,
            practice::plugin,
            designer::plugin,
        ));
        app.insert_resource(self.first_world).world_mut().resource_mut::<Session>().config =
            self.config;
        if self.is_timed {
            app.add_plugins(frame_times::plugin);
        }
        if let Some(route_finder) = self.autoplay {
            app.insert_resource(route_finder).add_plugins(autoplay::plugin);
        } else if let Some(folder) = self.folder {
            app.insert_resource(folder);
        }
    }
}
