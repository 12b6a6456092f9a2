//! Exact sums and products in a group ring.

use num_bigint::BigInt;
use num_traits::Zero;

use super::convolution::{Accumulator, Convolution};
use super::{Coefficient, Coefficients};
use crate::arithmetic::{Field, FiniteField, Label, ReducedRoots, Residue, ValueTable};
use crate::cyclotomic::Height;
use crate::group::{Classes, Element, Group};
use crate::runtime;

/// An element of a [`GroupRing`].
#[derive(Clone)]
pub struct RingElement {
    table: ValueTable<Coefficient>,
    /// One for each element of the group.
    labels: Vec<Label>,
    support: Vec<Element>,
    central: bool,
}

impl RingElement {
    pub fn at(&self, x: Element) -> &Coefficient {
        &self.table.values()[self.labels[x.index()].index()]
    }

    pub fn is_zero(&self) -> bool {
        self.support.is_empty()
    }

    /// The distinct coefficients, zero first.
    pub fn values(&self) -> &[Coefficient] {
        self.table.values()
    }

    /// The position in [`Self::values`] of the coefficient of each element of the group.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    pub fn support(&self) -> &[Element] {
        &self.support
    }

    /// As a vector, under a map of its coefficients.
    fn vector<T: Clone>(&self, map: impl Fn(&Coefficient) -> T) -> Vec<T> {
        let values = Vec::from_iter(self.values().iter().map(map));
        Vec::from_iter(
            self.labels
                .iter()
                .map(|label| values[label.index()].clone()),
        )
    }

    /// As a vector over its finite field, or over one that begins with the same basis.
    pub fn over<F: FiniteField>(&self, field: &F) -> Vec<F::Element> {
        self.vector(|digits| {
            field.with_digits(&Vec::from_iter(
                digits.iter().map(|n| n.magnitude().clone()),
            ))
        })
    }

    /// As a vector modulo a prime, if its coefficients are polynomials in the root of unity of this
    /// `order`.
    pub fn residues(&self, roots: &ReducedRoots, order: u64) -> Vec<Residue> {
        let (field, powers) = (&roots.field, roots.all(order));
        self.vector(|digits| {
            field.dot(
                &Vec::from_iter(digits.iter().map(|n| field.big_residue(n))),
                &powers,
            )
        })
    }

    /// That of such coefficients.
    pub fn height(&self) -> Height {
        let terms = self
            .values()
            .iter()
            .map(|value| value.iter().filter(|n| !n.is_zero()).count());
        Height::integral(self.bits()).summed(terms.fold(1, usize::max))
    }

    fn bits(&self) -> u64 {
        let integers = self.values().iter().flatten();
        integers.map(BigInt::bits).max().unwrap_or(0)
    }
}

impl PartialEq for RingElement {
    fn eq(&self, other: &Self) -> bool {
        self.support == other.support && self.support.iter().all(|&x| self.at(x) == other.at(x))
    }
}

pub struct GroupRing<'a> {
    group: &'a dyn Group,
    coefficients: Coefficients,
    classes: &'a Classes,
}

impl<'a> GroupRing<'a> {
    pub fn new(group: &'a dyn Group, coefficients: Coefficients) -> Self {
        Self {
            group,
            coefficients,
            classes: group.classes(),
        }
    }

    pub fn group(&self) -> &'a dyn Group {
        self.group
    }

    pub fn coefficients(&self) -> &Coefficients {
        &self.coefficients
    }

    /// The element with these terms, of distinct group elements and reduced coefficients.
    pub fn element<C: AsRef<Coefficient>>(
        &self,
        terms: impl IntoIterator<Item = (Element, C)>,
    ) -> RingElement {
        let mut table = ValueTable::new(Vec::new());
        let mut labels = runtime::filled(Label::ZERO, self.group.order() as usize);
        for (x, coefficient) in terms {
            runtime::checkpoint();
            labels[x.index()] = table.label(coefficient.as_ref());
        }
        let at = |x: Element| labels[x.index()];
        let on_class = |x| at(self.classes.representative(self.classes.of(x)));
        RingElement {
            central: self.group.elements().all(|x| at(x) == on_class(x)),
            support: Vec::from_iter(self.group.elements().filter(|&x| at(x) != Label::ZERO)),
            table,
            labels,
        }
    }

    pub fn integer(&self, n: &BigInt) -> RingElement {
        self.scalar(self.coefficients.reduce(vec![n.clone()]))
    }

    pub fn scalar(&self, c: Coefficient) -> RingElement {
        self.element([(Element::IDENTITY, c)])
    }

    pub fn add(&self, a: &RingElement, b: &RingElement) -> RingElement {
        let only_in_b = b.support.iter().filter(|&&x| a.at(x).is_empty());
        let term = |&x: &Element| (x, self.coefficients.add(a.at(x), b.at(x)));
        self.element(a.support.iter().chain(only_in_b).map(term))
    }

    /// Those of any partial sum in a product.
    fn bits_of_product(&self, a: &RingElement, b: &RingElement) -> u64 {
        let summands = a.support.len().min(b.support.len()) * self.coefficients.modulus.len();
        a.bits() + b.bits() + u64::from(summands.next_power_of_two().ilog2())
    }

    /// An estimate, in products in the group.
    pub fn cost_of_product(&self, a: &RingElement, b: &RingElement) -> usize {
        let speed = match self.bits_of_product(a, b) {
            ..=53 => f64::SPEED,
            54..=127 => i128::SPEED,
            _ => BigInt::SPEED,
        };
        let (pairs, order) = (
            a.support.len() * b.support.len(),
            self.group.order() as usize,
        );
        pairs.min(a.support.len() * order / speed + 4 * order * order.isqrt()) + 8 * order
    }

    /// The product, in the narrowest type that holds every partial sum exactly.
    pub fn mul(&self, a: &RingElement, b: &RingElement) -> RingElement {
        match self.bits_of_product(a, b) {
            ..=24 => self.mul_in::<f32>(a, b),
            25..=53 => self.mul_in::<f64>(a, b),
            54..=127 => self.mul_in::<i128>(a, b),
            _ => self.mul_in::<BigInt>(a, b),
        }
    }

    /// A product of central elements is central, so one coefficient for each class may be cheapest.
    fn mul_in<N: Accumulator>(&self, a: &RingElement, b: &RingElement) -> RingElement {
        let (group, classes) = (self.group, self.classes);
        let product = Convolution::<N>::new(group, a, b);
        let reduce = |sum: &[N]| self.coefficients.reduce(sum.iter().map(N::lift).collect());
        if a.central && b.central && classes.count() * a.support.len() < product.cost() {
            let sums = product.at(&Vec::from_iter(classes.representatives()));
            let values = Vec::from_iter(sums.iter().map(|sum| reduce(sum)));
            let term = |x| (x, &values[classes.of(x).index()]);
            return self.element(group.elements().map(term));
        }
        let sums = product.everywhere();
        let terms = group.elements().zip(sums.chunks_exact(product.width()));
        let terms = terms.filter(|(_, sum)| !sum.iter().all(N::is_zero));
        self.element(terms.map(|(x, sum)| (x, reduce(sum))))
    }

    /// Whether the elements, divided by `denominator`, are orthogonal idempotents with sum 1, and if
    /// asked also central.
    ///
    /// An idempotent that is orthogonal to the sum of those before it is so to each of them. In
    /// characteristic 0 the sum suffices, as the rank of an idempotent is its trace.
    pub fn is_complete_set(
        &self,
        elements: impl IntoIterator<Item = RingElement>,
        denominator: &BigInt,
        central: bool,
    ) -> bool {
        let (one, mut sum) = (self.integer(denominator), self.integer(&BigInt::zero()));
        for e in elements {
            let orthogonal = || {
                self.coefficients.characteristic.is_zero()
                    || self.mul(&e, &sum).is_zero() && (e.central || self.mul(&sum, &e).is_zero())
            };
            if central && !e.central || self.mul(&e, &e) != self.mul(&one, &e) || !orthogonal() {
                return false;
            }
            sum = self.add(&sum, &e);
        }
        sum == one
    }
}
