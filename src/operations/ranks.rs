//! The ranks of a matrix in the irreducible representations, in characteristic 0.
//!
//! A rank modulo a prime is at most the true one, and is less only if the prime divides the product of the non-zero
//! eigenvalues of `M* M`. So the largest rank is the true one, once the product of the primes exceeds the norm of
//! that. Characters that are conjugate over the field have one rank, and together they meet all places above one of
//! the field.

use std::collections::BTreeMap;

use crate::arithmetic::{ReducedRoots, lcm};
use crate::cyclotomic::AbelianField;
use crate::error::Result;
use crate::representation::finite::{BlockRank, Semisimple};
use crate::ring::{GroupRing, RingMatrix};

/// In an order that does not depend on the `matrix`. A rank that reaches `enough` may be too small. The modulus of
/// the coefficients is `x^n − 1`.
pub fn cyclotomic_ranks(
    ring: &GroupRing,
    algebra: &Semisimple,
    matrix: &RingMatrix,
    enough: usize,
) -> Result<Vec<BlockRank>> {
    let (n, components) = (ring.coefficients().order_of_root(), algebra.components());
    let (field, length) = (AbelianField::cyclotomic(n), matrix.length());
    let bits = field.degree() * length.times(&length).bits();
    let common = Vec::from_iter((components.iter()).map(|x| x.class.centre().intersection(&field)));
    let mut ranks = vec![BTreeMap::<_, usize>::new(); components.len()];
    let mut open = Vec::from_iter(0..components.len());
    for (count, roots) in (1..).zip(ReducedRoots::sequence(lcm(n, ring.group().order()))) {
        let found = open.iter().map(|&i| &components[i]);
        for (&i, found) in open
            .iter()
            .zip(algebra.reduced_ranks((&roots, n), found, matrix)?)
        {
            for (t, rank) in found {
                let coset = (common[i].stabiliser().iter()).map(|s| s * t % common[i].conductor());
                let known = ranks[i].entry(coset.min()).or_default();
                *known = rank.max(*known);
            }
        }
        open.retain(|&i| {
            let most = components[i].degree as usize * matrix.height().min(matrix.width());
            ranks[i].values().any(|&rank| rank < most.min(enough))
                && count * ReducedRoots::BITS < most as u64 * bits
        });
        if open.is_empty() {
            break;
        }
    }
    let of_component = |i: usize| {
        let (component, common) = (&components[i], &common[i]);
        ranks[i].values().map(move |&rank| BlockRank {
            degree: component.degree as usize,
            conjugates: (component.class.centre().degree() / common.degree()) as usize,
            rank,
        })
    };
    Ok((0..components.len()).flat_map(of_component).collect())
}

/// That of the submodule which the rows of a matrix with these `ranks` generate.
pub fn image_dimension(ranks: &[BlockRank]) -> usize {
    ranks.iter().map(|x| x.conjugates * x.degree * x.rank).sum()
}
