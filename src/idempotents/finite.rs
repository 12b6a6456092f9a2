//! `ε_C(H, K)` and `e_C(G, H, K)` over a finite field (Broche and del Río 2007).

use super::{ElementList, centraliser};
use crate::arithmetic::{Field, FiniteField, Label, RootTraces, ValueTable, neg_mod};
use crate::group::{Element, Group, Subgroup};
use crate::runtime;
use crate::shoda::CyclicPair;

/// An element that is constant on the cosets `xK`: pairs `(x, coefficient)`, no two in one coset.
pub type CosetSum<F> = Vec<(Element, <F as Field>::Element)>;

/// A pair with `H/K = ⟨z⟩`, and the root of unity `ξ` as which `z` acts on `ε_C(H, K)`.
pub struct FinitePair<'a, F: FiniteField> {
    pub field: &'a F,
    pub pair: &'a CyclicPair,
    pub kernel: Subgroup<'a>,
    /// The order of `ξ` divides that of `z`; they are equal if the class `C` is generating.
    pub traces: RootTraces<F>,
}

impl<'a, F: FiniteField> FinitePair<'a, F> {
    pub fn new(
        group: &'a dyn Group,
        field: &'a F,
        pair: &'a CyclicPair,
        traces: RootTraces<F>,
    ) -> Self {
        Self {
            field,
            pair,
            kernel: Subgroup::new(group, pair.kernel.iter().copied()),
            traces,
        }
    }

    pub fn group(&self) -> &'a dyn Group {
        self.kernel.group()
    }

    /// `x · f(z) · ε_C`. The coefficient at `x z^i` is `Tr(f(ξ) ξ^-i) / |H|`.
    pub fn term(&self, x: Element, f: &[F::Element]) -> CosetSum<F> {
        let (field, group, cycle) = (self.field, self.group(), self.pair.cycle);
        let scale = field.fraction(1, self.pair.subgroup_order());
        let term = |(i, power)| {
            runtime::checkpoint();
            let exponents = neg_mod(i, cycle.order)..;
            let traces = exponents
                .zip(f)
                .map(|(j, c)| field.mul(c, self.traces.at(j)));
            (group.mul(x, power), field.mul(&field.sum(traces), &scale))
        };
        let powers = group.powers(cycle.generator);
        (0..cycle.order).zip(powers).map(term).collect()
    }

    /// The conjugates of each sum by each element, those by one element side by side.
    pub fn conjugates(&self, sums: &[CosetSum<F>], by: &[Element]) -> ElementList<F::Element> {
        let (group, mut table) = (self.group(), ValueTable::new(self.field.zero()));
        let mut rows = Vec::new();
        for &g in by {
            for sum in sums {
                let mut row = runtime::filled(Label::ZERO, group.order() as usize);
                for (x, coefficient) in sum {
                    let label = table.label(coefficient);
                    for &k in self.kernel.elements() {
                        runtime::checkpoint();
                        row[group.conjugate(group.mul(*x, k), g).index()] = label;
                    }
                }
                rows.push(row);
            }
        }
        ElementList::by_elements(table, rows)
    }

    /// `ε_C(H, K)`.
    pub fn epsilon(&self) -> ElementList<F::Element> {
        let epsilon = self.term(Element::IDENTITY, &[self.field.one()]);
        self.conjugates(&[epsilon], &[Element::IDENTITY])
    }

    /// `e_C(G, H, K)`: the number of conjugates times the mean on each class.
    pub fn sum_of_conjugates(&self) -> ElementList<F::Element> {
        let (field, group, epsilon) = (self.field, self.group(), self.epsilon());
        let conjugates = group.order() / centraliser(group, &epsilon.rows[0]).order();
        let (classes, mut table) = (group.classes(), ValueTable::new(field.zero()));
        let label = |class| {
            let members = classes.members(class).iter();
            let sum = field.sum(members.map(|&x| epsilon.coefficient(0, x).clone()));
            table.label(&field.mul(&sum, &field.fraction(conjugates, classes.size(class))))
        };
        let row = classes.iter().map(label).collect();
        ElementList::by_classes(classes, table, vec![row])
    }
}
