//! Classes in the Schur subgroup of the Brauer group of an abelian number field.

use std::collections::BTreeMap;

use super::field::{AbelianField, Prime};
use crate::arithmetic::{gcd, inv_mod, lcm, lift_unit, mul_mod, primary_projection};
use crate::error::{Result, fault};

/// An element of `Q/Z`, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Invariant {
    denominator: u64,
    numerator: u64,
}

impl Invariant {
    pub const ZERO: Self = Self {
        denominator: 1,
        numerator: 0,
    };

    pub fn new(numerator: u64, denominator: u64) -> Self {
        let common = gcd(numerator, denominator);
        Self {
            denominator: denominator / common,
            numerator: numerator % denominator / common,
        }
    }

    pub fn numerator(self) -> u64 {
        self.numerator
    }

    /// The order in `Q/Z`, which is the local index.
    pub fn index(self) -> u64 {
        self.denominator
    }

    pub fn plus(self, other: Self) -> Self {
        let common = lcm(self.denominator, other.denominator);
        let scaled = |x: Self| x.numerator * (common / x.denominator);
        Self::new(scaled(self) + scaled(other), common)
    }

    pub fn times(self, scalar: u64) -> Self {
        Self::new(mul_mod(self.numerator, scalar, self.index()), self.index())
    }
}

/// The Brauer class of a cyclotomic algebra.
///
/// One invariant above each rational prime determines the others (Benard and Schacher 1972). Above an
/// odd `p` it is the one at a place where `ζ_(p−1)` is the least primitive root; above 2 and infinity
/// all are equal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BrauerClass {
    centre: AbelianField,
    /// The non-zero ones, primes ascending.
    invariants: Vec<(Prime, Invariant)>,
}

impl BrauerClass {
    pub fn split(centre: AbelianField) -> Self {
        Self::from_sum(centre, [])
    }

    /// The class with these invariants, if they obey the laws of Benard–Schacher and of Hasse.
    pub fn new(
        centre: AbelianField,
        invariants: impl IntoIterator<Item = (Prime, Invariant)>,
    ) -> Result<Self> {
        let class = Self::from_sum(centre, invariants);
        for &(prime, invariant) in &class.invariants {
            if !Self::index_bound(&class.centre, prime).is_multiple_of(invariant.index()) {
                return Err(fault(format!(
                    "a local index {} at {prime:?} is impossible",
                    invariant.index()
                )));
            }
        }
        if !Self::obeys_reciprocity(&class.centre, class.invariants.iter().map(|at| at.0)) {
            return Err(fault("the local invariants do not sum to zero"));
        }
        Ok(class)
    }

    /// A multiple of the local index at `prime` of every cyclotomic algebra over `centre`. The index
    /// divides `p − 1`, or 2 if `p = 2` (Witt 1952; Yamada 1974), and the centre holds a root of unity of
    /// that order (Benard and Schacher 1972).
    pub fn index_bound(centre: &AbelianField, prime: Prime) -> u64 {
        match prime {
            Prime::Infinite => 1 + u64::from(centre.is_real()),
            Prime::Finite(2) => 2,
            Prime::Finite(p) => gcd(p - 1, centre.roots_of_unity()),
        }
    }

    /// Whether the invariants sum to zero if just these primes ramify. Those above one prime run evenly
    /// through the fractions with their denominator (Benard and Schacher 1972), so they average 1/2.
    pub fn obeys_reciprocity(
        centre: &AbelianField,
        ramified: impl IntoIterator<Item = Prime>,
    ) -> bool {
        let places = |prime| centre.degree() / centre.local_degree(prime);
        ramified.into_iter().map(places).sum::<u64>() % 2 == 0
    }

    fn from_sum(centre: AbelianField, terms: impl IntoIterator<Item = (Prime, Invariant)>) -> Self {
        let mut sums = BTreeMap::new();
        for (prime, invariant) in terms.into_iter().filter(|term| term.1 != Invariant::ZERO) {
            let sum = sums.entry(prime).or_insert(Invariant::ZERO);
            *sum = invariant.plus(*sum);
        }
        sums.retain(|_, sum| *sum != Invariant::ZERO);
        let invariants = sums.into_iter().collect();
        Self { centre, invariants }
    }

    pub fn centre(&self) -> &AbelianField {
        &self.centre
    }

    pub fn invariants(&self) -> &[(Prime, Invariant)] {
        &self.invariants
    }

    pub fn is_split(&self) -> bool {
        self.invariants.is_empty()
    }

    /// The Schur index.
    pub fn index(&self) -> u64 {
        self.invariants.iter().map(|at| at.1.index()).fold(1, lcm)
    }

    /// The class of the tensor product with an algebra over the same centre.
    pub fn product(&self, other: &Self) -> Self {
        debug_assert_eq!(self.centre, other.centre);
        let terms = self.invariants.iter().chain(&other.invariants);
        Self::from_sum(self.centre.clone(), terms.copied())
    }

    /// The image under `ζ ↦ ζ^t`, which is the `t`-th power; `t` need only be prime to the conductor.
    pub fn conjugate(&self, t: u64) -> Self {
        self.power(lift_unit(t, self.centre.conductor(), 2))
    }

    fn power(&self, exponent: u64) -> Self {
        let terms = self.invariants.iter().map(|&(p, x)| (p, x.times(exponent)));
        Self::from_sum(self.centre.clone(), terms)
    }

    /// The class over the compositum of the centre and `field`: each invariant is multiplied by the
    /// local degree. This is the restriction of Olteanu 2007, Proposition 1, read on the invariants.
    pub fn over(&self, field: &AbelianField) -> Result<Self> {
        let centre = self.centre.compositum(field)?;
        let degree = |prime| centre.local_degree(prime) / self.centre.local_degree(prime);
        let scaled = |&(prime, x): &(Prime, Invariant)| (prime, x.times(degree(prime)));
        let invariants: Vec<_> = self.invariants.iter().map(scaled).collect();
        Self::new(centre, invariants)
    }

    /// The class of `q`-power order over `field` that agrees with the `q`-part of this one over their
    /// compositum, whose degree over `field` is prime to `q`. So are then all local degrees.
    pub fn primary_part_over(&self, field: &AbelianField, q: u64) -> Result<Self> {
        if !self.index().is_multiple_of(q) {
            return Ok(Self::split(field.clone()));
        }
        let above = self
            .power(primary_projection(self.index(), q))
            .over(field)?;
        let divided = |&(prime, x): &(Prime, Invariant)| {
            let degree = above.centre.local_degree(prime) / field.local_degree(prime);
            (prime, x.times(inv_mod(degree, x.index())))
        };
        Self::new(field.clone(), above.invariants.iter().map(divided))
    }

    /// One exponent `t`, prime to the conductor, for each simple factor of `A ⊗_Q field`; that factor
    /// has the class `self.conjugate(t).over(field)`.
    ///
    /// As a `Q`-algebra `A` is also each of its conjugates. The list starts with the least of them,
    /// so the classes do not depend on which one `self` is.
    pub fn conjugates_over(&self, field: &AbelianField) -> Vec<u64> {
        let (n, index) = (self.centre.conductor(), self.index());
        let least = if index <= 2 {
            1
        } else {
            let units = (1..index)
                .filter(|&t| gcd(t, index) == 1)
                .map(|t| lift_unit(t, index, n));
            units
                .min_by_key(|&t| self.conjugate(t))
                .expect("1 is a unit")
        };
        if field.conductor() == 1 {
            return vec![least];
        }
        let common = self.centre.intersection(field);
        let lift = |t| lift_unit(mul_mod(lift_unit(t, common.conductor(), n), least, n), n, 1);
        common.automorphisms().into_iter().map(lift).collect()
    }

    /// The least conjugate under the automorphisms of the centre that fix its subfield `base`. Two
    /// division algebras are isomorphic over `base` iff these agree.
    pub fn canonical_over(&self, base: &AbelianField) -> Self {
        let galois = base.galois_group(self.index()).into_iter();
        let least = galois.map(|t| self.power(t)).min();
        least.expect("the Galois group holds the identity")
    }

    /// The least conjugate, which determines the division algebra as a ring.
    pub fn canonical(&self) -> Self {
        match self.index() {
            ..=2 => self.clone(),
            _ => self.canonical_over(&AbelianField::rationals()),
        }
    }

    /// `(prime, t, invariant)` for each ramified place, labelled as in [`AbelianField::places`].
    pub fn hasse_invariants(&self) -> Vec<(Prime, u64, Invariant)> {
        let n = self.centre.conductor();
        let above = |&(prime, invariant): &(Prime, Invariant)| {
            let moved = move |t| invariant.times(inv_mod(lift_unit(t, n, 2), invariant.index()));
            (self.centre.places(prime).into_iter()).map(move |t| (prime, t, moved(t)))
        };
        self.invariants.iter().flat_map(above).collect()
    }
}
