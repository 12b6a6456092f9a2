//! The loops that threads can share. Each has the same result on any number of threads, and passes a
//! checkpoint often enough.
//!
//! | loop | for |
//! |---|---|
//! | [`map`], [`map_mut`] | tasks, each of which is real work |
//! | [`tabulate`], [`fill`], [`fill_rows`] | the entries of an array, each a few products |
//! | [`select`] | a scan that keeps some entries |

use std::ops::Range;
use std::sync::Mutex;

use rayon::prelude::*;

use super::pool::{is_worker, threads, with_threads};
use super::supervisor::checkpoint;
use super::with_capacity;

/// The entries between two checkpoints, and in one task.
const CHUNK: usize = 1024;

/// Whether a loop over so many entries is worth sharing. A worker offers a task in under a microsecond,
/// while another thread must wake the pool and be woken by it.
fn is_long(len: usize) -> bool {
    len > CHUNK && (is_worker() || len >= 64 * CHUNK)
}

/// `0..len` in parts between checkpoints.
fn chunks(len: usize) -> impl Iterator<Item = Range<usize>> {
    (0..len).step_by(CHUNK).map(move |start| {
        checkpoint();
        start..len.min(start + CHUNK)
    })
}

/// Runs `task(0), …, task(count - 1)` on the workers if this is one. All sharing ends here, so that the machinery for it
/// is compiled once, and not for each loop over each field.
fn share(count: usize, task: &(dyn Fn(usize) + Sync)) {
    match is_worker() {
        true => (0..count)
            .into_par_iter()
            .with_max_len(1)
            .panic_fuse()
            .for_each(task),
        false => (0..count).for_each(task),
    }
}

/// Calls `f` on the parts of this `size` of a slice, after their numbers, on the workers.
fn share_parts<T: Send>(slice: &mut [T], size: usize, f: &(dyn Fn(usize, &mut [T]) + Sync)) {
    let parts = Vec::from_iter(slice.chunks_mut(size).map(Mutex::new));
    share(parts.len(), &|number| {
        checkpoint();
        let mut part = parts[number].lock().expect("each part has one user");
        f(number, &mut part);
    });
}

/// The values `f(0), …, f(count - 1)`. They are shared inside [`with_threads`], and calls may be nested.
pub fn map<T: Send>(count: usize, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let task: &(dyn Fn(usize) -> T + Sync) = &|i| {
        checkpoint();
        f(i)
    };
    let mut values = with_capacity(count);
    if !is_worker() || count < 2 {
        values.extend((0..count).map(task));
        return values;
    }
    // Parts are short, lest one thread draw all the dear tasks.
    let (mut slots, size) = (with_capacity(count), 1 + count / 1024);
    slots.resize_with(count, || None);
    share_parts(&mut slots, size, &|number, part| {
        (number * size..)
            .zip(part)
            .for_each(|(i, slot)| *slot = Some(task(i)));
    });
    values.extend(slots.into_iter().flatten());
    values
}

/// The values of `f` on the `items`, which it may change; otherwise as [`map`].
pub fn map_mut<S: Send, T: Send>(items: &mut [S], f: impl Fn(&mut S) -> T + Sync) -> Vec<T> {
    let items = Vec::from_iter(items.iter_mut().map(Mutex::new));
    map(items.len(), |i| {
        f(&mut items[i].lock().expect("each item has one user"))
    })
}

/// The vector of the `f(i)`.
pub fn tabulate<T: Clone + Send>(len: usize, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut values = with_capacity(len);
    if is_long(len) && threads() > 1 {
        values.resize(len, f(0));
        fill(&mut values, f);
    } else {
        chunks(len).for_each(|chunk| values.extend(chunk.map(&f)));
    }
    values
}

/// Sets `slice[i] = f(i)` for all `i`.
#[inline]
pub fn fill<T: Send>(slice: &mut [T], f: impl Fn(usize) -> T + Sync) {
    fill_rows(slice, 1, |i, entry| entry[0] = f(i));
}

/// Calls `f` on each row of an array with rows of this `width`, after the row's number.
#[inline]
pub fn fill_rows<T: Send>(slice: &mut [T], width: usize, f: impl Fn(usize, &mut [T]) + Sync) {
    if slice.is_empty() {
        return;
    }
    let (rows, long) = (CHUNK.div_ceil(width), is_long(slice.len()));
    let task = |number: usize, chunk: &mut [T]| {
        for (offset, row) in chunk.chunks_exact_mut(width).enumerate() {
            f(number * rows + offset, row);
        }
    };
    if long && threads() > 1 {
        return with_threads(true, || share_parts(slice, rows * width, &task));
    }
    for (number, chunk) in slice.chunks_mut(rows * width).enumerate() {
        checkpoint();
        task(number, chunk);
    }
}

/// The values that `f` takes on `range`, in order.
pub fn select<T: Send>(range: Range<usize>, f: impl Fn(usize) -> Option<T> + Sync) -> Vec<T> {
    let (len, mut found) = (range.len(), Vec::new());
    let scan = |chunk: Range<usize>| chunk.filter_map(|i| f(range.start + i));
    if is_long(len) {
        let part = |i: usize| Vec::from_iter(scan(i * CHUNK..len.min((i + 1) * CHUNK)));
        let parts = with_threads(true, || map(len.div_ceil(CHUNK), part));
        found = with_capacity(parts.iter().map(Vec::len).sum());
        parts.into_iter().for_each(|part| found.extend(part));
    } else {
        chunks(len).for_each(|chunk| found.extend(scan(chunk)));
    }
    found
}
