//! Reading files within a limit, and replacing them safely.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use keyhollow_world::World;
use keyhollow_world::file::Contents;

/// Reads a file, but never more than just over `limit` bytes of it.
pub(crate) fn read(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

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

/// Replaces a file whole or not at all, even if the process or the machine dies meanwhile.
pub(crate) fn write_atomically(path: &Path, parts: &[impl AsRef<[u8]>]) -> io::Result<()> {
    let path = std::path::absolute(path)?;
    let folder = path.parent().unwrap_or(&path);
    std::fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    parts.iter().try_for_each(|part| draft.write_all(part.as_ref()))?;
    draft.as_file().sync_all()?;
    draft.persist(path)?;
    Ok(())
}
