//! Irreducible characters, given exactly as induced from a subgroup.

use std::sync::Arc;

use super::{Cycle, ReducedCharacter};
use crate::arithmetic::{Field, ReducedRoots, Residue};
use crate::cyclotomic::{Cyclotomic, reduce_all};
use crate::group::{Classes, Element, Group, Subgroup};
use crate::runtime;

/// `ψ^G` for a character `ψ` of a subgroup `T`, where `K ⊴ T` is in the kernel of `ψ` and `z` acts
/// as the scalar `ζ_m`. For a Shoda pair, `T = ⟨z⟩K` and the one piece is the identity.
#[derive(Clone, Debug)]
pub struct InducedCharacter {
    /// Generators of `K`.
    pub kernel: Vec<Element>,
    /// `z`, and its order `m` modulo `K`.
    pub cycle: Cycle,
    /// The order of `T`.
    pub subgroup_order: u64,
    /// The cosets of `⟨z⟩K` that these elements lie in are distinct, and `ψ` vanishes on all others.
    pub pieces: Pieces,
    /// The value of `ψ` on each piece.
    pub values: Vec<Cyclotomic>,
    /// The eigenvalues of `ψ` are roots of unity of an order that divides this. The choice of such a root
    /// decides in which order the component's factors over a finite field are listed.
    pub root_order: u64,
}

/// Lists of elements, which the characters of a branch share.
pub type Pieces = Arc<[Vec<Element>]>;

impl InducedCharacter {
    /// Calls `visit(t, i, j)` for each `t ∈ T` in a listed coset; `ψ(t)` is `ζ_m^j` times the value of
    /// piece `i`. The induced character on a class `C` is `|G| / (|C| |T|)` times the sum of those in `C`.
    pub fn for_each_term(&self, group: &dyn Group, mut visit: impl FnMut(Element, usize, u64)) {
        let kernel = Subgroup::new(group, self.kernel.iter().copied());
        let mul = |x, y| match (x, y) {
            (Element::IDENTITY, z) | (z, Element::IDENTITY) => z,
            _ => group.mul(x, y),
        };
        for (j, power) in (0..self.cycle.order).zip(group.powers(self.cycle.generator)) {
            for &k in kernel.elements() {
                let shift = mul(power, k);
                for (i, elements) in self.pieces.iter().enumerate() {
                    for &x in elements {
                        runtime::checkpoint();
                        visit(mul(x, shift), i, j);
                    }
                }
            }
        }
    }

    pub fn reduce<'a>(
        &self,
        group: &dyn Group,
        classes: &'a Classes,
        roots: &'a ReducedRoots,
    ) -> ReducedCharacter<'a> {
        let field = &roots.field;
        let root = roots.root(self.cycle.order, 1);
        let mut current = reduce_all(&self.values, roots).expect("the values are integral");
        let (mut sums, mut exponent) = (runtime::filled(Residue::ZERO, classes.count()), 0);
        self.for_each_term(group, |x, piece, j| {
            if j != exponent {
                exponent = j;
                current
                    .iter_mut()
                    .for_each(|value| *value = field.mul(value, &root));
            }
            let sum = &mut sums[classes.of(x).index()];
            *sum = field.add(sum, &current[piece]);
        });
        let scale = field.inv(&field.residue(self.subgroup_order));
        for (class, sum) in classes.iter().zip(&mut sums) {
            let centraliser_order = field.residue(group.order() / classes.size(class));
            *sum = field.mul(&field.mul(sum, &scale), &centraliser_order);
        }
        ReducedCharacter {
            classes,
            roots,
            values: sums,
        }
    }
}
