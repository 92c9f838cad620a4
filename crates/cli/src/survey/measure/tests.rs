use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Biome, EnemyKind, Layout, Pos, ThingKind, Tile, TreasureKind};

use super::Measure::*;
use super::*;

/// Rooms 0 to 4 above 5 to 9, each four tiles wide. Only `--walk` needs the tiles to be passable.
fn ten_rooms() -> Sketch {
    Sketch::new(
        "|.S...e...ee......G..|
         |####################|
         |.$...b...r..........|
         |####################|",
    )
    .rooms(5, 2)
    .key('r', "red")
    .key('b', "blue")
    .thing('e', ThingKind::Enemy(EnemyKind::Walker))
    .thing('$', ThingKind::Treasure(TreasureKind::Chest))
}

/// The route is 0 1 6 (blue) 7 (red) 2 3 4: a drop from 7 is the short way back to the red lock.
fn looped() -> Sketch {
    let top = ten_rooms().link(0, 1, &[]).link(1, 2, &[]).link(2, 3, &["red"]).link(3, 4, &[]);
    let below = top.link(0, 5, &[]).link(1, 6, &[]).link(6, 7, &["blue"]).passage(7, 2, &[]);
    below.link(3, 8, &[]).link(0, 9, &["red"])
}

fn values<const N: usize>(sketch: &Sketch, measures: [Measure; N]) -> [f64; N] {
    let found = Measurements::of(&Contents::World(sketch.world()), false).unwrap();
    measures.map(|measure| found.values[&measure])
}

#[test]
fn the_shape_of_the_graph_is_counted() {
    let measures = [Rooms, Loops, DeadEnds, OneWay, RouteLength, Backtracking];
    assert_eq!(values(&looped(), measures), [10.0, 1.0, 3.0, 0.1, 6.0, 0.0]);
}

#[test]
fn a_lock_in_the_keys_own_room_is_not_met_first() {
    let measures = [FreeKeys, LockFirst, LockPassed, Shortcuts, KeyToLock];
    assert_eq!(values(&looped(), measures), [1.0, 0.5, 0.5, 0.5, 0.5]);
}

#[test]
fn a_tree_is_walked_back_through_and_has_no_shortcut() {
    let top = ten_rooms().link(0, 1, &[]).link(1, 2, &[]).link(2, 3, &["red", "blue"]);
    // The route is 0 1 6 (blue) 7 (red) 6 1 2 3 4, which passes the lock only with both keys.
    let tree = top.link(3, 4, &[]).link(1, 6, &[]).link(6, 7, &[]);
    let measures =
        [RouteLength, Backtracking, FreeKeys, LockFirst, LockPassed, Shortcuts, KeyToLock];
    assert_eq!(values(&tree, measures), [8.0, 0.25, 2.0, 1.0, 0.0, 0.0, 2.5]);
}

#[test]
fn things_are_counted_and_danger_follows_the_route() {
    assert_eq!(values(&looped(), [Enemies, Treasure, EmptyDeadEnds]), [3.0, 1.0, 2.0]);
    // The fifths are rooms 0 | 1 | 6 7 | 2 | 3 4, and each room has four tiles of floor.
    let fifths = [Danger1, Danger2, Danger3, Danger4, Danger5];
    assert_eq!(values(&looped(), fifths), [0.0, 25.0, 0.0, 50.0, 0.0]);
}

#[test]
fn teleporters_are_seen_in_a_world_and_inferred_in_a_layout() {
    let sketch = Sketch::new("|Sab.c.G.|  |########|").rooms(4, 1);
    let sketch = sketch.teleporter('a', Some('b'), &[]).link(0, 1, &[]).link(1, 2, &[]);
    let world = sketch.link(0, 2, &[]).link(0, 3, &[]).world();
    let links = |contents| Measurements::of(&contents, false).unwrap().values[&TeleporterLinks];
    assert_eq!(links(Contents::Layout(world.layout.clone())), 2.0);
    assert_eq!(links(Contents::World(world)), 1.0);
}

#[test]
fn digests_tell_rooms_and_key_orders_apart() {
    let of = |drawing| {
        let sketch = Sketch::new(drawing).rooms(4, 1).key('r', "red").key('b', "blue");
        let world = sketch.link(0, 1, &[]).link(1, 2, &[]).link(2, 3, &["red", "blue"]).world();
        Measurements::of(&Contents::World(world), false).unwrap()
    };
    let (first, second) = (of("|S.r.b.G.| |#####=##|"), of("|S.b.r.G.| |########|"));
    let same = first.room_tiles.iter().map(|&tiles| tiles == first.room_tiles[0]);
    assert_eq!(same.collect::<Vec<_>>(), [true, true, false, true]);
    assert_ne!(first.key_order, second.key_order);
    assert_eq!(first.key_order, of("|S..r.bG.| |########|").key_order);
}

/// Four dark rooms in a row. In the first and in the ability's own, a chest lies in a crawlway.
fn walked(mark: ThingKind) -> BTreeMap<Measure, f64> {
    let sketch = Sketch::new(
        "|################################################|
         |#..............................................#|
         |#..............................................#|
         |#..............................................#|
         |#.S...............x.......s..................G.#|
         |#####==########################==###############|
         |#####..#######################...###############|
         |#$.....###################$......###############|
         |################################################|",
    );
    let sketch = sketch.rooms(4, 1).key('s', "shrink").thing('x', mark);
    let sketch = sketch.thing('$', ThingKind::Treasure(TreasureKind::Chest));
    let mut world = sketch.link(0, 1, &[]).link(1, 2, &[]).link(2, 3, &["shrink"]).world();
    // The last room is behind a crawlway too.
    (1..4).for_each(|y| world.tiles[Pos::new(36, y)] = Tile::Solid);
    let mut dark = Layout::new(world.layout.keys.clone());
    for (_, room) in world.layout.rooms() {
        let mut room = room.clone();
        room.biome = Biome::Ember;
        dark.add_room(room);
    }
    world.layout.passages().for_each(|it| dark.add_passage(it.from, it.to, it.needs));
    dark.goal = world.layout.goal;
    world.layout = dark;
    Measurements::of(&Contents::World(world), true).unwrap().values
}

#[test]
fn a_walk_is_timed_and_a_shrine_cuts_the_dark_short() {
    let (unlit, lit) = (walked(ThingKind::Enemy(EnemyKind::Walker)), walked(ThingKind::Shrine));
    assert!(unlit[&DarkSeconds] > unlit[&WalkSeconds] * 0.9, "{unlit:?}");
    assert!((unlit[&LanternUsed] * 90.0 - unlit[&DarkSeconds]).abs() < 1e-9);
    // Of the 43 tiles to the goal, the ability lies 24 along and the shrine 16.
    let share = |measure| lit[&measure] / lit[&WalkSeconds];
    assert!((0.35..0.65).contains(&share(FirstAbilitySeconds)), "{lit:?}");
    assert!(lit[&DarkSeconds] < unlit[&DarkSeconds] * 0.75, "{lit:?}");
}

#[test]
fn treasure_in_an_abilitys_own_room_is_not_come_back_for() {
    assert_eq!(walked(ThingKind::Shrine)[&LaterTreasure], 1.0);
}

#[test]
fn a_device_is_counted_and_is_no_reward() {
    let sketch = Sketch::of_format_2("|S...G.l.| |########|").device('l', "ladder").rooms(4, 1);
    let world = sketch.link(0, 1, &[]).link(1, 2, &[]).link(1, 3, &[]).world();
    let values = Measurements::of(&Contents::World(world), false).unwrap().values;
    assert_eq!((values[&Devices], values[&EmptyDeadEnds]), (1.0, 1.0));
}
