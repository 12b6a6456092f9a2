//! Shoda pairs.

use std::hash::Hash;

use serde::{Deserialize, Serialize};

use super::groups::{AnyGroup, ElementCode, ListedGroup, ListedOrPresented, words};
use crate::arithmetic::{Label, ValueTable};
use crate::cyclotomic::{AbelianField, CyclotomicAlgebra};
use crate::decomposition::{PresentedPair, Solvable, Unlisted, abelian};
use crate::error::{Result, fault};
use crate::group::Element;
use crate::idempotents::pairs::{check_strong, cyclic_pair};
use crate::idempotents::twisting;
use crate::shoda::{CyclicPair, Strength};
use crate::wire::Packed;

/// Each element and each subgroup is sent once, since making them is most of what GAP has left to do.
#[derive(Serialize)]
pub struct PairList {
    elements: Vec<Vec<u64>>,
    /// The whole group comes first, with no generators.
    subgroups: Vec<Generated>,
    /// A row has the positions of `H` and `K` among the subgroups.
    pairs: Packed,
    /// Whether every component has one.
    complete: bool,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
struct Generated {
    index: u128,
    generators: Vec<Label>,
}

impl PairList {
    /// From the pair of each component, if it has one, as the generators and the index of `H` and of `K`.
    fn new<T: Clone + Eq + Hash, L: AsRef<[T]>>(
        all: impl Iterator<Item = Option<[(L, u128); 2]>>,
        code: impl Fn(&T) -> Vec<u64>,
    ) -> Self {
        let (mut elements, mut complete) = (ValueTable::default(), true);
        let mut subgroups = ValueTable::new(Generated {
            index: 1,
            generators: Vec::new(),
        });
        let mut position = |(generators, index): (L, u128)| {
            let needed = generators.as_ref().iter().filter(|_| index > 1);
            let generators = needed.map(|x| elements.label(x)).collect();
            subgroups.label(&Generated { index, generators }).0 + 1
        };
        let found = all.inspect(|pair| complete &= pair.is_some()).flatten();
        let pairs = Packed::new(found.map(|pair| pair.map(&mut position)));
        Self {
            elements: elements.values().iter().map(code).collect(),
            subgroups: subgroups.into_values(),
            pairs,
            complete,
        }
    }
}

pub fn list(group: AnyGroup, strength: Strength) -> Result<PairList> {
    Ok(match group {
        AnyGroup::Listed(listed) => {
            let (components, order) = (listed.components(Some(strength))?, listed.group().order());
            let pairs = components.iter().map(|component| {
                let pair = component.pair(strength)?;
                let both = [
                    (&pair.subgroup, pair.subgroup_order()),
                    (&pair.kernel, pair.kernel_order),
                ];
                Some(both.map(|(generators, size)| (generators, (order / size).into())))
            });
            PairList::new(pairs, |&x| listed.code(x).map(u64::from).collect())
        }
        AnyGroup::Unlisted(Unlisted::Solvable(group)) => {
            let (pairs, words) = (group.pairs(strength)?.into_iter(), &group.words);
            let pairs = pairs.map(|pair| {
                Some(pair?.map(|(generators, size)| (generators, words.order() / size)))
            });
            PairList::new(pairs, |&x| words.exponents(x).collect())
        }
        AnyGroup::Unlisted(Unlisted::Abelian(group)) => {
            let pairs = abelian::cyclic_quotients(&group)
                .into_iter()
                .map(|quotient| {
                    let kernel = group.kernel(&quotient, <[_]>::to_vec).kernel;
                    Some([(Vec::new(), 1), (kernel, quotient.order.into())])
                });
            PairList::new(pairs, Vec::clone)
        }
    })
}

pub fn has_all(group: AnyGroup, strength: Strength) -> Result<bool> {
    match group {
        AnyGroup::Listed(group) => {
            Ok((group.components(Some(strength))?.iter()).all(|x| x.pair(strength).is_some()))
        }
        AnyGroup::Unlisted(Unlisted::Solvable(group)) => group.has_all_pairs(strength),
        AnyGroup::Unlisted(Unlisted::Abelian(_)) => Ok(true),
    }
}

/// Generators of the subgroups `H` and `K` of a group.
#[derive(Deserialize)]
pub struct GivenPair<G> {
    pub group: G,
    pub subgroup: Vec<ElementCode>,
    pub kernel: Vec<ElementCode>,
}

impl<G> GivenPair<G> {
    /// The generators of `H` and of `K`.
    pub fn elements(&self, group: &ListedGroup) -> Result<[Vec<Element>; 2]> {
        let subgroup = group.elements(&self.subgroup)?;
        Ok([subgroup, group.elements(&self.kernel)?])
    }

    fn listed(&self, group: &ListedGroup) -> Result<Option<CyclicPair>> {
        let [subgroup, kernel] = self.elements(group)?;
        Ok(CyclicPair::new(group.group(), &subgroup, &kernel))
    }

    fn presented<'a>(&self, group: &'a Solvable) -> Result<Option<PresentedPair<'a>>> {
        let (subgroup, kernel) = (words(group, &self.subgroup)?, words(group, &self.kernel)?);
        PresentedPair::new(&group.words, &subgroup, &kernel)
    }
}

pub fn strength(pair: GivenPair<ListedOrPresented>) -> Result<Option<Strength>> {
    Ok(match &pair.group {
        ListedOrPresented::Listed(group) => pair
            .listed(group)?
            .and_then(|pair| pair.strength(group.group())),
        ListedOrPresented::Presented(group) => {
            pair.presented(group)?.and_then(|pair| pair.strength())
        }
    })
}

#[derive(Serialize)]
pub struct MatrixAlgebra {
    degree: u64,
    algebra: CyclotomicAlgebra,
}

fn strong_algebra(
    group: &ListedGroup,
    pair: Option<CyclicPair>,
) -> Result<(u64, CyclotomicAlgebra)> {
    check_strong(pair.as_ref().and_then(|pair| pair.strength(group.group())))?;
    (pair.and_then(|pair| pair.algebra(group.group())))
        .ok_or_else(|| fault("a strong pair has no algebra"))
}

pub fn algebra(pair: GivenPair<ListedOrPresented>, field: AbelianField) -> Result<MatrixAlgebra> {
    let (size, rational) = match &pair.group {
        ListedOrPresented::Listed(group) => strong_algebra(group, pair.listed(group)?)?,
        ListedOrPresented::Presented(group) => {
            let pair = pair.presented(group)?;
            check_strong(pair.as_ref().and_then(PresentedPair::strength))?;
            pair.expect("it is strong").algebra()?
        }
    };
    let algebra = rational.restriction(rational.centre.compositum(&field)?);
    Ok(MatrixAlgebra {
        degree: size * rational.degree(),
        algebra,
    })
}

impl GivenPair<ListedGroup> {
    /// See [`cyclic_pair`].
    pub fn cyclic(&self, generator: Option<Element>) -> Result<CyclicPair> {
        let [subgroup, kernel] = self.elements(&self.group)?;
        cyclic_pair(self.group.group(), &subgroup, &kernel, generator)
    }
}

pub fn has_trivial_twisting(given: GivenPair<ListedGroup>) -> Result<bool> {
    let pair = given.cyclic(None)?;
    let (_, algebra) = strong_algebra(&given.group, Some(pair))?;
    Ok(twisting::is_trivial(&algebra))
}
