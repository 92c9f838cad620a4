//! Each of the designer's views, opened and used in a real window.

use bevy::math::{IRect, IVec2};

use crate::desktop::{Desktop, Rgb, Running, Screenshot};

const WINDOW: IRect = IRect { min: IVec2::ZERO, max: IVec2::new(959, 539) };
const PANEL: IRect = IRect { min: IVec2::new(560, 0), max: WINDOW.max };

/// egui's ground and its chosen button, and the colours of the views.
const EGUI_GREY: Rgb = [27, 27, 27];
const EGUI_BLUE: Rgb = [0, 92, 128];
const BACKGROUND: Rgb = [14, 15, 23];
const AIR: Rgb = [104, 110, 130];
const TERRAIN_SKY: Rgb = [200, 226, 244];
/// Sixteen steps from a source, in the heat map.
const HEAT_RED: Rgb = [228, 73, 61];
const GREEN: Rgb = [96, 228, 128];
const GOLD: Rgb = [255, 208, 72];
/// In the HUD's hearts and the hero's cloak.
const RED: Rgb = [209, 57, 74];

fn start() -> (Desktop, Running) {
    let desktop = Desktop::new(960, 540);
    std::fs::write(desktop.path("small.ron"), "(layout: Jigsaw(rooms_per_region: 2))").unwrap();
    let game = desktop.play("--config small.ron --seed moss");
    desktop.await_screen("the game is drawn", |screen| screen.count(RED, WINDOW) > 100);
    (desktop, game)
}

/// Clicks one of a row of egui's choices, and waits until it is the chosen one.
#[track_caller]
fn choose(desktop: &Desktop, name: &str, at: IVec2) {
    desktop.click(at);
    let around = IRect::from_center_half_size(at, IVec2::splat(8));
    desktop
        .await_screen(&format!("{name} is chosen"), |screen| screen.count(EGUI_BLUE, around) > 20);
}

fn is_view_open(screen: &Screenshot) -> bool {
    screen.count(BACKGROUND, WINDOW) > 50_000
}

#[test]
fn the_panel_opens_beside_the_game_shows_each_tab_and_builds_a_world() {
    let (desktop, _game) = start();
    desktop.xdotool("key F1");
    desktop.await_screen("the panel opens, with the hero and the minimap beside it", |screen| {
        let (hero, minimap_frame) = (IRect::new(100, 170, 459, 420), IRect::new(472, 83, 551, 83));
        screen.count(EGUI_GREY, PANEL) > 100_000
            && screen.count(RED, hero) > 10
            && screen.count(RED, IRect::new(0, 78, 80, 100)) > 50
            && screen.brightness(minimap_frame) > 140
    });
    for (tab, x) in [("Keys", 638), ("Rooms", 688), ("Save", 778), ("World", 592)] {
        choose(&desktop, tab, IVec2::new(x, 101));
    }
    desktop.click(IVec2::new(888, 50));
    desktop.eventually("Random builds another world", || !desktop.title().ends_with("moss"));
    desktop.click(IVec2::new(737, 101));
    desktop.await_screen("the Text tab widens the panel", |screen| {
        screen.count(EGUI_GREY, IRect::new(484, 0, 486, 539)) > 1000
    });
    desktop.xdotool("key F1");
    desktop.await_screen("F1 closes it", |screen| screen.count(EGUI_GREY, PANEL) < 1000);
    assert_eq!(desktop.read("errors.txt"), "");
}

#[test]
fn the_steps_the_overlays_and_the_room_graph_open_and_answer() {
    let (desktop, _game) = start();
    desktop.xdotool("key F2");
    desktop.await_screen("the steps open", is_view_open);
    desktop.xdotool("key End");
    desktop.await_screen("End shows the carved world", |screen| screen.count(AIR, WINDOW) > 5000);
    choose(&desktop, "the terrain script", IVec2::new(50, 41));
    desktop.await_screen("a terrain is drawn", |screen| screen.count(TERRAIN_SKY, WINDOW) > 5000);

    desktop.xdotool("key F3");
    desktop.await_screen("the overlays open", |screen| screen.count(AIR, WINDOW) > 5000);
    let green_before = desktop.screen().count(GREEN, WINDOW);
    choose(&desktop, "Reach", IVec2::new(233, 18));
    desktop
        .await_screen("reach is drawn", |screen| screen.count(GREEN, WINDOW) > green_before + 50);
    choose(&desktop, "the influence of keys", IVec2::new(488, 18));
    let map = IRect::new(0, 80, 959, 539);
    desktop.await_screen("influence is drawn", |screen| screen.count(HEAT_RED, map) > 20);
    choose(&desktop, "the route", IVec2::new(157, 18));
    desktop.xdotool("key Escape");
    desktop.await_screen("the route stays over the game, with its dark edge", |screen| {
        !is_view_open(screen) && screen.count(BACKGROUND, WINDOW) > 200
    });

    desktop.xdotool("key ctrl+p");
    let gold = |screen: &Screenshot| Vec::from_iter(screen.find(GOLD));
    let at_start = gold(&desktop.await_screen("the room graph opens", is_view_open));
    desktop.xdotool("key 1");
    desktop.await_screen("a number walks to a room", |screen| gold(screen) != at_start);
    assert_eq!(desktop.read("errors.txt"), "");
}

#[test]
fn f4_draws_the_jumps_and_takes_them_away_again() {
    let (desktop, _game) = start();
    desktop.xdotool("key F4");
    desktop.xdotool("key F3");
    let map = IRect::new(0, 80, 959, 539);
    let has_arcs = |screen: &Screenshot| screen.count(GREEN, map) > 300;
    desktop.await_screen("the jumps are drawn", |screen| is_view_open(screen) && has_arcs(screen));
    desktop.xdotool("key F4");
    desktop.await_screen("they are gone", |screen| is_view_open(screen) && !has_arcs(screen));
    assert_eq!(desktop.read("errors.txt"), "");
}

#[test]
fn a_world_is_saved_by_name_and_opened_again() {
    let (desktop, _game) = start();
    let has_dialog = |screen: &Screenshot| screen.count(EGUI_GREY, WINDOW) > 10_000;
    desktop.xdotool("key ctrl+s");
    desktop.await_screen("Ctrl+S opens its dialog", has_dialog);
    desktop.xdotool("type kept");
    desktop.xdotool("key Return");
    desktop
        .eventually("the world is saved", || desktop.read("data/worlds/kept.ron").contains("moss"));

    desktop.await_screen("the dialog closes", |screen| !has_dialog(screen));
    desktop.xdotool("key r");
    desktop.eventually("R makes another world", || !desktop.title().ends_with("moss"));
    desktop.xdotool("key ctrl+o");
    desktop.await_screen("Ctrl+O opens its dialog", has_dialog);
    desktop.xdotool("key Return");
    desktop.eventually("the saved world is played", || desktop.title().ends_with("moss"));
}
