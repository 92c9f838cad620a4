//! The files that the game opens and writes.

use std::io;
use std::path::Path;

use keyhollow_io::{AtomicFile, read};
use keyhollow_world::World;
use keyhollow_world::file::Contents;

/// The world in a `.ron`, `.json` or `.tmx` file.
pub(crate) fn read_world(path: &Path) -> Result<World, String> {
    let contents = keyhollow_export::open(path, |path| read(path, Contents::SIZE_LIMIT));
    match contents.map_err(|error| error.to_string())? {
        Contents::World(world) => Ok(world),
        Contents::Layout(_) => Err("it holds a bare layout, with no tiles to play on".to_owned()),
    }
}

/// A world from a file may be a designer's own, which is worth playing even with a fault.
pub(crate) fn warning_about(world: &World) -> Option<String> {
    let fault = match keyhollow_proof::check_world(world) {
        Ok(report) => report.faults.first()?.describe(&world.layout),
        Err(error) => error.to_string(),
    };
    Some(format!("This world does not pass the proof: {fault}"))
}

/// Replaces a file whole or not at all, and makes its folder if there is none.
pub(crate) fn write_atomically(path: &Path, parts: &[impl AsRef<[u8]>]) -> io::Result<()> {
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    let written = AtomicFile::new(path).and_then(|mut file| {
        parts.iter().try_for_each(|part| file.write(part.as_ref()))?;
        file.finish()
    });
    written.map_err(|error| error.cause)
}
