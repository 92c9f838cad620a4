//! The steps by which a jigsaw or a lattice is laid.

use std::collections::BTreeMap;

use keyhollow_generator::{Change, Config, generate_watched};
use keyhollow_world::Seed;

/// Replays a layout's steps, and counts the times that rooms are undone.
fn count_undos(text: &str, seed: u64) -> usize {
    let mut changes = Vec::new();
    let config = Config::parse(text).unwrap();
    generate_watched(&config, &Seed::from(seed), |step| changes.push(step.change)).unwrap();
    let (mut regions, mut count) = (BTreeMap::new(), 0);
    for change in changes {
        match change {
            Change::Laid { cells, region } => {
                assert!(cells.into_iter().all(|cell| regions.insert(cell, region).is_none()));
            }
            Change::Undone(cells) => {
                let newest = regions.values().copied().max();
                assert!(cells.iter().all(|cell| regions.remove(cell) == newest));
                count += 1;
            }
            Change::Layout(layout) => {
                let cells: usize = layout.rooms().map(|(_, room)| room.cells.len()).sum();
                assert_eq!(regions.len(), cells);
            }
            _ => {}
        }
    }
    count
}

#[test]
fn a_dead_end_undoes_only_its_own_region() {
    let text = r#"(
        progression: (unlocks: {"neutral": "red", "red": "blue"}),
        layout: Jigsaw(rooms_per_region: 4, profiles: (profiles: [
            (name: "cross"),
            (name: "left_end", weight: 3, edges: [(side: East)]),
            (name: "right_end", weight: 3, edges: [(side: West)]),
        ])),
    )"#;
    assert!((0..4).map(|seed| count_undos(text, seed)).sum::<usize>() > 0);
}

#[test]
fn a_roomy_lattice_is_laid_with_no_setback() {
    let text = r#"(
        progression: (unlocks: {"neutral": "red"}),
        layout: Lattice(rows: 3, cols: 3, col_widths: [1, 2]),
    )"#;
    assert_eq!(count_undos(text, 0), 0);
}
