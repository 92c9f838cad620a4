//! The roles, themes and motifs of a world's rooms.

use std::collections::{BTreeMap, BTreeSet};

use keyhollow_generator::design::piece_reports;
use keyhollow_generator::{Config, generate, preset_names};
use keyhollow_world::{AreaKind, Lesson, Role, Seed, ThingKind, World};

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

/// What each built-in piece can be crossed with, and its devices, by the name of its areas.
fn themes_of_pieces() -> BTreeMap<String, BTreeSet<&'static str>> {
    let mut themes = BTreeMap::<_, BTreeSet<_>>::new();
    for it in piece_reports(&Config::default()) {
        let own = themes.entry(format!("{}: {}", it.motif, it.name)).or_default();
        own.extend(it.forward.iter().chain(&it.back).flat_map(|way| &way.needs));
        own.extend(it.world.devices().map(|(.., device)| device.kind.name()));
    }
    themes
}

#[test]
fn a_lesson_has_its_regions_theme_and_most_regions_open_with_one() {
    let (themes, mut shown) = (themes_of_pieces(), Vec::new());
    for world in &*DEFAULT_WORLDS {
        let mut regions = BTreeMap::<_, Vec<_>>::new();
        for design in &world.designs {
            let mut own = design.areas.iter().filter_map(|it| themes.get(&it.name)).flatten();
            let has_theme = own.any(|name| design.theme.split(" and ").any(|it| it == *name));
            assert!(has_theme || design.lesson.is_none(), "seed {}: {design:?}", world.seed);
            regions.entry(world.layout[design.room].region).or_default().push(design.lesson);
        }
        let large = regions.values().filter(|rooms| rooms.len() > 2);
        shown.extend(large.map(|lessons| lessons.contains(&Some(Lesson::Show))));
    }
    let count = shown.iter().filter(|&&it| it).count();
    assert!(3 * count > 2 * shown.len(), "{count} of {}", shown.len());
}

#[test]
fn a_set_piece_a_puzzle_or_a_secret_is_seen_once_in_a_world() {
    for world in &*DEFAULT_WORLDS {
        let is_special = |role| matches!(role, Role::SetPiece | Role::Puzzle | Role::Secret);
        let motifs = world.designs.iter().filter(|it| is_special(it.role)).map(|it| &it.motif);
        let different: BTreeSet<_> = motifs.clone().collect();
        assert!(different.len() >= 4, "seed {}: {different:?}", world.seed);
        assert_eq!(different.len(), motifs.count(), "seed {}", world.seed);
    }
}

#[test]
fn the_pieces_of_a_fight_are_manned() {
    let mut counts = Vec::new();
    for world in &*DEFAULT_WORLDS {
        let enemies = world.things.iter().filter(|it| matches!(it.kind, ThingKind::Enemy(_)));
        let fights = world.designs.iter().filter(|it| it.role == Role::Fight);
        let pieces = fights.flat_map(|it| &it.areas).filter(|it| it.kind == AreaKind::Phrase);
        counts.extend(
            pieces.map(|area| enemies.clone().filter(|it| area.tiles.contains(it.at)).count()),
        );
    }
    assert!(counts.len() > 100 && counts.iter().sum::<usize>() >= 2 * counts.len(), "{counts:?}");
}
