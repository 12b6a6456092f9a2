//! Runs one kernel call, and turns each way in which it can end into a value.

use std::any::Any;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::{memory, progress};
use crate::error::{Error, Result, fault};

/// The time between two questions to the host. GAP reads and clears its interrupt flag in two
/// steps, so asking without pause would now and then lose a Ctrl-C.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// Checkpoints for one reading of the clock, which costs as much as this many of them.
const CLOCK_STRIDE: u8 = 8;

const REPORT_INTERVAL: Duration = Duration::from_secs(1);

/// The program that calls the kernel. Its functions run on the calling thread only.
#[derive(Clone, Copy)]
pub struct Host {
    /// Whether the user has asked to stop.
    pub interrupted: fn() -> bool,
    /// Shows a line of progress, if the user wants that.
    pub report: Option<fn(&str)>,
}

/// Why a supervised call gave no value.
#[derive(Debug, PartialEq)]
pub enum Stop {
    /// The user asked to stop.
    Interrupted,
    /// The call refused, ran out of memory or panicked.
    Failed(Error),
}

#[derive(Clone, Copy)]
struct Watch {
    host: Host,
    next_poll: Instant,
    next_report: Instant,
}

/// The payload that unwinds an interrupted computation.
struct Cancelled;

static CANCELLED: AtomicBool = AtomicBool::new(false);
static PANIC_SITE: Mutex<Option<String>> = Mutex::new(None);

thread_local! {
    static WATCH: Cell<Option<Watch>> = const { Cell::new(None) };
    static COUNTDOWN: Cell<u8> = const { Cell::new(0) };
}

/// Runs `work` for `host`. A process makes one such call at a time.
pub fn supervise<T>(host: Host, work: impl FnOnce() -> Result<T>) -> std::result::Result<T, Stop> {
    let now = Instant::now();
    WATCH.set(Some(Watch {
        host,
        next_poll: now + POLL_INTERVAL,
        next_report: now + REPORT_INTERVAL,
    }));
    progress::start(host.report.is_some());
    memory::start();
    // What outlives a call is stored only when it is whole.
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    WATCH.set(None);
    if CANCELLED.swap(false, Relaxed) {
        return Err(Stop::Interrupted);
    }
    outcome
        .unwrap_or_else(|payload| Err(explain(payload.as_ref())))
        .map_err(Stop::Failed)
}

/// Unwinds if the user has asked to stop, or memory runs short. Any thread may call it, and every long
/// loop should, at least each 50 ms.
#[inline]
pub fn checkpoint() {
    match COUNTDOWN.get().checked_sub(1) {
        Some(left) => COUNTDOWN.set(left),
        None => attend(),
    }
    if CANCELLED.load(Relaxed) {
        panic::resume_unwind(Box::new(Cancelled));
    }
}

#[cold]
fn attend() {
    COUNTDOWN.set(CLOCK_STRIDE - 1);
    poll();
    memory::check(0);
}

/// On the host's thread: passes an interrupt on to the workers, and shows progress.
pub(super) fn poll() {
    let Some(mut watch) = WATCH.get() else { return };
    let now = Instant::now();
    if now < watch.next_poll {
        return;
    }
    watch.next_poll = now + POLL_INTERVAL;
    if (watch.host.interrupted)() {
        CANCELLED.store(true, Relaxed);
    }
    if let Some(report) = watch.host.report
        && now >= watch.next_report
        && let Some(line) = progress::latest()
    {
        watch.next_report = now + REPORT_INTERVAL;
        report(&line);
    }
    WATCH.set(Some(watch));
}

/// Keeps panics off stderr; their place in the source goes into the error instead.
pub fn silence_panics() {
    panic::set_hook(Box::new(|info| {
        if let Ok(mut site) = PANIC_SITE.lock() {
            *site = info.location().map(ToString::to_string);
        }
    }));
}

fn explain(payload: &(dyn Any + Send)) -> Error {
    if let Some(error) = payload.downcast_ref::<Error>() {
        return error.clone();
    }
    let message = (payload.downcast_ref::<&str>().copied())
        .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
        .unwrap_or("panic");
    match PANIC_SITE.lock().ok().and_then(|mut site| site.take()) {
        Some(site) => fault(format!("{message} ({site})")),
        None => fault(message),
    }
}
