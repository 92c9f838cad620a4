//! Both halves of the proof against the movement itself, on generated worlds.

use keyhollow_generator::{preset_names, preset_text};
use keyhollow_motion::Course;
use keyhollow_proof::{possibly_reached, surely_reached};
use keyhollow_world::{RoomMap, World};
use rand::SeedableRng;
use rand::rngs::ChaCha8Rng;

use crate::explore::explore;
use crate::play::assert_sound;
use crate::reachable::Reachable;
use crate::samples::world;

/// A world of each preset, of the lowest and the highest jump, and of all six abilities with a
/// movement that is quick and with one that floats.
fn worlds(seed: u64) -> impl Iterator<Item = World> {
    let presets = preset_names().map(|name| preset_text(name).unwrap());
    let movements = [
        "(movement: (jump_height: 2.5))",
        "(movement: (jump_height: 5))",
        "(progression: (draw: []), layout: Jigsaw(rooms_per_region: 3),
          movement: (run_speed: 15, jump_seconds: 0.26, dash_length: 8))",
        "(progression: (draw: []), layout: Jigsaw(rooms_per_region: 3),
          movement: (run_speed: 8, jump_seconds: 0.5, double_jump_height: 5))",
    ];
    (seed..).zip(presets.chain(movements)).map(|(seed, config)| world(config, seed))
}

#[test]
fn the_winning_route_replays_and_takes_every_key() {
    for world in worlds(0) {
        let route = assert_sound(&world);
        let taken = route.legs.iter().filter_map(|leg| world.things[leg.thing].key()).collect();
        assert_eq!(world.layout.placed_keys(), taken, "seed {}", world.seed.as_str());
    }
}

#[test]
fn no_input_passes_a_gate_without_its_key() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    let (mut visited, mut possible_tiles) = (0, 0);
    for world in worlds(20) {
        let (layout, rooms, course) = (&world.layout, RoomMap::new(&world), Course::new(&world));
        for key in layout.placed_keys().iter().filter(|&key| layout.keys[key].kind.is_ability()) {
            let reachable = Reachable::without(layout, key.into());
            let [surely, possibly] = [surely_reached, possibly_reached]
                .map(|half| half(&world, reachable.keys).unwrap());
            let starts: Vec<_> =
                world.tiles.bounds().tiles().filter(|&at| surely.contains(at)).collect();
            assert!(starts.iter().all(|&at| course.is_footing(at) && possibly.contains(at)));
            for (index, thing) in world.things.iter().enumerate() {
                let is_due = reachable.opens(thing.room);
                let halves = (surely.touches(index), possibly.touches(index));
                assert!(thing.key().is_none() || halves == (is_due, is_due), "{thing:?}");
            }

            let seen =
                explore(&world, reachable.keys, &possibly, &starts, 5 * starts.len(), &mut rng);
            for at in world.tiles.bounds().tiles().filter(|&at| possibly.contains(at)) {
                assert!(reachable.opens(rooms.room_at(at).unwrap()), "{at}");
                visited += usize::from(seen[at]);
                possible_tiles += 1;
            }
        }
    }
    // The test has teeth only if the players get to most of what is possible.
    assert!(visited * 10 > possible_tiles * 7, "{visited} of {possible_tiles}");
}
