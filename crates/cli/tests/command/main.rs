//! `keyhollow-gen` as a user runs it.

mod check;
mod generate;
mod pieces;
mod rooms;
mod test_folder;
mod tiled_designs;
mod tiled_devices;
mod tiled_maps;
mod tuning_guide;
// `scripts/test` installs Tiled and Graphviz only on Linux.
mod pictures;
mod share;
mod survey;
mod terrain;
#[cfg(target_os = "linux")]
mod tiled_and_graphviz;
