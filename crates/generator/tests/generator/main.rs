//! The generator, through its public functions.

mod ability_gates;
mod carved_rooms;
mod caverns;
mod courses;
mod damaged_worlds;
mod default_layout;
mod determinism;
mod drawn_keys;
mod editing;
#[path = "../../../proof/tests/proof/explore.rs"]
mod explore;
mod gates;
mod golden_files;
mod golden_worlds;
mod grammar;
mod grammar_rules;
mod jigsaw;
mod key_order;
mod lattice;
mod layout_checks;
mod layout_steps;
mod mission_orders;
mod movement_settings;
mod openings;
mod pacing;
mod pieces;
mod placement;
#[path = "../../../proof/tests/proof/play.rs"]
mod play;
mod practice;
mod proof_against_movement;
mod random_configs;
mod reachable;
mod samples;
