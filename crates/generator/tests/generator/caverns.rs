//! The Caverns layout: its cave, its ring of teleporters, and its gates.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use keyhollow_generator::{Config, generate, generate_layout};
use keyhollow_world::{
    Dir, KeyKind, KeySet, Layout, Pos, Rect, RoomId, RoomMap, Seed, ThingKind, Tile, World,
};

static WORLDS: LazyLock<Vec<World>> = LazyLock::new(|| worlds("layout: Caverns()", 0..12));

fn config(fields: &str) -> Config {
    Config::parse(&format!("({fields})")).unwrap()
}

fn worlds(fields: &str, seeds: impl IntoIterator<Item = u64>) -> Vec<World> {
    let world = |seed| {
        generate(&config(fields), &Seed::from(seed))
            .unwrap_or_else(|error| panic!("{fields}, seed {seed}: {error}"))
    };
    seeds.into_iter().map(world).collect()
}

fn layouts(fields: &str, count: u64) -> Vec<Layout> {
    let layout = |seed| {
        generate_layout(&config(fields), &Seed::from(seed))
            .unwrap_or_else(|error| panic!("{fields}, seed {seed}: {error}"))
    };
    (0..count).map(layout).collect()
}

/// By room: the fewest teleports from the start with `keys`, never between the two rooms `shut`.
fn teleports(layout: &Layout, keys: KeySet, shut: &[RoomId]) -> Vec<Option<usize>> {
    let mut steps = vec![None; layout.room_count()];
    steps[layout.start.index()] = Some(0);
    for step in 0..layout.room_count() {
        for way in layout.passages().filter(|way| keys.covers(way.needs)) {
            let is_shut = shut.contains(&way.from) && shut.contains(&way.to);
            if steps[way.from.index()] == Some(step) && !is_shut {
                steps[way.to.index()].get_or_insert(step + 1);
            }
        }
    }
    steps
}

fn place_of(world: &World, is_wanted: fn(ThingKind) -> bool) -> Pos {
    world.things.iter().find(|thing| is_wanted(thing.kind)).unwrap().at
}

#[test]
fn chambers_are_walled_off_and_none_is_tiny_or_swallows_the_map() {
    for world in &*WORLDS {
        let (bounds, rooms) = (world.tiles.bounds(), RoomMap::new(world));
        assert_eq!((bounds.size().width, bounds.size().height), (120, 120));
        let mut sizes = vec![0; world.layout.room_count()];
        for at in bounds.tiles().filter(|&at| world.tiles[at] != Tile::Solid) {
            assert!(bounds.grown(-1).contains(at), "the border is open at {at}");
            let Some(room) = rooms.room_at(at) else { continue };
            sizes[room.index()] += 1;
            let near = Rect::spanning(at, at).grown(2).tiles();
            assert!(near.filter_map(|near| rooms.room_at(near)).all(|other| other == room), "{at}");
        }
        let floor: usize = sizes.iter().sum();
        assert!(floor > 120 * 120 / 4);
        assert!(sizes.iter().all(|size| (100..floor / 4).contains(size)), "{sizes:?}");
    }
}

#[test]
fn a_guardian_has_a_level_floor_to_be_fought_on() {
    for world in &*WORLDS {
        let at = place_of(world, |kind| matches!(kind, ThingKind::Guardian(_)));
        for foot in (-5..=5).map(|dx| at.offset(dx, 0)) {
            assert!(world.tiles[foot.step(Dir::South)].is_floor(), "{foot}");
            assert!((0..3).all(|dy| world.tiles[foot.offset(0, -dy)] == Tile::Air), "{foot}");
        }
    }
}

#[test]
fn the_goal_lies_far_from_the_start() {
    for world in &*WORLDS {
        let spawn = place_of(world, |kind| kind == ThingKind::Spawn);
        assert!(spawn.distance(place_of(world, |kind| kind == ThingKind::Goal)) > 80);
    }
    for layout in layouts("layout: Caverns()", 100) {
        let steps = teleports(&layout, layout.keys.all(), &[])[layout.goal.index()];
        assert!(steps > Some(2), "{steps:?}");
    }
}

#[test]
fn the_chambers_form_a_two_way_ring() {
    for layout in layouts("layout: Caverns(), gates: (one_way: 0, teleporters: 0)", 30) {
        for way in layout.passages() {
            assert!(layout.exits(way.to).any(|back| back.to == way.from));
            // On a ring, any one link can be spared. Only the goal hangs off it.
            let ends = [way.from, way.to];
            let is_whole = !teleports(&layout, layout.keys.all(), &ends).contains(&None);
            assert_eq!(is_whole, !ends.contains(&layout.goal));
        }
    }
}

#[test]
fn locks_are_shapes_and_doors_and_a_guardian_wakes_a_teleporter() {
    let (mut locks, mut built) = (0, 0);
    for world in &*WORLDS {
        let (layout, keys) = (&world.layout, &world.layout.keys);
        let (mut waking, mut doors) = (KeySet::EMPTY, KeySet::EMPTY);
        for thing in &world.things {
            match thing.kind {
                ThingKind::Teleporter { needs, .. } => waking |= needs,
                ThingKind::Door(door) => doors |= door.needs(Dir::East).unwrap_or_default(),
                _ => {}
            }
        }
        assert!(waking.covers(keys.of_kind(KeyKind::Guardian)));
        assert!(
            doors.meets(keys.of_kind(KeyKind::Lever)) && doors.meets(keys.of_kind(KeyKind::Colour))
        );
        // The proof has shown that each lock holds, so one that is not in the teleporter is built.
        let rooms = RoomMap::new(world);
        for way in layout.passages().filter(|way| way.needs.meets(keys.abilities())) {
            locks += 1;
            built += usize::from(world.things.iter().any(|thing| {
                matches!(thing.kind, ThingKind::Teleporter { to: Some(to), needs }
                    if thing.room == way.from && rooms.room_at(to) == Some(way.to) && needs.is_empty())
            }));
        }
    }
    assert!(built >= 3 * WORLDS.len() && 4 * built >= 3 * locks, "{built} of {locks}");
}

#[test]
fn a_diamond_among_one_way_teleporters_is_proved_in_both_orders() {
    let fields = r#"layout: Caverns(width: 120, height: 120), gates: (one_way: 0.5), progression: (
        unlocks: {"neutral": ["red", "shrink"], "red": ["blue"], "shrink": ["blue"]}, linear: false)"#;
    for World { layout, .. } in worlds(fields, 0..4) {
        let at_once = teleports(&layout, layout.start_keys, &[]);
        let found = layout.rooms().filter(|(id, _)| at_once[id.index()].is_some());
        let names = found.flat_map(|(_, room)| room.keys.iter()).map(|key| &*layout.keys[key].name);
        assert_eq!(names.collect::<BTreeSet<_>>(), ["red", "shrink"].into());
        let one_way =
            layout.passages().filter(|way| layout.exits(way.to).all(|it| it.to != way.from));
        assert!(4 * one_way.count() > layout.passages().count());
    }
}

#[test]
fn worlds_are_proved_at_the_limits_of_the_settings() {
    let guardians = r#"(unlocks: {"neutral": ["a", "b"]}, guardians: ["a", "b"], linear: false)"#;
    let free = r#"(unlocks: {"neutral": ["a", "b", "c", "d", "e", "f", "g", "h"]}, linear: false)"#;
    for fields in [
        "layout: Caverns(), movement: (jump_height: 2.5), enemies: (density: 4)",
        "layout: Caverns(), movement: (jump_height: 5)",
        "layout: Caverns(width: 89, height: 89), gates: (one_way: 1, old_keys: 1, combination: 1)",
        "layout: Caverns(width: 40, height: 200, rock: 0.45)",
        "layout: Caverns(width: 200, height: 40, rock: 0.3, chamber_size: 4000)",
        "layout: Caverns(width: 58, height: 58), progression: (unlocks: {})",
        &format!("layout: Caverns(width: 80, height: 80), progression: {guardians}"),
        &format!("layout: Caverns(), progression: {free}"),
    ] {
        worlds(fields, 0..3);
        layouts(fields, 20);
    }
}

#[test]
fn a_map_too_small_for_the_keys_is_refused_by_name() {
    let error = generate_layout(&config("layout: Caverns(width: 88, height: 88)"), &Seed::from(1));
    let message = error.unwrap_err().to_string();
    assert!(message.starts_with("layout.width: caverns of 88x88 hold at most 11"), "{message}");
    assert!(message.contains("these keys take 12"), "{message}");
}
