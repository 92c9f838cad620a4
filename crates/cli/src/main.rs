//! `keyhollow-gen`, the designer's command. `docs/tool.md` describes it.

mod check;
mod convert;
mod failure;
mod files;
mod generate;
mod outputs;
mod presets;
mod share;
mod source;
mod survey;
mod terrain;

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
    Generate(generate::Generate),
    /// Judge a world or a bare layout, and print its faults or its walkthrough
    Check(check::Check),
    /// Write a world file in other formats, without judging it
    Convert(convert::Convert),
    /// Make a world from each of many seeds, and report failures, times and measures
    Survey(survey::Survey),
    /// Make natural terrain from a script, and write it as a map or a picture
    Terrain(terrain::Terrain),
    /// Print the share code of a seed and its settings
    Share(share::Share),
    /// List the presets, or print one with its comments
    Presets(presets::Presets),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Generate(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Convert(command) => command.run(),
        Command::Survey(command) => command.run(),
        Command::Terrain(command) => command.run(),
        Command::Share(command) => command.run(),
        Command::Presets(command) => command.run(),
    };
    outcome.map_or_else(
        |failure| {
            // With standard error closed too, the status is all that can be said.
            writeln!(io::stderr(), "keyhollow-gen: {}", failure.message).ok();
            ExitCode::from(failure.status)
        },
        |()| ExitCode::SUCCESS,
    )
}
