//! Each kind of gate is shut without its key, whatever is pressed, and open with it.

use bevy::prelude::*;
use keyhollow::Screen;
use keyhollow::play::{DoorReveal, EventKind, Gate, Intent, MenuOrder};
use keyhollow_world::sketch::Sketch;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::headless_game::{DASH, DOWN, HeadlessGame, JUMP, LEFT, RIGHT, SHOOT, UP};

/// Pushes one way for half a minute, mashing every other button, and never passes a column.
#[track_caller]
fn assert_shut(game: &mut HeadlessGame, way: KeyCode, column: i32) {
    let (mut dice, side) = (ChaCha8Rng::seed_from_u64(1), if way == RIGHT { 1 } else { -1 });
    for _ in 0..150 {
        let mashed = [JUMP, DASH, DOWN, UP, SHOOT].into_iter().filter(|_| dice.random_bool(0.5));
        let keys: Vec<_> = mashed.chain([way]).collect();
        for _ in 0..dice.random_range(1..24) {
            game.hold(&keys, 1);
            assert!((game.feet().x - column) * side < 0, "the hero got to {}", game.feet());
        }
    }
    game.wait(60);
}

#[track_caller]
fn assert_wins(game: &mut HeadlessGame, keys: &[KeyCode]) {
    assert!(game.until(keys, |game| game.progress().won), "the hero is stuck at {}", game.feet());
}

fn double_jump(game: &mut HeadlessGame) {
    game.hold(&[RIGHT, JUMP], 22);
    game.hold(&[RIGHT], 1);
    game.hold(&[RIGHT, JUMP], 50);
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
    let mut game = HeadlessGame::new(sketch.key('j', "double_jump").world());
    assert_shut(&mut game, RIGHT, 9);
    game.walk_to(2);
    game.walk_to(8);
    double_jump(&mut game);
    assert_wins(&mut game, &[RIGHT]);
}

fn crawlway() -> HeadlessGame {
    let sketch = Sketch::new(
        "|######################|
         |#.......########.....#|
         |#.......########.....#|
         |#.k..S......####.....#|
         |###########.####.....#|
         |###########........G.#|
         |######################|",
    );
    HeadlessGame::new(sketch.key('k', "shrink").world())
}

#[test]
fn a_winding_crawlway_needs_shrinking() {
    let mut game = crawlway();
    assert_shut(&mut game, RIGHT, 8);
    game.walk_to(2);
    assert!(!game.until(&[RIGHT], |game| game.feet().x >= 8), "it takes the button too");
    assert_wins(&mut game, &[RIGHT, DOWN]);
}

#[test]
fn the_hero_cannot_grow_inside_a_crawlway() {
    let mut game = crawlway();
    game.walk_to(2);
    assert!(game.until(&[RIGHT, DOWN], |game| game.feet().x == 9));
    game.wait(30);
    game.hold(&[JUMP], 30);
    assert!(game.player().body().small);
    game.walk_to(6);
    assert!(!game.player().body().small);
}

#[test]
fn a_cracked_barrier_needs_a_dash_and_then_stays_broken() {
    let sketch = corridor().key('a', "dash").door('D', Some(&["dash"]), Some(&["dash"]));
    let mut game = HeadlessGame::new(sketch.world());
    assert_shut(&mut game, RIGHT, 12);
    game.walk_to(4);
    assert!(!game.until(&[RIGHT], |game| game.feet().x >= 12), "having the dash is not enough");
    game.hold(&[RIGHT, DASH], 6);
    assert_eq!(game.count(EventKind::Smashed), 1);
    game.walk_to(8);
    game.resume(|_| {});
    assert_wins(&mut game, &[RIGHT]);
}

#[test]
fn a_coloured_door_opens_to_its_own_key_only() {
    let sketch = corridor().key('a', "blue").key('b', "red");
    let mut game = HeadlessGame::new(sketch.door('D', Some(&["red"]), Some(&["red"])).world());
    game.walk_to(4);
    assert_shut(&mut game, RIGHT, 12);
    assert!(game.has("blue") && !game.all::<Gate>()[0].0.is_open);
    assert!(game.heard.iter().any(|what| matches!(what, EventKind::StoppedBy(_))));
    game.walk_to(2);
    game.walk_to(11);
    assert!(game.all::<Gate>()[0].0.is_open);
    assert_wins(&mut game, &[RIGHT]);
}

#[test]
fn a_door_can_ask_another_key_for_the_way_back() {
    let sketch = corridor().key('a', "red").key('x', "blue");
    let mut game = HeadlessGame::new(sketch.door('D', Some(&["red"]), Some(&["blue"])).world());
    game.walk_to(4);
    game.walk_to(14);
    assert_shut(&mut game, LEFT, 12);
    game.walk_to(15);
    game.walk_to(8);
}

#[test]
fn a_one_way_door_never_lets_the_hero_back() {
    let mut game = HeadlessGame::new(corridor().door('D', Some(&[]), None).world());
    game.walk_to(14);
    assert_shut(&mut game, LEFT, 12);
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
    let mut game =
        HeadlessGame::new(sketch.key('r', "red").hatch('H', None, Some(&["red"])).world());
    game.hold(&[DOWN, JUMP], 60);
    assert_eq!(game.feet().y, 2);
    game.walk_to(2);
    game.walk_to(6);
    assert_wins(&mut game, &[DOWN, JUMP]);
}

#[test]
fn a_door_that_needs_two_levers_is_shown_at_each_and_opens_at_the_second() {
    let both: &[&str] = &["sun", "moon"];
    let sketch = corridor().lever('a', "sun").lever('b', "moon").door('D', Some(both), Some(both));
    let mut game = HeadlessGame::new(sketch.world());
    let door = game.world().doors().next().unwrap().0;
    for (column, name) in [(4, "sun"), (2, "moon")] {
        assert_shut(&mut game, RIGHT, 12);
        game.walk_to(column);
        assert!(!game.has(name), "a lever is pulled, not walked over");
        game.tap(UP);
        assert!(game.has(name));
        assert_eq!(game.get::<DoorReveal>().door(), Some(door));
        assert!(game.until(&[], |game| game.get::<DoorReveal>().door().is_none()));
        assert_eq!(game.count(EventKind::DoorOpened), usize::from(name == "moon"));
    }
    assert_wins(&mut game, &[RIGHT]);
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
    let mut game = HeadlessGame::new(sketch.world());
    assert_shut(&mut game, RIGHT, 34);
    game.app.world_mut().resource_mut::<keyhollow::Settings>().assists.harmless_enemies = true;
    game.walk_to(15);
    assert!((0..3).any(|_| game.until(&[SHOOT], |game| game.has("warden"))));
    assert_wins(&mut game, &[RIGHT]);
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
        let mut game = HeadlessGame::new(sketch.door('R', Some(&["red"]), Some(&["red"])).world());
        game.walk_to(4);
        assert_shut(&mut game, RIGHT, stop);
        game.walk_to(2);
        game.walk_to(8);
        double_jump(&mut game);
        assert_wins(&mut game, &[RIGHT]);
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
    let mut game =
        HeadlessGame::new(sketch.key('r', "red").teleporter('T', Some('x'), &["red"]).world());
    assert_shut(&mut game, RIGHT, 7);
    assert!(game.heard.iter().any(|what| matches!(what, EventKind::TeleporterAsleep(_))));
    game.walk_to(2);
    game.walk_to(6);
    game.tap(UP);
    assert_eq!(game.feet().x, 10);
    assert_wins(&mut game, &[RIGHT]);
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
    let mut game = HeadlessGame::new(stops.world());
    let travel = |game: &mut HeadlessGame| {
        game.tap(UP);
        assert_eq!(game.screen(), Screen::Travel);
        game.tap(RIGHT);
        game.tap(KeyCode::Enter);
        game.feet().x
    };
    game.walk_to(2);
    assert_eq!(travel(&mut game), 2, "no other stop is known yet");
    game.walk_to(13);
    assert_eq!([travel(&mut game), travel(&mut game)], [2, 13]);

    let walled_in = game.world().things.iter().position(|thing| thing.at.x == 20).unwrap();
    game.app.world_mut().resource_mut::<Intent>().order = Some(MenuOrder::TravelTo(walled_in));
    game.wait(5);
    assert_eq!(game.feet().x, 13);
}

#[test]
fn the_stops_on_offer_are_forgotten_when_the_world_changes_under_the_map() {
    let sketch = Sketch::new(
        "|##################|
         |#................#|
         |#.G.S....A.....B.#|
         |##################|",
    );
    let mut game =
        HeadlessGame::new(sketch.teleporter('A', None, &[]).teleporter('B', None, &[]).world());
    [15, 9].into_iter().for_each(|column| game.walk_to(column));
    game.tap(UP);
    assert_eq!(game.screen(), Screen::Travel);

    let mut bare = game.world().clone();
    bare.things.retain(|thing| !thing.kind.is_used());
    let progress = keyhollow::play::Progress::new(&bare);
    keyhollow::play::begin(game.app.world_mut(), bare, progress);
    game.tap(KeyCode::Enter);
    assert_eq!((game.screen(), game.feet().x), (Screen::Playing, 4));
}
