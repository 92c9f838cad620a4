//! Paints large pictures on a thread before they are needed, so that no frame waits for a biome.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex};

enum Easel<P> {
    Blank,
    Painted(P),
    Taken,
}

/// What `paint` makes of each of some subjects.
pub(super) struct Ahead<S, P> {
    easels: Arc<HashMap<S, Mutex<Easel<P>>>>,
    paint: fn(S) -> P,
}

impl<S: Copy + Eq + Hash + Send + Sync + 'static, P: Send + 'static> Ahead<S, P> {
    pub(super) fn new(subjects: impl IntoIterator<Item = S>, paint: fn(S) -> P) -> Self {
        let subjects: Vec<_> = subjects.into_iter().collect();
        let easels: Arc<HashMap<_, _>> =
            Arc::new(subjects.iter().map(|&it| (it, Mutex::new(Easel::Blank))).collect());
        let shared = Arc::clone(&easels);
        std::thread::spawn(move || {
            for subject in subjects {
                if let Ok(mut easel) = shared[&subject].lock()
                    && matches!(*easel, Easel::Blank)
                {
                    *easel = Easel::Painted(paint(subject));
                }
            }
        });
        Self { easels, paint }
    }

    /// Hands over a subject's picture, painted now if the thread has not come to it.
    pub(super) fn take(&self, subject: S) -> P {
        let easel = self.easels.get(&subject).and_then(|easel| easel.lock().ok());
        match easel.map(|mut easel| std::mem::replace(&mut *easel, Easel::Taken)) {
            Some(Easel::Painted(picture)) => picture,
            _ => (self.paint)(subject),
        }
    }
}
