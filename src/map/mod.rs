//! The map: what is marked on it, and moving about on it. `hud::map` draws it.

mod markers;
mod navigation;

use bevy::prelude::*;

pub use markers::{GateStatus, MapMarker, MapMarkers};
pub(crate) use navigation::MapView;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((markers::plugin, navigation::plugin));
}
