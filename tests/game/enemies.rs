//! Each enemy behaves in its own way, hurts, and can be shot.

use bevy::prelude::*;
use keyhollow::Settings;
use keyhollow::play::{Enemy, EnemyState, EventKind, Shot, ShotKind};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{EnemyKind, ThingKind};

use crate::headless_game::{HeadlessGame, RIGHT, SHOOT};

const KINDS: [EnemyKind; 4] =
    [EnemyKind::Walker, EnemyKind::Flyer, EnemyKind::Shooter, EnemyKind::Leaper];

/// An enemy at x = 18 on a level floor, 14 tiles from the hero.
fn field(kind: EnemyKind) -> HeadlessGame {
    let sketch = Sketch::new(
        "|##############################|
         |#............................#|
         |#............................#|
         |#............................#|
         |#............................#|
         |#G..S.............e..........#|
         |##############################|",
    );
    let mut game = HeadlessGame::new(sketch.thing('e', ThingKind::Enemy(kind)).world());
    game.wait(5);
    game
}

fn mood(game: &HeadlessGame) -> EnemyState {
    game.all::<Enemy>()[0].0.mood
}

fn place(game: &HeadlessGame) -> Vec2 {
    game.all::<Enemy>()[0].1
}

fn is_hurt(game: &HeadlessGame) -> bool {
    game.progress().health < game.progress().hearts
}

#[test]
fn a_walker_patrols_its_platform_and_never_falls_off() {
    let sketch = Sketch::new(
        "|################|
         |#..............#|
         |#.......e......#|
         |#.....=====....#|
         |#..............#|
         |#.S..........G.#|
         |################|",
    );
    let mut game =
        HeadlessGame::new(sketch.thing('e', ThingKind::Enemy(EnemyKind::Walker)).world());
    let mut walked = Rect::EMPTY;
    for _ in 0..600 {
        game.wait(1);
        walked = walked.union_point(place(&game));
    }
    assert!(walked.min.x > 6.0 && walked.max.x < 11.0 && walked.width() > 3.5, "{walked:?}");
    assert!(walked.max.y < 3.0 && walked.height() < 0.1, "{walked:?}");
}

#[test]
fn a_flyer_chases_only_within_its_aggro_radius() {
    let mut game = field(EnemyKind::Flyer);
    assert!(!game.until(&[], |game| mood(game) != EnemyState::Calm || place(game).x < 16.0));
    game.walk_to(13);
    assert!(game.until(&[], is_hurt));
    game.walk_to(3);
    assert!(game.until(&[], |game| mood(game) == EnemyState::Calm && place(game).x > 17.0));
}

#[test]
fn a_shooter_stays_put_warns_and_fires_at_a_hero_in_range() {
    let mut game = field(EnemyKind::Shooter);
    assert!(!game.until(&[], |game| !game.all::<Shot>().is_empty()));
    game.walk_to(10);
    assert!(game.until(&[], |game| mood(game) == EnemyState::Tense));
    game.wait(15);
    assert!(game.all::<Shot>().is_empty(), "the warning lasts long enough to be seen");
    assert!(
        game.until(&[], |game| game.all::<Shot>().iter().any(|it| it.0.kind == ShotKind::Bolt))
    );
    assert!(game.until(&[], is_hurt));
    assert!((place(&game).x - 18.5).abs() < 0.1);
}

#[test]
fn a_leaper_crouches_and_leaps_at_the_hero() {
    let mut game = field(EnemyKind::Leaper);
    assert!(!game.until(&[], |game| place(game).y < 5.0));
    game.walk_to(13);
    assert!(game.until(&[], |game| mood(game) == EnemyState::Tense));
    assert!(game.until(&[], |game| place(game).y < 4.0 && place(game).x < 18.0));
    assert!(game.until(&[], is_hurt));
}

#[test]
fn every_enemy_hurts_at_a_touch_but_blocks_no_way() {
    for kind in KINDS {
        let mut game = field(kind);
        let meets = (0..40).any(|_| {
            game.walk_to(place(&game).x as i32);
            game.wait(20);
            is_hurt(&game)
        });
        assert!(meets && game.count(EventKind::Hurt) > 0, "{kind:?}");
        assert!(game.until(&[RIGHT], |game| game.feet().x == 28), "{kind:?}");
    }
}

#[test]
fn every_enemy_can_be_shot_and_leaves_coins() {
    for kind in KINDS {
        let mut game = field(kind);
        game.walk_to(12);
        assert!(game.until(&[SHOOT], |game| game.all::<Enemy>().is_empty()), "{kind:?}");
        assert!(game.count(EventKind::EnemyHit) > 1 && game.progress().coins > 0, "{kind:?}");
        assert!(game.until(&[], |game| game.count(EventKind::CoinCaught) > 0), "{kind:?}");
    }
}

#[test]
fn harmless_enemies_neither_hurt_nor_push() {
    for kind in KINDS {
        let mut game = field(kind);
        game.app.world_mut().resource_mut::<Settings>().assists.harmless_enemies = true;
        game.walk_to(17);
        let before = game.player();
        assert!(!game.until(&[], |game| is_hurt(game) || game.player() != before), "{kind:?}");
    }
}

#[test]
fn no_shot_goes_through_a_wall() {
    let sketch = Sketch::new(
        "|##############|
         |#.....#......#|
         |#G.S..#..e...#|
         |##############|",
    );
    let mut game =
        HeadlessGame::new(sketch.thing('e', ThingKind::Enemy(EnemyKind::Shooter)).world());
    game.walk_to(5);
    game.hold(&[SHOOT, RIGHT], 300);
    assert!(game.count(EventKind::ShotSpent) > 10);
    assert_eq!((game.count(EventKind::EnemyHit), game.count(EventKind::EnemyFired)), (0, 0));
}

#[test]
fn an_enemy_acts_as_far_off_as_the_widest_window_shows_and_no_further() {
    let (wall, air) = ("#".repeat(100), ".".repeat(98));
    let floor = format!("GS{}e{}e{}", ".".repeat(36), ".".repeat(14), ".".repeat(44));
    let sketch = Sketch::new(&format!("|{wall}|\n|#{air}#|\n|#{floor}#|\n|{wall}|"));
    let mut game =
        HeadlessGame::new(sketch.thing('e', ThingKind::Enemy(EnemyKind::Walker)).world());
    game.wait(60);
    let mut columns: Vec<_> = game.all::<Enemy>().iter().map(|(_, at)| at.x).collect();
    columns.sort_by(f32::total_cmp);
    assert!((columns[0] - 39.5).abs() > 1.0 && columns[1] == 54.5, "{columns:?}");
}

const YARD: &str = "|####################|
                    |#.........d........#|
                    |#.........d........#|
                    |#.S.......d..e....G#|
                    |####################|";

/// The least and the greatest column that the enemy comes to in ten seconds.
fn range_of_enemy(game: &mut HeadlessGame) -> (f32, f32) {
    (0..600).fold((f32::MAX, f32::MIN), |(least, most), _| {
        game.wait(1);
        let x = game.all::<Enemy>()[0].1.x;
        (least.min(x), most.max(x))
    })
}

#[test]
fn a_walker_turns_before_a_device_that_would_hurt_or_throw_it() {
    for (device, turns) in [("jet", true), ("saw", true), ("switch", true), ("updraft", false)] {
        let sketch = Sketch::of_format_2(YARD).thing('e', ThingKind::Enemy(EnemyKind::Walker));
        let mut game = HeadlessGame::new(sketch.device('d', device).world());
        assert_eq!(range_of_enemy(&mut game).0 > 11.0, turns, "{device}");
    }
}

#[test]
fn a_walker_crosses_the_top_of_a_ladder() {
    let sketch = Sketch::of_format_2(
        "|##############|
         |#.......e....#|
         |######d#######|
         |#.....d......#|
         |#.S...d.....G#|
         |##############|",
    );
    let sketch = sketch.thing('e', ThingKind::Enemy(EnemyKind::Walker)).device('d', "ladder");
    let mut game = HeadlessGame::new(sketch.world());
    let (least, _) = range_of_enemy(&mut game);
    assert!(least < 5.0 && game.all::<Enemy>()[0].1.y < 2.0);
}

#[test]
fn blocks_stop_sight_and_shots_while_they_are_there() {
    let sketch = Sketch::of_format_2(YARD).thing('e', ThingKind::Enemy(EnemyKind::Shooter));
    let mut game = HeadlessGame::new(sketch.device('d', "switch").world());
    game.walk_to(6);
    game.hold(&[SHOOT], 200);
    assert_eq!([EventKind::EnemyFired, EventKind::EnemyHit].map(|it| game.count(it)), [0, 0]);
    game.walk_to(8);
    assert!(game.until(&[], |game| game.count(EventKind::EnemyFired) > 0));
    assert!(game.until(&[SHOOT], |game| game.count(EventKind::EnemyHit) > 0));
}

#[test]
fn a_flyer_does_not_chase_the_hero_through_a_thicket() {
    for (mark, passes) in [("^", false), (".", true)] {
        let sketch = Sketch::of_format_2(&YARD.replace('d', mark));
        let mut game =
            HeadlessGame::new(sketch.thing('e', ThingKind::Enemy(EnemyKind::Flyer)).world());
        game.walk_to(8);
        assert_eq!(range_of_enemy(&mut game).0 < 11.0, passes);
    }
}
