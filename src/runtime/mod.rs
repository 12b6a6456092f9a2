//! What long computations need from their surroundings: threads, memory, a way to be stopped
//! and a way to show progress.
//!
//! An interrupt or a failed allocation unwinds to [`supervise`], so that the algorithms carry no
//! `Result` for what they cannot handle. Outside [`supervise`] nothing is ever interrupted.

pub mod drill;
mod memory;
mod parallel;
mod pool;
mod progress;
mod supervisor;

pub use memory::{filled, pad, with_capacity};
pub use parallel::{
    fill, fill_rows, find_first, for_each, for_each_row, gather, map, tabulate, within,
};
pub use pool::{MAX_THREADS, on_worker_start, set_threads, threads};
pub use progress::progress;
pub use supervisor::{Host, Stop, checkpoint, silence_panics, supervise};
