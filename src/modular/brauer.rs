//! Brauer characters: the eigenvalues of regular elements, lifted to complex roots of unity.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::classes::{RegularClass, RegularClasses};
use super::simple::SimpleModule;
use crate::arithmetic::{
    Entry, Field, FieldExtension, FiniteField, PackedField, Packing, Polynomial, Polynomials,
    ReducedRoots, Residue, RootTraces, lcm,
};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Result, fault};
use crate::runtime;

/// A root of unity `ξ` above a finite field, which stands for the complex `ζ` of its order.
pub struct RootLift<'a, F: Field> {
    field: &'a F,
    /// The values on `1, ξ, ξ², …` of a linear form that fixes the field.
    constants: Vec<F::Element>,
    /// The minimal polynomials of the powers of `ξ`, each after the exponents of its roots.
    factors: Vec<(Vec<usize>, Polynomial<F>)>,
}

impl<'a, F: FiniteField> RootLift<'a, F> {
    /// The one with this `minimal` polynomial, or else any.
    pub fn new(field: &'a F, order: u32, minimal: Option<Polynomial<F>>) -> Self {
        let any = || RootTraces::new(field, order.into()).minimal_polynomial(field);
        let extension = FieldExtension::new(field, minimal.unwrap_or_else(any));
        let (n, x) = (order as usize, extension.generator());
        let powers = std::iter::successors(Some(extension.one()), |a| Some(extension.mul(a, &x)));
        let constant = |a: Polynomial<F>| a.first().cloned().unwrap_or(field.zero());
        let constants = Vec::from_iter(powers.take(n).map(constant));

        let (q, mut is_met) = (field.frobenius(order.into()) as usize, vec![false; n]);
        let mut factors = Vec::new();
        for j in 0..n {
            let conjugates = std::iter::successors(Some(j), |i| Some(i * q % n));
            let is_new = |&i: &usize| !std::mem::replace(&mut is_met[i], true);
            let exponents = Vec::from_iter(conjugates.take_while(is_new));
            if !exponents.is_empty() {
                let terms = (0..2 * exponents.len()).map(|t| constants[j * t % n].clone());
                factors.push((
                    exponents,
                    Polynomials(field).recurrence(&Vec::from_iter(terms)),
                ));
            }
        }
        Self {
            field,
            constants,
            factors,
        }
    }

    /// Those of the cycles, with the minimal polynomials that are `given` for some orders.
    pub fn of_cycles(
        field: &'a F,
        classes: &RegularClasses,
        given: impl Fn(u32) -> Option<Polynomial<F>>,
    ) -> Vec<Self> {
        let orders = classes.cycles.iter().map(|cycle| cycle.order);
        orders.map(|n| Self::new(field, n, given(n))).collect()
    }

    /// The roots `ξ^j` of a characteristic polynomial, as `j` with its multiplicity.
    fn eigenvalues(&self, mut polynomial: Polynomial<F>) -> Result<Vec<(u64, i128)>> {
        let mut eigenvalues = Vec::new();
        for (exponents, factor) in &self.factors {
            let count = Polynomials(self.field).divide_out(&mut polynomial, factor) as i128;
            if count > 0 {
                eigenvalues.extend(exponents.iter().map(|&j| (j as u64, count)));
            }
        }
        let outcome = (polynomial.len() == 1).then_some(eigenvalues);
        outcome.ok_or_else(|| fault("an eigenvalue has the wrong order"))
    }

    /// The image under `ζ ↦ ξ` of a number on an integral basis, which must lie in the field.
    pub fn reduce(&self, number: &Cyclotomic) -> Result<F::Element> {
        let (field, p) = (self.field, BigInt::from(self.field.characteristic()));
        let residue = |n: &BigInt| field.integer(n.mod_floor(&p).to_i64().expect("p is a word"));
        let step = self.constants.len() / number.order() as usize;
        let term =
            |(j, c): &(u64, BigInt)| field.mul(&residue(c), &self.constants[*j as usize * step]);
        let denominator = residue(number.denominator());
        if field.is_zero(&denominator) {
            return Err(fault("a block has no idempotent"));
        }
        Ok(field.div(&field.sum(number.terms().iter().map(term)), &denominator))
    }
}

/// The minimal polynomials of roots of unity of these orders that are the matching powers of one root.
pub fn compatible_roots<F: FiniteField>(field: &F, orders: &[u64]) -> Vec<Polynomial<F>> {
    let traces = RootTraces::new(field, orders.iter().copied().fold(1, lcm));
    let start = (0..).find(|&j| !field.is_zero(traces.at(j)));
    let start = start.expect("the trace is not zero");
    let minimal = |order: &u64| {
        let term = |t| traces.at(start + t * (traces.order() / order)).clone();
        Polynomials(field).recurrence(&Vec::from_iter(
            (0..2 * order.min(&traces.degree)).map(term),
        ))
    };
    orders.iter().map(minimal).collect()
}

/// For the generator of each cycle, the exponents of its eigenvalues with their multiplicities.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BrauerCharacter(pub Vec<Vec<(u64, i128)>>);

impl BrauerCharacter {
    /// From the characteristic polynomials on the cycles.
    pub fn new<F: FiniteField>(
        lifts: &[RootLift<F>],
        polynomials: impl Iterator<Item = Polynomial<F>>,
    ) -> Result<Self> {
        let eigenvalues = lifts
            .iter()
            .zip(polynomials)
            .map(|(lift, f)| lift.eigenvalues(f));
        eigenvalues.collect::<Result<_>>().map(Self)
    }

    /// That of the part of a simple module over a larger `field` that belongs to a `factor`.
    pub fn of_part<P: Packing<Entries: FiniteField>>(
        (prime, simple): (&PackedField, &SimpleModule),
        classes: &RegularClasses,
        (field, lifts): (&P, &[RootLift<P::Entries>]),
        factor: &[Entry<P>],
    ) -> Result<Self> {
        let matrices = classes.matrices(prime, &simple.module);
        let extended = matrices
            .iter()
            .map(|g| simple.extended(prime, g, field, factor));
        Self::new(lifts, extended.map(|g| g.characteristic_polynomial(field)))
    }

    pub fn degree(&self) -> u128 {
        self.0.iter().take(1).flatten().map(|x| x.1 as u128).sum()
    }

    /// The order of the cycle of a class, and the eigenvalues of its members to this `power`.
    fn on_class(
        &self,
        classes: &RegularClasses,
        class: &RegularClass,
        power: i64,
    ) -> (u64, impl Iterator<Item = (u64, i128)>) {
        let order = u64::from(classes.cycles[class.cycle.0].order);
        let t = (i64::from(class.exponent) * power).rem_euclid(order as i64) as u64;
        let raised = move |&(j, count): &(u64, i128)| (j * t % order, count);
        (order, self.0[class.cycle.0].iter().map(raised))
    }

    /// The value on a `power` of the members of a class, divided by `denominator`.
    pub fn value(
        &self,
        classes: &RegularClasses,
        class: &RegularClass,
        power: i64,
        denominator: u128,
    ) -> Cyclotomic {
        let (order, terms) = self.on_class(classes, class, power);
        Cyclotomic::on_integral_basis(order, terms.collect(), denominator.into())
    }

    /// The values on a `power` of each class, modulo a large prime.
    pub fn residues(
        &self,
        classes: &RegularClasses,
        roots: &ReducedRoots,
        power: i64,
    ) -> Vec<Residue> {
        let field = &roots.field;
        let orders = classes.cycles.iter().map(|cycle| cycle.order);
        let powers = Vec::from_iter(orders.map(|n| roots.all(n.into())));
        let value = |class: &RegularClass| {
            runtime::checkpoint();
            let powers = &powers[class.cycle.0];
            let term = |(j, count)| field.mul(&powers[j as usize], &field.residue(count as u64));
            field.sum(self.on_class(classes, class, power).1.map(term))
        };
        classes.classes.iter().map(value).collect()
    }
}
