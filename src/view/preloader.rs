//! Paints large pictures in the background before they are needed, so no frame waits for a biome.

use std::collections::HashMap;
use std::hash::Hash;

use bevy::tasks::futures::check_ready;
use bevy::tasks::{AsyncComputeTaskPool, Task};

/// What `paint` makes of each of some keys.
pub(super) struct Preloader<K, P> {
    tasks: HashMap<K, Task<P>>,
    paint: fn(K) -> P,
}

impl<K: Copy + Eq + Hash + Send + 'static, P: Send + 'static> Preloader<K, P> {
    pub(super) fn new(keys: impl IntoIterator<Item = K>, paint: fn(K) -> P) -> Self {
        let start = |key| (key, AsyncComputeTaskPool::get().spawn(async move { paint(key) }));
        Self { tasks: keys.into_iter().map(start).collect(), paint }
    }

    /// Hands over a picture. If its task is not done, that is dropped and it is painted here.
    pub(super) fn take(&mut self, key: K) -> P {
        let painted = self.tasks.remove(&key).and_then(|mut task| check_ready(&mut task));
        painted.unwrap_or_else(|| (self.paint)(key))
    }
}
