//! Each kind of gate is shut without its key, whatever is pressed, and open with it.

use bevy::prelude::*;
use keyhollow::Screen;
use keyhollow::play::{Gate, Happening, Intent, Order, Spotlight};
use keyhollow_world::sketch::Sketch;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::rig::{DASH, DOWN, JUMP, LEFT, RIGHT, Rig, SHOOT, UP};

/// Pushes one way for half a minute, mashing every other button, and never passes a column.
#[track_caller]
fn assert_shut(rig: &mut Rig, way: KeyCode, column: i32) {
    let (mut dice, side) = (ChaCha8Rng::seed_from_u64(1), if way == RIGHT { 1 } else { -1 });
    for _ in 0..150 {
        let mashed = [JUMP, DASH, DOWN, UP, SHOOT].into_iter().filter(|_| dice.random_bool(0.5));
        let keys: Vec<_> = mashed.chain([way]).collect();
        for _ in 0..dice.random_range(1..24) {
            rig.hold(&keys, 1);
            assert!((rig.feet().x - column) * side < 0, "the hero got to {}", rig.feet());
        }
    }
    rig.wait(60);
}

#[track_caller]
fn assert_wins(rig: &mut Rig, keys: &[KeyCode]) {
    assert!(rig.until(keys, |rig| rig.progress().won), "the hero is stuck at {}", rig.feet());
}

fn double_jump(rig: &mut Rig) {
    rig.hold(&[RIGHT, JUMP], 22);
    rig.hold(&[RIGHT], 1);
    rig.hold(&[RIGHT, JUMP], 50);
}

/// A wall with the door `D` at x = 12, and the marks `a` and `b` behind the spawn.
fn corridor() -> Sketch {
    Sketch::new(
        "|####################|
         |#...........#......#|
         |#...........#......#|
         |#...........D......#|
         |#.b.a...S...D..x.G.#|
         |####################|",
    )
}

#[test]
fn a_ledge_needs_the_double_jump() {
    let sketch = Sketch::new(
        "|################|
         |#..............#|
         |#..............#|
         |#............G.#|
         |#........#######|
         |#........#######|
         |#........#######|
         |#........#######|
         |#.j..S...#######|
         |################|",
    );
    let mut rig = Rig::new(sketch.key('j', "double_jump").world());
    assert_shut(&mut rig, RIGHT, 9);
    rig.walk_to(2);
    rig.walk_to(8);
    double_jump(&mut rig);
    assert_wins(&mut rig, &[RIGHT]);
}

fn crawlway() -> Rig {
    let sketch = Sketch::new(
        "|######################|
         |#.......########.....#|
         |#.......########.....#|
         |#.k..S......####.....#|
         |###########.####.....#|
         |###########........G.#|
         |######################|",
    );
    Rig::new(sketch.key('k', "shrink").world())
}

#[test]
fn a_winding_crawlway_needs_shrinking() {
    let mut rig = crawlway();
    assert_shut(&mut rig, RIGHT, 8);
    rig.walk_to(2);
    assert!(!rig.until(&[RIGHT], |rig| rig.feet().x >= 8), "it takes the button too");
    assert_wins(&mut rig, &[RIGHT, DOWN]);
}

#[test]
fn the_hero_cannot_grow_inside_a_crawlway() {
    let mut rig = crawlway();
    rig.walk_to(2);
    assert!(rig.until(&[RIGHT, DOWN], |rig| rig.feet().x == 9));
    rig.wait(30);
    rig.hold(&[JUMP], 30);
    assert!(rig.player().body().small);
    rig.walk_to(6);
    assert!(!rig.player().body().small);
}

#[test]
fn a_cracked_barrier_needs_a_dash_and_then_stays_broken() {
    let sketch = corridor().key('a', "dash").door('D', Some(&["dash"]), Some(&["dash"]));
    let mut rig = Rig::new(sketch.world());
    assert_shut(&mut rig, RIGHT, 12);
    rig.walk_to(4);
    assert!(!rig.until(&[RIGHT], |rig| rig.feet().x >= 12), "having the dash is not enough");
    rig.hold(&[RIGHT, DASH], 6);
    assert_eq!(rig.count(Happening::Smashed), 1);
    rig.walk_to(8);
    rig.resume(|_| {});
    assert_wins(&mut rig, &[RIGHT]);
}

#[test]
fn a_coloured_door_opens_to_its_own_key_only() {
    let sketch = corridor().key('a', "blue").key('b', "red");
    let mut rig = Rig::new(sketch.door('D', Some(&["red"]), Some(&["red"])).world());
    rig.walk_to(4);
    assert_shut(&mut rig, RIGHT, 12);
    assert!(rig.has("blue") && !rig.all::<Gate>()[0].0.is_open);
    assert!(rig.heard.iter().any(|what| matches!(what, Happening::StoppedBy(_))));
    rig.walk_to(2);
    rig.walk_to(11);
    assert!(rig.all::<Gate>()[0].0.is_open);
    assert_wins(&mut rig, &[RIGHT]);
}

#[test]
fn a_door_can_ask_another_key_for_the_way_back() {
    let sketch = corridor().key('a', "red").key('x', "blue");
    let mut rig = Rig::new(sketch.door('D', Some(&["red"]), Some(&["blue"])).world());
    rig.walk_to(4);
    rig.walk_to(14);
    assert_shut(&mut rig, LEFT, 12);
    rig.walk_to(15);
    rig.walk_to(8);
}

#[test]
fn a_one_way_door_never_lets_the_hero_back() {
    let mut rig = Rig::new(corridor().door('D', Some(&[]), None).world());
    rig.walk_to(14);
    assert_shut(&mut rig, LEFT, 12);
}

#[test]
fn a_hatch_carries_the_hero_until_its_key_is_held() {
    let sketch = Sketch::new(
        "|##########|
         |#........#|
         |#.r...S..#|
         |#####HHH##|
         |#........#|
         |#.....G..#|
         |##########|",
    );
    let mut rig = Rig::new(sketch.key('r', "red").hatch('H', None, Some(&["red"])).world());
    rig.hold(&[DOWN, JUMP], 60);
    assert_eq!(rig.feet().y, 2);
    rig.walk_to(2);
    rig.walk_to(6);
    assert_wins(&mut rig, &[DOWN, JUMP]);
}

#[test]
fn a_door_that_needs_two_levers_is_shown_at_each_and_opens_at_the_second() {
    let both: &[&str] = &["sun", "moon"];
    let sketch = corridor().lever('a', "sun").lever('b', "moon").door('D', Some(both), Some(both));
    let mut rig = Rig::new(sketch.world());
    let door = rig.world().doors().next().unwrap().0;
    for (column, name) in [(4, "sun"), (2, "moon")] {
        assert_shut(&mut rig, RIGHT, 12);
        rig.walk_to(column);
        assert!(!rig.has(name), "a lever is pulled, not walked over");
        rig.tap(UP);
        assert!(rig.has(name));
        assert_eq!(rig.get::<Spotlight>().door(), Some(door));
        assert!(rig.until(&[], |rig| rig.get::<Spotlight>().door().is_none()));
        assert_eq!(rig.count(Happening::DoorOpened), usize::from(name == "moon"));
    }
    assert_wins(&mut rig, &[RIGHT]);
}

#[test]
fn a_guardians_door_opens_once_it_is_beaten() {
    let sketch = Sketch::new(
        "|########################################|
         |#.................................#....#|
         |#.................................#....#|
         |#.................................D....#|
         |#....W.......................S....D..G.#|
         |########################################|",
    );
    let sketch = sketch.guardian('W', "warden").door('D', Some(&["warden"]), Some(&["warden"]));
    let mut rig = Rig::new(sketch.world());
    assert_shut(&mut rig, RIGHT, 34);
    rig.app.world_mut().resource_mut::<keyhollow::Settings>().assists.harmless_enemies = true;
    rig.walk_to(15);
    assert!((0..3).any(|_| rig.until(&[SHOOT], |rig| rig.has("warden"))));
    assert_wins(&mut rig, &[RIGHT]);
}

#[test]
fn a_red_door_on_a_ledge_needs_both_keys() {
    let sketch = Sketch::new(
        "|##################|
         |#..........#.....#|
         |#..........R.....#|
         |#..........R...G.#|
         |#........#########|
         |#........#########|
         |#........#########|
         |#........#########|
         |#.b.a.S..#########|
         |##################|",
    );
    for (first, second, stop) in [("red", "double_jump", 9), ("double_jump", "red", 11)] {
        let sketch = sketch.clone().key('a', first).key('b', second);
        let mut rig = Rig::new(sketch.door('R', Some(&["red"]), Some(&["red"])).world());
        rig.walk_to(4);
        assert_shut(&mut rig, RIGHT, stop);
        rig.walk_to(2);
        rig.walk_to(8);
        double_jump(&mut rig);
        assert_wins(&mut rig, &[RIGHT]);
    }
}

#[test]
fn a_teleporter_wakes_to_its_key() {
    let sketch = Sketch::new(
        "|################|
         |#......##......#|
         |#.r.S.T##.x..G.#|
         |################|",
    );
    let mut rig = Rig::new(sketch.key('r', "red").teleporter('T', Some('x'), &["red"]).world());
    assert_shut(&mut rig, RIGHT, 7);
    assert!(rig.heard.iter().any(|what| matches!(what, Happening::TeleporterAsleep(_))));
    rig.walk_to(2);
    rig.walk_to(6);
    rig.tap(UP);
    assert_eq!(rig.feet().x, 10);
    assert_wins(&mut rig, &[RIGHT]);
}

#[test]
fn fast_travel_leads_only_to_stops_that_were_visited() {
    let sketch = Sketch::new(
        "|########################|
         |#................##....#|
         |#.A..S.......B...##.C.G#|
         |########################|",
    );
    let stops = "ABC".chars().fold(sketch, |sketch, mark| sketch.teleporter(mark, None, &[]));
    let mut rig = Rig::new(stops.world());
    let travel = |rig: &mut Rig| {
        rig.tap(UP);
        assert_eq!(rig.screen(), Screen::Travel);
        rig.tap(RIGHT);
        rig.tap(KeyCode::Enter);
        rig.feet().x
    };
    rig.walk_to(2);
    assert_eq!(travel(&mut rig), 2, "no other stop is known yet");
    rig.walk_to(13);
    assert_eq!([travel(&mut rig), travel(&mut rig)], [2, 13]);

    let walled_in = rig.world().things.iter().position(|thing| thing.at.x == 20).unwrap();
    rig.app.world_mut().resource_mut::<Intent>().order = Some(Order::TravelTo(walled_in));
    rig.wait(5);
    assert_eq!(rig.feet().x, 13);
}

#[test]
fn the_stops_on_offer_are_forgotten_when_the_world_changes_under_the_map() {
    let sketch = Sketch::new(
        "|##################|
         |#................#|
         |#.G.S....A.....B.#|
         |##################|",
    );
    let mut rig = Rig::new(sketch.teleporter('A', None, &[]).teleporter('B', None, &[]).world());
    [15, 9].into_iter().for_each(|column| rig.walk_to(column));
    rig.tap(UP);
    assert_eq!(rig.screen(), Screen::Travel);

    let mut bare = rig.world().clone();
    bare.things.retain(|thing| !thing.kind.is_used());
    let progress = keyhollow::play::Progress::new(&bare);
    keyhollow::play::begin(rig.app.world_mut(), bare, progress);
    rig.tap(KeyCode::Enter);
    assert_eq!((rig.screen(), rig.feet().x), (Screen::Playing, 4));
}
