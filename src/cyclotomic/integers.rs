//! The ring of integers of an abelian field.

use num_complex::Complex64;

use super::{AbelianField, Cyclotomic, Prime, approximate_all};
use crate::arithmetic::{Field, LatticeBasis, PrimeField, Residue, mul_mod};
use crate::runtime;

/// A basis of the integers of a field, or of an ideal.
pub struct IntegralBasis {
    pub field: AbelianField,
    pub numbers: Vec<Cyclotomic>,
}

impl IntegralBasis {
    /// A reduced one. The periods span the integers (Leopoldt 1959).
    pub fn new(field: &AbelianField) -> Self {
        let n = field.conductor();
        let (mut met, mut periods) = (runtime::filled(false, n as usize), Vec::new());
        for j in 0..n {
            if !met[j as usize] {
                field
                    .stabiliser()
                    .iter()
                    .for_each(|&s| met[mul_mod(s, j, n) as usize] = true);
                periods.push(Cyclotomic::period(field, j));
            }
        }
        let spanning = Self {
            field: field.clone(),
            numbers: periods,
        };
        let (values, prime) = (spanning.values(), PrimeField::new((1 << 61) - 1));
        let weight = if field.is_real() { 1.0 } else { 2.0 };
        let trace = |a: &[Complex64], b: &[Complex64]| {
            let products = a.iter().zip(b).map(|(x, y)| (x * y.conj()).re);
            (weight * products.sum::<f64>()).round() as i64
        };
        let mut lattice = LatticeBasis::new(prime);
        for (i, x) in values.iter().enumerate() {
            let mut unit = vec![Residue::ZERO; values.len()];
            unit[i] = prime.one();
            lattice.push(
                unit,
                values[..i].iter().map(|y| trace(x, y)).collect(),
                trace(x, x),
            );
        }
        lattice.reduce(false).expect("the periods are short");
        let number = |factors: &Vec<Residue>| {
            Cyclotomic::combination(factors.iter().map(|c| prime.centred(*c)), &spanning.numbers)
        };
        let numbers = lattice.vectors().iter().map(number).collect();
        Self {
            numbers,
            ..spanning
        }
    }

    /// One `t` for each place, which `ζ ↦ ζ^t` takes to the usual one.
    pub fn places(&self) -> Vec<u64> {
        self.field.places(Prime::Infinite)
    }

    /// Each number at each of the places.
    pub fn values(&self) -> Vec<Vec<Complex64>> {
        let columns = Vec::from_iter(
            self.places()
                .into_iter()
                .map(|t| approximate_all(&self.numbers, t)),
        );
        let row = |i: usize| columns.iter().map(|column| column[i]).collect();
        (0..self.numbers.len()).map(row).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Matrix, ReducedRoots};
    use crate::cyclotomic::reduce_all;

    #[test]
    fn quadratic_fields_get_their_discriminants() {
        for (modulus, units, discriminant) in [
            (5, &[1, 4][..], 5),
            (7, &[1, 2, 4], -7),
            (8, &[1, 7], 8),
            (12, &[1, 11], 12),
            (4, &[1], -4),
        ] {
            let field = AbelianField::fixed_by(modulus, units);
            let (basis, roots) = (IntegralBasis::new(&field), ReducedRoots::new(modulus));
            let row = |t| reduce_all(&basis.numbers, &roots.conjugate(t)).unwrap();
            let matrix =
                Matrix::new(field.automorphisms().into_iter().flat_map(row).collect()).unwrap();
            let ([a, b, c, d], prime) = (matrix.entries().try_into().unwrap(), roots.field);
            let determinant = prime.sub(&prime.mul(&a, &d), &prime.mul(&b, &c));
            assert_eq!(prime.centred(prime.pow(&determinant, 2)), discriminant);
        }
    }
}
