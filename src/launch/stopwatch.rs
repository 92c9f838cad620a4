//! `--frame-times`: how long the systems of each frame take along the route, without the drawing.

use std::time::{Duration, Instant};

use bevy::ecs::entity::Entities;
use bevy::prelude::*;

use crate::play::Progress;
use crate::terminal::say;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Stopwatch>()
        // The first frame builds the world, and is no frame of play.
        .add_systems(First, start.run_if(not(run_once)))
        .add_systems(Last, stop.run_if(resource_exists::<Progress>));
}

#[derive(Resource, Default)]
struct Stopwatch {
    started: Option<Instant>,
    frames: Vec<Duration>,
    most_entities: u32,
    is_done: bool,
}

fn start(mut watch: ResMut<Stopwatch>) {
    watch.started = Some(Instant::now());
}

fn stop(progress: Res<Progress>, entities: &Entities, watch: ResMut<Stopwatch>) {
    let watch = watch.into_inner();
    let Some(started) = watch.started.filter(|_| !watch.is_done) else { return };
    watch.frames.push(started.elapsed());
    watch.most_entities = watch.most_entities.max(entities.count_spawned());
    watch.is_done = progress.won;
    if watch.is_done {
        watch.frames.sort_unstable();
        let [median, slow, longest] = [50, 99, 100].map(|percent| {
            watch.frames[(watch.frames.len() - 1) * percent / 100].as_secs_f64() * 1e3
        });
        say(format_args!(
            "{} frames: median {median:.3} ms, 99th percentile {slow:.3} ms, longest {longest:.3} ms; \
            at most {} entities",
            watch.frames.len(),
            watch.most_entities
        ));
    }
}
