//! Both models against the game, on worlds of random tiles, doors, devices and movement.

use keyhollow_motion::Course;
use keyhollow_proof::{check_world, possibly_reached, surely_reached, winning_route};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{
    Ability, Device, DeviceKind, Dir, Door, HazardRule, KeySet, Movement, Pos, Rect, RoomId, Size,
    Thing, ThingKind, Tile, World,
};
use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::explore::explore;
use crate::play::{assert_replays, assert_route_wins, picture};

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

pub(crate) fn random_movement(rng: &mut ChaCha8Rng) -> Movement {
    let jump = rng.random_range(1.0..5.0);
    let movement = Movement::new(jump, jump + rng.random_range(0.5..5.0)).unwrap();
    let movement = movement.with_run_speed(rng.random_range(7.5..15.0)).unwrap();
    let movement = movement.with_dash_length(rng.random_range(3.0..8.0)).unwrap();
    movement.with_jump_seconds(rng.random_range(0.2..0.6)).unwrap_or(movement)
}

/// A device with random settings, which may not be valid.
fn random_device(rng: &mut ChaCha8Rng) -> Thing {
    use DeviceKind::*;
    let kind = *DeviceKind::ALL.choose(rng).unwrap();
    let tiles = block(
        rng,
        match kind {
            Hook | Refill => Size::new(1, 1),
            Spring | Crumble => Size::new(3, 1),
            Ladder | Ivy | Updraft => Size::new(2, 8),
            Jet | Switch => Size::new(3, 3),
            Mover | Saw | Current => Size::new(9, 6),
        },
    );
    let mut device = Device::new(kind, tiles.size());
    device.height = rng.random_range(2..=10);
    device.width = rng.random_range(1..=device.size.width.min(4));
    device.period = *Device::PERIODS[..5].choose(rng).unwrap();
    (device.offset, device.rest) = (rng.random_range(0..60), rng.random_range(0..device.period));
    device.facing = *Dir::ALL[..if kind == Current { 4 } else { 2 }].choose(rng).unwrap();
    device.speed = rng.random_range(100..=1500);
    device.button = Pos::new(rng.random_range(-6..6), rng.random_range(-3..6));
    device.is_solid = rng.random();
    Thing::new(ThingKind::Device(device), RoomId::new(0), tiles.min)
}

/// A world of format 2. Some are nearly empty over a bed of hazards, where drift counts.
fn random_world_with_devices(most: usize, rng: &mut ChaCha8Rng) -> Option<World> {
    let mut world = random_world(rng)?;
    (world.movement, world.hazard_rule) = (random_movement(rng), HazardRule::AsDrawn);
    for ability in Ability::ALL {
        let key = world.layout.keys.add(ability.name(), ability.kind()).unwrap();
        world.layout.start_keys |= rng.random_bool(0.4).then_some(key).into_iter().collect();
    }
    if rng.random() {
        let cleared = block(rng, Size::new(20, 12)).union(block(rng, Size::new(20, 12)));
        let is_kept = |at: Pos| world.things.iter().any(|it| it.at.distance(at) <= 1);
        for at in cleared.tiles().filter(|&at| !is_kept(at)).collect::<Vec<_>>() {
            world.tiles[at] = if at.y == cleared.max.y { Tile::Hazard } else { Tile::Air };
        }
    }
    for _ in 0..rng.random_range(most / 2..=most) {
        let thing = random_device(rng);
        let tile = if thing.kind.name() == "current" { Tile::Water } else { Tile::Air };
        if rng.random_bool(0.8) && thing.kind.name() != "ivy" {
            thing.tiles().tiles().for_each(|at| world.tiles[at] = tile);
        }
        world.things.push(thing);
        if world.validate().is_err() {
            world.things.pop();
        }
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

#[test]
fn no_input_leaves_the_possible_or_enters_a_wall_among_devices() {
    let (mut visited, mut possible_tiles, mut open_tiles) = (0, 0, 0);
    for seed in 2000..2400 {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let Some(world) = random_world_with_devices(seed as usize % 16, rng) else { continue };
        let (keys, course) = (world.layout.start_keys, Course::new(&world));
        let possible = possibly_reached(&world, keys).unwrap();
        let seen = explore(&world, keys, &possible, &[world.spawn().unwrap()], 800, rng);
        for at in world.tiles.bounds().tiles() {
            visited += usize::from(seen[at]);
            possible_tiles += usize::from(possible.contains(at));
            open_tiles += usize::from(course.tile(at) != Tile::Solid);
        }
    }
    assert!(visited * 10 > possible_tiles * 6, "{visited} of {possible_tiles}");
    assert!(possible_tiles * 10 < open_tiles * 8, "{possible_tiles} of {open_tiles}");
}

#[test]
fn every_route_through_devices_replays() {
    let mut routes = 0;
    for seed in 3000..3060 {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let Some(mut world) = random_world_with_devices(8, rng) else { continue };
        // With more abilities than these, few places need a device.
        let key = |ability| world.layout.keys.of_ability(ability);
        let others = [Ability::Glide, Ability::Shrink, Ability::Dash, Ability::DoubleJump];
        world.layout.start_keys =
            key(Ability::WallJump) | key(Ability::Grapple) | key(others[seed as usize % 4]);
        let course = Course::new(&world);
        let is_roomy = |&at: &Pos| course.is_safe_footing(at) && course.has_headroom(at);
        let device = world.things[world.things.len() - 1].tiles().max;
        let spawn =
            world.tiles.bounds().tiles().filter(is_roomy).min_by_key(|at| at.distance(device));
        world.things.iter_mut().find(|it| it.kind == ThingKind::Spawn).unwrap().at = spawn.unwrap();

        let (keys, mut bare) = (world.layout.start_keys, world.clone());
        bare.things.retain(|thing| !matches!(thing.kind, ThingKind::Device(_)));
        // The goal is moved to where only a device surely leads.
        let [with, without] = [&world, &bare].map(|it| surely_reached(it, keys).unwrap());
        let is_beyond =
            |&at: &Pos| with.contains(at) && !without.contains(at) && course.has_headroom(at);
        let beyond: Vec<_> = world.tiles.bounds().tiles().filter(is_beyond).collect();
        let goal = world.things.iter_mut().find(|thing| thing.kind == ThingKind::Goal).unwrap();
        let Some(&at) = beyond.choose(rng) else { continue };
        goal.at = at;
        match winning_route(&world) {
            Ok(route) => assert_replays(&world, &route),
            Err(_) => {
                assert!(!check_world(&world).unwrap().is_sound(), "{}", picture(&world));
                continue;
            }
        }
        routes += 1;
    }
    assert!(routes > 5, "{routes} routes");
}

/// Two banks and a bed of hazards, with nothing between them but random devices.
#[test]
fn every_chain_over_a_bed_replays_and_no_input_there_leaves_the_possible() {
    let air = format!("{} ", ".".repeat(SIZE.width as usize));
    let drawing = format!("{}S{}G ###{}###", air.repeat(14), ".".repeat(22), ".".repeat(18));
    let drawing = format!("{drawing} {}", format!("###{}### ", "^".repeat(18)).repeat(6));
    let mut routes = 0;
    for seed in 0..120 {
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let mut world = Sketch::of_format_2(&drawing).world();
        world.movement = random_movement(rng);
        let key = |ability| world.layout.keys.of_ability(ability);
        let one = *Ability::ALL.choose(rng).unwrap();
        world.layout.start_keys = key(one) | key(Ability::Grapple);
        let keys = world.layout.start_keys;
        let is_over_bed = |thing: &Thing| thing.at.y > 7 && thing.tiles().max.y < 16;
        for thing in std::iter::repeat_with(|| random_device(rng)).filter(is_over_bed).take(7) {
            world.things.push(thing);
            if world.validate().is_err() {
                world.things.pop();
            }
        }
        let possible = possibly_reached(&world, keys).unwrap();
        explore(&world, keys, &possible, &[world.spawn().unwrap()], 200, rng);
        if let Ok(route) = winning_route(&world) {
            assert_replays(&world, &route);
            routes += 1;
        }
    }
    assert!(routes > 50, "{routes} routes");
}
