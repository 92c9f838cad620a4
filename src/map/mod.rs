//! The map: what is marked on it, and moving about on it. `hud::map` paints it.

mod browse;
mod chart;

use bevy::prelude::*;

pub(crate) use browse::Browser;
pub use chart::{Chart, Lock, Sign};

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((chart::plugin, browse::plugin));
}
