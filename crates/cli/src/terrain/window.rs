//! Shows a terrain script at work. It starts the game to do so, so this command needs no graphics.

use std::env;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::Command;

use clap::{Args, value_parser};
use keyhollow_terrain::Map;
use keyhollow_world::Seed;

use crate::failure::{CommandResult, Failure};

const GAME: &str = "keyhollow";

#[derive(Args)]
#[command(next_help_heading = "Watching (each of these opens the window)")]
pub(super) struct WindowArgs {
    /// Show the script at work, in the game's window
    #[arg(short = 'S', long)]
    show_window: bool,
    /// Wait for Enter at each step
    #[arg(short = 'M', long)]
    window_manual: bool,
    /// Pixels a cell, 1 to 64 [default: as many as fit]
    #[arg(short = 'Z', long, value_name = "ZOOM", value_parser = value_parser!(u32).range(1..=64))]
    window_zoom: Option<u32>,
    /// Milliseconds between steps or, if negative, the steps to skip between two that are shown
    #[arg(short = 'D', long, value_name = "DELAY", allow_negative_numbers = true)]
    window_delay: Option<i32>,
}

impl WindowArgs {
    pub(super) fn is_asked_for(&self) -> bool {
        self.show_window
            || self.window_manual
            || self.window_zoom.is_some()
            || self.window_delay.is_some()
    }

    /// Has the game make `map` again from its script and seed, and waits for its window to close.
    pub(super) fn show(&self, source: &str, map: &Map, seed: &Seed) -> CommandResult {
        let script = (tempfile::Builder::new().prefix("terrain-").suffix(".txt").tempfile())
            .and_then(|mut file| file.write_all(source.as_bytes()).map(|()| file.into_temp_path()))
            .map_err(|error| {
                Failure::bad_input(format!("cannot hand the window its script: {error}"))
            })?;

        let mut game = Command::new(game());
        game.arg("--terrain").arg(&script);
        game.arg("--terrain-size").arg(format!("{}x{}", map.width(), map.height()));
        // With an equals sign, a value that starts with a hyphen is not taken for a flag.
        game.arg(format!("--seed={}", seed.as_str()));
        game.args(self.window_manual.then_some("--terrain-manual"));
        game.args(self.window_zoom.map(|zoom| format!("--terrain-zoom={zoom}")));
        game.args(self.window_delay.map(|delay| format!("--terrain-delay={delay}")));

        let reason = match game.status() {
            Ok(status) if status.success() => return Ok(()),
            Ok(status) => format!("`{GAME}` ended with {status}"),
            Err(error) if error.kind() == ErrorKind::NotFound => format!(
                "it belongs to the game, and `{GAME}` is neither beside this command nor on the \
                 PATH; build it with `cargo build`"
            ),
            Err(error) => format!("`{GAME}` did not start: {error}"),
        };
        Err(Failure::bad_input(format!(
            "no window: {reason}. --stages FOLDER writes pictures instead"
        )))
    }
}

/// The game beside this command, or else its bare name, which is looked up on the `PATH`.
fn game() -> PathBuf {
    let name = format!("{GAME}{}", env::consts::EXE_SUFFIX);
    let beside = env::current_exe().map(|own| own.with_file_name(&name));
    beside.ok().filter(|path| path.is_file()).unwrap_or_else(|| name.into())
}
