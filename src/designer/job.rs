//! Work on another thread, so that no frame waits for it.

use std::thread::JoinHandle;

type Work<T> = Box<dyn FnOnce() -> Result<T, String> + Send + Sync>;

/// Does one piece of work at a time. Only the one that was asked for last gives its result.
pub(super) struct Job<T> {
    running: Option<JoinHandle<Result<T, String>>>,
    next: Option<Work<T>>,
}

impl<T> Default for Job<T> {
    fn default() -> Self {
        Self { running: None, next: None }
    }
}

impl<T: Send + 'static> Job<T> {
    pub(super) fn start(
        &mut self,
        work: impl FnOnce() -> Result<T, String> + Send + Sync + 'static,
    ) {
        self.next = Some(Box::new(work));
    }

    pub(super) const fn is_busy(&self) -> bool {
        self.running.is_some() || self.next.is_some()
    }

    /// Moves the work on. It is called once a frame.
    pub(super) fn poll(&mut self) -> Option<Result<T, String>> {
        let finished = self.running.take_if(|thread| thread.is_finished());
        if let Some(work) = self.next.take_if(|_| self.running.is_none()) {
            self.running = Some(std::thread::spawn(work));
            return None;
        }
        Some(finished?.join().unwrap_or_else(|_| Err("the work stopped short".to_owned())))
    }
}
