//! A small number with the same norm as a large one, `z`.
//!
//! With `T(v) = z σ(v)`, every `T(v) / v` has the norm of `z`. It is small if `v` is short among the
//! integers that all powers of `T` keep integral, for the length of `(v, T v, T² v, …)`.

use num_bigint::BigInt;
use num_traits::Zero;

use super::equation::NormEquation;
use super::product::{Automorphisms, ConjugateProduct};
use crate::arithmetic::{
    Field, Matrix, PrimeField, ReducedRoots, Residue, reduce_rows, restrict_rows,
};
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, IntegralBasis, Lift, reduce_all};
use crate::error::Result;

/// The lattice is reduced again when the primes taken in since the last time have this product.
const STRIDE: u64 = 1 << 12;

/// So many short vectors are compared.
const CANDIDATES: usize = 4;

/// For `z = y / x`, whose denominator has no other `primes`.
pub fn quotient(
    equation: &NormEquation,
    integers: &IntegralBasis,
    y: &Cyclotomic,
    x: &ConjugateProduct,
    primes: &[u64],
) -> Result<Cyclotomic> {
    let (rank, powers) = (integers.numbers.len(), |roots: &ReducedRoots| {
        powers(equation, integers, y, x, roots)
    });
    let lifted =
        Lift::new(&AbelianField::rationals(), equation.field.conductor()).guess(&powers)?;
    let mut denominator = lifted.height.denominator().clone();
    let entries = lifted.labelled();
    let entries = Vec::from_iter(
        entries
            .iter()
            .map(|c| c.numerator() * &denominator / c.denominator()),
    );
    let mut rows = Vec::from_iter(entries.chunks(entries.len() / rank).map(<[_]>::to_vec));
    // The rows are `(v, T v, …)` times what is left of the denominator.
    let mut pending = u64::MAX;
    for &p in primes {
        let field = PrimeField::new(p);
        while (&denominator % p).is_zero() {
            if pending.saturating_mul(p) > STRIDE {
                reduce_rows(&mut rows);
                pending = 1;
            }
            let images = rows
                .iter()
                .map(|row| row.iter().map(|n| field.big_residue(n)).collect())
                .collect();
            restrict_rows(&mut rows, &field, images);
            rows.iter_mut()
                .flatten()
                .chain([&mut denominator])
                .for_each(|n| *n /= p);
            pending *= p;
        }
    }
    reduce_rows(&mut rows);
    let candidate = |row: &Vec<BigInt>| {
        let pair = [0, rank]
            .map(|start| Cyclotomic::combination(row[start..].iter().cloned(), &integers.numbers));
        equation.lift(&equation.field, |roots| {
            let values = reduce_all(&pair, roots)?;
            (values[0] != Residue::ZERO).then(|| roots.field.div(&values[1], &values[0]))
        })
    };
    let candidates = rows
        .iter()
        .take(CANDIDATES)
        .map(candidate)
        .collect::<Result<Vec<_>>>()?;
    Ok(candidates
        .into_iter()
        .min_by_key(|z| Height::of([z]).bits())
        .expect("there is a row"))
}

/// For each member `v` of the basis, the coordinates of `v`, `T v`, and so on.
fn powers(
    equation: &NormEquation,
    integers: &IntegralBasis,
    y: &Cyclotomic,
    x: &ConjugateProduct,
    roots: &ReducedRoots,
) -> Option<Vec<Residue>> {
    let (field, automorphisms) = (&roots.field, Automorphisms::new(&equation.field));
    let units = &automorphisms.units;
    let conjugates = |numbers: &[Cyclotomic]| -> Option<Vec<_>> {
        units
            .iter()
            .map(|&t| reduce_all(numbers, &roots.conjugate(t)))
            .collect()
    };
    let xs = x.conjugates(
        &automorphisms,
        &conjugates(x.numbers)?,
        field.one(),
        |a, b| field.mul(a, b),
    );
    let ratio =
        |(y, x): (Vec<Residue>, Residue)| (x != Residue::ZERO).then(|| field.div(&y[0], &x));
    let zs = conjugates(std::slice::from_ref(y))?
        .into_iter()
        .zip(xs)
        .map(ratio)
        .collect::<Option<Vec<_>>>()?;
    let basis = Matrix::new(conjugates(&integers.numbers)?.concat())?.transposed();
    let (coordinates, mut entries) = (basis.inverse(field)?.transposed(), Vec::new());
    let moved = Vec::from_iter(
        units
            .iter()
            .map(|&t| automorphisms.product(t, equation.sigma)),
    );
    for i in 0..basis.side() {
        let mut v = basis.row(i).to_vec();
        for _ in 0..equation.degree {
            entries.extend((0..v.len()).map(|j| field.dot(coordinates.row(j), &v)));
            v = zs
                .iter()
                .zip(&moved)
                .map(|(z, &t)| field.mul(z, &v[t]))
                .collect();
        }
    }
    Some(entries)
}
