//! The `Grammar` layout with the built-in rule files.

use std::collections::BTreeSet;

use keyhollow_generator::{Change, Config, generate, generate_watched};
use keyhollow_proof::walkthrough;
use keyhollow_world::{Layout, RoomId, Seed, ThingKind, TreasureKind};

use crate::gates::is_one_way;
use crate::layout_checks::{
    Explored, NO_EXTRAS, assert_refused, chain, home, is_lock_met_first, layouts, links, percent,
    side,
};

pub(crate) fn loops(layout: &Layout) -> usize {
    links(layout).len() + 1 - layout.room_count()
}

fn doors(layout: &Layout, room: RoomId) -> usize {
    links(layout).iter().filter(|&&(a, b)| a == room || b == room).count()
}

/// Layouts with only what the rules make. The least share of one-way links keeps theirs one-way.
pub(crate) fn bare(fields: &str, seeds: usize) -> Vec<Layout> {
    let gates = NO_EXTRAS.replace("one_way: 0", "one_way: 0.001");
    layouts(&format!("(layout: Grammar({fields}), {gates})"), seeds)
}

#[test]
fn no_seed_fails_and_each_has_its_rooms_and_loops_laid_flat() {
    for (rooms, wanted) in [(16, 4), (80, 4), (80, 16)] {
        let layouts = bare(&format!("rooms: {rooms}, loops: {wanted}"), 1000);
        for (seed, layout) in layouts.iter().enumerate() {
            assert_eq!((layout.room_count(), loops(layout)), (rooms, wanted), "seed {seed}");
        }
        let is_flat = |it: &Layout| it.passages().all(|way| side(it, way).is_some());
        let flat = percent(&layouts, is_flat);
        assert!(flat >= 85, "{rooms} rooms, {wanted} loops: {flat}% have no teleporter");
    }
}

#[test]
fn no_seed_fails_with_the_usual_gates() {
    for rooms in [16, 80] {
        layouts(&format!("(layout: Grammar(rooms: {rooms}, loops: 4))"), 1000);
    }
}

#[test]
fn every_size_from_the_least_gives_just_that_many_rooms() {
    for rooms in (11..40).chain([1000]) {
        for layout in bare(&format!("rooms: {rooms}"), 3) {
            assert_eq!(layout.room_count(), rooms);
        }
    }
}

#[test]
fn connect_never_bypasses_a_lock_with_the_papers_rules() {
    let text = format!(
        r#"({}, layout: Grammar(rooms: 16, loops: 4, rules: "paper"), {NO_EXTRAS})"#,
        chain(5)
    );
    let layouts = layouts(&text, 1000);
    for layout in &layouts {
        assert_eq!((layout.room_count(), layout.placed_keys().len()), (16, 4));
        assert!(layout.rooms().all(|(room, _)| doors(layout, room) <= 4));
    }
    assert!(percent(&layouts, |layout| loops(layout) == 4) >= 85);
}

#[test]
fn locks_are_met_first_and_a_key_has_a_one_way_return() {
    let layouts = bare("", 100);
    let keys = layouts.iter().flat_map(|it| it.placed_keys().iter().map(move |key| (it, key)));
    assert!(percent(keys, |(layout, key)| is_lock_met_first(layout, key)) >= 90);

    let has_return = |layout: &Layout| {
        layout.placed_keys().iter().any(|key| {
            let is_at_lock = |room| layout.exits(room).any(|way| way.needs.contains(key));
            layout.exits(home(layout, key)).any(|way| is_one_way(layout, way) && is_at_lock(way.to))
        })
    };
    assert!(percent(&layouts, has_return) >= 90);
}

#[test]
fn two_routes_lead_to_the_same_room() {
    let has_two_routes = |layout: &Layout| {
        let is_route = |room| doors(layout, room) == 2 && layout.exits(room).count() == 2;
        let ends = |room| layout.exits(room).map(|way| way.to).collect::<BTreeSet<_>>();
        let routes: Vec<_> =
            layout.rooms().map(|(room, _)| room).filter(|&it| is_route(it)).collect();
        routes.iter().any(|&a| {
            let others = Explored::avoiding(layout, Default::default(), Some(a));
            routes.iter().any(|&b| a != b && ends(a) == ends(b))
                && others.rooms[layout.goal.index()]
        })
    };
    assert!(percent(&bare("rooms: 80", 50), has_two_routes) >= 50);
}

#[test]
fn a_hoard_is_a_chest_with_enemies_even_on_the_way() {
    let has_hoard = |symbol: &str| {
        let text = format!(
            r#"(progression: (unlocks: {{}}), layout: Grammar(rules: (start: [
                Task("in", "entry"), Task("on", "{symbol}"), Task("out", "goal"),
                Weak("in", "on"), Weak("on", "out"),
            ])))"#
        );
        let world = generate(&Config::parse(&text).unwrap(), &Seed::new("0")).unwrap();
        let things = || world.things.iter().filter(|thing| thing.room == RoomId::new(1));
        things().any(|thing| thing.kind == ThingKind::Treasure(TreasureKind::Chest))
            && things().filter(|thing| matches!(thing.kind, ThingKind::Enemy(_))).count() >= 2
    };
    assert!(has_hoard("hoard") && !has_hoard("room"));
}

#[test]
fn seeds_differ_in_dead_ends_route_and_outline() {
    let layouts = bare("", 100);
    let spread =
        |measure: fn(&Layout) -> usize| layouts.iter().map(measure).collect::<BTreeSet<_>>();
    let dead_ends = spread(|it| it.rooms().filter(|&(room, _)| doors(it, room) == 1).count());
    let steps = spread(|it| walkthrough(it).unwrap().iter().map(|leg| leg.rooms.len()).sum());
    let widths = spread(|it| {
        let cells = it.rooms().flat_map(|(_, room)| &room.cells);
        cells.map(|cell| cell.x as usize).max().unwrap()
    });
    let values = [dead_ends.len(), steps.len(), widths.len()];
    assert!(values.iter().zip([6, 20, 10]).all(|(&found, least)| found >= least), "{values:?}");
}

#[test]
fn a_link_that_cannot_lie_flat_becomes_a_teleporter() {
    // No plane holds five rooms that all adjoin each other.
    let mut start = String::from(r#"Task("in", "entry"), Task("out", "goal"),"#);
    for room in 0..5 {
        start += &format!(r#"Task("{room}", "room"),"#);
        start.extend((0..room).map(|other| format!(r#"Weak("{other}", "{room}"),"#)));
    }
    let text = format!(
        r#"(progression: (unlocks: {{}}), {NO_EXTRAS},
            layout: Grammar(rules: (start: [{start} Weak("in", "0"), Weak("4", "out")])))"#
    );
    for layout in layouts(&text, 20) {
        let teleporters = layout.passages().filter(|&way| side(&layout, way).is_none()).count() / 2;
        assert_eq!(links(&layout).len(), 12);
        assert!((1..=6).contains(&teleporters), "{teleporters}");
    }
}

#[test]
fn an_observer_sees_each_rewrite_and_each_room() {
    let config = Config::parse("(layout: Grammar(rooms: 16, loops: 4))").unwrap();
    let (mut sizes, mut laid) = (Vec::new(), 0);
    let world = generate_watched(&config, &Seed::new("0"), |step| match step.change {
        Change::Mission { nodes, .. } => sizes.push(nodes.len()),
        Change::Laid { .. } => laid += 1,
        Change::Undone(_) => laid -= 1,
        _ => {}
    });
    let world = world.unwrap();
    assert!(sizes.is_sorted() && sizes.len() > 10);
    assert_eq!(
        [sizes[0], sizes[sizes.len() - 1], laid, world.layout.room_count()],
        [2, 16, 16, 16]
    );
}

#[test]
fn sizes_that_allow_no_map_are_refused() {
    assert_refused("(layout: Grammar(rooms: 10))", &["layout.rooms", "at least 11"]);
    assert_refused(
        &format!("({}, layout: Grammar())", chain(64)),
        &["layout.rooms", "at least 65"],
    );
    assert_refused("(layout: Grammar(rooms: 10001))", &["rooms", "10000"]);
    assert_refused("(layout: Grammar(loops: -1))", &["loops", "5000"]);
    assert_refused(r#"(layout: Grammar(rules: "papre"))"#, &["rules", "did you mean \"paper\""]);
}
