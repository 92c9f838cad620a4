//! `keyhollow-gen`, the designer's command. `docs/tool.md` describes it.

mod check;
mod convert;
mod describe;
mod failure;
mod files;
mod generate;
mod hardest_jumps;
mod outputs;
mod pieces;
mod presets;
mod replay;
mod rooms;
mod share;
mod survey;
mod terrain;
mod world_args;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

/// Generates, draws and judges Keyhollow worlds.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 on success, 1 if a world is faulty, 2 if the input cannot be used."
)]
enum Command {
    /// Make a proved world, and write it as data or as a picture
    Generate(generate::GenerateCommand),
    /// Judge a world or a bare layout, and print its faults or its walkthrough
    Check(check::CheckCommand),
    /// Write a world file in other formats, without judging it
    Convert(convert::ConvertCommand),
    /// Draw rooms large, each with the route through it
    Rooms(rooms::RoomsCommand),
    /// Make a world from each of many seeds, and report failures, times and measures
    Survey(survey::SurveyCommand),
    /// Say what each piece of a course needs and how hard it is, and draw it
    Pieces(pieces::PiecesCommand),
    /// Make natural terrain from a script, and write it as a map or a picture
    Terrain(terrain::TerrainCommand),
    /// Print the share code of a seed and its settings
    Share(share::ShareCommand),
    /// List the presets, or print one with its comments
    Presets(presets::PresetsCommand),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Generate(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Convert(command) => command.run(),
        Command::Rooms(command) => command.run(),
        Command::Survey(command) => command.run(),
        Command::Pieces(command) => command.run(),
        Command::Terrain(command) => command.run(),
        Command::Share(command) => command.run(),
        Command::Presets(command) => command.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            // With standard error closed too, the status is all that can be said.
            writeln!(io::stderr(), "keyhollow-gen: {}", failure.message).ok();
            ExitCode::from(failure.status)
        }
    }
}
