//! The worker threads: started on first use, and anew in a forked child.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::{env, mem, process, thread};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::supervisor::{POLL_INTERVAL, poll};
use super::system::{address_space_left, without_signals};
use crate::error::{Result, refuse};

/// The most threads that a user can ask for.
const MAX_THREADS: usize = 1024;

/// As much as a main thread has, so that no recursion fails on a worker alone.
const STACK_BYTES: usize = 8 << 20;

/// The address space that glibc reserves for a thread's own heap.
const ARENA_BYTES: usize = 64 << 20;

struct Workers {
    pool: Arc<ThreadPool>,
    pid: u32,
}

/// Zero until it is first read or set.
static THREADS: AtomicUsize = AtomicUsize::new(0);
static WORKERS: Mutex<Option<Workers>> = Mutex::new(None);

/// The number of threads for parallel work: as set, else `WEDDERFAST_THREADS`, else one a core.
pub fn threads() -> usize {
    if THREADS.load(Relaxed) == 0 {
        let count = env::var("WEDDERFAST_THREADS")
            .ok()
            .and_then(|text| text.parse().ok())
            .or_else(|| thread::available_parallelism().ok())
            .map_or(1, NonZero::get);
        THREADS.store(count.min(MAX_THREADS), Relaxed);
    }
    THREADS.load(Relaxed)
}

/// Sets the number of threads for later work.
pub fn set_threads(count: usize) -> Result<()> {
    if !(1..=MAX_THREADS).contains(&count) {
        refuse!("the number of threads must be between 1 and {MAX_THREADS}");
    }
    THREADS.store(count, Relaxed);
    Ok(())
}

pub(super) fn is_worker() -> bool {
    rayon::current_thread_index().is_some()
}

/// Runs `work`, and lets threads share its loops if it is `worthwhile`: waking them costs some 50 µs.
#[inline]
pub fn with_threads<T: Send>(worthwhile: bool, work: impl FnOnce() -> T + Send) -> T {
    let wanted = worthwhile && threads() > 1 && !is_worker();
    let Some(pool) = wanted.then(pool).flatten() else {
        return work();
    };
    let (mut work, mut result) = (Some(work), None);
    watch(&pool, &mut || result = work.take().map(|work| work()));
    result.expect("the work has run")
}

/// Has a worker run `work`. The calling thread stays out of it, since it alone can see an interrupt.
fn watch(pool: &ThreadPool, work: &mut (dyn FnMut() + Send)) {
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
}

/// The pool of this process, or `None` if the system refuses the threads.
fn pool() -> Option<Arc<ThreadPool>> {
    let mut workers = WORKERS.lock().unwrap_or_else(PoisonError::into_inner);
    let (pid, count) = (process::id(), threads());
    // A forked child has the parent's pool but none of its threads. Dropping it would take locks
    // that those threads may have held.
    mem::forget(workers.take_if(|workers| workers.pid != pid));
    workers.take_if(|workers| workers.pool.current_num_threads() != count);
    // Starting the workers is no way to find out whether they fit: a thread that gets a stack but no
    // thread-local storage aborts the process.
    if workers.is_none() && address_space_left() >= (count + 1) * (STACK_BYTES + ARENA_BYTES) {
        let builder = ThreadPoolBuilder::new()
            .num_threads(count)
            .stack_size(STACK_BYTES)
            .thread_name(|index| format!("wedderfast-{index}"));
        let pool = Arc::new(without_signals(|| builder.build()).ok()?);
        *workers = Some(Workers { pool, pid });
    }
    workers.as_ref().map(|workers| Arc::clone(&workers.pool))
}
