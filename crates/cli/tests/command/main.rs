//! `keyhollow-gen` as a user runs it.

mod check;
mod desk;
mod generate;
mod guide;
mod maps;
// `scripts/test` installs Tiled and Graphviz only on Linux.
#[cfg(target_os = "linux")]
mod programs;
mod share;
mod survey;
mod terrain;
