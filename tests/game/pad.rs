//! All of the game can be played with a pad alone.

use bevy::prelude::GamepadButton::*;
use bevy::prelude::KeyCode;
use keyhollow::play::EventKind;
use keyhollow::{Screen, Settings};

use crate::headless_game::{HeadlessGame, hall};

#[test]
fn the_stick_and_the_buttons_play() {
    let mut game = HeadlessGame::new(hall());
    game.resume(|progress| progress.keys = hall().layout.keys.abilities());
    for (button, what) in [
        (South, EventKind::Jumped),
        (West, EventKind::Fired),
        (RightTrigger, EventKind::Dashed),
        (DPadDown, EventKind::Shrank),
    ] {
        game.push(button);
        assert_eq!(game.count(what), 1, "{button:?}");
        game.wait(60);
    }
    let x = game.feet().x;
    game.set_stick(0.15, 0.0);
    game.wait(60);
    assert_eq!(game.feet().x, x, "a stick that drifts moves nobody");
    game.set_stick(0.8, -0.4);
    assert!(game.until(&[], |game| game.progress().won));
    assert_eq!(game.count(EventKind::Shrank), 1, "a slanted stick does not shrink");
}

#[test]
fn the_pad_works_the_maps_and_the_menus() {
    let mut game = HeadlessGame::new(hall());
    game.push(North);
    assert!(!game.get::<Settings>().minimap);
    game.push(Select);
    assert_eq!(game.screen(), Screen::Map);
    game.push(East);
    assert_eq!(game.screen(), Screen::Playing);

    game.push(Start);
    game.select("New world", |game| game.push(DPadDown));
    game.push(South);
    for button in [DPadLeft, DPadRight, DPadLeft, DPadRight, DPadRight, South] {
        game.push(button);
    }
    game.await_world();
    assert_eq!(game.world().seed.as_str(), "12");
    assert_eq!(game.count(EventKind::Jumped), 0, "confirming is not jumping");
}

#[test]
fn a_pad_does_nothing_while_another_window_has_the_focus() {
    let mut game = HeadlessGame::new(hall());
    game.push(South);
    game.wait(100);
    game.set_focus(false);
    game.push(South);
    assert_eq!(game.screen(), Screen::Menu, "A would have chosen Resume");
    game.set_focus(true);
    game.push(South);
    assert_eq!(game.screen(), Screen::Playing);
}

#[test]
fn unplugging_a_pad_while_a_world_is_generated_pauses_that_world() {
    let mut game = HeadlessGame::new(hall());
    game.push(South);
    game.hold(&[KeyCode::KeyR], 1);
    game.unplug_pad();
    game.await_world();
    game.wait(2);
    assert!(game.screen() == Screen::Menu && *game.world() != hall());
}

#[test]
fn unplugging_a_pad_pauses() {
    let mut game = HeadlessGame::new(hall());
    game.push(South);
    assert_eq!(game.screen(), Screen::Playing, "plugging one in does not");
    game.unplug_pad();
    assert_eq!(game.screen(), Screen::Menu);
}
