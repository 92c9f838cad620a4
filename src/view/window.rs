//! The window's title, and full screen.

use bevy::prelude::*;
use bevy::window::WindowMode;

use crate::play::{CurrentWorld, RunStarted};
use crate::screen::FrameSystems;
use crate::settings::Settings;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(set_title)
        .add_systems(Update, set_full_screen.in_set(FrameSystems::SaveAndLoad));
}

fn set_title(_: On<RunStarted>, current: Res<CurrentWorld>, mut window: Single<&mut Window>) {
    window.title = match current.world.seed.as_str() {
        "" => "Keyhollow".to_owned(),
        seed => format!("Keyhollow - seed {}", seed.replace(char::is_control, " ")),
    };
}

fn set_full_screen(
    keys: Res<ButtonInput<KeyCode>>,
    mut settings: ResMut<Settings>,
    mut window: Single<&mut Window>,
) {
    if keys.just_pressed(KeyCode::F11) {
        settings.full_screen ^= true;
    }
    if settings.is_changed() {
        let full = WindowMode::BorderlessFullscreen(MonitorSelection::Current);
        window.mode = if settings.full_screen { full } else { WindowMode::Windowed };
    }
}
