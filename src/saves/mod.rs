//! Saved runs: one file a run in the data folder, written whenever there is something to lose.

mod autosave;
mod run_file;

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::time::Duration;

use bevy::prelude::*;

pub(crate) use autosave::{SaveFile, plugin, save_now};
pub(crate) use run_file::Summary;
pub use run_file::{SaveError, SavedRun};

/// The folder that holds the settings and the saved runs. Without one, nothing is read or written.
#[derive(Resource, Clone, Debug)]
pub struct DataFolder(PathBuf);

/// A file among the saved runs, and what it holds.
pub(crate) struct SaveListing {
    pub path: PathBuf,
    /// Its place among all the saved runs, counted from 1 in the order that they were started.
    pub number: usize,
    /// How long ago it was saved, if the system knows.
    pub age: Option<Duration>,
    pub summary: Result<Summary, SaveError>,
}

impl DataFolder {
    /// The most runs that the menu lists. Older ones stay on the disk.
    const LISTED: usize = 100;

    /// A folder of the caller's choice. It is made when first written to.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    pub(crate) fn of_platform() -> Option<Self> {
        directories::ProjectDirs::from("", "", "Keyhollow").map(|dirs| Self::new(dirs.data_dir()))
    }

    pub(crate) fn path(&self) -> &Path {
        &self.0
    }

    fn runs_folder(&self) -> PathBuf {
        self.0.join("runs")
    }

    /// The files of the saved runs, the most recently played first.
    pub fn runs(&self) -> Vec<PathBuf> {
        let entries = std::fs::read_dir(self.runs_folder()).into_iter().flatten().flatten();
        let is_save = |end: &OsStr| end.eq_ignore_ascii_case(run_file::EXTENSION);
        let mut runs: Vec<_> = entries
            .filter(|entry| entry.path().extension().is_some_and(is_save))
            .map(|entry| (entry.metadata().and_then(|file| file.modified()).ok(), entry.path()))
            .collect();
        runs.sort_by(|a, b| b.cmp(a));
        runs.into_iter().map(|(_, path)| path).collect()
    }

    pub(crate) fn listings(&self) -> impl Iterator<Item = SaveListing> {
        let runs = self.runs();
        // A file is named for the time at which its run was started.
        let mut by_start = runs.clone();
        by_start.sort();
        runs.into_iter().take(Self::LISTED).map(move |path| SaveListing {
            number: by_start.partition_point(|earlier| *earlier <= path),
            age: path
                .metadata()
                .and_then(|file| file.modified())
                .ok()
                .and_then(|at| at.elapsed().ok()),
            summary: Summary::read(&path),
            path,
        })
    }
}
