//! What no input can do. The proof's "possibly" rests on these.

use std::collections::BTreeSet;

use keyhollow_motion::TILE;
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Ability, Movement, Tile};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::test_player::{TestPlayer, field};

#[test]
fn no_input_enters_a_wall_or_moves_a_whole_tile_in_a_tick() {
    let abilities = Ability::ALL.map(Ability::name);
    for seed in 0..200 {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let mut row = || -> String {
            (0..16).map(|_| *b"..........###=~~".choose(&mut rng).unwrap() as char).collect()
        };
        let [above, below] = [(); 2].map(|()| [(); 7].map(|()| row()).join(" "));
        let drawing = format!("{above} ................ .......S........ {below}");
        let mut tester = TestPlayer::new(
            &Sketch::of_format_2(&drawing).world(),
            &abilities[..seed as usize % (abilities.len() + 1)],
        );
        for _ in 0..300 {
            let word: String = "<>jvdigh".chars().filter(|_| rng.random_bool(0.4)).collect();
            if rng.random_ratio(1, 20) {
                tester.player.knock_back(rng.random_range(-1..1));
            }
            for _ in 0..rng.random_range(1..12) {
                let before = tester.player.body();
                tester.step(&word);
                let body = tester.player.body();
                let is_clear = body.tiles().tiles().all(|at| tester.course.tile(at) != Tile::Solid);
                assert!(is_clear, "seed {seed}: {body:?}");
                assert!((body.x - before.x).abs().max((body.y - before.y).abs()) < TILE);
            }
        }
    }
}

/// The least y of the soles under every sequence of pressing jump and letting it go.
fn highest(tester: &TestPlayer) -> i32 {
    let (mut seen, mut stack, mut top) = (BTreeSet::new(), vec![tester.player], tester.y());
    let mut tester = tester.clone();
    while let Some(player) = stack.pop() {
        for word in ["", "j"] {
            tester.player = player;
            tester.step(word);
            top = top.min(tester.y());
            // What begins with a fall gains no more than what begins at the top.
            if tester.player.velocity().1 <= 40 && seen.insert(format!("{:?}", tester.player)) {
                stack.push(tester.player);
            }
        }
    }
    top
}

#[test]
fn no_rhythm_of_buttons_beats_a_held_jump() {
    let shaft = Sketch::new(&format!("{} S", ". ".repeat(14)));
    let cases: [(f64, &[&str]); 4] = [(2.5, &[]), (3.4, &[]), (5.0, &[]), (1.0, &["double_jump"])];
    for (jump, keys) in cases {
        let mut world = shaft.world();
        world.movement = Movement::new(jump, 1.9 * jump).unwrap();
        let tester = TestPlayer::new(&world, keys);
        let second = if keys.is_empty() { 0 } else { world.movement.air_jump() * TILE / 100 };
        let short = world.movement.jump() * TILE / 100 + second - (tester.y() - highest(&tester));
        assert!((0..TILE / 32).contains(&short), "a jump of {jump} is {short} short");
    }
}

#[test]
fn a_late_jump_cannot_begin_under_a_ceiling_that_stops_a_walker() {
    let mut tester = TestPlayer::drawn("........ S....... ##...... ##...... ##......", &[]);
    let (floor, tall) = (tester.y(), tester.player.body());
    tester.until(">", |player| !player.is_grounded());
    while tester.clone().step("j").jumped {
        assert!(tester.y() - floor < tall.height() - TILE);
        tester.step(">");
    }
}

#[test]
fn keys_that_go_unused_change_nothing() {
    let [mut bare, mut laden] = [&[][..], &Ability::ALL.map(Ability::name)]
        .map(|keys| TestPlayer::new(&field(9).world(), keys));
    for (word, ticks) in [(">", 20), (">j", 60), ("<", 9), ("j", 3), ("", 30)] {
        assert_eq!(bare.hold(word, ticks), laden.hold(word, ticks));
        assert_eq!(bare.player, laden.player);
    }
}
