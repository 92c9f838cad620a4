//! `--skip` and `--screenshot`: skipping ahead along the route, and saving pictures of it.

use std::path::PathBuf;

use bevy::app::FixedMain;
use bevy::prelude::*;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::time::TimeUpdateStrategy;
use keyhollow_motion::TICKS_PER_SECOND;

use super::options::Options;
use crate::play::{CurrentWorld, GameEvent};
use crate::screen::FrameSystems;
use crate::terminal::{UNUSABLE, warn};

/// The frames that the view gets after a jump in time: the tiles load and the fade ends.
const SETTLING_FRAMES: u32 = 8;
/// The most ticks in one of those frames.
const MOST_TICKS_PER_FRAME: u32 = 6;

pub(super) fn install(app: &mut App, options: &Options) {
    let skip = u32::from(options.skip.unwrap_or(0)) * TICKS_PER_SECOND;
    app.insert_resource(TicksToSkip(skip))
        .add_systems(PreUpdate, skip_ticks.run_if(resource_exists::<CurrentWorld>));
    if let Some(path) = options.screenshot.clone() {
        let (count, every) = (options.frames, options.every);
        // Game time goes by frames, so the pictures are the same on a slow machine.
        let ticks_per_frame =
            if count.is_some() { every.min(MOST_TICKS_PER_FRAME) } else { MOST_TICKS_PER_FRAME };
        app.insert_resource(TimeUpdateStrategy::FixedTimesteps(ticks_per_frame))
            .insert_resource(ScreenshotSeries {
                path,
                count,
                every,
                ticks_per_frame,
                wait: SETTLING_FRAMES * MOST_TICKS_PER_FRAME / ticks_per_frame,
                taken: 0,
                saved: 0,
            })
            .add_systems(Update, take_screenshot.in_set(FrameSystems::Draw));
    }
}

/// Ticks to run before the next frame.
#[derive(Resource)]
struct TicksToSkip(u32);

#[derive(Resource)]
struct ScreenshotSeries {
    path: PathBuf,
    /// How many numbered pictures to take; `None` takes one, with no number.
    count: Option<u32>,
    every: u32,
    /// Ticks in one frame.
    ticks_per_frame: u32,
    /// Frames until the next picture.
    wait: u32,
    taken: u32,
    saved: u32,
}

fn skip_ticks(ecs: &mut World) {
    let ticks = std::mem::take(&mut ecs.resource_mut::<TicksToSkip>().0);
    for _ in 0..ticks {
        ecs.run_schedule(FixedMain);
        ecs.resource_mut::<Messages<GameEvent>>().clear();
    }
}

fn take_screenshot(
    mut series: ResMut<ScreenshotSeries>,
    mut skip: ResMut<TicksToSkip>,
    mut commands: Commands,
) {
    series.wait = series.wait.saturating_sub(1);
    if series.wait > 0 || series.taken == series.count.unwrap_or(1) {
        return;
    }
    series.taken += 1;
    series.wait = (series.every / series.ticks_per_frame).min(SETTLING_FRAMES);
    skip.0 = series.every.saturating_sub(series.wait * series.ticks_per_frame);
    let mut path = series.path.clone();
    if series.count.is_some() {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        path.set_file_name(format!("{stem}-{:04}.png", series.taken));
    }
    let save = move |shot: On<ScreenshotCaptured>,
                     mut series: ResMut<ScreenshotSeries>,
                     mut exits: MessageWriter<AppExit>| {
        let picture = shot.image.clone().try_into_dynamic().map_err(|error| error.to_string());
        series.saved += 1;
        if let Err(error) = picture
            .and_then(|picture| picture.to_rgb8().save(&path).map_err(|error| error.to_string()))
        {
            warn(format_args!("{} cannot be written: {error}", path.display()));
            exits.write(AppExit::from_code(UNUSABLE));
        } else if series.saved == series.count.unwrap_or(1) {
            exits.write(AppExit::Success);
        }
    };
    commands.spawn(Screenshot::primary_window()).observe(save);
}
