use keyhollow_proof::winning_route;
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{Role, RoomDesign, RoomId, World};

use super::Measure::*;
use super::*;
use crate::replay::crossings;

fn measured(world: World) -> Measurements {
    Measurements::of(&Contents::World(world), true).unwrap()
}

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
        measured(sketch.link(0, 1, &[]).link(1, 2, &[]).world()).values[&NeedOfAbilities]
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
