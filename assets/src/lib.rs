//! Presets, rules and art, embedded so that the programs run from any folder.

pub mod art;
pub mod data;
