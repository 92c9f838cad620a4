//! The `gates` section, in every layout.

use keyhollow_generator::{preset_names, preset_text};
use keyhollow_world::{KeyKind, Layout, Passage};
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::key_order::LAYOUTS;
use crate::layout_checks::{NO_EXTRAS, layouts, links, percent, side, way_back};

pub(crate) fn is_one_way(layout: &Layout, way: Passage) -> bool {
    way_back(layout, way).is_none()
}

pub(crate) fn is_two_faced(layout: &Layout, way: Passage) -> bool {
    let colours = layout.keys.of_kind(KeyKind::Colour);
    let (there, back) = (way.needs & colours, way_back(layout, way).unwrap_or_default() & colours);
    is_inner(layout, way) && !there.is_empty() && !back.is_empty() && there != back
}

/// Whether a passage takes both an ability and a door's key.
pub(crate) fn is_combination(layout: &Layout, way: Passage) -> bool {
    let abilities = layout.keys.abilities();
    way.needs.meets(abilities) && !abilities.covers(way.needs)
}

pub(crate) fn takes_old_key(layout: &Layout, way: Passage) -> bool {
    is_inner(layout, way) && !way.needs.is_empty()
}

pub(crate) fn is_waking_teleporter(layout: &Layout, way: Passage) -> bool {
    side(layout, way).is_none() && !way.needs.is_empty()
}

fn is_inner(layout: &Layout, way: Passage) -> bool {
    layout[way.from].region == layout[way.to].region
}

pub(crate) type GateTest = fn(&Layout, Passage) -> bool;

/// The default keys in a layout, with one field of `gates` set and the others at 0.
fn with_only(kind: &str, field: &str, value: &str) -> Vec<Layout> {
    let gates = NO_EXTRAS.replace(&format!("{field}: 0"), &format!("{field}: {value}"));
    layouts(&format!("(layout: {kind}, {gates})"), 30)
}

#[test]
fn each_field_adds_its_kind_of_gate() {
    let fields: [(&str, [&str; 3], GateTest); 5] = [
        ("one_way", ["0", "0.02", "0.5"], is_one_way),
        ("two_faced", ["0", "0.02", "0.5"], is_two_faced),
        ("combination", ["0", "0.1", "1"], is_combination),
        ("old_keys", ["0", "0.1", "1"], takes_old_key),
        ("teleporters", ["0", "1", "8"], is_waking_teleporter),
    ];
    for kind in LAYOUTS {
        for (field, values, is_wanted) in fields {
            let count = |it: &Layout| it.passages().filter(|&way| is_wanted(it, way)).count();
            let total = |value| with_only(kind, field, value).iter().map(count).sum::<usize>();
            let [none, few, many] = values.map(total);
            assert!(none < few && few < many, "{kind}, {field}: {none}, {few}, {many}");
        }
    }
}

#[test]
fn the_share_of_one_way_links_is_the_one_asked_for() {
    for (share, expected) in [(0.0, 0), (0.1, 9), (0.25, 21)] {
        let text = format!(
            "(layout: Lattice(rows: 6, cols: 8, density: 1), gates: (one_way: {share}, teleporters: 0))"
        );
        for layout in layouts(&text, 30) {
            assert_eq!(links(&layout).len(), 82);
            assert_eq!(layout.passages().filter(|&way| is_one_way(&layout, way)).count(), expected);
        }
    }
}

#[test]
fn shortcuts_shorten_the_walkthrough() {
    let steps = |layout: &Layout| -> usize {
        let errands = keyhollow_proof::walkthrough(layout).unwrap();
        errands.iter().map(|errand| errand.rooms.len() - 1).sum()
    };
    for kind in ["Jigsaw()", "Lattice()"] {
        let [without, with] = ["0", "1"].map(|share| with_only(kind, "shortcuts", share));
        let shorter = percent(without.iter().zip(&with), |(a, b)| steps(b) < steps(a));
        assert!(shorter >= 50, "{kind}: {shorter}%");
    }
}

#[test]
fn a_teleporter_never_leads_only_to_the_key_that_wakes_it() {
    for (seed, layout) in layouts("(gates: (one_way: 0.5))", 200).iter().enumerate() {
        for way in layout.passages().filter(|&way| is_waking_teleporter(layout, way)) {
            let is_useless = layout[way.to].keys.meets(way.needs) && is_one_way(layout, way);
            assert!(!is_useless, "seed {seed}");
        }
    }
}

#[test]
fn no_seed_of_any_preset_fails() {
    for name in preset_names().filter(|&name| name != "caverns") {
        let layouts = layouts(preset_text(name).unwrap(), 300);
        assert!(layouts.windows(2).all(|pair| pair[0] != pair[1]), "{name}");
    }
}

#[test]
fn no_mix_of_key_order_and_gates_breaks_a_layout() {
    let names =
        ["double_jump", "a", "shrink", "glide", "b", "dash", "c", "wall_jump", "grapple", "d", "e"];
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for _ in 0..600 {
        let (first, count) = (rng.random_range(0..names.len()), rng.random_range(1..=8usize));
        let keys: Vec<_> = (0..count).map(|key| names[(first + key) % names.len()]).collect();
        let mut unlocks = String::new();
        for (child, _) in (1..count).flat_map(|child| [(child, 0), (child, 1)]) {
            unlocks += &format!("{:?}: {:?},", keys[rng.random_range(0..child)], keys[child]);
        }
        let doors = keys.iter().filter(|name| name.len() == 1);
        let (levers, rest): (Vec<&str>, Vec<&str>) = doors.partition(|_| rng.random_bool(0.25));
        let guardians: Vec<_> = rest.into_iter().filter(|_| rng.random_bool(0.3)).collect();
        let progression = format!(
            "(start: {:?}, unlocks: {{{unlocks}}}, levers: {levers:?}, guardians: {guardians:?}, \
             linear: {})",
            keys[0],
            rng.random_bool(0.3)
        );
        let size = rng.random_range(1..=6);
        let mut share = || [0.0, 0.3, 1.0][rng.random_range(0..3usize)];
        let gates = ["one_way", "old_keys", "combination", "two_faced", "shortcuts"]
            .map(|field| format!("{field}: {}", share()))
            .join(", ");
        for layout in [
            format!("Jigsaw(rooms_per_region: {size}, loops: {})", share()),
            format!("Jigsaw(rooms_per_region: {size}, loops: {}, profiles: \"souza\")", share()),
            format!("Grammar(rooms: {})", 8 + 5 * size),
            format!("Grammar(rooms: {}, loops: {size})", 11 + size),
            format!("Lattice(rows: {size}, cols: {}, density: {})", 2 + 10 / size, share()),
        ] {
            layouts(
                &format!("(progression: {progression}, layout: {layout}, gates: ({gates}))"),
                4,
            );
        }
    }
}
