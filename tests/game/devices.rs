//! Each device at work in the real game, and hazards on walls and ceilings.

use bevy::prelude::*;
use keyhollow::Game;
use keyhollow::play::{Device, EventKind};
use keyhollow_motion::{DeviceStage, TILE};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Dir, HazardRule, Pos, Rect};

use crate::headless_game::{DASH, DOWN, GLIDE, GRAPPLE, HeadlessGame, JUMP, LEFT, RIGHT, UP};

/// A game with one device, drawn as `d`, and that device's index in the world's things.
fn start(drawing: &str, device: &str, abilities: &[&str]) -> (HeadlessGame, usize) {
    start_sketch(&Sketch::of_format_2(drawing).device('d', device), abilities)
}

fn start_sketch(sketch: &Sketch, abilities: &[&str]) -> (HeadlessGame, usize) {
    let mut game = HeadlessGame::new(sketch.world());
    game.grant(abilities);
    let (index, ..) = game.world().devices().next().unwrap();
    (game, index)
}

fn device(game: &HeadlessGame) -> Device {
    *game.all::<Device>()[0].0
}

fn is_at(stage: DeviceStage) -> impl Fn(&HeadlessGame) -> bool {
    move |game| device(game).state.stage == stage
}

fn wins(game: &mut HeadlessGame, keys: &[KeyCode]) -> bool {
    let misses = game.count(EventKind::Missed);
    let _ = game.until(keys, |game| game.progress().won || game.count(EventKind::Missed) > misses);
    game.progress().won
}

/// A ledge too high for a jump, with a column at its foot for a device.
fn tower(column: &str) -> String {
    let top = "########## #........# #........# #........# #.......G#".to_owned();
    let rows = column.chars().enumerate().map(|(row, mark)| {
        format!(" #.{}..{mark}####", if row + 1 == column.len() { 'S' } else { '.' })
    });
    top + &String::from_iter(rows) + " ##########"
}

#[test]
fn a_spring_throws_the_hero_onto_a_high_ledge() {
    let (mut game, spring) = start(&tower(".....d"), "spring", &[]);
    assert!(wins(&mut game, &[RIGHT]));
    assert_eq!(game.count(EventKind::Sprung(spring)), 1);
}

#[test]
fn a_ladder_is_climbed_up_and_down_by_keys_and_by_stick() {
    let (mut game, _) = start(&tower("dddddd"), "ladder", &[]);
    game.walk_to(5);
    game.hold(&[UP], 20);
    let halfway = game.player().body();
    game.wait(30);
    assert!(game.player().is_on_ladder() && game.player().body() == halfway);
    assert!(game.until(&[UP], |game| game.player().is_grounded()));
    assert_eq!(game.feet(), Pos::new(5, 4));
    assert!(game.until(&[DOWN], |game| game.feet().y == 10 && game.player().is_grounded()));
    assert!(game.count(EventKind::TookLadder) == 2 && game.count(EventKind::Climbed) > 2);

    game.set_stick(0.0, 1.0);
    assert!(game.until(&[], |game| game.feet().y == 4));
    game.set_stick(1.0, 0.0);
    assert!(wins(&mut game, &[]));
}

#[test]
fn an_updraft_lifts_a_glider_and_nobody_else() {
    let (mut game, _) = start(&tower("dddddd"), "updraft", &["glide"]);
    assert!(!wins(&mut game, &[RIGHT, JUMP]));
    game.wait(1);
    assert!(wins(&mut game, &[RIGHT, JUMP, GLIDE]));
}

#[test]
fn ivy_holds_the_hero_where_it_grows_and_no_lower() {
    let (mut game, _) = start(&tower("dddd.."), "ivy", &["wall_jump"]);
    game.walk_to(5);
    assert!(game.until(&[RIGHT, JUMP], |game| game.player().is_clinging()));
    assert!(game.until(&[RIGHT], |game| !game.player().is_clinging()));
    assert_eq!(game.feet().y, 9);
}

#[test]
fn a_hook_lifts_the_hero_who_faces_it() {
    let (mut game, _) = start(&tower("d....."), "hook", &["grapple"]);
    game.hold(&[LEFT], 2);
    game.hold(&[GRAPPLE], 20);
    assert!(game.player().is_grounded());
    assert!(wins(&mut game, &[RIGHT, GRAPPLE]));
}

const BRIDGE: &str = "|##################|
                      |#................#|
                      |#................#|
                      |#................#|
                      |#.S.............G#|
                      |####dddddddddd####|
                      |####..........####|
                      |####^^^^^^^^^^####|
                      |##################|";

#[test]
fn a_crumbling_ledge_warns_falls_and_comes_back() {
    let drawing = BRIDGE.replace("dddddddddd", "ddd.......").replace('^', ".");
    let (mut game, ledge) = start(&drawing, "crumble", &[]);
    game.walk_to(4);
    assert!(is_at(DeviceStage::Warning)(&game) && game.count(EventKind::Cracked(ledge)) == 1);
    assert!(game.until(&[], |game| game.feet().y == 7));
    assert_eq!(game.count(EventKind::DeviceChanged(ledge, DeviceStage::Gone)), 1);
    assert!(game.until(&[], is_at(DeviceStage::Ready)));
}

#[test]
fn a_mover_carries_a_hero_who_stands_still() {
    let (mut game, _) = start(BRIDGE, "mover", &[]);
    assert!(game.until(&[], |game| device(game).area().min.x > 5.0 * 16.0));
    assert!(game.until(&[], |game| device(game).area().min.x < 4.5 * 16.0));
    game.walk_to(5);
    assert!(game.until(&[], |game| game.feet().x == 12));
    let soles = game.player().body().x as f32 * 16.0 / TILE as f32;
    assert!((device(&game).area().center().x - soles).abs() < 8.0, "the entity keeps up");
    assert!(wins(&mut game, &[RIGHT]));
}

const CORRIDOR: &str = "|##############|
                        |#.....d......#|
                        |#.....d......#|
                        |#.....d......#|
                        |#.....d......#|
                        |#.....d......#|
                        |#.S...d.....G#|
                        |##############|";

#[test]
fn a_jet_warns_then_burns_and_is_passed_while_it_rests() {
    let (mut game, jet) = start(CORRIDOR, "jet", &[]);
    game.walk_to(6);
    assert!(game.until(&[], is_at(DeviceStage::Warning)));
    game.wait(25);
    assert_eq!(game.count(EventKind::Missed), 0);
    assert!(game.until(&[], |game| game.count(EventKind::Missed) == 1));
    assert!(is_at(DeviceStage::Active)(&game), "the flame is seen that caused the miss");
    assert_eq!((game.feet().x, game.progress().health), (5, 4));
    assert_eq!(game.count(EventKind::DeviceChanged(jet, DeviceStage::Active)), 1);
    assert!(wins(&mut game, &[RIGHT]));
}

#[test]
fn a_saw_hurts_where_its_blade_is_and_is_passed_while_that_is_away() {
    for is_low in [true, false] {
        let (mut game, _) = start(CORRIDOR, "saw", &[]);
        game.walk_to(5);
        let row = |game: &HeadlessGame| (-device(game).area().center().y / 16.0) as i32;
        assert!(game.until(&[], |game| row(game) == if is_low { 6 } else { 1 }));
        assert_eq!(wins(&mut game, &[RIGHT]), !is_low);
    }
}

#[test]
fn a_refill_gives_back_the_dash_and_is_gone_for_a_while() {
    for (row, refills) in [("#.S....d........G#", true), ("#.S.............G#", false)] {
        let drawing = BRIDGE.replace('d', ".").replace("#.S.............G#", row);
        let (mut game, refill) = start(&drawing.replacen("#.", "#d", 1), "refill", &["dash"]);
        assert!(game.until(&[RIGHT], |game| !game.player().is_grounded()));
        game.hold(&[RIGHT, DASH], 1);
        assert!(game.until(&[RIGHT], |game| !game.player().is_dashing()));
        assert_eq!(game.player().unspent().1, refills);
        assert_eq!(game.count(EventKind::Refilled(refill + 1)), usize::from(refills));
        let gone =
            |game: &HeadlessGame| game.all::<Device>().iter().any(|it| !it.0.state.is_there());
        assert_eq!(gone(&game), refills);
        assert!(game.until(&[], |game| !gone(game)));
    }
}

#[test]
fn a_current_carries_a_swimmer_its_own_way() {
    let pool = Sketch::of_format_2(
        "|################|
         |#......S......G#|
         |#.............##|
         |#~~~~~~~~~~~~~##|
         |#~~~~~~~~~~~~~##|
         |################|",
    );
    let water = Rect::spanning(Pos::new(1, 3), Pos::new(13, 4));
    for (facing, end) in [(Dir::East, 13), (Dir::West, 1)] {
        let sketch = pool.clone().device_over(water, "current", |it| it.facing = facing);
        let (mut game, _) = start_sketch(&sketch, &[]);
        game.wait(180);
        assert_eq!(game.feet().x, end);
    }
}

fn switch() -> Sketch {
    Sketch::of_format_2(CORRIDOR).device_with('d', "switch", |it| it.button = Pos::new(-5, 5))
}

#[test]
fn a_switch_opens_its_blocks_for_a_time() {
    let (mut game, switch) = start_sketch(&switch(), &[]);
    assert!(!wins(&mut game, &[RIGHT]));
    game.walk_to(1);
    game.walk_to(5);
    assert!(is_at(DeviceStage::Gone)(&game) && game.count(EventKind::Switched(switch)) == 1);
    assert!(game.until(&[], is_at(DeviceStage::Ready)));
    assert!(!wins(&mut game, &[RIGHT]));
    game.walk_to(1);
    assert!(wins(&mut game, &[RIGHT]));
}

#[test]
fn blocks_wait_for_a_hero_who_is_inside_them() {
    let (mut game, _) = start_sketch(&switch(), &[]);
    game.walk_to(1);
    game.walk_to(6);
    game.wait(300);
    assert!(is_at(DeviceStage::Returning)(&game));
    game.walk_to(7);
    assert!(is_at(DeviceStage::Ready)(&game));
}

#[test]
fn a_hazard_on_a_wall_or_a_ceiling_hurts_where_it_is_drawn() {
    let hurt_at = |drawing, keys: &[KeyCode], rule| {
        let mut world = Sketch::of_format_2(drawing).world();
        world.hazard_rule = rule;
        let mut game = HeadlessGame::new(world);
        let mut body = game.player().body();
        for _ in 0..60 {
            game.hold(keys, 1);
            if game.count(EventKind::Hurt) > 0 {
                return body;
            }
            body = game.player().body();
        }
        panic!("{keys:?} never hurt under {rule:?}");
    };
    let pixels = |units: i32| units * 16 / TILE;
    let wall = "######## #......# #.....^# #G.S...# ########";
    let ceiling = "####### #..^..# #.....# #.....# #G.S..# #######";
    let rules = [HazardRule::AsDrawn, HazardRule::LowerHalf];
    // The hero is last seen unhurt within one tick's movement of the spikes.
    for (rule, tips) in rules.into_iter().zip([6 * 16 + 4, 6 * 16]) {
        let side = pixels(hurt_at(wall, &[RIGHT], rule).x) + 5;
        assert!((tips - 3..=tips).contains(&side), "{rule:?}: {side}");
    }
    for (rule, tips) in rules.into_iter().zip([16 + 12, 2 * 16]) {
        let head = pixels(hurt_at(ceiling, &[JUMP], rule).y) - 22;
        assert!((tips..tips + 5).contains(&head), "{rule:?}: {head}");
    }
}

#[test]
fn autoplay_waits_for_the_room_s_clock_after_a_lever() {
    let drawing = BRIDGE.replace("#.S.............G#", "#lS............DG#");
    let sketch = Sketch::of_format_2(&drawing).lever('l', "lever").device('d', "mover");
    let sketch = sketch.door('D', Some(&["lever"]), Some(&["lever"]));
    let run = Game::new(sketch.world()).play_out().unwrap();
    assert_eq!(run.health, run.hearts);
}
