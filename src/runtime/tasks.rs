//! Tasks that may run on several threads, with the same result on any number of them.

use std::sync::mpsc::{self, RecvTimeoutError};

use rayon::prelude::*;

use super::pool::{pool, threads};
use super::shared::shared;
use super::standby::{self, with_standby};
use super::supervisor::{POLL_INTERVAL, checkpoint, poll};
use super::with_capacity;

/// The values `f(0), …, f(count - 1)`, with a checkpoint before each. Calls may be nested.
///
/// Waking the workers costs tens of microseconds; `parallel` says that the work is worth it.
pub fn map<T: Send>(count: usize, parallel: bool, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut values = with_capacity(count);
    let step = |i| {
        checkpoint();
        f(i)
    };
    let done = parallel
        && count > 1
        && on_workers(|| {
            // Offering a task takes 0.2 µs, and a thousand are enough to even out the load.
            let tasks = shared((0..count).into_par_iter(), (count / 1024).clamp(1, 8));
            values.par_extend(tasks.map(step).panic_fuse());
        });
    if !done {
        values.extend((0..count).map(step));
    }
    values
}

/// Both values. They are found side by side if this is a worker, as it is [`within`] parallel work.
pub fn join<A: Send, B: Send>(
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    match rayon::current_thread_index() {
        Some(_) => standby::join(first, second),
        None => (first(), second()),
    }
}

/// Runs `work` on a worker if `parallel`, so that its many short parallel steps need not each wake the
/// pool and then the caller.
pub fn within<T: Send>(parallel: bool, work: impl Fn() -> T + Sync) -> T {
    let mut result = None;
    if parallel && rayon::current_thread_index().is_none() {
        on_workers(|| result = Some(with_standby(&work)));
    }
    result.unwrap_or_else(work)
}

/// Runs `work` inside the pool and returns true, or returns false if there are no workers.
/// The calling thread stays out of the work, since it alone can see an interrupt.
pub(super) fn on_workers(work: impl FnOnce() + Send) -> bool {
    if rayon::current_thread_index().is_some() {
        work();
        return true;
    }
    let Some(pool) = (threads() > 1).then(pool).flatten() else {
        return false;
    };
    let (alive, watcher) = mpsc::channel::<()>();
    pool.in_place_scope(|scope| {
        scope.spawn(move |_| {
            // Dropped also when `work` unwinds; the scope then passes the panic on.
            let _alive = alive;
            work();
        });
        while watcher.recv_timeout(POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            poll();
        }
    });
    true
}
