//! Saving a config file, or a file that it names, builds the world again on the same seed.

use std::fs;
use std::path::PathBuf;

use bevy::prelude::KeyCode;
use keyhollow::{Game, Regenerator, Screen};
use keyhollow_generator::{Config, generate};
use keyhollow_world::{Seed, World};

use crate::headless_game::{HeadlessGame, RIGHT};

fn config(rooms: usize, more: &str) -> String {
    let keys = r#"progression: (unlocks: {"neutral": ["red"]})"#;
    format!("(\n{keys},\nlayout: Jigsaw(rooms_per_region: {rooms}, {more}),\n)")
}

struct WatchedConfig {
    game: HeadlessGame,
    file: PathBuf,
    _folder: tempfile::TempDir,
}

impl WatchedConfig {
    fn new(files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
        let file = folder.path().join(files[0].0);
        let game = HeadlessGame::of(Game::from_config(&file, Seed::from(5)).unwrap());
        Self { game, file, _folder: folder }
    }

    /// What the files on the disk give now.
    fn due(&self) -> World {
        generate(&Config::load(&self.file, |path| fs::read(path)).unwrap(), &Seed::from(5)).unwrap()
    }

    #[track_caller]
    fn await_rebuild(&mut self) {
        let due = self.due();
        assert!(*self.game.world() != due, "the change makes no difference");
        self.game.await_background(|game| {
            assert_eq!(game.screen(), Screen::Playing, "play goes on meanwhile");
            *game.world() == due
        });
        assert_eq!(self.game.get::<Regenerator>().trouble(), None);
    }

    fn await_trouble(&mut self) -> String {
        self.game.await_background(|game| game.get::<Regenerator>().trouble().is_some());
        self.game.get::<Regenerator>().trouble().unwrap().to_owned()
    }
}

#[test]
fn a_saved_config_builds_the_world_again() {
    let mut watched = WatchedConfig::new(&[("my.ron", &config(2, ""))]);
    assert!(*watched.game.world() == watched.due());
    fs::write(&watched.file, config(3, "")).unwrap();
    watched.await_rebuild();
}

#[test]
fn so_does_a_file_that_it_names() {
    let rooms = |size| format!(r#"(profiles: [(name: "hall", size: {size})])"#);
    let own = config(2, r#"profiles: "rooms.ron""#);
    let mut watched = WatchedConfig::new(&[("my.ron", &own), ("rooms.ron", &rooms("(1, 1)"))]);
    fs::write(watched.file.with_file_name("rooms.ron"), rooms("(2, 1)")).unwrap();
    watched.await_rebuild();
}

#[test]
fn an_editor_that_saves_through_a_rename_is_followed_each_time() {
    let mut watched = WatchedConfig::new(&[("my.ron", &config(2, ""))]);
    for rooms in [3, 4] {
        let draft = watched.file.with_extension("swp");
        fs::write(&draft, config(rooms, "")).unwrap();
        fs::rename(&watched.file, watched.file.with_extension("bak")).unwrap();
        watched.game.wait(1);
        fs::rename(&draft, &watched.file).unwrap();
        watched.await_rebuild();
    }
}

#[test]
fn a_broken_or_half_written_file_shows_its_error_and_play_goes_on() {
    let whole = config(3, "");
    for (text, words) in [
        (config(3, "lops: 1").as_str(), "line 3: layout: there is no field \"lops\""),
        (&whole[..whole.len() / 2], "my.ron, line 2"),
        ("", "the file ends"),
        ("(layout: Lattice(rows: 1, cols: 2))", "layout.rows"),
    ] {
        let mut watched = WatchedConfig::new(&[("my.ron", &config(2, ""))]);
        let before = watched.game.world().clone();
        fs::write(&watched.file, text).unwrap();
        let trouble = watched.await_trouble();
        assert!(trouble.contains(words), "{trouble}");

        let ticks = watched.game.progress().ticks;
        watched.game.hold(&[RIGHT], 10);
        assert!(*watched.game.world() == before && watched.game.progress().ticks == ticks + 10);
        fs::write(&watched.file, &whole).unwrap();
        watched.await_rebuild();
    }
}

#[test]
fn a_change_to_a_comment_leaves_the_run_alone() {
    let mut watched = WatchedConfig::new(&[("my.ron", &config(2, ""))]);
    watched.game.wait(60);
    fs::write(&watched.file, config(2, "/* a note */")).unwrap();
    watched.game.wait(120);
    assert!(watched.game.progress().ticks >= 180 && !watched.game.get::<Regenerator>().is_busy());
}

#[test]
fn a_change_to_a_comment_leaves_settings_from_the_menu_alone() {
    let mut watched = WatchedConfig::new(&[("my.ron", &config(2, ""))]);
    watched.game.tap(KeyCode::Escape);
    watched.game.choose(&["New world", "Preset", "Begin"]);
    watched.game.await_world();
    let chosen = watched.game.world().clone();
    fs::write(&watched.file, config(2, "/* a note */")).unwrap();
    watched.game.wait(120);
    assert!(*watched.game.world() == chosen && !watched.game.get::<Regenerator>().is_busy());
}
