//! Atomic writes: a file is replaced whole or not at all, even if the process or the machine dies.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// Why a file was not written. An existing file of that name is left unchanged.
#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", path.display())]
#[non_exhaustive]
pub struct WriteError {
    /// The file, as it was asked for.
    pub path: PathBuf,
    /// What went wrong.
    pub cause: io::Error,
}

/// A file that is written under a temporary name, and renamed by [`finish`](Self::finish).
pub struct AtomicFile {
    path: PathBuf,
    /// The path with symbolic links followed, so that writing through a link keeps the link.
    target: PathBuf,
    file: NamedTempFile,
}

fn write_error(path: &Path, cause: io::Error) -> WriteError {
    WriteError { path: path.to_owned(), cause }
}

impl AtomicFile {
    /// Begins a file in a folder that exists. A read-only file is not replaced.
    pub fn new(path: &Path) -> Result<Self, WriteError> {
        let refuse = |reason: &str| Err(write_error(path, io::Error::other(reason)));
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = target.parent().filter(|it| !it.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new("."));
        let existing = fs::metadata(&target).ok();
        if !folder.is_dir() {
            return refuse(&format!("there is no folder {}", folder.display()));
        }
        if existing.as_ref().is_some_and(|it| !it.is_file() || it.permissions().readonly()) {
            return refuse("this is read-only or not a plain file, and is left as it is");
        }
        // Unlike a temporary file, a plainly created one has the permissions that the user expects.
        let file = (tempfile::Builder::new().prefix(".keyhollow-"))
            .make_in(folder, |path| File::create_new(path))
            .map_err(|error| write_error(path, error.kind().into()))?;
        if let Some(existing) = existing {
            // Some file systems have no permissions to keep.
            file.as_file().set_permissions(existing.permissions()).ok();
        }
        Ok(Self { path: path.to_owned(), target, file })
    }

    /// Appends bytes.
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), WriteError> {
        self.file.as_file_mut().write_all(bytes).map_err(|error| write_error(&self.path, error))
    }

    /// Syncs the bytes to the disk and gives the file its real name. If this is never called, the
    /// temporary file is deleted.
    pub fn finish(self) -> Result<(), WriteError> {
        let Self { path, target, file } = self;
        file.as_file().sync_all().map_err(|error| write_error(&path, error))?;
        file.persist(target).map(drop).map_err(|error| write_error(&path, error.error))
    }
}
