//! The module that a linear character `λ` of a subgroup `H` induces. It has a basis vector `b_c` for each
//! coset `H t_c`, and `b_c g = λ(h) b_d` if `t_c g = h t_d`.

use std::rc::Rc;

use super::cosets::CosetTable;
use crate::arithmetic::{Field, Matrix};
use crate::group::{Element, Group};
use crate::runtime;
use crate::shoda::CyclicPair;

/// Where an element `h t_coset` lies, with `λ(h) = ζ^logarithm`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Location {
    pub coset: u32,
    pub logarithm: u32,
}

pub struct InducedModule<'a> {
    pub group: &'a dyn Group,
    /// The order of `λ`, and so of `ζ`.
    pub order: u64,
    cosets: Rc<CosetTable>,
    logarithms: Vec<u32>,
}

impl<'a> InducedModule<'a> {
    pub fn new(group: &'a dyn Group, pair: &CyclicPair) -> Self {
        Self::on_cosets(group, pair, Rc::new(CosetTable::new(group, pair)))
    }

    pub fn on_cosets(group: &'a dyn Group, pair: &CyclicPair, cosets: Rc<CosetTable>) -> Self {
        Self {
            group,
            order: pair.cycle.order,
            logarithms: cosets.logarithms(group, pair),
            cosets,
        }
    }

    /// The identity first.
    pub fn transversal(&self) -> &[Element] {
        &self.cosets.transversal
    }

    pub fn dimension(&self) -> usize {
        self.transversal().len()
    }

    #[inline]
    pub fn place(&self, x: Element) -> Location {
        let [coset, label] = self.cosets.places[x.index()];
        Location {
            coset,
            logarithm: self.logarithms[label as usize],
        }
    }

    /// The action of `g`, given the powers of `ζ`.
    pub fn action<T>(&self, g: Element, mut power: impl FnMut(u64) -> T) -> Monomial<T> {
        let row = |&t: &Element| {
            let Location { coset, logarithm } = self.place(self.group.mul(t, g));
            (coset as usize, power(logarithm.into()))
        };
        Monomial(self.transversal().iter().map(row).collect())
    }

    /// The image of the first basis vector under the element of the group algebra with these coefficients.
    pub fn image_of_first<F: Field>(
        &self,
        field: &F,
        powers: &[F::Element],
        coefficient: impl Fn(Element) -> F::Element,
    ) -> Vec<F::Element> {
        let mut vector = runtime::filled(field.zero(), self.dimension());
        for g in self.group.elements() {
            let place = self.place(g);
            runtime::checkpoint();
            let term = field.mul(&coefficient(g), &powers[place.logarithm as usize]);
            let entry = &mut vector[place.coset as usize];
            *entry = field.add(entry, &term);
        }
        vector
    }
}

/// A matrix with one entry in each row, as its column and its value.
pub struct Monomial<T>(pub Vec<(usize, T)>);

impl<T: Clone + PartialEq> Monomial<T> {
    /// The product `vector · self`.
    pub fn image<F: Field<Element = T>>(&self, field: &F, vector: &[T]) -> Vec<T> {
        runtime::checkpoint();
        let mut image = runtime::filled(field.zero(), vector.len());
        for (x, (column, entry)) in vector.iter().zip(&self.0) {
            image[*column] = field.mul(x, entry);
        }
        image
    }

    pub fn map<U>(&self, f: impl Fn(&T) -> U) -> Monomial<U> {
        Monomial(
            self.0
                .iter()
                .map(|(column, entry)| (*column, f(entry)))
                .collect(),
        )
    }

    pub fn into_matrix(self, zero: T) -> Matrix<T> {
        let mut matrix = Matrix::filled(zero, self.0.len());
        for (row, (column, entry)) in self.0.into_iter().enumerate() {
            matrix.row_mut(row)[column] = entry;
        }
        matrix
    }
}
