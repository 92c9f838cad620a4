//! What the passes put in a plan that its room graph does not show.

use keyhollow_world::{Dir, KeyKind, Seed};

use crate::Config;
use crate::observer::Observer;
use crate::plan::{Link, Plan, PlannedRoom, Way};

fn plans(text: &str) -> impl Iterator<Item = Plan> {
    all_plans(text).take(200)
}

fn all_plans(text: &str) -> impl Iterator<Item = Plan> {
    let config = Config::parse(text).unwrap();
    let plan = move |seed| crate::checked_plan(&config, &Seed::from(seed), Observer::default());
    (0..).map(move |seed| plan(seed).unwrap().0)
}

fn jigsaws_and_lattices() -> impl Iterator<Item = Plan> {
    plans("()").chain(plans("(layout: Lattice())"))
}

#[test]
fn a_shrine_stands_at_the_start_and_before_each_guardian() {
    for plan in jigsaws_and_lattices() {
        assert!(plan.rooms[plan.start.index()].has_shrine);
        let guardians = plan.keys.of_kind(KeyKind::Guardian);
        let arena = plan.rooms.iter().position(|room| room.keys.meets(guardians)).unwrap();
        assert!(!plan.rooms[arena].has_shrine);
        assert!(plan.links_by_room()[arena].iter().any(|(_, link)| {
            plan.rooms[link.to.index()].has_shrine
                && link.back.is_some_and(|needs| plan.rooms[arena].held.covers(needs))
        }));
    }
}

#[test]
fn each_region_has_a_shrine_and_a_stop() {
    for plan in plans("()") {
        assert!(plan.rooms[plan.start.index()].is_surface);
        for region in 0..7 {
            let rooms = || plan.rooms.iter().filter(|room| room.region == region);
            assert!(rooms().any(|room| room.has_shrine));
            assert_eq!(rooms().filter(|room| room.stop.is_some()).count(), 1);
        }
    }
    let mut rooms = plans("(gates: (fast_travel: false))").flat_map(|plan| plan.rooms);
    assert!(rooms.all(|room| room.stop.is_none()));
}

#[test]
fn nooks_wait_for_abilities_that_come_later() {
    for plan in jigsaws_and_lattices() {
        let nooks = || plan.rooms.iter().filter_map(|room| Some((room, room.nook?)));
        assert!(nooks().all(|(room, needs)| (plan.keys.abilities() - room.held).covers(needs)));
        assert!(nooks().any(|(room, needs)| !room.keys.covers(needs)));
        assert_eq!(nooks().filter(|(room, needs)| room.keys.covers(*needs)).count(), 4);
    }
    let mut rooms = plans("(gates: (nooks: 0))").flat_map(|plan| plan.rooms);
    assert!(rooms.all(|room| room.nook.is_none()));
}

#[test]
fn every_dead_end_holds_something() {
    let is_bare = |room: &PlannedRoom| {
        room.keys.is_empty()
            && room.nook.or(room.stop).is_none()
            && !room.has_shrine
            && !room.has_hoard
    };
    for plan in jigsaws_and_lattices() {
        for (index, links) in plan.links_by_room().iter().enumerate() {
            assert!(links.len() > 1 || index == plan.goal.index() || !is_bare(&plan.rooms[index]));
        }
    }
}

/// Rooms often touch on two sides, so only the plan can tell a door from a drop.
#[test]
fn nearly_every_default_world_has_a_one_way_door_and_a_drop() {
    let has = |plan: &Plan, sides: &[Dir]| {
        plan.links.iter().flat_map(|&link| [link, link.reversed()]).any(
            |Link { way, back, .. }| {
                back.is_none() && matches!(way, Way::Doorway { side, .. } if sides.contains(&side))
            },
        )
    };
    let plans: Vec<_> = all_plans("()").take(1000).collect();
    for sides in [&[Dir::East, Dir::West][..], &[Dir::South]] {
        let count = plans.iter().filter(|plan| has(plan, sides)).count();
        assert!(count >= 990, "{sides:?}: {count}");
    }
}
