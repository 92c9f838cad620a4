//! `--frame-times`: how long the systems of each frame take along the route, without the drawing.

use std::time::{Duration, Instant};

use bevy::ecs::entity::Entities;
use bevy::prelude::*;

use crate::play::Progress;
use crate::terminal::say;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<FrameTimes>()
        // The first frame builds the world, and is no frame of play.
        .add_systems(First, start.run_if(not(run_once)))
        .add_systems(Last, stop.run_if(resource_exists::<Progress>));
}

#[derive(Resource, Default)]
struct FrameTimes {
    started: Option<Instant>,
    frames: Vec<Duration>,
    most_entities: u32,
    is_done: bool,
}

fn start(mut times: ResMut<FrameTimes>) {
    times.started = Some(Instant::now());
}

fn stop(progress: Res<Progress>, entities: &Entities, times: ResMut<FrameTimes>) {
    let times = times.into_inner();
    let Some(started) = times.started.filter(|_| !times.is_done) else { return };
    times.frames.push(started.elapsed());
    times.most_entities = times.most_entities.max(entities.count_spawned());
    times.is_done = progress.won;
    if times.is_done {
        times.frames.sort_unstable();
        let [median, slow, longest] = [50, 99, 100].map(|percent| {
            times.frames[(times.frames.len() - 1) * percent / 100].as_secs_f64() * 1e3
        });
        say(format_args!(
            "{} frames: median {median:.3} ms, 99th percentile {slow:.3} ms, longest {longest:.3} ms; \
            at most {} entities",
            times.frames.len(),
            times.most_entities
        ));
    }
}
