//! Characters: modulo a prime for computing, exact for keeping.

mod dixon;
mod induced;
mod lattice;
mod linear;

pub use dixon::TwistedClasses;
pub use induced::{InducedCharacter, Pieces};
pub use lattice::{CharacterLattice, Values};
pub use linear::LinearCharacter;

use crate::arithmetic::{Field, ReducedRoots, Residue, gcd};
use crate::cyclotomic::Cyclotomic;
use crate::group::{Class, Classes, Element, Group, Subgroup};
use crate::runtime;

/// A character, reduced along `roots`.
#[derive(Clone)]
pub struct ReducedCharacter<'a> {
    pub classes: &'a Classes,
    pub roots: &'a ReducedRoots,
    /// One for each class.
    pub values: Vec<Residue>,
}

impl<'a> ReducedCharacter<'a> {
    /// The class function with these `values` at these `elements`, if they meet each class and could be those
    /// of a character.
    pub fn of_values(
        group: &'a dyn Group,
        roots: &'a ReducedRoots,
        elements: &[Element],
        values: &[Cyclotomic],
    ) -> Option<Self> {
        let classes = group.classes();
        let mut reduced = vec![None; classes.count()];
        for (&x, value) in elements.iter().zip(values) {
            if group.order().is_multiple_of(value.order()) {
                reduced[classes.of(x).index()] = value.reduce(roots);
            }
        }
        let values = reduced.into_iter().collect::<Option<_>>()?;
        Some(Self {
            classes,
            roots,
            values,
        })
        .filter(|chi| (1..1 << 40).contains(&chi.degree()))
    }

    #[inline]
    pub fn at(&self, x: Element) -> Residue {
        self.on(self.classes.of(x))
    }

    #[inline]
    pub fn on(&self, class: Class) -> Residue {
        self.values[class.index()]
    }

    pub fn is_trivial(&self) -> bool {
        self.values.iter().all(|value| value.lift() == 1)
    }

    /// `Σ χ(y x)` over the `x` of a list.
    pub fn sum_of_multiples(&self, group: &dyn Group, y: Element, list: &[Element]) -> Residue {
        const PART: usize = 1024;
        let field = &self.roots.field;
        let sum_over = |part: &[Element]| {
            let mut sum = Residue::ZERO;
            group.for_each_multiple(y, part, |x| sum = field.add(&sum, &self.at(x)));
            sum
        };
        if list.len() <= PART {
            return sum_over(list);
        }
        let parts = Vec::from_iter(list.chunks(PART));
        field.sum(runtime::map(parts.len(), |i| sum_over(parts[i])))
    }

    /// Whether `χ(1) Σ χ(y x) = |C| χ(C) χ(y)`, summed over `x` in each class `C`. The central characters
    /// are independent, so that holds iff `ψ(y)/ψ(1) = χ(y)/χ(1)` for every constituent `ψ` of `χ`.
    pub fn is_multiplicative_at(&self, group: &dyn Group, y: Element) -> bool {
        let field = &self.roots.field;
        let holds = runtime::map(self.classes.count(), |number| {
            let class = Class(number as u32);
            let sum = self.sum_of_multiples(group, y, self.classes.members(class));
            let total = field.mul(&self.on(class), &field.residue(self.classes.size(class)));
            field.mul(&sum, &self.on(Class::IDENTITY)) == field.mul(&total, &self.at(y))
        });
        !holds.contains(&false)
    }

    /// Whether this class function is a multiple of an irreducible character, or `None` if deciding
    /// that takes more products than any group of order 2¹⁵ can need.
    pub fn has_one_constituent(&self, group: &dyn Group) -> Option<bool> {
        const MAX_PRODUCTS: u64 = 1 << 30;
        let elements = separating_elements(group, self.classes);
        let holds = |&y: &Element| self.is_multiplicative_at(group, y);
        let products = elements.len() as u64 * group.order();
        (products <= MAX_PRODUCTS).then(|| elements.iter().all(holds))
    }

    pub fn degree(&self) -> u64 {
        self.on(Class::IDENTITY).lift()
    }
}

/// Elements on which the `ψ/ψ(1)` of any two irreducible characters differ somewhere. Two that agree at
/// `y` agree at all generators of `⟨y⟩`, by Galois conjugation, and at `y z` if they do at a central `z`.
fn separating_elements(group: &dyn Group, classes: &Classes) -> Vec<Element> {
    let centre = Subgroup::centre(group);
    let mut elements = centre.generators().to_vec();
    let mut settled = runtime::filled(false, classes.count());
    for class in classes.iter().filter(|&class| classes.size(class) > 1) {
        if settled[class.index()] {
            continue;
        }
        let y = classes.representative(class);
        elements.push(y);
        let order = group.order_of(y);
        for (exponent, power) in (0..order).zip(group.powers(y)) {
            if gcd(exponent, order) == 1 && !settled[classes.of(power).index()] {
                group.for_each_multiple(power, centre.elements(), |x| {
                    settled[classes.of(x).index()] = true
                });
            }
        }
    }
    elements
}

/// A cyclic normal subgroup `⟨z⟩`, with its character `z ↦ ζ_order`.
#[derive(Clone, Copy, Debug)]
pub struct Cycle {
    pub generator: Element,
    pub order: u64,
}

impl Cycle {
    pub const TRIVIAL: Self = Self::new(Element::IDENTITY, 1);

    pub const fn new(generator: Element, order: u64) -> Self {
        Self { generator, order }
    }
}
