//! The files that the game opens and writes.

use std::io;
use std::path::Path;
use std::thread::JoinHandle;

use keyhollow_io::{Draft, read};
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
    let written = Draft::new(path).and_then(|mut draft| {
        parts.iter().try_for_each(|part| draft.write(part.as_ref()))?;
        draft.finish()
    });
    written.map_err(|error| error.cause)
}

/// Writes on another thread, since a frame must not wait for the disk. Dropping it does wait.
#[derive(Default)]
pub(crate) struct Writer(Option<JoinHandle<io::Result<()>>>);

impl Writer {
    /// Does a write after any earlier one, whose outcome it replaces.
    pub(crate) fn start(&mut self, write: impl FnOnce() -> io::Result<()> + Send + 'static) {
        let earlier = std::mem::take(self);
        self.0 = Some(std::thread::spawn(move || {
            drop(earlier);
            write()
        }));
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.0.as_ref().is_none_or(JoinHandle::is_finished)
    }

    /// Waits for the last write. Its failure is told only once.
    pub(crate) fn finish(&mut self) -> io::Result<()> {
        let Some(thread) = self.0.take() else { return Ok(()) };
        thread.join().unwrap_or_else(|_| Err(io::Error::other("the writer stopped")))
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.finish().ok();
    }
}
