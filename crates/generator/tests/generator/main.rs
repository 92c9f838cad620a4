//! The generator, through its public functions.

mod default_layout;
mod gates;
mod graph;
mod jigsaw;
mod key_order;
mod lattice;
mod laying;
