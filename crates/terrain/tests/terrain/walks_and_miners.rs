//! Random walks and miners.

use super::*;

#[test]
fn a_walk_that_never_turns_is_a_straight_line_of_its_length() {
    let mut diagonals = 0;
    for seed in 0..20 {
        for word in ["r4walk", "r8walk"] {
            let marks = cells(&made(60, 40, &format!("{word} 1 15 30 10 0 1"), seed), Flag::DIRT);
            assert!(marks.len() == 10 && marks.contains(&(30, 15)));
            let straight = marks.iter().all(|at| at.0 == 30) || marks.iter().all(|at| at.1 == 15);
            let diagonal = marks.iter().all(|(x, y)| (x - 30).abs() == (y - 15).abs());
            assert!(straight || (diagonal && word == "r8walk"));
            diagonals += u32::from(diagonal);
        }
    }
    assert!(diagonals > 0);
}

#[test]
fn every_walk_is_connected() {
    for seed in 0..20 {
        for (source, corners) in [
            ("r4walk 1 5 5 900 0.3 1", false),
            ("r8walk 1 5 5 900 0.3 1", true),
            ("cave 1 5 5 900 0.3 1 0", false),
        ] {
            let marks = cells(&made(40, 30, source, seed), Flag::DIRT);
            assert!(marks.len() > 100);
            assert_eq!(regions(marks, corners).len(), 1, "{source}");
        }
    }
}

#[test]
fn a_brush_is_a_disc_of_its_size() {
    let blank = "...... ...... ...... ...... ......";
    assert_turns(blank, "r4walk 1 2 2 1 0 5", ".###.. #####. #####. #####. .###..");
    assert_turns(blank, "r4walk 1 2 2 1 0 4", "...... ..##.. .####. .####. ..##..");
    assert_turns(blank, "r4walk 1 0 5 1 0 3", "....## ....## ...... ...... ......");
}

#[test]
fn a_cave_swells_within_its_range() {
    let thicknesses = |range: &str| -> BTreeSet<usize> {
        let maps =
            (0..40).map(|seed| made(160, 160, &format!("cave 1 80 80 60 0 5 {range}"), seed));
        // Of the caves that run due east, the cross-sections away from both ends.
        let eastward = maps.filter(|map| map.get(135, 80) == Some(Flag::DIRT));
        let across = |map: &Map, x| (0..160).filter(|&y| map.get(x, y) == Some(Flag::DIRT)).count();
        eastward.flat_map(|map| (85..135).map(move |x| across(&map, x))).collect()
    };
    assert_eq!(thicknesses("0"), [5].into());
    assert_eq!(thicknesses("2.0"), [3, 4, 5, 6, 7].into());
}

#[test]
fn a_cave_keeps_off_the_edges() {
    for seed in 0..20 {
        let map = made(30, 20, "fill 1 1 cave 0 0 0 2000 0.2 3 2", seed);
        assert!(map.count(Flag::EMPTY) > 200 && !touches_edge(&map, Flag::EMPTY));
    }
}

#[test]
fn miners_replace_only_their_target_and_leave_a_vein_each() {
    for seed in 0..20 {
        let map = made(200, 200, "fill 1 0.5 fill 4 0.1 miners 2 1 6 0.05", seed);
        assert_eq!((map.count(Flag::EMPTY), map.count(Flag::GRASS)), (20_000, 4000));
        let veins = regions(cells(&map, Flag::STONE), false);
        assert!((4..=6).contains(&veins.len()) && map.count(Flag::STONE) > 60, "seed {seed}");
    }
}

#[test]
fn miners_find_a_rare_target_and_stop_when_it_is_gone() {
    let map = made(300, 300, "r4walk 1 9 9 3 0 1 miners 2 1 1000000000 1", 0);
    assert_eq!((map.count(Flag::DIRT), map.count(Flag::STONE)), (0, 3));
}
