//! The practice world: the way in and out, what it names, and that it can be won.

use std::collections::BTreeSet;

use bevy::prelude::*;
use keyhollow::play::EventKind;
use keyhollow::{DataFolder, Game, PracticeLine, SavedRun};
use keyhollow_generator::practice_world;

use crate::headless_game::{HeadlessGame, RIGHT, hall};

fn choose(game: &mut HeadlessGame, row: &str) {
    game.tap(KeyCode::Escape);
    game.choose(&[row]);
}

#[test]
fn autoplay_wins_it_and_every_ability_and_device_is_named_on_the_way() {
    let mut game = HeadlessGame::of(Game::practice().with_autoplay());
    let mut named = BTreeSet::new();
    while !game.progress().won {
        assert_eq!(game.get::<keyhollow::Autopilot>().fault(), None);
        game.wait(1);
        let line = game.get::<PracticeLine>().text();
        named.extend(line.and_then(|line| Some(line.split_once(':')?.0.to_owned())));
    }
    assert_eq!(game.count(EventKind::Missed), 0);
    assert_eq!(named.len(), 1 + 6 + 12, "{named:?}");
}

#[test]
fn the_run_waits_and_its_save_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let folder = DataFolder::new(folder.path());
    let saves = || Vec::from_iter(folder.runs().iter().map(|it| SavedRun::read(it).unwrap()));
    let mut game = HeadlessGame::of(Game::new(hall()).with_folder(folder.clone()));
    game.walk_to(10);
    choose(&mut game, "Practice");
    let saved = saves();
    assert!(*game.world() == practice_world() && saved.len() == 1);
    game.hold(&[RIGHT], 120);
    game.tap(KeyCode::Backspace);
    assert!(game.get::<PracticeLine>().text().is_some(), "starting again is still practice");
    game.hold(&[RIGHT], 120);
    choose(&mut game, "Leave practice");
    assert_eq!(saves(), saved);
    assert!(*game.world() == hall() && game.has("red") && game.feet().x == 10);
    assert_eq!(game.get::<PracticeLine>().text(), None);

    game.walk_to(20);
    choose(&mut game, "Quit");
    assert_eq!(Vec::from_iter(saves().iter().map(|run| run.progress.place.x)), [20]);
}

#[test]
fn with_no_run_waiting_it_is_left_for_a_new_world() {
    let mut game = HeadlessGame::of(Game::practice());
    choose(&mut game, "Leave practice");
    game.await_world();
    assert!(*game.world() != practice_world() && game.get::<PracticeLine>().text().is_none());
}

#[test]
fn a_miss_costs_no_heart_there_and_costs_one_in_the_same_tiles_elsewhere() {
    let world = practice_world();
    let is_spikes =
        |&at: &_| world.tiles.tile(at).hurts() && !world.tiles.tile(at.offset(0, -1)).blocks();
    let spikes = world.tiles.bounds().tiles().find(is_spikes).unwrap();
    for (game, lost) in [(Game::practice(), 0), (Game::new(world.clone()), 1)] {
        let mut game = HeadlessGame::of(game);
        game.resume(|progress| progress.place = spikes);
        assert!(game.until(&[], |game| game.count(EventKind::Missed) > 0));
        assert_eq!(game.progress().hearts - game.progress().health, lost);
    }
}
