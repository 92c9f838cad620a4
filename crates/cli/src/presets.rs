//! `presets`: lists the built-in configs, or prints one.

use clap::Args;
use keyhollow_generator::{preset_names, preset_summary, preset_text};

use crate::failure::Outcome;
use crate::files::print;

#[derive(Args)]
pub(crate) struct Presets {
    /// The preset to print, with its comments
    name: Option<String>,
}

impl Presets {
    pub(crate) fn run(self) -> Outcome {
        if let Some(name) = self.name {
            return print(preset_text(&name)?);
        }
        let width = preset_names().map(str::len).max().unwrap_or_default();
        preset_names()
            .try_for_each(|name| print(&format!("{name:width$}  {}", preset_summary(name)?)))
    }
}
