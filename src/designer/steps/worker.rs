//! Makes a world or a terrain in a background task, which waits while nobody takes its steps.

use std::sync::mpsc::{Receiver, SyncSender, TryRecvError, sync_channel};

use bevy::platform::cell::SyncCell;
use bevy::tasks::{AsyncComputeTaskPool, Task};
use keyhollow_generator::{Change, Config, generate_watched};
use keyhollow_terrain::{Map, Script, dice};
use keyhollow_world::Seed;

use crate::background::catch_panic;

/// How many steps may wait to be shown. A terrain's are whole maps, so few of them may.
const WORLD_STEPS_AHEAD: usize = 1024;
const TERRAIN_STEPS_AHEAD: usize = 2;

/// What is watched.
#[derive(Clone)]
pub(crate) enum StepSource {
    World(Box<Config>, Seed),
    /// A script, and the map that it starts on.
    Terrain(Script, Map, Seed),
}

/// What a step shows.
pub(super) enum StepView {
    World(Change),
    Terrain(Map),
    /// No more comes, for the reason in the caption.
    Failure,
}

type CaptionedStep = (String, StepView);

pub(super) struct StepWorker {
    steps: SyncCell<Receiver<CaptionedStep>>,
    pub is_over: bool,
    /// Dropping it cancels work that has not begun.
    _task: Task<()>,
}

impl StepWorker {
    pub(super) fn of(source: StepSource) -> Self {
        let (sender, steps) = sync_channel(match source {
            StepSource::World(..) => WORLD_STEPS_AHEAD,
            StepSource::Terrain(..) => TERRAIN_STEPS_AHEAD,
        });
        let work = async move {
            if let Err(reason) = catch_panic(|| make(source, &sender)) {
                sender.send((reason, StepView::Failure)).ok();
            }
        };
        let _task = AsyncComputeTaskPool::get().spawn(work);
        Self { steps: SyncCell::new(steps), is_over: false, _task }
    }

    /// The next step, if it is ready.
    pub(super) fn take(&mut self) -> Option<CaptionedStep> {
        let step = self.steps.get().try_recv();
        self.is_over = matches!(step, Err(TryRecvError::Disconnected));
        step.ok()
    }
}

/// Once the worker is dropped its steps go nowhere, and the work runs to its end unseen.
fn make(source: StepSource, sender: &SyncSender<CaptionedStep>) -> Result<(), String> {
    let show = |caption, view| drop(sender.send((caption, view)));
    match source {
        StepSource::World(config, seed) => {
            generate_watched(&config, &seed, |step| {
                show(step.caption, StepView::World(step.change))
            })
            .map_err(|error| error.to_string())?;
        }
        StepSource::Terrain(script, mut map, seed) => {
            show("The empty map".to_owned(), StepView::Terrain(map.clone()));
            let outcome = script.run_animated(&mut map, &mut dice(seed.as_str()), |step| {
                let more = if step.is_finished { "" } else { " …" };
                let caption = format!("Line {}: {}{more}", step.line, step.text);
                show(caption, StepView::Terrain(step.map.clone()));
            });
            outcome.map_err(|error| error.to_string())?;
        }
    }
    Ok(())
}
