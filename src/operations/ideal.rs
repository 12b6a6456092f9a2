//! The dimension and a basis of an ideal.
//!
//! A rank modulo a prime is at most the true one, and is less only if the prime divides a certain
//! determinant. So the largest rank is the true one, once the product of the primes exceeds the norm
//! of that determinant.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{finite_field, has_small_centres, pays_to_split};
use crate::arithmetic::{ReducedRoots, lcm, totient, with_field};
use crate::cyclotomic::{AbelianField, Height};
use crate::decomposition::Component;
use crate::error::{Result, fault};
use crate::representation::finite::Semisimple;
use crate::ring::regular::{Sides, Translates, Translation, letters, spin};
use crate::ring::{GroupRing, RingElement};

/// The dimension, with a basis if one was found on the way. In characteristic 0 the modulus is `x^n − 1`.
pub fn ideal_dimension(
    ring: &GroupRing,
    components: &dyn Fn() -> Result<Arc<Vec<Component>>>,
    generators: &[RingElement],
    sides: Sides,
) -> Result<(usize, Option<Translates>)> {
    let (order, letters) = (ring.group().order() as usize, letters(ring.group(), sides));
    let field = finite_field(ring)?;
    let splits = pays_to_split(field.as_ref(), order as u64);
    // Spinning takes the order times the square of the dimension, and the isomorphism the square of
    // the order.
    let bound = if splits {
        order.min(order.isqrt() + 16)
    } else {
        order
    };
    let mut basis = ideal_basis(ring, generators, &letters, bound)?;
    if basis.dimension() >= bound && bound < order {
        let components = components()?;
        let algebra = Semisimple::new(ring.group(), &components);
        match &field {
            None => {
                return Ok((
                    cyclotomic_dimension(ring, &algebra, generators, sides)?,
                    None,
                ));
            }
            Some(field) if has_small_centres(&algebra, field) => {
                return Ok((algebra.dimension(field, generators, sides)?, None));
            }
            Some(_) => basis = ideal_basis(ring, generators, &letters, order)?,
        }
    }
    Ok((basis.dimension(), Some(basis)))
}

/// A basis of translates of the generators; or some part of one, if the dimension exceeds the `bound`.
pub fn ideal_basis(
    ring: &GroupRing,
    generators: &[RingElement],
    letters: &[Translation],
    bound: usize,
) -> Result<Translates> {
    if let Some(field) = finite_field(ring)? {
        return Ok(with_field!(&field, |field| spin(
            field,
            generators.iter().map(|x| x.over(field)),
            letters,
            bound
        )));
    }
    let (n, mut best) = (
        ring.coefficients().modulus.len() as u64,
        Translates::default(),
    );
    // By Hadamard's inequality a minor is at most the product of the lengths of its rows.
    let length = |x: &RingElement| x.height().summed(x.support().len().isqrt() + 1).bits();
    let bits = totient(n) * generators.iter().map(length).fold(0, u64::max);
    for (count, roots) in (1..).zip(ReducedRoots::sequence(n)) {
        let basis = spin(
            &roots.field,
            generators.iter().map(|x| x.residues(&roots, n)),
            letters,
            bound,
        );
        best = std::cmp::max_by_key(basis, best, Translates::dimension);
        if best.dimension() >= bound
            || count * ReducedRoots::BITS >= (best.dimension() as u64 + 1) * bits
        {
            return Ok(best);
        }
    }
    Err(fault("the primes have run out"))
}

/// The determinant is here the product of the non-zero eigenvalues of `Σ x* x` in one representation.
/// Characters that are conjugate over the field have one rank, and together they meet all places above
/// one of the field.
pub(super) fn cyclotomic_dimension(
    ring: &GroupRing,
    algebra: &Semisimple,
    generators: &[RingElement],
    sides: Sides,
) -> Result<usize> {
    let n = ring.coefficients().modulus.len() as u64;
    let (field, mut dimension) = (AbelianField::cyclotomic(n), 0);
    let square = |x: &RingElement| {
        let length = x.height().summed(x.support().len());
        length.times(&length)
    };
    let squares = generators
        .iter()
        .fold(Height::one(), |height, x| height.or(&square(x)));
    let bits = field.degree() * squares.summed(generators.len()).bits();
    // Each component that is not settled, with the ranks so far.
    let mut open = Vec::from_iter(
        algebra
            .components()
            .iter()
            .map(|component| (component, BTreeMap::new())),
    );
    for (count, roots) in (1..).zip(ReducedRoots::sequence(lcm(n, ring.group().order()))) {
        let vectors = Vec::from_iter(generators.iter().map(|x| x.residues(&roots, n)));
        for (component, mut ranks) in std::mem::take(&mut open) {
            let (degree, centre) = (component.degree as usize, component.class.centre());
            let common = centre.intersection(&field);
            for (t, rank) in algebra.reduced_ranks(&roots, component, &vectors, sides)? {
                let coset = common
                    .stabiliser()
                    .iter()
                    .map(|s| s * t % common.conductor());
                ranks
                    .entry(coset.min())
                    .and_modify(|known: &mut usize| *known = rank.max(*known))
                    .or_insert(rank);
            }
            match ranks.values().all(|&rank| rank == degree)
                || count * ReducedRoots::BITS >= degree as u64 * bits
            {
                true => {
                    dimension += ranks.values().sum::<usize>()
                        * degree
                        * (centre.degree() / common.degree()) as usize
                }
                false => open.push((component, ranks)),
            }
        }
        if open.is_empty() {
            break;
        }
    }
    Ok(dimension)
}
