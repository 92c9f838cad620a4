//! Changing from one world to another leaves nothing behind.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow::play::{Enemy, GameEvent, PartOfWorld, Progress, ThingIndex, begin};
use keyhollow::{NextWorld, Screen};
use keyhollow_world::World;

use crate::headless_game::{HeadlessGame, RIGHT, SHOOT, generated, hall};
use crate::map::markers;

fn enter(game: &mut HeadlessGame, world: &World) {
    begin(game.app.world_mut(), world.clone(), Progress::new(world));
    game.wait(3);
}

/// All that a world has spawned, and how much the app and Rapier hold in all.
fn census(game: &mut HeadlessGame) -> (Vec<String>, [usize; 3]) {
    let ecs = game.app.world_mut();
    let mut spawned = ecs
        .query_filtered::<(&Transform, Option<&ThingIndex>, Option<&Enemy>), With<PartOfWorld>>();
    let mut lines: Vec<_> = spawned.iter(ecs).map(|parts| format!("{parts:?}")).collect();
    lines.sort();
    let mut rapier = ecs.query::<(&RapierContextColliders, &RapierRigidBodySet)>();
    let (colliders, bodies) = rapier.single(ecs).unwrap();
    (lines, [ecs.iter_entities().count(), colliders.colliders.len(), bodies.bodies.len()])
}

#[test]
fn after_worlds_a_b_a_the_entities_and_the_map_are_those_of_the_first_a() {
    let (a, b) = (generated("default", 1), generated("default", 2));
    let mut game = HeadlessGame::new(a.clone());
    game.wait(3);
    let look = |game: &mut HeadlessGame| (census(game), markers(game), game.progress().clone());
    let first = look(&mut game);
    game.hold(&[RIGHT, SHOOT], 300);
    enter(&mut game, &b);
    assert_ne!(look(&mut game).0, first.0);
    game.hold(&[RIGHT, SHOOT], 300);
    enter(&mut game, &a);
    assert_eq!(look(&mut game), first);
}

#[test]
fn nothing_piles_up_over_200_changes_of_world() {
    let worlds = [hall(), generated("default", 3)];
    let mut game = HeadlessGame::new(hall());
    let counts: Vec<_> = (0..200)
        .map(|round| {
            game.hold(&[RIGHT, SHOOT], 60);
            enter(&mut game, &worlds[round % 2]);
            (census(&mut game).1, game.get::<Messages<CollisionEvent>>().len())
        })
        .collect();
    assert!(counts[2..].chunks(2).all(|pair| pair == &counts[2..4]), "{counts:?}");
}

#[test]
fn only_what_is_near_the_hero_is_spawned() {
    let world = generated("default", 1);
    let mut game = HeadlessGame::new(world.clone());
    game.wait(3);
    let spawned = game.all::<ThingIndex>().len() + game.all::<Enemy>().len();
    assert!(spawned * 5 < world.things.len(), "{spawned} of {}", world.things.len());
}

#[test]
fn backspace_starts_this_world_again_and_r_makes_another() {
    let mut game = HeadlessGame::new(hall());
    game.walk_to(10);
    game.tap(KeyCode::Backspace);
    assert!(*game.world() == hall() && !game.has("red") && game.feet().x == 2);
    game.tap(KeyCode::KeyR);
    game.await_world();
    assert!(*game.world() == generated("default", game.world().seed.as_str().parse().unwrap()));
}

#[test]
fn a_world_that_is_given_up_while_it_is_carved_never_arrives() {
    let mut game = HeadlessGame::new(hall());
    game.hold(&[KeyCode::KeyR], 1);
    assert!(game.get::<NextWorld>().is_coming());
    // A finished world is taken only after the keys of a frame, so Esc always comes first.
    game.hold(&[KeyCode::Escape], 1);
    assert_eq!(game.screen(), Screen::Carving);
    // If it were still coming, this would end only when it had arrived.
    game.await_background(|game| !game.get::<NextWorld>().is_coming());
    assert!(*game.world() == hall() && game.screen() == Screen::Playing);
}

#[test]
fn the_events_of_one_world_are_not_heard_in_the_next() {
    let mut game = HeadlessGame::new(hall());
    assert!(
        game.until(&[RIGHT], |game| game.has("red"))
            && !game.get::<Messages<GameEvent>>().is_empty()
    );
    game.resume(|_| {});
    assert!(game.get::<Messages<GameEvent>>().is_empty());
}
