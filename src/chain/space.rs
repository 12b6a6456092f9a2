//! An elementary abelian normal subgroup of a group that is not listed, as a vector space.

use super::{ChainClasses, Permutation, PermutationPcgs};
use crate::arithmetic::{Matrix, PrimeField, Residue};
use crate::runtime;

pub struct NormalSpace {
    pub field: PrimeField,
    /// Its generators are the basis.
    pcgs: PermutationPcgs,
}

impl NormalSpace {
    /// One of exponent `p` and order at most `limit` that no class enlarges to another such.
    pub fn new(classes: &ChainClasses, p: u64, limit: u128) -> Self {
        let group = classes.group();
        let mut candidates = classes.cyclic_subgroups();
        candidates.retain(|&class| classes.order(class) == p && classes.size(class) < limit);
        candidates.sort_by_key(|&class| classes.size(class));
        let mut pcgs = PermutationPcgs::new(group, &[]);
        'classes: for class in candidates {
            let mut pending = vec![classes.representative(class)];
            if pcgs.contains(&pending[0]) {
                continue;
            }
            let mut larger = pcgs.clone();
            while let Some(x) = pending.pop() {
                runtime::checkpoint();
                if larger.contains(&x) {
                    continue;
                } else if !larger.generators().all(|y| x.times(y) == y.times(&x)) {
                    continue 'classes;
                }
                larger.adjoin(&x);
                pending.extend(group.generators().map(|g| x.conjugate(g)));
            }
            if u128::from(p).pow(larger.generators().count() as u32) <= limit {
                pcgs = larger;
            }
        }
        Self {
            field: PrimeField::new(p),
            pcgs,
        }
    }

    pub fn basis(&self) -> impl Iterator<Item = &Permutation> {
        self.pcgs.generators()
    }

    pub fn dimension(&self) -> usize {
        self.basis().count()
    }

    /// Those of a member.
    pub fn coordinates(&self, x: &Permutation) -> Vec<Residue> {
        let exponents = self.pcgs.abelian_exponents(x).into_iter();
        exponents.map(|e| self.field.residue(e)).collect()
    }

    /// `g` times the member with these coordinates.
    pub fn translate(&self, g: &Permutation, vector: &[Residue]) -> Permutation {
        let mut product = g.clone();
        for (x, e) in self
            .basis()
            .zip(vector)
            .filter(|term| *term.1 != Residue::ZERO)
        {
            product.append(&x.pow(e.lift()));
        }
        product
    }

    /// That of the conjugation by `g`, in a space that is not zero.
    pub fn matrix(&self, g: &Permutation) -> Matrix<Residue> {
        let entries = self.basis().flat_map(|x| self.coordinates(&x.conjugate(g)));
        Matrix::new(entries.collect()).expect("it is square")
    }
}
