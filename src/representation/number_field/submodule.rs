//! The matrices on the span of one vector of an induced module, with small entries.
//!
//! The entries on a basis of translates have a determinant for their denominator. Those on a reduced
//! basis of the lattice that all translates span are integral and small.

use num_bigint::BigInt;
use num_complex::Complex64;
use num_integer::Integer;

use super::orbit::{VectorOrbit, combinations};
use super::{Goal, Representation};
use crate::arithmetic::{Labelled, ReducedRoots, lcm};
use crate::cyclotomic::{AbelianField, Cyclotomic, Evaluation, Height, IntegralBasis, Lift};
use crate::error::{Result, fault};
use crate::representation::induced::InducedModule;

/// Entries whose numerators and denominators have up to so many bits are left alone.
const SMALL_BITS: u64 = 3;

/// Floating point can reduce vectors whose entries have up to so many bits.
const FLOAT_BITS: u64 = 30;

/// The integers of a field of larger degree are too far from Euclidean.
const MAX_DEGREE: u64 = 32;

/// The representation on the span of a `vector` of `module`, which is defined over `field` and is
/// given modulo primes that have the roots of unity of this `order`.
///
/// The basis `B` is lifted with the matrices `R`, until `B g = R B` is proved. So they represent the
/// group on a submodule, whose character is that of its reduction.
pub fn spanned(
    goal: Goal,
    field: AbelianField,
    module: &InducedModule,
    order: u64,
    vector: Evaluation,
) -> Result<Representation> {
    let degree = goal.component.degree as usize;
    let order = lcm(lcm(order, module.group.order()), field.conductor());
    let (lift, roots) = (Lift::new(&field, order), ReducedRoots::new(order));
    let vector = &primitive(lift.guess(vector)?.labelled());
    let orbit_from = |drawn| {
        let orbit = VectorOrbit::new(module, vector, goal.generators, drawn, degree, &roots);
        orbit.ok_or_else(|| fault("a vector does not span a simple module"))
    };
    let mut orbit = orbit_from(0)?;
    let is_small = |x: &Cyclotomic| {
        let numerators = x.terms().iter().map(|term| term.1.bits());
        numerators.fold(x.denominator().bits(), u64::max) <= SMALL_BITS
    };
    let is_good = || {
        let plain = lift
            .within(1)
            .guess(&|roots| orbit.plain_matrices(goal.generators, roots));
        plain.is_ok_and(|lifted| {
            lifted.height.bits() < 32 && lifted.labelled().values.iter().all(is_small)
        })
    };
    let is_reduced = field.degree() <= MAX_DEGREE
        && Height::of(&vector.values).bits() <= FLOAT_BITS
        && !is_good();
    if is_reduced {
        orbit = orbit_from(degree)?;
    }
    let reduced = is_reduced.then(|| match field.is_real() {
        true => orbit.reduced::<f64>(IntegralBasis::new(&field)),
        false => orbit.reduced::<Complex64>(IntegralBasis::new(&field)),
    });
    let reduced = reduced.filter(|basis| {
        basis
            .reduce(&roots)
            .and_then(|x| x.inverse(&roots.field))
            .is_some()
    });

    let actions = Vec::from_iter(goal.generators.iter().map(|&g| module.action(g, |j| j)));
    let evaluate = |roots: &ReducedRoots| {
        let (field, powers) = (&roots.field, roots.all(module.order));
        let basis = orbit.basis(reduced.as_ref(), roots)?;
        let (inverse, mut entries) = (orbit.at_pivots(&basis)?.inverse(field)?, Vec::new());
        for action in &actions {
            let action = action.map(|&j| powers[j as usize]);
            let images = Vec::from_iter(basis.iter().map(|row| action.image(field, row)));
            let matrix = orbit.at_pivots(&images)?.mul(field, &inverse);
            (combinations(field, &matrix, &basis) == images)
                .then(|| entries.extend_from_slice(matrix.entries()))?;
        }
        entries.extend(basis.iter().flatten());
        Some(entries)
    };
    let lifted = lift.proved(
        &|height| height.times(&height).summed(degree + 1),
        &evaluate,
    )?;
    let entries = lifted.head(goal.generators.len() * degree * degree);
    Ok(Representation::new(field, degree, entries))
}

/// The multiple with integral entries that have no common rational factor.
fn primitive(mut vector: Labelled<Cyclotomic>) -> Labelled<Cyclotomic> {
    let denominator = Height::of(&vector.values).denominator().clone();
    let coefficients = vector.values.iter().flat_map(Cyclotomic::terms);
    let content = coefficients.fold(BigInt::ZERO, |content, term| content.gcd(&term.1));
    for x in &mut vector.values {
        *x = x.scaled(&denominator, &content);
    }
    vector
}
