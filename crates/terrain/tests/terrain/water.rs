//! Water is conserved, and rests level.

use super::*;

/// Whether no water could get to a lower empty cell without first rising.
fn is_at_rest(map: &Map) -> bool {
    let (water, empty) = (cells(map, Flag::WATER), cells(map, Flag::EMPTY));
    let surface = water.iter().filter(|&&(x, y)| !water.contains(&(x, y - 1)));
    let levels: BTreeSet<i32> = surface.map(|at| at.1).collect();
    levels.into_iter().all(|level| {
        let open = water.union(&empty).copied().filter(|at| at.1 >= level).collect();
        regions(open, false).iter().all(|region| {
            let wet = region.iter().any(|at| at.1 == level && water.contains(at));
            !wet || !region.iter().any(|at| at.1 > level && empty.contains(at))
        })
    })
}

#[track_caller]
pub(crate) fn assert_at_rest(map: &Map) {
    assert!(is_at_rest(map), "{:#?}", drawing(map));
}

#[test]
fn the_check_for_rest_can_fail() {
    assert!(!is_at_rest(&drawn("~ .")));
    assert!(!is_at_rest(&drawn("~.. ##.")));
    assert!(!is_at_rest(&drawn("~#. ~#. ~~~")));
    assert!(is_at_rest(&drawn("~#. ~#. ~#~")));
}

#[test]
fn a_spring_fills_the_hollow_under_it_and_then_spills() {
    let valley = "....... ..#.... #.#..#. ####.#.";
    assert_turns(valley, "spring 3 3 0 0", "....... ~~#.... #~#..#. ####.#.");
    assert_turns(valley, "spring 3 6 0 0", "....... ~~#.... #~#~~#. ####~#.");
    assert_turns(valley, "spring 3 8 0 0", "....... ~~#.... #~#~~#~ ####~#~");
}

#[test]
fn joined_vessels_fill_together() {
    assert_turns(".#. .#. .#. ...", "spring 3 7 0 0", ".#. ~#~ ~#~ ~~~");
}

#[test]
fn water_does_not_seep_through_a_corner() {
    assert_turns(".. .# #.", "spring 3 3 0 0", "~~ ~# #.");
}

#[test]
fn a_puddle_stays_where_it_fell() {
    assert_turns("......... #########", "spring 3 3 0 6 spring 3 0 0 0", ".....~~~. #########");
}

#[test]
fn old_water_falls_when_its_floor_is_gone_but_old_ground_does_not() {
    assert_turns("~~ .. ..", "spring 3 2 0 0", ".. ~~ ~~");
    assert_turns("#. .. ..", "spring 1 2 0 1", "#. .. ##");
}

#[test]
fn springs_share_the_volume_and_take_over_what_one_has_no_room_for() {
    assert_turns(".#. .#. .#.", "springn 3 4 1  0 0  0 2", ".#. ~#~ ~#~");
    assert_turns(".#. ##. ##.", "springn 3 4 1  0 0  0 1  0 2", "~#~ ##~ ##~");
}

#[test]
fn a_low_rate_shares_the_volume_unevenly() {
    let left_share = |seed| {
        let mut map = drawn(&".#. ".repeat(40));
        apply(&mut map, "springn 3 40 0.05  0 0  0 2", seed);
        assert_eq!(map.count(Flag::WATER), 40);
        cells(&map, Flag::WATER).iter().filter(|at| at.0 == 0).count()
    };
    assert!((0..20).map(left_share).collect::<BTreeSet<_>>().len() > 3);
}

#[test]
fn rain_falls_in_every_open_hollow() {
    assert_turns(".#.#. .#.#. .###. .#.#.", "rain 3 3", ".#.#. .#~#. .###. ~#.#~");
}

#[test]
fn what_cannot_be_poured_is_reported() {
    for (source, water, remark) in [
        ("spring 3 5 1 1", 0, "line 1: `spring`: a spring lies inside something solid"),
        ("spring 3 1000000000 0 0", 3, "999999997 of 1000000000 cells found no room"),
        ("spring 3 1 0 70", 1, "row 0, column 70 is off the map"),
        ("springn 3 1 0 0 0", 0, "no drop ever falls"),
    ] {
        let mut map = drawn(".. .#");
        let remarks = apply(&mut map, source, 0);
        assert!(remarks[0].to_string().contains(remark), "{remarks:?}");
        assert_eq!(map.count(Flag::WATER), water);
    }
}

#[test]
fn on_any_map_water_is_conserved_and_at_rest() {
    let grounds = ["noise 2 0.25", "rb_mdisp 1 0.2", "noise 2 0.45 automaton 2 0 B5678/S45678 2"];
    for seed in 0..150 {
        let mut map = made(40, 30, grounds[seed % 3], seed as u64);
        apply(&mut map, "noise 3 0.01", seed as u64 + 1);
        // An open sky takes all that the ground has no room for.
        (0..40).for_each(|x| (0..10).for_each(|y| map.set(x, y, Flag::EMPTY)));
        let ground = [Flag::DIRT, Flag::STONE].map(|flag| cells(&map, flag));
        let volume = 1 + seed * 2;
        let pours = [
            format!("spring 3 {volume} 0 0%..100%"),
            format!("rain 3 {volume}"),
            format!("springn 3 {volume} 0.3  0 3  0 9  0 30"),
        ];
        let before = map.count(Flag::WATER);
        assert_eq!(apply(&mut map, &pours[seed / 3 % 3], seed as u64), []);
        assert_eq!(map.count(Flag::WATER), before + volume);
        assert_eq!([Flag::DIRT, Flag::STONE].map(|flag| cells(&map, flag)), ground);
        assert_at_rest(&map);
    }
}

#[test]
fn water_finds_a_dry_hole_beyond_many_flooded_ones() {
    let comb = format!("{} {}", "..".repeat(100), ".#".repeat(100));
    assert_turns(&comb, "spring 3 100 0 0", &comb.replace(".#", "~#"));
}
