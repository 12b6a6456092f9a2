//! Simple modules over the prime field, and what becomes of them over a larger one.

use super::module::Module;
use crate::arithmetic::{
    Entry, Field, FieldExtension, FiniteField, Matrix, PackedField, PackedMatrix, Packing,
    Polynomial, Polynomials, PrimeField,
};

/// Its endomorphisms are a field `GF(p)(θ)`, and its basis has `v, vθ, vθ², …` for each `v` of a basis over that.
pub struct SimpleModule {
    pub module: Module,
    /// The minimal polynomial of `θ`.
    pub polynomial: Vec<u64>,
}

/// A simple module over the field of the algebra.
pub struct SimpleOverField {
    pub module: Module,
    /// The dimension of its endomorphisms.
    pub centre_degree: usize,
}

impl SimpleModule {
    /// That of the endomorphisms over the prime field. It is the number of its Brauer characters.
    pub fn centre_degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    /// That of each of its Brauer characters.
    pub fn degree(&self) -> usize {
        self.module.dimension / self.centre_degree()
    }

    /// Those of such a `polynomial` over a larger field.
    pub fn factors<F: FiniteField>(field: &F, polynomial: &[u64]) -> Vec<Polynomial<F>> {
        let prime = PrimeField::new(field.characteristic().try_into().expect("it is a word"));
        let residues = Vec::from_iter(polynomial.iter().map(|&c| prime.residue(c)));
        Polynomials(field).conjugate_factors(&prime, &residues)
    }

    /// The rows at the vectors `v`, which determine the matrix of an element of the algebra.
    pub fn leading_rows(&self, prime: &PackedField, matrix: &PackedMatrix) -> PackedMatrix {
        let rows = matrix.rows().step_by(self.centre_degree());
        Matrix::from_rows(prime, matrix.width(), rows)
    }

    /// Over a larger `field` the module is the sum of a simple one for each irreducible `factor` of the
    /// polynomial. This is the `matrix` of an element on that one: each entry is a polynomial in `θ`, and acts on
    /// the residues modulo the factor.
    pub fn extended<P: Packing<Entries: FiniteField>>(
        &self,
        prime: &PackedField,
        matrix: &PackedMatrix,
        field: &P,
        factor: &[Entry<P>],
    ) -> Matrix<P::Word> {
        let (entries, e, f) = (field.entries(), self.centre_degree(), factor.len() - 1);
        let residues = FieldExtension::new(entries, factor.to_vec());
        let powers = residues.powers(&residues.generator(), e + f);
        let side = self.degree() * f;
        Matrix::from_fn(field, side, side, |i, row| {
            let (own, mut sums) = (matrix.row(i / f * e), vec![entries.zero(); side]);
            for j in prime.support(own) {
                let scalar = entries.integer(prime.entry(own, j) as i64);
                entries.add_multiple(&mut sums[j / e * f..], &scalar, &powers[j % e + i % f]);
            }
            row.clone_from_slice(&field.row_of(sums.into_iter()));
        })
    }

    /// The whole of that module.
    pub fn over(
        &self,
        prime: &PackedField,
        field: &PackedField,
        factor: &[u64],
    ) -> SimpleOverField {
        let centre_degree = factor.len() - 1;
        let matrix = |g: &_| self.extended(prime, g, field, factor);
        SimpleOverField {
            module: self.module.derived(self.degree() * centre_degree, matrix),
            centre_degree,
        }
    }
}
