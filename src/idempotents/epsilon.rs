//! `ε(H, K)` and `e(G, H, K)` in the rational group algebra (Olivieri, del Río and Simón 2004).

use std::sync::Arc;

use num_rational::Ratio;

use super::{ElementList, centraliser};
use crate::arithmetic::ValueTable;
use crate::cyclotomic::Cyclotomic;
use crate::group::{Classes, Conjugators, Element, ElementSet, Group, Subgroup};
use crate::runtime;

/// `ε(H, K)`: the product of the `K̂ − L̂` over the minimal normal subgroups `L/K` of `H/K`, or `K̂` if
/// `H = K`. It is the sum of the `e(χ)` over the characters of `H` with kernel `K`.
pub struct Epsilon<'a> {
    group: &'a dyn Group,
    /// The coefficients times `|H|`. They are integers for every central idempotent of `QH`.
    numerators: Vec<i64>,
    denominator: i64,
}

impl<'a> Epsilon<'a> {
    /// `None` unless `kernel` is a normal subgroup of `subgroup`.
    ///
    /// The normal closures of the elements of prime order in `H/K` include the minimal normal
    /// subgroups, and the factor of any larger one changes nothing.
    pub fn new(subgroup: &Subgroup<'a>, kernel: &Subgroup<'a>) -> Option<Self> {
        let (group, generators) = (subgroup.group(), subgroup.generators());
        if !kernel.generators().iter().all(|&k| subgroup.contains(k))
            || !generators.iter().all(|&h| kernel.is_normalised_by(h))
        {
            return None;
        }
        let mut epsilon = Self {
            group,
            numerators: runtime::filled(0, group.order() as usize),
            denominator: subgroup.order() as i64,
        };
        for k in kernel.elements() {
            epsilon.numerators[k.index()] = (subgroup.order() / kernel.order()) as i64;
        }
        let conjugators = Conjugators::new(group, generators);
        let mut done = kernel.members().clone();
        for &h in subgroup.elements() {
            runtime::checkpoint();
            // An idempotent whose trace is zero is zero.
            if done.contains(h) || epsilon.numerators[Element::IDENTITY.index()] == 0 {
                continue;
            }
            let order = kernel.order_modulo(h);
            if primal_check::miller_rabin(order) {
                let mut closure = kernel.clone();
                closure.extend_normally(h, &conjugators);
                epsilon.remove_average(subgroup, &closure);
                for power in group.powers(h).take(order as usize) {
                    for &k in kernel.elements() {
                        conjugators.extend_by_orbit(&mut Vec::new(), group.mul(power, k), |x| {
                            done.insert(x)
                        });
                    }
                }
            }
        }
        Some(epsilon)
    }

    /// Multiplies by `1 − L̂`, which subtracts the mean on each coset of `L`.
    fn remove_average(&mut self, subgroup: &Subgroup, normal: &Subgroup) {
        let mut covered = ElementSet::empty(self.group);
        for &h in subgroup.elements() {
            if self.numerators[h.index()] != 0 && !covered.contains(h) {
                runtime::checkpoint();
                let coset = Vec::from_iter(normal.elements().iter().map(|&x| self.group.mul(h, x)));
                let sum: i64 = coset.iter().map(|x| self.numerators[x.index()]).sum();
                for x in coset {
                    covered.insert(x);
                    self.numerators[x.index()] -= sum / normal.order() as i64;
                }
            }
        }
    }

    pub fn to_list(&self) -> ElementList<Cyclotomic> {
        let mut distinct = ValueTable::new(0);
        let row = self.numerators.iter().map(|n| distinct.label(n)).collect();
        let mut table = ValueTable::new(Cyclotomic::integer(0));
        for &n in distinct.values() {
            table.label(&Cyclotomic::fraction(n, self.denominator));
        }
        ElementList::by_elements(table, vec![row])
    }

    /// `e(G, H, K)`: the number of conjugates times the mean on each class.
    pub fn sum_of_conjugates(&self) -> CentralElement {
        let classes = self.group.classes();
        let conjugates =
            self.group.order() / centraliser(self.group, &self.to_list().rows[0]).order();
        let coefficient = |class| {
            let members = classes.members(class).iter();
            let sum: i64 = members.map(|x| self.numerators[x.index()]).sum();
            let denominator = i128::from(self.denominator) * i128::from(classes.size(class));
            Ratio::new(i128::from(sum) * i128::from(conjugates), denominator)
        };
        CentralElement {
            coefficients: classes.iter().map(coefficient).collect(),
            classes: Arc::clone(classes),
        }
    }
}

/// `e(G, H, K)`, or a multiple of it.
pub struct CentralElement {
    classes: Arc<Classes>,
    coefficients: Vec<Ratio<i128>>,
}

impl CentralElement {
    /// The coefficient at 1 of the square. Inverse elements have equal coefficients.
    fn trace_of_square(&self) -> Ratio<i128> {
        let terms = self.classes.iter().zip(&self.coefficients);
        terms
            .map(|(class, c)| c * c * i128::from(self.classes.size(class)))
            .sum()
    }

    /// Whether the distinct conjugates of `ε(H, K)` are orthogonal. They are self-adjoint idempotents,
    /// so the trace of a product of two is positive unless the product is zero.
    pub fn has_orthogonal_terms(&self) -> bool {
        self.trace_of_square() == self.coefficients[0]
    }

    /// For a Shoda pair, the multiple that is a primitive central idempotent (Olivieri and del Río 2003,
    /// Proposition 1.2).
    pub fn normalised(mut self) -> Self {
        let scale = self.coefficients[0] / self.trace_of_square();
        self.coefficients.iter_mut().for_each(|c| *c *= scale);
        self
    }

    pub fn to_list(&self) -> ElementList<Cyclotomic> {
        let mut table = ValueTable::new(Cyclotomic::integer(0));
        let label = |c: &Ratio<i128>| table.label(&Cyclotomic::fraction(*c.numer(), *c.denom()));
        let row = self.coefficients.iter().map(label).collect();
        ElementList::by_classes(&self.classes, table, vec![row])
    }
}
