//! Saved runs come back as they were, and nothing costs the player one.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use bevy::prelude::*;
use keyhollow::{DataFolder, Game, SaveError, SavedRun, Screen};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{ThingKind, World};

use crate::rig::{RIGHT, Rig, generated, hall};

fn start(world: World, folder: &Path) -> Rig {
    Rig::of(Game::new(world).with_folder(DataFolder::new(folder)))
}

fn latest(folder: &Path) -> Option<SavedRun> {
    DataFolder::new(folder).runs().first().map(|path| SavedRun::read(path).unwrap())
}

fn quit(rig: &mut Rig) {
    rig.tap(KeyCode::Escape);
    rig.choose(&["Quit"]);
}

#[test]
fn a_run_is_saved_on_a_pickup_at_a_shrine_and_on_quitting_and_goes_on_equal() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, mut rig) = (folder.path(), start(hall(), folder.path()));
    rig.walk_to(6);
    rig.await_thread(|rig| {
        latest(folder).is_some_and(|run| run.progress.keys == rig.progress().keys)
    });
    rig.walk_to(12);
    rig.await_thread(|_| latest(folder).is_some_and(|run| run.progress.haven.x == 12));
    rig.walk_to(20);
    quit(&mut rig);
    let (saved, progress) = (latest(folder).unwrap(), rig.progress().clone());
    assert_eq!((&saved.world, &saved.progress), (&hall(), &progress));

    let mut rig = start(generated("default", 1), folder);
    rig.tap(KeyCode::Escape);
    rig.choose(&["Continue an earlier run"]);
    rig.hold(&[KeyCode::Enter], 1);
    assert_eq!((rig.world(), rig.progress(), rig.feet().x), (&hall(), &progress, 20));
    assert!(rig.until(&[RIGHT], |rig| rig.progress().won));
}

#[test]
fn neither_a_new_world_nor_a_restart_costs_a_run() {
    for key in [KeyCode::KeyR, KeyCode::Backspace] {
        let folder = tempfile::tempdir().unwrap();
        let mut rig = start(hall(), folder.path());
        rig.walk_to(4);
        rig.tap(key);
        rig.await_world();
        rig.hold(&[RIGHT], 10);
        quit(&mut rig);
        let runs = DataFolder::new(folder.path()).runs();
        let runs: Vec<_> = runs.iter().map(|path| SavedRun::read(path).unwrap()).collect();
        assert_eq!(runs.len(), 2);
        assert!(runs.iter().any(|run| run.world == hall() && run.progress.place.x == 4));
    }
}

#[test]
fn a_damaged_or_newer_save_is_reported_and_left_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let mut rig = start(hall(), folder.path());
    rig.walk_to(7);
    quit(&mut rig);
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
        let mut rig = start(hall(), folder.path());
        rig.tap(KeyCode::Escape);
        rig.choose(&["Continue an earlier run", ""]);
        assert!(rig.notice().contains(cause), "{cause}: {}", rig.notice());
        assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_a_message_and_r_asks_before_it_drops_the_run() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut rig = start(hall(), file.path());
    rig.walk_to(7);
    rig.await_thread(|rig| rig.notice().contains("cannot be saved"));
    rig.tap(KeyCode::KeyR);
    assert!(rig.screen() == Screen::Playing && rig.has("red"));
    rig.tap(KeyCode::KeyR);
    rig.await_world();
    assert!(*rig.world() != hall());
}

#[test]
fn quitting_asks_before_it_drops_the_run_and_asks_again_after_a_while() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut rig = start(hall(), file.path());
    rig.walk_to(7);
    quit(&mut rig);
    rig.wait(30 * 60);
    for is_granted in [false, true] {
        rig.wait(1);
        rig.hold(&[KeyCode::Enter], 1);
        assert_eq!(rig.app.should_exit().is_some(), is_granted);
    }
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
        let mut rig = start(hall(), folder.path());
        rig.tap(KeyCode::Escape);
        rig.choose(&["Continue an earlier run", ""]);
        assert_eq!((rig.notice(), rig.progress().coins), ("", 24));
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
        let mut rig = start(world, folder.as_ref());
        rig.walk_to(7);
        for _ in 0..20_000 {
            rig.app.world_mut().write_message(AppExit::Success);
            rig.wait(1);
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
    let mut rig = Rig::new(sketch.door('D', Some(&[]), Some(&[])).world());
    rig.walk_to(7);
    rig.resume(|_| {});
    assert!(!rig.player().body().small && rig.progress().haven.x == 4);
}
