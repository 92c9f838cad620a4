//! Gaps as gates: how wide a bed of hazards is surely, really and possibly crossed.

use std::collections::HashSet;

use keyhollow_motion::{Body, Course, Input, Player, TILE};
use keyhollow_proof::{ProofError, Reach, check_world, possibly_reached, surely_reached};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Ability, KeySet, Movement, Pos, World};

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::fuzz::random_movement;
use crate::play::assert_sound;

const BANK: usize = 6;

/// Two rooms, the first of which ends in a bed of hazards and holds the key `k`.
fn corridor(width: i32, rows_of_air: i32) -> Sketch {
    let (width, beyond) = (width as usize, width as usize + BANK + 2);
    let air = format!("{} ", ".".repeat(2 * beyond)).repeat(rows_of_air as usize - 1);
    let feet = format!("Sk{}G", ".".repeat(2 * beyond - 3));
    let floor = format!("{}{}{}", "#".repeat(BANK), "^".repeat(width), "#".repeat(beyond + 2));
    Sketch::of_format_2(&format!("{air}{feet} {floor}")).rooms(2, 1)
}

fn keys_of(world: &World, abilities: &[Ability]) -> KeySet {
    abilities.iter().fold(KeySet::EMPTY, |keys, &it| keys | world.layout.keys.of_ability(it))
}

/// The widest beds that are surely and possibly crossed, under some rows of air.
fn reach(movement: Movement, abilities: &[Ability], rows: i32) -> (i32, i32) {
    let is_crossed = |width: i32, half: fn(&World, KeySet) -> Result<Reach, ProofError>| {
        let mut world = corridor(width, rows).world();
        world.movement = movement;
        let far_bank = Pos::new(BANK as i32 + width, rows - 1);
        half(&world, keys_of(&world, abilities)).unwrap().contains(far_bank.offset(BANK as i32, 0))
    };
    let widths: Vec<_> = (1..64).collect();
    let possible = widths.partition_point(|&width| is_crossed(width, possibly_reached));
    let sure = widths[..possible].partition_point(|&width| is_crossed(width, surely_reached));
    (sure as i32, possible as i32)
}

/// A player in the search for the longest flight.
#[derive(Clone, Copy)]
struct Flyer {
    player: Player,
    holds_jump: bool,
    may_knock: bool,
    ticks_of_dash: u8,
}

/// The widest bed that the movement crosses, by a search of the presses in every tick of a run to
/// the right, with or without one knock.
fn really_crossed(movement: Movement, abilities: &[Ability], rows: i32) -> i32 {
    let mut world = corridor(64, rows).world();
    world.movement = movement;
    let (course, keys) = (Course::new(&world), keys_of(&world, abilities));
    let (player, edge) = (Player::standing(world.spawn().unwrap(), &course), BANK as i32 * TILE);
    let mut front = vec![Flyer { player, holds_jump: false, may_knock: true, ticks_of_dash: 0 }];
    let (floor, mut furthest, mut input) = (player.body().y, 0, Input::default());
    (input.steer, input.glide) = (1, true);
    while !front.is_empty() {
        let (mut next, mut seen) = (Vec::new(), HashSet::new());
        // Of those that differ in little but how far they have come, the furthest is kept.
        front.sort_by_key(|flyer| (-flyer.player.body().x, flyer.player.body().y));
        for (before, buttons) in front.into_iter().flat_map(|it| (0..8).map(move |n| (it, n))) {
            let (mut it, knocks) = (before, buttons & 4 != 0);
            (input.jump, input.dash) = (buttons & 1 != 0, buttons & 2 != 0);
            input.down = !it.player.is_grounded();
            let cuts_jump = !input.jump && it.player.velocity().1 < 0;
            let is_early = it.player.body().x < edge - 3 * TILE && buttons != 0;
            if knocks && !it.may_knock || cuts_jump || is_early {
                continue;
            }
            if knocks {
                it.player.knock_back(1);
            }
            let events = it.player.step(input, keys, &course);
            if events.hurt || input.dash && !events.dashed {
                continue;
            }
            // A tick moves the player sideways first, so a bank there would have been landed on.
            let body = it.player.body();
            if before.player.body().y <= floor {
                furthest = furthest.max((body.x + Body::WIDTH / 2 - 1 - edge) / TILE);
            }
            (it.holds_jump, it.may_knock) = (input.jump, it.may_knock && !knocks);
            it.ticks_of_dash = if it.player.is_dashing() { it.ticks_of_dash + 1 } else { 0 };
            let near_edge = (body.x < edge + 3 * TILE).then_some(body.x / 128);
            let state = (body.y / 256, it.player.velocity(), it.player.unspent(), near_edge);
            if seen.insert((state, it.holds_jump, it.may_knock, it.ticks_of_dash)) {
                next.push(it);
            }
        }
        front = next;
    }
    furthest
}

/// The figures that `docs/proof.md` gives.
#[test]
fn the_movement_crosses_a_little_less_than_is_possible_and_more_than_is_sure() {
    use Ability::*;
    let table = [&[][..], &[Dash], &[DoubleJump], &[DoubleJump, Dash], &[Glide]].map(|abilities| {
        let (sure, possible) = reach(Movement::default(), abilities, 10);
        [sure, really_crossed(Movement::default(), abilities, 10), possible]
    });
    assert_eq!(table, [[7, 9, 10], [12, 17, 19], [13, 16, 18], [17, 24, 27], [16, 18, 20]]);
}

#[test]
fn no_movement_crosses_more_than_is_possible_under_any_roof() {
    use Ability::*;
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    for _ in 0..12 {
        let (movement, rows) = (random_movement(rng), rng.random_range(2..9));
        let abilities = *[&[][..], &[Shrink], &[Dash], &[Shrink, DoubleJump]].choose(rng).unwrap();
        let (sure, possible) = reach(movement, abilities, rows);
        let real = really_crossed(movement, abilities, rows);
        assert!(sure <= real && real <= possible, "{movement:?}, {abilities:?}, {rows} rows");
    }
}

#[test]
fn a_gap_is_a_gate_for_the_dash_and_for_the_glide_until_it_is_too_narrow_or_too_wide() {
    for ability in [Ability::Dash, Ability::Glide] {
        let world = |width| {
            corridor(width, 6).key('k', ability.name()).link(0, 1, &[ability.name()]).world()
        };
        let (_, without) = reach(Movement::default(), &[], 6);
        let (with, _) = reach(Movement::default(), &[ability], 6);
        assert!(with > without, "{ability:?}");
        assert_sound(&world(without + 1));
        assert_sound(&world(with));
        let has = |width, name| {
            check_world(&world(width)).unwrap().faults.iter().any(|it| it.kind.name() == name)
        };
        assert!(has(without, "skip") && has(with + 1, "blocked"));
    }
}

#[test]
fn a_bed_32_tiles_wide_is_no_skip_in_format_1_either() {
    let air = format!("{} ", ".".repeat(80)).repeat(8);
    let (gap, bed, beyond) = (".".repeat(32), "^".repeat(32), ".".repeat(37));
    let drawing = format!("{air} Skt...{gap}..u{beyond}G. ######{bed}{}", "#".repeat(42));
    let sketch = Sketch::new(&drawing).key('k', "red").teleporter('t', Some('u'), &["red"]);
    let mut world = sketch.rooms(2, 1).passage(0, 1, &["red"]).world();
    world.layout.start_keys = world.layout.keys.abilities();
    assert_sound(&world);
}
