//! Primitive central idempotents, from the characters of the rational components.
//!
//! The idempotent of `FG` on which `χ` does not vanish has the coefficient `χ(1)/|G|` times the trace
//! of `χ(g⁻¹)` from `F(χ)` to `F` (Yamada 1974). For the character of a strong Shoda
//! pair that is `e(G, H, K)` over `Q`, and some `e_C(G, H, K)` over a finite field.

use super::ElementList;
use super::abelianisation::Abelianisation;
use super::scalars::{FiniteScalars, Scalars};
use crate::arithmetic::collect_terms;
use crate::arithmetic::{AnyField, Digits, Label, ValueTable, lift_unit, neg_mod, with_field};
use crate::cyclotomic::Cyclotomic;
use crate::decomposition::Component;
use crate::error::{Result, refuse};
use crate::group::{Classes, Element, Group};
use crate::policy::LIMITS;
use crate::runtime;
use crate::shoda::{CyclicPair, Strength};

/// Refuses a list of `count` elements of the group algebra that might have too many terms.
pub fn check_size(group: &dyn Group, count: u64) -> Result<()> {
    let (limit, order) = (LIMITS.terms, group.order());
    if !limit.admits(count.saturating_mul(order)) {
        refuse!(
            "{count} idempotents in a group of order {order} exceed the limit of {limit} terms"
        );
    }
    Ok(())
}

/// The idempotent `e(χ)` of the complex group algebra.
pub struct ComplexIdempotent {
    /// The order of the root of unity in which the coefficients are written.
    pub order: u64,
    pub coefficients: Vec<Cyclotomic>,
    /// For each class, the position of its coefficient.
    labels: Vec<Label>,
}

impl ComplexIdempotent {
    pub fn new(group: &dyn Group, component: &Component) -> Self {
        let mut sums = runtime::filled(Vec::new(), group.classes().count());
        Self::induced(group, group.classes(), component, &mut sums)
    }

    /// The position of the coefficient of `x`.
    pub fn label(&self, group: &dyn Group, x: Element) -> Label {
        self.labels[group.classes().of(x).index()]
    }

    /// For the character of a pair `(G, K)`.
    fn linear(quotient: &Abelianisation, classes: &Classes, pair: &CyclicPair) -> Self {
        let (order, logarithm) = (pair.cycle.order, quotient.logarithm(pair));
        let coefficient =
            |j| Cyclotomic::new(order, [(neg_mod(j, order), 1)], pair.subgroup_order());
        let label = |class| Label(logarithm(classes.representative(class)) as u32);
        Self {
            order,
            coefficients: (0..order).map(coefficient).collect(),
            labels: classes.iter().map(label).collect(),
        }
    }

    /// For `χ = ψ^G` the coefficient on a class `C` is `χ(1) / (|C| |T|)` times the sum of the complex
    /// conjugate of `ψ` over `C ∩ T`. `sums` is room for these, empty before and after.
    fn induced(
        group: &dyn Group,
        classes: &Classes,
        component: &Component,
        sums: &mut [Vec<(u64, i64)>],
    ) -> Self {
        let character = component.character();
        let order = character.root_order;
        let step = order / character.cycle.order;
        let terms = |value: &Cyclotomic| Vec::from_iter(value.small_terms(order));
        let values = Vec::from_iter(character.values.iter().map(terms));
        character.for_each_term(group, |x, piece, j| {
            let sum = &mut sums[classes.of(x).index()];
            for &(i, coefficient) in &values[piece] {
                let exponent = neg_mod(j * step + i, order);
                let coefficient = coefficient * component.degree as i64;
                match sum.last_mut() {
                    Some(last) if last.0 == exponent => last.1 += coefficient,
                    _ => sum.push((exponent, coefficient)),
                }
            }
        });
        // Most classes share their terms and their denominator with another.
        let (mut distinct, mut value) = (ValueTable::new((Vec::new(), 1)), (Vec::new(), 1));
        let label = |(class, sum): (_, &mut Vec<_>)| {
            if sum.is_empty() {
                return Label::ZERO;
            }
            value.0.clear();
            value.0.append(sum);
            value.1 = classes.size(class) * character.subgroup_order;
            collect_terms(&mut value.0);
            distinct.label(&value)
        };
        let labels = classes.iter().zip(sums).map(label).collect();
        let number = |(terms, denominator)| Cyclotomic::new(order, terms, denominator);
        Self {
            order,
            coefficients: distinct.into_values().into_iter().map(number).collect(),
            labels,
        }
    }
}

/// The primitive central idempotents of `FG` below those of these components of `QG`, in turn.
pub fn idempotents<S: Scalars>(
    group: &dyn Group,
    components: &[&Component],
    scalars: &S,
) -> Result<ElementList<S::Value>> {
    let conjugates = components.iter().map(|c| scalars.conjugates(&c.class));
    let conjugates: Vec<_> = conjugates.collect();
    check_size(group, conjugates.iter().map(|list| list.len() as u64).sum())?;
    let (classes, quotient) = (group.classes(), Abelianisation::new(group));
    let mut sums = runtime::filled(Vec::new(), classes.count());
    let (mut table, mut rows) = (ValueTable::new(scalars.zero()), Vec::new());
    for (component, conjugates) in components.iter().zip(conjugates) {
        let complex = match component.pair(Strength::Plain) {
            Some(pair) if component.degree == 1 => {
                ComplexIdempotent::linear(&quotient, classes, pair)
            }
            _ => ComplexIdempotent::induced(group, classes, component, &mut sums),
        };
        let centre = component.class.centre();
        let trace = scalars.trace(complex.order, centre);
        for t in conjugates {
            let t = lift_unit(t, centre.conductor(), complex.order);
            let image = |value| {
                runtime::checkpoint();
                table.label(&trace(value, t))
            };
            let images: Vec<_> = complex.coefficients.iter().map(image).collect();
            let mut row = runtime::with_capacity(classes.count());
            row.extend(complex.labels.iter().map(|label| images[label.index()]));
            rows.push(row);
        }
    }
    Ok(ElementList::by_classes(classes, table, rows))
}

/// The same over a finite field.
pub fn finite_idempotents(
    group: &dyn Group,
    components: &[&Component],
    field: &AnyField,
) -> Result<ElementList<Digits>> {
    with_field!(field.prime_to(group.order())?, |field| {
        Ok(idempotents(group, components, &FiniteScalars::new(field))?
            .map(|a| Digits::of(field, &a)))
    })
}
