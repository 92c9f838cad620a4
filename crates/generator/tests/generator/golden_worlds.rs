//! Known seeds give the worlds that are on file in `golden/`.
//!
//! After a change that is meant to alter worlds, `BLESS=1 cargo test golden` writes the files anew.
//! It refuses until `GENERATOR_VERSION` is above that of the last release: see [`crate::golden_files`].

use std::fmt::Write;
use std::path::Path;

use keyhollow_generator::design::GENERATOR_VERSION;
use keyhollow_generator::{preset_names, preset_text};
use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::{RoomMap, ThingKind, World};

use crate::golden_files::Goldens;
use crate::samples::world;

/// The seeds of each preset that have a digest.
const SEEDS: [u64; 3] = [1, 2, 3];

/// A world of each layout that is small enough to read as a drawing: its name, layout and seed.
const DRAWN: [(&str, &str, u64); 4] = [
    ("jigsaw", "Jigsaw(rooms_per_region: 2)", 1),
    ("lattice", "Lattice(rows: 3, cols: 3)", 2),
    ("grammar", "Grammar(rooms: 9, loops: 1)", 3),
    ("caverns", "Caverns(width: 100, height: 70)", 4),
];
const DRAWN_KEYS: &str = r#"(unlocks: {"neutral": ["shrink", "red"], "red": ["double_jump"]})"#;

#[test]
fn golden_seeds_give_the_worlds_on_file() {
    let mut goldens = Goldens::new(GENERATOR_VERSION);
    for (name, layout, seed) in DRAWN {
        let world = world(&format!("(progression: {DRAWN_KEYS}, layout: {layout})"), seed);
        goldens.add_drawing(name, drawing(&world));
        goldens.add_digest(&format!("drawing {name}"), &world_file(world));
    }
    for preset in preset_names() {
        for seed in SEEDS {
            let world = world(preset_text(preset).unwrap(), seed);
            goldens.add_digest(&format!("preset {preset}, seed {seed}"), &world_file(world));
        }
    }

    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/generator/golden");
    let package_version = env!("CARGO_PKG_VERSION");
    let outcome = if std::env::var_os("BLESS").is_some() {
        goldens.bless(&folder, package_version)
    } else {
        goldens.check(&folder, package_version)
    };
    outcome.unwrap_or_else(|message| panic!("{message}"));
}

/// What `keyhollow-gen generate -o world.ron` writes.
fn world_file(world: World) -> String {
    Contents::World(world).write(Syntax::Ron)
}

/// The tiles with each thing's initial on them, and then every thing that takes or gives a key.
fn drawing(world: &World) -> String {
    let mut symbols = world.tiles.map(|tile| tile.symbol());
    let mut notes = String::new();
    for thing in &world.things {
        let name = thing.kind.name();
        let initial = if thing.kind == ThingKind::Spawn { '@' } else { name.as_bytes()[0].into() };
        thing.tiles().tiles().for_each(|at| symbols[at] = initial.to_ascii_uppercase());
        let keys = match thing.kind {
            ThingKind::Door(door) => door.keys(),
            ThingKind::Teleporter { needs, .. } => needs,
            _ => thing.key().into_iter().collect(),
        };
        if !keys.is_empty() {
            writeln!(notes, "{name} at {}: {}", thing.at, world.layout.keys.describe(keys))
                .unwrap();
        }
    }
    let rooms = RoomMap::new(world);
    for at in symbols.bounds().tiles().filter(|&at| rooms.room_at(at).is_none()) {
        symbols[at] = ' ';
    }
    let rows = symbols.rows().map(|row| String::from_iter(row).trim_end().to_owned() + "\n");
    rows.collect::<String>() + "\n" + &notes
}
