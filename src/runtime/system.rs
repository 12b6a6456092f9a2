//! What the standard library does not ask of the operating system.

#![allow(unsafe_code)]

use std::mem::MaybeUninit;
use std::{fs, ptr};

use super::allocator;

/// The bytes that this process has: its address space, what is resident, and its data.
fn sizes() -> [usize; 3] {
    let text = fs::read_to_string("/proc/self/statm").unwrap_or_default();
    let pages = Vec::from_iter(text.split(' ').map_while(|word| word.parse::<usize>().ok()));
    // SAFETY: this only reads a setting.
    let page = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
    [0, 1, 5].map(|column| pages.get(column).map_or_else(allocator::used, |n| n * page))
}

/// What `ulimit` still allows of the address space.
pub(super) fn address_space_left() -> usize {
    let [total, _, data] = sizes();
    let left = |resource, used| {
        let mut limit = libc::rlimit {
            rlim_cur: libc::RLIM_INFINITY,
            rlim_max: libc::RLIM_INFINITY,
        };
        // SAFETY: this writes to `limit` alone.
        unsafe { libc::getrlimit(resource, &mut limit) };
        (limit.rlim_cur as usize).saturating_sub(used)
    };
    left(libc::RLIMIT_AS, total).min(left(libc::RLIMIT_DATA, data))
}

/// The same, or what this process has not taken of the machine's memory and swap, if that is less.
pub(super) fn memory_left() -> usize {
    address_space_left().min(machine_memory().saturating_sub(sizes()[1]))
}

fn machine_memory() -> usize {
    #[cfg(target_os = "linux")]
    // SAFETY: the call fills the structure if it succeeds.
    unsafe {
        let mut info = MaybeUninit::uninit();
        if libc::sysinfo(info.as_mut_ptr()) == 0 {
            let info = info.assume_init();
            return (info.totalram + info.totalswap) as usize * info.mem_unit as usize;
        }
    }
    usize::MAX
}

/// Runs `start` with all signals blocked, and so they are in the threads that it starts. The handlers of
/// GAP and of a host expect to run on GAP's thread.
pub(super) fn without_signals<T>(start: impl FnOnce() -> T) -> T {
    let [mut all, mut usual] = [MaybeUninit::uninit(); 2];
    // SAFETY: each set is written before it is read.
    unsafe {
        libc::sigfillset(all.as_mut_ptr());
        libc::pthread_sigmask(libc::SIG_BLOCK, all.as_ptr(), usual.as_mut_ptr());
        let result = start();
        libc::pthread_sigmask(libc::SIG_SETMASK, usual.as_ptr(), ptr::null_mut());
        result
    }
}
