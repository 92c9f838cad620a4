//! Effects and music. With no sound device Bevy plays nothing, and the game goes on.

mod devices;
mod effects;
mod music;

use std::env;
use std::path::Path;

use bevy::prelude::*;

pub(crate) fn plugin(app: &mut App) {
    app.add_plugins((devices::plugin, effects::plugin, music::plugin));
}

/// False on a Linux machine with no sound card, sound server or ALSA set-up of the user's own.
/// Merely looking for a device there makes ALSA print a screenful of errors.
pub(crate) fn may_be_heard() -> bool {
    let is_in = |folder: &str, name: &str| {
        env::var_os(folder).is_some_and(|folder| Path::new(&folder).join(name).exists())
    };
    !cfg!(target_os = "linux")
        || Path::new("/dev/snd").exists()
        || ["PULSE_SERVER", "PIPEWIRE_REMOTE", "ALSA_CONFIG_PATH"]
            .iter()
            .any(|name| env::var_os(name).is_some())
        || ["pulse/native", "pipewire-0"].iter().any(|socket| is_in("XDG_RUNTIME_DIR", socket))
        || is_in("HOME", ".asoundrc")
}

/// The ear hears loudness by ratios, so equal steps of a dial are squared.
fn loudness(tenths: u8) -> f32 {
    (f32::from(tenths) / 10.0).powi(2)
}
