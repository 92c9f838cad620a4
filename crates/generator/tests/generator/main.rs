//! The generator, through its public functions.

mod damage;
mod default_layout;
#[path = "../../../proof/tests/proof/explore.rs"]
mod explore;
mod gates;
mod graph;
mod jigsaw;
mod key_order;
mod lattice;
mod laying;
#[path = "../../../proof/tests/proof/play.rs"]
mod play;
mod played;
mod samples;
mod stages;
