//! Keyhollow, the game.
//!
//! - [`play`] holds the rules, at a fixed rate, and the entities of the world. It spawns what a
//!   `World` says and decides nothing about it.
//! - `controls`, `menu`, `map`, `session`, `saves`, `practice` and `autoplay` stand around the
//!   rules, and need no window either. [`Game::headless`] builds an app of all these.
//! - `view`, `hud`, `hints` and `sound` show the game, and never change it.
//! - `designer` has the tools for tuning and inspecting worlds, over the running game.
//! - `launch` reads the command line and builds the one app or the other.

#![allow(
    clippy::too_many_arguments,
    clippy::type_complexity,
    reason = "a Bevy system names all that it touches in its parameters"
)]

mod ability_pause;
mod autoplay;
mod background;
mod clipboard;
mod controls;
mod designer;
mod device_colours;
mod files;
mod former_names;
mod hints;
mod hud;
mod launch;
mod lessons;
mod map;
mod menu;
mod named_config;
mod names;
mod notices;
pub mod play;
mod practice;
mod retrying_writer;
mod saves;
mod screen;
mod session;
mod settings;
mod sound;
mod terminal;
mod view;

pub use autoplay::Autopilot;
pub use designer::Regenerator;
pub use former_names::*;
pub use launch::{Game, run};
pub use map::{GateStatus, MapMarker, MapMarkers};
pub use menu::Menu;
pub use notices::Notices;
pub use practice::PracticeLine;
pub use saves::{DataFolder, SaveError, SavedRun};
pub use screen::Screen;
pub use session::NextWorld;
pub use settings::Settings;
