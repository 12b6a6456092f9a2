//! Multiplicities in permutation characters and in tensor products.

use num_bigint::BigInt;

use super::multiplicities::Multiplicities;
use super::search::{Algebra, BoundSearch, RATIONALS};
use crate::cyclotomic::Cyclotomic;
use crate::error::Result;

/// The products of residues that one round may spend on one character: some 20 ms. Up to 256 classes
/// that covers all pairs of characters, and beyond it those with a factor of small degree.
const EFFORT: usize = 1 << 23;

/// A permutation character is realised over the rationals.
pub fn use_permutations(
    search: &mut BoundSearch,
    multiplicities: &Multiplicities,
    characters: &[Vec<u32>],
) -> Result<()> {
    let reduction = &multiplicities.reduction;
    for fixed in characters {
        let values = Vec::from_iter(fixed.iter().map(|&n| Cyclotomic::integer(n)));
        let row = reduction.row(&values.into(), 1);
        for chi in search.open() {
            let n = reduction.dot(&multiplicities.dual(chi), &row)?;
            let name = || "a permutation character".into();
            search.relate(chi, &n, Algebra::Split(RATIONALS), name)?;
        }
    }
    Ok(())
}

/// If `α` belongs to the algebra `A`, then `α ᾱ` belongs to `A ⊗ Aᵒᵖ`, which is split, and the symmetric
/// and the exterior square to algebras similar to `A ⊗ A`.
pub fn use_squares(search: &mut BoundSearch, multiplicities: &Multiplicities) -> Result<()> {
    let reduction = &multiplicities.reduction;
    let with_dual = |chi| (chi, multiplicities.dual(chi));
    let mut open = Vec::from_iter(search.open().into_iter().map(with_dual));
    for alpha in &multiplicities.irreducibles {
        open.retain(|&(chi, _)| search.is_open(chi));
        if open.is_empty() {
            break;
        }
        let (row, name) = (multiplicities.row(alpha), multiplicities.name(alpha));
        let norm = reduction.product(row, &multiplicities.bar(alpha.of, alpha.unit));
        let square = reduction.product(row, row);
        let adams = (multiplicities.table.power_map(2)).map(|map| row.pulled_back(map));
        for (chi, dual) in &open {
            let split = Algebra::Split(search.centre(alpha.of));
            search.relate(*chi, &reduction.dot(dual, &norm)?, split, || {
                format!("the product of {name} and its complex conjugate")
            })?;
            let Some(adams) = &adams else { continue };
            let (whole, excess) = (reduction.dot(dual, &square)?, reduction.dot(dual, adams)?);
            for (kind, twice) in [
                ("symmetric", &whole + &excess),
                ("exterior", &whole - &excess),
            ] {
                let n: BigInt = twice / 2;
                search.relate(*chi, &n, Algebra::Square(alpha.of), || {
                    format!("the {kind} square of {name}")
                })?;
            }
        }
    }
    Ok(())
}

/// The product of two characters belongs to the tensor product of their algebras.
pub fn use_products(search: &mut BoundSearch, multiplicities: &Multiplicities) -> Result<()> {
    let (reduction, all) = (&multiplicities.reduction, &multiplicities.irreducibles);
    let factors = EFFORT.div_ceil(multiplicities.table.class_count() * all.len().max(1));
    for chi in search.open() {
        let dual = multiplicities.dual(chi);
        'products: for (i, alpha) in all.iter().enumerate().skip(1).take(2 * factors) {
            let partial = reduction.product(&dual, multiplicities.row(alpha));
            for beta in &all[i + 1..] {
                let n = reduction.dot(&partial, multiplicities.row(beta))?;
                search.relate(chi, &n, Algebra::Product(alpha.of, beta.of), || {
                    let [alpha, beta] = [alpha, beta].map(|psi| multiplicities.name(psi));
                    format!("the product of {alpha} and {beta}")
                })?;
                if !search.is_open(chi) {
                    break 'products;
                }
            }
        }
    }
    Ok(())
}
