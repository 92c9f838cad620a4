//! Where a chosen set of keys leads, and how far it is to a shrine.

use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_proof::{ProofError, longest_shrine_trips, possibly_reached, surely_reached};
use keyhollow_world::sketch::Sketch;
use keyhollow_world::{KeySet, Pos, ThingKind, TreasureKind, World};

const RED: Option<&[&str]> = Some(&["red"]);

fn thing_at(world: &World, at: Pos) -> usize {
    world.things.iter().position(|thing| thing.at == at).unwrap()
}

#[test]
fn each_key_opens_its_own_part() {
    let sketch = Sketch::new(
        "|##################|
         |#........##......#|
         |#.a......##......#|
         |####.....##......#|
         |####.....##......#|
         |####.....##......#|
         |####..c..RR......#|
         |#b...S.r.RR....G.#|
         |##################|",
    );
    let gem = ThingKind::Treasure(TreasureKind::Gem);
    let sketch = sketch.thing('a', gem).thing('b', gem).thing('c', gem);
    let sketch = sketch.key('r', "red").door('R', RED, RED);
    let world = sketch.world();
    for (name, marks) in
        [("dash", "cr"), ("double_jump", "acr"), ("shrink", "bcr"), ("red", "crRG")]
    {
        let keys = world.layout.keys.named(name).unwrap().into();
        for reach in [surely_reached, possibly_reached].map(|half| half(&world, keys).unwrap()) {
            let is_touched = |&mark: &char| reach.touches(thing_at(&world, sketch.find(mark)));
            assert_eq!("abcrRG".chars().filter(is_touched).collect::<String>(), marks, "{name}");
            assert_eq!(reach.contains(sketch.find('a')), name == "double_jump");
            assert!(!reach.contains(Pos::new(-1, 0)) && !reach.touches(usize::MAX));
        }
    }
}

#[test]
fn a_jump_too_long_to_be_sure_is_still_possible() {
    let air = format!("#{}#\n", ".".repeat(16)).repeat(6);
    let sketch = Sketch::new(&format!("{air} #S.............G.# ####^^^^^^^^^#####"));
    let (world, goal) = (sketch.world(), sketch.find('G'));
    let [surely, possibly] =
        [surely_reached, possibly_reached].map(|half| half(&world, KeySet::EMPTY).unwrap());
    assert!(possibly.contains(goal) && possibly.touches(thing_at(&world, goal)));
    assert!(!surely.contains(goal) && !surely.touches(thing_at(&world, goal)));
    assert!(surely.contains(sketch.find('S')));
}

/// A corridor two tiles high.
fn corridor(floor: &str) -> Sketch {
    let above: String = floor.chars().map(|mark| if mark == 'R' { mark } else { '.' }).collect();
    Sketch::new(&format!("{above} {floor}")).thing('H', ThingKind::Shrine)
}

#[test]
fn the_longest_trek_starts_furthest_from_a_shrine() {
    let gap = ".".repeat(44);
    let trips = longest_shrine_trips(&corridor(&format!("S{gap}H..G")).world()).unwrap();
    // 45 tiles, at 11.25 a second.
    assert_eq!((trips[0].from, trips[0].ticks), (Pos::new(0, 1), 4 * TICKS_PER_SECOND));

    let trips = longest_shrine_trips(&corridor(&format!("SH{gap}.{gap}H..G")).world()).unwrap();
    assert_eq!((trips[0].from, trips[0].ticks), (Pos::new(46, 1), 4 * TICKS_PER_SECOND));
}

#[test]
fn a_trek_fetches_the_key_that_it_needs() {
    let sketch = corridor(&format!("r{0}SRH{0}G", ".".repeat(44))).key('r', "red");
    let world = sketch.door('R', RED, RED).rooms(3, 1).link(0, 1, &[]).link(1, 2, &[]).world();
    let trip = longest_shrine_trips(&world).unwrap()[1];
    assert_eq!((trip.from, trip.keys), (Pos::new(45, 1), KeySet::EMPTY));
    assert_eq!(trip.ticks / TICKS_PER_SECOND, 8);
}

#[test]
fn there_is_no_trek_out_of_a_trap() {
    let world = corridor("S.RH.G").door('R', RED, RED).world();
    assert_eq!(longest_shrine_trips(&world), Err(ProofError::NoRoute));
}
