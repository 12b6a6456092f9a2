//! The traces of roots of unity, down to the rationals or to a finite field.

use super::Field;
use super::finite::{FieldExtension, FiniteField};
use crate::arithmetic::integers::{factor, gcd, mul_mod};
use crate::arithmetic::linear::echelon::Krylov;
use crate::arithmetic::polynomial::{Polynomial, Polynomials};
use crate::arithmetic::random::Random;
use crate::runtime;

/// The traces of the `ζ_order^j` from `Q(ζ_order)` to `Q`.
pub fn ramanujan_sums(order: u64) -> Vec<i64> {
    let mut sums = runtime::filled(1, order as usize);
    for primary in factor(order) {
        let (power, below) = (primary.power as i64, (primary.power / primary.prime) as i64);
        for (j, sum) in (0..).zip(&mut sums) {
            *sum *= i64::from(j % power == 0) * power - i64::from(j % below == 0) * below;
        }
    }
    sums
}

/// The orbits of multiplication by a unit `q` on the residues modulo some number.
struct CyclotomicClasses {
    class_of: Vec<usize>,
    /// The least member of each.
    leaders: Vec<usize>,
    /// The order of `q`.
    longest: usize,
}

impl CyclotomicClasses {
    fn new(q: u64, modulus: u64) -> Self {
        let mut class_of = runtime::filled(usize::MAX, modulus as usize);
        let (mut leaders, mut longest) = (Vec::new(), 1);
        for leader in 0..class_of.len() {
            let (mut j, mut length) = (leader, 0);
            while class_of[j] == usize::MAX {
                class_of[j] = leaders.len();
                j = mul_mod(j as u64, q, modulus) as usize;
                length += 1;
            }
            leaders.extend((length > 0).then_some(leader));
            longest = longest.max(length);
        }
        Self {
            class_of,
            leaders,
            longest,
        }
    }

    fn spread<T: Clone>(&self, values: &[T]) -> Vec<T> {
        self.class_of.iter().map(|&c| values[c].clone()).collect()
    }
}

/// The traces of the `ξ^j` from `F(ξ)` to `F`, for one root of unity `ξ` of an order prime to `|F|`.
pub struct RootTraces<F: Field> {
    pub values: Vec<F::Element>,
    /// `[F(ξ) : F]`.
    pub degree: u64,
}

impl<F: FiniteField> RootTraces<F> {
    /// With `r` classes of length up to `o`, finding a splitting field takes about `4 o³ log q`
    /// products, and splitting the periods `r² (r + o + 6 log q)`. As `r o` is near the order, a
    /// splitting field of large degree is never built.
    pub fn new(field: &F, order: u64) -> Self {
        let classes = CyclotomicClasses::new(field.frobenius(order), order);
        let [o, r] = [classes.longest, classes.leaders.len()].map(|n| n as u128);
        let (bits, classes) = (u128::from(field.size().bits()), &classes);
        let on_leaders = match 4 * o * o * o * bits <= r * r * (r + o + 6 * bits) {
            true => in_splitting_field(field, classes),
            false => Periods { field, classes }.traces(),
        };
        Self {
            values: classes.spread(&on_leaders),
            degree: classes.longest as u64,
        }
    }

    pub fn order(&self) -> u64 {
        self.values.len() as u64
    }

    /// The trace of `ξ^j`.
    pub fn at(&self, j: u64) -> &F::Element {
        &self.values[(j % self.order()) as usize]
    }

    /// The minimal polynomial of `ξ`.
    pub fn minimal_polynomial(&self, field: &F) -> Polynomial<F> {
        let head = Vec::from_iter((0..2 * self.degree).map(|j| self.at(j).clone()));
        Polynomials(field).recurrence(&head)
    }

    /// The same for `ξ^unit`.
    pub fn conjugate(&self, unit: u64) -> Self {
        let trace = |j| self.at(mul_mod(j, unit, self.order())).clone();
        Self {
            values: (0..self.order()).map(trace).collect(),
            degree: self.degree,
        }
    }

    /// The same for a root whose powers `0, 1, …` have these traces, if there is one. Twice the degree
    /// many determine its minimal polynomial.
    pub fn starting_with(&self, traces: &[F::Element]) -> Option<Self> {
        let fits = |t: &u64| (0..).zip(traces).all(|(j, trace)| self.at(j * t) == trace);
        let mut units = (1..=self.order()).filter(|&t| gcd(t, self.order()) == 1);
        units.find(fits).map(|t| self.conjugate(t))
    }
}

/// The traces on the leaders, from a root found in a field of the right degree.
fn in_splitting_field<F: FiniteField>(field: &F, classes: &CyclotomicClasses) -> Vec<F::Element> {
    let (order, mut random) = (classes.class_of.len() as u64, Random::default());
    let splitting = FieldExtension::of_degree(field, classes.longest, &mut random);
    let root = splitting.root_of_unity(order, &mut random);
    let basis = splitting.basis_traces();
    let (mut power, mut exponent) = (splitting.one(), 0);
    let trace = |&leader: &usize| {
        power = splitting.mul(&power, &splitting.pow(&root, (leader - exponent) as u64));
        exponent = leader;
        field.dot(&power, &basis)
    };
    classes.leaders.iter().map(trace).collect()
}

/// The span of the sums of the cyclotomic classes in the algebra of a cyclic group. It is a product of
/// copies of `F` and holds all idempotents (Berlekamp 1967). An element is its values on the leaders.
struct Periods<'a, F> {
    field: &'a F,
    classes: &'a CyclotomicClasses,
}

impl<F: FiniteField> Periods<'_, F> {
    /// `a` times the sum of a class with these members.
    fn shift(&self, a: &[F::Element], members: &[usize]) -> Vec<F::Element> {
        let (class_of, order) = (&self.classes.class_of, self.classes.class_of.len());
        let coefficient = |&target: &usize| {
            runtime::checkpoint();
            let terms = members
                .iter()
                .map(|j| a[class_of[(target + order - j) % order]].clone());
            self.field.sum(terms)
        };
        self.classes.leaders.iter().map(coefficient).collect()
    }

    /// The part of `idempotent` on which the sum `η` of a class acts as one of its eigenvalues `λ`. With
    /// the minimal polynomial `(x − λ) h(x)` of `η` there, that part is `h(η) / h(λ)`.
    fn refine(&self, idempotent: Vec<F::Element>, members: &[usize]) -> Vec<F::Element> {
        let (field, ring) = (self.field, Polynomials(self.field));
        let krylov = Krylov::new(field, idempotent, |a| self.shift(a, members));
        let eigenvalue = Polynomials(field).some_root(krylov.minimal.clone());
        let cofactor = ring.cofactor(&krylov.minimal, &eigenvalue);
        let scale = field.inv(&ring.evaluate(&cofactor, &eigenvalue));
        krylov.image(&ring.mul(&[scale], &cofactor))
    }

    /// An idempotent on which every class sum is a scalar is primitive. Below that of all faithful
    /// characters, such a one is `Σ Tr(ξ^j) z^j / order`.
    fn traces(&self) -> Vec<F::Element> {
        let (field, classes) = (self.field, self.classes);
        let mut members = vec![Vec::new(); classes.leaders.len()];
        for (j, &class) in classes.class_of.iter().enumerate() {
            members[class].push(j);
        }
        // Refining is linear, so the factor 1 / order is left out.
        let sums = ramanujan_sums(classes.class_of.len() as u64);
        let faithful = classes.leaders.iter().map(|&j| field.integer(sums[j]));
        members
            .iter()
            .fold(faithful.collect(), |part, class| self.refine(part, class))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::field::PrimeField;

    /// Each method finds the traces of some primitive root, so they agree up to a unit.
    fn assert_methods_agree<F: FiniteField>(field: &F) {
        for order in (1..70).filter(|&order| gcd(field.frobenius(order), order) == 1) {
            let classes = &CyclotomicClasses::new(field.frobenius(order), order);
            let traces = RootTraces::new(field, order);
            for found in [
                in_splitting_field(field, classes),
                Periods { field, classes }.traces(),
            ] {
                assert!(
                    traces.starting_with(&classes.spread(&found)).is_some(),
                    "order {order}"
                );
            }
        }
    }

    #[test]
    fn both_methods_give_the_traces_of_a_primitive_root() {
        let [two, three] = [2, 3].map(PrimeField::new);
        assert_methods_agree(&two);
        assert_methods_agree(&three);
        assert_methods_agree(&FieldExtension::of_degree(&two, 2, &mut Random::default()));
    }

    #[test]
    fn ramanujan_sums_are_as_in_the_tables() {
        assert_eq!(ramanujan_sums(12), [4, 0, 2, 0, -2, 0, -4, 0, -2, 0, 2, 0]);
    }
}
