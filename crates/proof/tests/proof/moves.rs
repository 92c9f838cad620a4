//! The moves that a carver can rely on, each with the least clearance that is promised.
//!
//! Each is tried for every jump height, to both sides, and across every room border.

use keyhollow_proof::{FaultKind, check_world, surely_reached};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{KeySet, Pos, ThingKind, Tile, World};

use crate::play::{assert_route_wins, picture};
use crate::rock::{JUMPS, Rock, holding, movement, sure_rise};

const FREE: Option<&[&str]> = Some(&[]);
const RED: Option<&[&str]> = Some(&["red"]);
const DASH: Option<&[&str]> = Some(&["dash"]);

/// Asserts that the goal is surely reached from the spawn. A trap on the way is no matter here.
#[track_caller]
fn assert_sure(rock: &Rock, jump: f64, keys: &[&str], finish: impl Fn(Sketch) -> Sketch) {
    for rock in [rock.clone(), rock.mirrored()] {
        for world in rock.worlds(&finish) {
            assert_crossed(holding(world, keys), jump);
        }
    }
}

#[track_caller]
fn assert_crossed(mut world: World, jump: f64) {
    world.movement = movement(jump);
    for fault in check_world(&world).unwrap().faults {
        let words = fault.describe(&world.layout);
        assert!(fault.kind == FaultKind::Trap, "{words}\n{}", picture(&world));
    }
    assert_route_wins(&world);
}

#[track_caller]
fn assert_sure_both_ways(rock: &Rock, jump: f64, keys: &[&str], finish: impl Fn(Sketch) -> Sketch) {
    assert_sure(rock, jump, keys, &finish);
    assert_sure(&rock.reversed(), jump, keys, &finish);
}

fn plain(sketch: Sketch) -> Sketch {
    sketch
}

/// Two tiles with a lane between them, two rows high where it goes across at the row `top`.
fn hop(columns: i32, rise: i32, top: i32) -> Rock {
    (Rock::default().dig((0, 0), (0, top)).dig((0, top), (columns, top - 1)))
        .dig((columns, top), (columns, -rise))
}

fn with_ends(rock: Rock, columns: i32, rise: i32) -> Rock {
    rock.put((0, 0), 'S').put((columns, -rise), 'G')
}

#[test]
fn a_hop_through_the_narrowest_lane() {
    for jump in JUMPS {
        let most = sure_rise(jump);
        for (columns, rise) in
            (1..=3).flat_map(|columns| (-most..=most).map(move |rise| (columns, rise)))
        {
            for top in -most..=(-rise).min(0) {
                assert_sure(&with_ends(hop(columns, rise, top), columns, rise), jump, &[], plain);
            }
        }
    }
}

#[test]
fn a_hop_over_a_chasm_under_a_low_ceiling() {
    for jump in JUMPS {
        let most = sure_rise(jump);
        for (columns, rise) in
            (2..=3).flat_map(|columns| (-most..=most).map(move |rise| (columns, rise)))
        {
            let top = (-rise).min(0);
            let rock = hop(columns, rise, top).dig((1, top), (columns - 1, most + 2));
            let rock = rock.fill((1, most + 3), (columns - 1, most + 3), '^');
            assert_sure(&with_ends(rock, columns, rise), jump, &[], plain);
        }
    }
}

#[test]
fn a_hop_between_floating_blocks_or_platforms() {
    for (jump, floor) in JUMPS.into_iter().flat_map(|jump| [(jump, '#'), (jump, '=')]) {
        let most = sure_rise(jump);
        for (columns, rise) in
            (1..=3).flat_map(|columns| (-most..=most).map(move |rise| (columns, rise)))
        {
            let rock = Rock::default().dig((-2, -12), (6, 7)).fill((-2, 8), (6, 8), '^');
            let rock = rock.put((0, 1), floor).put((columns, 1 - rise), floor);
            assert_sure(&with_ends(rock, columns, rise), jump, &[], plain);
        }
    }
}

#[test]
fn a_hop_over_spikes() {
    for jump in JUMPS {
        for (width, row) in (1..=3).flat_map(|width| [0, 1, 2].map(|row| (width, row))) {
            // Spikes that stand on the floor take a step's run-up.
            let rock = Rock::default().dig((row.min(1) - 1, 0), (width + 1, row.min(1) - 4));
            let rock = rock.dig((1, 0), (width, row)).fill((1, row), (width, row), '^');
            assert_sure(&with_ends(rock, width + 1, 0), jump, &[], plain);
        }
    }
}

#[test]
fn up_through_platforms_and_back() {
    for jump in JUMPS {
        for (rise, width) in (1..=sure_rise(jump)).flat_map(|rise| [(rise, 0), (rise, 2)]) {
            let mut rock = Rock::default().dig((0, 0), (width, -3 * rise - 1));
            for step in 1..=3 {
                rock = rock.fill((0, 1 - step * rise), (width, 1 - step * rise), '=');
            }
            // A spawn or goal in a platform's tile would take its place.
            let rock = rock.dig((-2, 0), (-1, -1)).put((-2, 0), 'S');
            let rock = rock.dig((-2, -3 * rise), (-1, -3 * rise - 1)).put((-2, -3 * rise), 'G');
            assert_sure_both_ways(&rock, jump, &[], plain);
        }
    }
}

#[test]
fn onto_a_block_that_a_full_jump_may_overshoot() {
    for jump in JUMPS {
        let rise = sure_rise(jump);
        let rock = Rock::default().dig((0, 0), (2, -rise - 3)).put((0, 1 - rise), '#');
        let rock = rock.fill((1, -rise), (2, -rise), '=').dig((3, -rise - 1), (4, -rise - 2));
        assert_sure(&rock.put((1, 0), 'S').put((4, -rise - 1), 'G'), jump, &[], plain);
    }
}

#[test]
fn a_fall_of_any_depth() {
    for depth in [1, 2, 7, 30, 90] {
        for far_side in [1, 3] {
            let rock = Rock::default().dig((0, 0), (far_side, -1)).dig((1, 0), (1, depth));
            assert_sure(&with_ends(rock, 1, -depth), 3.4, &[], plain);
        }
    }
}

#[test]
fn out_of_water_onto_a_bank_or_a_platform() {
    for jump in JUMPS {
        for (depth, width, bank) in [(1, 1, 0), (2, 1, 1), (9, 1, 1), (9, 6, 0), (5, 12, 1)] {
            let rock =
                Rock::default().dig((0, -bank), (width + 1, -bank - 1)).dig((1, 0), (width, 0));
            let rock = rock.fill((1, 1), (width, depth), '~');
            assert_sure(&rock.put((0, -bank), 'S').put((width + 1, -bank), 'G'), jump, &[], plain);
        }
        let rise = sure_rise(jump);
        let rock = Rock::default().dig((0, 0), (1, -1)).dig((1, 0), (9, -rise - 1));
        let rock = rock.fill((1, 1), (9, 6), '~').put((9, 1 - rise), '=');
        assert_sure_both_ways(&with_ends(rock, 9, rise), jump, &[], plain);
    }
}

const FLOODED: &str = "
    ....############....
    S...############...G
    ###~###~~~~~~###~###
    ###~###~~~~~~###~###
    ###~###~####~###~###
    ###~###~####~~~~~###
    ###~~~~~####~~~~~###
    ###~~~~~####_____###
    ###_____############";

#[test]
fn through_winding_water() {
    for jump in JUMPS {
        assert_sure_both_ways(&Rock::drawn(&FLOODED.replace('_', "#")), jump, &[], plain);
    }
}

#[test]
fn through_winding_water_over_spikes() {
    for jump in JUMPS {
        assert_sure_both_ways(&Rock::drawn(&FLOODED.replace('_', "^")), jump, &[], plain);
    }
}

#[test]
fn through_a_winding_crawlway() {
    let rock = Rock::drawn(
        "..####...########.....####..
         S......#.####.....###......G
         ########......##############",
    );
    let shafts = Rock::drawn(
        "..#####....#####..
         S....##.##.##....G
         ####....##....####",
    );
    let pinched = Rock::drawn(
        "###..
         ##..G
         ...##
         S..##",
    );
    for jump in JUMPS {
        assert_sure_both_ways(&pinched, jump, &["shrink"], plain);
        assert_sure_both_ways(&rock, jump, &["shrink"], plain);
        assert_sure_both_ways(&shafts, jump, &["shrink"], plain);
    }
}

#[test]
fn through_doors_and_barriers() {
    let tall = "...D... ...D... S..D..G";
    let wide = "...DD... ...DD... S..DD..G";
    let short = ".D. .D. SDG";
    let low = "..#####.. S...D...G";
    let low_and_wide = "..##.. S.DD.G";
    for drawing in [tall, wide, short, low, low_and_wide] {
        let rock = Rock::drawn(drawing);
        assert_sure(&rock, 3.4, &["red", "shrink"], |sketch| sketch.door('D', RED, RED));
        if drawing != short {
            assert_sure(&rock, 3.4, &["dash", "shrink"], |sketch| sketch.door('D', DASH, DASH));
        }
    }
    assert_sure(&Rock::drawn(wide), 3.4, &["dash"], |sketch| sketch.door('D', DASH, DASH));
}

#[test]
fn through_a_barrier_with_a_single_tile_of_floor_on_each_side() {
    let rock = Rock::drawn(
        "..........DD..........
         ..........DD..........
         ..........DD..........
         ......==.####.==......
         S........####........G",
    );
    for jump in JUMPS {
        assert_sure_both_ways(&rock, jump, &["dash"], |sketch| sketch.door('D', DASH, DASH));
    }
}

#[test]
fn up_onto_a_platform_under_a_hatch_whose_key_lies_beyond() {
    let sketch = Sketch::new(
        "|#...######|
         |#.G.######|
         |#HHH######|
         |#HHH######|
         |#===....r#|
         |#........#|
         |#===######|
         |#S########|",
    );
    let world = sketch.key('r', "red").hatch('H', RED, RED).world();
    let red = world.things.iter().position(|thing| thing.key().is_some()).unwrap();
    assert!(surely_reached(&world, KeySet::EMPTY).unwrap().touches(red));
    assert_route_wins(&world);
}

#[test]
fn through_stacked_doors() {
    let rock = Rock::drawn("...D... ...D... S..F..G");
    for world in rock.worlds(|sketch| sketch.door('D', FREE, None).door('F', FREE, FREE)) {
        crate::play::assert_sound(&world);
    }
    for world in rock.worlds(|sketch| sketch.door('D', None, FREE).door('F', FREE, FREE)) {
        crate::play::assert_sound(&holding(world, &["shrink"]));
    }
}

#[test]
fn through_a_hatch() {
    for (jump, height) in JUMPS.into_iter().flat_map(|jump| [(jump, 1), (jump, 2)]) {
        // Under a thin hatch there must be room to stand; a thick one has a platform to stand on.
        let rise = if height == 1 { sure_rise(jump) } else { 4 };
        if rise < 3 {
            continue;
        }
        let top = 1 - rise;
        let rock = Rock::default().dig((-2, 0), (2, -1)).dig((0, 0), (2, top - 2));
        let rock = rock.dig((2, top - 1), (4, top - 2)).fill((0, top), (2, top + height - 1), 'H');
        let rock = rock.put((-2, 0), 'S').put((4, top - 1), 'G');
        for rock in [rock.reversed(), rock] {
            for mut world in rock.worlds(|sketch| sketch.hatch('H', RED, RED)) {
                let hatch =
                    world.things.iter().find(|thing| matches!(thing.kind, ThingKind::Door(_)));
                let tiles = hatch.unwrap().tiles();
                for x in tiles.min.x..=tiles.max.x {
                    world.tiles[Pos::new(x, tiles.min.y)] = Tile::Platform;
                    if height > 1 {
                        world.tiles[Pos::new(x, tiles.max.y + 1)] = Tile::Platform;
                    }
                }
                assert_crossed(holding(world, &["red"]), jump);
            }
        }
    }
}

#[test]
fn up_a_double_jump_ledge() {
    for jump in JUMPS {
        let rise = jump as i32 + 2;
        let chimney = Rock::default().dig((0, 0), (2, -rise - 2)).dig((3, -rise), (6, -rise - 2));
        let rock = with_ends(chimney, 6, rise);
        assert_sure_both_ways(&rock, jump, &["double_jump"], plain);
        for column in [3, 4] {
            let rock = rock.clone().fill((column, -rise), (column, -rise - 2), 'D');
            assert_sure_both_ways(&rock, jump, &["double_jump", "red"], |sketch| {
                sketch.door('D', RED, RED)
            });
        }
    }
}

fn chasm(width: i32) -> Rock {
    let rock = Rock::default().dig((-3, 0), (width + 3, -9)).dig((1, 0), (width, 4));
    with_ends(rock.fill((1, 5), (width, 5), '^'), width + 2, 0)
}

#[test]
fn long_jumps_that_a_person_can_make() {
    let cases: [(i32, &[&str]); 4] =
        [(7, &[]), (13, &["double_jump"]), (11, &["dash"]), (16, &["double_jump", "dash"])];
    for (width, keys) in cases {
        assert_sure(&chasm(width), 3.4, keys, plain);
    }
}

#[test]
fn a_jump_that_takes_coyote_time_is_not_sure() {
    let world = chasm(9).worlds(plain).remove(0);
    let faults = check_world(&world).unwrap().faults;
    assert_eq!(faults[0].kind, FaultKind::OutOfReach(ThingKind::Goal));
}

#[test]
fn round_an_overhang_and_into_the_side_of_a_shaft() {
    let under = Rock::drawn("..... S.... ###.. ###.. ..... G.... ###.. ###.. ###^^");
    assert_sure(&under, 3.4, &[], plain);
    let out_and_up = Rock::drawn("..... G.... ##... ..... S.... ##... ##^^^");
    assert_sure(&out_and_up, 3.4, &[], plain);
}
