//! The dimension and a basis of an ideal, or of a sum of ideals of different sides.

use super::ranks::cyclotomic_ranks;
use super::{ComponentSource, finite_field, pays_to_split};
use crate::arithmetic::{AnyField, Matrix, ReducedRoots, totient, with_field};
use crate::error::{Result, fault};
use crate::representation::finite::{BlockRank, Semisimple};
use crate::ring::regular::{Sides, SumOfTranslates, Summand, spin_sum};
use crate::ring::{GroupRing, RingElement};

/// The dimension, with a basis if one was found on the way. In characteristic 0 the modulus is `x^n − 1`.
pub fn ideal_dimension(
    ring: &GroupRing,
    components: ComponentSource,
    summands: &[Summand],
) -> Result<(usize, Option<SumOfTranslates>)> {
    let (order, field) = (ring.group().order() as usize, finite_field(ring)?);
    let splits = pays_to_split(field.as_ref(), order as u64)
        && summands.iter().all(|x| x.sides != Sides::Neither);
    // Spinning takes the order times the square of the dimension, and the isomorphism the square of
    // the order.
    let bound = if splits {
        order.min(order.isqrt() + 16)
    } else {
        order
    };
    let mut basis = ideal_basis(ring, summands, bound)?;
    if basis.dimension() >= bound && bound < order {
        let components = components()?;
        let algebra = Semisimple::new(ring.group(), &components);
        if (field.as_ref()).is_none_or(|field| algebra.has_small_centres(field)) {
            let dimension = dimension_by_ranks(ring, &algebra, field.as_ref(), summands)?;
            return Ok((dimension, None));
        }
        basis = ideal_basis(ring, summands, order)?;
    }
    Ok((basis.dimension(), Some(basis)))
}

/// A basis of translates of the generators; or some part of one, if the dimension exceeds the `bound`.
///
/// A rank modulo a prime is at most the true one, and is less only if the prime divides a certain minor. So the
/// largest rank is the true one, once the product of the primes exceeds the norm of that.
pub fn ideal_basis(
    ring: &GroupRing,
    summands: &[Summand],
    bound: usize,
) -> Result<SumOfTranslates> {
    if let Some(field) = finite_field(ring)? {
        return Ok(with_field!(&field, |field| {
            spin_sum(field, summands, &|x| x.over(field), bound)
        }));
    }
    let (n, mut best) = (
        ring.coefficients().order_of_root(),
        SumOfTranslates::default(),
    );
    // By Hadamard's inequality a minor is at most the product of the lengths of its rows.
    let length = |x: &RingElement| x.height().summed(x.support().len().isqrt() + 1).bits();
    let generators = summands.iter().flat_map(|summand| &summand.generators);
    let bits = totient(n) * generators.map(length).fold(0, u64::max);
    for (count, roots) in (1..).zip(ReducedRoots::sequence(n)) {
        let basis = spin_sum(&roots.field, summands, &|x| x.residues(&roots, n), bound);
        best = std::cmp::max_by_key(best, basis, SumOfTranslates::dimension);
        let dimension = best.dimension();
        if dimension >= bound || count * ReducedRoots::BITS >= (dimension as u64 + 1) * bits {
            return Ok(best);
        }
    }
    Err(fault("the primes have run out"))
}

/// In the matrices of side `d`, a left ideal is those with their rows in one subspace, and a right ideal those with
/// their columns in one. If these have the dimensions `l` and `r`, the sum has the codimension `(d − l)(d − r)`. A
/// two-sided ideal is zero or all. Without a finite `field` the characteristic is 0.
pub(super) fn dimension_by_ranks(
    ring: &GroupRing,
    algebra: &Semisimple,
    field: Option<&AnyField>,
    summands: &[Summand],
) -> Result<usize> {
    let mut all = Vec::<Vec<BlockRank>>::new();
    for sides in [Sides::Left, Sides::Right, Sides::Both] {
        let own = summands.iter().filter(|summand| summand.sides == sides);
        let generators = Vec::from_iter(own.flat_map(|summand| &summand.generators));
        let (shape, enough) = match sides {
            Sides::Left => ([generators.len(), 1], usize::MAX),
            Sides::Right => ([1, generators.len()], usize::MAX),
            _ => ([generators.len(), 1], 1),
        };
        if !generators.is_empty() {
            let matrix = Matrix::tabulated(shape, |i, j| generators[i + j].clone());
            let mut ranks = match field {
                Some(field) => algebra.ranks(field, &matrix)?,
                None => cyclotomic_ranks(ring, algebra, &matrix, enough)?,
            };
            (ranks.iter_mut().filter(|x| x.rank >= enough)).for_each(|x| x.rank = x.degree);
            all.push(ranks);
        }
    }
    let share = |(i, first): (usize, &BlockRank)| {
        let d = first.degree;
        let codimension = (all.iter()).fold(d * d, |rest, ranks| rest * (d - ranks[i].rank) / d);
        first.conjugates * (d * d - codimension)
    };
    Ok(all.iter().take(1).flatten().enumerate().map(share).sum())
}
