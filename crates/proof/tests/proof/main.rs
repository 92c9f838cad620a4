//! The proof, tested from outside.

mod crossings;
mod damage;
mod devices;
mod explore;
mod fuzz;
mod gaps;
mod graph;
mod jumps;
mod limits;
mod moves;
mod play;
mod reach;
mod rock;
mod slack;
