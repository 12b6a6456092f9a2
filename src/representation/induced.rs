//! The module that a linear character `λ` of a subgroup `H` induces. It has a basis vector `b_c` for each
//! coset `H t_c`, and `b_c g = λ(h) b_d` if `t_c g = h t_d`.

use crate::arithmetic::{Field, Matrix};
use crate::group::{Element, Group, Subgroup};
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
    /// The identity first.
    pub transversal: Vec<Element>,
    places: Vec<Location>,
}

impl<'a> InducedModule<'a> {
    pub fn new(group: &'a dyn Group, pair: &CyclicPair) -> Self {
        const UNKNOWN: Location = Location {
            coset: u32::MAX,
            logarithm: 0,
        };
        let mut subgroup = Subgroup::new(group, pair.kernel.iter().copied());
        let kernel_order = subgroup.elements().len();
        subgroup.extend_cyclically(pair.cycle.generator);
        let mut places = runtime::filled(UNKNOWN, group.order() as usize);
        let mut transversal = vec![];
        for t in group.elements() {
            if places[t.index()] != UNKNOWN {
                continue;
            }
            let coset = transversal.len() as u32;
            transversal.push(t);
            for (logarithm, part) in (0..).zip(subgroup.elements().chunks(kernel_order)) {
                runtime::checkpoint();
                for &h in part {
                    let x = if coset == 0 { h } else { group.mul(h, t) };
                    places[x.index()] = Location { coset, logarithm };
                }
            }
        }
        Self {
            group,
            order: pair.cycle.order,
            transversal,
            places,
        }
    }

    pub fn dimension(&self) -> usize {
        self.transversal.len()
    }

    #[inline]
    pub fn place(&self, x: Element) -> Location {
        self.places[x.index()]
    }

    /// The action of `g`, given the powers of `ζ`.
    pub fn action<T>(&self, g: Element, mut power: impl FnMut(u64) -> T) -> Monomial<T> {
        let row = |&t: &Element| {
            let Location { coset, logarithm } = self.place(self.group.mul(t, g));
            (coset as usize, power(logarithm.into()))
        };
        Monomial(self.transversal.iter().map(row).collect())
    }

    /// The image of the first basis vector under the element of the group algebra with these coefficients.
    pub fn image_of_first<F: Field>(
        &self,
        field: &F,
        powers: &[F::Element],
        coefficient: impl Fn(Element) -> F::Element,
    ) -> Vec<F::Element> {
        let mut vector = runtime::filled(field.zero(), self.dimension());
        for (g, place) in self.group.elements().zip(&self.places) {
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

    pub fn into_matrix(self, zero: T) -> Matrix<T> {
        let mut matrix = Matrix::filled(zero, self.0.len());
        for (row, (column, entry)) in self.0.into_iter().enumerate() {
            matrix.row_mut(row)[column] = entry;
        }
        matrix
    }
}
