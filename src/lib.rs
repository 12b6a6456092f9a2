//! The Wedderburn decomposition of group algebras: the kernel of the GAP package Wedderfast.
//!
//! `doc/architecture.md` lists the layers, each of which uses only those below it.

// Nothing but GAP makes the calls, so the Rust tests reach only a part of the code.
#![cfg_attr(test, allow(dead_code, unused_imports))]

mod api;
mod arithmetic;
mod boundary;
mod chain;
mod character;
mod cyclotomic;
mod decomposition;
mod error;
mod group;
mod idempotents;
mod modular;
mod operations;
mod outline;
mod policy;
mod representation;
mod ring;
mod runtime;
mod schur;
mod shoda;
mod symmetry;
mod table;
mod wire;

/// The entry point that GAP looks for.
#[cfg(not(test))]
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
extern "C" fn Init__Dynamic() -> *const std::ffi::c_void {
    boundary::module(c"WEDDERFAST_KERNEL", api::answer)
}
