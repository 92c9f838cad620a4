//! Replacing a file whole or not at all, even if the process or the machine dies meanwhile.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// Why a file was not written. An earlier file of its name is as it was.
#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", path.display())]
#[non_exhaustive]
pub struct WriteError {
    /// The file, as it was asked for.
    pub path: PathBuf,
    /// What went wrong.
    pub cause: io::Error,
}

/// A file that is written under another name, and takes its own only once it is whole.
pub struct Draft {
    path: PathBuf,
    /// Where the path leads, so that writing through a link keeps the link.
    target: PathBuf,
    file: NamedTempFile,
}

fn blame(path: &Path, cause: io::Error) -> WriteError {
    WriteError { path: path.to_owned(), cause }
}

impl Draft {
    /// Begins a file in a folder that exists. A read-only file is not replaced.
    pub fn new(path: &Path) -> Result<Self, WriteError> {
        let refuse = |reason: &str| Err(blame(path, io::Error::other(reason)));
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = target.parent().filter(|it| !it.as_os_str().is_empty());
        let (folder, earlier) = (folder.unwrap_or(".".as_ref()), fs::metadata(&target).ok());
        if !folder.is_dir() {
            return refuse(&format!("there is no folder {}", folder.display()));
        }
        if earlier.as_ref().is_some_and(|it| !it.is_file() || it.permissions().readonly()) {
            return refuse("this is read-only or not a plain file, and is left as it is");
        }
        // Unlike a temporary file, a plainly created one has the permissions that the user expects.
        let file = (tempfile::Builder::new().prefix(".keyhollow-"))
            .make_in(folder, |path| File::create_new(path))
            .map_err(|error| blame(path, error.kind().into()))?;
        if let Some(earlier) = earlier {
            // Some file systems have no permissions to keep.
            file.as_file().set_permissions(earlier.permissions()).ok();
        }
        Ok(Self { path: path.to_owned(), target, file })
    }

    /// Adds to it.
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), WriteError> {
        self.file.as_file_mut().write_all(bytes).map_err(|error| blame(&self.path, error))
    }

    /// Waits for the disk, and gives it its name. A draft that is dropped instead is deleted.
    pub fn finish(self) -> Result<(), WriteError> {
        let Self { path, target, file } = self;
        file.as_file().sync_all().map_err(|error| blame(&path, error))?;
        file.persist(target).map(drop).map_err(|error| blame(&path, error.error))
    }
}
