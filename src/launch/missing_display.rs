//! Says what is missing when no window can be opened. Bevy itself only panics.

use std::panic;
use std::path::Path;

use crate::terminal::{UNUSABLE, warn};

/// The crates that open the window and the graphics card, by how their folders' names begin.
const DISPLAY_CRATES: [&str; 6] =
    ["bevy_render", "bevy_winit", "wgpu", "winit", "x11", "xkbcommon"];

pub(super) fn check_for_display() -> Result<(), String> {
    let is_unset = std::env::var_os("DISPLAY").is_none_or(|display| display.is_empty());
    if cfg!(target_os = "linux") && is_unset {
        return Err("there is no display to open a window on: DISPLAY is not set. \
            Run it on an X11 or XWayland desktop or under xvfb-run, or use --autoplay --headless."
            .to_owned());
    }
    Ok(())
}

/// Explains a panic of the display's crates and exits, and leaves any other panic as it is.
pub(super) fn explain_panics() {
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|at| is_in_display_crate(at.file().as_ref())) {
            return usual_hook(panic);
        }
        let reason = panic.payload_as_str().unwrap_or("no reason was given");
        warn(format_args!("cannot open a window: {reason}"));
        if cfg!(target_os = "linux") {
            warn(
                "it needs an X display, a Vulkan driver (mesa-vulkan-drivers has one for any \
                machine) and the libraries libvulkan1, libxkbcommon-x11-0, libxcursor1, libxi6 \
                and libxrandr2",
            );
        }
        std::process::exit(UNUSABLE.into());
    }));
}

/// Once the first frame runs, the window is open, and a panic has some other cause.
pub(super) fn stop_explaining_panics() {
    drop(panic::take_hook());
}

/// A source file's crate is the folder that holds its `src`.
fn is_in_display_crate(file: &Path) -> bool {
    let folder = file.ancestors().find(|it| it.ends_with("src")).and_then(Path::parent);
    let name = folder.and_then(Path::file_name).and_then(|name| name.to_str());
    name.is_some_and(|name| DISPLAY_CRATES.iter().any(|start| name.starts_with(start)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_panic_of_the_window_or_the_renderer_is_blamed_on_the_driver() {
        for (file, is_blamed) in [
            ("registry/src/index/bevy_render-0.19.1/src/renderer/mod.rs", true),
            ("registry/src/index/xkbcommon-dl-0.4.2/src/x11.rs", true),
            ("registry/src/index/keyhollow-generator-0.1.0/src/lib.rs", false),
            ("winit-games/keyhollow/crates/generator/src/carve/mod.rs", false),
            ("src/view/tilemaps.rs", false),
        ] {
            assert_eq!(is_in_display_crate(file.as_ref()), is_blamed, "{file}");
        }
    }
}
