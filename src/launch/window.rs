//! The game in a window.

use bevy::audio::AudioPlugin;
use bevy::log::{DEFAULT_FILTER, Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::render::settings::{MemoryHints, WgpuSettings};

use super::options::Options;
use super::window_size::{self, USUAL_WINDOW};
use super::{headless, missing_display, screenshots};
use crate::autoplay::Autopilot;
use crate::files::warning_about;
use crate::notices::Notices;
use crate::play::{CurrentWorld, Progress};
use crate::screen::FrameSystems;
use crate::session::FirstWorld;
use crate::terminal::LOST;
use crate::{background, designer, hints, hud, sound, view};

/// How long autoplay leaves the victory screen up.
const VICTORY_SECONDS: f32 = 6.0;

pub(super) fn run(options: &Options) -> Result<u8, String> {
    let mut app = match options.terrain.showing(options.config()?.1)? {
        Some((source, pace)) => {
            let mut app = engine(options, false)?;
            designer::show_steps(&mut app, source, pace);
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
    let warning = match &game.first_world {
        FirstWorld::World(world) if !options.autoplay => warning_about(world),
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
    screenshots::install(&mut app, options);
    if options.autoplay && options.screenshot.is_none() {
        app.add_systems(Update, end_autoplay.in_set(FrameSystems::SaveAndLoad));
    }
    Ok(app)
}

/// Bevy, with an empty window.
fn engine(options: &Options, is_heard: bool) -> Result<App, String> {
    missing_display::check_for_display()?;
    missing_display::explain_panics();

    // A screenshot should be the same size whoever takes it.
    let size = options.size.map(UVec2::from).or(options.screenshot.as_ref().map(|_| USUAL_WINDOW));
    let window = window_size::hidden_window(size);
    // No sound device, no graphics card or a bare X server is nothing to warn a player of.
    let filter =
        format!("{DEFAULT_FILTER}bevy_audio=error,bevy_render::renderer=error,winit=error");
    let engine = DefaultPlugins
        .set(WindowPlugin { primary_window: Some(window), ..default() })
        .set(TaskPoolPlugin { task_pool_options: background::task_pools() })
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
        .add_systems(Update, missing_display::stop_explaining_panics.run_if(run_once));
    window_size::install(&mut app, size);
    Ok(app)
}

fn end_autoplay(
    autopilot: Res<Autopilot>,
    current: Res<CurrentWorld>,
    progress: Res<Progress>,
    time: Res<Time<Real>>,
    mut exits: MessageWriter<AppExit>,
    mut won_for: Local<f32>,
) {
    *won_for = if progress.won { *won_for + time.delta_secs() } else { 0.0 };
    let outcome = match autopilot.fault() {
        _ if *won_for > VICTORY_SECONDS => Ok(progress.clone()),
        Some(fault) => Err(fault.to_owned()),
        None => return,
    };
    exits.write(AppExit::from_code(if headless::report(&current.world.seed, outcome) {
        0
    } else {
        LOST
    }));
}
