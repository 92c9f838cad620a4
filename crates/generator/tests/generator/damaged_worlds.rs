//! Generated worlds, damaged: the proof must catch each fault, and in the right place.

use keyhollow_motion::Course;
use keyhollow_proof::{Fault, FaultKind, check_world, possibly_reached};
use keyhollow_world::{
    Device, DeviceKind, Dir, Door, KeyId, KeyKind, KeySet, Passage, Pos, Rect, RoomId, RoomMap,
    Size, Thing, ThingKind, Tile, World,
};

use crate::ability_gates::{device_over, gaps};
use crate::reachable::Reachable;
use crate::samples::{PLAIN_WORLDS, plain_world};

/// How far from the damage, in tiles, a skip may cross into the room that should be shut.
const NEAR: i32 = 32;

/// Damages worlds in turn, until `damage` has found its place in three of them.
fn in_three_worlds(damage: impl Fn(World) -> Option<()>) {
    assert_eq!(PLAIN_WORLDS.iter().cloned().filter_map(damage).take(3).count(), 3);
}

fn faults(world: &World) -> Vec<Fault> {
    check_world(world).unwrap().faults
}

fn fill(world: &mut World, block: Rect, tile: Tile) {
    block.tiles().for_each(|at| world.tiles[at] = tile);
}

fn key_of(world: &World, kind: KeyKind) -> KeyId {
    world.layout.keys.of_kind(kind).iter().next().unwrap()
}

/// The passages that only the lack of a key keeps shut, into rooms that nothing else opens.
fn gates(world: &World, key: KeyId) -> (Reachable, Vec<Passage>) {
    let reachable = Reachable::without(&world.layout, key.into());
    let gates = (world.layout.passages())
        .filter(|way| {
            reachable.opens(way.from) && !reachable.opens(way.to) && way.needs == key.into()
        })
        .collect();
    (reachable, gates)
}

/// The standing places in the two rooms of a gate that its ability adds.
fn places_behind(world: &World, reachable: &Reachable, gate: Passage) -> Vec<Pos> {
    let (rooms, course) = (RoomMap::new(world), Course::new(world));
    let [before, after] = [reachable.keys, reachable.keys | gate.needs]
        .map(|keys| possibly_reached(world, keys).unwrap());
    let both = rooms.bounds(gate.from).union(rooms.bounds(gate.to)).tiles();
    both.filter(|&at| [Some(gate.from), Some(gate.to)].contains(&rooms.room_at(at)))
        .filter(|&at| course.is_footing(at) && after.contains(at) && !before.contains(at))
        .collect()
}

/// Asserts that a gate is reported as skipped without its key, close to some of the damage.
#[track_caller]
fn assert_skipped(world: &World, gate: Passage, damage: &[Pos]) {
    let faults = faults(world);
    let is_it = |fault: &Fault| {
        (fault.kind, fault.room) == (FaultKind::Skip { from: gate.from }, gate.to)
            && !fault.keys.covers(gate.needs)
            && fault.way.ends_with(&[gate.from, gate.to])
            && damage.iter().any(|at| at.distance(fault.tile.unwrap()) <= NEAR)
    };
    assert!(faults.iter().any(is_it), "seed {}: {gate:?} {faults:#?}", world.seed.as_str());
}

/// Whether the player walks from one room of a gate to the other, and takes no teleporter.
fn is_walked(world: &World, gate: &Passage) -> bool {
    let rooms = RoomMap::new(world);
    !world.things.iter().any(|thing| {
        matches!(thing.kind, ThingKind::Teleporter { to: Some(to), .. }
            if (thing.room, rooms.room_at(to)) == (gate.from, Some(gate.to)))
    })
}

fn add_device(world: &mut World, kind: DeviceKind, room: RoomId, at: Pos) {
    let device = Device::new(kind, Size::new(1, 1));
    world.things.push(Thing::new(ThingKind::Device(device), room, at));
}

/// A gate that takes the double jump, and the floor under each ledge that it opens.
fn ledge_gate(world: &World) -> Option<(Passage, Vec<Pos>)> {
    let (reachable, gates) = gates(world, key_of(world, KeyKind::DoubleJump));
    let gate = gates.into_iter().find(|gate| is_walked(world, gate))?;
    let (course, before) = (Course::new(world), possibly_reached(world, reachable.keys).unwrap());
    let is_chimney = |top: &Pos| {
        (0..=5).all(|rows| course.tile(top.offset(0, rows)) == Tile::Air)
            && course.is_footing(top.offset(0, 5))
            && before.contains(top.offset(0, 5))
    };
    let ledges = places_behind(world, &reachable, gate).into_iter();
    let tops = ledges.flat_map(|at| [at.step(Dir::East), at.step(Dir::West)]);
    let feet: Vec<_> = tops.filter(is_chimney).map(|top| top.offset(0, 5)).collect();
    // A ledge in a ceiling has no such chimney beside it.
    (!feet.is_empty()).then_some((gate, feet))
}

#[test]
fn a_platform_under_a_high_ledge() {
    in_three_worlds(|mut world| {
        let (gate, feet) = ledge_gate(&world)?;
        feet.iter().for_each(|at| world.tiles[at.offset(0, -2)] = Tile::Platform);
        assert_skipped(&world, gate, &feet);
        Some(())
    });
}

#[test]
fn a_spring_under_a_high_ledge() {
    in_three_worlds(|mut world| {
        let ((gate, feet), rooms) = (ledge_gate(&world)?, RoomMap::new(&world));
        for &at in &feet {
            add_device(&mut world, DeviceKind::Spring, rooms.room_at(at)?, at);
        }
        assert_skipped(&world, gate, &feet);
        Some(())
    });
}

/// A gap whose far bank takes the ability of `kind`, with its gate and the keys held without that.
fn gap_gate(world: &World, kind: KeyKind) -> Option<(Passage, Rect, KeySet)> {
    let (reachable, gates) = gates(world, world.layout.keys.of_kind(kind).iter().next()?);
    let device = match kind {
        KeyKind::Glide => Some(DeviceKind::Updraft),
        KeyKind::Grapple => Some(DeviceKind::Hook),
        _ => None,
    };
    let rooms = RoomMap::new(world);
    gaps(world).into_iter().filter(|&bed| device_over(world, bed) == device).find_map(|bed| {
        // The border lies just beyond one of its banks.
        let beyond = [bed.min.offset(-5, -1), bed.max.offset(5, -1)].map(|at| rooms.room_at(at));
        let is_its_gate = |gate: &&Passage| {
            rooms.room_at(bed.min) == Some(gate.from) && beyond.contains(&Some(gate.to))
        };
        Some((*gates.iter().find(is_its_gate)?, bed, reachable.keys))
    })
}

#[test]
fn hooks_over_a_chasm() {
    let text = r#"(progression: (unlocks: {"neutral": "grapple", "grapple": "glide"}))"#;
    let damage = |mut world: World| {
        let (gate, bed, keys) = gap_gate(&world, KeyKind::Glide)?;
        assert!(keys.contains(key_of(&world, KeyKind::Grapple)));
        add_device(
            &mut world,
            DeviceKind::Hook,
            gate.from,
            bed.min.offset(bed.size().width / 2, -6),
        );
        assert_skipped(&world, gate, &[bed.min, bed.max]);
        Some(())
    };
    assert_eq!((0..20).map(|seed| plain_world(text, seed)).filter_map(damage).take(3).count(), 3);
}

#[test]
fn a_stepping_stone_in_a_gap_of_every_kind() {
    for kind in [KeyKind::Dash, KeyKind::Glide, KeyKind::Grapple] {
        in_three_worlds(|mut world| {
            let (gate, bed, _) = gap_gate(&world, kind)?;
            let depth = (0..).take_while(|&up| world.tiles[bed.min.offset(-1, -up)].blocks());
            let banks = bed.min.y + 1 - depth.count() as i32;
            for x in (bed.min.x + 2..=bed.max.x).step_by(4) {
                world.tiles[Pos::new(x, banks)] = Tile::Solid;
            }
            assert_skipped(&world, gate, &[bed.min, bed.max]);
            Some(())
        });
    }
}

#[test]
fn a_shaft_without_its_ivy_its_updraft_or_its_hook() {
    for (kind, device) in
        [(KeyKind::WallJump, "ivy"), (KeyKind::Glide, "updraft"), (KeyKind::Grapple, "hook")]
    {
        in_three_worlds(|mut world| {
            let key = world.layout.keys.of_kind(kind).iter().next()?;
            // Through a second gate, the player could come round to the top of this one.
            let [gate] = gates(&world, key).1[..] else { return None };
            is_walked(&world, &gate).then_some(())?;
            // A narrow chasm is glided over even without its updraft.
            if kind == KeyKind::Glide && gap_gate(&world, kind).is_some() {
                return None;
            }
            let rooms = RoomMap::new(&world);
            let is_its = |it: &Thing| rooms.room_at(it.tiles().max) == Some(gate.from);
            world.things.retain(|it| it.kind.name() != device || !is_its(it));
            let faults = faults(&world);
            let blocked = (FaultKind::Blocked { to: gate.to }, gate.from);
            assert!(
                faults.iter().any(|it| (it.kind, it.room) == blocked),
                "{device}, seed {}, {gate:?}: {faults:#?}",
                world.seed
            );
            assert!(faults.iter().all(|it| it.rooms().contains(&gate.from)), "{faults:#?}");
            Some(())
        });
    }
}

#[test]
fn a_crawlway_one_tile_taller() {
    in_three_worlds(|mut world| {
        let (reachable, gates) = gates(&world, key_of(&world, KeyKind::Shrink));
        // A gate that takes shrinking in one direction only is a flap.
        let is_crawlway = |gate: &Passage| {
            world.layout.exits(gate.to).any(|back| (back.to, back.needs) == (gate.from, gate.needs))
        };
        let gate = gates.into_iter().find(|gate| is_crawlway(gate) && is_walked(&world, gate))?;
        let is_low = |at: &Pos| {
            world.tiles[*at] != Tile::Solid && world.tiles.tile(at.step(Dir::North)) == Tile::Solid
        };
        let floor = places_behind(&world, &reachable, gate).into_iter().filter(is_low);
        let with_bends = floor.flat_map(|at| [-1, 0, 1].map(|dx| at.offset(dx, 0))).filter(is_low);
        let roof: Vec<_> = with_bends.map(|at| at.step(Dir::North)).collect();
        roof.iter().for_each(|&at| world.tiles[at] = Tile::Air);
        assert_skipped(&world, gate, &roof);
        Some(())
    });
}

/// The tiles of an upright door on the border that a gate crosses.
fn door_of(world: &World, gate: Passage) -> Option<Rect> {
    let rooms = RoomMap::new(world);
    world.doors().find_map(|(_, tiles, door)| {
        let is_it = |(dir, from, to): (Dir, Pos, Pos)| {
            door.needs(dir) == Some(gate.needs)
                && [from, to].map(|at| rooms.room_at(at)) == [Some(gate.from), Some(gate.to)]
        };
        let (west, east) = (tiles.min.step(Dir::West), tiles.max.step(Dir::East));
        (is_it((Dir::East, west, east)) || is_it((Dir::West, east, west))).then_some(tiles)
    })
}

#[test]
fn a_hole_over_a_door_of_every_kind() {
    for kind in [KeyKind::Colour, KeyKind::Dash, KeyKind::Guardian] {
        in_three_worlds(|mut world| {
            let (gate, door) = (world.layout.keys.of_kind(kind).iter())
                .flat_map(|key| gates(&world, key).1)
                .find_map(|gate| Some((gate, door_of(&world, gate)?)))?;
            let hole =
                Rect::spanning(door.min.offset(-1, -1), Pos::new(door.max.x + 1, door.min.y - 2));
            fill(&mut world, hole, Tile::Air);
            assert_skipped(&world, gate, &[door.min]);
            Some(())
        });
    }
}

#[test]
fn doors_and_teleporters_that_forget_a_key() {
    // Here the dash's gate is a barrier, since it adds too little to a double jump and a glide for a gap.
    let unlocks = r#"{
        "neutral": "double_jump", "double_jump": "glide", "glide": "dash", "dash": ["red", "blue"],
        "red": "sun_lever", "blue": "moon_lever", "sun_lever": "warden", "moon_lever": "warden",
    }"#;
    let sound = &plain_world(&format!("(progression: (unlocks: {unlocks}), layout: Grammar())"), 0);
    let shapes = [KeyKind::DoubleJump, KeyKind::Glide].map(|kind| key_of(sound, kind));
    for key in sound.layout.placed_keys().iter().filter(|key| !shapes.contains(key)) {
        let (mut world, forgotten) = (sound.clone(), KeySet::from(key));
        for thing in &mut world.things {
            match &mut thing.kind {
                ThingKind::Teleporter { needs, .. } => *needs = *needs - forgotten,
                ThingKind::Door(door) => {
                    for dir in Dir::ALL {
                        *door = door.with(dir, door.needs(dir).map(|needs| needs - forgotten));
                    }
                }
                _ => {}
            }
        }
        let is_its_gate = |fault: &Fault| {
            let mut ways = world.layout.entrances(fault.room);
            ways.any(|way| {
                fault.kind == FaultKind::Skip { from: way.from }
                    && way.needs - fault.keys == forgotten
            })
        };
        assert!(faults(&world).iter().any(is_its_gate), "{}", world.layout.keys[key].name);
    }
}

#[test]
fn a_door_that_never_opens() {
    in_three_worlds(|mut world| {
        let (gate, tiles) =
            world.layout.passages().find_map(|gate| Some((gate, door_of(&world, gate)?)))?;
        let door = world.doors().find(|door| door.1 == tiles)?.0;
        world.things[door].kind = ThingKind::Door(Door::shut(tiles.size()));
        let blocked = (FaultKind::Blocked { to: gate.to }, gate.from);
        assert!(faults(&world).iter().any(|fault| (fault.kind, fault.room) == blocked));
        Some(())
    });
}

#[test]
fn a_deep_pit() {
    in_three_worlds(|mut world| {
        let (rooms, course) = (RoomMap::new(&world), Course::new(&world));
        let reach = possibly_reached(&world, world.layout.keys.all()).unwrap();
        let shaft = |rim: Pos| Rect::spanning(rim.offset(0, 1), rim.offset(0, 8));
        let rim = world.tiles.bounds().tiles().find(|&rim| {
            let mut rock = shaft(rim).grown(1).tiles().filter(|at| at.y > rim.y);
            reach.contains(rim)
                && Rect::spanning(rim.offset(-1, -3), rim.offset(1, 0))
                    .tiles()
                    .all(|at| course.tile(at) == Tile::Air)
                && world.things.iter().all(|thing| thing.at.distance(rim) > 3)
                && rock.all(|at| {
                    course.tile(at) == Tile::Solid && rooms.room_at(at) == rooms.room_at(rim)
                })
        })?;
        fill(&mut world, shaft(rim), Tile::Air);
        let found: Vec<_> =
            faults(&world).iter().map(|fault| (fault.kind, Some(fault.room), fault.tile)).collect();
        assert_eq!(found, [(FaultKind::Trap, rooms.room_at(rim), Some(shaft(rim).max))]);
        Some(())
    });
}

#[test]
fn a_missing_platform() {
    in_three_worlds(|sound| {
        let (rooms, tile) = (RoomMap::new(&sound), |at| sound.tiles.tile(at));
        let keys =
            Reachable::without(&sound.layout, key_of(&sound, KeyKind::DoubleJump).into()).keys;
        let keys_in_reach = |world: &World| {
            let reach = possibly_reached(world, keys).unwrap();
            let givers = world.things.iter().enumerate().filter(|(_, thing)| thing.key().is_some());
            givers.filter(|&(thing, _)| reach.touches(thing)).count()
        };
        let (reach, all) = (possibly_reached(&sound, keys).unwrap(), keys_in_reach(&sound));
        // A rung of a shaft, without which some key is beyond any input.
        let rung = [Tile::Solid, Tile::Platform, Tile::Platform, Tile::Platform, Tile::Solid];
        let (world, at) = (sound.tiles.bounds().tiles())
            .filter(|&at| {
                reach.contains(at) && [-2, -1, 0, 1, 2].map(|dx| tile(at.offset(dx, 0))) == rung
            })
            .map(|at| {
                let mut world = sound.clone();
                fill(&mut world, Rect::spanning(at.offset(-1, 0), at.offset(1, 0)), Tile::Air);
                (world, at)
            })
            .find(|(world, _)| keys_in_reach(world) < all)?;
        let is_it = |fault: &Fault| {
            matches!(fault.kind, FaultKind::Blocked { .. } | FaultKind::OutOfReach(_))
                && fault.rooms().contains(&rooms.room_at(at).unwrap())
        };
        assert!(faults(&world).iter().any(is_it), "{at}: {:#?}", faults(&world));
        Some(())
    });
}

#[test]
fn a_walled_in_key_lever_or_guardian() {
    let sound = &PLAIN_WORLDS[1];
    for thing in sound.things.iter().filter(|thing| thing.key().is_some()) {
        let mut world = sound.clone();
        let cell = Rect::spanning(thing.at, thing.at.step(Dir::North));
        fill(&mut world, cell.grown(1), Tile::Solid);
        fill(&mut world, cell, Tile::Air);
        let expected = (FaultKind::OutOfReach(thing.kind), thing.room, Some(thing.at));
        let faults = faults(&world);
        let is_it = |fault: &Fault| (fault.kind, fault.room, fault.tile) == expected;
        assert!(faults.iter().any(is_it), "{thing:?}: {faults:#?}");
        assert!(faults.iter().all(|fault| fault.rooms().contains(&thing.room)), "{faults:#?}");
    }
}
