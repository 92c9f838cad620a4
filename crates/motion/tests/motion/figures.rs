//! The figures that give the movement its feel, in tiles and ticks.

use keyhollow_motion::{Body, Player, TICKS_PER_SECOND, TILE};
use keyhollow_world::Movement;

use crate::test_player::{TestPlayer, field, tiles};

fn a_second(speed: i32) -> f64 {
    tiles(speed) * f64::from(TICKS_PER_SECOND)
}

fn has_topped(player: &Player) -> bool {
    player.velocity().1 >= 0
}

#[test]
fn a_run_starts_and_stops_in_a_tenth_of_a_second() {
    let mut tester = TestPlayer::new(&field(4).world(), &[]);
    assert_eq!(tester.until(">", |player| a_second(player.velocity().0) >= 11.25), 6);
    tester.hold(">", 30);
    assert_eq!(a_second(tester.player.velocity().0), 11.25);
    assert_eq!(tester.until("", |player| player.velocity().0 == 0), 6);
}

#[test]
fn a_held_jump_tops_in_a_third_of_a_second_and_a_tap_rises_about_a_tile() {
    let mut tester = TestPlayer::new(&field(9).world(), &[]);
    let floor = tester.y();
    let ticks = tester.until("j", has_topped);
    assert!((19..=23).contains(&ticks), "{ticks}");
    assert!((tiles(floor - tester.y()) - 3.4).abs() < 0.01);

    tester.until("", Player::is_grounded);
    // The quickest tap of a finger lasts about three ticks.
    tester.hold("j", 3);
    let rise = tiles(floor - tester.top(""));
    assert!((0.9..1.4).contains(&rise), "{rise}");
}

#[test]
fn both_jumps_rise_exactly_as_far_as_the_world_says() {
    for hundredths in (100..=1000).step_by(7) {
        let (mut world, jump) = (field(24).world(), f64::from(hundredths) / 100.0);
        world.movement = Movement::new(jump, 1.9 * jump).unwrap();
        let mut tester = TestPlayer::new(&world, &["double_jump"]);
        for height in [world.movement.jump(), world.movement.air_jump()] {
            let start = tester.y();
            assert_eq!(start - tester.top("j"), height * TILE / 100, "a jump of {jump}");
            tester.step("");
        }
    }
}

#[test]
fn gravity_is_halved_at_the_top_while_jump_is_held() {
    let mut tester = TestPlayer::new(&field(9).world(), &[]);
    tester.until("j", has_topped);
    let [held, let_go] = ["j", ""].map(|word| {
        let mut tester = tester.clone();
        let before = tester.player.velocity().1;
        tester.step(word);
        tester.player.velocity().1 - before
    });
    assert!(held > 0 && let_go == 2 * held);
}

#[test]
fn a_fall_is_at_most_twenty_tiles_a_second() {
    let mut tester = TestPlayer::drawn(&format!(". S {}", ". ".repeat(60)), &[]);
    tester.hold("", 120);
    assert!((19.9..=20.0).contains(&a_second(tester.player.velocity().1)));
}

#[test]
fn a_jump_still_works_for_a_tenth_of_a_second_after_the_edge() {
    let mut tester = TestPlayer::drawn("........ S....... ##...... ##...... ##......", &[]);
    tester.until(">", |player| !player.is_grounded());
    let jumps_after = |&ticks: &usize| {
        let mut tester = tester.clone();
        tester.hold(">", ticks);
        tester.step(">j").jumped
    };
    // The tick that left the edge is the first of the six.
    assert_eq!((0..10).filter(jumps_after).collect::<Vec<_>>(), [0, 1, 2, 3, 4]);
}

#[test]
fn a_jump_pressed_just_before_landing_is_kept() {
    let tester = TestPlayer::drawn(". S . . . . .", &[]);
    let fall = tester.clone().until("", Player::is_grounded);
    let is_kept = |&early: &usize| {
        let mut tester = tester.clone();
        tester.hold("", fall - early);
        tester.hold("j", 12).iter().any(|events| events.jumped)
    };
    assert_eq!((0..10).filter(is_kept).collect::<Vec<_>>(), [0, 1, 2, 3, 4]);
}

#[test]
fn a_head_that_clips_a_corner_slips_round_it() {
    let tester = TestPlayer::drawn(".. .. .. .# .. .. S.", &[]);
    let rises = |pixels, word| {
        let mut tester = tester.clone();
        tester.player =
            Player::standing_off_centre(tester.player.body().feet(), pixels, &tester.course);
        tester.until(word, has_topped);
        tester.feet().1 == 3
    };
    // The body is 10 pixels wide, so it is 8 under the rock when it stands 11 off the middle.
    assert!(rises(11, "j") && !rises(12, "j"));
    assert!(!rises(4, ">j"), "one who steers under the rock means to");
}

#[test]
fn a_dash_is_level_and_covers_four_and_a_half_tiles() {
    let mut tester = TestPlayer::new(&field(9).world(), &["dash"]);
    tester.hold("j", 5);
    let before = tester.player.body();
    assert!(tester.step("jd").dashed);
    tester.hold("j", 8);
    let after = tester.player.body();
    assert_eq!((tiles(after.x - before.x), after.y), (4.5, before.y));
    tester.step("j");
    assert!(!tester.player.is_dashing() && tester.player.velocity().1 > 0);
}

#[test]
fn steering_comes_to_rest_on_the_middle_of_any_tile() {
    for (run_up, column) in (0..12).flat_map(|run_up| (0..8).map(move |column| (run_up, column))) {
        let (mut tester, x) = (TestPlayer::new(&field(2).world(), &[]), Body::middle_of(column));
        tester.hold(">", run_up);
        for _ in 0..60 {
            tester.step(["<", "", ">"][(tester.player.steer_towards(x) + 1) as usize]);
        }
        assert!(tester.player.is_settled_at(x), "{:?}", tester.player);
    }
}
