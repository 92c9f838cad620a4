//! The room graph of the default world.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use keyhollow_proof::walkthrough;
use keyhollow_world::{Biome, KeyId, Layout};

use crate::gates::{
    GateTest, is_combination, is_one_way, is_two_faced, is_waking_teleporter, takes_old_key,
};
use crate::layout_checks::{can_precede, home, is_lock_met_first, key, layouts, percent, size};

static WORLDS: LazyLock<Vec<Layout>> = LazyLock::new(|| layouts("()", 1000));

fn keys_in_order(layout: &Layout) -> Vec<KeyId> {
    walkthrough(layout).unwrap().iter().filter_map(|errand| errand.key).collect()
}

#[test]
fn it_has_some_forty_five_rooms_that_suit_courses() {
    for layout in WORLDS.iter() {
        assert!((42..=48).contains(&layout.room_count()));
        assert!(layout.rooms().all(|(id, room)| id == layout.start || room.cells.len() < 5));
    }
    let share = |wanted| {
        let sizes = WORLDS.iter().flat_map(|it| it.rooms().map(move |(id, _)| size(it, id)));
        percent(sizes, |size| size == wanted)
    };
    assert!((12..=20).contains(&share((1, 1))) && share((2, 1)) >= 30);
}

#[test]
fn it_begins_in_any_light_biome_and_in_rooms_of_four_sizes() {
    assert!(WORLDS.iter().all(|layout| layout[layout.start].cells[0].y == 0));
    let starts: BTreeSet<_> =
        WORLDS.iter().map(|it| (it[it.start].biome, size(it, it.start))).collect();
    let sizes = [(2, 1), (2, 2), (3, 1), (3, 2)];
    let light = Biome::ALL.iter().filter(|biome| !biome.is_dark());
    assert_eq!(starts, light.flat_map(|&biome| sizes.map(|size| (biome, size))).collect());
}

#[test]
fn a_config_with_its_own_surface_and_start_room_begins_there() {
    let text =
        r#"(layout: Jigsaw(start_room: "meadow"), biomes: (meadow: (surface: "fill 1 0.4")))"#;
    for layout in layouts(text, 20) {
        assert_eq!(
            (layout[layout.start].biome, size(&layout, layout.start)),
            (Biome::Meadow, (4, 2))
        );
    }
}

#[test]
fn an_ability_has_two_screens_or_more_and_seldom_lies_at_a_junction() {
    let homes = || {
        WORLDS.iter().flat_map(|layout| {
            let abilities = layout.placed_keys() & layout.keys.abilities();
            abilities.iter().map(move |key| (layout, home(layout, key)))
        })
    };
    assert!(percent(homes(), |(layout, room)| layout[room].cells.len() > 1) >= 99);
    // A shortcut back to the lock is often the second way out.
    assert!(percent(homes(), |(layout, room)| layout.exits(room).count() <= 2) >= 80);
}

#[test]
fn it_is_seldom_a_strip() {
    let is_strip = |layout: &Layout| {
        let cells = layout.rooms().flat_map(|(_, room)| &room.cells);
        let (width, height) = cells.fold((0, 0), |(x, y), at| (x.max(at.x + 1), y.max(at.y + 1)));
        2 * width > 5 * height
    };
    let share = percent(WORLDS.iter(), is_strip);
    assert!(share <= 10, "{share}%");
}

#[test]
fn an_ability_comes_first_and_soon() {
    for layout in WORLDS.iter() {
        let first = &walkthrough(layout).unwrap()[0];
        assert!(layout.keys.abilities().contains(first.key.unwrap()));
        assert!((2..=10).contains(&first.rooms.len()), "{}", first.rooms.len());
    }
}

#[test]
fn two_levers_open_the_way_to_the_guardian_who_keeps_the_goal() {
    for layout in WORLDS.iter() {
        let [sun, moon, warden] = ["sun_lever", "moon_lever", "warden"].map(|it| key(layout, it));
        assert!(layout.entrances(layout.goal).all(|way| way.needs.contains(warden)));
        let mut doors = layout.entrances(home(layout, warden));
        assert!(doors.any(|way| way.needs.contains(sun) && way.needs.contains(moon)));
        assert!(can_precede(layout, "sun_lever", "moon_lever"));
        assert!(can_precede(layout, "moon_lever", "sun_lever"));
    }
}

#[test]
fn the_keys_and_the_biomes_come_in_every_order_that_they_may() {
    let key_orders: BTreeSet<_> = WORLDS.iter().map(|it| keys_in_order(it)[..6].to_vec()).collect();
    assert!(key_orders.len() >= 85, "{} of 90", key_orders.len());
    let biome_order = |layout: &Layout| {
        let homes = keys_in_order(layout).into_iter().map(|key| home(layout, key));
        let mut biomes: Vec<_> = homes.map(|room| layout[room].biome).collect();
        biomes.dedup();
        assert_eq!(biomes.len(), Biome::ALL.len());
        biomes
    };
    assert_eq!(WORLDS.iter().map(biome_order).collect::<BTreeSet<_>>().len(), 3 * 24);
}

#[test]
fn four_keys_in_five_have_a_lock_that_can_be_met_first() {
    for (seed, layout) in WORLDS.iter().enumerate() {
        let share = percent(layout.placed_keys().iter(), |key| is_lock_met_first(layout, key));
        assert!(share >= 80, "seed {seed}: {share}%");
    }
}

#[test]
fn every_world_has_every_kind_of_gate() {
    let kinds: [(&str, GateTest); 5] = [
        ("one-way", is_one_way),
        ("two-faced door", is_two_faced),
        ("combination", is_combination),
        ("old key", takes_old_key),
        ("teleporter", is_waking_teleporter),
    ];
    let shares = kinds.map(|(name, is_wanted)| {
        (name, percent(WORLDS.iter(), |it| it.passages().any(|way| is_wanted(it, way))))
    });
    assert!(shares.iter().all(|&(_, share)| share >= 99), "{shares:?}");
}
