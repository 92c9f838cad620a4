//! Both models against the game, on worlds of random tiles and doors.

use keyhollow_motion::Course;
use keyhollow_proof::{check_world, possibly_reached, winning_route};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{
    Dir, Door, KeySet, Movement, Pos, Rect, RoomId, Size, Thing, ThingKind, Tile, World,
};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::explore::explore;
use crate::play::assert_route_wins;

const SIZE: Size = Size::new(24, 22);

fn block(rng: &mut ChaCha8Rng, most: Size) -> Rect {
    let size = Size::new(rng.random_range(1..=most.width), rng.random_range(1..=most.height));
    let x = rng.random_range(1..SIZE.width - size.width);
    Rect::new(Pos::new(x, rng.random_range(1..SIZE.height - size.height)), size)
}

/// One room of random blocks and doors, whose player starts with random keys.
fn random_world(rng: &mut ChaCha8Rng) -> Option<World> {
    let row = format!("{}\n", ".".repeat(SIZE.width as usize));
    let mut world = Sketch::new(&row.repeat(SIZE.height as usize)).key('r', "red").world();
    let jump = rng.random_range(1.0..5.0);
    world.movement = Movement::new(jump, jump + rng.random_range(0.5..5.0)).unwrap();
    let all = world.layout.keys.all();
    world.layout.start_keys = all.iter().filter(|_| rng.random_bool(0.5)).collect();

    for _ in 0..rng.random_range(20..70) {
        let (tile, most) = match rng.random_range(0..12) {
            0 => (Tile::Water, Size::new(5, 4)),
            1 => (Tile::Hazard, Size::new(3, 1)),
            2 => (Tile::Platform, Size::new(4, 1)),
            3..8 => (Tile::Solid, Size::new(7, 2)),
            _ => (Tile::Solid, Size::new(2, 6)),
        };
        block(rng, most).tiles().for_each(|at| world.tiles[at] = tile);
    }
    let mut in_door = world.tiles.map(|_| false);
    for _ in 0..rng.random_range(0..30) {
        let tiles = block(rng, Size::new(3, 3));
        if tiles.tiles().any(|at| std::mem::replace(&mut in_door[at], true)) {
            continue;
        }
        let mut door = Door::shut(tiles.size());
        for dir in Dir::ALL {
            let needs: KeySet = all.iter().filter(|_| rng.random_bool(0.15)).collect();
            door = door.with(dir, rng.random_bool(0.35).then_some(needs));
        }
        world.things.push(Thing::new(ThingKind::Door(door), RoomId::new(0), tiles.min));
    }

    let course = Course::new(&world);
    let is_roomy = |&at: &Pos| course.is_footing(at) && course.has_headroom(at);
    let places: Vec<_> = world.tiles.bounds().tiles().filter(is_roomy).collect();
    for kind in [ThingKind::Spawn, ThingKind::Goal] {
        world.things.push(Thing::new(kind, RoomId::new(0), *places.choose(rng)?));
    }
    Some(world)
}

fn worlds(seeds: std::ops::Range<u64>) -> impl Iterator<Item = (World, ChaCha8Rng)> {
    seeds.map(ChaCha8Rng::seed_from_u64).filter_map(|mut rng| Some((random_world(&mut rng)?, rng)))
}

#[test]
fn no_input_leaves_the_possible_or_enters_a_wall() {
    let (mut visited, mut possible_tiles, mut open_tiles) = (0, 0, 0);
    for (world, mut rng) in worlds(0..400) {
        let (keys, course) = (world.layout.start_keys, Course::new(&world));
        let possible = possibly_reached(&world, keys).unwrap();
        let seen = explore(&world, keys, &possible, &[world.spawn().unwrap()], 800, &mut rng);
        for at in world.tiles.bounds().tiles() {
            visited += usize::from(seen[at]);
            possible_tiles += usize::from(possible.contains(at));
            open_tiles += usize::from(course.tile(at) != Tile::Solid);
        }
    }
    // The test has teeth only if the players press against a bound that shuts much out.
    assert!(visited * 10 > possible_tiles * 7, "{visited} of {possible_tiles}");
    assert!(possible_tiles * 10 < open_tiles * 7, "{possible_tiles} of {open_tiles}");
}

#[test]
fn every_route_replays_and_every_sound_world_has_one() {
    let (mut routes, mut sound) = (0, 0);
    for (world, _) in worlds(1000..1600) {
        let is_sound = check_world(&world).unwrap().is_sound();
        if is_sound || winning_route(&world).is_ok() {
            assert_route_wins(&world);
            routes += 1;
        }
        sound += usize::from(is_sound);
    }
    assert!(routes > 100 && sound > 20, "{routes} routes, {sound} sound");
}
