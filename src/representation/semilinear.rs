//! The simple module of a strong Shoda pair `(H, K)`, over a field `E` that splits it.
//!
//! Let `L = E(ζ)`. The elements of `N_G(K)` whose action on `H/K` fixes `E` form a group `N`, with
//! `N/H = Gal(L/E)`. Pick `u_σ ∈ N` for each automorphism, and write `u_σ u_τ = h u_στ`. A *cochain* is a
//! list of `a_σ ∈ L` with `τ(a_σ) a_τ = στ(λ(h)) a_στ`; there is one iff `E` splits the component. Then
//! `v · h u_σ = σ(v λ(h)) a_σ` makes `L` a module for `N`, linear over `E`. It induces the simple module
//! for `G`, which is written here on the powers of a root of unity that generates `L`.

use super::induced::{InducedModule, Location};
use crate::arithmetic::{Matrix, mul_mod, neg_mod};
use crate::group::Element;
use crate::shoda::CyclicPair;

/// An element `h u_σ` of `N`: the number of `σ`, and the `logarithm` of `σ(λ(h))`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Twist {
    pub automorphism: usize,
    pub logarithm: u64,
}

pub struct SemilinearModule<'a> {
    induced: &'a InducedModule<'a>,
    /// Each `σ` as the power to which it raises `ζ`, ascending, with its `u_σ`.
    units: Vec<(u64, Element)>,
    /// One element `T_j` of each coset of `N`.
    transversal: Vec<Element>,
    /// For each coset of `H`: the `j` and `σ` for which it holds `u_σ T_j`, and the logarithm there.
    cosets: Vec<(usize, usize, u64)>,
}

impl<'a> SemilinearModule<'a> {
    /// `fixes` says whether `ζ ↦ ζ^unit` fixes `E`.
    pub fn new(induced: &'a InducedModule, pair: &CyclicPair, fixes: impl Fn(u64) -> bool) -> Self {
        let group = induced.group;
        let logarithm = |x, t| {
            let place = induced.place(group.conjugate(x, t));
            (place.coset == 0).then_some(u64::from(place.logarithm))
        };
        let unit = |&t: &Element| {
            let action = logarithm(pair.cycle.generator, t).filter(|&unit| fixes(unit))?;
            (pair.kernel.iter().all(|&k| logarithm(k, t) == Some(0))).then_some((action, t))
        };
        let mut units = Vec::from_iter(induced.transversal().iter().filter_map(unit));
        units.sort_unstable();

        let (mut transversal, mut cosets) = (Vec::new(), vec![None; induced.dimension()]);
        for (coset, &t) in induced.transversal().iter().enumerate() {
            if cosets[coset].is_none() {
                for (automorphism, &(_, u)) in units.iter().enumerate() {
                    let Location { coset, logarithm } = induced.place(group.mul(u, t));
                    cosets[coset as usize] =
                        Some((transversal.len(), automorphism, logarithm.into()));
                }
                transversal.push(t);
            }
        }
        Self {
            induced,
            units,
            transversal,
            cosets: cosets.into_iter().flatten().collect(),
        }
    }

    /// `[L : E]`.
    pub fn count(&self) -> usize {
        self.units.len()
    }

    /// The power to which an automorphism raises `ζ`. The identity has number 0.
    pub fn unit(&self, automorphism: usize) -> u64 {
        self.units[automorphism].0
    }

    /// The number of the automorphism that raises `ζ` to this power.
    pub fn automorphism(&self, unit: u64) -> usize {
        let unit = unit % self.induced.order;
        self.units.partition_point(|entry| entry.0 < unit)
    }

    /// The `j` and the element `n` of `N` with `x = n T_j`.
    fn locate(&self, x: Element) -> (usize, Twist) {
        let (place, m) = (self.induced.place(x), self.induced.order);
        let (block, automorphism, shift) = self.cosets[place.coset as usize];
        let logarithm = u64::from(place.logarithm) + neg_mod(shift, m);
        let twist = Twist {
            automorphism,
            logarithm: mul_mod(logarithm, self.unit(automorphism), m),
        };
        (block, twist)
    }

    /// `u_σ u_τ`.
    pub fn product(&self, sigma: usize, tau: usize) -> Twist {
        let [u, v] = [sigma, tau].map(|automorphism| self.units[automorphism].1);
        self.locate(self.induced.group.mul(u, v)).1
    }

    /// That of the block in the first row of the matrix of `g`.
    pub fn first_twist(&self, g: Element) -> Twist {
        self.locate(g).1
    }

    /// The matrix of `g`, given the matrix by which each element of `N` acts on `L`.
    pub fn matrix<T: Clone + PartialEq>(
        &self,
        g: Element,
        zero: T,
        mut block: impl FnMut(Twist) -> Matrix<T>,
    ) -> Matrix<T> {
        let side = self.count();
        let mut matrix = Matrix::filled(zero, self.induced.dimension());
        for (i, &t) in self.transversal.iter().enumerate() {
            let (j, twist) = self.locate(self.induced.group.mul(t, g));
            let block = block(twist);
            for row in 0..side {
                matrix.row_mut(i * side + row)[j * side..][..side].clone_from_slice(block.row(row));
            }
        }
        matrix
    }
}
