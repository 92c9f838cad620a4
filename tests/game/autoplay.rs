//! The proof's route, fed to the real game as input, wins.

use keyhollow::Game;
use keyhollow::play::{CurrentWorld, Progress};
use keyhollow_generator::preset_names;
use keyhollow_motion::{Course, TICKS_PER_SECOND};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Pos, ThingKind, Tile};

use crate::headless_game::{HeadlessGame, generated, hall};

fn minutes(run: &Progress) -> u64 {
    run.ticks / u64::from(60 * TICKS_PER_SECOND)
}

/// Returns the whole minutes that the win took.
fn assert_wins(preset: &str, seed: u64) -> u64 {
    let world = generated(preset, seed);
    let keys = world.layout.placed_keys();
    let run =
        Game::new(world).play_out().unwrap_or_else(|fault| panic!("{preset} {seed}: {fault}"));
    assert!(run.keys.covers(keys), "{preset} {seed} was won without some key");
    assert_eq!((run.deaths, run.health), (0, run.hearts), "{preset} {seed} touched a hazard");
    minutes(&run)
}

/// A world with much walking back through its courses takes half as long again as most.
fn assert_wins_in_good_time(seeds: std::ops::Range<u64>) {
    let mut times: Vec<_> = seeds.map(|seed| assert_wins("default", seed)).collect();
    assert!(times.iter().all(|it| (5..15).contains(it)), "{times:?}");
    times.sort_unstable();
    assert!((7..11).contains(&times[times.len() / 2]), "{times:?}");
}

#[test]
fn it_wins_ten_default_worlds() {
    assert_wins_in_good_time(0..10);
}

#[test]
fn it_wins_ten_more() {
    assert_wins_in_good_time(10..20);
}

#[test]
fn it_wins_every_preset() {
    preset_names().for_each(|preset| _ = assert_wins(preset, 100));
}

#[test]
fn an_explorer_finds_every_treasure_in_15_to_25_minutes() {
    for seed in 0..3 {
        let world = generated("default", seed);
        let run = Game::new(world.clone()).with_exploring().play_out().unwrap();
        for (index, thing) in world.things.iter().enumerate() {
            let is_treasure = matches!(thing.kind, ThingKind::Treasure(_));
            assert!(!is_treasure || run.taken.contains(&index), "seed {seed}: {thing:?}");
        }
        assert!((15..25).contains(&minutes(&run)), "seed {seed}: {} ticks", run.ticks);
    }
}

#[test]
fn it_loses_when_the_game_differs_from_what_was_proved() {
    let mut game = HeadlessGame::of(Game::new(hall()).with_autoplay());
    let mut walled = hall();
    walled.tiles[Pos::new(4, 5)] = Tile::Solid;
    game.app.world_mut().resource_mut::<CurrentWorld>().course = Course::new(&walled);
    assert!(
        (0..10)
            .any(|_| game.until(&[], |game| game.get::<keyhollow::Autopilot>().fault().is_some()))
    );
    assert!(!game.progress().won && !game.has("red"));
}

#[test]
fn it_falls_from_a_teleporter_and_shoots_up_at_a_guardian() {
    let sketch = Sketch::new(
        "|##############################|
         |#....#........#..............#|
         |#....#.t......#..............#|
         |#....#....w...#..............#|
         |#....#........#..............#|
         |#....#........D..............#|
         |#.S.T#........D..........G...#|
         |##############################|",
    );
    let sketch = sketch.guardian('w', "warden").teleporter('T', Some('t'), &[]);
    let sketch = sketch.door('D', Some(&["warden"]), Some(&["warden"])).rooms(2, 1);
    let run = Game::new(sketch.link(0, 1, &["warden"]).world()).play_out();
    assert_eq!(run.map(|run| run.keys.len()), Ok(1));
}
