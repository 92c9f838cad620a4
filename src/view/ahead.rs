//! Paints large pictures on a thread before they are needed, so that no frame waits for a biome.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, OnceLock};

/// What `paint` makes of each of some subjects.
pub(super) struct Ahead<S, P> {
    pictures: Arc<HashMap<S, OnceLock<P>>>,
    paint: fn(S) -> P,
}

impl<S: Copy + Eq + Hash + Send + Sync + 'static, P: Clone + Send + Sync + 'static> Ahead<S, P> {
    pub(super) fn new(subjects: impl IntoIterator<Item = S>, paint: fn(S) -> P) -> Self {
        let subjects: Vec<_> = subjects.into_iter().collect();
        let pictures = Arc::new(subjects.iter().map(|&it| (it, OnceLock::new())).collect());
        let painter = Self { pictures: Arc::clone(&pictures), paint };
        std::thread::spawn(move || subjects.into_iter().for_each(|it| drop(painter.get(it))));
        Self { pictures, paint }
    }

    /// A subject's picture, painted now if the thread has not come to it.
    pub(super) fn get(&self, subject: S) -> P {
        let paint = || (self.paint)(subject);
        self.pictures.get(&subject).map_or_else(paint, |slot| slot.get_or_init(paint).clone())
    }
}
