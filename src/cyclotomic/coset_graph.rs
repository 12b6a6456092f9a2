//! How some units permute the cosets of the stabiliser of a field, without a table of the edges.

use std::array;

use super::field::AbelianField;
use crate::arithmetic::{Transversal, inv_mod, mul_mod, pow_mod};

/// A coset, as the exponents of the letters in the unit that stands for it.
pub(super) type Coset<const N: usize> = [usize; N];

/// The automorphisms of a field that `N` letters generate.
pub(super) struct CosetGraph<const N: usize> {
    modulus: u64,
    transversal: Transversal<u64>,
    /// For each letter, the coset of its first power in the span of those before it, and that power over
    /// the unit of the coset.
    carries: [(Coset<N>, u64); N],
}

impl<const N: usize> CosetGraph<N> {
    /// The letters are units modulo a multiple of the conductor.
    pub fn new(field: &AbelianField, letters: [u64; N], modulus: u64) -> Self {
        let mul = |a, b| mul_mod(a, b, modulus);
        let fixes = |unit| field.is_fixed_by(unit);
        let mut graph = Self {
            modulus,
            transversal: Transversal::new(1, &letters, field.degree(), mul, fixes),
            carries: [([0; N], 1); N],
        };
        graph.carries = array::from_fn(|letter| {
            let step = &graph.transversal.steps[letter];
            let power = pow_mod(letters[letter], step.index as u64, modulus);
            let (coset, unit) = graph.vertex(step.power);
            (coset, mul(power, inv_mod(unit, modulus)))
        });
        graph
    }

    pub fn count(&self) -> usize {
        self.transversal.members.len()
    }

    /// The coset with this number, and its unit.
    pub fn vertex(&self, number: usize) -> (Coset<N>, u64) {
        let mut coset = [0; N];
        for (exponent, digit) in coset.iter_mut().zip(self.transversal.exponents(number)) {
            *exponent = digit;
        }
        (coset, self.transversal.members[number])
    }

    /// Multiplies `coset` by a letter. Returns the old unit times the letter over the new unit, which
    /// fixes the field.
    pub fn advance(&self, coset: &mut Coset<N>, letter: usize) -> u64 {
        coset[letter] += 1;
        let mut label = 1;
        for i in (0..=letter).rev() {
            let (index, (power, unit)) = (self.transversal.steps[i].index, &self.carries[i]);
            while coset[i] >= index {
                coset[i] -= index;
                (0..i).for_each(|lower| coset[lower] += power[lower]);
                label = mul_mod(label, *unit, self.modulus);
            }
        }
        label
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_edge_is_labelled_by_what_the_units_leave_over() {
        let (modulus, letters) = (16 * 35 * 3, [13, 11, 559]);
        let field = AbelianField::fixed_by(560, &[1, 559]);
        let graph = CosetGraph::new(&field, letters, modulus);
        let vertices = Vec::from_iter((0..graph.count()).map(|number| graph.vertex(number)));
        assert_eq!(vertices.len(), 48);
        for &(source, unit) in &vertices {
            for (letter, factor) in letters.into_iter().enumerate() {
                let mut coset = source;
                let label = graph.advance(&mut coset, letter);
                let target = vertices.iter().find(|vertex| vertex.0 == coset).unwrap();
                assert!(field.is_fixed_by(label));
                assert_eq!(unit * factor % modulus, target.1 * label % modulus);
            }
        }
    }
}
