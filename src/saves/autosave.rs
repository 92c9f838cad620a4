//! When a run is saved: at shrines, on pickups, before another world, and on quitting.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::time::{SystemTime, UNIX_EPOCH};

use bevy::ecs::system::RunSystemOnce;
use bevy::prelude::*;
use bevy::window::ExitSystems;

use super::DataFolder;
use super::run_file::{self, Summary};
use crate::files::Writer;
use crate::notices::Notices;
use crate::play::{Cue, Happening, Progress, Stage};
use crate::screen::Frame;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, save_on_cue.in_set(Frame::Keep).run_if(resource_exists::<Slot>))
        .add_systems(Last, save_on_exit.after(ExitSystems).run_if(on_message::<AppExit>));
}

/// The file of the run being played.
#[derive(Resource)]
pub(crate) struct Slot {
    pub path: PathBuf,
    /// The world never changes, so its text is made once.
    world: Arc<OnceLock<String>>,
    writer: Writer,
    is_due: bool,
}

impl Slot {
    pub(crate) fn at(path: PathBuf) -> Self {
        Self { path, world: Arc::default(), writer: default(), is_due: false }
    }

    /// A slot that no other run has, so that starting a run never costs one.
    pub(crate) fn fresh(folder: &DataFolder) -> Self {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let name = format!("{}-{}.{}", now.as_micros(), std::process::id(), run_file::EXTENSION);
        Self::at(folder.runs_folder().join(name))
    }

    fn start_writing(&mut self, stage: &Stage, progress: &Progress) {
        self.is_due = false;
        if progress.is_untouched(&stage.world) {
            return;
        }
        let (summary, path, text) =
            (Summary::of(&stage.world, progress), self.path.clone(), self.world.clone());
        let world = text.get().is_none().then(|| stage.world.clone());
        self.writer.start(move || {
            summary
                .write(text.get_or_init(|| world.map(run_file::text_of).unwrap_or_default()), &path)
        });
    }

    /// Waits for the writer, and returns whether all went well.
    fn finish_writing(&mut self, notices: &mut Notices) -> bool {
        let Err(error) = self.writer.finish() else { return true };
        let folder = self.path.parent().unwrap_or(&self.path).display();
        notices.tell(format!("This run cannot be saved in {folder}: {error}"));
        false
    }
}

fn save_on_cue(
    mut cues: MessageReader<Cue>,
    stage: Res<Stage>,
    progress: Res<Progress>,
    mut slot: ResMut<Slot>,
    mut notices: ResMut<Notices>,
) {
    use Happening::{Bought, Found, Gained, Rested, Revived, StopFound, Won};
    for cue in cues.read() {
        slot.is_due |=
            matches!(cue.what, Rested | Gained(_) | Found(_) | Bought | StopFound | Revived | Won);
    }
    if slot.writer.is_idle() {
        slot.finish_writing(&mut notices);
        if slot.is_due {
            slot.start_writing(&stage, &progress);
        }
    }
}

/// Saves the run and waits for the disk. Returns false if that was tried and failed.
pub(crate) fn save_now(ecs: &mut World) -> bool {
    let save = |stage: Res<Stage>,
                progress: Res<Progress>,
                mut slot: ResMut<Slot>,
                mut notices: ResMut<Notices>| {
        slot.finish_writing(&mut notices);
        slot.start_writing(&stage, &progress);
        slot.finish_writing(&mut notices)
    };
    !ecs.contains_resource::<Slot>() || ecs.run_system_once(save).unwrap_or(false)
}

fn save_on_exit(ecs: &mut World) {
    save_now(ecs);
}
