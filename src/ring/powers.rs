//! Inverses from the minimal polynomial, which is the way to go if its degree is small.
//!
//! If `x^δ = Σ m_j x^j` is the first relation among the powers, then `x` is a unit iff `m_0 ≠ 0`, and
//! `m_0 x⁻¹ = x^(δ−1) − Σ m_j x^(j−1)`, summed over `j ≥ 1`.

use std::cell::Cell;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Coefficient, GroupRing, RingElement};
use crate::arithmetic::{Echelon, FiniteField, ReducedRoots, with_field};
use crate::cyclotomic::{AbelianField, Height, Lift};
use crate::error::Result;

/// What has been found out about the inverse of an element.
pub enum Inverse {
    /// An element over a coefficient.
    Quotient(RingElement, Coefficient),
    Missing,
    /// The coefficients are so long, for so few terms, that a lift costs more than exact elimination
    /// would.
    TooLong,
}

/// A prime costs a lift as much as so many products of terms cost exact arithmetic, and so many primes
/// cost nothing to speak of.
const PRIME_COST: u64 = 50;
const FREE_PRIMES: u64 = 40;

/// The powers of an element so far.
struct Powers<'a> {
    ring: &'a GroupRing<'a>,
    list: Vec<RingElement>,
    /// What may still be spent, in products in the group.
    budget: usize,
}

impl Powers<'_> {
    /// The coordinates of the first power that depends on those before it; `None` if the budget runs out.
    fn relation<F: FiniteField>(
        &mut self,
        field: &F,
        vector: impl Fn(&RingElement) -> Vec<F::Element>,
    ) -> Option<Vec<F::Element>> {
        let (mut span, order) = (Echelon::new(field), self.ring.group().order() as usize);
        for j in 0.. {
            if j == self.list.len() {
                let (last, x) = (&self.list[j - 1], &self.list[1]);
                self.budget = self
                    .budget
                    .checked_sub(self.ring.cost_of_product(x, last) + j * order / 4)?;
                self.list.push(self.ring.mul(x, last));
            }
            if let Some(relation) = span.express(vector(&self.list[j])) {
                return Some(relation);
            }
        }
        None
    }

    fn inverse(&self, relation: &[Coefficient]) -> Inverse {
        let ring = self.ring;
        if relation[0].is_empty() {
            return Inverse::Missing;
        }
        let term = |(m, power): (&Coefficient, _)| {
            let negative = ring.coefficients().reduce(m.iter().map(|c| -c).collect());
            ring.mul(&ring.scalar(negative), power)
        };
        let terms = relation[1..].iter().zip(&self.list).map(term);
        let first = self.list[relation.len() - 1].clone();
        Inverse::Quotient(
            terms.fold(first, |sum, term| ring.add(&sum, &term)),
            relation[0].clone(),
        )
    }

    /// A relation modulo one prime is lifted until it is proved, or until another prime refutes it.
    fn inverse_over_cyclotomics(&mut self) -> Option<Inverse> {
        let n = self.ring.coefficients().order_of_root();
        let (field, mut least) = (AbelianField::cyclotomic(n), 0);
        for roots in ReducedRoots::sequence(n) {
            let degree = self
                .relation(&roots.field, |x| x.residues(&roots, n))?
                .len();
            if degree < least {
                continue;
            }
            let powers = &self.list[..=degree];
            let known = powers
                .iter()
                .fold(Height::one(), |height, x| height.or(&x.height()));
            let terms = (degree
                * powers[degree - 1]
                    .support()
                    .len()
                    .max(powers[1].support().len())) as u64;
            if field.degree() * known.bits() / 30 > FREE_PRIMES + terms * terms / PRIME_COST {
                return Some(Inverse::TooLong);
            }
            let is_refuted = Cell::new(false);
            let relation = |roots: &ReducedRoots| {
                let mut span = Echelon::new(&roots.field);
                let is_free = !is_refuted.get()
                    && powers[..degree]
                        .iter()
                        .all(|x| span.insert(x.residues(roots, n)));
                let found = is_free.then(|| span.express(powers[degree].residues(roots, n)))?;
                is_refuted.set(found.is_none());
                found
            };
            let lift =
                Lift::new(&field, n).dividing(2 * degree as u64 * known.bits() * field.degree());
            match lift.proved(&|height| height.times(&known).summed(degree + 1), &relation) {
                // The element is integral, and so is its minimal polynomial.
                Ok(lifted) if lifted.height.denominator().is_one() => {
                    let coefficient = |m| self.ring.coefficients().of_cyclotomic(m);
                    return Some(
                        self.inverse(&Vec::from_iter(lifted.into_list().iter().map(coefficient))),
                    );
                }
                _ if is_refuted.get() => least = degree + 1,
                _ => return Some(Inverse::TooLong),
            }
        }
        None
    }
}

impl GroupRing<'_> {
    /// `None` if that takes more than a `budget` of products in the group. In characteristic 0 the
    /// modulus is `x^n − 1`.
    pub fn inverse_by_powers(&self, x: RingElement, budget: usize) -> Result<Option<Inverse>> {
        let mut powers = Powers {
            ring: self,
            list: vec![self.integer(&BigInt::one()), x],
            budget,
        };
        if self.coefficients().characteristic.is_zero() {
            return Ok(powers.inverse_over_cyclotomics());
        }
        let relation = with_field!(&self.coefficients().finite_field()?, |field| {
            let relation = powers.relation(field, |x| x.over(field));
            relation.map(|all| {
                Vec::from_iter(
                    all.iter()
                        .map(|m| self.coefficients().of_digits(field.digits(m))),
                )
            })
        });
        Ok(relation.map(|relation| powers.inverse(&relation)))
    }
}
