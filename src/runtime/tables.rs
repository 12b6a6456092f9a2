//! Loops over the entries of a table, each too little work for a task of its own. Threads share those
//! that are long enough, with the same result on any number of them.

use std::ops::Range;

use rayon::prelude::*;

use super::shared::shared;
use super::supervisor::checkpoint;
use super::tasks::{join, map, on_workers};
use super::with_capacity;

/// The most entries between two checkpoints.
const CHUNK: usize = 1024;

/// The entries that [`stream_rows`] fills at a time: enough to share, and still in the cache when they are read.
const BLOCK: usize = 64 * CHUNK;

/// How many entries of a loop go into one task, if it is worth sharing. A worker offers a task in well
/// under a microsecond, while another thread must wake the pool and be woken by it. No table of a small
/// group is long enough for that.
fn grain(len: usize) -> Option<usize> {
    let on_worker = rayon::current_thread_index().is_some();
    (len >= if on_worker { 256 } else { 65_536 }).then(|| CHUNK.min(len / 8))
}

/// Sets `slice[i] = f(i)` for all `i`.
pub fn fill<T: Send>(slice: &mut [T], f: impl Fn(usize) -> T + Sync) {
    for_each_row(slice, 1, |i, entry| entry[0] = f(i));
}

/// Sets each entry of a table, in rows of this `width`, to `f(row, column)`. The rows may be long.
pub fn fill_rows<T: Send>(slice: &mut [T], width: usize, f: impl Fn(usize, usize) -> T + Sync) {
    fill_rows_from(0, slice, width, &f);
}

/// As [`fill_rows`], and shows the entries to `read` in order. That is work for one thread, so the others
/// fill the next block meanwhile.
pub fn stream_rows<T: Send + Sync>(
    slice: &mut [T],
    width: usize,
    f: impl Fn(usize, usize) -> T + Sync,
    mut read: impl FnMut(&[T]) + Send,
) {
    let mut blocks = slice.chunks_mut(BLOCK);
    let Some(mut filled) = blocks.next() else {
        return;
    };
    fill_rows_from(0, filled, width, &f);
    for (number, block) in (1..).zip(blocks) {
        join(
            || read(filled),
            || fill_rows_from(number * BLOCK, block, width, &f),
        );
        filled = block;
    }
    read(filled);
}

/// For the part of a table from the entry `first` on.
fn fill_rows_from<T: Send>(
    first: usize,
    slice: &mut [T],
    width: usize,
    f: &(impl Fn(usize, usize) -> T + Sync),
) {
    for_each_chunk(slice, 1, |start, chunk| {
        let (mut row, mut column) = ((first + start) / width, (first + start) % width);
        for entry in chunk {
            *entry = f(row, column);
            column += 1;
            if column == width {
                (row, column) = (row + 1, 0);
            }
        }
    });
}

/// Fills `list` with its first `width` entries times `x`, `x²`, … from the left, in any monoid. The entries
/// so far give as many again, which threads can share.
pub fn fill_multiples<T: Copy + Send + Sync>(
    list: &mut [T],
    width: usize,
    x: T,
    mul: impl Fn(T, T) -> T + Sync,
) {
    let (len, mut known, mut step) = (list.len(), width, x);
    while known < len {
        let (old, new) = list[..len.min(2 * known)].split_at_mut(known);
        fill(new, |i| mul(step, old[i]));
        (known, step) = (2 * known, mul(step, step));
    }
}

/// Calls `f` on each row of a table with short rows of this `width`, after the row's number.
#[inline]
pub fn for_each_row<T: Send>(slice: &mut [T], width: usize, f: impl Fn(usize, &mut [T]) + Sync) {
    for_each_chunk(slice, width, |start, rows| {
        for (offset, row) in rows.chunks_exact_mut(width).enumerate() {
            f(start + offset, row);
        }
    });
}

/// Calls `f` on parts of a table in rows of this `width`, each after the number of its first row.
fn for_each_chunk<T: Send>(slice: &mut [T], width: usize, f: impl Fn(usize, &mut [T]) + Sync) {
    if slice.is_empty() {
        return;
    }
    let grain = grain(slice.len() / width);
    let rows = grain.unwrap_or(CHUNK);
    let step = |(number, chunk): (usize, &mut [T])| f(number * rows, chunk);
    let done = grain.is_some()
        && on_workers(|| {
            let chunks = slice.par_chunks_mut(rows * width).enumerate();
            shared(chunks, 1).panic_fuse().for_each(step);
        });
    if !done {
        for chunk in slice.chunks_mut(rows * width).enumerate() {
            checkpoint();
            step(chunk);
        }
    }
}

/// Replaces `found` by the values that `f` takes on `range`, in order.
pub fn gather<T: Send>(
    found: &mut Vec<T>,
    range: Range<usize>,
    f: impl Fn(usize) -> Option<T> + Sync,
) {
    found.clear();
    let Some(grain) = grain(range.len()) else {
        for chunk in chunks(range.len()) {
            checkpoint();
            found.extend(chunk.filter_map(|i| f(range.start + i)));
        }
        return;
    };
    let parts = map(range.len().div_ceil(grain), true, |part| {
        let indices = range.clone().skip(part * grain).take(grain);
        indices.filter_map(&f).collect::<Vec<_>>()
    });
    found.reserve(parts.iter().map(Vec::len).sum());
    parts.into_iter().for_each(|part| found.extend(part));
}

/// The vector of the `f(i)`. Threads also share the first touch of its pages.
pub fn tabulate<T: Send>(len: usize, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut values = with_capacity(len);
    append(&mut values, len, f);
    values
}

/// As [`tabulate`], at the end of `values`.
pub fn append<T: Send>(values: &mut Vec<T>, len: usize, f: impl Fn(usize) -> T + Sync) {
    let done = grain(len).is_some_and(|grain| {
        on_workers(|| values.par_extend(shared((0..len).into_par_iter(), 2 * grain).map(&f)))
    });
    if !done {
        for chunk in chunks(len) {
            checkpoint();
            values.extend(chunk.map(&f));
        }
    }
}

/// `0..len` in parts between checkpoints.
fn chunks(len: usize) -> impl Iterator<Item = Range<usize>> {
    (0..len)
        .step_by(CHUNK)
        .map(move |start| start..len.min(start + CHUNK))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::within;

    #[test]
    fn a_stream_shows_each_entry_once_and_in_order() {
        for (rows, width) in [(0, 1), (3, 5), (1, BLOCK), (3, BLOCK + 7), (BLOCK, 3)] {
            let (table, seen) = within(true, || {
                let (mut table, mut seen) = (vec![0; rows * width], Vec::new());
                let entry = |row, column| row * width + column;
                stream_rows(&mut table, width, entry, |block| {
                    seen.extend_from_slice(block)
                });
                (table, seen)
            });
            assert!(table.iter().copied().eq(0..rows * width));
            assert_eq!(seen, table);
        }
    }
}
