//! Projective characters at the prime 2.
//!
//! As in [`super::projective`], the index is 1 if the character has odd multiplicity in a virtual
//! character that vanishes on the elements of even order and has its values in the completion. Here the
//! factor `|G|₂` matters, so the lattice that the cut-down characters span has to be saturated at 2.

use std::collections::HashSet;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::interval::Interval;
use super::multiplicities::{ClassFunction, Conjugate, Multiplicities};
use super::search::BoundSearch;
use super::table::{big_part, valuation};
use crate::arithmetic::{inv_mod, mul_mod};
use crate::cyclotomic::local_galois_group;
use crate::error::Result;
use crate::runtime;

/// The largest block that is tried. The work is cubic, and about a second at this size.
const MAX_BLOCK: usize = 800;

pub fn apply(search: &mut BoundSearch, multiplicities: &Multiplicities) -> Result<()> {
    let table = multiplicities.table;
    let exponent = valuation(&table.order, 2);
    // Only all multiplicities together show that a virtual character can be halved.
    if !table.is_complete() || exponent >= u128::BITS {
        return Ok(());
    }
    let regular = Regular {
        multiplicities,
        classes: Vec::from_iter((0..table.class_count()).filter(|&c| table.orders[c] % 2 == 1)),
        scale: big_part(&table.order, 2),
    };
    let mut tried = HashSet::new();
    for chi in search.open() {
        if !search.is_open_at(chi, 2) || tried.contains(&chi) {
            continue;
        }
        let block = regular.block(chi)?;
        let centre = search.centre(chi);
        let shares_field = |psi: &Conjugate| search.centre(psi.of) == centre;
        tried.extend(block.iter().filter(|x| shares_field(x)).map(|x| x.of));
        if block.len() > MAX_BLOCK {
            continue;
        }
        let orbits = local_orbits(multiplicities, &block, chi);
        let is_odd = odd_coordinates(regular.orbit_sums(&orbits)?, exponent);
        let settled = (orbits.iter().zip(is_odd))
            .filter(|(orbit, is_odd)| *is_odd && shares_field(orbit[0]))
            .map(|(orbit, _)| orbit[0].of);
        for psi in Vec::from_iter(settled) {
            search.narrow(psi, 2, Interval::ONE, || {
                "The character has odd multiplicity in a projective character over the completion: \
                 modulo 2 it has a constituent of odd multiplicity whose values add an odd degree \
                 (Brauer, Feit)."
                    .into()
            })?;
        }
    }
    Ok(())
}

/// The scalar product over the classes of odd order, times `|G|₂`.
struct Regular<'a> {
    multiplicities: &'a Multiplicities<'a>,
    classes: Vec<usize>,
    scale: BigInt,
}

impl<'a> Regular<'a> {
    fn dual(&self, of: usize, unit: u64) -> ClassFunction {
        let all = self.multiplicities;
        let dual = all.weighted(&all.bar(of, unit));
        all.reduction.scaled(&dual, &self.scale, &BigInt::one())
    }

    fn dot(&self, dual: &ClassFunction, row: &ClassFunction) -> Result<BigInt> {
        self.multiplicities
            .reduction
            .dot_on(&self.classes, dual, row)
    }

    fn linked(&self, of: usize, unit: u64) -> Result<Vec<&'a Conjugate>> {
        let (dual, mut linked) = (self.dual(of, unit), Vec::new());
        for psi in &self.multiplicities.irreducibles {
            if !self.dot(&dual, self.multiplicities.row(psi))?.is_zero() {
                linked.push(psi);
            }
        }
        Ok(linked)
    }

    /// A character of height zero is linked to its whole block (Brauer and Feit 1959).
    fn block(&self, chi: usize) -> Result<Vec<&'a Conjugate>> {
        let degree = |psi: &Conjugate| self.multiplicities.table.characters[psi.of].degree();
        let linked = self.linked(chi, 1)?.into_iter();
        let lowest = linked.min_by_key(|psi| valuation(&degree(psi), 2));
        lowest.map_or(Ok(Vec::new()), |psi| self.linked(psi.of, psi.unit))
    }

    /// For each orbit, the multiplicities modulo 2¹²⁸ in its sum, cut down to the classes of odd order.
    fn orbit_sums(&self, orbits: &[Vec<&Conjugate>]) -> Result<Vec<Vec<u128>>> {
        let all = self.multiplicities;
        let duals = Vec::from_iter(orbits.iter().map(|x| self.dual(x[0].of, x[0].unit)));
        let mask = BigInt::from(u128::MAX);
        let low_bits = |n: BigInt| (n & &mask).to_u128().expect("it is masked");
        let vector = |orbit: &Vec<&Conjugate>| {
            let first = all.row(orbit[0]).clone();
            let sum =
                (orbit[1..].iter()).fold(first, |sum, psi| all.reduction.sum(&sum, all.row(psi)));
            let entry = |dual| self.dot(dual, &sum).map(low_bits);
            duals.iter().map(entry).collect()
        };
        orbits.iter().map(vector).collect()
    }
}

/// The orbits on a block of the Galois group of the 2-adic completion of the field of `chi`.
fn local_orbits<'a>(
    multiplicities: &Multiplicities,
    block: &[&'a Conjugate],
    chi: usize,
) -> Vec<Vec<&'a Conjugate>> {
    let field = |of: usize| &multiplicities.table.characters[of].field;
    let mut orbits = Vec::new();
    for conjugates in block.chunk_by(|a, b| a.of == b.of) {
        let (base, moved) = (field(chi), field(conjugates[0].of));
        let mut group = local_galois_group([base, moved], 2);
        group.retain(|units| base.is_fixed_by(units[0]));
        let n = moved.conductor();
        let mut rest = conjugates.to_vec();
        while let Some(first) = rest.first() {
            let back = inv_mod(first.unit, n);
            let is_image = |psi: &&Conjugate| {
                let quotient = mul_mod(psi.unit, back, n);
                group
                    .iter()
                    .any(|units| moved.is_fixed_by(mul_mod(quotient, units[1], n)))
            };
            let orbit;
            (orbit, rest) = rest.into_iter().partition(is_image);
            orbits.push(orbit);
        }
    }
    orbits
}

/// For each coordinate, whether it is odd in some integer vector in the rational span of the `rows` of a
/// square matrix whose elementary divisors divide `2^exponent`.
///
/// A pivot of least valuation loses no precision, and its row is divisible by that power of 2. The
/// quotients are a basis of those vectors over `Z₂`.
fn odd_coordinates(mut rows: Vec<Vec<u128>>, exponent: u32) -> Vec<bool> {
    let mut is_odd = vec![false; rows.len()];
    for level in 0..=exponent {
        let has_level = |entry: &u128| entry >> level & 1 == 1;
        let mut next = 0;
        while let Some(row) = rows.get(next) {
            runtime::checkpoint();
            let Some(column) = row.iter().position(has_level) else {
                next += 1;
                continue;
            };
            let pivot = rows.swap_remove(next);
            for (is_odd, entry) in is_odd.iter_mut().zip(&pivot) {
                *is_odd |= has_level(entry);
            }
            // Multiplying a row by an odd number keeps the span, and spares a division.
            let unit = pivot[column] >> level;
            for row in rows.iter_mut().filter(|row| row[column] != 0) {
                let factor = row[column] >> level;
                for (entry, above) in row.iter_mut().zip(&pivot) {
                    *entry = entry
                        .wrapping_mul(unit)
                        .wrapping_sub(above.wrapping_mul(factor));
                }
            }
        }
    }
    is_odd
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_span_is_saturated() {
        // The first two rows have the sum 4·(1, 1, 0) and the difference 2·(1, −1, 0).
        let rows = vec![vec![3, 1, 0], vec![1, 3, 0], vec![0, 0, 0]];
        assert_eq!(odd_coordinates(rows, 3), [true, true, false]);
        // The multiples of the regular character of the quaternion group.
        let degrees = [1, 1, 1, 1, 2];
        let rows = degrees.map(|d| degrees.map(|e| 4 * d * e).to_vec());
        assert_eq!(
            odd_coordinates(rows.to_vec(), 3),
            [true, true, true, true, false]
        );
    }
}
