//! Characters: modulo a prime for computing, exact for keeping.

mod dixon;
mod induced;
mod linear;

pub use dixon::TwistedClasses;
pub use induced::{InducedCharacter, Pieces};
pub use linear::LinearCharacter;

use hashbrown::HashMap;
use num_bigint::BigInt;

use crate::arithmetic::{Field, ReducedRoots, Residue, gcd, mul_mod, unit_generators};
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

    /// Whether this class function, which [`commutes_with_galois`], is a multiple of an irreducible
    /// character, or `None` if deciding that takes more products than any group of order 2¹⁵ can need.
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

/// Whether the integral `values` at these `elements`, one of each class, have `f(x^t) = f(x)^σ` for
/// each `σ: ζ ↦ ζ^t`. The products of `f` with characters are then rational, so that their residues
/// determine them.
pub fn commutes_with_galois(
    group: &dyn Group,
    elements: &[Element],
    values: &[Cyclotomic],
) -> bool {
    let image = |x: &Cyclotomic, t: u64| {
        let term = |(j, c): &(u64, BigInt)| {
            Some((mul_mod(*j, t, x.order()), i64::try_from(c).ok()?.into()))
        };
        let terms = x.terms().iter().map(term).collect::<Option<_>>()?;
        Some(Cyclotomic::on_integral_basis(
            x.order(),
            terms,
            x.denominator().clone(),
        ))
    };
    let classes = group.classes();
    let on: HashMap<_, _> = elements
        .iter()
        .map(|&x| classes.of(x))
        .zip(values)
        .collect();
    let commutes = |t: u64| {
        elements.iter().zip(values).all(|(&x, value)| {
            runtime::checkpoint();
            image(value, t)
                == on
                    .get(&classes.of(group.pow(x, t)))
                    .and_then(|other| image(other, 1))
        })
    };
    unit_generators(group.order()).into_iter().all(commutes)
}

/// Elements on which the residues of the `ψ/ψ(1)` of any two irreducible characters differ somewhere.
/// Two that agree at `y` agree at `y z` if they do at a central `z`. They also agree at all generators
/// of `⟨y⟩`, by Galois conjugation, if those lie in so few classes that the prime exceeds the norm of
/// the difference.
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
        let powers = (0..order)
            .zip(group.powers(y))
            .filter(|pair| gcd(pair.0, order) == 1);
        let mut conjugates = Vec::from_iter(powers.map(|pair| classes.of(pair.1)));
        conjugates.sort_unstable();
        conjugates.dedup();
        if conjugates.len() as u64 * u64::from(group.order().ilog2() + 2) > ReducedRoots::BITS {
            conjugates = vec![class];
        }
        for power in conjugates
            .into_iter()
            .map(|class| classes.representative(class))
        {
            group.for_each_multiple(power, centre.elements(), |x| {
                settled[classes.of(x).index()] = true
            });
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
