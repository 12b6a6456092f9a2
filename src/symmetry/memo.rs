//! What has been found modulo some primes. Several lifts go through the same ones.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use hashbrown::HashMap;

use crate::arithmetic::{ReducedRoots, Residue};

/// By the prime, and the root of unity of the conductor. A bad prime has `None`.
type ValuesAtPrimes<T> = HashMap<(u64, Residue), Option<Arc<T>>>;

/// The reductions of something that lies over the cyclotomic field of this `conductor`.
pub struct AtPrimes<T> {
    conductor: u64,
    values: Mutex<ValuesAtPrimes<T>>,
}

impl<T> AtPrimes<T> {
    pub fn new(conductor: u64) -> Self {
        let values = Mutex::default();
        Self { conductor, values }
    }

    fn key(&self, roots: &ReducedRoots) -> (u64, Residue) {
        (roots.field.prime(), roots.root(self.conductor, 1))
    }

    fn values(&self) -> MutexGuard<'_, ValuesAtPrimes<T>> {
        self.values.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn insert(&self, roots: &ReducedRoots, value: Option<Arc<T>>) {
        self.values().insert(self.key(roots), value);
    }

    /// Other threads go on while one has to `find` its value.
    pub fn get(&self, roots: &ReducedRoots, find: impl FnOnce() -> Option<T>) -> Option<Arc<T>> {
        let kept = self.values().get(&self.key(roots)).cloned();
        kept.unwrap_or_else(|| {
            let value = find().map(Arc::new);
            self.insert(roots, value.clone());
            value
        })
    }
}
