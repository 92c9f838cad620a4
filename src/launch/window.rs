//! The game in a window.

use bevy::audio::AudioPlugin;
use bevy::log::{DEFAULT_FILTER, Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::settings::{MemoryHints, WgpuSettings};
use bevy::window::WindowResolution;

use super::options::Options;
use super::{film, headless};
use crate::autoplay::Pilot;
use crate::files::warning_about;
use crate::notices::Notices;
use crate::play::{Progress, Stage};
use crate::screen::Frame;
use crate::session::Opening;
use crate::terminal::{LOST, UNUSABLE, warn};
use crate::{designer, hints, hud, sound, view};

/// How long autoplay leaves the victory screen up.
const CURTAIN_SECONDS: f32 = 6.0;

pub(super) fn run(options: &Options) -> Result<u8, String> {
    let mut app = match options.terrain.showing(options.recipe()?.1)? {
        Some((subject, pace)) => {
            let mut app = engine(options, false)?;
            designer::show_steps(&mut app, subject, pace);
            app
        }
        None => game(options)?,
    };
    Ok(match app.run() {
        AppExit::Success => 0,
        AppExit::Error(code) => code.get(),
    })
}

fn game(options: &Options) -> Result<App, String> {
    let game = options.game()?;
    let warning = match &game.opening {
        Opening::World(world) if !options.autoplay => warning_about(world),
        _ => None,
    };
    let is_heard = options.screenshot.is_none() && sound::may_be_heard();
    let mut app = engine(options, is_heard)?;
    game.install(&mut app);
    app.add_plugins((view::plugin, hud::plugin, hints::plugin, designer::window_plugin));
    if is_heard {
        app.add_plugins(sound::plugin);
    }
    if let Some(warning) = warning {
        app.world_mut().resource_mut::<Notices>().tell(warning);
    }
    film::install(&mut app, options);
    if options.autoplay && options.screenshot.is_none() {
        app.add_systems(Update, end_autoplay.in_set(Frame::Keep));
    }
    Ok(app)
}

/// Bevy, with an empty window.
fn engine(options: &Options, is_heard: bool) -> Result<App, String> {
    if cfg!(target_os = "linux")
        && std::env::var_os("DISPLAY").is_none_or(|display| display.is_empty())
    {
        return Err("there is no display to open a window on: DISPLAY is not set. \
            Run it on an X11 or XWayland desktop or under xvfb-run, or use --autoplay --headless."
            .to_owned());
    }
    explain_panics_at_start();

    let (width, height) = options.size.unwrap_or((1440, 810));
    let window = Window {
        title: "Keyhollow".to_owned(),
        resolution: WindowResolution::new(width, height),
        ..default()
    };
    // No sound device, no graphics card or a bare X server is nothing to warn a player of.
    let filter =
        format!("{DEFAULT_FILTER}bevy_audio=error,bevy_render::renderer=error,winit=error");
    let engine = DefaultPlugins
        .set(WindowPlugin { primary_window: Some(window), ..default() })
        .set(ImagePlugin::default_nearest())
        .set(LogPlugin { level: Level::WARN, filter, ..default() })
        .set(RenderPlugin {
            render_creation: WgpuSettings { memory_hints: MemoryHints::MemoryUsage, ..default() }
                .into(),
            // There are few shaders, and this way no frame is drawn with one missing.
            synchronous_pipeline_compilation: true,
            ..default()
        });
    let mut app = App::new();
    app.add_plugins(if is_heard { engine } else { engine.disable::<AudioPlugin>() })
        .add_systems(Update, (|| drop(std::panic::take_hook())).run_if(run_once));
    Ok(app)
}

/// Bevy panics when it finds no display, no graphics driver or no system library.
fn explain_panics_at_start() {
    std::panic::set_hook(Box::new(|panic| {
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

fn end_autoplay(
    pilot: Res<Pilot>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    time: Res<Time<Real>>,
    mut exits: MessageWriter<AppExit>,
    mut won_for: Local<f32>,
) {
    *won_for = if progress.won { *won_for + time.delta_secs() } else { 0.0 };
    let outcome = match pilot.fault() {
        _ if *won_for > CURTAIN_SECONDS => Ok(progress.clone()),
        Some(fault) => Err(fault.to_owned()),
        None => return,
    };
    exits.write(AppExit::from_code(if headless::report(&stage.world.seed, outcome) {
        0
    } else {
        LOST
    }));
}
