//! What long computations need from their surroundings: threads, memory, a way to be stopped
//! and a way to show progress.
//!
//! An interrupt or a failed allocation unwinds to [`supervise`], so that the algorithms carry no
//! `Result` for what they cannot handle. Outside [`supervise`] nothing is ever interrupted.

pub mod drill;
mod memory;
mod pool;
mod progress;
mod shared;
mod standby;
mod supervisor;
mod tables;
mod tally;
mod tasks;

pub use memory::{filled, pad, with_capacity};
pub use pool::{MAX_THREADS, on_worker_start, set_threads, threads};
pub use progress::progress;
pub use supervisor::{Host, Stop, checkpoint, silence_panics, supervise};
pub use tables::{
    append, fill, fill_multiples, fill_rows, for_each_row, gather, stream_rows, tabulate,
};
pub use tally::Tally;
pub use tasks::{join, map, within};
