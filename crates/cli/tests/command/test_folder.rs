//! A folder to run the command in, and the worlds that several tests use.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use keyhollow_world::file::{Contents, Syntax};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{
    Area, AreaKind, Difficulty, Lesson, Pos, Rect, Role, RoomDesign, Size, World,
};
use serde_json::Value;
use tempfile::TempDir;

/// A config whose worlds are quick to make, and have an ability, a door and a lever.
pub(crate) const SMALL: &str = r#"(
    progression: (
        unlocks: {"neutral": ["double_jump"], "double_jump": ["red"], "red": ["bolt"]},
        levers: ["bolt"],
    ),
    layout: Jigsaw(rooms_per_region: 3),
)"#;

/// Two rooms, with a ledge between them that takes the double jump.
pub(crate) fn ledge() -> Contents {
    let sketch = Sketch::new(
        "|################|
         |#..............#|
         |#............G.#|
         |#.......########|
         |#.......########|
         |#.......########|
         |#.......########|
         |#S.j....########|
         |################|",
    );
    Contents::World(sketch.key('j', "double_jump").rooms(2, 1).link(0, 1, &["double_jump"]).world())
}

/// The sample of format 2, which has one device of each kind. The last is the switch.
pub(crate) fn every_device() -> World {
    match Contents::read(include_bytes!("../../../world/tests/file/format-2.json"), Syntax::Json) {
        Ok(Contents::World(world)) => world,
        other => panic!("the sample is no world: {other:?}"),
    }
}

/// That sample on Hard, with a design that has every field and an area of every kind.
pub(crate) fn designed() -> World {
    let mut world = every_device();
    let mut design = RoomDesign::new(world.layout.start, Role::SetPiece);
    (design.lesson, design.needed_joiner) = (Some(Lesson::Twist), true);
    [design.theme, design.motif, design.twist] = ["glide & <jet>", "7", "true"].map(str::to_owned);
    for (x, &kind) in (1..).zip(AreaKind::ALL) {
        let tiles = Rect::new(Pos::new(x, 1), Size::new(3, 2));
        let mut area = Area::new(kind, tiles, ["", "door"][x as usize % 2]);
        area.ends = (x < 3).then_some([tiles.min, tiles.max]);
        design.areas.push(area);
    }
    (world.difficulty, world.designs) = (Difficulty::Hard, vec![design]);
    world
}

/// A folder with a space and an accent in its name, which holds [`SMALL`] as `small.ron`.
pub(crate) struct TestFolder(TempDir);

impl TestFolder {
    pub(crate) fn new() -> Self {
        let folder = Self(TempDir::with_prefix("my wörlds ").unwrap());
        folder.write("small.ron", SMALL);
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub(crate) fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn picture(&self, name: &str) -> image::RgbImage {
        image::open(self.path(name)).unwrap().into_rgb8()
    }

    pub(crate) fn open(&self, name: &str) -> Result<Contents, String> {
        keyhollow_export::open(&self.path(name), |path| fs::read(path)).map_err(|it| it.to_string())
    }

    pub(crate) fn export(&self, contents: &Contents, name: &str) {
        for (path, bytes) in keyhollow_export::tmx(contents, &self.path(name)).unwrap() {
            fs::write(path, bytes).unwrap();
        }
    }

    pub(crate) fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap().map(|it| it.unwrap().file_name());
        let mut names: Vec<_> = entries.map(|name| name.into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Runs the command with some words.
    pub(crate) fn run(&self, words: &str) -> CommandOutput {
        self.start(self.command(env!("CARGO_BIN_EXE_keyhollow-gen")).args(words.split(' ')))
    }

    pub(crate) fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path());
        command
    }

    pub(crate) fn start(&self, command: &mut Command) -> CommandOutput {
        let output = (command.output())
            .unwrap_or_else(|error| panic!("{command:?}: {error}; scripts/test installs it"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        CommandOutput {
            status: output.status.code(),
            out: text(&output.stdout),
            err: text(&output.stderr),
        }
    }
}

#[derive(Debug)]
pub(crate) struct CommandOutput {
    status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl CommandOutput {
    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self
    }

    /// Asserts that the input was refused, in a message with these words.
    #[track_caller]
    pub(crate) fn refuses(self, words: &str) {
        let Self { out, err, .. } = self.exits(2);
        assert!(out.is_empty() && err.contains(words) && err.len() < 700, "{out}\n{err}");
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

/// A text with one part replaced.
#[track_caller]
pub(crate) fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "there is no {from}");
    text.replacen(from, to, 1)
}

/// A map with a platform painted on a tile of its first layer, which is stored as CSV.
pub(crate) fn with_platform(map: &str, x: usize, y: usize) -> String {
    let tile = map.lines().find(|line| line.contains(r#"type="platform""#)).unwrap();
    let gid = (tile.split('"').nth(1).unwrap().parse::<u32>().unwrap() + 1).to_string();
    let mut lines: Vec<_> = map.lines().map(str::to_owned).collect();
    let row = lines.iter().position(|line| line.contains("<data")).unwrap() + 1 + y;
    let mut cells: Vec<_> = lines[row].split(',').collect();
    cells[x] = &gid;
    lines[row] = cells.join(",");
    lines.join("\n")
}
