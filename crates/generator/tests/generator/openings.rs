//! The start room, which lies open to the sky.

use std::collections::BTreeSet;

use keyhollow_generator::{Config, generate};
use keyhollow_world::{Pos, Seed, World};

use crate::layout_checks::assert_refused;

/// Each opening with its usual measure, and with its least and its greatest.
const OPENINGS: [(&str, [i32; 3]); 6] = [
    ("Cliff(stack", [4, 3, 8]),
    ("Crater(peak", [4, 0, 8]),
    ("Isles(radius", [8, 4, 16]),
    ("Aqueduct(span", [6, 4, 12]),
    ("Rampart(tower", [6, 5, 12]),
    ("Temple(tread", [4, 2, 8]),
];
const START_ROOMS: [&str; 4] = ["glade", "ridge", "knoll", "downs"];

fn world(opening: &str, measure: i32, start_room: &str, seed: usize) -> World {
    let text = format!(
        r#"(progression: (unlocks: {{"neutral": ["red"]}}),
            layout: Jigsaw(rooms_per_region: 2, start_room: "{start_room}"),
            biomes: (meadow: (), cistern: (), ruins: (openings: [(1, {opening}: {measure}))])))"#
    );
    generate(&Config::parse(&text).unwrap(), &Seed::from(seed as u64)).expect(&text)
}

#[test]
fn every_opening_starts_the_player_under_the_sky_in_every_start_room() {
    for (opening, [usual, ..]) in OPENINGS {
        for (seed, start_room) in START_ROOMS.into_iter().enumerate() {
            let world = world(opening, usual, start_room, seed);
            let Pos { x, y } = world.spawn().unwrap();
            let is_outdoors = (0..y).all(|y| !world.tiles.tile(Pos::new(x, y)).blocks());
            assert!(is_outdoors, "{opening} in {start_room}");
        }
    }
}

#[test]
fn each_opening_and_each_measure_gives_another_land() {
    let mut lands = BTreeSet::new();
    for (opening, [_, least, most]) in OPENINGS {
        for measure in [least, most] {
            let world = world(opening, measure, "ridge", 1);
            let top = world.tiles.rows().take(world.cell_size.height as usize);
            assert!(lands.insert(top.flatten().copied().collect::<Vec<_>>()), "{opening}");
        }
    }
}

#[test]
fn two_ways_to_say_the_same_thing_are_refused_together() {
    let style = r#"(surface: "fill 1 0.4", openings: [(1, Crater(peak: 3))])"#;
    assert_refused(&format!("(biomes: (ruins: {style}))"), &["surface", "not both"]);
    let set = |names| format!(r#"(layout: Jigsaw(profiles: ({names}, profiles: [(name: "a")])))"#);
    assert_refused(&set(r#"start_room: "a", start_rooms: ["a"]"#), &["start_rooms", "not both"]);
    assert_refused(&set(r#"start_rooms: ["a", "b"]"#), &["start_room", "\"b\""]);
}
