//! What carved rooms are like.

use std::collections::BTreeSet;

use keyhollow_generator::{Config, generate, preset_names};
use keyhollow_proof::{check_world, possibly_reached};
use keyhollow_world::{Biome, Dir, KeySet, RoomId, RoomMap, Seed, ThingKind, Tile, World};

use crate::samples::{DEFAULT_WORLDS, IDEAS, PLAIN_WORLDS, world};

const SMALL: &str = r#"progression: (unlocks: {"neutral": ["double_jump"], "double_jump": ["shrink"]}),
    layout: Jigsaw(rooms_per_region: 3)"#;

fn tiles_of(world: &World, rooms: &RoomMap, room: RoomId) -> Vec<Option<Tile>> {
    let own = |at| (rooms.room_at(at) == Some(room)).then(|| world.tiles[at]);
    rooms.bounds(room).tiles().map(own).collect()
}

#[test]
fn every_preset_gives_proved_worlds() {
    for name in preset_names() {
        let config = Config::preset(name).unwrap();
        for seed in 0..2 {
            let world = generate(&config, &Seed::from(seed))
                .unwrap_or_else(|error| panic!("{name}, seed {seed}: {error}"));
            assert_eq!(world.validate(), Ok(()));
            assert!(check_world(&world).unwrap().is_sound(), "{name}, seed {seed}");
        }
    }
}

#[test]
fn geometry_follows_the_jump() {
    for (seed, jump) in (0..).zip([2.5, 2.99, 3.24, 3.25, 4.0, 4.6, 5.0]) {
        let mut world = world(
            &format!("({SMALL}, pieces: [\"jumps\"], movement: (jump_height: {jump}))"),
            seed,
        );
        assert_eq!(f64::from(world.movement.jump()), (jump * 100.0_f64).round());
        // The same tiles are no world for a player who jumps much higher or lower.
        let other = if jump < 4.0 { 5.0 } else { 2.5 };
        world.movement = keyhollow_world::Movement::new(other, other * 1.9).unwrap();
        assert!(!check_world(&world).unwrap().is_sound(), "jump {jump}");
    }
}

#[test]
fn a_jump_that_cannot_work_is_refused_by_name() {
    for jump in ["2.4", "5.1", "0", "-3", "NaN"] {
        let error = Config::parse(&format!("(movement: (jump_height: {jump}))")).unwrap_err();
        assert!(error.to_string().contains("movement.jump_height"), "{error}");
    }
}

#[test]
fn no_room_repeats() {
    let (mut seen, mut total) = (BTreeSet::new(), 0);
    for world in &*DEFAULT_WORLDS {
        let rooms = RoomMap::new(world);
        seen.extend(world.layout.rooms().map(|(id, _)| tiles_of(world, &rooms, id)));
        total += world.layout.room_count();
    }
    assert_eq!(seen.len(), total);
}

#[test]
fn no_room_is_a_bare_box() {
    for world in &*DEFAULT_WORLDS {
        let rooms = RoomMap::new(world);
        for (id, _) in world.layout.rooms() {
            let floors = rooms.bounds(id).tiles().filter(|&at| {
                rooms.room_at(at) == Some(id)
                    && world.tiles[at] != Tile::Solid
                    && world.tiles.tile(at.step(Dir::South)).is_floor()
            });
            let levels: BTreeSet<_> = floors.map(|at| at.y).collect();
            assert!(levels.len() >= 3, "seed {}, room {}", world.seed, id.index());
        }
    }
}

#[test]
fn every_dead_end_holds_something() {
    let mut dead_ends = 0;
    for world in &*DEFAULT_WORLDS {
        for (id, _) in world.layout.rooms() {
            let (exits, entrances) = (world.layout.exits(id), world.layout.entrances(id));
            let neighbours: BTreeSet<_> =
                exits.map(|way| way.to).chain(entrances.map(|way| way.from)).collect();
            let is_reward =
                |kind| matches!(kind, "key" | "lever" | "guardian" | "treasure" | "goal" | "spawn");
            let has_reward =
                world.things.iter().any(|thing| thing.room == id && is_reward(thing.kind.name()));
            dead_ends += usize::from(neighbours.len() == 1);
            assert!(neighbours.len() > 1 || has_reward, "seed {}, room {}", world.seed, id.index());
        }
    }
    assert!(dead_ends > DEFAULT_WORLDS.len());
}

#[test]
fn an_ability_with_no_chamber_has_treasure_to_try_it_on_in_its_own_room() {
    for world in &PLAIN_WORLDS[..8] {
        let keys = &world.layout.keys;
        let with_all = possibly_reached(world, keys.all()).unwrap();
        for ability in keys.abilities().iter() {
            let without = possibly_reached(world, keys.all() - KeySet::from(ability)).unwrap();
            let giver = world.things.iter().position(|thing| thing.key() == Some(ability)).unwrap();
            assert!(without.touches(giver));
            let has_trial = world.things.iter().enumerate().any(|(index, thing)| {
                thing.room == world.things[giver].room
                    && matches!(thing.kind, ThingKind::Treasure(_))
                    && with_all.touches(index)
                    && !without.touches(index)
            });
            assert!(has_trial, "seed {}: {}", world.seed, keys[ability].name);
        }
        assert_eq!(keys.abilities().len(), 4);
    }
}

#[test]
fn the_player_starts_under_the_sky_and_over_every_biome() {
    for world in &*DEFAULT_WORLDS {
        let (start, spawn) = (world.layout.start, world.spawn().unwrap());
        assert!(world.is_open_to_sky(start));
        let column = (0..spawn.y).map(|up| world.tiles[spawn.offset(0, -up)]);
        assert!(column.into_iter().all(|tile| tile == Tile::Air), "seed {}", world.seed);
        for biome in Biome::ALL {
            assert!(world.layout.rooms().any(|(_, room)| room.biome == *biome));
        }
    }
}

#[test]
fn water_lies_at_rest() {
    for world in &*DEFAULT_WORLDS {
        for at in world.tiles.bounds().tiles().filter(|&at| world.tiles[at] == Tile::Water) {
            let walls =
                [Dir::East, Dir::West, Dir::South].map(|dir| world.tiles.tile(at.step(dir)));
            let is_held =
                walls.iter().all(|wall| matches!(wall, Tile::Solid | Tile::Water | Tile::Hazard));
            assert!(is_held, "seed {}, {at}", world.seed);
        }
    }
}

#[test]
fn every_idea_works_at_both_ends_of_its_range() {
    for (idea, least, most) in IDEAS {
        let tiles = [least, most].map(|measure| {
            let style =
                format!("(ideas: [(1, {idea}: {measure}))], erosion: 3, spikes: 1, flood: 0.5)");
            let biomes = ["meadow", "ruins", "crystal", "cistern", "ember"]
                .map(|biome| format!("{biome}: {style}"))
                .join(", ");
            world(&format!("({SMALL}, biomes: ({biomes}))"), 7).tiles
        });
        assert!(tiles[0] != tiles[1], "{idea}) has no effect");
    }
}
