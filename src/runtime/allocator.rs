//! The system's allocator, with a count of the bytes that are out.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicIsize, AtomicUsize, Ordering::Relaxed};

/// A thread reports its balance when that has reached so many bytes. A counter that all threads wrote at
/// each block would travel from core to core.
const STEP: usize = 1 << 18;

static USED: AtomicIsize = AtomicIsize::new(0);

/// The largest block since it was last reset, or less than a step.
pub(super) static LARGEST: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static BALANCE: Cell<isize> = const { Cell::new(0) };
}

/// The bytes in use, to within a step for each thread.
pub(super) fn used() -> usize {
    USED.load(Relaxed).max(0) as usize
}

#[inline]
fn count(new: usize, old: usize) {
    BALANCE.with(|balance| {
        balance.set(balance.get() + new as isize - old as isize);
        if balance.get().unsigned_abs() >= STEP {
            USED.fetch_add(balance.take(), Relaxed);
            LARGEST.fetch_max(new, Relaxed);
        }
    });
}

#[inline]
fn counted(block: *mut u8, new: usize, old: usize) -> *mut u8 {
    if !block.is_null() {
        count(new, old);
    }
    block
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: each call goes to the system's allocator as it is, and counting neither allocates nor unwinds.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        counted(unsafe { System.alloc(layout) }, layout.size(), 0)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        counted(unsafe { System.alloc_zeroed(layout) }, layout.size(), 0)
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise.
        let moved = unsafe { System.realloc(block, layout, size) };
        counted(moved, size, layout.size())
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(0, layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}
