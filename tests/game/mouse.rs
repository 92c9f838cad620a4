//! The menus and the map, clicked through with a real mouse in a real window.

use bevy::math::{IRect, IVec2};

use crate::desktop::{Desktop, Rgb, Screenshot};
use crate::window::{has_minimap, play_hall};

/// The colour of a page's title and of its chosen row.
const GOLD: Rgb = [255, 214, 104];
const WHITE: Rgb = [244, 240, 232];
const ROW_HEIGHT: i32 = 13;
const MIDDLE: i32 = 240;

/// The rows of the pause page.
const NEW_WORLD: i32 = 2;
const CONTINUE: i32 = 4;
const SETTINGS: i32 = 6;
const ASSISTS: i32 = 7;
const CONTROLS: i32 = 8;
const QUIT: i32 = 10;
/// A row of the page of controls.
const JUMP: i32 = 4;

/// The y of the chosen row's letters, give or take a descender.
fn chosen_y(screen: &Screenshot) -> Option<i32> {
    screen.find(GOLD).map(|at| at.y - 4).max()
}

/// Whether there is gold above the chosen row. The pause page has the logo there instead.
fn has_title(screen: &Screenshot) -> bool {
    chosen_y(screen).is_some_and(|row| screen.find(GOLD).any(|at| at.y < row - ROW_HEIGHT))
}

/// An open page, by where its first row is.
struct Page<'a> {
    desktop: &'a Desktop,
    first_y: i32,
}

impl<'a> Page<'a> {
    fn pause(desktop: &'a Desktop) -> Self {
        desktop.xdotool("key Escape");
        let is_open = |screen: &Screenshot| !has_minimap(screen) && chosen_y(screen).is_some();
        Self { desktop, first_y: chosen_y(&desktop.await_screen("it pauses", is_open)).unwrap() }
    }

    fn row(&self, row: i32) -> IVec2 {
        IVec2::new(MIDDLE, self.first_y + row * ROW_HEIGHT)
    }

    #[track_caller]
    fn await_chosen(&self, row: i32) -> Screenshot {
        self.desktop.await_screen(&format!("row {row} is chosen"), |screen| {
            chosen_y(screen).is_some_and(|y| (y - self.row(row).y).abs() <= 2)
        })
    }

    #[track_caller]
    fn click(&self, row: i32) {
        self.desktop.point_at(self.row(row));
        self.await_chosen(row);
        self.desktop.xdotool("click 1");
    }

    #[track_caller]
    fn open(&self, row: i32) -> Self {
        self.click(row);
        let screen = self.desktop.await_screen("a page opens", has_title);
        Self { desktop: self.desktop, first_y: chosen_y(&screen).unwrap() }
    }

    #[track_caller]
    fn close(self) {
        self.desktop.xdotool("click 3");
        self.desktop.await_screen("the right button goes back", |screen| !has_title(screen));
    }
}

#[test]
fn the_mouse_opens_every_page_changes_settings_and_quits() {
    let desktop = Desktop::new(480, 270);
    let mut game = play_hall(&desktop);
    let is_set = |setting: &str| {
        desktop.eventually(setting, || desktop.read("data/settings.ron").contains(setting));
    };
    let pause = Page::pause(&desktop);
    desktop.point_at(IVec2::new(20, 100));
    // winit takes both the press and the release of this button for a notch of the wheel.
    desktop.xdotool("click 5");
    pause.await_chosen(2);

    let settings = pause.open(SETTINGS);
    let music = settings.row(0);
    let screen = desktop.screen();
    let value = screen.find(GOLD).filter(|at| at.x > MIDDLE && (at.y - music.y).abs() < 5);
    desktop.click(IVec2::new(value.map(|at| at.x).min().unwrap() + 3, music.y));
    is_set("music: 7");
    settings.click(3);
    is_set("screen_shake: false");
    settings.close();

    let assists = pause.open(ASSISTS);
    assists.click(1);
    is_set("harmless_spikes: true");
    assists.close();

    pause.open(CONTINUE).close();
    let controls = pause.open(CONTROLS);
    controls.click(JUMP);
    // The note on how to give up is the only white under the panel.
    let under_panel = IRect::new(0, controls.row(13).y + 6, 479, 255);
    desktop.await_screen("it asks for a key", |screen| screen.count(WHITE, under_panel) > 0);
    desktop.xdotool("key q");
    is_set("KeyQ");
    controls.close();

    pause.click(QUIT);
    desktop.eventually("the game ends", || game.0.try_wait().unwrap().is_some());
    assert!(game.0.wait().unwrap().success());
    assert_eq!(desktop.read("errors.txt"), "");
}

#[test]
fn a_seed_is_typed_with_a_dead_key_and_begun_with_a_click() {
    let desktop = Desktop::new(480, 270);
    // A Brazilian keyboard.
    desktop.output("setxkbmap", "br");
    let _game = play_hall(&desktop);
    let new_world = Page::pause(&desktop).open(NEW_WORLD);
    new_world.click(0);
    let gold = || desktop.screen().find(GOLD).count();
    let empty = gold();
    desktop.xdotool("type mo");
    desktop.eventually("the letters show", || gold() > empty);
    // A nudge of the mouse in the middle of a word does not leave the row.
    desktop.point_at(new_world.row(3));
    desktop.xdotool("key dead_tilde a s");
    desktop.xdotool("click 1");
    desktop.eventually("the world begins", || desktop.title().ends_with("seed moãs"));
}

#[test]
fn the_mouse_drags_zooms_and_closes_the_map() {
    const MAP_BACKGROUND: Rgb = [12, 10, 22];
    let desktop = Desktop::new(480, 270);
    let _game = play_hall(&desktop);
    // From the first column of the map that has something on it to the last.
    let rooms = |screen: &Screenshot| {
        let column = |x| IRect::new(x, 24, x, 220);
        let is_used =
            |&x: &i32| screen.count(MAP_BACKGROUND, column(x)) <= column(x).height() as usize;
        (10..470).filter(is_used).map(column).fold(IRect::EMPTY, |all, column| all.union(column))
    };
    desktop.xdotool("key Tab");
    let opened =
        rooms(&desktop.await_screen("the map opens", |screen| rooms(screen).width() < 100));

    desktop.point_at(IVec2::new(400, 60));
    desktop.xdotool("click 4");
    let closer = |screen: &Screenshot| rooms(screen).width() > opened.width() + 5;
    let zoomed = rooms(&desktop.await_screen("the wheel zooms in", closer));

    desktop.xdotool("mousedown 1");
    desktop.eventually("dragging pans", || {
        desktop.xdotool("mousemove_relative -- -4 0");
        rooms(&desktop.screen()).min.x < zoomed.min.x - 12
    });
    desktop.xdotool("mouseup 1 click 3");
    desktop.await_screen("the right button closes it", has_minimap);
}
