//! The proof, tested from outside.

mod damage;
mod explore;
mod fuzz;
mod graph;
mod limits;
mod moves;
mod play;
mod reach;
mod rock;
mod slack;
