//! Where enemies, treasure and shrines stand.

use std::collections::VecDeque;

use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::longest_shrine_trips;
use keyhollow_world::{
    Biome, Dir, Grid, Pos, RoomMap, Thing, ThingKind, Tile, TreasureKind, World,
};

use crate::samples::{DEFAULT_WORLDS, PLAIN_WORLDS, count, plain_world, world};

fn places_of(world: &World, is_wanted: impl Fn(ThingKind) -> bool) -> Vec<Pos> {
    world.things.iter().filter(|thing| is_wanted(thing.kind)).map(|thing| thing.at).collect()
}

fn enemies(world: &World) -> Vec<Pos> {
    places_of(world, |kind| matches!(kind, ThingKind::Enemy(_)))
}

fn floors(world: &World) -> impl Iterator<Item = Pos> + '_ {
    let tiles = &world.tiles;
    (tiles.bounds().tiles())
        .filter(|&at| tiles[at] == Tile::Air && tiles.tile(at.step(Dir::South)).is_floor())
}

/// The steps through a room's open tiles from each tile to the nearest source, up to 40.
fn distances(world: &World, sources: Vec<Pos>) -> Grid<i32> {
    let (rooms, mut distances) = (RoomMap::new(world), world.tiles.map(|_| 40));
    let mut front: VecDeque<_> = sources.into_iter().map(|at| (at, 0)).collect();
    while let Some((at, distance)) = front.pop_front() {
        if world.tiles.tile(at) != Tile::Solid && distance < distances[at] {
            distances[at] = distance;
            let near = Dir::ALL.map(|dir| at.step(dir)).into_iter();
            let near = near.filter(|&near| rooms.room_at(near) == rooms.room_at(at));
            front.extend(near.map(|near| (near, distance + 1)));
        }
    }
    distances
}

fn mean(values: impl Iterator<Item = i32>) -> f64 {
    let values: Vec<_> = values.map(f64::from).collect();
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn densities_scale_their_counts_and_move_no_wall() {
    let usual = &DEFAULT_WORLDS[0];
    let crowded = world("(enemies: (density: 4), treasure: (density: 3))", 0);
    let bare = world("(enemies: (density: 0), treasure: (density: 0))", 0);
    assert!(crowded.tiles == usual.tiles && bare.tiles == usual.tiles);
    let gems =
        |world| places_of(world, |kind| kind == ThingKind::Treasure(TreasureKind::Gem)).len();
    assert_eq!((count(&bare, "enemy"), gems(&bare)), (0, 0));
    // A course has only so many places for an enemy.
    assert!(2 * count(&crowded, "enemy") > 3 * count(usual, "enemy"));
    let (usual, crowded) =
        (&PLAIN_WORLDS[0], plain_world("(enemies: (density: 4), treasure: (density: 3))", 0));
    let times = count(&crowded, "enemy") as f64 / count(usual, "enemy") as f64;
    assert!((3.0..4.5).contains(&times), "{times} times the enemies");
    assert!(gems(&crowded) > 2 * gems(usual));
}

#[test]
fn enemies_keep_clear_of_arrivals_and_doorways() {
    for world in [&DEFAULT_WORLDS[1], &world("(enemies: (density: 10))", 1)] {
        let rooms = RoomMap::new(world);
        let is_doorway = |&at: &Pos| {
            let leads_out = |near| {
                world.tiles.tile(near) != Tile::Solid && rooms.room_at(near) != rooms.room_at(at)
            };
            Dir::ALL.iter().any(|&dir| leads_out(at.step(dir)))
        };
        let mut arrivals = places_of(world, |kind| {
            matches!(kind, ThingKind::Spawn | ThingKind::Shrine | ThingKind::Teleporter { .. })
        });
        arrivals.extend(world.tiles.bounds().tiles().filter(is_doorway));
        let distances = distances(world, arrivals);
        let nearest = enemies(world).into_iter().map(|at| (distances[at], at)).min().unwrap();
        assert!(nearest.0 >= 6, "{nearest:?}");
    }
}

#[test]
fn treasure_lies_near_danger_unless_its_weights_say_otherwise() {
    let gem_distance = |world: &World| {
        let distances = distances(world, enemies(world));
        let gems = places_of(world, |kind| kind == ThingKind::Treasure(TreasureKind::Gem));
        mean(gems.iter().map(|&at| distances[at])) / mean(floors(world).map(|at| distances[at]))
    };
    let (usual, timid) =
        (&PLAIN_WORLDS[2], plain_world("(placement: (treasure: (enemies: 1)))", 2));
    assert!(gem_distance(usual) < 0.85, "{}", gem_distance(usual));
    assert!(gem_distance(&timid) > 1.15, "{}", gem_distance(&timid));
}

#[test]
fn quotas_follow_floor_area() {
    let world = plain_world("(enemies: (difficulty: [1], rest: 1))", 5);
    let rooms = RoomMap::new(&world);
    let mut tallies = vec![(0, 0); world.layout.room_count()];
    floors(&world).for_each(|at| tallies[rooms.room_at(at).unwrap().index()].0 += 1);
    enemies(&world).iter().for_each(|&at| tallies[rooms.room_at(at).unwrap().index()].1 += 1);
    tallies.sort_unstable();
    let (small, large) = tallies.split_at(tallies.len() / 2);
    let sum = |rooms: &[(i32, i32)]| rooms.iter().map(|&(_, enemies)| enemies).sum::<i32>();
    assert!(sum(large) > 3 * sum(small) / 2, "{tallies:?}");
}

#[test]
fn danger_follows_the_difficulty_curve() {
    let late_share = |curve: &str| {
        let are_late = |seed| {
            let world = world(&format!("(enemies: (difficulty: {curve}))"), seed);
            let mut regions: Vec<_> = world.layout.rooms().map(|(_, room)| room.region).collect();
            regions.sort_unstable();
            let enemies = world.things.iter().filter(|thing| thing.kind.name() == "enemy");
            let is_late = |it: &Thing| world.layout[it.room].region >= regions[regions.len() / 2];
            enemies.map(|thing| is_late(thing).into()).collect::<Vec<_>>()
        };
        mean((6..9).flat_map(are_late))
    };
    let [rising, level, falling] = ["[0, 2]", "[1]", "[2, 0]"].map(late_share);
    assert!(rising > level + 0.1 && level > falling + 0.1, "{rising} {level} {falling}");
}

/// A player who looks round and fights is allowed twice the time of the sure way.
#[test]
fn a_shrine_is_never_a_minute_away_or_in_the_dark_half_a_lantern() {
    for world in &DEFAULT_WORLDS[..6] {
        let treks = longest_shrine_trips(world).unwrap().into_iter();
        assert!(
            treks.clone().all(|trek| trek.ticks < 60 * TICKS_PER_SECOND),
            "seed {}",
            world.seed
        );
        let longest = treks
            .filter(|trek| world.layout[trek.room].biome.is_dark())
            .max_by_key(|trek| trek.ticks);
        let longest = longest.expect("some biome is dark");
        assert!(
            2 * longest.ticks <= Biome::LANTERN_SECONDS * TICKS_PER_SECOND,
            "seed {}: {longest:?}",
            world.seed
        );
    }
}
