//! The `movement` section: worlds follow it, and figures that do not work together are refused.

use keyhollow_assets::data::Folder;
use keyhollow_generator::Config;
use keyhollow_world::{HazardRule, Movement};
use rayon::prelude::*;

use crate::layout_checks::assert_refused;
use crate::play::assert_route_wins;
use crate::samples::world;

const SMALL: &str = "progression: (draw: []), layout: Jigsaw(rooms_per_region: 2)";

fn movement(fields: &str) -> Movement {
    world(&format!("({SMALL}, pieces: [], movement: ({fields}))"), 0).movement
}

#[test]
fn left_out_they_give_the_usual_movement() {
    let plain = world(&format!("({SMALL})"), 0);
    assert_eq!((plain.movement, plain.hazard_rule), (Movement::default(), HazardRule::AsDrawn));
    let spelt = "run_speed: 11.25, jump_height: 3.4, double_jump_height: 3.06, dash_length: 4.5";
    assert_eq!(movement(spelt), Movement::default());
    assert_eq!(movement("jump_height: 4.55"), Movement::new(4.55, 8.64).unwrap());
}

#[test]
fn each_figure_reaches_the_world() {
    let fields = "run_speed: 13, jump_seconds: 0.4, double_jump_height: 2.5, dash_length: 6";
    let own = movement(fields);
    let figures = (own.run_speed(), own.jump_time(), own.air_jump(), own.dash_length());
    assert_eq!(figures, (1300, Some(40), 250, 600));
}

#[test]
fn figures_that_do_not_work_together_are_refused_by_name() {
    let refusals: [(&str, &[&str]); 7] = [
        ("run_speed: 7", &["movement.run_speed", "7.5 to 15"]),
        ("jump_seconds: 0.7", &["movement.jump_seconds", "0.2 to 0.6"]),
        ("double_jump_height: 6", &["movement.double_jump_height", "1.5 to 5"]),
        ("dash_length: 0", &["movement.dash_length", "3 to 8"]),
        ("jump_height: 3, double_jump_height: 2", &["double_jump_height", "jump_height", "ledge"]),
        ("jump_height: 5, jump_seconds: 0.2", &["jump_seconds", "height"]),
        ("run_speed: 7.5, jump_height: 2.5, jump_seconds: 0.2", &["run_speed", "jump_seconds"]),
    ];
    for (fields, words) in refusals {
        assert_refused(&format!("(movement: ({fields}))"), words);
    }
}

/// The least and the greatest value, in hundredths, that one more field is accepted with.
fn extremes(others: &str, field: &str, least: i32, most: i32) -> Vec<String> {
    let with = |hundredths| format!("{others} {field}: {},", f64::from(hundredths) / 100.0);
    let is_accepted = |fields: &String| Config::parse(&format!("(movement: ({fields}))")).is_ok();
    let mut accepted = (least..=most).map(with).filter(is_accepted);
    [accepted.next(), accepted.next_back()].into_iter().flatten().collect()
}

/// `SEEDS=20 cargo test every_corner` tries more worlds of each.
#[test]
fn every_corner_of_what_is_accepted_gives_a_world_that_is_won() {
    let seeds = std::env::var("SEEDS").map_or(1, |seeds| seeds.parse().unwrap());
    let jumps = [2.5, 3.0, 3.25, 3.99, 4.25, 5.0].map(|jump| format!("jump_height: {jump},"));
    let corners: Vec<_> = (jumps.iter())
        .flat_map(|fields| extremes(fields, "run_speed", 750, 1500))
        .flat_map(|fields| extremes(&fields, "jump_seconds", 20, 60))
        .flat_map(|fields| extremes(&fields, "double_jump_height", 150, 500))
        .collect();
    assert_eq!(corners.len(), 6 * 8);
    (0..seeds * corners.len()).into_par_iter().for_each(|seed| {
        // The dash has no bearing on the other figures, so its two limits take turns.
        let dash = [3, 8][(seed / corners.len() + seed.count_ones() as usize) % 2];
        let fields = format!("{} dash_length: {dash}", corners[seed % corners.len()]);
        // Measuring every piece for each movement would take long, so the files take turns too.
        let files: Vec<_> = Folder::Pieces.names().skip(seed % 8).step_by(8).collect();
        let config = format!("({SMALL}, pieces: {files:?}, movement: ({fields}))");
        assert_route_wins(&world(&config, seed as u64));
    });
}
