//! The budget of memory. An allocation that fails aborts the process, and the user's GAP session with it.
//! So a call is stopped while a reserve is still left: at a checkpoint, or before it gets a large table.

use std::panic;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::allocator::{LARGEST, used};
use super::system;
use crate::error::Error;

/// A smaller table is left to the next checkpoint.
const LARGE: usize = 1 << 18;

/// While the bytes in use and the reserve stay below this, the system need not be asked.
static BUDGET: AtomicUsize = AtomicUsize::new(0);

/// What may be allocated between two checkpoints. A list that grows, or a copy, is never longer than a few
/// of the `largest` blocks.
fn reserve(largest: usize) -> usize {
    (4 * largest.min(1 << 30) + (64 << 20)).min(1 << 30)
}

/// Begins a call. GAP may have grown since the last, but a small call never asks.
pub(super) fn start() {
    LARGEST.store(0, Relaxed);
    BUDGET.store(used() + reserve(LARGE) + LARGE, Relaxed);
}

/// Unwinds with an error unless so many `more` bytes leave the reserve.
#[inline]
pub(super) fn check(more: usize) {
    let needed = more.saturating_add(reserve(LARGEST.load(Relaxed).max(more)));
    if used().saturating_add(needed) > BUDGET.load(Relaxed) {
        renew(more, needed);
    }
}

/// A byte that is counted may take several from the system, so only a part of what is left is granted.
#[cold]
fn renew(more: usize, needed: usize) {
    let left = system::memory_left();
    match left.checked_sub(needed) {
        Some(spare) => BUDGET.store(used() + needed + spare / 4, Relaxed),
        None => out_of_memory(if more > left { more } else { needed }),
    }
}

/// Unwinds with an error unless there is room for `len` entries.
#[inline]
pub fn demand_room<T>(len: usize) {
    let bytes = len.saturating_mul(size_of::<T>());
    if bytes >= LARGE {
        check(bytes);
    }
}

/// An empty vector with room for `len` entries. Every vector whose length the input decides should start
/// here.
pub fn with_capacity<T>(len: usize) -> Vec<T> {
    demand_room::<T>(len);
    let mut vector = Vec::new();
    if vector.try_reserve_exact(len).is_err() {
        out_of_memory(len.saturating_mul(size_of::<T>()));
    }
    vector
}

/// A vector of `len` copies of `value`, as from [`with_capacity`].
pub fn filled<T: Clone>(value: T, len: usize) -> Vec<T> {
    let mut vector = with_capacity(len);
    vector.resize(len, value);
    vector
}

#[cold]
fn out_of_memory(bytes: usize) -> ! {
    let cause = format!("out of memory: cannot get {} MiB", bytes.div_ceil(1 << 20));
    panic::resume_unwind(Box::new(Error::from(cause)))
}
