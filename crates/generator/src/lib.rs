//! Generates proved Keyhollow worlds. A world is a pure function of a [`Config`] and a [`Seed`].

mod config;
mod dice;
mod error;
mod layout;
mod plan;
mod progression;

use keyhollow_world::{Layout, Seed, World};

pub use config::{Config, ConfigError, preset_names, preset_summary, preset_text};
pub use error::GenerateError;

/// The room graph of the world that [`generate`] would make, checked but not carved.
pub fn generate_layout(config: &Config, seed: &Seed) -> Result<Layout, GenerateError> {
    Ok(layout::plan(config, seed)?.layout())
}

/// A whole world, proved on its final tiles.
pub fn generate(config: &Config, seed: &Seed) -> Result<World, GenerateError> {
    generate_layout(config, seed)?;
    Err(GenerateError::Unproved("it has no tiles".to_owned()))
}
