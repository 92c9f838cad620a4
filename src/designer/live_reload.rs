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

use super::regenerator::{Regenerator, deliver};
use crate::named_config::NamedConfig;
use crate::play::CurrentWorld;
use crate::screen::{FrameSystems, Screen};
use crate::session::Session;

const SECONDS_BETWEEN_CHECKS: f32 = 0.2;

pub(super) fn plugin(app: &mut App) {
    let check_files =
        check_files.run_if(resource_exists::<WatchedConfig>).run_if(not(in_state(Screen::Carving)));
    app.add_systems(Startup, watch)
        .add_systems(Update, check_files.in_set(FrameSystems::HandleInput).before(deliver));
}

/// Each file's bytes, or `None` if it could not be read.
type Snapshot = BTreeMap<PathBuf, Option<Vec<u8>>>;

/// The config file that the world follows.
#[derive(Resource)]
pub(super) struct WatchedConfig {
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

impl WatchedConfig {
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
    if let Some(path) = session.config.file.clone().filter(|path| path.is_file()) {
        commands.insert_resource(WatchedConfig::new(path, session.config.source.clone()));
    }
}

fn check_files(
    time: Res<Time<Real>>,
    current: Res<CurrentWorld>,
    mut watched: ResMut<WatchedConfig>,
    mut session: ResMut<Session>,
    mut regenerator: ResMut<Regenerator>,
) {
    watched.waited += time.delta_secs();
    if watched.waited < SECONDS_BETWEEN_CHECKS {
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
        regenerator.trouble = None;
    }
    match loaded {
        Err(error) => regenerator.report_error(error.to_string()),
        Ok(source) => {
            let before = std::mem::replace(&mut watched.source, source.clone());
            // Settings from the panel or the menu outlive a change to the file's comments.
            if source.config() == before.config() && session.config.source != before {
                return;
            }
            let is_new = source.config() != session.config.source.config();
            session.set_config(NamedConfig::of_file(&watched.path, source));
            if is_new {
                regenerator.rebuild(&session, current.world.seed.clone());
            }
        }
    }
}
