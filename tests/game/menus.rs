//! The pause menu, the settings and the victory screen.

use bevy::input::ButtonState;
use bevy::prelude::*;
use keyhollow::play::Happening;
use keyhollow::{DataFolder, Game, Menu, Screen, Settings};

use crate::rig::{DOWN, JUMP, LEFT, RIGHT, Rig, generated, hall};

fn in_folder(folder: &tempfile::TempDir) -> Rig {
    Rig::of(Game::new(hall()).with_folder(DataFolder::new(folder.path())))
}

#[test]
fn the_world_stands_still_in_the_menu_and_on_the_map() {
    for (key, screen) in [(KeyCode::Escape, Screen::Menu), (KeyCode::Tab, Screen::Map)] {
        let mut rig = Rig::new(hall());
        rig.hold(&[JUMP], 5);
        rig.tap(key);
        let before = (rig.player(), rig.progress().clone());
        rig.hold(&[RIGHT], 30);
        assert_eq!((rig.screen(), (rig.player(), rig.progress().clone())), (screen, before));
        rig.tap(key);
        assert!(rig.until(&[], |rig| rig.player().is_grounded()));
    }
}

#[test]
fn leaving_the_window_pauses() {
    let mut rig = Rig::new(hall());
    rig.wait(100);
    rig.app
        .world_mut()
        .write_message(bevy::window::WindowFocused { window: Entity::PLACEHOLDER, focused: false });
    rig.wait(2);
    assert_eq!(rig.screen(), Screen::Menu);
}

#[test]
fn the_menu_leads_back_to_the_last_shrine() {
    let mut rig = Rig::new(hall());
    rig.walk_to(20);
    rig.tap(KeyCode::Escape);
    rig.choose(&["Return to shrine"]);
    assert_eq!((rig.feet().x, rig.screen()), (12, Screen::Playing));
}

#[test]
fn a_typed_seed_and_a_chosen_preset_make_the_new_world() {
    let mut rig = Rig::new(hall());
    rig.tap(KeyCode::Escape);
    rig.choose(&["New world"]);
    // On this row, keys that would move the cursor or restart the world only edit the seed.
    let strokes =
        [(KeyCode::Digit7, "7"), (KeyCode::KeyS, "s"), (KeyCode::Backspace, "\u{8}")].into_iter();
    for (key, text) in strokes {
        rig.stroke(key, ButtonState::Pressed, Some(text));
        rig.stroke(key, ButtonState::Released, None);
        rig.wait(2);
    }
    rig.tap(LEFT);
    rig.tap(DOWN);
    rig.tap(RIGHT);
    rig.choose(&["Begin"]);
    rig.await_world();
    let second = keyhollow_generator::preset_names().nth(1).unwrap();
    assert!(*rig.world() == generated(second, 7));
}

#[test]
fn a_share_code_from_the_menu_gives_the_same_world_as_a_typed_seed() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("my.ron");
    std::fs::write(&file, "(layout: Lattice(rows: 4, cols: 5))").unwrap();
    let mut giver = Rig::of(Game::from_config(&file, 9.into()).unwrap());
    giver.tap(KeyCode::Escape);
    giver.choose(&["Copy share code"]);
    let code = giver.notice().rsplit(' ').next().unwrap();

    let enter = |code: &str| {
        let mut rig = Rig::new(hall());
        rig.tap(KeyCode::Escape);
        rig.choose(&["New world"]);
        rig.stroke(KeyCode::KeyK, ButtonState::Pressed, Some(code));
        rig.tap(KeyCode::Enter);
        rig.await_world();
        rig
    };
    assert!(enter(code).world() == giver.world());
    let newer = enter(&code.replacen("KH1", "KH7", 1));
    assert!(*newer.world() == hall() && newer.notice().contains("version 7"));
}

#[test]
fn a_rebound_key_works_and_is_kept_with_the_other_settings() {
    let folder = tempfile::tempdir().unwrap();
    let mut rig = in_folder(&folder);
    rig.tap(KeyCode::Escape);
    rig.choose(&["Controls", "Jump"]);
    rig.tap(KeyCode::KeyQ);
    rig.choose(&["Back", "Settings"]);
    rig.tap(LEFT);
    rig.choose(&["Screen shake", "Back", "Assists", "Harmless enemies"]);
    let settings = rig.get::<Settings>().clone();
    assert_eq!(settings.music + 1, Settings::default().music);
    assert!(!settings.screen_shake && settings.assists.harmless_enemies);
    drop(rig);

    let mut rig = in_folder(&folder);
    assert_eq!(*rig.get::<Settings>(), settings);
    rig.tap(JUMP);
    assert_eq!(rig.count(Happening::Jumped), 0);
    rig.tap(KeyCode::KeyQ);
    assert_eq!(rig.count(Happening::Jumped), 1);
}

#[test]
fn a_key_that_is_taken_from_one_action_leaves_it_the_other_key() {
    let mut rig = Rig::new(hall());
    rig.tap(KeyCode::Escape);
    rig.choose(&["Controls", "Jump"]);
    rig.tap(KeyCode::KeyM);
    rig.choose(&["Back", "Resume"]);
    rig.tap(KeyCode::KeyM);
    assert!(rig.count(Happening::Jumped) == 1 && rig.get::<Settings>().minimap);
    rig.tap(JUMP);
    assert!(!rig.get::<Settings>().minimap);
}

#[test]
fn a_key_of_the_designers_tools_cannot_be_bound() {
    let mut rig = Rig::new(hall());
    rig.tap(KeyCode::Escape);
    rig.choose(&["Controls", "Jump"]);
    rig.tap(KeyCode::F1);
    assert_eq!(*rig.get::<Settings>(), Settings::default());
}

#[test]
fn the_sample_of_the_first_settings_opens() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("settings.ron"), include_str!("settings-1.ron")).unwrap();
    let mut rig = in_folder(&folder);
    rig.tap(KeyCode::KeyQ);
    let music = rig.get::<Settings>().music;
    assert_eq!((rig.notice(), music, rig.count(Happening::Jumped)), ("", 3, 1));
}

#[test]
fn wrong_settings_are_reported_and_left_as_they_are() {
    for (text, cause) in [
        ("(music: 11)", "music is 11"),
        ("(\nmusik: 1)", "line 2"),
        ("(bindings: (keys: {jump: [\"Spacebar\"]}))", "Spacebar"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("settings.ron");
        std::fs::write(&path, text).unwrap();
        let mut rig = in_folder(&folder);
        rig.tap(KeyCode::KeyM);
        assert!(rig.notice().contains(cause), "{}", rig.notice());
        assert_eq!(std::fs::read_to_string(path).unwrap(), text);
    }
}

#[test]
fn the_goal_brings_up_the_victory_screen_which_a_last_jump_does_not_dismiss() {
    let mut rig = Rig::new(hall());
    assert!(rig.until(&[RIGHT], |rig| rig.screen() == Screen::Menu));
    rig.tap(JUMP);
    assert!(rig.progress().won);
    assert_eq!(rig.get::<Menu>().selected(), Some("New world"));
    rig.wait(120);
    rig.choose(&["This world again"]);
    assert!(!rig.progress().won && rig.screen() == Screen::Playing);
}
