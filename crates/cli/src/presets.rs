//! `presets`: lists the built-in configs, or prints one.

use clap::Args;
use keyhollow_generator::{preset_names, preset_summary, preset_text};

use crate::failure::CommandResult;
use crate::files::print;

#[derive(Args)]
pub(crate) struct PresetsCommand {
    /// The preset to print, with its comments
    name: Option<String>,
}

impl PresetsCommand {
    pub(crate) fn run(self) -> CommandResult {
        if let Some(name) = self.name {
            return print(preset_text(&name)?);
        }
        let width = preset_names().map(str::len).max().unwrap_or_default();
        preset_names()
            .try_for_each(|name| print(&format!("{name:width$}  {}", preset_summary(name)?)))
    }
}
