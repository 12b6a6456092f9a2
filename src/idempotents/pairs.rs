//! The elements that a user can ask of one pair of subgroups `(H, K)`.

use serde::Deserialize;

use super::ElementList;
use super::epsilon::Epsilon;
use super::finite::FinitePair;
use super::primitive::CrossedProduct;
use crate::arithmetic::{AnyField, Digits, FiniteField, RootTraces, gcd, with_field};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Result, refuse};
use crate::group::{Element, Group, Subgroup};
use crate::shoda::{CyclicPair, Strength};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum RationalElement {
    Epsilon,
    /// Of the conjugates of `ε`.
    Sum,
    /// The sum if its terms are orthogonal.
    OrthogonalSum,
    /// The idempotent multiple of the sum if the pair is a Shoda pair.
    NormalisedSum,
}

impl RationalElement {
    /// `None` if its condition fails.
    pub fn of(
        self,
        group: &dyn Group,
        subgroup: &[Element],
        kernel: &[Element],
    ) -> Result<Option<ElementList<Cyclotomic>>> {
        let is_shoda = || {
            CyclicPair::new(group, subgroup, kernel)
                .is_some_and(|pair| pair.strength(group).is_some())
        };
        if matches!(self, Self::NormalisedSum) && !is_shoda() {
            return Ok(None);
        }
        let [big, small] =
            [subgroup, kernel].map(|list| Subgroup::new(group, list.iter().copied()));
        let epsilon = Epsilon::new(&big, &small).ok_or("<K> must be a normal subgroup of <H>")?;
        Ok(match self {
            Self::Epsilon => Some(epsilon.to_list()),
            Self::Sum => Some(epsilon.sum_of_conjugates().to_list()),
            Self::NormalisedSum => Some(epsilon.sum_of_conjugates().normalised().to_list()),
            Self::OrthogonalSum => {
                let sum = epsilon.sum_of_conjugates();
                sum.has_orthogonal_terms().then(|| sum.to_list())
            }
        })
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum FiniteElements {
    Epsilon,
    Sum,
    /// These two are complete sets of primitive idempotents below the sum.
    Nilpotent,
    TrivialTwisting,
}

/// A cyclotomic class, with the choices that GAP would make if it has the splitting field at hand.
#[derive(Deserialize)]
pub struct CyclotomicClass {
    member: u64,
    /// The first traces of the root of unity.
    traces: Vec<Digits>,
    normal: Vec<NormalElement>,
}

/// For an extension of this degree, as a polynomial in the root of the class.
#[derive(Deserialize)]
struct NormalElement {
    degree: u64,

    polynomial: Vec<Digits>,
}

/// The pair with these generators. Its character takes the `generator`, if one is given, to `ζ`.
pub fn cyclic_pair(
    group: &dyn Group,
    subgroup: &[Element],
    kernel: &[Element],
    generator: Option<Element>,
) -> Result<CyclicPair> {
    let mut pair = CyclicPair::new(group, subgroup, kernel)
        .ok_or("<K> must be a normal subgroup of <H> with cyclic quotient")?;
    if let Some(z) = generator {
        let [big, small] =
            [subgroup, kernel].map(|list| Subgroup::new(group, list.iter().copied()));
        if !big.contains(z) || small.order_modulo(z) != pair.cycle.order {
            refuse!("the given element does not generate <H>/<K>");
        }
        pair.cycle.generator = z;
    }
    Ok(pair)
}

pub fn check_strong(strength: Option<Strength>) -> Result<()> {
    (strength >= Some(Strength::Strong))
        .then_some(())
        .ok_or_else(|| "the subgroups are not a strong Shoda pair".into())
}

impl FiniteElements {
    pub fn of(
        self,
        group: &dyn Group,
        pair: &CyclicPair,
        field: &AnyField,
        class: &CyclotomicClass,
    ) -> Result<ElementList<Digits>> {
        if matches!(self, Self::Nilpotent | Self::TrivialTwisting) {
            check_strong(pair.strength(group))?;
            if gcd(class.member, pair.cycle.order) > 1 {
                refuse!("<C> must be a generating cyclotomic class");
            }
        }
        with_field!(field.prime_to(group.order())?, |field| self
            .over(field, group, pair, class))
    }

    fn over<F: FiniteField>(
        self,
        field: &F,
        group: &dyn Group,
        pair: &CyclicPair,
        class: &CyclotomicClass,
    ) -> Result<ElementList<Digits>> {
        let common = gcd(class.member, pair.cycle.order);
        let read = |list: &[Digits]| {
            Vec::from_iter(list.iter().map(|digits| field.with_digits(&digits.0)))
        };
        let root =
            RootTraces::new(field, pair.cycle.order / common).starting_with(&read(&class.traces));
        let root = root.ok_or("no root of unity has these traces")?;
        let pair = FinitePair::new(group, field, pair, root.conjugate(class.member / common));
        let given = |degree| class.normal.iter().find(|x| x.degree == degree);
        let normal = |degree| given(degree).map(|x| read(&x.polynomial));
        let elements = match self {
            Self::Epsilon => pair.epsilon(),
            Self::Sum => pair.sum_of_conjugates(),
            Self::Nilpotent => CrossedProduct::new(&pair)?.nilpotent()?,
            Self::TrivialTwisting => CrossedProduct::new(&pair)?.trivial_twisting(normal)?,
        };
        Ok(elements.map(|a| Digits::of(field, &a)))
    }
}
