//! `progression.draw`: which keys a world has.

use std::collections::BTreeSet;

use keyhollow_generator::design::Source;
use keyhollow_world::Layout;

use crate::key_order::LAYOUTS;
use crate::layout_checks::{assert_refused, can_precede, layouts};

const DRAWN_ABILITIES: [&str; 4] = ["dash", "wall_jump", "glide", "grapple"];

fn among<'a>(layout: &Layout, names: &[&'a str]) -> Vec<&'a str> {
    names.iter().copied().filter(|name| layout.keys.named(name).is_some()).collect()
}

#[test]
fn a_default_world_has_double_jump_shrink_and_any_two_of_the_other_four() {
    for kind in LAYOUTS {
        let mut pairs = BTreeSet::new();
        for layout in layouts(&format!("(layout: {kind})"), 40) {
            assert_eq!(among(&layout, &["double_jump", "shrink"]).len(), 2);
            assert_eq!((layout.keys.abilities().len(), layout.placed_keys().len()), (4, 9));
            pairs.insert(among(&layout, &DRAWN_ABILITIES));
        }
        assert_eq!(pairs.len(), 6, "{kind}");
    }
}

#[test]
fn a_key_that_a_config_names_is_in_every_world() {
    for name in DRAWN_ABILITIES.into_iter().chain(["green"]) {
        let edges = format!("[(side: West, keys: [\"neutral\", {name:?}]), (side: East)]");
        let profiles = format!("[(name: \"cell\"), (name: \"own\", edges: {edges})]");
        for text in [
            format!("(progression: (start: {name:?}))"),
            format!("(progression: (in_turn: [[\"shrink\", {name:?}]]))"),
            format!("(progression: (unlocks: {{\"neutral\": {name:?}}}))"),
            format!("(layout: Lattice(walls: [\"neutral\", {name:?}]))"),
            format!("(layout: Lattice(floors: [\"neutral\", ({name:?}, \"neutral\")]))"),
            format!("(layout: Jigsaw(profiles: (profiles: {profiles})))"),
        ] {
            for layout in layouts(&text, 12) {
                assert_eq!(among(&layout, &[name]), [name], "{text}");
                assert!(text.contains("unlocks") || layout.keys.abilities().len() == 4, "{text}");
            }
        }
    }
    for field in ["guardians", "levers"] {
        let all = layouts(&format!("(progression: ({field}: [\"green\"]))"), 12);
        assert!(all.iter().all(|layout| layout.keys.named("green").is_some()));
    }
}

#[test]
fn naming_every_colour_still_fits_a_lattice_with_one_room_for_each_key() {
    let names = ["double_jump", "shrink", "dash", "red", "blue", "green"];
    let text = format!("(progression: (in_turn: [{names:?}]), layout: Lattice(rows: 2, cols: 6))");
    for layout in layouts(&text, 12) {
        assert_eq!((among(&layout, &names).len(), layout.placed_keys().len()), (6, 9));
    }
}

#[test]
fn what_came_after_a_key_that_is_left_out_still_comes_after_its_parents() {
    let text = r#"(progression: (
        unlocks: {"neutral": "a", "a": ["b", "c"], "b": "d"},
        draw: [(count: 1, from: ["b", "c"])],
        linear: false,
    ))"#;
    let mut drawn = BTreeSet::new();
    for layout in layouts(text, 20) {
        assert!(!can_precede(&layout, "d", "a"));
        drawn.insert(among(&layout, &["b", "c"]));
    }
    assert_eq!(drawn, [vec!["b"], vec!["c"]].into());
    assert_eq!(layouts("(progression: (draw: []))", 1)[0].keys.abilities().len(), 6);
}

#[test]
fn the_wall_jump_is_an_ability_however_its_words_are_joined() {
    for name in ["wall_jump", "Wall Jump", "wall-jump", "WallJump"] {
        let text = format!("(progression: (unlocks: {{\"neutral\": {name:?}}}))");
        let keys = &layouts(&text, 1)[0].keys;
        assert_eq!(keys.names(keys.abilities()), ["wall_jump"]);
    }
}

#[test]
fn a_key_that_an_editor_takes_out_leaves_its_draw() {
    let source = Source::default();
    let mut graph = source.key_graph();
    graph.remove("glide");
    for layout in layouts(source.with_key_graph(&graph).unwrap().text(), 12) {
        assert_eq!(among(&layout, &["glide"]).len(), 0);
        assert_eq!(among(&layout, &DRAWN_ABILITIES).len(), 2);
    }
}

#[test]
fn a_faulty_draw_is_refused_with_its_keys() {
    let refusals: [(&str, &[&str]); 4] = [
        (r#"(count: 1, from: ["red", "pink"])"#, &["no key", "pink"]),
        (r#"(count: 3, from: ["red", "blue"])"#, &["3 keys", "red and blue"]),
        (r#"(count: 1, from: ["red", "blue"]), (count: 0, from: "red")"#, &["only one", "red"]),
        (r#"(from: ["red", "blue"])"#, &["count"]),
    ];
    for (draws, words) in refusals {
        assert_refused(&format!("(progression: (draw: [{draws}]))"), &[&["draw"], words].concat());
    }
}
