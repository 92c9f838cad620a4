//! Checks every picture and sound through the public API.

mod art;
mod devices;
mod hazards;
mod sound;
mod tiles;
