//! Ideals and inverses by spinning in the regular module, whose vectors have an entry for each element.

use num_bigint::BigUint;
use serde::Deserialize;

use super::binary::{BinaryEchelon, Bits};
use super::{GroupRing, RingElement};
use crate::arithmetic::{Digits, Echelon, Field, FiniteField, with_field};
use crate::error::Result;
use crate::group::{Element, Group};
use crate::runtime;

/// The sides from which the group acts on an ideal.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Sides {
    Left,
    Right,
    Both,
}

/// A permutation of the coordinates: entry `i` of the image is entry `letter[i]` of the vector.
pub type Translation = Vec<u32>;

/// Multiplications by elements that generate the group.
pub fn letters(group: &dyn Group, sides: Sides) -> Vec<Translation> {
    let (order, mut letters) = (group.order() as usize, Vec::new());
    let element = |i: usize| Element(i as u32);
    for &s in group.generators() {
        if sides != Sides::Right {
            letters.push(runtime::tabulate(order, |i| group.mul(s, element(i)).0));
        }
        if sides != Sides::Left {
            letters.push(runtime::tabulate(order, |i| group.mul(element(i), s).0));
        }
    }
    letters
}

/// A basis that consists of translates of the generators, so that its entries are theirs.
#[derive(Default)]
pub struct Translates {
    /// The generators with which it begins.
    pub seeds: Vec<usize>,
    /// Each further vector, as an earlier one and the letter that moves it.
    pub steps: Vec<(usize, usize)>,
}

impl Translates {
    pub fn dimension(&self) -> usize {
        self.seeds.len() + self.steps.len()
    }
}

enum Rows<'a, F: Field> {
    Binary(BinaryEchelon),
    General(Echelon<'a, F>),
}

/// A subspace, in the form that suits its field.
struct Subspace<'a, F: Field> {
    field: &'a F,
    rows: Rows<'a, F>,
}

impl<'a, F: FiniteField> Subspace<'a, F> {
    fn new(field: &'a F) -> Self {
        let rows = if field.size() == BigUint::from(2u8) {
            Rows::Binary(BinaryEchelon::default())
        } else {
            Rows::General(Echelon::new(field))
        };
        Self { field, rows }
    }

    fn insert(&mut self, vector: Vec<F::Element>) -> bool {
        match &mut self.rows {
            Rows::Binary(rows) => rows.insert(Bits::new(&vector, |x| !self.field.is_zero(x))),
            Rows::General(rows) => rows.insert(vector),
        }
    }

    /// Inserts the image of row `i` of the echelon form.
    fn insert_image(&mut self, i: usize, letter: &Translation) -> bool {
        match &mut self.rows {
            Rows::Binary(rows) => rows.insert(Bits::new(letter, |&j| rows.row(i).get(j as usize))),
            Rows::General(rows) => {
                let (_, row) = rows.rows().nth(i).expect("it was inserted");
                let image = letter.iter().map(|&j| row[j as usize].clone()).collect();
                rows.insert(image)
            }
        }
    }

    fn reduce(&self, vector: &mut [F::Element]) {
        match &self.rows {
            Rows::Binary(rows) => {
                let mut bits = Bits::new(vector, |x| !self.field.is_zero(x));
                rows.reduce(&mut bits);
                for (i, x) in vector.iter_mut().enumerate() {
                    *x = self.field.integer(bits.get(i).into());
                }
            }
            Rows::General(rows) => drop(rows.reduce(vector)),
        }
    }

    /// Grows from zero to the submodule that `seeds` generate, or until it has dimension `bound`.
    ///
    /// Row `i` is a multiple of translate `i` plus earlier ones, whose images are in the span by the
    /// time that its turn comes. So the image of the row is new iff that of the translate is.
    fn spin(
        &mut self,
        seeds: impl IntoIterator<Item = Vec<F::Element>>,
        letters: &[Translation],
        bound: usize,
    ) -> Translates {
        let mut basis = Translates::default();
        for (i, seed) in seeds.into_iter().enumerate() {
            basis.seeds.extend(self.insert(seed).then_some(i));
        }
        let mut next = 0;
        while next < basis.dimension() {
            for (number, letter) in letters.iter().enumerate() {
                if basis.dimension() < bound && self.insert_image(next, letter) {
                    basis.steps.push((next, number));
                }
            }
            next += 1;
        }
        basis
    }
}

/// A basis of the submodule that the `seeds` generate, or a part of one that has reached the `bound`.
pub fn spin<F: FiniteField>(
    field: &F,
    seeds: impl IntoIterator<Item = Vec<F::Element>>,
    letters: &[Translation],
    bound: usize,
) -> Translates {
    Subspace::new(field).spin(seeds, letters, bound)
}

impl GroupRing<'_> {
    /// The coefficients of the inverse over a finite field, if there is one.
    pub fn inverse_by_spinning(&self, x: &RingElement) -> Result<Option<Vec<Digits>>> {
        Ok(with_field!(&self.coefficients().finite_field()?, |field| {
            inverse(field, self.group(), x)
                .map(|vector| vector.iter().map(|c| Digits::of(field, c)).collect())
        }))
    }
}

/// The inverse of `x` over a finite field, if there is one. The pair `(x, 1)` generates the module of
/// all `(y x, y)`, which holds a pair `(1, y)` iff `x` is a unit.
pub fn inverse<F: FiniteField>(
    field: &F,
    group: &dyn Group,
    x: &RingElement,
) -> Option<Vec<F::Element>> {
    let order = group.order() as usize;
    let on_pairs = |letter: Translation| {
        let second = letter.iter().map(|&i| i + order as u32);
        letter.iter().copied().chain(second).collect()
    };
    let letters = Vec::from_iter(letters(group, Sides::Left).into_iter().map(on_pairs));
    let mut seed = x.over(field);
    seed.resize(2 * order, field.zero());
    seed[order] = field.one();
    let mut span = Subspace::new(field);
    span.spin([seed], &letters, order);

    // This leaves `(y x − 1, y)`, with a first half that is zero if it can be.
    let mut pair = runtime::filled(field.zero(), 2 * order);
    pair[0] = field.neg(&field.one());
    span.reduce(&mut pair);
    let inverse = pair.split_off(order);
    pair.iter().all(|c| field.is_zero(c)).then_some(inverse)
}
