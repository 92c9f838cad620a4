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

    let mut rig = TestPlayer::drawn(drawing, &["shrink"]);
    rig.until(">v", |player| player.body().feet().x == 3);
    for word in ["", "j", "", ">"] {
        rig.hold(word, 10);
        assert!(rig.player.body().small);
    }
    rig.until(">", |player| !player.body().small);
    assert_eq!(rig.player.body().tiles().min.x, 8);
}

#[test]
fn nobody_grows_into_spikes_or_a_shut_door() {
    let spikes = Sketch::new(".^^^. S....").world();
    let door = Sketch::new(".DDD. S....").door('D', None, None).world();
    for world in [spikes, door] {
        let mut rig = TestPlayer::new(&world, &["shrink"]);
        rig.until(">v", |player| player.body().feet().x == 2);
        assert!(rig.hold("", 20).iter().all(|events| !events.hurt) && rig.player.body().small);
    }
}

#[test]
fn a_platform_is_passed_from_below_and_dropped_through() {
    let mut rig = TestPlayer::drawn(". . . . = . S", &[]);
    rig.hold("j", 60);
    assert_eq!(rig.feet(), (0, 3));
    rig.hold("v", 20);
    assert_eq!(rig.feet(), (0, 3));
    rig.hold("vj", 40);
    assert_eq!(rig.feet(), (0, 6));
}

#[test]
fn there_is_one_air_jump_and_one_dash_between_landings_and_only_with_their_keys() {
    for (keys, expected) in [(&[][..], 0), (&["double_jump", "dash"], 1)] {
        let air = format!("{}\n", ".".repeat(20)).repeat(40);
        let mut rig = TestPlayer::drawn(&format!("{air} S{} {air}", ".".repeat(19)), keys);
        let mut events = Vec::new();
        for _ in 0..3 {
            events.extend([rig.hold("j", 10), rig.hold("d", 20)].concat());
        }
        assert!(!rig.player.is_grounded());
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

    let mut rig = TestPlayer::new(&world, &["red"]);
    assert!(rig.hold(">", 60).iter().any(|events| events.used == rig.keys));
    rig.hold("<", 60);
    assert_eq!(rig.feet(), (3, 1));
}

#[test]
fn a_hatch_carries_the_player_and_opens_to_a_drop() {
    let world = Sketch::new(". S H . .").hatch('H', None, RED).world();
    for (keys, row) in [(&[][..], 1), (&["red"], 4)] {
        let mut rig = TestPlayer::new(&world, keys);
        rig.hold("", 30);
        assert_eq!(rig.feet(), (0, 1));
        rig.hold("vj", 60);
        assert_eq!(rig.feet(), (0, row));
    }
}

#[test]
fn a_barrier_must_be_dashed_into_until_it_is_shattered() {
    let world = Sketch::new("..D... S.D...").door('D', DASH, DASH).world();
    let mut rig = TestPlayer::new(&world, &["dash"]);
    rig.hold(">", 60);
    assert_eq!(rig.feet(), (1, 1));
    let smash = rig.step(">d");
    assert!(smash.smashed);
    rig.hold(">", 30);
    rig.hold("<", 60);
    assert_eq!(rig.feet(), (3, 1));
    rig.course.shatter(smash.entered.unwrap());
    rig.hold("<", 60);
    assert_eq!(rig.feet(), (0, 1));
}

#[test]
fn spikes_put_the_player_back_on_the_last_footing() {
    let mut rig = TestPlayer::drawn("......... S........ ###^^^^^^", &[]);
    assert!((0..60).any(|_| rig.step(">").hurt));
    rig.step("");
    assert_eq!(rig.player, Player::standing(Pos::new(2, 1), &rig.course));
}

#[test]
fn a_swimmer_sinks_strokes_up_and_leaps_out_as_from_a_floor() {
    let mut rig = TestPlayer::drawn(". . . . . . S ~ ~ ~ ~ ~ ~ ~ ~", &[]);
    rig.until("", Player::is_grounded);
    assert!(rig.feet() == (0, 14) && rig.player.is_swimming(&rig.course));
    rig.until("j", |player| player.body().feet().y < 7);
    assert_eq!(7 * TILE - rig.top("j"), Movement::default().jump() * TILE / 100);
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
