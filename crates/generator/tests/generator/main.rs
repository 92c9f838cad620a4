//! The generator, through its public functions.

mod damage;
mod default_layout;
#[path = "../../../proof/tests/proof/explore.rs"]
mod explore;
mod gates;
mod grammar;
mod grammar_rules;
mod graph;
mod jigsaw;
mod key_order;
mod lattice;
mod laying;
mod missions;
#[path = "../../../proof/tests/proof/play.rs"]
mod play;
mod played;
mod samples;
mod stages;
mod determinism;
mod placement;
mod rooms;
