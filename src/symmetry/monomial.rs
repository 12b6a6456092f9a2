//! Permutations, signed ones, and other monomial matrices whose entries are roots of unity.

use serde::Deserialize;

use super::orders::common_multiple;
use crate::arithmetic::{Field, ReducedRoots, Residue, gcd};
use crate::chain::Permutation;
use crate::chain::graph::Codomain;
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::policy::LIMITS;
use crate::wire::require;

/// Row `i` has the root of unity with `exponents[i]` in the column of the image of `i`.
#[derive(Clone, PartialEq, Deserialize)]
pub struct MonomialMatrix {
    pub images: Permutation,
    pub exponents: Vec<u32>,
}

impl MonomialMatrix {
    /// That of the entry in a `row`.
    pub fn column(&self, row: usize) -> usize {
        self.images.image(row as u32) as usize
    }
}

#[derive(Deserialize)]
struct MonomialRecord {
    order: u32,
    generators: Vec<MonomialMatrix>,
}

#[derive(Deserialize)]
#[serde(try_from = "MonomialRecord")]
pub struct MonomialAction {
    /// That of the root of unity.
    pub order: u32,
    pub generators: Vec<MonomialMatrix>,
}

impl TryFrom<MonomialRecord> for MonomialAction {
    type Error = Error;

    fn try_from(MonomialRecord { order, generators }: MonomialRecord) -> Result<Self> {
        let degree = generators.first().map_or(0, |g| g.images.degree());
        let fits = |g: &MonomialMatrix| {
            [g.images.degree(), g.exponents.len()] == [degree; 2]
                && g.exponents.iter().all(|&e| e < order)
        };
        let holds = degree > 0 && LIMITS.components.admits(order) && generators.iter().all(fits);
        require(holds, "monomial matrices of one size").map(|()| Self { order, generators })
    }
}

impl Codomain for MonomialAction {
    type Image = MonomialMatrix;

    fn one(&self) -> MonomialMatrix {
        MonomialMatrix {
            images: Permutation::identity(self.degree()),
            exponents: vec![0; self.degree()],
        }
    }

    fn times(&self, a: &MonomialMatrix, b: &MonomialMatrix) -> MonomialMatrix {
        let sum = |(&j, e): (&u32, &u32)| (e + b.exponents[j as usize]) % self.order;
        MonomialMatrix {
            images: a.images.times(&b.images),
            exponents: a
                .images
                .images()
                .iter()
                .zip(&a.exponents)
                .map(sum)
                .collect(),
        }
    }

    fn inverse(&self, a: &MonomialMatrix) -> Option<MonomialMatrix> {
        let images = a.images.inverse();
        let negative = |&i: &u32| (self.order - a.exponents[i as usize]) % self.order;
        let exponents = images.images().iter().map(negative).collect();
        Some(MonomialMatrix { images, exponents })
    }
}

impl MonomialAction {
    pub fn degree(&self) -> usize {
        self.generators[0].exponents.len()
    }

    pub fn conductor(&self) -> u64 {
        AbelianField::cyclotomic(self.order.into()).conductor()
    }

    /// The powers of the root of unity. A field of odd conductor has twice as many as that.
    pub fn powers(&self, roots: &ReducedRoots) -> Vec<Residue> {
        let (field, n) = (&roots.field, self.conductor());
        let root = match n == u64::from(self.order) {
            true => roots.root(n, 1),
            false => field.neg(&roots.root(n, n.div_ceil(2))),
        };
        field.powers(&root, self.order as usize)
    }

    pub fn product(&self, word: &[usize]) -> MonomialMatrix {
        (word.iter()).fold(self.one(), |x, &letter| {
            self.times(&x, &self.generators[letter])
        })
    }

    /// That of a member, or the largest number if that is less.
    pub fn order_of(&self, x: &MonomialMatrix) -> u64 {
        let (m, mut orders) = (u64::from(self.order), Vec::new());
        x.images.for_each_cycle(|cycle| {
            let total = cycle
                .iter()
                .map(|&i| u64::from(x.exponents[i as usize]))
                .sum();
            orders.push(cycle.len() as u64 * m / gcd(m, total));
        });
        common_multiple(orders)
    }

    /// The ascending points of each orbit, with the action on it.
    pub fn orbits(&self) -> Vec<(Vec<u32>, Self)> {
        let (mut places, mut orbits) = (vec![None; self.degree()], Vec::new());
        for first in 0..self.degree() {
            if places[first].is_some() {
                continue;
            }
            let (mut points, mut pending) = (Vec::new(), vec![first as u32]);
            while let Some(point) = pending.pop() {
                if places[point as usize].replace(0).is_none() {
                    points.push(point);
                    pending.extend(self.generators.iter().map(|g| g.images.image(point)));
                }
            }
            points.sort_unstable();
            (0..)
                .zip(&points)
                .for_each(|(place, &point)| places[point as usize] = Some(place));
            let restricted = |g: &MonomialMatrix| MonomialMatrix {
                images: points
                    .iter()
                    .filter_map(|&i| places[g.images.image(i) as usize])
                    .collect(),
                exponents: points.iter().map(|&i| g.exponents[i as usize]).collect(),
            };
            let (order, generators) =
                (self.order, self.generators.iter().map(restricted).collect());
            orbits.push((points, Self { order, generators }));
        }
        orbits
    }
}
