//! The figures of the movement that a world can set.

use keyhollow_motion::{Body, Player};
use keyhollow_world::{Movement, MovementError};

use crate::test_player::{TestPlayer, field, tiles};

fn tester(movement: Result<Movement, MovementError>) -> TestPlayer {
    let mut world = field(12).world();
    world.movement = movement.unwrap();
    TestPlayer::new(&world, &["dash"])
}

#[test]
fn a_run_has_the_speed_that_is_set_and_still_stops_on_the_middle_of_a_tile() {
    for speed in [7.5, 9.0, 10.1, 13.0, 15.0] {
        let mut tester = tester(Movement::default().with_run_speed(speed));
        tester.hold(">", 20);
        let from = tester.player.body().x;
        tester.hold(">", 120);
        assert!((tiles(tester.player.body().x - from) / 2.0 - speed).abs() < 0.05, "{speed}");
        for x in [20, 21, 3].map(Body::middle_of) {
            for _ in 0..300 {
                let steer = tester.player.steer_towards(x);
                tester.step(["<", "", ">"][(steer + 1) as usize]);
            }
            assert!(tester.player.is_settled_at(x), "{speed}");
        }
    }
}

#[test]
fn a_jump_takes_the_time_that_is_set_and_keeps_its_height() {
    for (height, seconds) in [(2.5, 0.2), (3.4, 0.25), (3.4, 0.33), (3.4, 0.45), (5.0, 0.55)] {
        let mut tester = tester(Movement::new(height, 9.0).unwrap().with_jump_seconds(seconds));
        let floor = tester.y();
        let rising = tester.until("j", |player| player.velocity().1 >= 0) - 1;
        assert!((rising as f64 - seconds * 60.0).abs() <= 1.5, "{seconds}: {rising} ticks");
        assert!((tiles(floor - tester.y()) - height).abs() < 0.03);
    }
    let usual = Movement::default();
    assert_eq!(usual.with_jump_seconds(0.33).unwrap().gravity(), usual.gravity());
}

#[test]
fn a_dash_has_the_length_that_is_set() {
    for length in [3.0, 4.75, 8.0] {
        let mut tester = tester(Movement::default().with_dash_length(length));
        let (from, mut to) = (tester.player.body().x, 0);
        tester.step("d");
        while Player::is_dashing(&tester.player) {
            to = tester.player.body().x;
            tester.step("");
        }
        assert_eq!(tiles(to - from), length);
    }
}

#[test]
fn a_time_that_does_not_suit_the_jump_is_refused_by_name() {
    let error = Movement::new(5.0, 9.0).unwrap().with_jump_seconds(0.2).unwrap_err().to_string();
    assert!(error.contains("jump_seconds is 0.2") && error.contains("from 0.26 to 0.6"), "{error}");
    assert!(Movement::default().with_run_speed(f64::NAN).is_err());
}
