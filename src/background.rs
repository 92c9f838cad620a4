//! Work on Bevy's task pools, so that no frame waits for it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use bevy::prelude::*;
use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};

/// Bevy's task pools, with enough threads that one long task holds up no other. On a small machine
/// each pool would otherwise have one.
pub(crate) fn task_pools() -> TaskPoolOptions {
    let mut options = TaskPoolOptions::default();
    // A world that was given up runs to its end, and the step-by-step view waits while it is paused.
    options.async_compute.min_threads = 3;
    // Music must go on while a save waits for the disk.
    options.io.min_threads = 2;
    options
}

/// Runs some work, and turns a panic in it into an error that says so.
pub(crate) fn catch_panic<T>(work: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let literal = panic.downcast_ref::<&str>().copied();
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let reason = literal.or(formatted).unwrap_or("no reason was given");
        Err(format!("a bug in Keyhollow stopped it: {reason}"))
    })
}

type Work<T> = Box<dyn FnOnce() -> Result<T, String> + Send + Sync>;

/// Does one piece of work at a time. Only the one that was asked for last gives its result, and
/// none does once the job is dropped.
pub(crate) struct Job<T> {
    running: Option<Task<Result<T, String>>>,
    next: Option<Work<T>>,
}

impl<T> Default for Job<T> {
    fn default() -> Self {
        Self { running: None, next: None }
    }
}

impl<T: Send + 'static> Job<T> {
    /// Asks for some work. It begins at the first [`poll`](Self::poll) that finds no other running.
    pub(crate) fn start(
        &mut self,
        work: impl FnOnce() -> Result<T, String> + Send + Sync + 'static,
    ) {
        self.next = Some(Box::new(work));
    }

    pub(crate) const fn is_busy(&self) -> bool {
        self.running.is_some() || self.next.is_some()
    }

    /// Moves the work on, and returns its result once. Call it in each frame.
    pub(crate) fn poll(&mut self) -> Option<Result<T, String>> {
        let result = match &mut self.running {
            Some(task) => Some(check_ready(task)?),
            None => None,
        };
        let spawn = |work| AsyncComputeTaskPool::get().spawn(async { catch_panic(work) });
        self.running = self.next.take().map(spawn);
        result.filter(|_| self.running.is_none())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finish(job: &mut Job<u8>) -> Vec<Result<u8, String>> {
        let mut results = Vec::new();
        while job.is_busy() {
            results.extend(job.poll());
            std::thread::yield_now();
        }
        results
    }

    #[test]
    fn only_the_last_work_gives_a_result_and_a_panic_is_an_error() {
        task_pools().create_default_pools();
        let mut job = Job::default();
        job.start(|| Ok(1));
        job.poll();
        job.start(|| Ok(2));
        assert_eq!(finish(&mut job), [Ok(2)]);

        job.start(|| panic!("room 7 has no floor"));
        let error = "a bug in Keyhollow stopped it: room 7 has no floor".to_owned();
        assert_eq!(finish(&mut job), [Err(error)]);
    }
}
