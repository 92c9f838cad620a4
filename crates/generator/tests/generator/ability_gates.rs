//! The gates of the abilities that act on devices, and gaps, in every layout and on every side.

use keyhollow_proof::{Fault, FaultKind, check_world};
use keyhollow_world::{DeviceKind, Passage, Pos, Rect, RoomMap, Thing, ThingKind, Tile, World};

use crate::play::assert_sound;
use crate::samples::{PLAIN_WORLDS, count, plain_world};

/// Each ability with the device that its gates are made of.
const GATES: [(&str, &str); 3] = [("wall_jump", "ivy"), ("glide", "updraft"), ("grapple", "hook")];
const SMALL_LAYOUTS: [&str; 4] = [
    "Jigsaw(rooms_per_region: 3)",
    "Lattice(rows: 4, cols: 4)",
    "Grammar(rooms: 18)",
    "Caverns(width: 130, height: 130, chamber_size: 1600)",
];

/// The faults of a world without one kind of device. Each must be in a room that had one.
#[track_caller]
fn faults_without(sound: &World, device: &str) -> Vec<Fault> {
    let mut world = sound.clone();
    let taken: Vec<_> = world.things.extract_if(.., |it| it.kind.name() == device).collect();
    let (faults, rooms) = (check_world(&world).unwrap().faults, RoomMap::new(&world));
    for fault in &faults {
        let mut homes = taken.iter().filter_map(|thing| rooms.room_at(thing.tiles().max));
        assert!(homes.any(|room| fault.rooms().contains(&room)), "{fault:?}");
    }
    faults
}

/// Asserts that a world is won, and that without a kind of device some way that takes `ability` is
/// blocked. A narrow chasm is crossed even without its updraft, so it stands for one.
#[track_caller]
fn assert_rests_on(world: &World, ability: &str, device: &str) {
    assert_sound(world);
    let (key, faults) = (world.layout.keys.named(ability).unwrap(), faults_without(world, device));
    let is_blocked = |way: Passage| {
        let blocked = (FaultKind::Blocked { to: way.to }, way.from);
        way.needs.contains(key) && faults.iter().any(|fault| (fault.kind, fault.room) == blocked)
    };
    let is_chasm = |bed| device_over(world, bed) == Some(DeviceKind::Updraft);
    let has_chasm = ability == "glide" && gaps(world).into_iter().any(is_chasm);
    assert!(has_chasm || world.layout.passages().any(is_blocked), "{ability}, seed {}", world.seed);
}

#[test]
fn each_gate_rests_on_its_device_in_every_layout_whatever_else_is_held() {
    for (ability, device) in GATES {
        let others = ["double_jump", "shrink", "dash", "wall_jump", "glide", "grapple"];
        let others: Vec<_> = others.into_iter().filter(|&other| other != ability).collect();
        let last: String = others.iter().map(|other| format!("{other:?}: {ability:?},")).collect();
        for unlocks in [format!("{ability:?}"), format!("{others:?}, {last}")] {
            for (seed, layout) in (0..).zip(SMALL_LAYOUTS) {
                let keys = format!("progression: (unlocks: {{\"neutral\": {unlocks}}})");
                let world = plain_world(&format!("({keys}, layout: {layout})"), seed);
                assert_rests_on(&world, ability, device);
            }
        }
    }
}

#[test]
fn each_gate_stands_in_a_wall_a_floor_and_a_ceiling() {
    for (ability, device) in GATES {
        let gates = format!("[\"neutral\", {ability:?}]");
        for layout in [
            format!("rows: 1, cols: 4, walls: {gates}"),
            format!("rows: 4, cols: 1, floors: {gates}"),
            format!("rows: 4, cols: 1, start: (3, 0), floors: {gates}"),
        ] {
            let keys = format!("progression: (unlocks: {{\"neutral\": {ability:?}}})");
            let text = format!("({keys}, layout: Lattice({layout}), gates: (teleporters: 0))");
            (0..3).for_each(|seed| assert_rests_on(&plain_world(&text, seed), ability, device));
        }
    }
}

#[test]
fn one_gate_takes_every_climb_with_ladders_between_them() {
    let keys = r#"progression: (
        unlocks: {
            "neutral": ["double_jump", "wall_jump", "glide", "grapple"],
            "double_jump": "red", "wall_jump": "red", "glide": "red", "grapple": "red",
        },
        linear: false,
    )"#;
    for (seed, layout) in (0..).zip(&SMALL_LAYOUTS[..3]) {
        let world = plain_world(&format!("({keys}, layout: {layout})"), seed);
        assert!(world.layout.passages().any(|way| way.needs == world.layout.keys.abilities()));
        for (ability, device) in GATES {
            assert_rests_on(&world, ability, device);
        }
        assert!(!faults_without(&world, "ladder").is_empty(), "{layout}");
    }
}

/// The beds of hazards that are wider than any pit of a room's floor.
pub(crate) fn gaps(world: &World) -> Vec<Rect> {
    let mut beds = Vec::new();
    for (y, row) in (0..).zip(world.tiles.rows()) {
        let mut x = 0;
        for run in row.chunk_by(|a, b| a == b) {
            let (first, length) = (Pos::new(x, y), run.len() as i32);
            x += length;
            if run[0] == Tile::Hazard && length >= 5 {
                beds.push(Rect::spanning(first, Pos::new(x - 1, y)));
            }
        }
    }
    beds
}

/// The things in the air over a gap's bed.
pub(crate) fn things_over(world: &World, bed: Rect) -> impl Iterator<Item = &Thing> {
    let is_in_air = move |at: Pos| {
        (bed.min.x..=bed.max.x).contains(&at.x)
            && at.y < bed.min.y
            && (at.y..bed.min.y).all(|y| !world.tiles[Pos::new(at.x, y)].blocks())
    };
    world.things.iter().filter(move |thing| is_in_air(thing.at))
}

/// The device that a gap is crossed by. A dash's gap has none.
pub(crate) fn device_over(world: &World, bed: Rect) -> Option<DeviceKind> {
    things_over(world, bed).find_map(|thing| match thing.kind {
        ThingKind::Device(device) => Some(device.kind),
        _ => None,
    })
}

#[test]
fn default_worlds_often_have_gaps_and_nothing_else_stands_in_one() {
    for (ability, device) in
        [("dash", None), ("glide", Some(DeviceKind::Updraft)), ("grapple", Some(DeviceKind::Hook))]
    {
        let has_key = |world: &&World| world.layout.keys.named(ability).is_some();
        let has_gap =
            |world: &&World| gaps(world).iter().any(|&bed| device_over(world, bed) == device);
        let worlds = PLAIN_WORLDS.iter().filter(has_key);
        let (all, with_gap) = (worlds.clone().count(), worlds.filter(has_gap).count());
        // A dash that comes after the double jump has none, and that is every other one.
        assert!(all > 5 && 3 * with_gap >= all, "{ability}: {with_gap} of {all}");
    }
    for world in &*PLAIN_WORLDS {
        for thing in gaps(world).into_iter().flat_map(|bed| things_over(world, bed)) {
            assert!(matches!(thing.kind, ThingKind::Device(_)), "{}: {thing:?}", world.seed);
        }
    }
}

#[test]
fn a_device_lies_in_plain_air_and_is_there_only_for_its_ability() {
    for world in &*PLAIN_WORLDS {
        for (ability, device) in GATES {
            assert_eq!(world.layout.keys.named(ability).is_some(), count(world, device) > 0);
        }
        for device in world.things.iter().filter(|it| matches!(it.kind, ThingKind::Device(_))) {
            // An updraft blows through the platform in the floor above it.
            let is_clear = |at| {
                world.tiles[at] == Tile::Air
                    || (world.tiles[at], device.kind.name()) == (Tile::Platform, "updraft")
            };
            assert!(device.tiles().tiles().all(is_clear), "seed {}: {device:?}", world.seed);
            let mut inside = world.things.iter().filter(|it| device.tiles().contains(it.at));
            assert!(inside.all(|it| it == device || it.kind.name() == "door"), "{device:?}");
        }
    }
}
