//! Keeps a file up to date in the background, and tries again when a write fails.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use bevy::tasks::futures::check_ready;
use bevy::tasks::{IoTaskPool, Task, block_on};

/// The wait before a failed write is tried again. On Windows one fails while another program, such
/// as a virus scanner, has the file open.
const RETRY_AFTER: Duration = Duration::from_secs(1);
/// When the game cannot go on until a file is written, it tries so many times, so long apart.
const URGENT_TRIES: u32 = 4;
const URGENT_PAUSE: Duration = Duration::from_millis(50);

type Write = Arc<dyn Fn() -> io::Result<()> + Send + Sync>;

/// Writes one file. Dropping it waits until the file is written, or has failed again.
#[derive(Default)]
pub(crate) struct RetryingWriter {
    /// The latest write, until it begins. One that fails comes back here.
    waiting: Option<Write>,
    running: Option<(Write, Task<io::Result<()>>)>,
    /// When the last write failed, if it did.
    failed_at: Option<Duration>,
}

impl RetryingWriter {
    /// Asks for a write, in place of any that has not begun.
    pub(crate) fn queue(&mut self, write: impl Fn() -> io::Result<()> + Send + Sync + 'static) {
        self.waiting = Some(Arc::new(write));
    }

    /// Moves the writing on; call it in each frame. Of failures in a row, it returns only the first.
    pub(crate) fn poll(&mut self, now: Duration) -> io::Result<()> {
        let mut report = Ok(());
        if let Some((write, task)) = &mut self.running {
            let Some(outcome) = check_ready(task) else { return Ok(()) };
            let was_failing = self.failed_at.is_some();
            self.failed_at = outcome.is_err().then_some(now);
            if outcome.is_err() {
                self.waiting.get_or_insert_with(|| write.clone());
            }
            if !was_failing {
                report = outcome;
            }
            self.running = None;
        }
        let is_due = self.failed_at.is_none_or(|then| now >= then + RETRY_AFTER);
        if is_due && let Some(write) = self.waiting.take() {
            let task = IoTaskPool::get().spawn({
                let write = write.clone();
                async move { write() }
            });
            self.running = Some((write, task));
        }
        report
    }

    /// Waits until the latest write is done. If it fails, it stays to be tried again.
    pub(crate) fn flush(&mut self) -> io::Result<()> {
        if let Some((write, task)) = self.running.take() {
            match block_on(task) {
                Ok(()) => self.failed_at = None,
                Err(_) => self.waiting = self.waiting.take().or(Some(write)),
            }
        }
        let Some(write) = &self.waiting else { return Ok(()) };
        let mut outcome = write();
        for _ in 1..URGENT_TRIES {
            outcome = outcome.or_else(|_| {
                std::thread::sleep(URGENT_PAUSE);
                write()
            });
        }
        if outcome.is_ok() {
            (self.waiting, self.failed_at) = (None, None);
        }
        outcome
    }
}

impl Drop for RetryingWriter {
    fn drop(&mut self) {
        if let Err(error) = self.flush() {
            crate::terminal::warn(format_args!("the last changes are not saved: {error}"));
        }
    }
}

#[cfg(test)]
mod tests {
    use bevy::tasks::TaskPool;

    use super::*;

    #[test]
    fn a_retry_that_works_while_it_is_waited_for_ends_the_failure() {
        IoTaskPool::get_or_init(TaskPool::new);
        let mut writer = RetryingWriter::default();
        writer.failed_at = Some(Duration::ZERO);
        writer.queue(|| Ok(()));
        writer.poll(RETRY_AFTER).unwrap();
        writer.flush().unwrap();
        assert_eq!(writer.failed_at, None);
    }
}
