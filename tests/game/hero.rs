//! The hero's own life: buttons, water, spikes, the lantern, treasure, death and return.

use bevy::input::ButtonState;
use bevy::prelude::*;
use keyhollow::play::EventKind;
use keyhollow::{Screen, Settings};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Biome, Layout, Pos, ThingKind, TreasureKind};

use crate::headless_game::{HeadlessGame, JUMP, LEFT, RIGHT, UP, hall};

#[test]
fn a_tap_that_begins_and_ends_within_one_frame_still_jumps() {
    let mut game = HeadlessGame::new(hall());
    game.stroke(JUMP, ButtonState::Pressed, None);
    game.stroke(JUMP, ButtonState::Released, None);
    game.wait(3);
    assert_eq!(game.count(EventKind::Jumped), 1);
}

#[test]
fn the_hero_sinks_in_water_swims_up_and_leaps_out() {
    let sketch = Sketch::new(
        "|##############|
         |#............#|
         |#............#|
         |#.S........G.#|
         |####~~~~######|
         |####~~~~######|
         |####~~~~######|
         |####~~~~######|
         |####~~~~######|
         |####~~~~######|
         |##############|",
    );
    let mut game = HeadlessGame::new(sketch.world());
    assert!(game.until(&[RIGHT], |game| game.feet() == Pos::new(7, 9)));
    assert_eq!(game.count(EventKind::Splashed), 1);
    assert!(game.until(&[RIGHT, JUMP], |game| game.feet().x > 8));
    assert_eq!(game.progress().health, game.progress().hearts);
}

fn spikes() -> HeadlessGame {
    let sketch = Sketch::new(
        "|####################|
         |#..................#|
         |#.S..s..r..^^^...G.#|
         |####################|",
    );
    HeadlessGame::new(sketch.key('r', "red").thing('s', ThingKind::Shrine).world())
}

#[test]
fn spikes_take_one_heart_and_then_give_a_moment_of_safety() {
    let mut game = spikes();
    assert!(game.until(&[RIGHT], |game| game.progress().health < 5));
    assert_eq!(game.feet(), Pos::new(10, 2));
    game.hold(&[RIGHT], 60);
    assert_eq!(game.progress().health, 4);
}

#[test]
fn harmless_spikes_take_no_heart_but_still_bar_the_way() {
    let mut game = spikes();
    game.app.world_mut().resource_mut::<Settings>().assists.harmless_spikes = true;
    assert!(!game.until(&[RIGHT], |game| game.progress().health < 5 || game.feet().x > 11));
}

#[test]
fn death_leads_back_to_the_last_shrine_with_every_key() {
    let mut game = spikes();
    assert!(game.until(&[RIGHT], |game| game.progress().deaths == 1));
    assert_eq!((game.feet(), game.progress().health), (Pos::new(5, 2), 5));
    assert!(game.has("red"));
    game.walk_to(2);
}

#[test]
fn the_lantern_drains_in_the_dark_harms_nobody_when_empty_and_is_filled_at_a_shrine() {
    let mut world = hall();
    let mut layout = Layout::new(world.layout.keys.clone());
    for (id, room) in world.layout.rooms() {
        let mut room = room.clone();
        room.biome = [Biome::Meadow, Biome::Crystal][id.index()];
        layout.add_room(room);
    }
    layout.goal = world.layout.goal;
    world.layout = layout;
    let mut game = HeadlessGame::new(world);
    let full = game.progress().lantern;
    game.wait(100);
    assert_eq!(game.progress().lantern, full, "the meadow is light");
    game.walk_to(18);
    assert!(game.progress().lantern < full);
    game.wait(full);
    assert_eq!((game.progress().lantern, game.progress().health), (0, 5));
    assert!(game.until(&[LEFT], |game| game.progress().lantern == full));
    assert_eq!(game.feet().x / 2, 6);
}

#[test]
fn treasure_counts_once_and_a_heart_is_for_good() {
    let sketch = Sketch::new(
        "|################|
         |#..............#|
         |#.S.g.c.h....G.#|
         |################|",
    );
    let kinds = [('g', TreasureKind::Gem), ('c', TreasureKind::Chest), ('h', TreasureKind::Heart)];
    let sketch =
        kinds.iter().fold(sketch, |all, &(mark, kind)| all.thing(mark, ThingKind::Treasure(kind)));
    let mut game = HeadlessGame::new(sketch.world());
    game.walk_to(10);
    let coins = game.progress().coins;
    game.walk_to(2);
    let progress = game.progress();
    assert_eq!(progress.treasure(game.world()), (3, 3));
    assert_eq!((progress.hearts, progress.health, progress.coins), (6, 6, coins));
    assert!(coins > 0);
}

#[test]
fn a_shrine_sells_a_heart_only_to_a_hero_who_can_pay() {
    let mut game = HeadlessGame::new(hall());
    game.walk_to(12);
    game.resume(|progress| progress.coins = 60);
    for _ in 0..2 {
        game.wait(5);
        game.tap(UP);
        game.choose(&["Heart"]);
        assert_eq!((game.progress().hearts, game.progress().coins), (6, 10));
    }
    game.tap(KeyCode::Escape);
    assert_eq!(game.screen(), Screen::Playing);
}
