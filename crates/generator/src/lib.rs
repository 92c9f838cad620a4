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
pub mod design;
mod dice;
mod error;
mod gate_keys;
mod layout;
mod observer;
mod pacing;
mod pieces;
mod plan;
mod populate;
mod practice;
mod progression;
mod reach_without;
mod reader;
mod world_builder;

use std::sync::{Mutex, PoisonError};

use keyhollow_proof::{check_layout, check_world};
use keyhollow_world::{Layout, Seed, World};

use carve::GapUse;
pub use config::{Config, preset_names, preset_summary, preset_text};
pub use error::GenerateError;
use observer::Observer;
pub use observer::{Change, Step};
use plan::Plan;
pub use practice::practice_world;
use progression::Progression;
pub use reader::ConfigError;
use world_builder::WorldBuilder;

/// A whole world, proved on its final tiles.
pub fn generate(config: &Config, seed: &Seed) -> Result<World, GenerateError> {
    pipeline(config, seed, Observer::default())
}

/// The world that [`generate`] makes, with each step shown to `observer` as it is taken.
pub fn generate_watched(
    config: &Config,
    seed: &Seed,
    observer: impl FnMut(Step) + Send,
) -> Result<World, GenerateError> {
    let observer = Mutex::new(observer);
    let tell = |step| observer.lock().unwrap_or_else(PoisonError::into_inner)(step);
    let run = || pipeline(config, seed, Observer::by(&tell));
    // On one thread, the steps of one room come together.
    match rayon::ThreadPoolBuilder::new().num_threads(1).build() {
        Ok(one_thread) => one_thread.install(run),
        Err(_) => run(),
    }
}

/// The room graph of the world that [`generate`] would make, checked but not carved.
pub fn generate_layout(config: &Config, seed: &Seed) -> Result<Layout, GenerateError> {
    checked(plan(config, seed, Observer::default())?.into_layout())
}

/// The first world that [`generate`] hands to the tile proof, for timing the two apart. It may be
/// faulty, so it is not for playing.
pub fn generate_unproved(config: &Config, seed: &Seed) -> Result<World, GenerateError> {
    let (plan, _) = checked_plan(config, seed, Observer::default())?;
    let library = config.pieces.library(config.movement.movement());
    WorldBuilder::new(&plan, (config, &library), GapUse::WhereTheyFit, seed, Observer::default())?
        .build()
}

fn pipeline(config: &Config, seed: &Seed, observer: Observer<'_>) -> Result<World, GenerateError> {
    let (plan, layout) = checked_plan(config, seed, observer)?;
    observer.tell(|| ("The room graph is sound", Change::Layout(layout)));
    proved_world(&plan, config, seed, observer)
}

fn checked_plan(
    config: &Config,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<(Plan, Layout), GenerateError> {
    let plan = plan(config, seed, observer)?;
    checked(plan.layout()).map(|layout| (plan, layout))
}

fn plan(config: &Config, seed: &Seed, observer: Observer<'_>) -> Result<Plan, GenerateError> {
    let progression = Progression::draw(&config.progression, seed);
    layout::plan(
        progression,
        &config.layout,
        &config.gates,
        &config.biomes.first_biomes(),
        seed,
        observer,
    )
}

fn checked(layout: Layout) -> Result<Layout, GenerateError> {
    match check_layout(&layout)?.faults.first() {
        None => Ok(layout),
        Some(fault) => Err(GenerateError::of(fault, &layout)),
    }
}

/// A room that is carved again keeps its gaps. So a world that cannot be proved with them is carved
/// once more with compact gates only, which rely on no width.
fn proved_world(
    plan: &Plan,
    config: &Config,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<World, GenerateError> {
    let carve = |gap_use| carve_and_prove(plan, config, gap_use, seed, observer);
    carve(GapUse::WhereTheyFit).or_else(|_| carve(GapUse::Never))
}

/// Carves, populates and proves, and repairs what the proof finds until it finds nothing.
fn carve_and_prove(
    plan: &Plan,
    config: &Config,
    gap_use: GapUse,
    seed: &Seed,
    observer: Observer<'_>,
) -> Result<World, GenerateError> {
    let library = config.pieces.library(config.movement.movement());
    let mut builder = WorldBuilder::new(plan, (config, &library), gap_use, seed, observer)?;
    loop {
        let world = builder.build()?;
        let report = check_world(&world)?;
        if report.is_sound() {
            observer.tell(|| ("The world is proved", Change::Proved));
            return Ok(world);
        }
        for fault in &report.faults {
            let change = Change::Fault { room: fault.room, tile: fault.tile };
            observer.tell(|| (fault.describe(&world.layout), change));
        }
        builder.repair(&report.faults).map_err(|fault| GenerateError::of(fault, &world.layout))?;
    }
}
