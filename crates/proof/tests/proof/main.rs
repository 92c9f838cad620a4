//! The proof, tested from outside.

mod damage;
mod fuzz;
mod graph;
mod moves;
mod play;
mod reach;
mod rock;
