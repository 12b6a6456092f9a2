//! Ideals and inverses by spinning in the regular module, whose vectors have an entry for each element.

use serde::Deserialize;

use super::{GroupRing, RingElement};
use crate::arithmetic::{
    Digits, Echelon, Entry, Field, FiniteField, Packing, StandardBasis, with_field,
};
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
    /// For a mere subspace.
    Neither,
}

/// A permutation of the coordinates: entry `i` of the image is entry `letter[i]` of the vector.
pub type Translation = Vec<u32>;

/// Multiplications by elements that generate the group.
pub fn letters(group: &dyn Group, sides: Sides) -> Vec<Translation> {
    let (order, mut letters) = (group.order() as usize, Vec::new());
    let element = |i: usize| Element(i as u32);
    for &s in group.generators() {
        if matches!(sides, Sides::Left | Sides::Both) {
            letters.push(runtime::tabulate(order, |i| group.mul(s, element(i)).0));
        }
        if matches!(sides, Sides::Right | Sides::Both) {
            letters.push(runtime::tabulate(order, |i| group.mul(element(i), s).0));
        }
    }
    letters
}

/// A basis that consists of translates of the generators, so that its entries are theirs.
pub struct Translates {
    /// The generators with which it begins.
    pub seeds: Vec<usize>,
    /// Each further vector, as an earlier one and the letter that moves it.
    pub steps: Vec<(usize, usize)>,
}

/// One term of a sum of ideals.
pub struct Summand {
    pub sides: Sides,
    pub letters: Vec<Translation>,
    pub generators: Vec<RingElement>,
}

impl Summand {
    pub fn new(group: &dyn Group, sides: Sides, generators: Vec<RingElement>) -> Self {
        Self {
            sides,
            letters: letters(group, sides),
            generators,
        }
    }
}

/// A basis of each summand, and the places among all their vectors of a basis of the sum.
#[derive(Default)]
pub struct SumOfTranslates {
    pub parts: Vec<Translates>,
    pub places: Vec<usize>,
}

impl SumOfTranslates {
    pub fn dimension(&self) -> usize {
        self.places.len()
    }
}

/// Grows `span` from zero to the submodule that the `seeds` generate, or until it has dimension `bound`.
fn spin_in<P: Packing>(
    field: &P,
    span: &mut Echelon<P>,
    seeds: impl IntoIterator<Item = Vec<P::Word>>,
    letters: &[Translation],
    bound: usize,
) -> StandardBasis<P::Word> {
    let image = |row: &[P::Word], number: usize| {
        let places = letters[number].iter();
        field.row_of(places.map(|&j| field.entry(row, j as usize)))
    };
    StandardBasis::new(span, seeds, letters.len(), image, bound)
}

/// A basis of the sum, or a part of one that has reached the `bound`. `reduce` gives the coefficients of an element.
pub fn spin_sum<F: FiniteField>(
    field: &F,
    summands: &[Summand],
    reduce: &dyn Fn(&RingElement) -> Vec<F::Element>,
    bound: usize,
) -> SumOfTranslates {
    let Some(form) = field.packed() else {
        return spin_each(field, summands, reduce, bound);
    };
    let pack = |x: &RingElement| (form.field).row_of(reduce(x).into_iter().map(form.number));
    spin_each(&form.field, summands, &pack, bound)
}

fn spin_each<P: Packing>(
    field: &P,
    summands: &[Summand],
    row: &dyn Fn(&RingElement) -> Vec<P::Word>,
    bound: usize,
) -> SumOfTranslates {
    let (mut sum, mut total, mut next) = (SumOfTranslates::default(), Echelon::new(field), 0);
    for summand in summands {
        let (mut span, seeds) = (Echelon::new(field), summand.generators.iter().map(row));
        let basis = spin_in(field, &mut span, seeds, &summand.letters, bound);
        let places = next..next + basis.vectors.len();
        next = places.end;
        if places.start == 0 {
            total = span;
            sum.places.extend(places);
        } else {
            for (place, vector) in places.zip(basis.vectors) {
                if total.dimension() < bound && total.insert(vector) {
                    sum.places.push(place);
                }
            }
        }
        let (seeds, steps) = (basis.seeds, basis.steps);
        sum.parts.push(Translates { seeds, steps });
    }
    sum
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

/// The inverse of `x` over a finite field, if there is one.
pub fn inverse<F: FiniteField>(
    field: &F,
    group: &dyn Group,
    x: &RingElement,
) -> Option<Vec<F::Element>> {
    let Some(form) = field.packed() else {
        return invert(field, group, x.over(field));
    };
    let numbers = x.over(field).into_iter().map(form.number).collect();
    let inverse = invert(&form.field, group, numbers)?;
    Some(inverse.into_iter().map(form.element).collect())
}

/// The pair `(x, 1)` generates the module of all `(y x, y)`, which holds a pair `(1, y)` iff `x` is a unit.
fn invert<P: Packing>(field: &P, group: &dyn Group, mut x: Vec<Entry<P>>) -> Option<Vec<Entry<P>>> {
    let (entries, order) = (field.entries(), group.order() as usize);
    let on_pairs = |letter: Translation| {
        let second = letter.iter().map(|&i| i + order as u32);
        letter.iter().copied().chain(second).collect()
    };
    let letters = Vec::from_iter(letters(group, Sides::Left).into_iter().map(on_pairs));
    x.resize(2 * order, entries.zero());
    x[order] = entries.one();
    let mut span = Echelon::new(field);
    spin_in(
        field,
        &mut span,
        [field.row_of(x.into_iter())],
        &letters,
        order,
    );

    // This leaves `(y x − 1, y)`, with a first half that is zero if it can be.
    let mut pair = field.zero_row(2 * order);
    field.set_entry(&mut pair, 0, entries.neg(&entries.one()));
    span.reduce(&mut pair);
    let is_unit = field.support(&pair).all(|j| j >= order);
    is_unit.then(|| (order..2 * order).map(|j| field.entry(&pair, j)).collect())
}
