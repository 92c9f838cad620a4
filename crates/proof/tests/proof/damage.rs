//! Sound worlds, damaged: each fault must be caught, and in the right place.

use keyhollow_proof::{Fault, FaultKind, check_world};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{KeyKind, Pos, RoomId, ThingKind, TreasureKind, World};

use crate::play::{assert_sound, picture};

const FREE: Option<&[&str]> = Some(&[]);
const RED: Option<&[&str]> = Some(&["red"]);
const DASH: Option<&[&str]> = Some(&["dash"]);

/// Asserts that a drawing is sound while `?` is one tile, and has just one fault when it is another.
#[track_caller]
fn fault_of(
    drawing: &str,
    (sound, damaged): (&str, &str),
    finish: impl Fn(Sketch) -> Sketch,
) -> Fault {
    assert_sound(&finish(Sketch::new(&drawing.replace('?', sound))).world());
    only_fault(&finish(Sketch::new(&drawing.replace('?', damaged))).world())
}

#[track_caller]
pub(crate) fn only_fault(world: &World) -> Fault {
    let mut faults = check_world(world).unwrap().faults;
    let words: Vec<_> = faults.iter().map(|fault| fault.describe(&world.layout)).collect();
    assert!(faults.len() == 1, "{words:#?}\n{}", picture(world));
    faults.remove(0)
}

/// Two rooms side by side, with a gate between them.
fn gated(sketch: Sketch, needs: &[&str]) -> Sketch {
    sketch.rooms(2, 1).link(0, 1, needs)
}

/// Asserts that the second room is entered from the first at a tile, with some number of keys.
#[track_caller]
fn assert_skip(fault: &Fault, keys: usize, (x, y): (i32, i32)) {
    let [first, second] = [0, 1].map(RoomId::new);
    assert_eq!(fault.kind, FaultKind::Skip { from: first });
    assert_eq!((fault.keys.len(), fault.tile), (keys, Some(Pos::new(x, y))));
    assert_eq!((&fault.way, fault.rooms()), (&vec![first, second], vec![second, first]));
}

#[test]
fn a_platform_under_a_high_ledge() {
    let drawing = "
        |################|
        |#..............#|
        |#............G.#|
        |#.......########|
        |#.......########|
        |#.......########|
        |#....??.########|
        |#S.j....########|
        |################|";
    let fault = fault_of(drawing, (".", "="), |sketch| {
        gated(sketch.key('j', "double_jump"), &["double_jump"])
    });
    assert_skip(&fault, 0, (8, 2));
}

#[test]
fn a_crawlway_one_tile_taller() {
    let drawing = "
        |################|
        |#.....####.....#|
        |#.....????.....#|
        |#S.s.........G.#|
        |################|";
    let fault =
        fault_of(drawing, ("#", "."), |sketch| gated(sketch.key('s', "shrink"), &["shrink"]));
    assert_skip(&fault, 0, (8, 3));
}

/// A door `D` with two tiles above it that may be knocked out, and a mark `k` before it.
const DOORWAY: &str = "
    |################|
    |#......??......#|
    |#......??......#|
    |#......DD......#|
    |#......DD......#|
    |#S.k...DD....G.#|
    |################|";

#[test]
fn a_hole_over_a_door() {
    let finish = |sketch: Sketch| gated(sketch.key('k', "red").door('D', RED, RED), &["red"]);
    let fault = fault_of(DOORWAY, ("#", "."), finish);
    assert_skip(&fault, 0, (8, 2));
    assert_eq!(
        fault.describe(&finish(Sketch::new(DOORWAY)).world().layout),
        "A gate can be skipped: the player may get from room 0 to tile [8, 2] of room 1, which \
         should still be shut. Holding: no keys. Way taken: 0 > 1."
    );
}

#[test]
fn a_hole_over_a_barrier() {
    let finish = |sketch: Sketch| gated(sketch.key('k', "dash").door('D', DASH, DASH), &["dash"]);
    assert_skip(&fault_of(DOORWAY, ("#", "."), finish), 0, (8, 2));
}

#[test]
fn a_hole_over_the_door_of_a_guardian() {
    let needs: &[&str] = &["warden"];
    let finish =
        |sketch: Sketch| gated(sketch.guardian('k', "warden").door('D', Some(needs), FREE), needs);
    assert_skip(&fault_of(DOORWAY, ("#", "."), finish), 0, (8, 2));
}

#[test]
fn a_door_that_forgets_one_of_its_levers() {
    let drawing = DOORWAY.replace('?', "#").replace("k.", "kl");
    let world = |door: &[&str]| {
        let sketch = Sketch::new(&drawing).lever('k', "left").lever('l', "right");
        gated(sketch.door('D', Some(door), FREE), &["left", "right"]).world()
    };
    assert_sound(&world(&["left", "right"]));
    assert_skip(&only_fault(&world(&["left"])), 1, (8, 4));
}

#[test]
fn a_door_that_wants_more_than_the_graph_says() {
    let sketch = Sketch::new(&DOORWAY.replace('?', "#")).key('k', "red");
    let fault = only_fault(&gated(sketch.door('D', Some(&["red", "blue"]), RED), &["red"]).world());
    assert_eq!(
        (fault.kind, fault.room),
        (FaultKind::Blocked { to: RoomId::new(1) }, RoomId::new(0))
    );
}

#[test]
fn a_teleporter_that_is_awake_too_soon_or_ends_in_rock() {
    let drawing = "
        |################|
        |#......#x......#|
        |#S.r.T.##.t..G.#|
        |################|";
    let world = |to, needs: &[&str]| {
        let sketch = Sketch::new(drawing).key('r', "red").teleporter('T', Some(to), needs);
        sketch.rooms(2, 1).passage(0, 1, &["red"]).world()
    };
    assert_eq!(assert_sound(&world('t', &["red"])).legs.len(), 3);
    assert_skip(&only_fault(&world('t', &[])), 0, (10, 2));
    let faults = check_world(&world('#', &["red"])).unwrap().faults;
    assert!(
        faults
            .iter()
            .any(|fault| (fault.kind, fault.tile) == (FaultKind::BadArrival, Some(Pos::new(5, 2))))
    );
}

#[test]
fn a_combination_gate_that_lacks_either_half() {
    let drawing = "
        |################|
        |#......DD......#|
        |#......DD....G.#|
        |#......#########|
        |#......#########|
        |#......#########|
        |#....??#########|
        |#S.j.r.#########|
        |################|";
    let finish = |door| {
        move |sketch: Sketch| {
            let sketch = sketch.key('j', "double_jump").key('r', "red").door('D', door, door);
            gated(sketch, &["double_jump", "red"])
        }
    };
    assert_skip(&fault_of(drawing, (".", "="), finish(RED)), 1, (8, 2));
    assert_skip(&only_fault(&finish(FREE)(Sketch::new(drawing)).world()), 1, (8, 2));
}

#[test]
fn a_one_way_drop_that_can_be_climbed() {
    // The upper rooms are reached with red, by the teleporter. The drop leads back to the start.
    let drawing = "
        |################|
        |#..............#|
        |#.....t......G.#|
        |#...############|
        |#...############|
        |#...############|
        |#.??....########|
        |#.......########|
        |#S..r.T.########|
        |################|";
    let fault = fault_of(drawing, (".", "="), |sketch| {
        let sketch = sketch.key('r', "red").teleporter('T', Some('t'), &["red"]).rooms(2, 2);
        sketch.passage(2, 0, &["red"]).passage(0, 2, &[]).link(0, 1, &[])
    });
    assert_eq!(
        (fault.kind, fault.room),
        (FaultKind::Skip { from: RoomId::new(2) }, RoomId::new(0))
    );
    assert_eq!(fault.tile.map(|tile| tile.y), Some(4));
}

#[test]
fn a_deep_pit() {
    let drawing = "
        |################|
        |#..............#|
        |#..............#|
        |#S...........G.#|
        |####..##########|
        |####..##########|
        |####..##########|
        |####??##########|
        |################|";
    let fault = fault_of(drawing, ("#", "."), |sketch| gated(sketch, &[]));
    assert_eq!((fault.kind, fault.tile), (FaultKind::Trap, Some(Pos::new(4, 7))));
    assert_eq!(fault.rooms(), [RoomId::new(0)]);
}

#[test]
fn a_pit_is_a_trap_for_one_who_walked_past_the_key() {
    let drawing = "
        |################|
        |#..............#|
        |#.......DD.....#|
        |#Sj.....DD...G.#|
        |####..##########|
        |####..##########|
        |####..##########|
        |####??##########|
        |################|";
    let needs: &[&str] = &["double_jump"];
    let drawing = drawing.replace("#..............#", "#.......DD.....#");
    let fault = fault_of(&drawing, ("#", "."), |sketch| {
        gated(sketch.key('j', "double_jump").door('D', Some(needs), FREE), needs)
    });
    assert_eq!((fault.kind, fault.keys.len()), (FaultKind::Trap, 0));
}

#[test]
fn a_missing_platform() {
    let drawing = "
        |################|
        |#..............#|
        |#............G.#|
        |#.......########|
        |#.......########|
        |#....??.########|
        |#.......########|
        |#S......########|
        |################|";
    let fault = fault_of(drawing, ("=", "."), |sketch| gated(sketch, &[]));
    assert_eq!(fault.kind, FaultKind::Blocked { to: RoomId::new(1) });
    assert_eq!((fault.room, fault.tile), (RoomId::new(0), Some(Pos::new(1, 7))));
}

#[test]
fn a_walled_in_key() {
    let drawing = "
        |################|
        |#.?....DD......#|
        |#r?.S..DD....G.#|
        |################|";
    let fault = fault_of(drawing, (".", "#"), |sketch| {
        gated(sketch.key('r', "red").door('D', RED, RED), &["red"])
    });
    assert!(matches!(fault.kind, FaultKind::OutOfReach(ThingKind::Key(_))));
    assert_eq!(fault.tile, Some(Pos::new(1, 2)));
}

const GEM: ThingKind = ThingKind::Treasure(TreasureKind::Gem);

#[test]
fn treasure_behind_the_goal() {
    let drawing = "
        |##########|
        |#...?????#|
        |#...?????#|
        |#........#|
        |#S....G.t#|
        |##########|";
    let fault = fault_of(drawing, (".", "#"), |sketch| sketch.thing('t', GEM));
    assert_eq!((fault.kind, fault.tile), (FaultKind::OutOfReach(GEM), Some(Pos::new(8, 4))));
}

#[test]
fn treasure_that_needs_a_key_from_beyond_the_point_of_no_return() {
    let drawing = "
        |########################|
        |#.R....DD......EE......#|
        |#tR..S.DD..r...EE....G.#|
        |########################|";
    let world = |back| {
        let sketch = Sketch::new(drawing).thing('t', GEM).key('r', "red").door('R', RED, RED);
        let sketch = sketch.door('D', FREE, back).door('E', RED, RED).rooms(3, 1);
        sketch.passage(0, 1, &[]).link(1, 2, &["red"]).world()
    };
    assert_sound(&world(FREE));
    assert_eq!(only_fault(&world(None)).kind, FaultKind::OutOfReach(GEM));
}

#[test]
fn a_key_in_mid_air_must_be_within_a_jump() {
    let drawing = "
        |################|
        |#..a...##......#|
        |#..b...##......#|
        |#......##......#|
        |#......##......#|
        |#......DD......#|
        |#S.....DD....G.#|
        |################|";
    let world =
        |mark| gated(Sketch::new(drawing).key(mark, "red").door('D', RED, RED), &["red"]).world();
    assert_sound(&world('b'));
    assert_eq!(only_fault(&world('a')).tile, Some(Pos::new(3, 1)));
}

#[test]
fn an_order_that_dying_would_break() {
    // Red lies beyond a one-way door. Death would carry it back to the red door before blue.
    let drawing = "
        |##############################|
        |#....RR....DD....EE....FF....#|
        |#.w..RR.S..DD.r.TEE.b.UFF..G.#|
        |##############################|";
    let sketch = Sketch::new(drawing).key('w', "white").key('r', "red").key('b', "blue");
    let sketch = sketch.door('R', RED, RED).door('D', FREE, None).door('E', RED, RED);
    let all: &[&str] = &["white", "blue"];
    let sketch =
        sketch.door('F', Some(all), FREE).teleporter('U', Some('S'), &["blue"]).rooms(5, 1);
    let sketch = sketch.link(0, 1, &["red"]).passage(1, 2, &[]).link(2, 3, &["red"]);
    let mut world = sketch.passage(3, 1, &["blue"]).link(3, 4, all).world();
    assert_sound(&world);
    let [first, second] = ["blue", "white"].map(|name| world.layout.keys.named(name).unwrap());
    world.layout.order.push((first, second));
    assert!(check_world(&world).unwrap().verdicts.order_kept);
    assert_eq!(only_fault(&world).kind, FaultKind::OutOfOrder { first, second });
}

#[test]
fn the_faults_of_all_rooms_come_in_one_report() {
    let drawing = "
        |########################|
        |#......................#|
        |#S...................G.#|
        |###.#######.#######.####|
        |###.#######.#######.####|
        |###.#######.#######.####|
        |###.#######.#######.####|
        |########################|";
    let world = Sketch::new(drawing).rooms(3, 1).link(0, 1, &[]).link(1, 2, &[]).world();
    let faults = check_world(&world).unwrap().faults;
    let places: Vec<_> = faults.iter().map(|fault| (fault.kind, fault.tile.unwrap())).collect();
    assert_eq!(places, [3, 11, 19].map(|x| (FaultKind::Trap, Pos::new(x, 6))));
}

#[test]
fn a_spawn_over_spikes() {
    let fault = fault_of("#...# #S..# #...# #?.G# #####", (".", "^"), |sketch| sketch);
    assert_eq!((fault.kind, fault.tile), (FaultKind::BadArrival, Some(Pos::new(1, 1))));
}

#[test]
fn a_way_under_a_door_that_stands_on_a_hatch() {
    let drawing = "
        |########################|
        |#...........R..........#|
        |#...........R..........#|
        |#...........R..........#|
        |#r...S......R........G.#|
        |#########HHHHHH#########|
        |#########T.....#########|
        |########################|";
    let sketch = Sketch::new(drawing).key('r', "red").door('R', RED, RED).hatch('H', None, FREE);
    let sketch = sketch.teleporter('T', Some('S'), &[]).rooms(3, 1);
    let mut world = sketch.link(0, 1, &[]).link(1, 2, &["red"]).world();
    let shrink = world.layout.keys.add("shrink", KeyKind::Shrink).unwrap();
    world.layout.start_keys = shrink.into();
    let faults = check_world(&world).unwrap().faults;
    assert!(faults.iter().any(|fault| matches!(fault.kind, FaultKind::Skip { .. })), "{faults:?}");
}
