//! What long computations need from their surroundings: threads, memory, a way to be stopped
//! and a way to show progress.
//!
//! An interrupt or a lack of memory unwinds to [`supervise`], so that the algorithms carry no
//! `Result` for what they cannot handle. Outside [`supervise`] nothing is ever interrupted.

mod allocator;
mod loops;
mod memory;
mod numbering;
mod pool;
mod progress;
mod supervisor;
mod system;

pub use loops::{fill, fill_rows, map, map_mut, select, tabulate};
pub use memory::{demand_room, filled, with_capacity};
pub use numbering::Numbering;
pub use pool::{set_threads, threads, with_threads};
pub use progress::progress;
pub use supervisor::{Host, Stop, checkpoint, silence_panics, supervise};
