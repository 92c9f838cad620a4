//! `--skip` and `--screenshot`: hurrying along the route, and saving pictures of it.

use std::path::PathBuf;

use bevy::app::FixedMain;
use bevy::prelude::*;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::time::TimeUpdateStrategy;
use keyhollow_motion::TICKS_PER_SECOND;

use super::options::Options;
use crate::play::{Cue, Stage};
use crate::screen::Frame;
use crate::terminal::{UNUSABLE, warn};

/// The frames that the view gets after a jump in time: the tiles load and the fade ends.
const SETTLING_FRAMES: u32 = 8;
/// The most ticks in one of those frames.
const STRIDE: u32 = 6;

pub(super) fn install(app: &mut App, options: &Options) {
    let skip = u32::from(options.skip.unwrap_or(0)) * TICKS_PER_SECOND;
    app.insert_resource(Skip(skip)).add_systems(PreUpdate, hurry.run_if(resource_exists::<Stage>));
    if let Some(path) = options.screenshot.clone() {
        let (count, every) = (options.frames, options.every);
        // Game time goes by frames, so the pictures are the same on a slow machine.
        let stride = if count.is_some() { every.min(STRIDE) } else { STRIDE };
        app.insert_resource(TimeUpdateStrategy::FixedTimesteps(stride))
            .insert_resource(Film {
                path,
                count,
                every,
                stride,
                wait: SETTLING_FRAMES * STRIDE / stride,
                taken: 0,
                saved: 0,
            })
            .add_systems(Update, shoot.in_set(Frame::Paint));
    }
}

/// Ticks to run before the next frame.
#[derive(Resource)]
struct Skip(u32);

#[derive(Resource)]
struct Film {
    path: PathBuf,
    /// How many numbered pictures to take; `None` takes one, with no number.
    count: Option<u32>,
    every: u32,
    /// Ticks in one frame.
    stride: u32,
    /// Frames until the next picture.
    wait: u32,
    taken: u32,
    saved: u32,
}

fn hurry(ecs: &mut World) {
    let ticks = std::mem::take(&mut ecs.resource_mut::<Skip>().0);
    for _ in 0..ticks {
        ecs.run_schedule(FixedMain);
        ecs.resource_mut::<Messages<Cue>>().clear();
    }
}

fn shoot(mut film: ResMut<Film>, mut skip: ResMut<Skip>, mut commands: Commands) {
    film.wait = film.wait.saturating_sub(1);
    if film.wait > 0 || film.taken == film.count.unwrap_or(1) {
        return;
    }
    film.taken += 1;
    film.wait = (film.every / film.stride).min(SETTLING_FRAMES);
    skip.0 = film.every.saturating_sub(film.wait * film.stride);
    let mut path = film.path.clone();
    if film.count.is_some() {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        path.set_file_name(format!("{stem}-{:04}.png", film.taken));
    }
    let save = move |shot: On<ScreenshotCaptured>,
                     mut film: ResMut<Film>,
                     mut exits: MessageWriter<AppExit>| {
        let picture = shot.image.clone().try_into_dynamic().map_err(|error| error.to_string());
        film.saved += 1;
        if let Err(error) = picture
            .and_then(|picture| picture.to_rgb8().save(&path).map_err(|error| error.to_string()))
        {
            warn(format_args!("{} cannot be written: {error}", path.display()));
            exits.write(AppExit::from_code(UNUSABLE));
        } else if film.saved == film.count.unwrap_or(1) {
            exits.write(AppExit::Success);
        }
    };
    commands.spawn(Screenshot::primary_window()).observe(save);
}
