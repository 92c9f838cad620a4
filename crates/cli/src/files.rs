//! All reading and writing: bounded reads, writes that cannot spoil a file, and standard output.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use keyhollow_world::file::Contents;
use tempfile::NamedTempFile;

use crate::failure::{Failure, Outcome};

/// Input that cannot be used because of one file.
pub(crate) fn blame(path: &Path, reason: impl Display) -> Failure {
    Failure::input(format!("{}: {reason}", path.display()))
}

/// A path's extension, in lower case.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Reads an argument that names a picture.
pub(crate) fn png_path(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text)).filter(|it| extension(it) == "png").ok_or("the name must end in .png")
}

/// The bytes of a file, which is refused if it has more than `limit`.
pub(crate) fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let mut bytes = Vec::new();
    // A pipe or a device gives no length, so the read itself is bounded too.
    if file.metadata()?.len() > limit as u64
        || file.take(limit as u64 + 1).read_to_end(&mut bytes)? > limit
    {
        return Err(io::Error::other(format!("the file is over the limit of {} MB", limit >> 20)));
    }
    Ok(bytes)
}

/// The world or the bare layout in a file.
pub(crate) fn open(path: &Path) -> Result<Contents, Failure> {
    keyhollow_export::open(path, |path| read(path, Contents::SIZE_LIMIT))
        .map_err(|it| blame(path, it))
}

/// Refuses to write an output over one of the command's own inputs.
pub(crate) fn protect(inputs: &[PathBuf], output: &Path) -> Outcome {
    let Ok(real) = fs::canonicalize(output) else { return Ok(()) };
    if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == real)) {
        return Err(blame(output, "this command reads that file, and will not write over it"));
    }
    Ok(())
}

/// A file that is written under another name, and takes its own only once it is whole.
pub(crate) struct Draft {
    path: PathBuf,
    file: NamedTempFile,
}

impl Draft {
    pub(crate) fn new(path: &Path) -> Result<Self, Failure> {
        // Writing through a link keeps the link.
        let real = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = real.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(".".as_ref());
        let earlier = fs::metadata(&real).ok();
        if !folder.is_dir() {
            return Err(blame(path, format!("there is no folder {}", folder.display())));
        }
        if earlier.as_ref().is_some_and(|it| !it.is_file() || it.permissions().readonly()) {
            return Err(blame(path, "this is read-only or not a plain file, and is left as it is"));
        }
        // Unlike a temporary file, a plainly created one has the permissions that the user expects.
        let file = (tempfile::Builder::new().prefix(".keyhollow-"))
            .make_in(folder, |path| File::create_new(path))
            .map_err(|error| blame(path, error.kind()))?;
        if let Some(earlier) = earlier {
            // Some file systems have no permissions to keep.
            file.as_file().set_permissions(earlier.permissions()).ok();
        }
        Ok(Self { path: real, file })
    }

    pub(crate) fn write(&mut self, bytes: &[u8]) -> Outcome {
        self.file.as_file_mut().write_all(bytes).map_err(|error| blame(&self.path, error))
    }

    pub(crate) fn finish(self) -> Outcome {
        let Self { path, file } = self;
        file.as_file().sync_all().map_err(|error| blame(&path, error))?;
        file.persist(&path).map(drop).map_err(|error| blame(&path, error.error))
    }
}

/// Writes files. None replaces an earlier one until all have been written.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Outcome {
    let mut drafts = Vec::new();
    for (path, bytes) in files {
        let mut draft = Draft::new(path)?;
        draft.write(bytes)?;
        drafts.push(draft);
    }
    drafts.into_iter().try_for_each(Draft::finish)
}

/// Prints text and a line break. A reader that has stopped listening, like `head`, is no failure.
pub(crate) fn print(text: &str) -> Outcome {
    match writeln!(io::stdout(), "{}", text.trim_end_matches('\n')) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::input(format!("standard output: {error}")))
        }
        _ => Ok(()),
    }
}
