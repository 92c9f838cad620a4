//! The proof, tested from outside.

mod damage;
mod fuzz;
mod moves;
mod play;
mod rock;
