//! Keeps a costly value for as long as it is the one asked for.

use std::sync::{Arc, Mutex, PoisonError};

pub(crate) struct Latest<T>(Mutex<Option<(usize, Arc<T>)>>);

impl<T> Latest<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(None))
    }

    pub fn get(&self, key: usize, make: impl FnOnce() -> T) -> Arc<T> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        kept.take_if(|(old, _)| *old != key);
        kept.get_or_insert_with(|| (key, Arc::new(make()))).1.clone()
    }
}
