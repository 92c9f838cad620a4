//! Presets, rules, art and sound, embedded so that the programs run from any folder.

pub mod art;
pub mod data;
pub mod sound;
