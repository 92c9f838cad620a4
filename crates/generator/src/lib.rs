//! Generates proved Keyhollow worlds. A world is a pure function of a [`Config`] and a [`Seed`].
//!
//! ```
//! use keyhollow_generator::{Config, generate};
//! use keyhollow_world::Seed;
//!
//! let config = Config::parse("(layout: Jigsaw(rooms_per_region: 3))")?;
//! let world = generate(&config, &Seed::new("hollow"))?;
//! assert!(keyhollow_proof::check_world(&world)?.is_sound());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod carve;
mod config;
mod dice;
mod error;
mod layout;
mod plan;
mod populate;
mod progression;
mod workshop;

use keyhollow_proof::{check_layout, check_world};
use keyhollow_world::{Layout, Seed, World};

pub use config::{Config, ConfigError, preset_names, preset_summary, preset_text};
pub use error::GenerateError;
use plan::Plan;
use workshop::Workshop;

/// A whole world, proved on its final tiles.
pub fn generate(config: &Config, seed: &Seed) -> Result<World, GenerateError> {
    let (plan, _) = checked_plan(config, seed)?;
    proved_world(&plan, config, seed)
}

/// The room graph of the world that [`generate`] would make, checked but not carved.
pub fn generate_layout(config: &Config, seed: &Seed) -> Result<Layout, GenerateError> {
    checked_plan(config, seed).map(|(_, layout)| layout)
}

fn checked_plan(config: &Config, seed: &Seed) -> Result<(Plan, Layout), GenerateError> {
    let plan = layout::plan(config, seed)?;
    let layout = plan.layout();
    match check_layout(&layout)?.faults.first() {
        None => Ok((plan, layout)),
        Some(fault) => Err(GenerateError::of(fault, &layout)),
    }
}

/// Carves, populates and proves, and mends what the proof finds until it finds nothing.
fn proved_world(plan: &Plan, config: &Config, seed: &Seed) -> Result<World, GenerateError> {
    let mut workshop = Workshop::new(plan, config, seed)?;
    loop {
        let world = workshop.build()?;
        let report = check_world(&world)?;
        if report.is_sound() {
            return Ok(world);
        }
        workshop.mend(&report.faults).map_err(|fault| GenerateError::of(fault, &world.layout))?;
    }
}
