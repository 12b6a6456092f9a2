//! Exact cyclotomic numbers.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use smallvec::SmallVec;

use super::field::AbelianField;
use crate::arithmetic::{
    Field, PrimeField, ReducedRoots, Residue, collect_terms, factor, gcd, lcm, mul_mod,
};
use crate::runtime;

/// `Σ coefficient · ζ_order^exponent / denominator`, in lowest terms.
///
/// Equality is that of these expressions. It is that of the numbers if both are on one basis: if they
/// come from GAP, or from [`Self::on_integral_basis`] for one order.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cyclotomic {
    order: u64,
    /// Pairs `(exponent, coefficient)`, ascending.
    terms: SmallVec<[(u64, BigInt); 1]>,
    denominator: BigInt,
}

/// The greatest common divisor of a positive integer and any other. Most fit a word.
fn common_divisor(positive: BigInt, other: &BigInt) -> BigInt {
    match (u64::try_from(&positive), u64::try_from(other.magnitude())) {
        (Ok(1), _) => positive,
        (Ok(a), Ok(b)) => gcd(a, b % a).into(),
        _ => (other % &positive).gcd(&positive),
    }
}

impl Cyclotomic {
    /// The `denominator` is positive.
    pub fn new<N: Into<BigInt>>(
        order: u64,
        terms: impl IntoIterator<Item = (u64, N)>,
        denominator: impl Into<BigInt>,
    ) -> Self {
        let terms = terms.into_iter().map(|(j, c)| (j % order, c.into()));
        let mut terms = Vec::from_iter(terms.filter(|term: &(_, BigInt)| !term.1.is_zero()));
        let mut denominator: BigInt = denominator.into();
        collect_terms(&mut terms);
        let step = terms.iter().fold(order, |step, term| gcd(step, term.0));
        let common = (terms.iter()).fold(denominator.clone(), |common, term| {
            common_divisor(common, &term.1)
        });
        terms.iter_mut().for_each(|term| term.0 /= step);
        if !common.is_one() {
            terms.iter_mut().for_each(|term| term.1 /= &common);
            denominator /= common;
        }
        Self {
            order: order / step,
            terms: terms.into(),
            denominator,
        }
    }

    /// The same on an integral basis: the roots whose exponent has no leading digit `p − 1` modulo a prime
    /// power. Any other is minus the sum of its products with the primitive `p`-th roots.
    pub fn on_integral_basis(order: u64, mut terms: Vec<(u64, i128)>, denominator: BigInt) -> Self {
        collect_terms(&mut terms);
        for primary in factor(order) {
            let (p, power) = (primary.prime, primary.power);
            for i in 0..terms.len() {
                let (exponent, coefficient) = terms[i];
                if exponent % power / (power / p) == p - 1 {
                    terms[i].1 = 0;
                    terms.extend(
                        (1..p).map(|k| ((exponent + k * (order / p)) % order, -coefficient)),
                    );
                }
            }
            collect_terms(&mut terms);
        }
        Self::new(order, terms, denominator)
    }

    /// The sum of these powers of `ζ_order`.
    pub fn sum_of_roots(order: u64, exponents: impl IntoIterator<Item = u64>) -> Self {
        Self::new(order, exponents.into_iter().map(|j| (j, 1)), 1)
    }

    pub fn root(order: u64, exponent: u64) -> Self {
        Self::sum_of_roots(order, [exponent])
    }

    pub fn integer(n: impl Into<BigInt>) -> Self {
        let term = Some((0, n.into())).filter(|term| !term.1.is_zero());
        Self {
            order: 1,
            terms: term.into_iter().collect(),
            denominator: BigInt::one(),
        }
    }

    pub fn fraction(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        Self::new(1, [(0, numerator)], denominator)
    }

    /// The sum of the distinct conjugates over `field` of `ζ^exponent`, where `ζ` has the order of the
    /// conductor.
    pub fn period(field: &AbelianField, exponent: u64) -> Self {
        let n = field.conductor();
        let orbit = field.stabiliser().iter().map(|&s| mul_mod(s, exponent, n));
        Self::sum_of_roots(n, BTreeSet::from_iter(orbit))
    }

    /// `Σ factor · number`, for integral `numbers`.
    pub fn combination(factors: impl IntoIterator<Item: Into<BigInt>>, numbers: &[Self]) -> Self {
        let (order, mut terms) = (Self::common_order(numbers, 1), Vec::new());
        for (factor, x) in factors.into_iter().map(Into::<BigInt>::into).zip(numbers) {
            let own = x.terms.iter().filter(|_| !factor.is_zero());
            terms.extend(own.map(|(j, c)| (j * (order / x.order), c * &factor)));
        }
        Self::new(order, terms, 1)
    }

    pub fn times(&self, other: &Self) -> Self {
        let order = lcm(self.order, other.order);
        let product = |(i, a): &(u64, BigInt), (j, b): &(u64, BigInt)| {
            (i * (order / self.order) + j * (order / other.order), a * b)
        };
        let terms = self
            .terms
            .iter()
            .flat_map(|x| other.terms.iter().map(move |y| product(x, y)));
        Self::new(order, terms, &self.denominator * &other.denominator)
    }

    /// The product with a fraction.
    pub fn scaled(&self, numerator: &BigInt, denominator: &BigInt) -> Self {
        let terms = self.terms.iter().map(|(j, c)| (*j, c * numerator));
        Self::new(self.order, terms, &self.denominator * denominator)
    }

    /// The sum of the absolute coefficients, which bounds the conjugates of the numerator.
    pub fn length(&self) -> BigInt {
        self.terms.iter().map(|term| term.1.abs()).sum()
    }

    /// For a number from GAP, this is its conductor.
    pub fn order(&self) -> u64 {
        self.order
    }

    /// The least multiple of `start` and the orders of the `numbers`.
    pub fn common_order(numbers: &[Self], start: u64) -> u64 {
        numbers.iter().map(Self::order).fold(start, lcm)
    }

    pub fn terms(&self) -> &[(u64, BigInt)] {
        &self.terms
    }

    /// The terms on the powers of `ζ_n`, for a multiple `n` of the order. The coefficients must fit a word,
    /// as do those that the order of a listed group bounds.
    pub fn small_terms(&self, n: u64) -> impl Iterator<Item = (u64, i64)> {
        let step = n / self.order;
        (self.terms.iter())
            .map(move |(j, c)| (j * step, c.try_into().expect("the coefficient is small")))
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The numerator, given that the number is rational.
    pub fn numerator(&self) -> BigInt {
        debug_assert!(self.order <= 2);
        (self.terms.iter())
            .map(|(j, c)| if *j == 0 { c.clone() } else { -c })
            .sum()
    }

    /// The image under `ζ ↦ ζ^unit`.
    pub fn conjugate(&self, unit: u64) -> Self {
        let terms = (self.terms.iter()).map(|(j, c)| (mul_mod(*j, unit, self.order), c.clone()));
        Self::new(self.order, terms, self.denominator.clone())
    }

    /// For an integer, the trace of `self · ζ_n^(−j)` from `Q(ζ_n)` to `Q`, where the order divides `n`.
    pub fn trace(&self, n: u64, j: u64) -> BigInt {
        let factors = factor(n);
        // The trace of `ζ_n^k` is Ramanujan's sum, which is multiplicative in `n`.
        let of_root = |k: u64| -> i64 {
            let share = |m| if k.is_multiple_of(m) { m as i64 } else { 0 };
            (factors.iter())
                .map(|f| share(f.power) - share(f.power / f.prime))
                .product()
        };
        let term = |(e, c): &(u64, BigInt)| c * of_root(e * (n / self.order) + n - j % n);
        self.terms.iter().map(term).sum()
    }

    /// The residue, unless the prime divides the denominator.
    pub fn reduce(&self, roots: &ReducedRoots) -> Option<Residue> {
        let (field, zeta) = (&roots.field, roots.root(self.order, 1));
        let (mut sum, mut above) = (Residue::ZERO, self.terms.last().map_or(0, |term| term.0));
        for (exponent, coefficient) in self.terms.iter().rev() {
            let shifted = field.mul(&sum, &field.pow(&zeta, above - exponent));
            sum = field.add(&shifted, &field.big_residue(coefficient));
            above = *exponent;
        }
        self.divided(field, field.mul(&sum, &field.pow(&zeta, above)))
    }

    /// The same from a table of the powers of a root of unity, whose order is a multiple of this
    /// number's.
    fn reduce_along(
        &self,
        field: &PrimeField,
        powers: &[Residue],
        residue: impl Fn(&BigInt) -> Residue,
    ) -> Option<Residue> {
        let step = powers.len() / self.order as usize;
        let term = |(j, c): &(u64, BigInt)| match (powers[*j as usize * step], i8::try_from(c)) {
            (power, Ok(1)) => power,
            (power, Ok(-1)) => field.neg(&power),
            (power, _) => field.mul(&power, &residue(c)),
        };
        self.divided(field, field.sum(self.terms.iter().map(term)))
    }

    fn divided(&self, field: &PrimeField, sum: Residue) -> Option<Residue> {
        match field.big_residue(&self.denominator) {
            Residue::ZERO => None,
            one if one == field.one() => Some(sum),
            denominator => Some(field.div(&sum, &denominator)),
        }
    }
}

pub fn reduce_all(numbers: &[Cyclotomic], roots: &ReducedRoots) -> Option<Vec<Residue>> {
    let order = Cyclotomic::common_order(numbers, 1);
    // Without a table each term takes a power, which is several products.
    if order > 8 * numbers.iter().map(|x| x.terms.len() as u64).sum::<u64>() {
        return numbers.iter().map(|number| number.reduce(roots)).collect();
    }
    let bits = numbers
        .iter()
        .flat_map(|x| &x.terms)
        .map(|term| term.1.bits())
        .fold(0, u64::max);
    let (powers, residue) = (roots.all(order), roots.field.big_residues(bits));
    numbers
        .iter()
        .map(|number| number.reduce_along(&roots.field, &powers, &residue))
        .collect()
}

/// The numbers in floating point, after `ζ ↦ ζ^unit`.
pub fn approximate_all(numbers: &[Cyclotomic], unit: u64) -> Vec<Complex64> {
    let order = Cyclotomic::common_order(numbers, 1);
    let angle = |j: u64| TAU * mul_mod(j, unit, order) as f64 / order as f64;
    let powers = runtime::tabulate(order as usize, |j| Complex64::cis(angle(j as u64)));
    let float = |n: &BigInt| n.to_f64().unwrap_or(f64::NAN);
    let value = |x: &Cyclotomic| {
        let term = |(j, c): &(u64, BigInt)| powers[(j * (order / x.order)) as usize] * float(c);
        x.terms.iter().map(term).sum::<Complex64>() / float(&x.denominator)
    };
    numbers.iter().map(value).collect()
}
