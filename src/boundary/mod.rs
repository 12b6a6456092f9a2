//! The boundary with GAP: copy in, compute, copy out.
//!
//! Rust only reads GAP's objects, on GAP's thread, through functions that raise no error. So no `longjmp`
//! passes over a Rust frame. The reply goes back as words, from which `shim.c` builds GAP's objects.

#![allow(unsafe_code)]

mod gap;
mod read;
mod write;

use std::ffi::{CStr, c_void};
use std::io::{self, Write};
use std::ptr;
use std::sync::OnceLock;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::runtime::{self, Host, Stop};
use gap::{Kernel, Obj, Object, Words};
use write::Writer;

/// What GAP has handed to a call.
pub struct Request(Object);

/// What goes back.
pub struct Reply(Vec<i64>);

/// Answers a request to the call of this name.
pub type Calls = fn(&str, Request) -> Result<Reply>;

static CALLS: OnceLock<Calls> = OnceLock::new();

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
enum Outcome<T> {
    Value(T),
    Error(String),
}

impl Request {
    pub fn answer<Q: DeserializeOwned, R: Serialize>(
        self,
        call: impl FnOnce(Q) -> Result<R>,
    ) -> Result<Reply> {
        let value = call(Q::deserialize(self.0)?)?;
        Writer::write(&Outcome::Value(value), self.0).map(Reply)
    }
}

/// What `Init__Dynamic` returns for a module that puts its kernel function into the global variable `name`.
pub fn module(name: &'static CStr, calls: Calls) -> *const c_void {
    CALLS.get_or_init(|| calls);
    runtime::silence_panics();
    let kernel = Kernel {
        name: name.as_ptr(),
        call: Some(call),
        release: Some(release),
    };
    // SAFETY: the name and the functions live as long as the module.
    unsafe { gap::wedderfast_module(kernel) }
}

/// # Safety
/// The caller is GAP's thread, and has both objects on its stack.
unsafe extern "C" fn call(name: Obj, request: Obj, show_progress: bool) -> Words {
    // SAFETY: the caller's promise.
    let (name, request) = unsafe { (Object::new(name), Object::new(request)) };
    let host = Host {
        interrupted,
        report: show_progress.then_some(report),
    };
    let calls = || CALLS.get().expect("the module is loaded");
    let words = match runtime::supervise(host, || {
        calls()(&String::deserialize(name)?, Request(request))
    }) {
        Ok(Reply(words)) => words,
        Err(Stop::Failed(error)) => {
            Writer::write(&Outcome::<()>::Error(error.to_string()), request).unwrap_or_default()
        }
        Err(Stop::Interrupted) => Vec::new(),
    };
    Words {
        length: words.len(),
        words: Box::into_raw(words.into_boxed_slice()).cast(),
    }
}

/// # Safety
/// `reply` came from [`call`] and is not used again.
unsafe extern "C" fn release(reply: Words) {
    // SAFETY: this is the box that `call` gave up.
    drop(unsafe { Box::from_raw(ptr::slice_from_raw_parts_mut(reply.words, reply.length)) });
}

fn interrupted() -> bool {
    // SAFETY: a host is asked only on the thread that it called from, which is GAP's.
    unsafe { gap::wedderfast_interrupted() }
}

/// Writes past GAP's `Info`, which runs GAP code and so might jump.
fn report(line: &str) {
    // A closed stdout is no reason to give up the computation.
    let _ = writeln!(io::stdout(), "#I  {line}");
}
