//! A world is a pure function of its config and seed.

use keyhollow_generator::{Change, Config, generate, generate_watched};
use keyhollow_world::{Seed, Tile};

use crate::samples::{DEFAULT_WORLDS, world};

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
