//! Times each layout with its graph check, on a new seed every time.

use criterion::{Criterion, criterion_group, criterion_main};
use keyhollow_generator::{Config, generate_layout, preset_names, preset_text};
use keyhollow_world::Seed;

/// Five keys as Stalnaker counts them, with the start key.
const FIVE_KEYS: &str =
    r#"progression: (unlocks: {"neutral": ["red", "green"], "red": "blue", "blue": "white"})"#;

fn time(criterion: &mut Criterion, name: &str, text: &str) {
    let config = Config::parse(text).expect("the benchmark's config is sound");
    let seeds: Vec<_> = (0..1000).map(|seed| Seed::new(&seed.to_string())).collect();
    let mut seeds = seeds.iter().cycle();
    criterion.bench_function(name, |bencher| {
        bencher.iter(|| seeds.next().map(|seed| generate_layout(&config, seed).expect(name)));
    });
}

fn preset(name: &str) -> &'static str {
    preset_text(name).expect("the preset exists")
}

/// The last has ten times the rooms of the 8x8.
fn lattice(criterion: &mut Criterion) {
    for (rows, cols) in [(3, 3), (8, 8), (15, 15), (20, 32)] {
        let text = format!("({FIVE_KEYS}, layout: Lattice(rows: {rows}, cols: {cols}))");
        time(criterion, &format!("lattice/{rows}x{cols}"), &text);
    }
}

/// Five regions of 77 are the nearest above Souza and Lavarda's 381 rooms.
fn jigsaw(criterion: &mut Criterion) {
    for rooms in [10, 77, 770] {
        let text = preset("souza").replace("region: 10", &format!("region: {rooms}"));
        time(criterion, &format!("jigsaw/{}", 5 * rooms), &text);
    }
}

fn grammar(criterion: &mut Criterion) {
    for rooms in [16, 80, 160, 800] {
        let text = format!("({FIVE_KEYS}, layout: Grammar(rooms: {rooms}))");
        time(criterion, &format!("grammar/{rooms}"), &text);
        let text = format!("(layout: Grammar(rooms: {rooms}))");
        time(criterion, &format!("grammar/default-keys/{rooms}"), &text);
    }
}

fn presets(criterion: &mut Criterion) {
    for name in preset_names() {
        time(criterion, &format!("preset/{name}"), preset(name));
    }
}

criterion_group!(layouts, lattice, jigsaw, grammar, presets);
criterion_main!(layouts);
