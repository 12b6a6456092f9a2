//! A module for GAP that has the product's boundary and runtime, and calls that misbehave on request. So
//! tests can watch the two cope inside a real GAP, and the shipped module needs no such calls.

#![allow(dead_code, unused_imports)]

#[path = "../../src/boundary/mod.rs"]
mod boundary;
#[path = "../../src/error.rs"]
mod error;
#[path = "../../src/runtime/mod.rs"]
mod runtime;
#[path = "../../src/wire.rs"]
mod wire;

use std::time::Instant;

use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

use boundary::{Reply, Request};
use error::Result;
use runtime::{checkpoint, filled, map, progress, with_threads};
use wire::{Integer, Integers, Packed, Position};

// Cargo gives what build.rs has compiled to the library alone.
#[link(name = "shim", kind = "static")]
#[allow(unsafe_code)]
unsafe extern "C" {}

#[allow(unsafe_code)]
#[unsafe(no_mangle)]
extern "C" fn Init__Dynamic() -> *const std::ffi::c_void {
    boundary::module(c"WEDDERFAST_PROBE", answer)
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Echo {
    Nothing,
    Flag(bool),
    Text(String),
    Small(i64),
    Wide(u128),
    Extended(Integer),
    Integers(#[serde(with = "Integers")] Vec<Vec<BigInt>>),
    Record(Fields),
}

#[derive(Serialize, Deserialize)]
struct Fields {
    position: Position,
    optional: Option<Vec<u32>>,
}

#[derive(Deserialize)]
struct Spin {
    tasks: usize,
    millis: u64,
}

fn spin(Spin { tasks, millis }: Spin) -> Result<Vec<usize>> {
    let task = |number| {
        let start = Instant::now();
        while start.elapsed().as_millis() < millis.into() {
            progress("milliseconds", start.elapsed().as_millis(), millis.into());
            checkpoint();
        }
        number
    };
    Ok(with_threads(tasks > 1, || map(tasks, task)))
}

/// Takes small blocks in Rust's own way, and never stops by itself.
fn hoard(tasks: usize) -> Result<Vec<()>> {
    let task = |_| {
        let mut blocks = Vec::new();
        loop {
            checkpoint();
            blocks.push(std::hint::black_box(vec![1u8; 24]));
        }
    };
    Ok(with_threads(tasks > 1, || map(tasks, task)))
}

fn answer(name: &str, request: Request) -> Result<Reply> {
    match name {
        "echo" => request.answer(|value: Echo| Ok(value)),
        "pack" => request.answer(|rows: Vec<Vec<u32>>| Ok(Packed::new(rows))),
        "allocate" => request.answer(|bytes: usize| Ok(filled(1u8, bytes).len())),
        "text" => request.answer(|bytes: usize| Ok("x".repeat(bytes))),
        "hoard" => request.answer(hoard),
        "panic" => request.answer(|tasks: usize| {
            Ok(with_threads(tasks > 1, || {
                map::<()>(tasks, |_| panic!("on request"))
            }))
        }),
        "spin" => request.answer(spin),
        "threads" => request.answer(runtime::set_threads),
        _ => Err(wire::expected("the name of a call")),
    }
}
