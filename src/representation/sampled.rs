//! A representation of a group that is not listed, from values of its character (Dixon 1993).
//!
//! If a linear character `λ` of a small subgroup `H` occurs once in `χ`, then `φ(g) = Σ λ(h⁻¹) χ(h g)` is
//! one entry of the representation. Its translates `y ↦ φ(x y)` span the simple module, and a few more
//! than `χ(1)` random `x` and `y` are enough to see it. That takes about `|H| χ(1)²` class look-ups for
//! each generator.

use super::induced::InducedModule;
use super::subgroups::{Candidate, Constituent};
use super::{Chains, Images};
use crate::arithmetic::{Echelon, Field, Matrix, Random, ReducedRoots, neg_mod, primes};
use crate::chain::{ChainClasses, Permutation};
use crate::cyclotomic::{Cyclotomic, reduce_all};
use crate::error::{Result, refuse};
use crate::outline::induction::Plan;
use crate::runtime;

/// The linear character is sought in so many chains, in each local subgroup up to this order.
const CHAINS: usize = 8;
const MAX_LOCAL_ORDER: u64 = 1 << 16;

/// At an estimated few microseconds each, this many look-ups take some minutes.
const MAX_LOOKUPS: u64 = 1 << 27;

/// So many random vectors more than the dimension fail to span a space once in `2^SPARE` times or less, if
/// they are evenly spread. Those of a character with few values are not, and may need twice as many.
const SPARE: usize = 12;

/// A linear character of a small subgroup.
pub struct Linear {
    pub order: u64,
    /// Each member, with the logarithm of the inverse of its value.
    members: Vec<(Permutation, u64)>,
}

impl Linear {
    pub fn subgroup_order(&self) -> usize {
        self.members.len()
    }

    /// One that occurs once in the character with these values, and whose order `fits`.
    pub fn find(
        classes: &ChainClasses,
        character: &[Cyclotomic],
        fits: &dyn Fn(u64) -> bool,
    ) -> Result<Option<Self>> {
        let once = |linear: Constituent| linear.multiplicity == 1 && fits(linear.order);
        let mut plans = Vec::from_iter(
            primes(classes.exponent()).flat_map(|q| Plan::hyperelementary(classes, q)),
        );
        plans.sort_unstable();
        for plan in plans
            .iter()
            .take_while(|plan| plan.order <= MAX_LOCAL_ORDER)
        {
            let Some(local) = plan.list(classes)? else {
                break;
            };
            let roots = ReducedRoots::new(Cyclotomic::common_order(character, plan.order));
            let values = reduce_all(character, &roots).expect("the values are integral");
            let (group, restriction) = (local.group(), local.restrict(&values, &roots));
            let chains = Chains::from_below(group);
            let mut links = Vec::from_iter((0..CHAINS).flat_map(|chain| chains.get(chain)));
            links.push(chains.top());
            links.sort_by_key(|link| link.order);
            let found = links
                .iter()
                .find_map(|link| Candidate::new(group, link).find(&restriction, &once));
            if let Some((Constituent { order, .. }, pair)) = found {
                let module = InducedModule::new(group, &pair);
                let member = |h| {
                    let place = module.place(h);
                    (place.coset == 0)
                        .then(|| (local.permutation(h), neg_mod(place.logarithm.into(), order)))
                };
                let members = group.elements().filter_map(member).collect();
                return Ok(Some(Self { order, members }));
            }
        }
        Ok(None)
    }
}

/// The classes of all `h x g y`, for the identity and some elements `g`. They serve in every field.
pub struct Samples<'a> {
    linear: &'a Linear,
    degree: usize,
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
    ) -> impl Iterator<Item = Result<Self>> {
        (0..3).map(move |round| {
            let side = degree.saturating_add(SPARE as u64).saturating_mul(1 << round);
            let factors = [side, side, linear.members.len() as u64, elements.len() as u64 + 1];
            if factors.into_iter().fold(1, u64::saturating_mul) > MAX_LOOKUPS {
                refuse!(
                    "the degree {degree} is too large for a group that cannot be listed: it would take \
                     over 2^27 values of the character"
                );
            }
            Ok(Self::new(classes, linear, degree as usize, side as usize, elements))
        })
    }

    fn new(
        classes: &ChainClasses,
        linear: &'a Linear,
        degree: usize,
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
            degree,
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
        let images = (basis.len() == self.degree).then(|| matrices.collect::<Option<_>>())??;
        Some((basis, images))
    }
}
