//! Loops that may run on several threads, with the same result on any number of them.
//!
//! Each is split into its smallest parts. Left to itself rayon makes a few long ones, and a thread that
//! has finished then waits for one that drew dearer entries or a slower core.

use std::iter;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};

use rayon::prelude::*;

use super::pool::{pool, threads};
use super::supervisor::{POLL_INTERVAL, checkpoint, poll};
use super::with_capacity;

/// Entries that [`fill`] writes between two checkpoints.
const CHUNK: usize = 1024;

/// The values `f(0), …, f(count - 1)`, with a checkpoint before each. Calls may be nested.
///
/// Waking the workers costs tens of microseconds; `parallel` says that the work is worth it.
pub fn map<T: Send>(count: usize, parallel: bool, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let step = |index| {
        checkpoint();
        f(index)
    };
    let mut values = with_capacity(count);
    let shared = parallel
        && count > 1
        && on_workers(|| {
            let all = (0..count).into_par_iter().with_max_len(1).map(&step);
            all.panic_fuse().collect_into_vec(&mut values);
        });
    if !shared {
        values.extend((0..count).map(step));
    }
    values
}

/// The first value among `f(0), …, f(count - 1)`. Threads take the indices in turn, so each tries at most
/// one after that value is found.
pub fn find_first<T: Send>(
    count: usize,
    parallel: bool,
    f: impl Fn(usize) -> Option<T> + Sync,
) -> Option<T> {
    let next = AtomicUsize::new(0);
    let search = |_| {
        let indices = iter::repeat_with(|| next.fetch_add(1, Relaxed));
        let found = indices.take_while(|&i| i < count).find_map(|i| {
            checkpoint();
            Some((i, f(i)?))
        });
        next.store(count, Relaxed);
        found
    };
    let searches = if parallel { threads().min(count) } else { 1 };
    let found = map(searches, parallel, search).into_iter().flatten();
    found.min_by_key(|&(i, _)| i).map(|(_, value)| value)
}

/// Sets `slice[i] = f(i)` for all `i`, where one `f(i)` is too little work for [`map`].
pub fn fill<T: Send>(slice: &mut [T], parallel: bool, f: impl Fn(usize) -> T + Sync) {
    for_each_chunk(slice, CHUNK, parallel, |number, chunk| {
        for (offset, entry) in chunk.iter_mut().enumerate() {
            *entry = f(number * CHUNK + offset);
        }
    });
}

/// As [`fill`], for a table in rows of this `width` and `f(row, column)`.
pub fn fill_rows<T: Send>(
    slice: &mut [T],
    width: usize,
    parallel: bool,
    f: impl Fn(usize, usize) -> T + Sync,
) {
    for_each_chunk(slice, CHUNK, parallel, |number, chunk| {
        let (mut row, mut column) = (number * CHUNK / width, number * CHUNK % width);
        for entry in chunk {
            *entry = f(row, column);
            column += 1;
            if column == width {
                (row, column) = (row + 1, 0);
            }
        }
    });
}

/// Calls `f` on each row of a table with short rows of this `width`, after the row's number.
pub fn for_each_row<T: Send>(slice: &mut [T], width: usize, f: impl Fn(usize, &mut [T]) + Sync) {
    let width = width.max(1);
    for_each_chunk(slice, CHUNK * width, true, |number, rows| {
        for (offset, row) in rows.chunks_mut(width).enumerate() {
            f(number * CHUNK + offset, row);
        }
    });
}

/// Calls `f(0), …, f(count - 1)`, in any order, as for [`fill`].
pub fn for_each(count: usize, parallel: bool, f: impl Fn(usize) + Sync) {
    fill(&mut vec![(); count], parallel, f);
}

/// Calls `f` on each part of `slice` of this `length`, after the part's number.
fn for_each_chunk<T: Send>(
    slice: &mut [T],
    length: usize,
    parallel: bool,
    f: impl Fn(usize, &mut [T]) + Sync,
) {
    let step = |(number, chunk): (usize, &mut [T])| {
        checkpoint();
        f(number, chunk);
    };
    let shared = parallel
        && slice.len() > length
        && on_workers(|| {
            let chunks = slice.par_chunks_mut(length).with_max_len(1).enumerate();
            chunks.panic_fuse().for_each(step);
        });
    if !shared {
        slice.chunks_mut(length).enumerate().for_each(step);
    }
}

/// Replaces `found` by the values that `f` takes on `range`, in order.
pub fn gather<T: Send>(
    found: &mut Vec<T>,
    range: Range<usize>,
    f: impl Fn(usize) -> Option<T> + Sync,
) {
    found.clear();
    if range.len() <= 2 * CHUNK {
        checkpoint();
        return found.extend(range.filter_map(f));
    }
    let parts = map(range.len().div_ceil(CHUNK), true, |part| {
        let indices = range.clone().skip(part * CHUNK).take(CHUNK);
        indices.filter_map(&f).collect::<Vec<_>>()
    });
    found.extend(parts.into_iter().flatten());
}

/// The vector of the `f(i)`, as for [`fill`]. Threads also share the first touch of its pages.
pub fn tabulate<T: Send>(len: usize, parallel: bool, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut values = with_capacity(len);
    append(&mut values, len, parallel, f);
    values
}

/// As [`tabulate`], at the end of `values`.
pub(super) fn append<T: Send>(
    values: &mut Vec<T>,
    len: usize,
    parallel: bool,
    f: impl Fn(usize) -> T + Sync,
) {
    let step = |index: usize| {
        if index.is_multiple_of(CHUNK) {
            checkpoint();
        }
        f(index)
    };
    let shared = parallel
        && len > CHUNK
        && on_workers(|| {
            values.par_extend(
                (0..len)
                    .into_par_iter()
                    .with_min_len(CHUNK)
                    .with_max_len(2 * CHUNK)
                    .map(&step),
            )
        });
    if !shared {
        values.extend((0..len).map(step));
    }
}

/// Runs `work` on a worker if `parallel`, so that its many short parallel steps each wake one thread
/// at most, and not the pool and then the caller.
pub fn within<T: Send>(parallel: bool, work: impl Fn() -> T + Sync) -> T {
    let mut result = None;
    if parallel {
        on_workers(|| result = Some(work()));
    }
    result.unwrap_or_else(work)
}

/// Runs `work` inside the pool and returns true, or returns false if there are no workers.
/// The calling thread stays out of the work, since it alone can see an interrupt.
fn on_workers(work: impl FnOnce() + Send) -> bool {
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
