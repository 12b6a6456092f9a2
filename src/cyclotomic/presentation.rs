//! The smallest cyclotomic algebra in a Brauer class.

use std::collections::HashSet;

use super::algebra::CyclotomicAlgebra;
use super::class::BrauerClass;
use super::field::Prime;
use crate::arithmetic::{Vector, divisors, factor, kernels, lcm, totient};
use crate::error::{Result, fault};
use crate::runtime;

/// An algebra in `class` whose root of unity has order dividing `bound`, for a component of this
/// `degree`. A whole matrix size comes first, then a cyclic group, a small degree and a small root.
///
/// The class of a component has one on the group's exponent, by the Brauer–Witt theorem (Olteanu 2007,
/// Theorem 7 and its proof).
///
/// The answer depends on the class alone, not on the group or the witnesses that led to it.
pub fn small_presentation(
    class: &BrauerClass,
    degree: u64,
    bound: u64,
) -> Result<CyclotomicAlgebra> {
    let centre = class.centre();
    if class.is_split() {
        return Ok(CyclotomicAlgebra::split(centre.clone(), 1));
    }
    let primes = || class.invariants().iter().map(|at| at.0);
    let divides = |at, n: u64| !matches!(at, Prime::Finite(p) if !n.is_multiple_of(p));
    let ramifies = |n| primes().all(|at| divides(at, n));
    let mut sizes: Vec<(u64, u64)> = divisors(bound)
        .into_iter()
        .filter(|&order| order <= CyclotomicAlgebra::MAX_ORDER && ramifies(order))
        .map(|order| (centre.relative_degree(order), order))
        .filter(|size| size.0.is_multiple_of(class.index()))
        .collect();
    sizes.sort_unstable();
    let (whole, fractional): (Vec<_>, Vec<_>) = sizes
        .into_iter()
        .partition(|size| degree.is_multiple_of(size.0));
    // A shape lists its Galois group, so none is made before its turn.
    let shape = |&(_, order): &(u64, u64)| CyclotomicAlgebra::split(centre.clone(), order);
    let is_cyclic = |shape: &CyclotomicAlgebra| shape.generators.len() <= 1;
    let may_be_cyclic = |&&(size, order): &&(u64, u64)| {
        let totients = factor(order).into_iter().map(|f| totient(f.power));
        totients.fold(1, lcm).is_multiple_of(size)
    };
    let cyclic = (whole.iter().filter(may_be_cyclic).map(shape)).filter(is_cyclic);
    let others = whole.iter().map(shape).filter(|shape| !is_cyclic(shape));
    for shape in cyclic.chain(others).chain(fractional.iter().map(shape)) {
        if let Some(algebra) = with_class(&shape, class)? {
            return Ok(algebra);
        }
    }
    Err(fault(format!(
        "no cyclotomic algebra on a root of order dividing {bound} has the class found"
    )))
}

/// Generators of the group of all consistent parameters for the Galois action of `shape`.
pub(super) fn cocycles(shape: &CyclotomicAlgebra) -> Vec<Vector> {
    let rank = shape.parameters().len();
    let moduli = vec![shape.order; rank];
    let units: Vec<_> = kernels::unit_vectors(rank).collect();
    let defects = Vec::from_iter(units.iter().map(|x| shape.with_parameters(x).defects()));
    (0..shape.defects().len()).fold(units, |solutions, relation| {
        let form: Vector = defects.iter().map(|defects| defects[relation].1).collect();
        kernels::split_along(solutions, &form, shape.order, &moduli, <[_]>::to_vec).kernel
    })
}

/// Walks the small group of classes that the cocycles on `shape` have, until it meets `target`.
fn with_class(
    shape: &CyclotomicAlgebra,
    target: &BrauerClass,
) -> Result<Option<CyclotomicAlgebra>> {
    let trivial = BrauerClass::split(shape.centre.clone());
    let moduli = vec![shape.order; shape.parameters().len()];
    let mut seen = HashSet::from([trivial.clone()]);
    let mut reached = vec![(trivial, shape.parameters())];
    for cocycle in cocycles(shape) {
        let step = shape.with_parameters(&cocycle).brauer_class()?;
        let mut next = 0;
        while let Some((class, parameters)) = reached.get(next) {
            runtime::checkpoint();
            next += 1;
            let class = class.product(&step);
            if seen.insert(class.clone()) {
                let mut parameters = parameters.clone();
                kernels::add_multiple(&mut parameters, 1, &cocycle, &moduli);
                if class == *target {
                    return Ok(Some(shape.with_parameters(&parameters)));
                }
                reached.push((class, parameters));
            }
        }
    }
    Ok(None)
}
