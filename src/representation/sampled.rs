//! A representation of a group that is not listed, from values of its character (Dixon 1993).
//!
//! If a linear character `λ` of a small subgroup `H` occurs once in `χ`, then `φ(g) = Σ λ(h⁻¹) χ(h g)` is
//! one entry of the representation. Its translates `y ↦ φ(x y)` span the simple module, and a few more
//! than `χ(1)` random `x` and `y` are enough to see it. That takes about `|H| χ(1)²` class look-ups for
//! each generator. If `λ` occurs several times, they span as many copies.

use super::Images;
use super::constituents::Linear;
use super::spin::{MAX_CUTS, cut, spin};
use crate::arithmetic::{Echelon, Field, FiniteField, Matrix, Random};
use crate::chain::{ChainClasses, Permutation};
use crate::runtime;
use crate::table::{Halt, Reached};

/// At a few microseconds each, this many look-ups take some minutes.
const MAX_LOOKUPS: u64 = 1 << 27;

/// The classes of all `h x g y`, for the identity and some elements `g`. They serve in every field.
pub struct Samples<'a> {
    linear: &'a Linear,
    /// That of the module that the translates span.
    dimension: usize,
    /// The number of the `x`, and of the `y`.
    side: usize,
    /// For each `g` and `x` in turn, those for each `y` and `h`.
    rows: Vec<Vec<u32>>,
}

impl<'a> Samples<'a> {
    /// Ever larger samples, for a character of this `degree`. They do not depend on the `elements`.
    pub fn all(
        classes: &'a ChainClasses,
        linear: &'a Linear,
        degree: u64,
        elements: &'a [Permutation],
    ) -> impl Iterator<Item = Reached<Self>> {
        (0..3).map(move |round| {
            let side = linear.side(degree).saturating_mul(1 << round);
            let factors = [side, side, linear.members.len() as u64, elements.len() as u64 + 1];
            if factors.into_iter().fold(1, u64::saturating_mul) > MAX_LOOKUPS {
                return Err(Halt::because(format!(
                    "the degree {degree} is too large for a group that cannot be listed: it would take \
                     over 2^27 values of the character"
                )));
            }
            let dimension = (degree * linear.multiplicity) as usize;
            Ok(Self::new(classes, linear, dimension, side as usize, elements))
        })
    }

    fn new(
        classes: &ChainClasses,
        linear: &'a Linear,
        dimension: usize,
        side: usize,
        elements: &[Permutation],
    ) -> Self {
        let (group, mut random) = (classes.group(), Random::default());
        let [xs, ys] =
            [(); 2].map(|()| Vec::from_iter((0..side).map(|_| group.random_element(&mut random))));
        let count = side * (elements.len() + 1);
        let row = |number: usize| {
            runtime::progress("rows", number as u64, count as u64);
            let x = &xs[number % side];
            let x = (number / side)
                .checked_sub(1)
                .map_or_else(|| x.clone(), |g| x.times(&elements[g]));
            let mut row = runtime::with_capacity(side * linear.members.len());
            for product in ys.iter().map(|y| x.times(y)) {
                runtime::checkpoint();
                let class = |(h, _): &(Permutation, _)| classes.of(&h.times(&product)).0;
                row.extend(linear.members.iter().map(class));
            }
            row
        };
        let rows = runtime::with_threads(true, || runtime::map(count, row));
        Self {
            linear,
            dimension,
            side,
            rows,
        }
    }

    /// The numbers of the `x` that give a basis, and the matrices of the elements on it, given the
    /// character and the root of unity of `λ` in some field. `None` if the samples do not show a
    /// module of the right dimension.
    pub fn images<F: Field>(
        &self,
        field: &F,
        character: &[F::Element],
        root: &F::Element,
    ) -> Option<(Vec<usize>, Images<F::Element>)> {
        let powers = field.powers(root, self.linear.order as usize);
        let members = self.linear.members.iter();
        let weights = Vec::from_iter(members.map(|member| powers[member.1 as usize].clone()));
        let translate = |number: usize| {
            runtime::checkpoint();
            let value = |&class: &u32| character[class as usize].clone();
            let values = Vec::from_iter(self.rows[number].iter().map(value));
            Vec::from_iter(values.chunks(weights.len()).map(|x| field.dot(x, &weights)))
        };
        let mut span = Echelon::new(field);
        let basis = Vec::from_iter((0..self.side).filter(|&x| span.insert(translate(x))));
        let matrix = |g: usize| {
            let rows = basis
                .iter()
                .map(|x| span.express(translate(g * self.side + x)));
            Matrix::new(rows.collect::<Option<Vec<_>>>()?.concat())
        };
        let matrices = (1..self.rows.len() / self.side).map(matrix);
        let images = (basis.len() == self.dimension).then(|| matrices.collect::<Option<_>>())??;
        Some((basis, images))
    }
}

/// The matrices of one copy of a simple module of this `degree`, from those of generators on a sum of copies.
pub fn one_copy<F: FiniteField>(
    field: &F,
    images: Images<F::Element>,
    degree: usize,
) -> Option<Images<F::Element>> {
    let Some(side) = images
        .first()
        .map(Matrix::side)
        .filter(|&side| side > degree)
    else {
        return Some(images);
    };
    let (mut product, mut random) = (Matrix::identity(field, side), Random::default());
    let mut vector = product.row(0).to_vec();
    let mut draw = |random: &mut Random| {
        product = product.mul(field, &images[random.below(images.len() as u64) as usize]);
        product.clone()
    };
    (0..MAX_CUTS).find_map(|round| {
        vector = cut(field, &vector, 4 + round, &mut random, &mut draw)?;
        spin(field, &vector, degree, &images, &images)
    })
}
