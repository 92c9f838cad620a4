//! Automata, regions and tunnels.

use super::*;

#[test]
fn a_glider_moves_under_the_rule_of_life() {
    assert_turns(
        "....... ..#.... ...#... .###... ....... ....... .......",
        "automaton 1 0 B3/S23 4",
        "....... ....... ...#... ....#.. ..###.. ....... .......",
    );
}

#[test]
fn a_rule_may_leave_out_the_diagonals() {
    assert_turns("... .#. ...", "automaton 1 0 b1/sv 1", ".#. #.# .#.");
    assert_turns("... .#. ...", "automaton 1 0 B1/S 1", "### #.# ###");
}

#[test]
fn an_automaton_leaves_other_flags_alone() {
    assert_turns(".~. .#. ..%", "automaton 1 0 B12345678/S012345678 1", "#~# ### ##%");
}

#[test]
fn prune_replaces_regions_up_to_its_size() {
    assert_turns("..#... ###### .#.#.#", "prune 2 0 2", "%%#... ###### %#%#%#");
}

#[test]
fn voronoi_makes_a_region_of_each_site() {
    for seed in 0..10 {
        let count = |source| regions(cells(&made(150, 90, source, seed), Flag::DIRT), true).len();
        assert_eq!(count("voronoi 1 12 1 3"), 12);
        assert_eq!(count("voronoi 1 12 0.5 3"), 6);
        assert_eq!(made(150, 90, "voronoi 1 12 1 0", seed).count(Flag::EMPTY), 0);
    }
}

#[test]
fn voronoi_regions_are_convex() {
    for seed in 0..10 {
        for region in regions(cells(&made(60, 40, "voronoi 1 6 1 3", seed), Flag::DIRT), true) {
            let inside: BTreeSet<_> = region.iter().copied().collect();
            for (a, b) in region.iter().step_by(5).flat_map(|a| region.iter().map(move |b| (a, b)))
            {
                let (x, y) = (a.0 + b.0, a.1 + b.1);
                assert!(x % 2 == 1 || y % 2 == 1 || inside.contains(&(x / 2, y / 2)));
            }
        }
    }
}

#[test]
fn tunnels_are_one_system_that_keeps_off_the_edges() {
    for seed in 0..20 {
        for source in ["fill 1 1 tunnels 0 15 1 1 0", "fill 1 1 tunnels 0 9 3..5 0.6 0.3"] {
            let map = made(90, 50, source, seed);
            assert_eq!(regions(cells(&map, Flag::EMPTY), false).len(), 1);
            assert!(map.count(Flag::EMPTY) > 150 && !touches_edge(&map, Flag::EMPTY));
        }
    }
}

#[test]
fn tunnels_enclose_rock_only_with_loops() {
    for seed in 0..10 {
        let islands = |loops| {
            let map = made(200, 120, &format!("fill 1 1 tunnels 0 10 1 0 {loops}"), seed);
            regions(cells(&map, Flag::DIRT), true).len() - 1
        };
        assert_eq!(islands(0), 0);
        assert!(islands(1) >= 8);
    }
}

#[test]
fn connect_digs_the_shortest_tree() {
    assert_turns(
        "######## #.####.# ######## ######## #.###### ########",
        "connect 0 1 0 0",
        "######## #......# #.###### #.###### #.###### ########",
    );
    assert_turns("####### #.#.#.# #######", "connect 0 1 0 0", "####### #.....# #######");
}

#[test]
fn connect_joins_every_region() {
    for seed in 0..20 {
        let mut map = made(80, 60, "noise 2 0.56 automaton 2 0 B5678/S45678 3", seed);
        assert!(regions(cells(&map, Flag::EMPTY), false).len() > 5);
        apply(&mut map, "connect 0 2 0.8 0", seed);
        assert_eq!(regions(cells(&map, Flag::EMPTY), false).len(), 1);
    }
}
