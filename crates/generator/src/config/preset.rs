//! The configs that come with Keyhollow.

use keyhollow_assets::data::Folder;

use crate::reader::{ConfigError, unknown_name};

/// The names of the presets: `default`, then the others in alphabetical order.
pub fn preset_names() -> impl Iterator<Item = &'static str> {
    const FIRST: &str = "default";
    std::iter::once(FIRST).chain(Folder::Presets.names().filter(|&name| name != FIRST))
}

/// The RON of a preset, with its comments. The name may be in any letter case.
pub fn preset_text(name: &str) -> Result<&'static str, ConfigError> {
    let unknown = || ConfigError::new(unknown_name("preset", name, preset_names()));
    Folder::Presets.text(name).ok_or_else(unknown)
}

/// What a preset is, in one line: its opening comment.
pub fn preset_summary(name: &str) -> Result<&'static str, ConfigError> {
    let first = preset_text(name)?.lines().next().and_then(|line| line.strip_prefix("//"));
    Ok(first.unwrap_or_default().trim())
}
