//! What the game and the designer's command do alike at their edge: bounded reads, writes that
//! cannot spoil a file, and the arguments that both take.

pub mod arguments;
mod draft;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub use draft::{Draft, WriteError};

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
