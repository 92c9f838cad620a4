//! The size at which the window opens.
//!
//! Bevy takes a new window's size as logical pixels, which the desktop's scaling enlarges. So the
//! window is made hidden, and shown once it has been given its size in real ones.

use bevy::prelude::*;
use bevy::window::{Monitor, PrimaryMonitor, WindowResolution};

use crate::view::USUAL_CANVAS;

/// The window is this many times the canvas, in logical pixels, if the screen has space for that.
const USUAL_SCALE: u32 = 3;
/// The most of the screen that it takes, which leaves space for its title bar and a task bar.
const MOST_OF_SCREEN: f32 = 0.9;

pub(super) const USUAL_WINDOW: UVec2 =
    UVec2::new(USUAL_CANVAS.x * USUAL_SCALE, USUAL_CANVAS.y * USUAL_SCALE);

/// The hidden window. `asked` is in real pixels; `None` fits the screen.
pub(super) fn hidden_window(asked: Option<UVec2>) -> Window {
    let resolution = WindowResolution::from(asked.unwrap_or(USUAL_WINDOW));
    Window { title: "Keyhollow".to_owned(), resolution, visible: false, ..default() }
}

pub(super) fn install(app: &mut App, asked: Option<UVec2>) {
    let show = move |mut window: Single<&mut Window>,
                     monitors: Query<(&Monitor, Has<PrimaryMonitor>)>| {
        let screen = monitors.iter().max_by_key(|&(_, is_primary)| is_primary);
        let fitted =
            screen.map(|(it, _)| size_for_screen(it.physical_size(), it.scale_factor as f32));
        let size = asked.or(fitted).unwrap_or(USUAL_WINDOW);
        window.resolution.set_physical_resolution(size.x, size.y);
        window.visible = true;
    };
    app.add_systems(PreStartup, show);
}

/// A whole multiple of the canvas that suits a screen of so many real pixels and such a scaling.
fn size_for_screen(screen: UVec2, scaling: f32) -> UVec2 {
    let wanted = (USUAL_SCALE as f32 * scaling).round();
    let fitting =
        (screen.as_vec2() * MOST_OF_SCREEN / USUAL_CANVAS.as_vec2()).min_element().floor();
    (USUAL_CANVAS * wanted.min(fitting).max(1.0) as u32).min(screen.max(UVec2::ONE))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_window_fits_the_screen_at_any_scaling() {
        for (screen, scaling, window) in [
            ([1920, 1080], 1.0, [1440, 810]),
            ([1920, 1080], 1.5, [1440, 810]),
            ([1366, 768], 1.0, [960, 540]),
            ([2560, 1440], 1.25, [1920, 1080]),
            ([3840, 2160], 2.0, [2880, 1620]),
            ([400, 300], 1.0, [400, 270]),
        ] {
            assert_eq!(size_for_screen(screen.into(), scaling), window.into(), "{screen:?}");
        }
    }
}
