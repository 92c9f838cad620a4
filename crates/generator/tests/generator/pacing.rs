//! The roles, themes and motifs of a world's rooms.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_generator::{Config, generate, preset_names};
use keyhollow_world::{AreaKind, Lesson, Role, Seed, World};

use crate::samples::DEFAULT_WORLDS;

#[test]
fn every_layout_is_paced() {
    for name in preset_names() {
        let world = generate(&Config::preset(name).unwrap(), &Seed::from(1)).unwrap();
        assert_eq!(world.designs.len(), world.layout.room_count(), "{name}");
        let roles: BTreeSet<_> = world.designs.iter().map(|it| it.role).collect();
        assert!(roles.contains(&Role::Course) && roles.contains(&Role::Rest), "{name}: {roles:?}");
        assert!(world.designs.iter().any(|it| !it.theme.is_empty()), "{name}");
    }
}

#[test]
fn every_role_and_lesson_occurs_and_some_courses_are_trials() {
    let designs = DEFAULT_WORLDS[..5].iter().flat_map(|world| &world.designs);
    assert_eq!(designs.clone().map(|it| it.role).collect::<BTreeSet<_>>().len(), Role::ALL.len());
    let lessons: BTreeSet<_> = designs.clone().filter_map(|it| it.lesson).collect();
    assert_eq!(lessons.len(), Lesson::ALL.len());
    assert!(designs.flat_map(|it| &it.areas).any(|it| it.kind == AreaKind::Trial));
}

#[test]
fn no_motif_leads_more_than_three_rooms_or_two_linked_ones() {
    for world in &*DEFAULT_WORLDS {
        let mut counts = BTreeMap::<_, usize>::new();
        for design in world.designs.iter().filter(|it| !it.motif.is_empty()) {
            *counts.entry(&design.motif).or_default() += 1;
            for way in world.layout.exits(design.room) {
                assert_ne!(
                    world.design(way.to).unwrap().motif,
                    design.motif,
                    "seed {}",
                    world.seed
                );
            }
        }
        assert!(counts.len() >= 12, "seed {}: {counts:?}", world.seed);
        assert!(counts.values().all(|&count| count <= 3), "seed {}: {counts:?}", world.seed);
    }
}

#[test]
fn two_worlds_share_few_of_their_rooms_ideas() {
    let ideas = |world: &World| -> BTreeSet<_> {
        let led = world.designs.iter().filter(|it| !it.motif.is_empty());
        led.map(|it| (it.motif.clone(), it.twist.clone(), world.layout[it.room].biome)).collect()
    };
    let all: Vec<_> = DEFAULT_WORLDS.iter().map(ideas).collect();
    let mut percents = Vec::new();
    for (index, own) in all.iter().enumerate() {
        let percent = |other: &BTreeSet<_>| {
            100 * own.intersection(other).count() / own.len().min(other.len())
        };
        percents.extend(all[..index].iter().map(percent));
    }
    percents.sort_unstable();
    // Among hundreds of pairs, chance makes a few alike.
    let [median, nearly_all] = [50, 99].map(|rank| percents[percents.len() * rank / 100]);
    assert!(median < 20 && nearly_all < 40, "{median}, {nearly_all}");
}
