//! The designer's tools. `docs/designer.md` is their manual.
//!
//! `workbench` makes worlds beside the running game, and `reload` feeds it from a config file;
//! neither needs a window. All the rest is drawn with egui, and `desk` says which of it is open.

mod board;
mod desk;
mod egui_setup;
mod graph;
mod job;
mod marks;
mod overlay;
mod panel;
mod reload;
mod shelf;
mod steps;
mod workbench;

use bevy::prelude::*;

pub(crate) use steps::{Pace, Subject};
pub use workbench::Workbench;

/// The tools that need no window.
pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((workbench::plugin, reload::plugin));
}

/// The panel and the views, over a game in a window.
pub(crate) fn window_plugin(app: &mut App) {
    app.add_plugins((
        egui_setup::plugin,
        desk::plugin,
        panel::plugin,
        steps::plugin,
        overlay::plugin,
        graph::plugin,
        shelf::plugin,
    ));
}

/// Fills a window that has no game in it with the step-by-step view.
pub(crate) fn show_steps(app: &mut App, subject: Subject, pace: Pace) {
    app.add_plugins(egui_setup::plugin);
    steps::install_alone(app, subject, pace);
}
