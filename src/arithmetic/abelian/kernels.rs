//! Kernels of homomorphisms from `⊕ Z/nᵢ` to a cyclic group.

use std::mem::swap;

use crate::arithmetic::integers::{gcd, inv_mod, mul_mod, neg_mod};
use crate::runtime;

/// Coordinates of an element of `⊕ Z/nᵢ`.
pub type Vector = Vec<u64>;

/// The standard generators of a sum of `rank` cyclic groups.
pub fn unit_vectors(rank: usize) -> impl Iterator<Item = Vector> {
    unit_coordinates(rank).map(Vector::from_iter)
}

/// The coordinates of each of the [`unit_vectors`].
pub fn unit_coordinates(rank: usize) -> impl Iterator<Item = impl Iterator<Item = u64>> {
    (0..rank).map(move |i| (0..rank).map(move |j| u64::from(i == j)))
}

/// `Σ aᵢ bᵢ mod modulus`. Most vectors here are sparse, and a zero in `a` costs no division.
pub fn dot(a: &[u64], b: &[u64], modulus: u64) -> u64 {
    let terms = a.iter().zip(b).filter(|&(&x, _)| x != 0);
    terms.map(|(&x, &y)| mul_mod(x, y, modulus)).sum::<u64>() % modulus
}

/// `a += scalar · b`.
pub fn add_multiple(a: &mut [u64], scalar: u64, b: &[u64], moduli: &[u64]) {
    for ((x, &y), &n) in a.iter_mut().zip(b).zip(moduli) {
        *x = (*x + mul_mod(scalar, y, n)) % n;
    }
}

/// A subgroup, split along a homomorphism to `Z/m`.
pub struct Splitting<T> {
    /// Non-zero generators of the kernel, no more than the subgroup had.
    pub kernel: Vec<T>,
    /// The order of the image.
    pub index: u64,
    /// An element whose value is `m / index`.
    pub generator: T,
}

/// Splits the span of `generators` along the linear `form` modulo `modulus`, by running Euclid's
/// algorithm on their values. Each vector found becomes an `element` at once, so two are alive at a time.
pub fn split_along<T>(
    generators: impl IntoIterator<Item: IntoIterator<Item = u64>>,
    form: &[u64],
    modulus: u64,
    moduli: &[u64],
    element: impl Fn(&[u64]) -> T,
) -> Splitting<T> {
    let mut pivot = (runtime::filled(0, moduli.len()), 0);
    let mut other = (Vec::with_capacity(moduli.len()), 0);
    let mut kernel = Vec::with_capacity(moduli.len());
    let mut keep = |vector: &[u64]| {
        if vector.iter().any(|&x| x != 0) {
            kernel.push(element(vector));
        }
    };
    for generator in generators {
        other.0.clear();
        other.0.extend(generator);
        other.1 = dot(&other.0, form, modulus);
        while other.1 != 0 {
            let quotient = pivot.1 / other.1;
            pivot.1 %= other.1;
            let entries = pivot.0.iter_mut().zip(&other.0).zip(moduli);
            for ((x, &y), &n) in entries.filter(|&((_, &y), _)| y != 0) {
                *x = (*x + neg_mod(mul_mod(quotient, y, n), n)) % n;
            }
            swap(&mut pivot, &mut other);
        }
        keep(&other.0);
    }
    let step = gcd(pivot.1, modulus);
    let index = modulus / step;
    let entries = || pivot.0.iter().zip(moduli);
    let multiple = |k| Vector::from_iter(entries().map(|(&x, &n)| mul_mod(k, x, n)));
    keep(&multiple(index));
    Splitting {
        kernel,
        index,
        generator: element(&multiple(inv_mod(pivot.1 / step, index))),
    }
}
