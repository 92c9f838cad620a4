//! When a run is saved: at shrines, on pickups, before another world, and however the game ends.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::time::{SystemTime, UNIX_EPOCH};
use std::{io, process};

use bevy::ecs::world::World as Ecs;
use bevy::prelude::*;
use bevy::window::ExitSystems;
use keyhollow_world::World;

use super::DataFolder;
use super::run_file::{self, Summary};
use crate::notices::Notices;
use crate::play::{CurrentWorld, EventKind, GameEvent, Progress, RunStarted};
use crate::retrying_writer::RetryingWriter;
use crate::screen::FrameSystems;

pub(crate) fn plugin(app: &mut App) {
    let save_on_events = save_on_events.run_if(resource_exists::<SaveFile>);
    let save_on_exit = save_on_exit.after(ExitSystems).run_if(on_message::<AppExit>);
    app.add_observer(note_world)
        .add_systems(Update, save_on_events.in_set(FrameSystems::SaveAndLoad))
        .add_systems(Last, save_on_exit);
}

/// The file of the run being played.
///
/// It keeps its own copy of the run, and saves that when it is dropped. Cmd+Q on macOS ends the
/// app with no `AppExit` and no further frame: Bevy's `exiting` handler only clears the ECS world.
#[derive(Resource)]
pub(crate) struct SaveFile {
    pub path: PathBuf,
    world: Option<Arc<SavedWorld>>,
    /// The progress as of the last frame, unless that has been handed to the writer.
    unsaved: Option<Progress>,
    writer: RetryingWriter,
}

struct SavedWorld {
    world: World,
    /// The world never changes, so its text is made once.
    text: OnceLock<String>,
}

impl SaveFile {
    pub(crate) fn at(path: PathBuf) -> Self {
        Self { path, world: None, unsaved: None, writer: default() }
    }

    /// A file that no other run has, so that starting a run never costs one.
    pub(crate) fn fresh(folder: &DataFolder) -> Self {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let name = format!("{}-{}.{}", now.as_micros(), process::id(), run_file::EXTENSION);
        Self::at(folder.runs_folder().join(name))
    }

    /// Hands the unsaved progress to the writer, unless the run has not really begun.
    fn queue_write(&mut self) {
        let (Some(progress), Some(saved)) = (self.unsaved.take(), self.world.clone()) else {
            return;
        };
        if progress.is_untouched(&saved.world) {
            return;
        }
        let path = self.path.clone();
        self.writer.queue(move || {
            let text = saved.text.get_or_init(|| run_file::text_of(&saved.world));
            Summary::of(&saved.world, &progress).write(text, &path)
        });
    }

    fn describe_failure(&self, error: &io::Error) -> String {
        let folder = self.path.parent().unwrap_or(&self.path).display();
        format!("This run cannot be saved in {folder}: {error}")
    }
}

impl Drop for SaveFile {
    fn drop(&mut self) {
        // The writer is dropped next, and waits for the disk.
        self.queue_write();
    }
}

fn note_world(_: On<RunStarted>, current: Res<CurrentWorld>, file: Option<ResMut<SaveFile>>) {
    if let Some(mut file) = file {
        let saved = SavedWorld { world: current.world.clone(), text: OnceLock::new() };
        (file.world, file.unsaved) = (Some(Arc::new(saved)), None);
    }
}

fn save_on_events(
    mut events: MessageReader<GameEvent>,
    progress: Res<Progress>,
    time: Res<Time<Real>>,
    mut file: ResMut<SaveFile>,
    mut notices: ResMut<Notices>,
) {
    use EventKind::{Bought, Found, Gained, Rested, Revived, StopFound, Won};
    if progress.is_changed() {
        file.unsaved = Some(progress.clone());
    }
    for event in events.read() {
        if matches!(event.what, Rested | Gained(_) | Found(_) | Bought | StopFound | Revived | Won)
        {
            file.queue_write();
        }
    }
    if let Err(error) = file.writer.poll(time.elapsed()) {
        notices.tell(file.describe_failure(&error));
    }
}

/// Saves the run and waits for the disk. Returns false if that was tried and failed.
pub(crate) fn save_now(ecs: &mut Ecs) -> bool {
    let progress = ecs.get_resource::<Progress>().cloned();
    let Some(mut file) = ecs.get_resource_mut::<SaveFile>() else { return true };
    file.unsaved = progress;
    file.queue_write();
    let Err(error) = file.writer.flush() else { return true };
    let message = file.describe_failure(&error);
    ecs.resource_mut::<Notices>().tell(message);
    false
}

fn save_on_exit(ecs: &mut Ecs) {
    save_now(ecs);
}
