//! A basis on which rational matrices of a finite group are integral and small: one of an invariant
//! lattice, reduced with respect to an invariant form.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Representation;
use crate::arithmetic::{Label, LatticeBasis, Matrix, PrimeField, Random, Residue, ValueTable};
use crate::cyclotomic::Cyclotomic;
use crate::runtime;

/// Integral entries of up to so many bits are left alone.
const SMALL_BITS: u64 = 3;

/// The reduction sees so many leading bits of a form, which floating point holds exactly.
const FORM_BITS: u64 = 48;

type Integers = Matrix<BigInt>;

/// Changes the basis of a representation over the rationals, of a group of this `order`.
pub fn improve(found: &mut Representation, order: u64) {
    let is_small = |x: &Cyclotomic| x.denominator().is_one() && x.numerator().bits() <= SMALL_BITS;
    if found.field.degree() > 1 || found.values.iter().all(is_small) {
        return;
    }
    let denominators = found.values.iter().map(Cyclotomic::denominator);
    let mut denominator = denominators.fold(BigInt::one(), |d, x| d.lcm(x));
    let scale = |x: &Cyclotomic| x.numerator() * &denominator / x.denominator();
    let scaled = Vec::from_iter(found.values.iter().map(scale));
    let expand = |matrix: &Matrix<Label>| matrix.map(|label| scaled[label.index()].clone());
    let mut matrices = Vec::from_iter(found.matrices.iter().map(expand));
    while !denominator.is_one() {
        exchange(&mut matrices, &mut denominator);
    }
    // A skew basis gives a poor form, so the reduction is repeated while it helps.
    let size = |matrices: &[Integers]| matrices.iter().map(bits).max();
    while size(&matrices) > Some(SMALL_BITS)
        && let Some(better) = reduced(&matrices, &invariant_form(&matrices, order))
        && size(&better) < size(&matrices)
    {
        matrices = better;
    }
    let mut table = ValueTable::default();
    let label = |matrix: &Integers| matrix.map(|n| table.label(n));
    found.matrices = matrices.iter().map(label).collect();
    found.values = Vec::from_iter(table.into_values().into_iter().map(Cyclotomic::integer));
}

fn bits(matrix: &Integers) -> u64 {
    matrix.entries().iter().map(BigInt::bits).fold(0, u64::max)
}

/// The image of some basis vector lies outside the lattice of the basis. Its remainder `c` replaces the
/// vector `j` at which it is largest, and that at least halves the volume. All vectors stay in the lattice
/// that the orbits of the first basis span, so this ends, and it ends with an invariant lattice.
fn exchange(matrices: &mut [Integers], denominator: &mut BigInt) {
    let (side, half) = (matrices[0].side(), &*denominator / 2);
    let remainder = |n: &BigInt| BigInt::mod_floor(&(n + &half), denominator) - &half;
    let rows = matrices
        .iter()
        .flat_map(|matrix| matrix.entries().chunks(side));
    let remainders = rows.map(|row| Vec::from_iter(row.iter().map(remainder)));
    let length = |c: &Vec<BigInt>| c.iter().map(Signed::abs).sum::<BigInt>();
    let c = remainders
        .filter(|c| !length(c).is_zero())
        .min_by_key(length)
        .expect("the denominator is least");
    let j = (0..side)
        .max_by_key(|&j| c[j].magnitude())
        .expect("a matrix has a row");
    for matrix in matrices.iter_mut() {
        let product = |k: usize| (0..side).map(|i| &c[i] * &matrix.row(i)[k]).sum();
        let image = Vec::from_iter((0..side).map(product));
        for i in 0..side {
            runtime::checkpoint();
            let row = matrix.row_mut(i);
            match i == j {
                true => row.clone_from_slice(&image),
                false => row.iter_mut().for_each(|x| *x *= &*denominator),
            }
            let pivot = row[j].clone();
            row.iter_mut()
                .zip(&c)
                .for_each(|(x, y)| *x = &*x * &c[j] - &pivot * y);
            row[j] = pivot * &*denominator;
        }
    }
    *denominator *= &*denominator * &c[j];
    let entries = matrices.iter().flat_map(Matrix::entries);
    let common = entries.fold(denominator.abs(), |d, x| match x % &d {
        rest if rest.is_zero() => d,
        rest => rest.gcd(&d),
    }) * denominator.signum();
    (matrices.iter_mut().flat_map(Matrix::entries_mut)).for_each(|x| *x /= &common);
    *denominator /= common;
}

fn product(a: &Integers, b: &Integers) -> Integers {
    let side = a.side();
    let words = |matrix: &Integers| matrix.map(|n| n.to_i64().expect("it was measured"));
    if bits(a).max(bits(b)) < 64 && bits(a) + bits(b) + u64::from(side.ilog2()) < 126 {
        let (a, columns) = (words(a), words(b).transposed());
        let entry = |i: usize| {
            let terms = a.row(i / side).iter().zip(columns.row(i % side));
            BigInt::from(
                terms
                    .map(|(&x, &y)| i128::from(x) * i128::from(y))
                    .sum::<i128>(),
            )
        };
        return Matrix::new(runtime::tabulate(side * side, entry)).expect("it is square");
    }
    let mut product = Matrix::filled(BigInt::ZERO, side);
    for i in 0..side {
        runtime::checkpoint();
        for (k, scalar) in a.row(i).iter().enumerate().filter(|x| !x.1.is_zero()) {
            (product.row_mut(i).iter_mut().zip(b.row(k))).for_each(|(x, y)| *x += scalar * y);
        }
    }
    product
}

/// The sum of `g gᵀ` over all subproducts `g` of some random elements, which cover the group nearly evenly.
fn invariant_form(generators: &[Integers], order: u64) -> Integers {
    let mut form = Matrix::filled(BigInt::ZERO, generators[0].side());
    (0..form.side()).for_each(|i| form.row_mut(i)[i] = BigInt::one());
    let (mut slots, mut random) = ([generators, generators].concat(), Random::default());
    for round in 0..order.ilog2() as usize + 2 * slots.len() {
        let (i, count) = (round % slots.len(), slots.len());
        let image = product(&slots[i], &product(&slots[i], &form).transposed());
        (form.entries_mut().iter_mut().zip(image.entries())).for_each(|(x, y)| *x += y);
        let other = (i + 1 + random.below(count as u64 - 1) as usize) % count;
        slots[i] = product(&slots[i], &slots[other]);
    }
    form
}

/// The matrices on a basis that is reduced for the `form`, unless the precision runs out.
fn reduced(matrices: &[Integers], form: &Integers) -> Option<Vec<Integers>> {
    let (side, field) = (form.side(), PrimeField::new((1 << 61) - 1));
    let excess = bits(form).saturating_sub(FORM_BITS);
    let (mut basis, identity) = (LatticeBasis::new(field), Matrix::identity(&field, side));
    for i in 0..side {
        let row = form.row(i)[..=i].iter().map(|x| (x >> excess).to_i64());
        let mut products = row.collect::<Option<Vec<_>>>()?;
        // More on the diagonal keeps the form definite in spite of the digits that were cut.
        let norm = products.pop()? + if excess > 0 { side as i64 } else { 0 };
        basis.push(identity.row(i).to_vec(), products, norm);
    }
    basis.reduce(false)?;
    let change = Matrix::new(basis.vectors().concat())?;
    let centred = |x: &Residue| BigInt::from(field.centred(*x));
    let (inverse, change) = (change.inverse(&field)?.map(centred), change.map(centred));
    let conjugate = |matrix| product(&product(&change, matrix), &inverse);
    (product(&change, &inverse) == identity.map(centred))
        .then(|| matrices.iter().map(conjugate).collect())
}
