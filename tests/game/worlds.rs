//! Changing from one world to another leaves nothing behind.

use bevy::prelude::*;
use bevy_rapier2d::prelude::*;
use keyhollow::Screen;
use keyhollow::play::{Cue, Enemy, Fixture, Progress, Staged, begin};
use keyhollow_world::World;

use crate::map::signs;
use crate::rig::{RIGHT, Rig, SHOOT, generated, hall};

fn enter(rig: &mut Rig, world: &World) {
    begin(rig.app.world_mut(), world.clone(), Progress::new(world));
    rig.wait(3);
}

/// All that a world has spawned, and how much the app and Rapier hold in all.
fn census(rig: &mut Rig) -> (Vec<String>, [usize; 3]) {
    let ecs = rig.app.world_mut();
    let mut staged =
        ecs.query_filtered::<(&Transform, Option<&Fixture>, Option<&Enemy>), With<Staged>>();
    let mut lines: Vec<_> = staged.iter(ecs).map(|parts| format!("{parts:?}")).collect();
    lines.sort();
    let mut rapier = ecs.query::<(&RapierContextColliders, &RapierRigidBodySet)>();
    let (colliders, bodies) = rapier.single(ecs).unwrap();
    (lines, [ecs.iter_entities().count(), colliders.colliders.len(), bodies.bodies.len()])
}

#[test]
fn after_worlds_a_b_a_the_entities_and_the_map_are_those_of_the_first_a() {
    let (a, b) = (generated("default", 1), generated("default", 2));
    let mut rig = Rig::new(a.clone());
    rig.wait(3);
    let look = |rig: &mut Rig| (census(rig), signs(rig), rig.progress().clone());
    let first = look(&mut rig);
    rig.hold(&[RIGHT, SHOOT], 300);
    enter(&mut rig, &b);
    assert_ne!(look(&mut rig).0, first.0);
    rig.hold(&[RIGHT, SHOOT], 300);
    enter(&mut rig, &a);
    assert_eq!(look(&mut rig), first);
}

#[test]
fn nothing_piles_up_over_200_changes_of_world() {
    let worlds = [hall(), generated("default", 3)];
    let mut rig = Rig::new(hall());
    let counts: Vec<_> = (0..200)
        .map(|round| {
            rig.hold(&[RIGHT, SHOOT], 60);
            enter(&mut rig, &worlds[round % 2]);
            (census(&mut rig).1, rig.get::<Messages<CollisionEvent>>().len())
        })
        .collect();
    assert!(counts[2..].chunks(2).all(|pair| pair == &counts[2..4]), "{counts:?}");
}

#[test]
fn only_what_is_near_the_hero_is_spawned() {
    let world = generated("default", 1);
    let mut rig = Rig::new(world.clone());
    rig.wait(3);
    let spawned = rig.all::<Fixture>().len() + rig.all::<Enemy>().len();
    assert!(spawned * 5 < world.things.len(), "{spawned} of {}", world.things.len());
}

#[test]
fn backspace_starts_this_world_again_and_r_makes_another() {
    let mut rig = Rig::new(hall());
    rig.walk_to(10);
    rig.tap(KeyCode::Backspace);
    assert!(*rig.world() == hall() && !rig.has("red") && rig.feet().x == 2);
    rig.tap(KeyCode::KeyR);
    rig.await_world();
    assert!(*rig.world() == generated("default", rig.world().seed.as_str().parse().unwrap()));
}

#[test]
fn a_world_that_is_given_up_while_it_is_carved_never_arrives() {
    let mut rig = Rig::new(hall());
    rig.hold(&[KeyCode::KeyR], 1);
    rig.hold(&[KeyCode::Escape], 1);
    // As much work as the carver was given, twice over.
    for seed in [1, 2] {
        generated("default", seed);
    }
    rig.wait(3);
    assert!(*rig.world() == hall() && rig.screen() == Screen::Playing);
}

#[test]
fn the_cues_of_one_world_are_not_heard_in_the_next() {
    let mut rig = Rig::new(hall());
    assert!(rig.until(&[RIGHT], |rig| rig.has("red")) && !rig.get::<Messages<Cue>>().is_empty());
    rig.resume(|_| {});
    assert!(rig.get::<Messages<Cue>>().is_empty());
}
