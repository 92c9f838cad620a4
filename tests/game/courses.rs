//! What a miss costs, and how enemies keep out of the way of a phrase.

use keyhollow::Settings;
use keyhollow::play::{Enemy, EnemyState, EventKind};
use keyhollow_world::AreaKind::{self, Phrase, Trial};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Difficulty, EnemyKind, ThingKind};

use crate::headless_game::{HeadlessGame, JUMP, RIGHT, with_areas};

#[test]
fn a_miss_costs_a_heart_but_none_in_a_gentle_world_or_a_trial() {
    let sketch = Sketch::of_format_2(
        "|####################|
         |#..................#|
         |#G.S......d........#|
         |####################|",
    );
    let (here, elsewhere) = ([6, 1, 14, 2], [14, 1, 18, 2]);
    let mut spikes = sketch.world();
    spikes.tiles[sketch.find('d')] = keyhollow_world::Tile::Hazard;
    let jet = sketch.clone().device_with('d', "jet", |jet| jet.rest = 0).world();
    for world in [spikes, jet] {
        for (difficulty, area, cost) in [
            (Difficulty::Normal, (Phrase, here), 1),
            (Difficulty::Hard, (Trial, elsewhere), 1),
            (Difficulty::Hard, (Trial, here), 0),
            (Difficulty::Gentle, (Phrase, here), 0),
        ] {
            let mut world = with_areas(world.clone(), &[area]);
            world.difficulty = difficulty;
            let mut game = HeadlessGame::new(world);
            assert!(game.until(&[RIGHT], |game| game.count(EventKind::Missed) == 1));
            let lost = game.progress().hearts - game.progress().health;
            assert_eq!((lost, game.feet().x < 10), (cost, true), "{difficulty:?}, {area:?}");
        }
    }
}

#[test]
fn an_enemy_still_hurts_in_a_gentle_world() {
    let sketch = Sketch::new("############ #..........# #G.S....e..# ############");
    let mut world = sketch.thing('e', ThingKind::Enemy(EnemyKind::Walker)).world();
    world.difficulty = Difficulty::Gentle;
    assert!(HeadlessGame::new(world).until(&[RIGHT], |game| game.progress().health < 5));
}

/// The hero at x = 5, and a harmless enemy at x = 11 on a floor from 8 to 16.
fn beside_a_pit(kind: EnemyKind, areas: &[(AreaKind, [i32; 4])]) -> HeadlessGame {
    let sketch = Sketch::new(
        "|######################|
         |#....................#|
         |#....................#|
         |#....................#|
         |#....................#|
         |#....................#|
         |#G...S.....e.........#|
         |######..#########..###|
         |######^^#########^^###|
         |######################|",
    );
    let world = sketch.thing('e', ThingKind::Enemy(kind)).world();
    let mut game = HeadlessGame::new(with_areas(world, areas));
    game.app.world_mut().resource_mut::<Settings>().assists.harmless_enemies = true;
    game.wait(1);
    game
}

fn is_calm(game: &HeadlessGame) -> bool {
    game.all::<Enemy>()[0].0.mood == EnemyState::Calm
}

#[test]
fn only_the_enemies_of_a_phrase_go_for_a_hero_who_is_in_it() {
    for kind in [EnemyKind::Flyer, EnemyKind::Shooter, EnemyKind::Leaper] {
        for (right, attacks) in [(7, false), (20, true)] {
            let mut game = beside_a_pit(kind, &[(Phrase, [1, 1, right, 8])]);
            assert_eq!(game.until(&[], |game| !is_calm(game)), attacks, "{kind:?}");
        }
    }
}

#[test]
fn in_a_phrase_a_flyer_lets_go_of_a_hero_who_jumps() {
    for (areas, lets_go) in [(&[(Phrase, [1, 1, 20, 8])][..], true), (&[], false)] {
        let mut game = beside_a_pit(EnemyKind::Flyer, areas);
        assert!(game.until(&[], |it| it.all::<Enemy>()[0].0.mood == EnemyState::Attacking));
        game.hold(&[JUMP], 8);
        assert_eq!(is_calm(&game), lets_go);
    }
}

#[test]
fn a_walker_leaves_the_landings_of_a_phrase_free() {
    let patrol = |areas| {
        let mut game = beside_a_pit(EnemyKind::Walker, areas);
        let columns = (0..900).map(|_| {
            game.wait(1);
            game.all::<Enemy>()[0].1.x as i32
        });
        columns.fold((i32::MAX, 0), |(least, most), x| (least.min(x), most.max(x)))
    };
    assert_eq!(patrol(&[]), (8, 16));
    assert_eq!(patrol(&[(Phrase, [1, 1, 20, 8])]), (10, 14));
    assert_eq!(patrol(&[(Phrase, [1, 1, 9, 8])]), (10, 16), "it keeps out of another's phrase");
}
