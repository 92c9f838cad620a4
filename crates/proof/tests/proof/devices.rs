//! Each device and each ability that uses one opens a sure way, and damage to it is caught.

use keyhollow_proof::{FaultKind, check_world, possibly_reached};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Device, Dir, Pos, Rect, RoomId, ThingKind, Tile, World};

use crate::damage::only_fault;
use crate::play::{assert_sound, picture};

/// The marks that the drawings here use, each for one kind of device.
pub(crate) fn sketch(drawing: &str) -> Sketch {
    let marks = [
        ('p', "spring"),
        ('c', "crumble"),
        ('m', "mover"),
        ('u', "updraft"),
        ('l', "ladder"),
        ('i', "ivy"),
        ('h', "hook"),
        ('j', "jet"),
        ('w', "saw"),
        ('r', "refill"),
    ];
    marks.into_iter().fold(Sketch::of_format_2(drawing), |it, (mark, name)| it.device(mark, name))
}

/// The world of a sketch, for a player who starts with some abilities.
pub(crate) fn holding(sketch: Sketch, abilities: &[&str]) -> World {
    let mut world = sketch.world();
    let keys = &world.layout.keys;
    world.layout.start_keys = abilities.iter().map(|name| keys.named(name).unwrap()).collect();
    world
}

pub(crate) fn mirrored(world: &World) -> World {
    let (mut mirrored, last) = (world.clone(), world.tiles.bounds().max.x);
    mirrored.tiles.rows_mut().for_each(<[Tile]>::reverse);
    for thing in &mut mirrored.things {
        thing.at.x = last - thing.tiles().max.x;
        if let ThingKind::Device(device) = &mut thing.kind {
            *device = device.mirrored();
        }
    }
    mirrored
}

fn goal(world: &World) -> Pos {
    world.things.iter().find(|thing| thing.kind == ThingKind::Goal).unwrap().at
}

/// Asserts that a world is sound either way round, and that no input wins it without its devices,
/// or without any one of the player's abilities.
#[track_caller]
fn assert_opens_the_way(world: &World) {
    assert_sound(world);
    assert_sound(&mirrored(world));
    let keys = world.layout.start_keys;
    for key in keys.iter() {
        let reach = possibly_reached(world, keys - key.into()).unwrap();
        assert!(!reach.contains(goal(world)), "{key:?} is not needed\n{}", picture(world));
    }
    let mut bare = world.clone();
    bare.things.retain(|thing| !matches!(thing.kind, ThingKind::Device(_)));
    let is_won = bare != *world && possibly_reached(&bare, keys).unwrap().contains(goal(world));
    assert!(!is_won, "no device is needed\n{}", picture(world));
}

#[track_caller]
fn assert_goal_is_out_of_reach(world: &World) {
    let fault = only_fault(world);
    assert_eq!(
        (fault.kind, fault.tile),
        (FaultKind::OutOfReach(ThingKind::Goal), Some(goal(world)))
    );
}

/// A cliff of some rows, with `beside` drawn in each row beside it and `foot` on the floor.
pub(crate) fn cliff(rows: usize, beside: &str, foot: &str) -> String {
    let sky = "|...........| ".repeat(3);
    format!("{sky} |.........G.| {} |S.{foot}####|", format!("|..{beside}####| ").repeat(rows - 1))
}

#[test]
fn a_spring_throws_the_player_onto_a_cliff() {
    assert_opens_the_way(&sketch(&cliff(6, ".....", "...p.")).world());
    let weak = Sketch::of_format_2(&cliff(6, ".....", "...p."));
    assert_goal_is_out_of_reach(&weak.device_with('p', "spring", |it| it.height = 5).world());
}

#[test]
fn a_ladder_a_lift_ivy_and_an_updraft_each_lead_up_a_cliff() {
    for (beside, abilities) in
        [("....l", &[][..]), ("..mmm", &[]), ("....i", &["wall_jump"]), ("..uu.", &["glide"])]
    {
        assert_opens_the_way(&holding(sketch(&cliff(14, beside, beside)), abilities));
    }
}

/// A bed of hazards between two banks, with `over` drawn some rows over the banks.
pub(crate) fn bed(over: &[(usize, &str)]) -> String {
    let width = over[0].1.len();
    let row = |height| {
        let found = over.iter().find(|&&(at, _)| at == height);
        found.map_or(".".repeat(width), |(_, row)| (*row).to_owned())
    };
    let air: String = (2..=7).rev().map(|height| format!("....{}.... ", row(height))).collect();
    format!("{air} .S..{}..G. ####{}#### ####{}####", row(1), row(0), "^".repeat(width))
}

#[test]
fn crumbling_ledges_springs_movers_and_hooks_each_lead_over_a_wide_bed() {
    for (over, abilities) in [
        (&[(0, "...cc....c....cc....c...")][..], &[][..]),
        (&[(0, "ccc.ccc.ccc.ccc.cccc")], &[]),
        (&[(0, "....p......p......p....")], &[]),
        (&[(0, "mmmmmmmmmmmmmmmmmmmm")], &[]),
        (&[(0, "..mmmmmmmmmm..mmmmmmmmmmmm..")], &[]),
        (&[(5, ".....h........h........h....")], &["grapple"]),
        (&[(4, ".......r....r........")], &["dash"]),
    ] {
        assert_opens_the_way(&holding(sketch(&bed(over)), abilities));
    }
}

#[test]
fn a_glide_crosses_a_bed_alone_and_a_wider_one_by_an_updraft() {
    assert_opens_the_way(&holding(sketch(&bed(&[(0, &".".repeat(15))])), &["glide"]));
    let row = format!("{0}uuu{0}", ".".repeat(13));
    let over: Vec<_> = (0..=4).map(|height| (height, row.as_str())).collect();
    assert_opens_the_way(&holding(sketch(&bed(&over)), &["glide"]));
}

#[test]
fn one_chain_passes_five_kinds_of_device_without_a_floor() {
    let drawing = "
        |.........................................|
        |.........................................|
        |.......................................G.|
        |..................................i######|
        |...................h..............i######|
        |..................................i######|
        |..................................i######|
        |..................................i######|
        |............................l.....i######|
        |............................l......######|
        |.S..........................l......######|
        |###...cc....p......................######|
        |###^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^######|";
    assert_opens_the_way(&holding(sketch(drawing), &["grapple", "wall_jump"]));
}

const JET_CORRIDOR: &str = "
    |..........j...j.j.j........|
    |..........j...j.j.j........|
    |.S........j...j.j.j......G.|";

#[test]
fn jets_are_waited_for_and_one_that_never_rests_shuts_the_way() {
    let world = |rest| {
        Sketch::of_format_2(JET_CORRIDOR)
            .device_with('j', "jet", |it| (it.rest, it.offset) = (rest, 100))
    };
    assert_sound(&world(60).world());
    // A person cannot be sure of a rest of a fifth of a second either.
    for rest in [0, 12] {
        let faults = check_world(&world(rest).world()).unwrap().faults;
        assert_eq!(faults[0].kind, FaultKind::OutOfReach(ThingKind::Goal));
    }

    let rooms = world(0).rooms(3, 1).link(0, 1, &[]).link(1, 2, &[]).world();
    let fault = &check_world(&rooms).unwrap().faults[0];
    assert_eq!(
        (fault.kind, fault.room),
        (FaultKind::Blocked { to: RoomId::new(2) }, RoomId::new(1))
    );
}

#[test]
fn a_saw_is_jumped_over_or_ducked_under() {
    let open = format!("{} |.S..wwwwww...G.|", "|...............| ".repeat(5));
    assert_sound(&sketch(&open).world());
    let low = "|....wwwwww.....| |.S...........G.|";
    assert_sound(&holding(sketch(low), &["shrink"]));
    assert_goal_is_out_of_reach(&sketch(low).world());
}

fn with_switch(drawing: &str, change: impl Fn(&mut Device)) -> World {
    let sketch = Sketch::of_format_2(drawing);
    let (button, blocks) = (sketch.find('b'), sketch.find('B'));
    let wire = |it: &mut Device| {
        it.button = Pos::new(button.x - blocks.x, button.y - blocks.y);
        change(it);
    };
    sketch.device_with('B', "switch", wire).world()
}

#[test]
fn a_switch_opens_its_blocks_for_one_who_is_quick_enough() {
    let drawing = "
        |...........................B....|
        |...........................B....|
        |...........................B....|
        |...............###.........B....|
        |.b..S..........###.........B..G.|
        |########^^^#####################|";
    let world = with_switch(drawing, |it| it.period = 240);
    assert_sound(&world);
    assert_sound(&mirrored(&world));
    assert_goal_is_out_of_reach(&with_switch(drawing, |it| it.period = 90));
}

#[test]
fn a_switch_lays_a_bridge() {
    let drawing = bed(&[(0, "BBBBBBBBBBBBBBBBBB")]).replace(".S..", ".Sb.");
    assert_opens_the_way(&with_switch(&drawing, |it| it.is_solid = false));
}

fn channel(facing: Dir, speed: i32) -> World {
    let sketch = Sketch::of_format_2(
        "|.......########.......|
         |.......########.......|
         |.S.....########.....G.|
         |###~~~~########~~~~###|
         |###~~~~~~~~~~~~~~~~###|
         |###~~~~~~~~~~~~~~~~###|
         |######################|",
    );
    let tiles = Rect::spanning(Pos::new(7, 4), Pos::new(14, 5));
    sketch.device_over(tiles, "current", |it| (it.facing, it.speed) = (facing, speed)).world()
}

#[test]
fn a_current_is_swum_with_and_a_weak_one_against() {
    assert_sound(&channel(Dir::East, 1500));
    assert_sound(&channel(Dir::West, 560));
    assert_goal_is_out_of_reach(&channel(Dir::West, 1500));
}

const LEDGE_GATE: &str = "
    |################|
    |#..............#|
    |#............G.#|
    |#.......########|
    |#.......########|
    |#.......########|
    |#.......########|
    |#S.k..?.########|
    |################|";

#[track_caller]
fn assert_skip_into_second_room(world: &World) {
    let fault = only_fault(world);
    assert_eq!(
        (fault.kind, fault.room),
        (FaultKind::Skip { from: RoomId::new(0) }, RoomId::new(1))
    );
    assert_eq!(fault.tile.unwrap().x, world.cell_size.width);
    assert!(fault.keys == world.layout.start_keys);
}

#[test]
fn a_spring_under_a_ledge_gate_is_a_skip() {
    let world = |mark| {
        let sketch = sketch(&LEDGE_GATE.replace('?', mark)).key('k', "double_jump");
        sketch.rooms(2, 1).link(0, 1, &["double_jump"]).world()
    };
    assert_sound(&world("."));
    assert_skip_into_second_room(&world("p"));
}

#[test]
fn a_hook_over_a_chasm_gate_is_a_skip_for_one_who_holds_the_grapple() {
    let world = |over: &str, abilities| {
        let beyond = ".".repeat(23);
        let rows = bed(&[(5, over)]).replace("..G.", "....").replace(".S..", ".Sk.");
        let mut rows: Vec<_> =
            rows.split(' ').filter(|it| !it.is_empty()).map(|it| format!("{it}{beyond}")).collect();
        rows[6].replace_range(44..45, "G");
        rows[7..].iter_mut().for_each(|row| row.replace_range(23.., &"#".repeat(23)));
        let sketch = sketch(&rows.join(" ")).key('k', "glide");
        holding(sketch.rooms(2, 1).link(0, 1, &["glide"]), abilities)
    };
    assert_sound(&world("...............", &["grapple"]));
    assert_sound(&world(".......h.......", &[]));
    assert_skip_into_second_room(&world(".......h.......", &["grapple"]));
}

#[test]
fn a_mover_through_a_wall_is_named_with_the_tile_of_rock() {
    let mut world = sketch(&bed(&[(0, "mmmmmmmmmmmmmmmmmmmm")])).world();
    let rock = Pos::new(13, 7);
    world.tiles[rock] = Tile::Solid;
    let fault = only_fault(&world);
    assert!(matches!(fault.kind, FaultKind::BuriedDevice(it) if it.name() == "mover"), "{fault:?}");
    assert_eq!(fault.tile, Some(rock));
}

const PIT: &str = "
    |..............|
    |..............|
    |.S..........G.|
    |#####ccc######|
    |#####...######|
    |#####...######|
    |#####...######|
    |#####...######|
    |#####...######|
    |#####...######|
    |#####???######|";

#[test]
fn a_crumbling_ledge_over_a_pit_with_no_way_out_is_a_trap() {
    let world = |bottom| sketch(&PIT.replace("???", bottom)).world();
    assert_sound(&world("^^^"));
    let fault = only_fault(&world("..."));
    assert_eq!((fault.kind, fault.tile), (FaultKind::Trap, Some(Pos::new(6, 10))));
}

#[test]
fn springs_that_keep_the_player_in_a_pit_are_a_trap() {
    let world = |height| {
        let sketch = Sketch::of_format_2(&PIT.replace('?', "p").replace('c', "."));
        sketch.device_with('p', "spring", |it| it.height = height).world()
    };
    assert_sound(&world(8));
    let fault = only_fault(&world(5));
    assert_eq!((fault.kind, fault.tile.unwrap().y), (FaultKind::Trap, 10));
}

#[test]
fn a_spawn_on_a_spring_or_in_a_jet_is_a_bad_arrival() {
    for name in ["spring", "jet", "saw"] {
        let sketch = Sketch::of_format_2("|......| |.S..G.|");
        let spawn = sketch.find('S');
        let world = sketch.device_over(Rect::spanning(spawn, spawn), name, |_| {}).world();
        assert_eq!(only_fault(&world).kind, FaultKind::BadArrival, "{name}");
    }
}

#[test]
fn a_route_to_a_hook_overhead_replays_whichever_way_the_player_faces() {
    let drawing = "
        |..........|
        |....h.....|
        |.G........|
        |####.#####|
        |####.#####|
        |####.#####|
        |####.#####|
        |####......|
        |####....S.|";
    assert_opens_the_way(&holding(
        sketch(&format!("|..........| |..........| {drawing}")),
        &["grapple"],
    ));
}

fn over(sketch: Sketch, (x0, y0, x1, y1): (i32, i32, i32, i32), name: &str) -> Sketch {
    sketch.device_over(Rect::spanning(Pos::new(x0, y0), Pos::new(x1, y1)), name, |_| {})
}

#[test]
fn a_pit_under_a_jet_is_a_trap_only_if_the_jet_never_burns_there() {
    let shaft = "####jj##.# ".repeat(5);
    let drawing = format!(
        "{} .S........ {shaft} ####jj##.. ####jj##.. ########G. {}",
        ".......... ".repeat(2),
        "########## ".repeat(5)
    );
    assert_sound(&sketch(&drawing).world());
    // The jet belongs to the upper room, and waits while the player is in the lower one.
    let fault = only_fault(&sketch(&drawing).rooms(1, 2).passage(0, 1, &[]).world());
    assert_eq!((fault.kind, fault.tile.unwrap().y), (FaultKind::Trap, 9));
}

#[test]
fn a_saw_in_the_rock_over_a_crawlway_is_no_way_out_of_it() {
    let sketch = Sketch::of_format_2("........### .G..S...D..").door('D', Some(&[]), None);
    let fault = only_fault(&holding(over(sketch, (8, 0, 10, 0), "saw"), &["shrink"]));
    assert_eq!((fault.kind, fault.tile.unwrap().y), (FaultKind::Trap, 1));
}

#[test]
fn a_crumbling_ledge_that_lies_on_a_floor_keeps_no_route_waiting() {
    assert_sound(&over(sketch("..... ..G.. ..l.. ..l.. S.l.."), (2, 2, 2, 2), "crumble").world());
}

#[test]
fn a_river_is_crossed_with_its_current() {
    let water = format!("###{}### ", "~".repeat(20)).repeat(4);
    let drawing =
        format!("{}.S{}G. {water}", format!("{} ", ".".repeat(26)).repeat(4), ".".repeat(22));
    assert_sound(&over(sketch(&drawing), (3, 5, 22, 8), "current").world());
}

#[test]
fn a_long_crumbling_ledge_is_jumped_from_before_it_falls() {
    assert_opens_the_way(&sketch(&bed(&[(0, "ccccccccccc")])).world());
}

#[test]
fn a_mover_that_passes_overhead_leaves_the_floor_safe() {
    assert_sound(&sketch("........ mmmmmmmm .S....G.").world());
}

#[test]
fn a_ladder_leads_out_of_a_pit_of_springs() {
    let sketch = Sketch::of_format_2(&PIT.replace('?', "p").replace('c', "."));
    let weak = sketch.device_with('p', "spring", |it| it.height = 2);
    assert_sound(&over(weak, (7, 3, 7, 9), "ladder").world());
}
