//! A simple submodule of a module, from one vector.

use super::Images;
use super::induced::Monomial;
use crate::arithmetic::{
    Echelon, Field, FieldExtension, FiniteField, Krylov, Matrix, Polynomials, Random, StandardBasis,
};

/// A constituent is cut out with a chance above a tenth, so this many tries fail only through a fault.
pub const MAX_CUTS: usize = 500;

/// How an element of the group acts on a module.
pub trait ModuleMap<T> {
    fn apply<F: Field<Element = T>>(&self, field: &F, vector: &[T]) -> Vec<T>;
}

impl<T: Clone + PartialEq> ModuleMap<T> for Monomial<T> {
    fn apply<F: Field<Element = T>>(&self, field: &F, vector: &[T]) -> Vec<T> {
        self.image(field, vector)
    }
}

impl<T: Clone + PartialEq> ModuleMap<T> for Matrix<T> {
    fn apply<F: Field<Element = T>>(&self, field: &F, vector: &[T]) -> Vec<T> {
        self.image(field, vector)
    }
}

/// The matrices of the `wanted` generators on the submodule that `vector` spans, if its dimension is
/// `degree`. The basis is the first independent images under the words in `generators`, so it does not
/// depend on `wanted`.
pub fn spin<F: Field, G: ModuleMap<F::Element>>(
    field: &F,
    vector: &[F::Element],
    degree: usize,
    generators: &[G],
    wanted: &[G],
) -> Option<Images<F::Element>> {
    let mut span = Echelon::new(field);
    let image = |vector: &[_], i: usize| generators[i].apply(field, vector);
    let seed = [vector.to_vec()];
    let basis = StandardBasis::new(&mut span, seed, generators.len(), image, degree).vectors;
    if basis.len() < degree {
        return None;
    }
    let matrix = |g: &G| {
        let mut matrix = Matrix::filled(field.zero(), degree);
        for i in 0..degree {
            let row = span.express(g.apply(field, basis.get(i)?))?;
            matrix.row_mut(i).clone_from_slice(&row);
        }
        Some(matrix)
    };
    wanted.iter().map(matrix).collect()
}

/// An eigenvector, in the submodule that `vector` spans, of a random element of the group algebra with so many
/// `terms`. If that is a sum of copies of a simple module on which the eigenvalue is simple, it spans one copy.
pub fn cut<F: FiniteField, G: ModuleMap<F::Element>>(
    field: &F,
    vector: &[F::Element],
    terms: usize,
    random: &mut Random,
    mut random_element: impl FnMut(&mut Random) -> G,
) -> Option<Vec<F::Element>> {
    let term = |_| (random_element(random), field.random(random));
    let terms = Vec::from_iter((0..terms).map(term));
    let krylov = Krylov::new(field, vector.to_vec(), |v| {
        let mut sum = vec![field.zero(); v.len()];
        for (g, scalar) in &terms {
            field.add_multiple(&mut sum, scalar, &g.apply(field, v));
        }
        sum
    });
    let ring = Polynomials(field);
    let quotient = FieldExtension::new(field, krylov.minimal.clone());
    let x = quotient.generator();
    let split = quotient.sub(&quotient.big_pow(&x, &field.size()), &x);
    let linear_factors = ring.gcd(quotient.modulus, split);
    (linear_factors.len() > 1).then(|| {
        let eigenvalue = Polynomials(field).some_root(linear_factors);
        krylov.image(&ring.cofactor(&krylov.minimal, &eigenvalue))
    })
}
