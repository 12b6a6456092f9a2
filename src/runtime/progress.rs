//! The latest word on how far the work has come.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static WANTED: AtomicBool = AtomicBool::new(false);
static LATEST: Mutex<Option<(&'static str, u128, u128)>> = Mutex::new(None);

/// Notes that `done` of `total` units of `what` are finished. Any thread may call it.
#[inline]
pub fn progress<N: Into<u128>>(what: &'static str, done: N, total: N) {
    // If another thread holds the lock, its news is as good as ours.
    if WANTED.load(Relaxed)
        && let Ok(mut latest) = LATEST.try_lock()
    {
        *latest = Some((what, done.into(), total.into()));
    }
}

pub(super) fn start(wanted: bool) {
    WANTED.store(wanted, Relaxed);
    if let Ok(mut latest) = LATEST.lock() {
        *latest = None;
    }
}

pub(super) fn latest() -> Option<String> {
    let (what, done, total) = (*LATEST.lock().ok()?)?;
    Some(format!("{what}: {done} of {total}"))
}
