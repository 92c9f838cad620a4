//! From the command line to a running app, and from its end to an exit status.

mod film;
mod headless;
mod options;
mod stopwatch;
mod terrain;
mod window;

use std::path::Path;
use std::process::ExitCode;

use bevy::prelude::*;
use clap::Parser;
use keyhollow_generator::ConfigError;
use keyhollow_proof::{exploring_route, winning_route};
use keyhollow_world::{Seed, World};

use crate::autoplay::Planner;
use crate::recipe::Recipe;
use crate::saves::DataFolder;
use crate::session::{Opening, Session};
use crate::terminal::{UNUSABLE, warn};
use crate::{
    autoplay, controls, designer, map, menu, notices, play, saves, screen, session, settings,
};
use options::Options;

/// Runs the game as the command line asks.
pub fn run() -> ExitCode {
    let options = Options::parse();
    let outcome = if options.headless { headless::run(&options) } else { window::run(&options) };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        warn(error);
        UNUSABLE
    }))
}

/// A game that is about to start.
pub struct Game {
    opening: Opening,
    recipe: Recipe,
    folder: Option<DataFolder>,
    autoplay: Option<Planner>,
    is_timed: bool,
}

impl Game {
    /// A game in a valid world, with nothing read from the disk or written to it.
    pub fn new(world: World) -> Self {
        Self::of(Opening::World(Box::new(world)), Recipe::default())
    }

    /// A game in the world of a config file and a seed. It is built again when the file is saved.
    pub fn from_config(path: &Path, seed: Seed) -> Result<Self, ConfigError> {
        Ok(Self::of(Opening::Seed(seed), Recipe::load(path)?))
    }

    fn of(opening: Opening, recipe: Recipe) -> Self {
        Self { opening, recipe, folder: None, autoplay: None, is_timed: false }
    }

    /// Keeps settings and saves in a folder.
    pub fn with_folder(self, folder: DataFolder) -> Self {
        Self { folder: Some(folder), ..self }
    }

    /// Lets the proof's route play. Autoplay never touches settings or saves.
    pub fn with_autoplay(self) -> Self {
        Self { autoplay: self.autoplay.or(Some(Planner(winning_route))), ..self }
    }

    /// Like [`with_autoplay`](Self::with_autoplay), but it fetches every treasure on the way.
    pub fn with_exploring(self) -> Self {
        Self { autoplay: Some(Planner(exploring_route)), ..self }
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
            designer::plugin,
        ));
        app.insert_resource(self.opening).world_mut().resource_mut::<Session>().recipe =
            self.recipe;
        if self.is_timed {
            app.add_plugins(stopwatch::plugin);
        }
        if let Some(planner) = self.autoplay {
            app.insert_resource(planner).add_plugins(autoplay::plugin);
        } else if let Some(folder) = self.folder {
            app.insert_resource(folder);
        }
    }
}
