//! A screen of its own under Xvfb, with the real game on it, and real keys and clicks from xdotool.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use bevy::math::{IRect, IVec2};

const INSTALL: &str = "this test needs Xvfb, xdotool and ImageMagick; scripts/test installs them";

pub(crate) type Rgb = [u8; 3];

/// A process that ends with the test.
pub(crate) struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

pub(crate) struct Desktop {
    size: IVec2,
    display: String,
    folder: tempfile::TempDir,
    _server: Running,
}

impl Desktop {
    pub(crate) fn new(width: i32, height: i32) -> Self {
        let mut xvfb = Command::new("Xvfb");
        xvfb.args(
            format!("-displayfd 1 -noreset -nolisten tcp -screen 0 {width}x{height}x24").split(' '),
        );
        let mut server =
            Running(xvfb.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect(INSTALL));
        let number = BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next();
        let display = format!(":{}", number.expect("Xvfb starts").unwrap());
        let (size, folder) = (IVec2::new(width, height), tempfile::tempdir().unwrap());
        Self { size, display, folder, _server: server }
    }

    /// A file in the folder that programs run in. The game's data folder is `data`.
    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A file's text, which is empty if there is none.
    pub(crate) fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).env("DISPLAY", &self.display).current_dir(&self.folder);
        command.env_remove("XDG_RUNTIME_DIR").env("LC_ALL", "C.UTF-8");
        command
    }

    pub(crate) fn game(&self, arguments: &str) -> Command {
        self.command(env!("CARGO_BIN_EXE_keyhollow"), &format!("--data-dir data {arguments}"))
    }

    /// Starts the game over the whole screen, and gives it the keyboard. Its errors go to `errors.txt`.
    pub(crate) fn play(&self, arguments: &str) -> Running {
        let mut command = self.game(&format!("--size {}x{} {arguments}", self.size.x, self.size.y));
        let game = Running(
            command.stderr(File::create(self.path("errors.txt")).unwrap()).spawn().unwrap(),
        );
        self.xdotool(&format!("windowfocus --sync {}", self.window()));
        game
    }

    /// The game's window, once it is shown with a world in it.
    pub(crate) fn window(&self) -> String {
        let search = || self.xdotool("search --onlyvisible --name Keyhollow.-.seed");
        self.eventually("the window opens", || !search().is_empty());
        search()
    }

    pub(crate) fn title(&self) -> String {
        self.xdotool(&format!("getwindowname {}", self.window()))
    }

    pub(crate) fn output(&self, program: &str, arguments: &str) -> Vec<u8> {
        self.command(program, arguments).output().expect(INSTALL).stdout
    }

    pub(crate) fn xdotool(&self, arguments: &str) -> String {
        String::from_utf8(self.output("xdotool", arguments)).unwrap().trim().to_owned()
    }

    pub(crate) fn point_at(&self, at: IVec2) {
        self.xdotool(&format!("mousemove {} {}", at.x, at.y));
    }

    pub(crate) fn click(&self, at: IVec2) {
        self.xdotool(&format!("mousemove {} {} click 1", at.x, at.y));
    }

    pub(crate) fn screen(&self) -> Screenshot {
        let bytes = self.output("import", "-silent -window root -depth 8 rgb:-");
        Screenshot { width: self.size.x, pixels: bytes.as_chunks().0.to_vec() }
    }

    /// Waits for something to be so. If it never is, the screen is kept as a picture.
    #[track_caller]
    pub(crate) fn eventually(&self, what: &str, mut is_so: impl FnMut() -> bool) {
        let start = Instant::now();
        while !is_so() {
            if start.elapsed() > Duration::from_secs(120) {
                let picture =
                    format!("{}/screen{}.png", env!("CARGO_TARGET_TMPDIR"), &self.display[1..]);
                self.command("import", "-silent -window root").arg(&picture).status().ok();
                let errors = self.read("errors.txt");
                panic!("in two minutes it did not come true that {what}; see {picture}\n{errors}");
            }
            std::thread::sleep(Duration::from_millis(200));
        }
    }

    /// Waits for the screen to show something, and returns that picture of it.
    #[track_caller]
    pub(crate) fn await_screen(
        &self,
        what: &str,
        shows: impl Fn(&Screenshot) -> bool,
    ) -> Screenshot {
        let mut screen = self.screen();
        self.eventually(what, || {
            screen = self.screen();
            shows(&screen)
        });
        screen
    }
}

pub(crate) struct Screenshot {
    width: i32,
    pixels: Vec<Rgb>,
}

impl Screenshot {
    fn pixels_in(&self, area: IRect) -> impl Iterator<Item = Rgb> {
        let row = move |y| (area.min.x..=area.max.x).map(move |x| (y * self.width + x) as usize);
        (area.min.y..=area.max.y).flat_map(row).map(|index| self.pixels[index])
    }

    /// Where it has a colour.
    pub(crate) fn find(&self, colour: Rgb) -> impl Iterator<Item = IVec2> {
        let found = (0..).zip(&self.pixels).filter(move |&(_, &pixel)| is_like(pixel, colour));
        found.map(|(index, _)| IVec2::new(index % self.width, index / self.width))
    }

    /// How many of its pixels within an area have a colour.
    pub(crate) fn count(&self, colour: Rgb, area: IRect) -> usize {
        self.pixels_in(area).filter(|&pixel| is_like(pixel, colour)).count()
    }

    /// The mean brightness of an area, out of 255.
    pub(crate) fn brightness(&self, area: IRect) -> usize {
        let channels: Vec<_> = self.pixels_in(area).flatten().map(usize::from).collect();
        channels.iter().sum::<usize>() / channels.len()
    }
}

/// The same, give or take the renderer's rounding.
fn is_like(a: Rgb, b: Rgb) -> bool {
    a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= 1)
}
