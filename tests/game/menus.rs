//! The pause menu, the settings and the victory screen.

use bevy::input::ButtonState;
use bevy::prelude::*;
use keyhollow::play::{EventKind, Ware};
use keyhollow::{DataFolder, Game, Menu, Screen, Settings};
use keyhollow_generator::design::ShareCode;
use keyhollow_world::Difficulty;
use keyhollow_world::sketch::Sketch;

use crate::headless_game::{DOWN, HeadlessGame, JUMP, LEFT, RIGHT, UP, generated, hall};

fn in_folder(folder: &tempfile::TempDir) -> HeadlessGame {
    HeadlessGame::of(Game::new(hall()).with_folder(DataFolder::new(folder.path())))
}

#[test]
fn the_world_stands_still_in_the_menu_and_on_the_map() {
    for (key, screen) in [(KeyCode::Escape, Screen::Menu), (KeyCode::Tab, Screen::Map)] {
        let mut game = HeadlessGame::new(hall());
        game.hold(&[JUMP], 5);
        game.tap(key);
        let before = (game.player(), game.progress().clone());
        game.hold(&[RIGHT], 30);
        assert_eq!((game.screen(), (game.player(), game.progress().clone())), (screen, before));
        game.tap(key);
        assert!(game.until(&[], |game| game.player().is_grounded()));
    }
}

#[test]
fn leaving_the_window_pauses() {
    let mut game = HeadlessGame::new(hall());
    game.wait(100);
    game.set_focus(false);
    assert_eq!(game.screen(), Screen::Menu);
}

#[test]
fn the_menu_leads_back_to_the_last_shrine() {
    let mut game = HeadlessGame::new(hall());
    game.walk_to(20);
    game.tap(KeyCode::Escape);
    game.choose(&["Return to shrine"]);
    assert_eq!((game.feet().x, game.screen()), (12, Screen::Playing));
}

#[test]
fn a_typed_seed_and_a_chosen_preset_make_the_new_world() {
    let mut game = HeadlessGame::new(hall());
    game.tap(KeyCode::Escape);
    game.choose(&["New world"]);
    // On this row, keys that would move the cursor or restart the world only edit the seed.
    let strokes =
        [(KeyCode::Digit7, "7"), (KeyCode::KeyS, "s"), (KeyCode::Backspace, "\u{8}")].into_iter();
    for (key, text) in strokes {
        game.stroke(key, ButtonState::Pressed, Some(text));
        game.stroke(key, ButtonState::Released, None);
        game.wait(2);
    }
    game.tap(LEFT);
    game.tap(DOWN);
    game.tap(RIGHT);
    game.choose(&["Begin"]);
    game.await_world();
    let second = keyhollow_generator::preset_names().nth(1).unwrap();
    assert!(*game.world() == generated(second, 7));
}

#[test]
fn a_chosen_difficulty_goes_into_the_world_its_share_code_and_the_next_world() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("my.ron");
    std::fs::write(&file, "(layout: Jigsaw(rooms_per_region: 2))").unwrap();
    let mut game = HeadlessGame::of(Game::from_config(&file, 9.into()).unwrap());
    assert_eq!(game.world().difficulty, Difficulty::Normal);
    game.tap(KeyCode::Escape);
    game.choose(&["New world", "Difficulty", "Begin"]);
    game.await_world();
    assert_eq!(game.world().difficulty, Difficulty::Hard);

    game.tap(KeyCode::Escape);
    game.choose(&["Copy share code", "Resume"]);
    let code = ShareCode::read(game.notice().rsplit(' ').next().unwrap()).unwrap().unwrap();
    assert_eq!(code.source.difficulty(), Difficulty::Hard);

    game.tap(KeyCode::KeyR);
    game.await_world();
    assert!(game.world().seed != code.seed && game.world().difficulty == Difficulty::Hard);

    game.tap(KeyCode::Escape);
    game.choose(&["New world", "Difficulty", "Begin"]);
    game.await_world();
    assert_eq!(game.world().difficulty, Difficulty::Gentle);
}

#[test]
fn a_share_code_from_the_menu_gives_the_same_world_as_a_typed_seed() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("my.ron");
    std::fs::write(&file, "(layout: Lattice(rows: 4, cols: 5))").unwrap();
    let mut giver = HeadlessGame::of(Game::from_config(&file, 9.into()).unwrap());
    giver.tap(KeyCode::Escape);
    giver.choose(&["Copy share code"]);
    let code = giver.notice().rsplit(' ').next().unwrap();

    let enter = |code: &str| {
        let mut game = HeadlessGame::new(hall());
        game.tap(KeyCode::Escape);
        game.choose(&["New world"]);
        game.stroke(KeyCode::KeyK, ButtonState::Pressed, Some(code));
        game.tap(KeyCode::Enter);
        game.await_world();
        game
    };
    assert!(enter(code).world() == giver.world());
    let earlier = enter("KH1-SSZH2P5CSVVA7T97CAR87T5D3BSG2SXDQVWM3TG53VVRPS97N9AJ20004V70");
    assert!(*earlier.world() != hall() && earlier.notice().contains("the world will differ"));
    let newer = enter(&format!("KH7{}", &code[3..]));
    assert!(*newer.world() == hall() && newer.notice().contains("version 7"));
}

#[test]
fn a_rebound_key_works_and_is_kept_with_the_other_settings() {
    let folder = tempfile::tempdir().unwrap();
    let mut game = in_folder(&folder);
    game.tap(KeyCode::Escape);
    game.choose(&["Controls", "Jump"]);
    game.tap(KeyCode::KeyQ);
    game.choose(&["Back", "Settings"]);
    game.tap(LEFT);
    game.choose(&["Screen shake", "Back", "Assists", "Harmless enemies"]);
    let settings = game.get::<Settings>().clone();
    assert_eq!(settings.music + 1, Settings::default().music);
    assert!(!settings.screen_shake && settings.assists.harmless_enemies);
    drop(game);

    let mut game = in_folder(&folder);
    assert_eq!(*game.get::<Settings>(), settings);
    game.tap(JUMP);
    assert_eq!(game.count(EventKind::Jumped), 0);
    game.tap(KeyCode::KeyQ);
    assert_eq!(game.count(EventKind::Jumped), 1);
}

#[test]
fn a_key_that_is_taken_from_one_action_leaves_it_the_other_key() {
    let mut game = HeadlessGame::new(hall());
    game.tap(KeyCode::Escape);
    game.choose(&["Controls", "Jump"]);
    game.tap(KeyCode::KeyM);
    game.choose(&["Back", "Resume"]);
    game.tap(KeyCode::KeyM);
    assert!(game.count(EventKind::Jumped) == 1 && game.get::<Settings>().minimap);
    game.tap(JUMP);
    assert!(!game.get::<Settings>().minimap);
}

#[test]
fn a_key_of_the_designers_tools_cannot_be_bound() {
    let mut game = HeadlessGame::new(hall());
    game.tap(KeyCode::Escape);
    game.choose(&["Controls", "Jump"]);
    game.tap(KeyCode::F1);
    assert_eq!(*game.get::<Settings>(), Settings::default());
}

#[test]
fn the_sample_of_the_first_settings_opens() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("settings.ron"), include_str!("settings-1.ron")).unwrap();
    let mut game = in_folder(&folder);
    game.tap(KeyCode::KeyQ);
    let music = game.get::<Settings>().music;
    assert_eq!((game.notice(), music, game.count(EventKind::Jumped)), ("", 3, 1));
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
        let mut game = in_folder(&folder);
        game.tap(KeyCode::KeyM);
        assert!(game.notice().contains(cause), "{}", game.notice());
        assert_eq!(std::fs::read_to_string(path).unwrap(), text);
    }
}

#[test]
fn the_goal_brings_up_the_victory_screen_which_a_last_jump_does_not_dismiss() {
    let mut game = HeadlessGame::new(hall());
    assert!(game.until(&[RIGHT], |game| game.screen() == Screen::Menu));
    game.tap(JUMP);
    assert!(game.progress().won);
    assert_eq!(game.get::<Menu>().selected(), Some("New world"));
    game.wait(120);
    game.choose(&["This world again"]);
    assert!(!game.progress().won && game.screen() == Screen::Playing);
}

#[test]
fn the_shop_stays_open_from_one_purchase_to_the_next() {
    let mut game = HeadlessGame::new(hall());
    game.walk_to(12);
    game.resume(|progress| progress.coins = 100);
    game.wait(3);
    game.tap(UP);
    let ticks = game.progress().ticks;
    game.choose(&["Heart", "Lamp oil", "Heart"]);
    assert_eq!((game.screen(), game.progress().ticks), (Screen::Menu, ticks));
    assert_eq!(game.progress().bought, [(Ware::Heart, 1), (Ware::Oil, 1)].into());
    assert_eq!((game.progress().coins, game.count(EventKind::Bought)), (10, 2));
    game.choose(&["Leave"]);
    assert_eq!(game.screen(), Screen::Playing);
}

#[test]
fn a_tap_that_begins_and_ends_within_one_frame_always_moves_the_cursor() {
    let mut game = HeadlessGame::new(hall());
    game.tap(KeyCode::Escape);
    for _ in 0..60 {
        let before = game.get::<Menu>().selected().map(str::to_owned);
        game.stroke(DOWN, ButtonState::Pressed, None);
        game.stroke(DOWN, ButtonState::Released, None);
        game.wait(1);
        assert_ne!(game.get::<Menu>().selected(), before.as_deref());
    }
}

#[test]
fn the_glide_and_the_grapple_take_no_key_that_older_settings_use_and_can_be_rebound() {
    let folder = tempfile::tempdir().unwrap();
    let text = r#"(bindings: (keys: {shoot: ["KeyV"], minimap: ["KeyF", "KeyL", "KeyG"]}))"#;
    std::fs::write(folder.path().join("settings.ron"), text).unwrap();
    let sketch =
        Sketch::of_format_2("###### #..h.# #....# #....# #....# #....# #....# #G.S.# ######");
    let world = sketch.device('h', "hook").world();
    let mut game = HeadlessGame::of(Game::new(world).with_folder(DataFolder::new(folder.path())));
    game.grant(&["glide", "grapple"]);
    let tries = |game: &mut HeadlessGame, key| {
        game.wait(120);
        game.heard.clear();
        game.hold(&[JUMP], 2);
        game.hold(&[key], 30);
        let grapples = game.heard.iter().any(|it| matches!(it, EventKind::Grappled(_)));
        (game.count(EventKind::GlideBegan) > 0, grapples)
    };
    assert_eq!(tries(&mut game, KeyCode::KeyV), (false, false));
    assert_eq!(tries(&mut game, KeyCode::KeyF), (false, false));
    assert_eq!(tries(&mut game, KeyCode::KeyK), (true, false), "its other key is free");
    assert_eq!(tries(&mut game, KeyCode::KeyH), (false, true), "the first spare that is free");

    game.tap(KeyCode::Escape);
    game.choose(&["Controls", "Glide"]);
    for key in [KeyCode::KeyP, KeyCode::Escape, KeyCode::Escape] {
        game.tap(key);
    }
    assert_eq!(tries(&mut game, KeyCode::KeyP), (true, false));
}
