//! Rooms, gates, keys, teleporters, devices, enemies and treasure are entities that can be queried.

use std::collections::BTreeSet;

use bevy::prelude::*;
use bevy_rapier2d::prelude::Collider;
use keyhollow::play::{
    Device, Enemy, Gate, GateKind, Goal, Guardian, Hero, Key, Lever, Room, Shrine, Teleporter,
    ThingIndex, Treasure,
};
use keyhollow::{GateStatus, MapMarker, MapMarkers};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Pos, ThingKind};

use crate::headless_game::{HeadlessGame, generated, hall};

/// The name of each entity with a component, and of the room that it is a child of.
fn names<C: Component>(game: &mut HeadlessGame) -> Vec<String> {
    let ecs = game.app.world_mut();
    let mut query = ecs.query_filtered::<(&Name, &ChildOf), With<C>>();
    let room = |child_of: &ChildOf| ecs.get::<Name>(child_of.parent()).unwrap();
    let mut names: Vec<_> =
        query.iter(ecs).map(|(name, of)| format!("{name} in {}", room(of))).collect();
    names.sort();
    names
}

#[test]
fn each_thing_has_its_own_component_and_a_name_and_is_a_child_of_its_room() {
    let mut game = HeadlessGame::new(hall());
    game.wait(1);
    assert_eq!(game.all::<Room>().len(), 2);
    assert_eq!(names::<Key>(&mut game), ["Key red in Room 0"]);
    assert_eq!(names::<Treasure>(&mut game), ["Chest in Room 0"]);
    assert_eq!(names::<Shrine>(&mut game), ["Shrine in Room 0"]);
    assert_eq!(names::<Gate>(&mut game), ["Door red in Room 1"]);
    assert_eq!(names::<Goal>(&mut game), ["Goal in Room 1"]);
    let colliders = names::<Collider>(&mut game);
    assert!(
        ["Rock in Room 0", "Rock in Room 1"].iter().all(|it| colliders.contains(&it.to_string()))
    );
    game.walk_to(7);
    assert_eq!(names::<Key>(&mut game), [""; 0]);
}

#[test]
fn a_crawlway_is_one_gate_that_opens_with_its_ability() {
    let sketch = Sketch::new(
        "|####################|
         |#.......####.......#|
         |#.k..S...........G.#|
         |####################|",
    );
    let world = sketch.key('k', "shrink").rooms(2, 1).link(0, 1, &["shrink"]).world();
    let mut game = HeadlessGame::new(world);
    let gates = |game: &HeadlessGame| {
        Vec::from_iter(game.all::<Gate>().iter().map(|(gate, at)| (gate.kind, gate.is_open, at.x)))
    };
    game.wait(1);
    assert_eq!(gates(&game), [(GateKind::Crawlway, false, 9.5)]);
    game.walk_to(2);
    assert_eq!(gates(&game), [(GateKind::Crawlway, true, 9.5)]);
}

fn go_to(game: &mut HeadlessGame, at: Pos) {
    game.resume(|progress| progress.place = at);
    game.wait(1);
}

#[test]
fn in_generated_worlds_everything_belongs_to_its_room_and_every_kind_of_gate_is_met() {
    for preset in ["default", "caverns"] {
        let world = generated(preset, 1);
        let mut game = HeadlessGame::new(world.clone());
        let (mut gates, mut seen) = (BTreeSet::new(), BTreeSet::new());
        for thing in world.things.iter().filter(|it| !matches!(it.kind, ThingKind::Door(_))) {
            if !seen.insert(thing.room) {
                continue;
            }
            go_to(&mut game, thing.at);
            gates.extend(game.all::<Gate>().iter().map(|(gate, _)| format!("{:?}", gate.kind)));
            assert_eq!(game.all::<Room>().len(), world.layout.room_count());
            check_owners(game.app.world_mut(), &world);
        }
        for kind in ["Door", "Ledge", "Crawlway"] {
            assert!(gates.contains(kind), "{preset} has only {gates:?}");
        }
    }
}

fn check_owners(ecs: &mut World, world: &keyhollow_world::World) {
    type InRoom = Or<(With<Collider>, With<Gate>, With<Device>, With<Enemy>, With<Guardian>)>;
    let mut owned = ecs.query_filtered::<EntityRef, (InRoom, Without<Hero>)>();
    for entity in owned.iter(ecs) {
        let name = entity.get::<Name>().expect("it has a name");
        // Coins from a chest fly from room to room.
        if name.as_str() == "Coin" {
            continue;
        }
        let room = ecs.get::<Room>(entity.get::<ChildOf>().unwrap().parent()).unwrap();
        let Some(&ThingIndex(index)) = entity.get() else { continue };
        let thing = world.things[index];
        let has_its_component = match thing.kind {
            ThingKind::Door(door) => entity.get::<Gate>().is_some_and(|it| it.needs == door.keys()),
            ThingKind::Key(key) => entity.get::<Key>().is_some_and(|it| it.id == key),
            ThingKind::Lever(key) => entity.get::<Lever>().is_some_and(|it| it.key == key),
            ThingKind::Teleporter { to, .. } => {
                entity.get::<Teleporter>().is_some_and(|it| it.to == to)
            }
            ThingKind::Treasure(kind) => entity.get::<Treasure>().is_some_and(|it| it.kind == kind),
            ThingKind::Device(kind) => entity.get::<Device>().is_some_and(|it| it.settings == kind),
            ThingKind::Shrine => entity.contains::<Shrine>(),
            _ => entity.contains::<Goal>(),
        };
        assert!(has_its_component && room.id == thing.room, "{name}");
    }
}

#[test]
fn a_device_is_a_named_child_of_its_room_while_any_of_it_is_near() {
    let rows = ["#".repeat(240), format!("#{}#", ".".repeat(238))];
    let floor = format!("#S{}{}{}G#", ".".repeat(29), "d".repeat(48), ".".repeat(159));
    let drawing = [&rows[0], &rows[1], &rows[1], &floor, &rows[0]].map(String::as_str).join(" ");
    let world = Sketch::of_format_2(&drawing).device('d', "updraft").world();
    let mut game = HeadlessGame::new(world);
    for (column, expected) in [(2, 1), (85, 1), (200, 0), (85, 1)] {
        game.walk_to(column);
        assert_eq!(names::<Device>(&mut game), vec!["Updraft in Room 0"; expected], "at {column}");
    }
}

#[test]
fn each_ability_s_shape_is_a_gate_and_is_marked_on_the_map() {
    let sketch = Sketch::of_format_2(
        "|####################|
         |#...........D......#|
         |#.k..S......D.....G#|
         |####################|",
    );
    let dash = Some(&["dash"][..]);
    for (sketch, ability, kind) in [
        (sketch.clone(), "wall_jump", GateKind::Chimney),
        (sketch.clone(), "glide", GateKind::Updraft),
        (sketch.clone(), "grapple", GateKind::Hooks),
        (sketch.clone(), "dash", GateKind::Gap),
        (sketch.door('D', dash, dash), "dash", GateKind::Barrier),
    ] {
        let world = sketch.key('k', ability).rooms(2, 1).link(0, 1, &[ability]).world();
        let mut game = HeadlessGame::new(world);
        game.wait(1);
        assert_eq!(Vec::from_iter(game.all::<Gate>().iter().map(|it| it.0.kind)), [kind]);
        if kind != GateKind::Barrier {
            game.walk_to(2);
            let (all, needs) = (game.world().tiles.bounds(), game.progress().keys);
            let markers = game.get::<MapMarkers>().within(all, game.get(), game.progress());
            let ready = MapMarker::Gate(needs, None, GateStatus::Ready);
            assert!(markers.iter().any(|it| it.1 == ready) && game.all::<Gate>()[0].0.is_open);
        }
    }
}
