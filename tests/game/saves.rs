//! Saved runs come back as they were, and nothing costs the player one.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use bevy::prelude::*;
use keyhollow::{DataFolder, Game, Menu, SaveError, SavedRun, Screen};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Pos, Rect, ThingKind, Tile, World};

use crate::headless_game::{DOWN, HeadlessGame, RIGHT, generated, hall};

fn start(world: World, folder: &Path) -> HeadlessGame {
    HeadlessGame::of(Game::new(world).with_folder(DataFolder::new(folder)))
}

fn latest(folder: &Path) -> Option<SavedRun> {
    DataFolder::new(folder).runs().first().map(|path| SavedRun::read(path).unwrap())
}

fn quit(game: &mut HeadlessGame) {
    game.tap(KeyCode::Escape);
    game.choose(&["Quit"]);
}

#[test]
fn a_run_is_saved_on_a_pickup_at_a_shrine_and_on_quitting_and_goes_on_equal() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, mut game) = (folder.path(), start(hall(), folder.path()));
    game.walk_to(6);
    game.await_background(|game| {
        latest(folder).is_some_and(|run| run.progress.keys == game.progress().keys)
    });
    game.walk_to(12);
    game.await_background(|_| latest(folder).is_some_and(|run| run.progress.haven.x == 12));
    game.walk_to(20);
    quit(&mut game);
    let (saved, progress) = (latest(folder).unwrap(), game.progress().clone());
    assert_eq!((&saved.world, &saved.progress), (&hall(), &progress));

    let mut game = start(generated("default", 1), folder);
    game.tap(KeyCode::Escape);
    game.choose(&["Continue an earlier run"]);
    game.hold(&[KeyCode::Enter], 1);
    assert_eq!((game.world(), game.progress(), game.feet().x), (&hall(), &progress, 20));
    assert!(game.until(&[RIGHT], |game| game.progress().won));
}

#[test]
fn neither_a_new_world_nor_a_restart_costs_a_run() {
    for key in [KeyCode::KeyR, KeyCode::Backspace] {
        let folder = tempfile::tempdir().unwrap();
        let mut game = start(hall(), folder.path());
        game.walk_to(4);
        game.tap(key);
        game.await_world();
        game.hold(&[RIGHT], 10);
        quit(&mut game);
        let runs = DataFolder::new(folder.path()).runs();
        let runs: Vec<_> = runs.iter().map(|path| SavedRun::read(path).unwrap()).collect();
        assert_eq!(runs.len(), 2);
        assert!(runs.iter().any(|run| run.world == hall() && run.progress.place.x == 4));
    }
}

#[test]
fn a_damaged_or_newer_save_is_reported_and_left_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let mut game = start(hall(), folder.path());
    game.walk_to(7);
    quit(&mut game);
    let path = DataFolder::new(folder.path()).runs().remove(0);
    let whole = std::fs::read_to_string(&path).unwrap();
    for length in 0..whole.trim_end().len() {
        std::fs::write(&path, &whole[..length]).unwrap();
        assert!(matches!(SavedRun::read(&path), Err(SaveError::Damaged(_))), "{length} bytes");
    }
    for (text, cause) in [
        (whole.replacen("\"format\":1", "\"format\":2", 1), "format 2"),
        (whole.replacen("\"taken\":[", "\"taken\":[99,", 1), "a thing that its world lacks"),
        (whole.replacen("\"place\":[7,5]", "\"place\":[0,0]", 1), "inside rock"),
        (whole[..whole.len() - 20].to_owned(), "damaged"),
        ("not a save".to_owned(), "damaged"),
    ] {
        std::fs::write(&path, &text).unwrap();
        let mut game = start(hall(), folder.path());
        game.tap(KeyCode::Escape);
        game.choose(&["Continue an earlier run", ""]);
        assert!(game.notice().contains(cause), "{cause}: {}", game.notice());
        assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_a_message_and_r_asks_before_it_drops_the_run() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut game = start(hall(), file.path());
    game.walk_to(7);
    game.await_background(|game| game.notice().contains("cannot be saved"));
    game.tap(KeyCode::KeyR);
    assert!(game.screen() == Screen::Playing && game.has("red"));
    game.tap(KeyCode::KeyR);
    game.await_world();
    assert!(*game.world() != hall());
}

#[test]
fn quitting_asks_before_it_drops_the_run_and_asks_again_after_a_while() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut game = start(hall(), file.path());
    game.walk_to(7);
    quit(&mut game);
    game.wait(30 * 60);
    for is_granted in [false, true] {
        game.wait(1);
        game.hold(&[KeyCode::Enter], 1);
        assert_eq!(game.app.should_exit().is_some(), is_granted);
    }
}

#[test]
fn a_run_is_saved_when_the_app_ends_with_no_exit_message() {
    let folder = tempfile::tempdir().unwrap();
    let mut game = start(hall(), folder.path());
    game.walk_to(4);
    let progress = game.progress().clone();
    assert_eq!(latest(folder.path()), None);
    // All that Bevy does when macOS ends the app on Cmd+Q.
    game.app.world_mut().clear_all();
    assert_eq!(latest(folder.path()).map(|run| run.progress), Some(progress));
}

#[test]
fn a_save_or_settings_that_fail_are_tried_again_with_nothing_new_to_save() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("data");
    std::fs::write(&folder, "a file stands where the folder should be").unwrap();
    let mut game = start(hall(), &folder);
    game.walk_to(7);
    game.await_background(|game| game.notice().contains("This run cannot be saved"));
    game.tap(KeyCode::KeyM);
    game.await_background(|game| game.notice().contains("The settings cannot be saved"));

    std::fs::remove_file(&folder).unwrap();
    game.await_background(|_| latest(&folder).is_some() && folder.join("settings.ron").exists());
    assert_eq!(latest(&folder).unwrap().progress.keys.len(), 1);
}

#[test]
fn runs_of_one_seed_and_one_length_are_told_apart_in_the_list() {
    let folder = tempfile::tempdir().unwrap();
    let mut game = start(hall(), folder.path());
    for _ in 0..3 {
        game.walk_to(4);
        game.tap(KeyCode::Backspace);
    }
    game.tap(KeyCode::Escape);
    game.choose(&["Continue an earlier run"]);
    let mut labels: Vec<_> = (0..3)
        .map(|_| {
            let label = game.get::<Menu>().selected().unwrap().to_owned();
            game.tap(DOWN);
            label
        })
        .collect();
    labels.sort();
    assert_eq!(labels, [1, 2, 3].map(|run| format!("No seed, run {run}")));
}

#[test]
fn the_sample_of_the_first_format_opens() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/game/format-1.save");
    let run = SavedRun::read(&sample).unwrap();
    assert_eq!(run.world, hall());
    assert_eq!((run.progress.keys.len(), run.progress.haven.x, run.progress.coins), (1, 12, 24));
}

#[test]
fn a_save_that_went_through_a_windows_editor_is_listed_and_goes_on() {
    let text = format!("\u{feff}{}", include_str!("format-1.save").replace('\n', "\r\n"));
    let utf16 = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into_bytes(), utf16] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::create_dir(folder.path().join("runs")).unwrap();
        std::fs::write(folder.path().join("runs/édité.SAVE"), bytes).unwrap();
        let mut game = start(hall(), folder.path());
        game.tap(KeyCode::Escape);
        game.choose(&["Continue an earlier run", ""]);
        assert_eq!((game.notice(), game.progress().coins), ("", 24));
    }
}

/// The test starts itself with this set to a folder, and then saves there without end.
const VICTIM: &str = "KEYHOLLOW_TEST_SAVES_IN";

#[test]
fn a_process_that_is_killed_while_it_saves_leaves_a_whole_save() {
    // Its file is long, so that nearly all of the victim's time goes into writing it.
    let mut world = hall();
    world.seed = keyhollow_world::Seed::new(&"long ".repeat(200_000));
    if let Some(folder) = std::env::var_os(VICTIM) {
        let mut game = start(world, folder.as_ref());
        game.walk_to(7);
        for _ in 0..20_000 {
            game.app.world_mut().write_message(AppExit::Success);
            game.wait(1);
        }
        return;
    }
    for round in 0..8 {
        let folder = tempfile::tempdir().unwrap();
        let mut victim = Command::new(std::env::current_exe().unwrap())
            .args(["a_process_that_is_killed_while_it_saves", "--quiet"])
            .env(VICTIM, folder.path())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        while DataFolder::new(folder.path()).runs().is_empty() {
            assert_eq!(victim.try_wait().unwrap(), None, "it ended before it saved");
            std::thread::sleep(Duration::from_millis(1));
        }
        std::thread::sleep(Duration::from_millis(7 * round));
        victim.kill().unwrap();
        victim.wait().unwrap();
        let run = latest(folder.path()).unwrap();
        assert!(run.world == world && run.progress.keys.len() == 1);
        assert_eq!(DataFolder::new(folder.path()).runs().len(), 1, "a draft is not a run");
    }
}

#[test]
fn neither_a_save_nor_a_shrine_shrinks_a_hero_whose_head_was_in_a_door() {
    let sketch = Sketch::new(
        "|################|
         |#......D###....#|
         |#.k.S..s.....G.#|
         |################|",
    );
    let sketch = sketch.key('k', "shrink").thing('s', ThingKind::Shrine);
    let mut game = HeadlessGame::new(sketch.door('D', Some(&[]), Some(&[])).world());
    game.walk_to(7);
    game.resume(|_| {});
    assert!(!game.player().body().small && game.progress().haven.x == 4);
}

#[test]
fn a_world_with_devices_is_saved_whole_and_never_goes_on_from_one() {
    for (device, row) in [("jet", 4), ("mover", 5), ("crumble", 5)] {
        let sketch = Sketch::of_format_2(
            "|############|
             |#..........#|
             |#..........#|
             |#..........#|
             |#Sk.......G#|
             |#####...####|
             |############|",
        );
        let tiles = Rect::spanning(Pos::new(5, row), Pos::new(7, row));
        let mut world = sketch.key('k', "glide").device_over(tiles, device, |_| {}).world();
        if device == "jet" {
            (5..8).for_each(|x| world.tiles[Pos::new(x, 5)] = Tile::Solid);
        }
        world.movement = world.movement.with_run_speed(9.0).unwrap();
        let folder = tempfile::tempdir().unwrap();
        let mut game = start(world.clone(), folder.path());
        game.walk_to(6);
        assert_eq!(game.feet(), Pos::new(6, 4), "{device}");
        quit(&mut game);

        let mut game = start(hall(), folder.path());
        game.tap(KeyCode::Escape);
        game.choose(&["Continue an earlier run", ""]);
        assert!(*game.world() == world && game.has("glide"), "{device}");
        assert_eq!(game.feet(), Pos::new(4, 4), "{device}");
    }
}
