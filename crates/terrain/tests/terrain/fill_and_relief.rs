//! Filling, relief and surfaces.

use super::*;

/// The row at which a flag begins in each column, which it must fill from there down.
fn skyline(map: &Map, flag: Flag) -> Vec<i32> {
    let top = |x| {
        let top = (0..map.height()).find(|&y| map.get(x, y) == Some(flag)).unwrap_or(map.height());
        assert!((top..map.height()).all(|y| map.get(x, y) == Some(flag)));
        top
    };
    (0..map.width()).map(top).collect()
}

fn roughness(line: &[i32]) -> i32 {
    line.windows(2).map(|pair| (pair[0] - pair[1]).abs()).sum()
}

#[test]
fn fill_overwrites_from_the_bottom() {
    assert_turns(".% .. ~. .%", "fill 1 0.5", ".% .. ## ##");
    assert_turns(".. .. .. ..", "fill stone 100% fill empty 0.25 fill 1 0", "%% %% %% ..");
}

#[test]
fn mdisp_keeps_the_edges_and_erases_nothing() {
    for seed in 0..20 {
        let line = skyline(&made(129, 100, "fill 1 0.4 mdisp 1 1", seed), Flag::DIRT);
        assert_eq!((line[0], line[128]), (60, 60));
        assert!(line.iter().all(|&top| top <= 60));
        assert!(line.iter().any(|&top| top < 58), "seed {seed} raised no hill");
    }
}

#[test]
fn mdisp_builds_on_its_own_layer() {
    let line = skyline(&made(65, 100, "fill 1 0.9 fill 2 0.2 mdisp 2 1", 3), Flag::STONE);
    assert_eq!((line[0], line[64]), (80, 80));
}

#[test]
fn rb_mdisp_draws_its_edges_and_is_smoother_for_a_greater_factor() {
    let line = |source, seed| skyline(&made(200, 90, source, seed), Flag::DIRT);
    let mut edges = BTreeSet::new();
    for seed in 0..20 {
        let (rough, smooth) = (line("rb_mdisp 1 0.3", seed), line("rb_mdisp 1 3", seed));
        assert!(roughness(&rough) > 3 * roughness(&smooth));
        edges.extend([rough[0], rough[199]]);
    }
    assert!(edges.len() > 10 && edges.iter().all(|top| (30..=60).contains(top)));
}

#[test]
fn relief_passes_through_its_rows() {
    let line = skyline(&made(101, 50, "relief 1 1 3  10 80% 25", 1), Flag::DIRT);
    assert_eq!([line[0], line[50], line[100]], [10, 40, 25]);
    let still = skyline(&made(101, 50, "relief 1 1 0  10 80% 25", 1), Flag::DIRT);
    assert!(still[..=50].is_sorted() && still != line);
}

#[test]
fn surfrep_replaces_the_first_bare_target_of_each_column() {
    assert_turns("..%.# #~%.# .#.%# #####", "surfrep 4 1", "..%.# w~%.# .#.%# ##w##");
}

#[test]
fn cover_stays_under_the_sky() {
    assert_turns("..% #~% .#. ###", "cover grass dirt", "..% w~% .#. ###");
}

#[test]
fn flood_fills_only_what_is_empty() {
    assert_turns("... .#. #.#", "flood water 1", "... ~#~ #~#");
}

#[test]
fn border_draws_a_frame() {
    assert_turns(".... .... .... ....", "border 2 1", "%%%% %..% %..% %%%%");
    assert_turns("... ...", "border 2 9", "%%% %%%");
}

#[test]
fn noise_covers_its_share() {
    let stone = made(100, 100, "noise stone 30%", 1).count(Flag::STONE);
    assert!((2800..3200).contains(&stone), "{stone}");
}

#[test]
fn the_default_script_has_the_proportions_of_the_thesis() {
    let maps: Vec<_> = (0..20).map(|seed| made(256, 128, Script::STANDARD, seed)).collect();
    // In thousandths of the map: empty, dirt, stone, water and grass.
    for (flag, expected) in (0..).zip([450..530, 400..480, 20..40, 30..40, 3..8]) {
        let total: usize = maps.iter().map(|map| map.count(Flag(flag))).sum();
        let share = total * 1000 / (20 * 256 * 128);
        assert!(expected.contains(&share), "flag {flag} has {share}");
    }
    for map in &maps {
        water::assert_at_rest(map);
        let under_sky = |&(x, y): &Cell| (0..y).all(|above| map.get(x, above) == Some(Flag::EMPTY));
        assert!(cells(map, Flag::GRASS).iter().all(under_sky));
    }
}
