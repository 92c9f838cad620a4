//! Reading and writing files, and printing, with errors turned into a [`Failure`].

use std::fmt::Display;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use keyhollow_io::{AtomicFile, read};
use keyhollow_world::file::Contents;

use crate::failure::{CommandResult, Failure};

/// A failure of bad input, whose message begins with the path of the file at fault.
pub(crate) fn file_failure(path: &Path, reason: impl Display) -> Failure {
    Failure::bad_input(format!("{}: {reason}", path.display()))
}

/// A path's extension, in lower case.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The world or the bare layout in a file.
pub(crate) fn open(path: &Path) -> Result<Contents, Failure> {
    keyhollow_export::open(path, |path| read(path, Contents::SIZE_LIMIT))
        .map_err(|it| file_failure(path, it))
}

/// Refuses to write an output over one of the command's own inputs.
pub(crate) fn refuse_to_overwrite(inputs: &[PathBuf], output: &Path) -> CommandResult {
    let Ok(real) = fs::canonicalize(output) else { return Ok(()) };
    if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == real)) {
        return Err(file_failure(
            output,
            "this command reads that file, and will not write over it",
        ));
    }
    Ok(())
}

/// Writes files. None replaces an earlier one until all have been written.
pub(crate) fn write_all(files: &[(PathBuf, Vec<u8>)]) -> CommandResult {
    let mut unfinished = Vec::new();
    for (path, bytes) in files {
        let mut file = AtomicFile::new(path)?;
        file.write(bytes)?;
        unfinished.push(file);
    }
    Ok(unfinished.into_iter().try_for_each(AtomicFile::finish)?)
}

/// Prints text and a line break. A reader that has stopped listening, like `head`, is no failure.
pub(crate) fn print(text: &str) -> CommandResult {
    match writeln!(io::stdout(), "{}", text.trim_end_matches('\n')) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::bad_input(format!("standard output: {error}")))
        }
        _ => Ok(()),
    }
}
