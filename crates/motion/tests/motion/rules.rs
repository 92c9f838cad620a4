//! What each tile, door and ability does.

use keyhollow_motion::{Player, TILE};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Movement, Pos};

use crate::test_player::{TestPlayer, field};

const RED: Option<&[&str]> = Some(&["red"]);
const DASH: Option<&[&str]> = Some(&["dash"]);

#[test]
fn a_crawlway_takes_shrinking_and_nobody_grows_in_it() {
    let drawing = "..######.... S...........";
    let mut tall = TestPlayer::drawn(drawing, &[]);
    tall.hold(">v", 60);
    assert_eq!(tall.feet(), (1, 1));

    let mut tester = TestPlayer::drawn(drawing, &["shrink"]);
    tester.until(">v", |player| player.body().feet().x == 3);
    for word in ["", "j", "", ">"] {
        tester.hold(word, 10);
        assert!(tester.player.body().small);
    }
    tester.until(">", |player| !player.body().small);
    assert_eq!(tester.player.body().tiles().min.x, 8);
}

#[test]
fn nobody_grows_into_spikes_or_a_shut_door() {
    let spikes = Sketch::new(".^^^. S....").world();
    let door = Sketch::new(".DDD. S....").door('D', None, None).world();
    for world in [spikes, door] {
        let mut tester = TestPlayer::new(&world, &["shrink"]);
        tester.until(">v", |player| player.body().feet().x == 2);
        assert!(
            tester.hold("", 20).iter().all(|events| !events.hurt) && tester.player.body().small
        );
    }
}

#[test]
fn a_platform_is_passed_from_below_and_dropped_through() {
    let mut tester = TestPlayer::drawn(". . . . = . S", &[]);
    tester.hold("j", 60);
    assert_eq!(tester.feet(), (0, 3));
    tester.hold("v", 20);
    assert_eq!(tester.feet(), (0, 3));
    tester.hold("vj", 40);
    assert_eq!(tester.feet(), (0, 6));
}

#[test]
fn there_is_one_air_jump_and_one_dash_between_landings_and_only_with_their_keys() {
    for (keys, expected) in [(&[][..], 0), (&["double_jump", "dash"], 1)] {
        let air = format!("{}\n", ".".repeat(20)).repeat(40);
        let mut tester = TestPlayer::drawn(&format!("{air} S{} {air}", ".".repeat(19)), keys);
        let mut events = Vec::new();
        for _ in 0..3 {
            events.extend([tester.hold("j", 10), tester.hold("d", 20)].concat());
        }
        assert!(!tester.player.is_grounded());
        assert_eq!(events.iter().filter(|events| events.air_jumped).count(), expected);
        assert_eq!(events.iter().filter(|events| events.dashed).count(), expected);
    }
}

#[test]
fn a_door_opens_to_its_keys_in_its_directions() {
    let world = Sketch::new("..D... S.D...").door('D', RED, None).world();
    let mut keyless = TestPlayer::new(&world, &[]);
    assert!(keyless.hold(">", 60)[59].stopped_by.is_some());
    assert_eq!(keyless.feet(), (1, 1));

    let mut tester = TestPlayer::new(&world, &["red"]);
    assert!(tester.hold(">", 60).iter().any(|events| events.used == tester.keys));
    tester.hold("<", 60);
    assert_eq!(tester.feet(), (3, 1));
}

#[test]
fn a_hatch_carries_the_player_and_opens_to_a_drop() {
    let world = Sketch::new(". S H . .").hatch('H', None, RED).world();
    for (keys, row) in [(&[][..], 1), (&["red"], 4)] {
        let mut tester = TestPlayer::new(&world, keys);
        tester.hold("", 30);
        assert_eq!(tester.feet(), (0, 1));
        tester.hold("vj", 60);
        assert_eq!(tester.feet(), (0, row));
    }
}

#[test]
fn a_barrier_must_be_dashed_into_until_it_is_shattered() {
    let world = Sketch::new("..D... S.D...").door('D', DASH, DASH).world();
    let mut tester = TestPlayer::new(&world, &["dash"]);
    tester.hold(">", 60);
    assert_eq!(tester.feet(), (1, 1));
    let smash = tester.step(">d");
    assert!(smash.smashed);
    tester.hold(">", 30);
    tester.hold("<", 60);
    assert_eq!(tester.feet(), (3, 1));
    tester.course.shatter(smash.entered.unwrap());
    tester.hold("<", 60);
    assert_eq!(tester.feet(), (0, 1));
}

#[test]
fn spikes_put_the_player_back_on_the_last_footing() {
    let mut tester = TestPlayer::drawn("......... S........ ###^^^^^^", &[]);
    assert!((0..60).any(|_| tester.step(">").hurt));
    tester.step("");
    assert_eq!(tester.player, Player::standing(Pos::new(2, 1), &tester.course));
}

#[test]
fn a_swimmer_sinks_strokes_up_and_leaps_out_as_from_a_floor() {
    let mut tester = TestPlayer::drawn(". . . . . . S ~ ~ ~ ~ ~ ~ ~ ~", &[]);
    tester.until("", Player::is_grounded);
    assert!(tester.feet() == (0, 14) && tester.player.is_swimming(&tester.course));
    tester.until("j", |player| player.body().feet().y < 7);
    assert_eq!(7 * TILE - tester.top("j"), Movement::default().jump() * TILE / 100);
}

#[test]
fn a_knock_throws_the_player_sideways_and_adds_no_height() {
    for ticks in 0..40 {
        let mut calm = TestPlayer::new(&field(9).world(), &[]);
        calm.hold("j", ticks);
        let mut knocked = calm.clone();
        knocked.player.knock_back(1);
        for _ in 0..10 {
            calm.step("j");
            knocked.step("<j");
            assert_eq!(knocked.y(), calm.y());
        }
        assert!(knocked.player.body().x > calm.player.body().x + TILE);
    }
}
