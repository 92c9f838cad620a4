//! Worlds that several tests look at, made once.

use std::sync::LazyLock;

use keyhollow_generator::{Config, generate};
use keyhollow_world::{Seed, ThingKind, World};

/// Seeds 0 to 29 of the default config.
pub(crate) static DEFAULT_WORLDS: LazyLock<Vec<World>> =
    LazyLock::new(|| (0..30).map(|seed| world("()", seed)).collect());

pub(crate) fn world(config: &str, seed: u64) -> World {
    let parsed = Config::parse(config).unwrap_or_else(|error| panic!("{config}: {error}"));
    generate(&parsed, &Seed::from(seed))
        .unwrap_or_else(|error| panic!("{config}, seed {seed}: {error}"))
}

/// How many things of a kind there are, by the kind's name in files.
pub(crate) fn count(world: &World, kind: &str) -> usize {
    world.things.iter().map(|thing| thing.kind).filter(|own| ThingKind::name(own) == kind).count()
}
