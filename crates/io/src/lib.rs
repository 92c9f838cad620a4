//! Input and output that the game and the designer's command share: reads with a size limit,
//! atomic writes, and parsers of command-line arguments.

pub mod arguments;
mod atomic_file;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub use atomic_file::{AtomicFile, WriteError};

/// The former name of [`AtomicFile`].
#[deprecated(note = "renamed to `AtomicFile`")]
pub type Draft = AtomicFile;

/// The bytes of a file, which is refused if it has more than `limit`.
pub fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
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
