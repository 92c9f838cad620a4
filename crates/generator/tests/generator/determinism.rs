//! A world is a pure function of its config and seed.

use std::fmt::Write;
use std::path::Path;

use keyhollow_generator::{Change, Config, generate, generate_watched};
use keyhollow_world::{RoomMap, Seed, ThingKind, Tile, World};

use crate::samples::{DEFAULT_WORLDS, world};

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

/// After a change that is meant to alter worlds, `BLESS=1 cargo test golden` writes them anew.
#[test]
fn golden_seeds_give_the_worlds_on_file() {
    let keys = r#"progression: (unlocks: {"neutral": ["shrink", "red"], "red": ["double_jump"]})"#;
    for (name, layout, seed) in
        [("jigsaw", "Jigsaw(rooms_per_region: 2)", 1), ("lattice", "Lattice(rows: 3, cols: 3)", 2)]
    {
        let made = drawing(&world(&format!("({keys}, layout: {layout})"), seed));
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("tests/generator/golden/{name}.txt"));
        if std::env::var_os("BLESS").is_some() {
            std::fs::write(&path, &made).unwrap();
        }
        assert!(std::fs::read_to_string(&path).unwrap() == made, "{name} is now:\n{made}");
    }
}

#[test]
fn the_number_of_threads_changes_nothing() {
    for threads in [1, 5] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        assert!(pool.install(|| world("()", 3)) == DEFAULT_WORLDS[3], "{threads} threads");
    }
}

#[test]
fn seeds_of_text_give_worlds_of_their_own() {
    let config = Config::parse("(layout: Jigsaw(rooms_per_region: 2))").unwrap();
    let tiles = |seed| generate(&config, &Seed::new(seed)).unwrap().tiles;
    assert!(tiles("moss") == tiles(" moss "));
    assert!(tiles("moss") != tiles("mosS"));
}

#[test]
fn the_steps_that_an_observer_sees_add_up_to_the_world() {
    let mut steps = Vec::new();
    let watched =
        generate_watched(&Config::default(), &Seed::from(4), |step| steps.push(step)).unwrap();
    assert!(watched == DEFAULT_WORLDS[4]);
    assert_eq!(steps.last().map(|step| &step.change), Some(&Change::Proved));

    let mut tiles = watched.tiles.map(|_| Tile::Solid);
    let mut keys = Vec::new();
    for step in steps {
        match step.change {
            Change::Tiles(block) => {
                for at in block.bounds().tiles() {
                    tiles[at] = block[at].unwrap_or(tiles[at]);
                }
            }
            Change::Thing(thing) if thing.key().is_some() => keys.push(thing),
            Change::Cleared(room) => keys.retain(|thing| thing.room != room),
            _ => {}
        }
    }
    assert!(tiles == watched.tiles);
    assert_eq!(keys.len(), watched.layout.placed_keys().len());
    assert!(keys.iter().all(|key| watched.things.contains(key)));
}
