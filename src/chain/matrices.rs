//! A faithful permutation action of small degree for a group of matrices.
//!
//! The points are vectors on short orbits of [`Lines`], taken modulo a group `S` of scalars. A cycle for each
//! prime of `|S|` shows that part of the determinant. So if the lines determine the scalars and `|S|` is prime to
//! the dimension, the action is faithful; with the order of the group at hand, any other can be tried.

use std::cmp::Reverse;

use num_bigint::BigInt;

use super::lines::{Lines, MonomialImages};
use super::{Chain, Permutation};
use crate::arithmetic::{
    Field, FiniteField, Matrix, Random, ReducedRoots, Remainders, ValueTable, divisors, factor,
    gcd, primes,
};
use crate::cyclotomic::{Cyclotomic, Height, reduce_all};
use crate::policy::LIMITS;
use crate::runtime;

/// Up to this size all units of a field are tried as eigenvalues, and beyond it ±1.
const SEARCHED_FIELD: u64 = 1 << 16;

/// The permutations of some `matrices`, of which the first `count` generate the group. `None` if no short
/// orbit is found.
pub fn finite_action<F: FiniteField>(
    field: &F,
    matrices: &[Matrix<F::Element>],
    count: usize,
    order: Option<u128>,
) -> Option<Vec<Permutation>> {
    let units = u64::try_from(field.size() - 1u8)
        .ok()
        .filter(|&n| n < SEARCHED_FIELD);
    let scalars = match units {
        Some(n) => field.powers(&field.root_of_unity(n, &mut Random::default()), n as usize),
        None => vec![field.one(), field.neg(&field.one())],
    };
    let (lines, images) = line_images(field, matrices, count, &scalars)?;
    let (units, side) = (units.unwrap_or(1), matrices[0].side() as u64);
    let determinants = Vec::from_iter(matrices.iter().map(|g| g.determinant(field)));
    let mut orders = divisors(units);
    orders.retain(|&s| gcd(s, units / s) == 1);
    orders.sort_by_key(|&s| Reverse(s));
    orders.into_iter().find_map(|s| {
        let is_proved = s == 1 || gcd(s, side) == 1 && lines.determine_scalars();
        let is_worth_a_test = order.is_some() && primes(units / s).all(|p| side.is_multiple_of(p));
        (is_proved || is_worth_a_test).then_some(())?;
        let mut action =
            VectorOrbits::new(field, &lines, &images[..count], s)?.permutations(&images)?;
        for part in factor(s) {
            let roots = Vec::from_iter(
                determinants
                    .iter()
                    .map(|d| field.pow(d, units / part.power)),
            );
            if roots.iter().all(|root| *root == field.one()) {
                continue;
            }
            let cycles = multiplications(field, &roots, part.power);
            action
                .iter_mut()
                .zip(cycles)
                .for_each(|(x, cycle)| *x = x.beside(&cycle));
        }
        (is_proved || Chain::seems_to_reach(&action[..count], order?)).then_some(action)
    })
}

/// The same for rational matrices, which then are proved to generate a finite group.
///
/// The orbits are found modulo a prime. If their vectors are the residues of short fractions, the matrices
/// permute these too.
pub fn rational_action(matrices: &[Matrix<Cyclotomic>], count: usize) -> Option<Vec<Permutation>> {
    let (roots, side) = (ReducedRoots::new(2), matrices[0].side());
    let reduce = |g: &Matrix<Cyclotomic>| Matrix::new(reduce_all(g.entries(), &roots)?);
    let (field, reduced) = (
        &roots.field,
        matrices.iter().map(reduce).collect::<Option<Vec<_>>>()?,
    );
    let (lines, images) = line_images(field, &reduced, count, &roots.all(2))?;
    let orbits = VectorOrbits::new(field, &lines, &images[..count], 1)?;

    let mut entries = ValueTable::default();
    for (line, scalar) in orbits.points.values() {
        let vector = &lines.vectors.values()[*line as usize];
        vector
            .iter()
            .for_each(|x| _ = entries.label(&field.mul(x, scalar)));
    }
    let mut remainders = Remainders::default();
    remainders.add(field, entries.values());
    let fractions = remainders.fractions(ReducedRoots::BITS / 2)?;
    let fraction = |n: &BigInt| Cyclotomic::fraction(n.clone(), fractions.denominator.clone());
    let vectors = Height::of(&Vec::from_iter(fractions.numerators.iter().map(fraction)));
    let generators = Height::of(matrices[..count].iter().flat_map(Matrix::entries));
    let equations = vectors
        .times(&generators.or(&Height::one()))
        .summed(side + 1);
    (equations.bits() <= ReducedRoots::BITS).then(|| orbits.permutations(&images))?
}

type LineImages<'a, F> = (Lines<'a, F>, Vec<MonomialImages<<F as Field>::Element>>);

fn line_images<'a, F: FiniteField>(
    field: &'a F,
    matrices: &[Matrix<F::Element>],
    count: usize,
    scalars: &[F::Element],
) -> Option<LineImages<'a, F>> {
    let limit = LIMITS.points.value() as usize;
    let (lines, mut images) = Lines::new(field, &matrices[..count], scalars, limit)?;
    for g in &matrices[count..] {
        images.push(lines.images(g)?);
    }
    Some((lines, images))
}

/// The orbits above those of some lines on the vectors modulo the `s`-th roots of unity.
struct VectorOrbits<'a, F: FiniteField> {
    field: &'a F,
    s: u64,
    /// The line of a vector, and the `s`-th power of its leading entry.
    points: ValueTable<(u32, F::Element)>,
}

impl<'a, F: FiniteField> VectorOrbits<'a, F> {
    fn new(
        field: &'a F,
        lines: &Lines<F>,
        generators: &[MonomialImages<F::Element>],
        s: u64,
    ) -> Option<Self> {
        let mut orbits = Self {
            field,
            s,
            points: ValueTable::default(),
        };
        lines
            .seeds
            .iter()
            .for_each(|&seed| _ = orbits.points.label(&(seed, field.one())));
        let (generators, mut next) = (
            Vec::from_iter(generators.iter().map(|g| orbits.powered(g))),
            0,
        );
        while let Some(point) = orbits.points.values().get(next).cloned() {
            runtime::checkpoint();
            next += 1;
            LIMITS.points.admits(next).then_some(())?;
            for g in &generators {
                orbits.points.label(&orbits.image(&point, g));
            }
        }
        Some(orbits)
    }

    fn powered(&self, g: &MonomialImages<F::Element>) -> MonomialImages<F::Element> {
        let mut powers = hashbrown::HashMap::new();
        let image = |(line, c): &(u32, F::Element)| {
            (
                *line,
                powers
                    .entry(c.clone())
                    .or_insert_with(|| self.field.pow(c, self.s))
                    .clone(),
            )
        };
        g.iter().map(image).collect()
    }

    fn image(
        &self,
        (line, c): &(u32, F::Element),
        g: &MonomialImages<F::Element>,
    ) -> (u32, F::Element) {
        let (image, factor) = &g[*line as usize];
        (*image, self.field.mul(c, factor))
    }

    fn permutations(&self, elements: &[MonomialImages<F::Element>]) -> Option<Vec<Permutation>> {
        let permutation = |g| {
            runtime::checkpoint();
            let g = self.powered(g);
            let image = |point| Some(self.points.find(&self.image(point, &g))?.0);
            Permutation::checked(
                self.points
                    .values()
                    .iter()
                    .map(image)
                    .collect::<Option<_>>()?,
            )
        };
        elements.iter().map(permutation).collect()
    }
}

/// How some roots of unity, of orders that divide `n`, act on those.
fn multiplications<F: FiniteField>(field: &F, roots: &[F::Element], n: u64) -> Vec<Permutation> {
    let all = field.powers(&field.root_of_unity(n, &mut Random::default()), n as usize);
    let shift = |root| {
        all.iter()
            .position(|x| x == root)
            .expect("it is a root of unity") as u32
    };
    let cycle = |shift| Permutation::from_iter((shift..n as u32).chain(0..shift));
    roots.iter().map(shift).map(cycle).collect()
}
