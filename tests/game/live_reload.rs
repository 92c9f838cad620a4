//! Saving a config file, or a file that it names, builds the world again on the same seed.

use std::fs;
use std::path::PathBuf;

use bevy::prelude::KeyCode;
use keyhollow::{Game, Regenerator, Screen};
use keyhollow_generator::design::{ShareCode, Source, Template};
use keyhollow_generator::{Config, generate};
use keyhollow_world::{Difficulty, Seed, World};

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

/// A file of pieces, whose one piece has a bed of some tiles.
fn pieces(motif: &str, bed: usize) -> String {
    let (air, spikes) = (".".repeat(bed), "^".repeat(bed));
    let sky = format!("|..{air}..|\n").repeat(5);
    let rows = format!("{sky}|S.{air}.E|\n|##{air}##|\n|##{spikes}##|");
    format!("// Zoë's \"own\nmotif {motif}\n\npiece pit\n{rows}\n")
}

fn with_own_pieces() -> WatchedConfig {
    let own = config(4, "").replacen('(', r#"(difficulty: Hard, pieces: ["mine.txt"],"#, 1);
    WatchedConfig::new(&[("my.ron", &own), ("mine.txt", &pieces("ditches", 4))])
}

fn has_motif(world: &World, motif: &str) -> bool {
    world.designs.iter().any(|design| design.motif == motif)
}

#[test]
fn a_saved_file_of_pieces_builds_the_world_again() {
    let mut watched = with_own_pieces();
    assert!(has_motif(watched.game.world(), "ditches"));
    fs::write(watched.file.with_file_name("mine.txt"), pieces("moats", 5)).unwrap();
    watched.await_rebuild();
    assert!(has_motif(watched.game.world(), "moats"));
}

#[test]
fn a_broken_piece_shows_its_file_its_line_and_the_cause_and_play_goes_on() {
    let mut watched = with_own_pieces();
    let (file, before) = (watched.file.with_file_name("mine.txt"), watched.game.world().clone());
    for (text, words) in [
        (pieces("ditches", 4).replace("S.", "S@"), ["mine.txt, line 10", "@"]),
        (pieces("ditches", 60), ["mine.txt, line 4", "cross"]),
    ] {
        let earlier = watched.game.get::<Regenerator>().trouble().map(str::to_owned);
        fs::write(&file, text).unwrap();
        watched.game.await_background(|it| it.get::<Regenerator>().trouble() != earlier.as_deref());
        let trouble = watched.await_trouble();
        assert!(words.iter().all(|it| trouble.contains(it)), "{trouble}");
        let ticks = watched.game.progress().ticks;
        watched.game.wait(10);
        assert!(*watched.game.world() == before && watched.game.progress().ticks == ticks + 10);
    }
    fs::write(&file, pieces("ditches", 5)).unwrap();
    watched.await_rebuild();
}

#[test]
fn a_share_code_carries_the_pieces_and_the_difficulty_and_a_template_is_carved_with_them() {
    let watched = with_own_pieces();
    let source = Source::load(&watched.file, |path| fs::read(path)).unwrap();
    let text = ShareCode::new(Seed::from(5), source).to_string();
    let played = watched.game.world().clone();
    drop(watched);

    let code = ShareCode::read(&text).unwrap().unwrap();
    let config = code.source.config();
    assert!(generate(config, &code.seed).unwrap() == played);
    let template = Template::new(config, &code.seed).unwrap().write();
    let carved =
        Template::read(template.as_bytes()).unwrap().carve(config, &Seed::from(6)).unwrap();
    assert!(has_motif(&carved, "ditches") && carved.difficulty == Difficulty::Hard);
}
