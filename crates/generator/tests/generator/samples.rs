//! Worlds and settings that several tests look at.

use std::sync::LazyLock;

use keyhollow_generator::{Config, generate};
use keyhollow_world::{Seed, ThingKind, World};

/// Seeds 0 to 29 of the default config.
pub(crate) static DEFAULT_WORLDS: LazyLock<Vec<World>> =
    LazyLock::new(|| (0..30).map(|seed| world("()", seed)).collect());

/// The same seeds with no pieces, in which every device and every wide bed of hazards is a gate's.
pub(crate) static PLAIN_WORLDS: LazyLock<Vec<World>> =
    LazyLock::new(|| (0..30).map(|seed| plain_world("()", seed)).collect());

/// The world of a config that is given no pieces, and so has no courses.
pub(crate) fn plain_world(config: &str, seed: u64) -> World {
    world(&config.replacen('(', "(pieces: [], ", 1), seed)
}

pub(crate) fn world(config: &str, seed: u64) -> World {
    let parsed = Config::parse(config).unwrap_or_else(|error| panic!("{config}: {error}"));
    generate(&parsed, &Seed::from(seed))
        .unwrap_or_else(|error| panic!("{config}, seed {seed}: {error}"))
}

/// How many things of a kind there are, by the kind's name in files.
pub(crate) fn count(world: &World, kind: &str) -> usize {
    world.things.iter().map(|thing| thing.kind).filter(|own| ThingKind::name(own) == kind).count()
}

/// Each idea up to the value of its measure, with that measure's limits.
pub(crate) const IDEAS: [(&str, i32, i32); 16] = [
    ("PillaredHall(bay", 5, 30),
    ("Shaft(width", 10, 60),
    ("SpikeRun(landing", 3, 20),
    ("Terraces(tread", 2, 20),
    ("Galleries(storey", 5, 20),
    ("Vault(step", 2, 8),
    ("Ramparts(tower", 4, 16),
    ("Rotunda(hub", 2, 10),
    ("Arena(tiers", 1, 8),
    ("Bridge(span", 5, 30),
    ("Tanks(tank", 8, 40),
    ("Islands(radius", 2, 10),
    ("Grotto(spacing", 4, 30),
    ("Burrow(radius", 3, 12),
    ("Chasm(gap", 0, 3),
    ("Winding(bore", 2, 6),
];
