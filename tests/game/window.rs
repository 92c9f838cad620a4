//! The real window: its size, its start, and real keys.

use std::collections::HashSet;
use std::path::PathBuf;

use bevy::math::IRect;
use keyhollow::{DataFolder, SavedRun};
use keyhollow_world::Seed;

use crate::command::write;
use crate::desktop::{Desktop, Running, Screenshot};
use crate::headless_game::hall;

/// Whether the top of the minimap's frame shows, in a window of 480 by 270.
pub(crate) fn has_minimap(screen: &Screenshot) -> bool {
    screen.brightness(IRect::new(392, 5, 471, 5)) > 100
}

/// Plays the hall in a window of 480 by 270, and waits until it is drawn.
pub(crate) fn play_hall(desktop: &Desktop) -> Running {
    let mut world = hall();
    world.seed = Seed::new("hall");
    write(world, &desktop.path("hall.ron"));
    let game = desktop.play("--world hall.ron");
    desktop.await_screen("the minimap's frame is drawn", has_minimap);
    game
}

#[test]
fn real_keys_move_the_hero_hide_the_minimap_and_make_a_new_world() {
    let desktop = Desktop::new(480, 270);
    let _game = play_hall(&desktop);
    desktop.xdotool("key m");
    desktop.await_screen("M hides the minimap", |screen| !has_minimap(screen));

    let data = DataFolder::new(desktop.path("data"));
    let has_key =
        |path: PathBuf| SavedRun::read(&path).is_ok_and(|run| !run.progress.keys.is_empty());
    desktop.xdotool("keydown Right");
    desktop.eventually("the hero runs to the key", || data.runs().into_iter().any(has_key));
    desktop.xdotool("keyup Right key r");
    desktop.eventually("R makes a world with another seed", || {
        desktop.title().ends_with(|end: char| end.is_ascii_digit())
    });
}

#[test]
fn a_screenshot_shows_the_world_in_real_pixels_and_the_start_is_silent() {
    let desktop = Desktop::new(960, 540);
    let mut game = desktop.game("--seed 1 --size 480x270 --screenshot shot.png");
    let output = game.env("WINIT_X11_SCALE_FACTOR", "1.5").output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && said.is_empty(), "{said}");
    let pixels = desktop.output("convert", "shot.png -depth 8 rgb:-");
    assert_eq!(pixels.len(), 480 * 270 * 3);
    assert!(pixels.chunks(3).collect::<HashSet<_>>().len() > 40, "it is nearly blank");
}

#[test]
fn the_window_fits_a_screen_that_is_scaled() {
    let desktop = Desktop::new(1280, 720);
    let mut game = desktop.game("--seed 1");
    let _game = Running(game.env("WINIT_X11_SCALE_FACTOR", "1.5").spawn().unwrap());
    let geometry = desktop.xdotool(&format!("getwindowgeometry {}", desktop.window()));
    assert!(geometry.ends_with("960x540"), "{geometry}");
}

#[test]
fn the_pause_page_has_its_whole_logo_on_a_laptop_screen() {
    const LOGO_GOLD: [u8; 3] = [255, 207, 77];
    const CHOSEN_ROW: [u8; 3] = [255, 214, 104];
    let desktop = Desktop::new(1366, 768);
    let _game = desktop.play("--seed 1");
    desktop.await_screen("it is drawn", |screen| screen.find(LOGO_GOLD).next().is_some());
    desktop.xdotool("key Escape");
    let panel = IRect::new(400, 150, 960, 300);
    let screen = desktop.await_screen("it pauses", |screen| screen.count(CHOSEN_ROW, panel) > 100);
    // On this screen, a pixel of the art is three real ones.
    let logo = keyhollow_assets::art::logo();
    let has_gold = |&y: &i32| (0..logo.width() as i32).any(|x| logo.pixel(x, y)[..3] == LOGO_GOLD);
    let above_gold = 3 * (0..logo.height() as i32).find(has_gold).unwrap();
    assert!(screen.find(LOGO_GOLD).all(|at| at.y >= above_gold));
}

#[test]
fn an_accented_seed_is_drawn_with_its_accents() {
    const WHITE: [u8; 3] = [244, 240, 232];
    let [plain, accented, unknown] = ["coracao", "coração", "cora??o"].map(|seed| {
        let desktop = Desktop::new(480, 270);
        let mut world = hall();
        world.seed = Seed::new(seed);
        write(world, &desktop.path("hall.ron"));
        let _game = desktop.play("--world hall.ron");
        let letters = |screen: &Screenshot| {
            let label = IRect::new(400, 61, 479, 74);
            HashSet::<_>::from_iter(screen.find(WHITE).filter(|&at| label.contains(at)))
        };
        letters(&desktop.await_screen("the seed is drawn", |screen| !letters(screen).is_empty()))
    });
    assert!(accented.is_superset(&plain) && accented.len() > plain.len() && accented != unknown);
}

#[test]
fn with_no_graphics_driver_it_says_what_is_missing() {
    let desktop = Desktop::new(480, 270);
    let mut game = desktop.game("--seed 1");
    let output = game
        .envs(["VK_DRIVER_FILES", "VK_ICD_FILENAMES"].map(|name| (name, "absent")))
        .output()
        .unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && said.contains("Vulkan driver"), "{said}");
    assert!(!said.contains("panicked"), "{said}");
}
