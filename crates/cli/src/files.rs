//! The command's inputs and outputs, and standard output.

use std::fmt::Display;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use keyhollow_io::{Draft, read};
use keyhollow_world::file::Contents;

use crate::failure::{Failure, Outcome};

/// Input that cannot be used because of one file.
pub(crate) fn blame(path: &Path, reason: impl Display) -> Failure {
    Failure::input(format!("{}: {reason}", path.display()))
}

/// A path's extension, in lower case.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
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

/// Writes files. None replaces an earlier one until all have been written.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> Outcome {
    let mut drafts = Vec::new();
    for (path, bytes) in files {
        let mut draft = Draft::new(path)?;
        draft.write(bytes)?;
        drafts.push(draft);
    }
    Ok(drafts.into_iter().try_for_each(Draft::finish)?)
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
