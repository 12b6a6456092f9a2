//! Pairs `(H, K)` with `H/K` cyclic, and the conditions of Olivieri, del Río and Simón.

use serde::{Deserialize, Serialize};

use crate::arithmetic::{factor, gcd, inv_mod};
use crate::character::{Cycle, InducedCharacter, LinearCharacter};
use crate::cyclotomic::{AbelianField, Cyclotomic, CyclotomicAlgebra};
use crate::group::{Element, Group, Subgroup};
use crate::runtime::{self, Numbering};

/// How good a Shoda pair is; each kind is also of the kinds before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Strength {
    /// The character induced from `H` is irreducible.
    Plain,
    /// `H` is normal in `N_G(K)`, and the conjugates of `ε(H, K)` are orthogonal.
    Strong,
    /// `H` is normal in `G`.
    ExtremelyStrong,
}

/// A subgroup `H` with a linear character `λ` of kernel `K`: a candidate for a Shoda pair.
#[derive(Clone, Debug)]
pub struct CyclicPair {
    /// Generators of `H`.
    pub subgroup: Vec<Element>,
    /// Generators of `K`.
    pub kernel: Vec<Element>,
    pub kernel_order: u64,
    /// `m = [H : K]`, and an element with `λ = ζ_m`.
    pub cycle: Cycle,
}

/// A pair whose character induces irreducibly (Olivieri and del Río 2003, Definition 1.1).
#[derive(Clone, Debug)]
pub struct ShodaPair {
    pub subgroups: CyclicPair,
    /// It is known to be at least this strong.
    pub strength: Strength,
}

/// `λ` as a table on the whole group.
struct Logarithms<'a> {
    subgroup: Subgroup<'a>,
    kernel: Subgroup<'a>,
    /// In `H`, which is listed coset by coset.
    positions: Numbering,
}

impl Logarithms<'_> {
    fn of(&self, x: Element) -> Option<u64> {
        let position = self.positions.get(x.0)?;
        Some(u64::from(position) / self.kernel.order())
    }

    /// `(λ(h), λ(h^g))` wherever both are defined.
    fn overlap(&self, g: Element) -> impl Iterator<Item = (u64, u64)> + '_ {
        let group = self.subgroup.group();
        self.subgroup.elements().iter().filter_map(move |&h| {
            runtime::checkpoint();
            self.of(h).zip(self.of(group.conjugate(h, g)))
        })
    }
}

impl CyclicPair {
    /// The pair with these generators, if `K` is a normal subgroup of `H` with cyclic quotient.
    pub fn new(group: &dyn Group, subgroup: &[Element], kernel: &[Element]) -> Option<Self> {
        let [big, small] =
            [subgroup, kernel].map(|generators| Subgroup::new(group, generators.iter().copied()));
        if !kernel.iter().all(|&k| big.contains(k))
            || !subgroup.iter().all(|&h| small.is_normalised_by(h))
        {
            return None;
        }
        let order = big.order() / small.order();
        let mut generator = Element::IDENTITY;
        for primary in factor(order) {
            let mut parts = (subgroup.iter()).map(|&h| group.pow(h, order / primary.power));
            let part = parts.find(|&part| small.order_modulo(part) == primary.power)?;
            generator = group.mul(generator, part);
        }
        (small.order_modulo(generator) == order).then(|| Self {
            subgroup: big.generators().to_vec(),
            kernel: small.generators().to_vec(),
            kernel_order: small.order(),
            cycle: Cycle { generator, order },
        })
    }

    /// `(G, G)`, the pair of the trivial character.
    pub fn trivial(group: &dyn Group) -> Self {
        Self {
            subgroup: group.generators().to_vec(),
            kernel: group.generators().to_vec(),
            kernel_order: group.order(),
            cycle: Cycle::TRIVIAL,
        }
    }

    /// The pair of a linear character of the subgroup with these generators.
    pub fn from_character(subgroup: &[Element], character: &LinearCharacter) -> Self {
        let step = (character.logarithms.iter().copied()).fold(character.modulus, gcd);
        let with_logarithm = |wanted| {
            let listed = character.cosets.iter().zip(character.logarithms);
            listed.filter(move |&(_, &l)| l == wanted).map(|(&x, _)| x)
        };
        let mut kernel = character.bottom.clone();
        kernel.extend_by_all(with_logarithm(0));
        let generator = with_logarithm(step % character.modulus)
            .next()
            .expect("the image is cyclic");
        Self {
            subgroup: subgroup.to_vec(),
            kernel: kernel.generators().to_vec(),
            kernel_order: kernel.order(),
            cycle: Cycle::new(generator, character.modulus / step),
        }
    }

    /// The order of `H`.
    pub fn subgroup_order(&self) -> u64 {
        self.kernel_order * self.cycle.order
    }

    /// This pair, of which the caller has proved the `strength`.
    pub fn proved(self, strength: Strength) -> ShodaPair {
        ShodaPair {
            subgroups: self,
            strength,
        }
    }

    /// The same subgroups with `λ^t`, for `t` prime to `m`.
    pub fn conjugate(&self, group: &dyn Group, t: u64) -> Self {
        let mut pair = self.clone();
        pair.cycle.generator = group.pow(self.cycle.generator, inv_mod(t, self.cycle.order));
        pair
    }

    /// `λ^G`.
    pub fn character(&self) -> InducedCharacter {
        InducedCharacter {
            kernel: self.kernel.clone(),
            cycle: self.cycle,
            subgroup_order: self.subgroup_order(),
            pieces: [vec![Element::IDENTITY]].into(),
            values: vec![Cyclotomic::integer(1)],
            root_order: self.cycle.order,
        }
    }

    fn logarithms<'a>(&self, group: &'a dyn Group) -> Logarithms<'a> {
        let kernel = Subgroup::new(group, self.kernel.iter().copied());
        let mut subgroup = kernel.clone();
        subgroup.extend_cyclically(self.cycle.generator);
        let mut positions = Numbering::new(group.order() as usize);
        positions.extend(1, subgroup.elements().len(), |_, i| {
            subgroup.elements()[i].0
        });
        Logarithms {
            subgroup,
            kernel,
            positions,
        }
    }

    /// The best that can be said of the pair, or `None` if it is no Shoda pair.
    ///
    /// `λ^G` is irreducible iff `λ` differs from each other conjugate where both are defined (Shoda's
    /// criterion: Olivieri and del Río 2003, Proposition 1.2); and `ε(H, K)` is orthogonal to a conjugate iff even their kernels differ there.
    pub fn strength(&self, group: &dyn Group) -> Option<Strength> {
        if self.subgroup_order() == group.order() {
            return Some(Strength::ExtremelyStrong);
        }
        let lambda = self.logarithms(group);
        let mut strong = true;
        for &g in &lambda.subgroup.right_transversal()[1..] {
            if lambda.overlap(g).all(|(a, b)| a == b) {
                return None;
            }
            strong = strong
                && if lambda.kernel.is_normalised_by(g) {
                    lambda.subgroup.is_normalised_by(g)
                } else {
                    lambda.overlap(g).any(|(a, b)| (a == 0) != (b == 0))
                };
        }
        Some(match strong {
            true if lambda.subgroup.is_normal() => Strength::ExtremelyStrong,
            true => Strength::Strong,
            false => Strength::Plain,
        })
    }

    /// For a strong pair, the `n` and `A` with `QGe(G, H, K) ≅ Mₙ(A)` (Olteanu 2007, Proposition 1).
    /// `None` if `N_G(K)/H` does not act faithfully on `H/K`, so that the pair cannot be strong.
    pub fn algebra(&self, group: &dyn Group) -> Option<(u64, CyclotomicAlgebra)> {
        let lambda = self.logarithms(group);
        let transversal = lambda.subgroup.right_transversal();
        let normalising = transversal
            .iter()
            .filter(|&&g| lambda.kernel.is_normalised_by(g));
        let action = |&g: &Element| Some((lambda.of(group.conjugate(self.cycle.generator, g))?, g));
        let units: Vec<_> = normalising.map(action).collect::<Option<_>>()?;
        let size = (transversal.len() / units.len()) as u64;
        let logarithm = |x| lambda.of(x).expect("N/H is abelian");
        crossed_product(group, self.cycle.order, units, logarithm).map(|algebra| (size, algebra))
    }
}

/// The cyclotomic algebra of the extension of `N/H` by `H/K`, of order `m`, if the action is faithful
/// (Olivieri and del Río 2003, Proposition 3.1).
/// `units` holds one element of each coset of `H`, after the power to which it raises `H/K`.
pub fn crossed_product(
    group: &dyn Group,
    m: u64,
    mut units: Vec<(u64, Element)>,
    logarithm: impl Fn(Element) -> u64,
) -> Option<CyclotomicAlgebra> {
    units.sort_unstable();
    let actions: Vec<u64> = units.iter().map(|unit| unit.0).collect();
    if actions.windows(2).any(|pair| pair[0] == pair[1]) {
        return None;
    }
    Some(CyclotomicAlgebra::from_units(
        AbelianField::fixed_by(m, &actions),
        m,
        |action| units[actions.partition_point(|&a| a < action)].1,
        |u, degree| logarithm(group.pow(u, degree)),
        |u, v| logarithm(group.commutator(u, v)),
    ))
}
