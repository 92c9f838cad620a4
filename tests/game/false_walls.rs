//! A false wall hides what is in it until the hero walks in, and stays open from then on.

use bevy::prelude::KeyCode;
use keyhollow::play::EventKind;
use keyhollow::{DataFolder, Game, MapMarker, SavedRun};
use keyhollow_world::AreaKind::FalseWall;
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{ThingKind, TreasureKind};

use crate::headless_game::{HeadlessGame, with_areas};
use crate::map::markers;

#[test]
fn blocks_that_touch_open_as_one_wall_and_the_map_and_a_save_follow() {
    let sketch = Sketch::of_format_2(
        "|########################|
         |#......................#|
         |#c....G..S...........c.#|
         |########################|",
    );
    let world = sketch.thing('c', ThingKind::Treasure(TreasureKind::Chest)).world();
    // The last block joins the two before it.
    let blocks = [[1, 1, 3, 2], [12, 1, 14, 2], [19, 1, 22, 2], [15, 1, 18, 2]];
    let world = with_areas(world, &blocks.map(|block| (FalseWall, block)));
    let folder = tempfile::tempdir().unwrap();
    let data = || DataFolder::new(folder.path());
    let mut game = HeadlessGame::of(Game::new(world).with_folder(data()));
    let chests = |game: &HeadlessGame| {
        markers(game).iter().filter(|it| matches!(it, MapMarker::Treasure(_))).count()
    };
    let found = |game: &HeadlessGame| {
        game.heard.iter().filter(|it| matches!(it, EventKind::FalseWallFound(_))).count()
    };

    game.walk_to(11);
    assert_eq!((found(&game), chests(&game)), (0, 0));
    game.walk_to(12);
    assert_eq!((found(&game), chests(&game)), (1, 1));
    game.walk_to(19);
    game.walk_to(10);
    game.tap(KeyCode::Escape);
    game.choose(&["Quit"]);

    let saved = SavedRun::read(&data().runs()[0]).unwrap();
    let mut game = HeadlessGame::new(saved.world);
    assert_eq!(chests(&game), 0);
    game.resume(|progress| *progress = saved.progress);
    game.walk_to(19);
    assert_eq!((found(&game), chests(&game)), (0, 1));
}
