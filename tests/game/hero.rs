//! The hero's own life: buttons, water, spikes, the lantern, treasure, death and return.

use bevy::input::ButtonState;
use bevy::prelude::*;
use keyhollow::play::Happening;
use keyhollow::{Screen, Settings};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Biome, Layout, Pos, ThingKind, TreasureKind};

use crate::rig::{JUMP, LEFT, RIGHT, Rig, UP, hall};

#[test]
fn a_tap_that_begins_and_ends_within_one_frame_still_jumps() {
    let mut rig = Rig::new(hall());
    rig.stroke(JUMP, ButtonState::Pressed, None);
    rig.stroke(JUMP, ButtonState::Released, None);
    rig.wait(3);
    assert_eq!(rig.count(Happening::Jumped), 1);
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
    let mut rig = Rig::new(sketch.world());
    assert!(rig.until(&[RIGHT], |rig| rig.feet() == Pos::new(7, 9)));
    assert_eq!(rig.count(Happening::Splashed), 1);
    assert!(rig.until(&[RIGHT, JUMP], |rig| rig.feet().x > 8));
    assert_eq!(rig.progress().health, rig.progress().hearts);
}

fn spikes() -> Rig {
    let sketch = Sketch::new(
        "|####################|
         |#..................#|
         |#.S..s..r..^^^...G.#|
         |####################|",
    );
    Rig::new(sketch.key('r', "red").thing('s', ThingKind::Shrine).world())
}

#[test]
fn spikes_take_one_heart_and_then_give_a_moment_of_safety() {
    let mut rig = spikes();
    assert!(rig.until(&[RIGHT], |rig| rig.progress().health < 5));
    assert_eq!(rig.feet(), Pos::new(10, 2));
    rig.hold(&[RIGHT], 60);
    assert_eq!(rig.progress().health, 4);
}

#[test]
fn harmless_spikes_take_no_heart_but_still_bar_the_way() {
    let mut rig = spikes();
    rig.app.world_mut().resource_mut::<Settings>().assists.harmless_spikes = true;
    assert!(!rig.until(&[RIGHT], |rig| rig.progress().health < 5 || rig.feet().x > 11));
}

#[test]
fn death_leads_back_to_the_last_shrine_with_every_key() {
    let mut rig = spikes();
    assert!(rig.until(&[RIGHT], |rig| rig.progress().deaths == 1));
    assert_eq!((rig.feet(), rig.progress().health), (Pos::new(5, 2), 5));
    assert!(rig.has("red"));
    rig.walk_to(2);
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
    let mut rig = Rig::new(world);
    let full = rig.progress().lantern;
    rig.wait(100);
    assert_eq!(rig.progress().lantern, full, "the meadow is light");
    rig.walk_to(18);
    assert!(rig.progress().lantern < full);
    rig.wait(full);
    assert_eq!((rig.progress().lantern, rig.progress().health), (0, 5));
    assert!(rig.until(&[LEFT], |rig| rig.progress().lantern == full));
    assert_eq!(rig.feet().x / 2, 6);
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
    let mut rig = Rig::new(sketch.world());
    rig.walk_to(10);
    let coins = rig.progress().coins;
    rig.walk_to(2);
    let progress = rig.progress();
    assert_eq!(progress.treasure(rig.world()), (3, 3));
    assert_eq!((progress.hearts, progress.health, progress.coins), (6, 6, coins));
    assert!(coins > 0);
}

#[test]
fn a_shrine_sells_a_heart_only_to_a_hero_who_can_pay() {
    let mut rig = Rig::new(hall());
    rig.walk_to(12);
    rig.resume(|progress| progress.coins = 60);
    for _ in 0..2 {
        rig.wait(5);
        rig.tap(UP);
        rig.choose(&["Heart"]);
        assert_eq!((rig.progress().hearts, rig.progress().coins), (6, 10));
    }
    rig.tap(KeyCode::Escape);
    assert_eq!(rig.screen(), Screen::Playing);
}
