//! The real window, on a screen of its own under Xvfb, with real key presses from xdotool.

use std::collections::HashSet;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use keyhollow::{DataFolder, SavedRun};

use crate::command::write;
use crate::rig::hall;

const INSTALL: &str = "this test needs Xvfb, xdotool and ImageMagick; scripts/test installs them";

/// A process that ends with the test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

struct Desktop {
    display: String,
    folder: tempfile::TempDir,
    _server: Running,
}

impl Desktop {
    fn new() -> Self {
        let mut xvfb = Command::new("Xvfb");
        xvfb.args([
            "-displayfd",
            "1",
            "-noreset",
            "-nolisten",
            "tcp",
            "-screen",
            "0",
            "480x270x24",
        ]);
        let mut server =
            Running(xvfb.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect(INSTALL));
        let number = BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next();
        let display = format!(":{}", number.expect("Xvfb starts").unwrap());
        Self { display, folder: tempfile::tempdir().unwrap(), _server: server }
    }

    fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).env("DISPLAY", &self.display).current_dir(&self.folder);
        command.env_remove("XDG_RUNTIME_DIR");
        command
    }

    fn game(&self, arguments: &str) -> Command {
        let arguments = format!("--size 480x270 --data-dir data {arguments}");
        self.command(env!("CARGO_BIN_EXE_keyhollow"), &arguments)
    }

    fn output(&self, program: &str, arguments: &str) -> Vec<u8> {
        self.command(program, arguments).output().expect(INSTALL).stdout
    }

    fn xdotool(&self, arguments: &str) -> String {
        String::from_utf8(self.output("xdotool", arguments)).unwrap().trim().to_owned()
    }

    /// The mean brightness, out of 255, of a part of the screen.
    fn brightness(&self, part: &str) -> usize {
        let pixels =
            self.output("import", &format!("-silent -window root -crop {part} -depth 8 gray:-"));
        pixels.iter().map(|&pixel| usize::from(pixel)).sum::<usize>() / pixels.len().max(1)
    }
}

#[track_caller]
fn eventually(what: &str, is_so: impl Fn() -> bool) {
    let comes = (0..600).any(|_| {
        std::thread::sleep(Duration::from_millis(200));
        is_so()
    });
    assert!(comes, "in two minutes it did not come true that {what}");
}

#[test]
fn real_keys_move_the_hero_hide_the_minimap_and_make_a_new_world() {
    let desktop = Desktop::new();
    let mut world = hall();
    world.seed = keyhollow_world::Seed::new("hall");
    write(world, &desktop.folder.path().join("hall.ron"));
    let _game = Running(desktop.game("--world hall.ron").spawn().unwrap());
    eventually("the window opens", || !desktop.xdotool("search --name seed.hall").is_empty());
    let window = desktop.xdotool("search --name seed.hall");
    desktop.xdotool(&format!("windowfocus --sync {window}"));

    let has_minimap = || desktop.brightness("80x1+392+5") > 100;
    eventually("the minimap's frame is drawn", has_minimap);
    desktop.xdotool("key m");
    eventually("M hides the minimap", || !has_minimap());

    let data = DataFolder::new(desktop.folder.path().join("data"));
    let has_key =
        |path: PathBuf| SavedRun::read(&path).is_ok_and(|run| !run.progress.keys.is_empty());
    desktop.xdotool("keydown Right");
    eventually("the hero runs to the key", || data.runs().into_iter().any(has_key));
    desktop.xdotool("keyup Right key r");
    eventually("R makes a world with another seed", || {
        desktop
            .xdotool(&format!("getwindowname {window}"))
            .ends_with(|end: char| end.is_ascii_digit())
    });
}

#[test]
fn a_screenshot_shows_the_world_and_the_start_is_silent() {
    let desktop = Desktop::new();
    let output = desktop.game("--seed 1 --screenshot shot.png").output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && said.is_empty(), "{said}");
    let pixels = desktop.output("convert", "shot.png -depth 8 rgb:-");
    assert_eq!(pixels.len(), 480 * 270 * 3);
    assert!(pixels.chunks(3).collect::<HashSet<_>>().len() > 40, "it is nearly blank");
}

#[test]
fn with_no_graphics_driver_it_says_what_is_missing() {
    let desktop = Desktop::new();
    let mut game = desktop.game("--seed 1");
    let output = game
        .envs(["VK_DRIVER_FILES", "VK_ICD_FILENAMES"].map(|name| (name, "absent")))
        .output()
        .unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && said.contains("Vulkan driver"), "{said}");
    assert!(!said.contains("panicked"), "{said}");
}
