//! The runtime, with a mock in place of GAP. Cancellation is global to a process, so these tests
//! have a process of their own and take turns.

#![allow(dead_code, unused_imports)]

#[path = "../../src/error.rs"]
mod error;
#[path = "../../src/runtime/mod.rs"]
mod runtime;

use std::collections::HashSet;
use std::sync::{Arc, Barrier, Mutex, MutexGuard, PoisonError};
use std::thread;

use error::Error;
use error::fault;
use runtime::{Host, Stop, checkpoint, fill, filled, supervise, with_threads};

const PATIENT: Host = Host {
    interrupted: || false,
    report: None,
};

const IMPATIENT: Host = Host {
    interrupted: || true,
    report: None,
};

fn turn_with(threads: usize) -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    runtime::set_threads(threads).unwrap();
    turn
}

fn map<T: Send>(count: usize, shared: bool, f: impl Fn(usize) -> T + Sync) -> Vec<T> {
    with_threads(shared, || runtime::map(count, &f))
}

fn forever() {
    loop {
        checkpoint();
    }
}

#[test]
fn nested_loops_keep_their_order_on_any_number_of_threads() {
    let expected: Vec<usize> = (0..30_000).collect();
    for threads in [1, 2, 5] {
        let _turn = turn_with(threads);
        let rows = map(10, true, |i| {
            let mut row = filled(0, 3000);
            fill(&mut row, |j| 3000 * i + j);
            map(row.len(), true, |j| row[j])
        });
        assert_eq!(rows.concat(), expected);
    }
}

#[test]
fn rows_and_selections_do_not_show_where_the_chunks_end() {
    let expected: Vec<usize> = (0..210_000).collect();
    for (threads, width) in [(1, 7), (2, 1), (2, 7), (3, 3000)] {
        let _turn = turn_with(threads);
        let mut table = filled(0, expected.len());
        runtime::fill_rows(&mut table, width, |number, row| row.fill(number));
        assert!(expected.iter().all(|&i| table[i] == i / width));
        let selected = runtime::select(1..210_000, |i| (i % width == 0).then_some(i / width));
        assert_eq!(selected, expected[1..210_000 / width]);
    }
}

#[test]
fn a_long_table_does_not_show_where_it_was_split() {
    for threads in [1, 3] {
        let _turn = turn_with(threads);
        assert!(runtime::tabulate(300_001, |i| i).into_iter().eq(0..300_001));
    }
}

#[test]
fn work_leaves_the_calling_thread_only_when_asked() {
    let caller = thread::current().id();
    for (threads, parallel, stays) in [(1, true, true), (2, false, true), (2, true, false)] {
        let _turn = turn_with(threads);
        let stayed = map(4, parallel, |_| thread::current().id() == caller);
        assert_eq!(stayed, [stays; 4]);
    }
}

#[test]
fn an_interrupt_stops_all_threads_and_not_the_next_call() {
    for threads in [1, 3] {
        let _turn = turn_with(threads);
        let endless = || Ok(map(8, true, |_| map(8, true, |_| forever())));
        assert_eq!(supervise(IMPATIENT, endless), Err(Stop::Interrupted));
        assert_eq!(
            supervise(PATIENT, || Ok(map(3, true, |i| i))),
            Ok(vec![0, 1, 2])
        );
    }
}

#[test]
fn all_workers_take_parts_and_outlive_an_interrupt() {
    let _turn = turn_with(3);
    let endless = || Ok(map(8, true, |_| forever()));
    assert_eq!(supervise(IMPATIENT, endless), Err(Stop::Interrupted));
    // Each part waits for the others, so each needs a worker of its own.
    let meeting = Barrier::new(3);
    let meet = |_| {
        meeting.wait();
        thread::current().id()
    };
    let workers = map(3, true, meet);
    assert_eq!(workers.into_iter().collect::<HashSet<_>>().len(), 3);
}

#[test]
fn an_unfinished_list_is_freed() {
    let _turn = turn_with(3);
    let token = Arc::new(());
    let part = |i| {
        assert_ne!(i, 700, "one part fails");
        Arc::clone(&token)
    };
    assert!(supervise(PATIENT, || Ok(map(1000, true, part))).is_err());
    assert_eq!(Arc::strong_count(&token), 1);
}

#[test]
fn a_failed_allocation_on_a_worker_is_an_error() {
    let _turn = turn_with(2);
    let outcome = supervise(PATIENT, || {
        Ok(map(4, true, |_| filled(0u64, 1 << 57).len()))
    });
    let cause = Error::from("out of memory: cannot get 1099511627776 MiB");
    assert_eq!(outcome, Err(Stop::Failed(cause)));
}

#[test]
fn a_panic_is_an_error_with_its_message() {
    let _turn = turn_with(2);
    let outcome = supervise(PATIENT, || Ok(map(4, true, |i| assert!(i < 3, "task {i}"))));
    assert_eq!(outcome, Err(Stop::Failed(fault("task 3"))));
}
