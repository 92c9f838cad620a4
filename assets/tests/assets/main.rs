//! Checks every picture and sound through the public API.

mod sound;
