//! A finite field above another, each in the fastest form that its size allows.

use super::finite::{FieldExtension, FiniteField};
use super::small::SmallField;
use super::{Field, PrimeField, Residue};
use crate::arithmetic::polynomial::{Polynomial, Polynomials};

/// A field `F[x]/(f)`, with the basis `1, x, x², …` over `F`.
pub trait Above<F: FiniteField>: FiniteField {
    /// The element with these coordinates; missing ones are zero.
    fn combine(&self, base: &F, coordinates: &[F::Element]) -> Self::Element;
    /// The coordinates, perhaps without the last zeros.
    fn coordinates(&self, base: &F, a: &Self::Element) -> impl Iterator<Item = F::Element>;

    fn embed(&self, base: &F, a: &F::Element) -> Self::Element {
        self.combine(base, std::slice::from_ref(a))
    }
}

/// Work that can be done in any field above `F`.
pub trait TowerTask<F: FiniteField> {
    type Output;

    fn run<E: Above<F>>(self, base: &F, field: &E) -> Self::Output;
}

/// A finite field that others can be built on.
pub trait Base: FiniteField {
    /// Runs `task` in the quotient of `F[x]` by a monic irreducible polynomial.
    fn above<T: TowerTask<Self>>(&self, modulus: Polynomial<Self>, task: T) -> T::Output {
        let base = self;
        task.run(base, &FieldExtension { base, modulus })
    }
}

impl<F: FiniteField> Above<F> for FieldExtension<'_, F> {
    fn combine(&self, base: &F, coordinates: &[F::Element]) -> Self::Element {
        Polynomials(base).trimmed(coordinates.to_vec())
    }

    fn coordinates(&self, _: &F, a: &Self::Element) -> impl Iterator<Item = F::Element> {
        a.iter().cloned()
    }
}

impl Above<Self> for SmallField {
    fn combine(&self, base: &Self, coordinates: &[u8]) -> u8 {
        let horner = |number, &c| number * base.count() + usize::from(c);
        coordinates.iter().rev().fold(0, horner) as u8
    }

    fn coordinates(&self, base: &Self, a: &u8) -> impl Iterator<Item = u8> {
        let q = base.count();
        let quotients = std::iter::successors(Some(usize::from(*a)), move |n| Some(n / q));
        (quotients.take_while(|&n| n > 0)).map(move |n| (n % q) as u8)
    }
}

impl Above<Self> for PrimeField {
    fn combine(&self, _: &Self, coordinates: &[Residue]) -> Residue {
        coordinates.first().copied().unwrap_or(self.zero())
    }

    fn coordinates(&self, _: &Self, a: &Residue) -> impl Iterator<Item = Residue> {
        [*a].into_iter()
    }
}

impl<F: FiniteField> Base for FieldExtension<'_, F> {}

impl Base for SmallField {
    fn above<T: TowerTask<Self>>(&self, modulus: Vec<u8>, task: T) -> T::Output {
        let base = self;
        match base.extension(&modulus) {
            Some(small) => task.run(base, &small),
            None => task.run(base, &FieldExtension { base, modulus }),
        }
    }
}

impl Base for PrimeField {
    fn above<T: TowerTask<Self>>(&self, modulus: Vec<Residue>, task: T) -> T::Output {
        let base = self;
        match modulus.len() {
            2 => task.run(base, base),
            _ => task.run(base, &FieldExtension { base, modulus }),
        }
    }
}
