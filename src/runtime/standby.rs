//! Keeps workers awake between the short parallel steps of one computation.
//!
//! Rayon puts a worker to sleep after some microseconds without work, and waking its core can take longer
//! than the next step. That costs a permutation group of order 10^5 a tenth of its time on two threads.

use std::sync::{Arc, Weak};
use std::thread;
use std::time::{Duration, Instant};

use rayon::Yield;

/// A worker that finds nothing to do for so long sleeps as usual for the rest of the computation.
const PATIENCE: Duration = Duration::from_millis(10);

/// Runs `work` on this worker while the others stand by for its parts.
pub(super) fn with_standby<T>(work: impl FnOnce() -> T) -> T {
    // Dropped also when `work` unwinds.
    let running = Arc::new(());
    let (watched, leader) = (Arc::downgrade(&running), rayon::current_thread_index());
    rayon::spawn_broadcast(move |worker| {
        if Some(worker.index()) != leader {
            stand_by(&watched);
        }
    });
    work()
}

fn stand_by(running: &Weak<()>) {
    let mut last_busy = Instant::now();
    while running.strong_count() > 0 && last_busy.elapsed() < PATIENCE {
        match rayon::yield_now() {
            Some(Yield::Executed) => last_busy = Instant::now(),
            // There may be more threads than cores.
            _ => thread::yield_now(),
        }
    }
}
