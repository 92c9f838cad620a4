//! Saving a config file, or a file that it names, builds the world again on the same seed.

use std::fs;
use std::path::PathBuf;

use bevy::prelude::KeyCode;
use keyhollow::{Game, Screen, Workbench};
use keyhollow_generator::{Config, generate};
use keyhollow_world::{Seed, World};

use crate::rig::{RIGHT, Rig};

fn config(rooms: usize, more: &str) -> String {
    let keys = r#"progression: (unlocks: {"neutral": ["red"]})"#;
    format!("(\n{keys},\nlayout: Jigsaw(rooms_per_region: {rooms}, {more}),\n)")
}

struct Studio {
    rig: Rig,
    file: PathBuf,
    _folder: tempfile::TempDir,
}

impl Studio {
    fn new(files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
        let file = folder.path().join(files[0].0);
        let rig = Rig::of(Game::from_config(&file, Seed::from(5)).unwrap());
        Self { rig, file, _folder: folder }
    }

    /// What the files on the disk give now.
    fn due(&self) -> World {
        generate(&Config::load(&self.file, |path| fs::read(path)).unwrap(), &Seed::from(5)).unwrap()
    }

    #[track_caller]
    fn await_rebuild(&mut self) {
        let due = self.due();
        assert!(*self.rig.world() != due, "the change makes no difference");
        self.rig.await_thread(|rig| {
            assert_eq!(rig.screen(), Screen::Playing, "play goes on meanwhile");
            *rig.world() == due
        });
        assert_eq!(self.rig.get::<Workbench>().trouble(), None);
    }

    fn await_trouble(&mut self) -> String {
        self.rig.await_thread(|rig| rig.get::<Workbench>().trouble().is_some());
        self.rig.get::<Workbench>().trouble().unwrap().to_owned()
    }
}

#[test]
fn a_saved_config_builds_the_world_again() {
    let mut studio = Studio::new(&[("my.ron", &config(2, ""))]);
    assert!(*studio.rig.world() == studio.due());
    fs::write(&studio.file, config(3, "")).unwrap();
    studio.await_rebuild();
}

#[test]
fn so_does_a_file_that_it_names() {
    let rooms = |size| format!(r#"(profiles: [(name: "hall", size: {size})])"#);
    let own = config(2, r#"profiles: "rooms.ron""#);
    let mut studio = Studio::new(&[("my.ron", &own), ("rooms.ron", &rooms("(1, 1)"))]);
    fs::write(studio.file.with_file_name("rooms.ron"), rooms("(2, 1)")).unwrap();
    studio.await_rebuild();
}

#[test]
fn an_editor_that_saves_through_a_rename_is_followed_each_time() {
    let mut studio = Studio::new(&[("my.ron", &config(2, ""))]);
    for rooms in [3, 4] {
        let draft = studio.file.with_extension("swp");
        fs::write(&draft, config(rooms, "")).unwrap();
        fs::rename(&studio.file, studio.file.with_extension("bak")).unwrap();
        studio.rig.wait(1);
        fs::rename(&draft, &studio.file).unwrap();
        studio.await_rebuild();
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
        let mut studio = Studio::new(&[("my.ron", &config(2, ""))]);
        let before = studio.rig.world().clone();
        fs::write(&studio.file, text).unwrap();
        let trouble = studio.await_trouble();
        assert!(trouble.contains(words), "{trouble}");

        let ticks = studio.rig.progress().ticks;
        studio.rig.hold(&[RIGHT], 10);
        assert!(*studio.rig.world() == before && studio.rig.progress().ticks == ticks + 10);
        fs::write(&studio.file, &whole).unwrap();
        studio.await_rebuild();
    }
}

#[test]
fn a_change_to_a_comment_leaves_the_run_alone() {
    let mut studio = Studio::new(&[("my.ron", &config(2, ""))]);
    studio.rig.wait(60);
    fs::write(&studio.file, config(2, "/* a note */")).unwrap();
    studio.rig.wait(120);
    assert!(studio.rig.progress().ticks >= 180 && !studio.rig.get::<Workbench>().is_busy());
}

#[test]
fn a_change_to_a_comment_leaves_settings_from_the_menu_alone() {
    let mut studio = Studio::new(&[("my.ron", &config(2, ""))]);
    studio.rig.tap(KeyCode::Escape);
    studio.rig.choose(&["New world", "Preset", "Begin"]);
    studio.rig.await_world();
    let chosen = studio.rig.world().clone();
    fs::write(&studio.file, config(2, "/* a note */")).unwrap();
    studio.rig.wait(120);
    assert!(*studio.rig.world() == chosen && !studio.rig.get::<Workbench>().is_busy());
}
