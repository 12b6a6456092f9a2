//! A finite field above another, each in the fastest form that its size allows.

use super::finite::{FieldExtension, FiniteField};
use super::small::SmallField;
use super::{Field, PrimeField, Residue};
use crate::arithmetic::polynomial::Polynomials;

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

/// A finite field that others can be built on.
pub trait Base: FiniteField {
    type Compact<'a>: Above<Self>
    where
        Self: 'a;

    /// A faster form of an extension field, if it has one.
    fn compact<'a>(extension: &FieldExtension<'a, Self>) -> Option<Self::Compact<'a>>;
}

/// Evaluates an expression in which `$field` is a reference to an extension of a [`Base`], in its fastest form.
macro_rules! with_extension {
    ($extension:expr, |$field:ident| $work:expr) => {
        match (&$crate::arithmetic::Base::compact($extension), $extension) {
            (Some($field), _) => $work,
            (None, $field) => $work,
        }
    };
}
pub(crate) use with_extension;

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

impl<F: FiniteField> Base for FieldExtension<'_, F> {
    type Compact<'a>
        = FieldExtension<'a, Self>
    where
        Self: 'a;

    fn compact<'a>(_: &FieldExtension<'a, Self>) -> Option<Self::Compact<'a>> {
        None
    }
}

impl Base for SmallField {
    type Compact<'a> = Self;

    fn compact(extension: &FieldExtension<Self>) -> Option<Self> {
        extension.base.extension(&extension.modulus)
    }
}

impl Base for PrimeField {
    type Compact<'a> = Self;

    fn compact(extension: &FieldExtension<Self>) -> Option<Self> {
        (extension.relative_degree() == 1).then_some(*extension.base)
    }
}
