//! The jigsaw layout.

use std::collections::BTreeSet;

use keyhollow_generator::preset_text;
use keyhollow_proof::walkthrough;
use keyhollow_world::{Dir, Layout};

use crate::layout_checks::{
    NO_EXTRAS, assert_refused, chain, key, layouts, links, percent, side, size,
};

fn config(keys: usize, rooms: usize, set: &str) -> String {
    let layout = format!("Jigsaw(rooms_per_region: {rooms}, profiles: ({set}))");
    format!("({}, layout: {layout}, {NO_EXTRAS})", chain(keys))
}

fn cells_of(layout: &Layout) -> impl Iterator<Item = usize> {
    layout.rooms().map(|(_, room)| room.cells.len())
}

#[test]
fn no_seed_fails_at_any_size_of_souzas_benchmark() {
    for rooms in [10, 25, 50, 75] {
        let text = preset_text("souza").unwrap().replace("region: 10", &format!("region: {rooms}"));
        for layout in layouts(&text, 1000) {
            assert_eq!(layout.room_count(), 5 * rooms);
        }
    }
}

#[test]
fn the_smallest_and_the_largest_regions_work() {
    for (rooms, seeds) in [(1, 300), (2, 300), (3, 300), (2000, 1)] {
        for layout in layouts(&format!("(layout: Jigsaw(rooms_per_region: {rooms}))"), seeds) {
            assert!(layout.room_count() >= 7 * rooms);
        }
    }
}

#[test]
fn every_way_into_a_later_region_needs_its_key() {
    for layout in
        layouts(&format!("({}, layout: Jigsaw(loops: 1), gates: (teleporters: 0))", chain(6)), 200)
    {
        for way in layout.passages() {
            let region = layout[way.to].region;
            let is_later = region > layout[way.from].region;
            assert!(!is_later || way.needs.contains(key(&layout, &format!("k{region}"))));
        }
    }
}

#[test]
fn a_region_grows_a_spine_before_it_branches() {
    let text =
        format!("({}, layout: Jigsaw(rooms_per_region: 9, loops: 0), {NO_EXTRAS})", chain(4));
    let is_deep = |layout: &Layout| walkthrough(layout).unwrap()[0].rooms.len() > 6;
    let share = percent(&layouts(&text, 300), is_deep);
    assert!(share >= 80, "{share}%");
}

#[test]
fn the_standard_set_draws_ten_shapes_and_a_start_room() {
    let mut shapes = BTreeSet::new();
    for layout in layouts("()", 100) {
        shapes.extend(layout.rooms().map(|(_, room)| {
            let first = room.cells[0];
            room.cells.iter().map(|cell| cell.offset(-first.x, -first.y)).collect::<Vec<_>>()
        }));
    }
    // Of the start rooms, only the largest has a shape of its own.
    assert_eq!(shapes.len(), 11);
}

#[test]
fn profiles_are_drawn_by_weight() {
    let wide = |weight: u32| {
        let set = format!(
            r#"profiles: [(name: "a", weight: 10), (name: "b", size: (2, 1), weight: {weight}),
            (name: "c", size: (1, 2), weight: 10)]"#
        );
        percent(
            layouts(&config(3, 20, &set), 30)
                .iter()
                .flat_map(|layout| layout.rooms().map(|(room, _)| size(layout, room))),
            |size| size == (2, 1),
        )
    };
    let shares = [0, 2, 20].map(wide);
    assert!(shares[0] == 0 && shares[1] > 0 && shares[2] > 2 * shares[1], "{shares:?}");
}

#[test]
fn the_start_and_final_rooms_are_those_named() {
    let text = r#"(layout: Jigsaw(start_room: "tower", final_room: "great_hall"))"#;
    for layout in layouts(text, 100) {
        assert_eq!([layout.start, layout.goal].map(|room| size(&layout, room)), [(1, 3), (3, 2)]);
    }
}

#[test]
fn no_mandatory_edge_stays_open() {
    let set = r#"profiles: [(name: "plain"), (name: "fork", size: (3, 1), weight: 5, edges: [
        (side: West, mandatory: true), (side: East, at: (2, 0), mandatory: true),
        (side: South, at: (1, 0), mandatory: true),
    ])]"#;
    for layout in layouts(&config(4, 12, set), 300) {
        assert!(cells_of(&layout).any(|cells| cells == 3));
        let links = links(&layout);
        for (id, room) in layout.rooms().filter(|(_, room)| room.cells.len() == 3) {
            for (cell, side) in room.cells.iter().zip([Dir::West, Dir::South, Dir::East]) {
                let beyond = layout.room_at(cell.step(side)).expect("a room meets the edge");
                assert!(links.contains(&(id.min(beyond), id.max(beyond))));
            }
        }
    }
}

#[test]
fn an_edge_takes_only_the_keys_that_it_lists() {
    let set = r#"profiles: [(name: "room", edges: [
        (side: West, keys: ["neutral", "k1"]), (side: East, keys: ["neutral", "k1"]),
        (side: North, keys: ["neutral", "k2"]), (side: South, keys: ["neutral", "k2"]),
    ])]"#;
    let text = config(3, 12, set).replace(NO_EXTRAS, "gates: (old_keys: 1, teleporters: 0)");
    for layout in layouts(&text, 200) {
        for way in layout.passages() {
            let is_wall = side(&layout, way).expect("no teleporter is needed").is_horizontal();
            assert!(!way.needs.contains(key(&layout, if is_wall { "k2" } else { "k1" })));
        }
    }
}

#[test]
fn profiles_that_cannot_connect_are_refused_by_name() {
    let endless = r#"(name: "a", edges: [
        (side: West, mandatory: true), (side: East, mandatory: true), (side: North), (side: South),
    ])"#;
    let keyless = r#"(name: "a", edges: [
        (side: West, keys: ["neutral"]), (side: East, keys: ["neutral"]),
    ])"#;
    let pairs = r#"(name: "a", edges: [(side: West)]), (name: "b", edges: [(side: East)])"#;
    for profiles in ["", r#"(name: "a", edges: [(side: West)])"#, endless, keyless, pairs] {
        for rooms in [5, 2000] {
            let text = config(3, rooms, &format!("profiles: [{profiles}]"));
            assert_refused(&text, &["layout.profiles", "cannot connect"]);
        }
    }
}

#[test]
fn a_faulty_profile_is_refused_with_its_name() {
    for (fields, fault) in [
        (r##"size: (2, 1), shape: ["#"]"##, "not both"),
        (r##"shape: ["#.", ".#"]"##, "joined"),
        (r##"shape: ["#x"]"##, "'x'"),
        ("shape: []", "first row"),
        ("edges: []", "no edges"),
        ("size: (2, 1), edges: [(side: East)]", "outline"),
        ("edges: [(side: East), (side: East)]", "twice"),
        ("edges: [(side: East, keys: [])]", "no key"),
        ("surface: true, weight: 1", "weight"),
        ("surface: true, edges: [(side: North)]", "sky"),
    ] {
        let set = format!(r#"profiles: [(name: "plain"), (name: "odd", {fields})]"#);
        assert_refused(&config(3, 5, &set), &["layout.profiles", "odd", fault]);
    }
    assert_refused(r#"(layout: Jigsaw(start_room: "medow"))"#, &["start_room", "meadow"]);
    assert_refused(r#"(layout: Jigsaw(final_room: "meadow"))"#, &["final_room", "surface"]);
}
