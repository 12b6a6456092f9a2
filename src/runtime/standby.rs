//! Keeps workers awake between the short parallel steps of one computation.
//!
//! Rayon puts a worker to sleep after some microseconds without work, and waking its core can take longer
//! than the next step. That costs a permutation group of order 10^5 a tenth of its time on two threads.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;
use std::time::{Duration, Instant};

use rayon::Yield;

/// A worker that finds nothing to do for so long sleeps as usual.
const PATIENCE: Duration = Duration::from_millis(10);

/// Raises a flag when it is dropped, and so also on unwinding.
struct Signal<'a>(&'a AtomicBool);

impl Drop for Signal<'_> {
    fn drop(&mut self) {
        self.0.store(true, Relaxed);
    }
}

/// Runs `work` on this worker while the others stand by for its parts.
pub(super) fn with_standby<T>(work: impl FnOnce() -> T) -> T {
    let ended = Arc::new(AtomicBool::new(false));
    let (watched, leader) = (Arc::clone(&ended), rayon::current_thread_index());
    rayon::spawn_broadcast(move |worker| {
        if Some(worker.index()) != leader {
            stand_by(&watched);
        }
    });
    let _signal = Signal(&ended);
    work()
}

/// As [`rayon::join`], but this worker stays awake if another has taken `second`.
pub(super) fn join<A: Send, B: Send>(
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    let ended = AtomicBool::new(false);
    rayon::join(
        || {
            let value = first();
            stand_by(&ended);
            value
        },
        || {
            let _signal = Signal(&ended);
            second()
        },
    )
}

/// Takes on any work that is offered, this worker's own first, until `ended` is raised.
fn stand_by(ended: &AtomicBool) {
    let mut idle_since = None;
    while !ended.load(Relaxed) {
        if rayon::yield_now() == Some(Yield::Executed) {
            idle_since = None;
        } else if idle_since.get_or_insert_with(Instant::now).elapsed() < PATIENCE {
            // There may be more threads than cores.
            thread::yield_now();
        } else {
            return;
        }
    }
}
