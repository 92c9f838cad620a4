//! The lattice layout.

use std::collections::BTreeSet;

use keyhollow_generator::preset_text;
use keyhollow_world::{Cell, Dir, KeySet, Layout};

use crate::layout_checks::{
    NO_EXTRAS, assert_refused, chain, home, key, layouts, links, percent, side, size, way_back,
};

fn lattices(keys: usize, fields: &str, seeds: usize) -> Vec<Layout> {
    layouts(&format!("({}, layout: Lattice({fields}), {NO_EXTRAS})", chain(keys)), seeds)
}

#[test]
fn no_seed_fails_in_any_setting_of_stalnakers_table() {
    for across in [3, 4, 5, 6, 7, 8, 15] {
        for keys in 3..=7 {
            let text =
                format!("({}, layout: Lattice(rows: {across}, cols: {across}))", chain(keys));
            for layout in layouts(&text, if across == 15 && keys < 7 { 100 } else { 1000 }) {
                assert_eq!(layout.room_count(), across * across);
            }
        }
    }
}

#[test]
fn a_tight_lattice_needs_no_teleporter() {
    for layout in lattices(7, "rows: 3, cols: 3", 1000) {
        assert!(layout.passages().all(|way| side(&layout, way).is_some()));
    }
}

#[test]
fn each_key_lies_in_the_zone_that_the_one_before_opened() {
    for layout in lattices(7, "rows: 5, cols: 5", 100) {
        for number in 1..7 {
            let room = home(&layout, key(&layout, &format!("k{number}")));
            assert_eq!(layout[room].region, number - 1);
        }
    }
}

#[test]
fn density_runs_from_a_tree_to_every_wall() {
    let counts = |density| -> BTreeSet<usize> {
        let fields = format!("rows: 6, cols: 6, density: {density}");
        lattices(5, &fields, 50).iter().map(|layout| links(layout).len()).collect()
    };
    assert_eq!(counts(0.0), [35].into());
    assert!(counts(0.5).iter().all(|count| (39..=56).contains(count)), "{:?}", counts(0.5));
    assert_eq!(counts(1.0), [60].into());
}

#[test]
fn the_neutral_weight_is_the_share_of_free_links_inside_zones() {
    for (weight, expected) in [(0.0, 0..=0), (0.5, 45..=55), (1.0, 100..=100)] {
        let layouts = lattices(5, &format!("neutral_weight: {weight}"), 50);
        let inner = layouts.iter().flat_map(|layout| {
            layout.passages().filter(|way| {
                let region = layout[way.from].region;
                region > 0
                    && region == layout[way.to].region
                    && ![way.from, way.to].contains(&layout.goal)
            })
        });
        let free = percent(inner, |way| way.needs.is_empty());
        assert!(expected.contains(&free), "{weight}: {free}%");
    }
}

#[test]
fn the_start_and_the_goal_can_be_any_two_rooms() {
    let cells = || (0..3).flat_map(|y| (0..4).map(move |x| Cell::new(x, y)));
    let pairs = cells().flat_map(|start| cells().map(move |goal| (start, goal)));
    for (start, goal) in pairs.filter(|(start, goal)| start != goal) {
        let places = format!("start: ({}, {}), goal: ({}, {})", start.y, start.x, goal.y, goal.x);
        let text = format!("(layout: Lattice(rows: 3, cols: 4, {places}))");
        for layout in layouts(&text, 10) {
            assert_eq!(layout.room_at(start), Some(layout.start));
            assert_eq!(layout.room_at(goal), Some(layout.goal));
        }
    }
}

#[test]
fn the_thinnest_and_the_largest_lattices_work() {
    for (keys, fields, seeds) in [
        (2, "rows: 1, cols: 2", 20),
        (6, "rows: 1, cols: 6", 50),
        (6, "rows: 9, cols: 1, start: (4, 0)", 50),
        (8, "rows: 2, cols: 4", 200),
        (64, "rows: 8, cols: 8", 20),
        (7, "rows: 256, cols: 256", 1),
    ] {
        assert_eq!(lattices(keys, fields, seeds)[0].placed_keys().len(), keys - 1);
    }
}

#[test]
fn rows_and_columns_vary_in_size_and_still_line_up() {
    let mut sizes = BTreeSet::new();
    for layout in lattices(4, "rows: 4, cols: 4, row_heights: [1, 2], col_widths: [1, 3]", 20) {
        sizes.extend(layout.rooms().map(|(room, _)| size(&layout, room)));
        assert!(layout.passages().all(|way| side(&layout, way).is_some()));
    }
    assert_eq!(sizes, [(1, 1), (1, 2), (3, 1), (3, 2)].into());
}

#[test]
fn the_demo_has_every_gate_of_its_mappings_and_no_other() {
    let (mut found, demos) = (BTreeSet::new(), layouts(preset_text("stalnaker").unwrap(), 1000));
    for layout in &demos {
        let name = |needs: KeySet| layout.keys.names(needs).join("+");
        for way in layout.passages() {
            if let Some(side @ (Dir::North | Dir::West)) = side(layout, way) {
                let back = way_back(layout, way).expect("every link leads both ways");
                found.insert(format!("{side:?} {}/{}", name(way.needs), name(back)));
            }
        }
    }
    let floors = ["/", "double_jump/", "blue/blue", "white/white", "grey/grey", "orange/blue"];
    let walls =
        ["/", "shrink/shrink", "blue/blue", "white/white", "grey/grey", "double_jump/double_jump"];
    let listed = floors.map(|gate| format!("North {gate}")).into_iter();
    assert_eq!(found, listed.chain(walls.map(|gate| format!("West {gate}"))).collect());
    let is_flat = |it: &Layout| it.passages().all(|way| side(it, way).is_some());
    assert!(percent(&demos, is_flat) >= 95, "{}%", percent(&demos, is_flat));
}

#[test]
fn an_asymmetric_last_key_never_opens_a_central_goal_early() {
    let gates = r#"["k0", "k1", "k2", ("k3", "k0"), ("k1", "k3")]"#;
    let fields =
        format!("rows: 5, cols: 5, goal: (2, 2), density: 1, walls: {gates}, floors: {gates}");
    for layout in lattices(4, &fields, 400) {
        assert!(layout.entrances(layout.goal).all(|way| way.needs.contains(key(&layout, "k3"))));
    }
}

#[test]
fn settings_that_allow_no_lattice_are_refused_by_name() {
    let refusals: [(&str, &[&str]); 10] = [
        ("rows: 2, cols: 2", &["layout.rows", "more keys than rooms"]),
        ("rows: 1, cols: 1", &["rows and cols"]),
        ("rows: 257", &["layout.rows", "256"]),
        ("goal: (8, 0)", &["goal", "(8, 0)"]),
        ("start: (1, 1), goal: (1, 1)", &["start and goal"]),
        ("rows: 1, goal: (0, 3)", &["goal", "at an end"]),
        ("row_heights: []", &["row_heights"]),
        ("walls: []", &["layout.walls", "no gate"]),
        (r#"floors: ["k9"]"#, &["layout.floors", "k9"]),
        (r#"walls: ["k0", "k1"], floors: ["k0"]"#, &["layout.walls", "k2"]),
    ];
    for (fields, words) in refusals {
        assert_refused(&format!("({}, layout: Lattice({fields}))", chain(5)), words);
    }
}
