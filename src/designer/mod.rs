//! The designer's tools. `docs/designer.md` is their manual.
//!
//! `regenerator` makes worlds beside the running game, and `live_reload` feeds it from a config file;
//! neither needs a window. The rest is drawn with egui, and `open_tools` says which of it is open.

mod egui_setup;
mod jump_arcs;
mod live_reload;
mod open_tools;
mod overlay;
mod pan_zoom;
mod panel;
mod regenerator;
mod room_graph;
mod saved_worlds;
mod steps;
mod symbols;

use bevy::prelude::*;

pub use regenerator::Regenerator;
pub(crate) use steps::{Pace, StepSource};

/// The tools that need no window.
pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((regenerator::plugin, live_reload::plugin));
}

/// The panel and the views, over a game in a window.
pub(crate) fn window_plugin(app: &mut App) {
    app.add_plugins((
        egui_setup::plugin,
        open_tools::plugin,
        panel::plugin,
        steps::plugin,
        overlay::plugin,
        room_graph::plugin,
        saved_worlds::plugin,
    ));
}

/// Fills a window that has no game in it with the step-by-step view.
pub(crate) fn show_steps(app: &mut App, source: StepSource, pace: Pace) {
    app.add_plugins(egui_setup::plugin);
    steps::install_alone(app, source, pace);
}
