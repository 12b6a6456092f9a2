//! Our side of `bench/linear.py`: `linear Q SIDE` prints the seconds for a product and for a rank of random
//! matrices over GF(Q), on one thread.

#![allow(dead_code, unused_imports, unused_macros)]

#[path = "../src/arithmetic/mod.rs"]
mod arithmetic;
#[path = "../src/error.rs"]
mod error;
#[path = "../src/runtime/mod.rs"]
mod runtime;
#[path = "../src/wire.rs"]
mod wire;

use std::hint::black_box;
use std::time::Instant;

use arithmetic::{AnyField, FieldDescription, Matrix, PackedField, Packing, Random, RowSpace};

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

fn main() {
    let numbers = Vec::from_iter(std::env::args().filter_map(|word| word.parse().ok()));
    let [size, side]: [u64; 2] = numbers.try_into().expect("usage: linear Q SIDE");
    let (prime, polynomial) = if size == 4 {
        (2, &[1u8, 1, 1][..])
    } else {
        (size, &[0, 1][..])
    };
    let field = AnyField::try_from(FieldDescription {
        characteristic: prime.into(),
        polynomial: polynomial.iter().map(|&c| c.into()).collect(),
    });
    let field = field.ok().and_then(|field| field.numbered());
    let field = PackedField::new(field.expect("Q is 4 or a prime"));
    runtime::set_threads(1).expect("one thread is allowed");
    let (side, mut random) = (side as usize, Random::default());
    let [a, b] = [(); 2].map(|()| {
        let row = |_| field.row_of((0..side).map(|_| random.below(size)));
        Matrix::from_rows(&field, side, (0..side).map(row))
    });
    let product = seconds(|| a.mul(&field, &b));
    println!(
        "{product} {}",
        seconds(|| RowSpace::new(&field, &a).dimension())
    );
}
