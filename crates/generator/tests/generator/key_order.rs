//! The `progression` section, in every layout.

use std::collections::BTreeSet;

use keyhollow_world::{KeyKind, Layout};

use crate::layout_checks::{assert_refused, can_precede, chain, key, layouts, way_back};

/// Each layout, at a size that holds the default keys.
pub(crate) const LAYOUTS: &[&str] = &["Jigsaw()", "Lattice()", "Grammar()", "Caverns()"];

const DIAMOND: &str =
    r#"unlocks: {"neutral": ["red", "shrink"], "red": ["blue"], "shrink": ["blue"]}"#;

/// A `progression` section whose keys are all free from the start.
fn free_keys(count: usize) -> String {
    let keys: String = (0..count).map(|key| format!(r#""k{key}","#)).collect();
    format!(r#"progression: (unlocks: {{"neutral": [{keys}]}}, linear: false)"#)
}

fn waits_for_both_parents(layout: &Layout) -> bool {
    !can_precede(layout, "blue", "red") && !can_precede(layout, "blue", "shrink")
}

#[test]
fn a_diamond_can_be_fetched_in_either_order_among_one_way_passages() {
    for kind in LAYOUTS {
        let text = format!(
            "(progression: ({DIAMOND}, linear: false), layout: {kind}, gates: (one_way: 0.5))"
        );
        // A cave is grown tile by tile, which takes a hundred times as long.
        let seeds = if *kind == "Caverns()" { 100 } else { 1000 };
        for (seed, layout) in layouts(&text, seeds).iter().enumerate() {
            assert!(can_precede(layout, "red", "shrink") && can_precede(layout, "shrink", "red"));
            assert!(waits_for_both_parents(layout));
            let has_one_way = layout.passages().any(|way| way_back(layout, way).is_none());
            assert!(has_one_way, "{kind}, seed {seed}");
        }
    }
}

#[test]
fn a_linear_diamond_has_one_order_that_differs_by_seed() {
    for kind in LAYOUTS {
        let mut orders = BTreeSet::new();
        for layout in layouts(&format!("(progression: ({DIAMOND}), layout: {kind})"), 30) {
            assert!(waits_for_both_parents(&layout));
            orders.insert(
                [("red", "shrink"), ("shrink", "red")].map(|(a, b)| can_precede(&layout, a, b)),
            );
        }
        assert_eq!(orders, [[true, false], [false, true]].into(), "{kind}");
    }
}

#[test]
fn any_key_can_be_the_start_key() {
    for kind in LAYOUTS {
        for start in
            ["double_jump", "shrink", "dash", "glide", "red", "sun_lever", "warden", "other"]
        {
            for layout in layouts(&format!("(progression: (start: {start:?}), layout: {kind})"), 10)
            {
                assert_eq!(layout.start_keys, key(&layout, start).into());
                assert_eq!(layout.placed_keys(), layout.keys.all() - layout.start_keys);
            }
        }
    }
}

#[test]
fn any_name_can_be_a_guardian_or_a_lever() {
    let text = format!(r#"(progression: ({DIAMOND}, guardians: ["blue"], levers: ["red"]))"#);
    let layout = &layouts(&text, 20)[0];
    let kinds = ["blue", "red", "shrink"].map(|name| layout.keys[key(layout, name)].kind);
    assert_eq!(kinds, [KeyKind::Guardian, KeyKind::Lever, KeyKind::Shrink]);
}

#[test]
fn a_name_is_the_same_in_any_letter_case() {
    let text = r#"(
        progression: (
            start: "first", unlocks: {"first": ["dash", "red"], "red": "lever"}, levers: ["lever"],
            in_turn: [["dash", "red"]],
        ),
        layout: Lattice(walls: ["first", "dash", ("red", "first")]),
    )"#;
    let mut shouted = text.to_owned();
    for name in ["first", "dash", "red", "lever"] {
        shouted = shouted.replace(&format!("{name:?}"), &format!("\" {} \"", name.to_uppercase()));
    }
    assert_eq!(layouts(&shouted, 3), layouts(text, 3));
}

#[test]
fn the_double_jump_is_an_ability_however_its_words_are_joined() {
    let with = |name| layouts(&format!("(progression: (unlocks: {{\"neutral\": {name:?}}}))"), 1);
    for name in ["double jump", "Double-Jump", "DoubleJump"] {
        assert_eq!(with(name), with("double_jump"));
    }
}

#[test]
fn the_limits_on_keys_can_be_reached() {
    for kind in
        ["Jigsaw(rooms_per_region: 3)", "Lattice(rows: 12, cols: 12)", "Grammar(rooms: 100)"]
    {
        let layout = &layouts(&format!("({}, layout: {kind})", chain(64)), 10)[0];
        assert_eq!(layout.placed_keys().len(), 63);
        let layout = &layouts(&format!("({}, layout: {kind})", free_keys(12)), 3)[0];
        assert!((1..12).all(|other| can_precede(layout, &format!("k{other}"), "k0")));
    }
}

#[test]
fn an_order_past_the_limits_is_refused() {
    assert_refused(&format!("({})", chain(65)), &["progression", "64"]);
    for count in [13, 63] {
        assert_refused(&format!("({})", free_keys(count)), &["progression", "at most 12"]);
    }
}

#[test]
fn a_faulty_order_is_refused_with_its_keys() {
    let refusals: [(&str, &[&str]); 7] = [
        (r#"unlocks: {"neutral": "red", "red": "blue", "blue": "red"}"#, &["cycle", "red", "blue"]),
        (r#"unlocks: {"neutral": "red", "red": "red"}"#, &["cycle", "red"]),
        (r#"unlocks: {"neutral": "red", "blue": "green"}"#, &["nothing unlocks blue"]),
        (r#"unlocks: {"red": "neutral"}"#, &["red", "neutral"]),
        (r#"guardians: ["dash"]"#, &["dash", "ability"]),
        (r#"guardians: ["red"], levers: ["red"]"#, &["red", "both"]),
        (r#"in_turn: [["red", "pink"]]"#, &["in_turn", "pink"]),
    ];
    for (fields, words) in refusals {
        assert_refused(&format!("(progression: ({fields}))"), &[&["progression"], words].concat());
    }
}

#[test]
fn a_lever_that_was_named_after_a_later_ability_stays_a_lever() {
    let text = r#"(progression: (unlocks: {"neutral": ["grapple"]}, levers: ["grapple"]))"#;
    let config = keyhollow_generator::Config::parse(text).unwrap();
    let keys = keyhollow_generator::generate_layout(&config, &1.into()).unwrap().keys;
    assert_eq!(keys[keys.named("grapple").unwrap()].kind, KeyKind::Lever);
}
