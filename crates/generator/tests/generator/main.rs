//! The generator, through its public functions.

mod any_config;
mod caverns;
mod damage;
mod default_layout;
mod design;
mod determinism;
#[path = "../../../proof/tests/proof/explore.rs"]
mod explore;
mod gates;
mod golden_files;
mod golden_worlds;
mod grammar;
mod grammar_rules;
mod graph;
mod jigsaw;
mod key_order;
mod lattice;
mod laying;
mod missions;
mod placement;
#[path = "../../../proof/tests/proof/play.rs"]
mod play;
mod played;
mod rooms;
mod samples;
mod stages;
