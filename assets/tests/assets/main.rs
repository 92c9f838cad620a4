//! Checks every picture and sound through the public API.

mod art;
mod sound;
mod tiles;
