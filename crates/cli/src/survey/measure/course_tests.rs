use keyhollow_proof::winning_route;
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{KeySet, Layout, Role, Room, RoomDesign, RoomId};

use super::Measure::*;
use super::*;
use crate::replay::crossings;

/// Two rooms. The first has three gaps, each with `bottom` in it, `depth` rows down.
fn gaps(bottom: &str, depth: usize) -> Sketch {
    let row = |gap: &str| format!("#####{gap}####{gap}####{gap}########################## ");
    let air = format!("#{}# ", ".".repeat(46));
    let floor = format!("#.S{}G.# ", ".".repeat(42));
    let drawing =
        air.repeat(5) + &floor + &row("...").repeat(depth) + &row(bottom) + &"#".repeat(48);
    Sketch::of_format_2(&drawing).rooms(2, 1).link(0, 1, &[])
}

#[test]
fn a_flight_over_a_hazard_or_a_long_fall_is_a_leap() {
    // The same three jumps are judged over other gaps.
    let spikes = gaps("^^^", 1).world();
    let crossings = crossings(&spikes, &winning_route(&spikes).unwrap());
    let leaps = |sketch: Sketch| {
        let mut found = Measurements::default();
        leaps::measure(&sketch.world(), &crossings, &mut found);
        (found.values[&Leaps], found.values[&RoomsWithLeaps])
    };
    for sketch in [gaps("^^^", 1), gaps("###", 6), gaps("sss", 2).device('s', "saw")] {
        assert_eq!(leaps(sketch), (1.0, 0.5));
    }
    for sketch in [gaps("###", 5), gaps("~~~", 5), gaps("===", 1)] {
        assert_eq!(leaps(sketch), (0.0, 0.0));
    }
}

#[test]
fn a_way_needs_an_ability_only_if_no_sure_way_does_without() {
    let need = |step: &str| {
        let drawing = format!(
            "|################################################|
             |#..............................................#|
             |#..............................................#|
             |#..............................................#|
             |#..............................................#|
             |#............................................G.#|
             |#.......................###.............########|
             |#.......................###.............########|
             |#....................{step}###.............########|
             |#.......................###.............########|
             |#.S..j..................###.............########|
             |################################################|"
        );
        let sketch = Sketch::new(&drawing).key('j', "double_jump").rooms(3, 1);
        let world = sketch.link(0, 1, &[]).link(1, 2, &[]).world();
        let (route, mut found) = (winning_route(&world).unwrap(), Measurements::default());
        ability_need::measure(&world, &crossings(&world, &route), &mut found).unwrap();
        found.values[&NeedOfAbilities]
    };
    assert_eq!((need("..."), need("===")), (2.0 / 3.0, 1.0 / 3.0));
}

#[test]
fn planks_are_a_share_of_all_footing() {
    let world = Sketch::new("|S......G| |###==###| |########|").world();
    let values = Measurements::of(&Contents::World(world), false).unwrap().values;
    assert_eq!(values[&OneWayFooting], 0.25);
    assert!(!values.contains_key(&Courses), "a drawn world has no designs");
}

#[test]
fn designs_are_counted() {
    let sketch = Sketch::new("|S........G| |##########|").rooms(5, 1);
    let mut world = (0..4).fold(sketch, |sketch, room| sketch.link(room, room + 1, &[])).world();
    let motifs = [("", ""), ("", ""), ("saws", ""), ("saws", "jet"), ("saws", "")];
    for (index, (motif, twist)) in motifs.into_iter().enumerate() {
        let role = if motif.is_empty() { Role::Rest } else { Role::Course };
        let mut design = RoomDesign::new(RoomId::new(index), role);
        (design.motif, design.twist) = (motif.to_owned(), twist.to_owned());
        design.needed_joiner = index == 4;
        world.designs.push(design);
    }
    let found = Measurements::of(&Contents::World(world), false).unwrap();
    let measures = [NeededJoiner, Rests, Courses, Fights, MotifMostRooms, SameMotifLinks];
    assert_eq!(measures.map(|it| found.values[&it]), [0.2, 2.0, 3.0, 0.0, 3.0, 2.0]);
    assert_eq!(found.combinations.len(), 2);
}

#[test]
fn misses_are_added_up_for_the_first_region_and_the_last_large_one() {
    let mut world = Sketch::new("|SG| |##|").world();
    world.layout = Layout::default();
    for region in [0, 1, 1, 1, 2] {
        let mut room = Room::new(0, Vec::new(), KeySet::EMPTY);
        room.region = region;
        world.designs.push(RoomDesign::new(world.layout.add_room(room), Role::Course));
    }
    let jumps = [(0, 80), (0, 100), (1, 80), (1, 100), (2, 50), (2, 90), (3, 93), (4, 25)];
    let mut found = Measurements::default();
    chances::measure(&world, &jumps.map(|(room, chance)| (RoomId::new(room), chance)), &mut found);
    let hundredths = |measure| (found.values[&measure] * 100.0).round();
    assert_eq!(
        [LeastChance, LeastChanceFirst, LeastChanceLast].map(hundredths),
        [25.0, 80.0, 50.0]
    );
    assert_eq!([Misses, MissesFirst, MissesLast].map(hundredths), [469.0, 25.0, 144.0]);
    assert_eq!(hundredths(TestingCourses), 25.0);
}
