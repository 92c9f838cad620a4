//! Rebuilds the world when the config file, or a file that it names, is saved.
//!
//! The files are read by path a few times a second. That works on every file system, and follows
//! an editor that saves by renaming a new file over the old one.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use bevy::prelude::*;
use keyhollow_generator::Config;
use keyhollow_generator::design::Source;
use keyhollow_io::read;

use super::workbench::{Workbench, deliver};
use crate::play::Stage;
use crate::recipe::Recipe;
use crate::screen::{Frame, Screen};
use crate::session::Session;

const SECONDS_BETWEEN_LOOKS: f32 = 0.2;

pub(super) fn plugin(app: &mut App) {
    let look = look.run_if(resource_exists::<Watched>).run_if(not(in_state(Screen::Carving)));
    app.add_systems(Startup, watch).add_systems(Update, look.in_set(Frame::Answer).before(deliver));
}

/// Each file's bytes, or `None` if it could not be read.
type Snapshot = BTreeMap<PathBuf, Option<Vec<u8>>>;

/// The config file that the world follows.
#[derive(Resource)]
pub(super) struct Watched {
    path: PathBuf,
    /// What it held when it last made sense.
    source: Source,
    is_broken: bool,
    /// All that the last reading asked for.
    read: Snapshot,
    /// The same files at the last look. A change counts once it has held still for one look.
    seen: Snapshot,
    waited: f32,
}

impl Watched {
    pub(super) fn new(path: PathBuf, source: Source) -> Self {
        let read = [(path.clone(), None)].into();
        Self { path, source, is_broken: false, read, seen: default(), waited: 0.0 }
    }
}

/// Opening a pipe would wait for a writer, so only plain files are read.
fn read_plain(path: &Path) -> io::Result<Vec<u8>> {
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is not a plain file"));
    }
    read(path, Config::SIZE_LIMIT)
}

fn watch(session: Res<Session>, mut commands: Commands) {
    if let Some(path) = session.recipe.file.clone().filter(|path| path.is_file()) {
        commands.insert_resource(Watched::new(path, session.recipe.source.clone()));
    }
}

fn look(
    time: Res<Time<Real>>,
    stage: Res<Stage>,
    mut watched: ResMut<Watched>,
    mut session: ResMut<Session>,
    mut bench: ResMut<Workbench>,
) {
    watched.waited += time.delta_secs();
    if watched.waited < SECONDS_BETWEEN_LOOKS {
        return;
    }
    let now: Snapshot =
        watched.read.keys().map(|path| (path.clone(), read_plain(path).ok())).collect();
    let is_due = now == watched.seen && now != watched.read;
    (watched.seen, watched.waited) = (now, 0.0);
    if !is_due {
        return;
    }

    let asked = RefCell::new(Snapshot::new());
    let loaded = Source::load(&watched.path, |path| {
        let bytes = read_plain(path);
        asked.borrow_mut().insert(path.to_owned(), bytes.as_ref().ok().cloned());
        bytes
    });
    watched.read = asked.into_inner();
    if std::mem::replace(&mut watched.is_broken, loaded.is_err()) {
        bench.trouble = None;
    }
    match loaded {
        Err(error) => bench.complain(error.to_string()),
        Ok(source) => {
            let before = std::mem::replace(&mut watched.source, source.clone());
            // Settings from the panel or the menu outlive a change to the file's comments.
            if source.config() == before.config() && session.recipe.source != before {
                return;
            }
            let is_new = source.config() != session.recipe.source.config();
            session.adopt(Recipe::of_file(&watched.path, source));
            if is_new {
                bench.rebuild(&session, stage.world.seed.clone());
            }
        }
    }
}
