//! The subgroups `⟨x⟩·P` of a group that is not listed, for a Sylow subgroup `P` of the centraliser or
//! the normaliser of `⟨x⟩`. They are small enough to list, and the descent has their characters.

use crate::arithmetic::{Field, ReducedRoots, Residue, prime_part, primes};
use crate::chain::{Chain, ChainClasses, Permutation};
use crate::character::{ReducedCharacter, Values};
use crate::error::Result;
use crate::group::{Class, Element, Group, PermutationGroup};
use crate::policy::LIMITS;
use crate::runtime;

/// A subgroup that is yet to be found. These sort by their orders.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Plan {
    pub order: u64,
    pub prime: u64,
    /// The class of `x`, whose order is prime to `prime`.
    pub class: Class,
    normalising: bool,
}

impl Plan {
    /// The elementary subgroups at `p` that are not cyclic of order `p · |x|`, nor inside another.
    pub fn elementary(classes: &ChainClasses, p: u64) -> Vec<Self> {
        let sylow_order = |class| prime_part(classes.centraliser_order(class), p);
        let mut is_inside = runtime::filled(false, classes.count());
        for class in classes
            .iter()
            .filter(|&c| !classes.order(c).is_multiple_of(p))
        {
            for q in primes(classes.order(class)) {
                let power = classes.power(class, q);
                is_inside[power.index()] |= sylow_order(power) == sylow_order(class);
            }
        }
        let mut plans = Self::all(classes, p, false);
        plans.retain(|plan| sylow_order(plan.class) > p && !is_inside[plan.class.index()]);
        plans
    }

    /// The subgroups among which every character has a witness at `q`, smallest first.
    pub fn hyperelementary(classes: &ChainClasses, q: u64) -> Vec<Self> {
        Self::all(classes, q, true)
    }

    fn all(classes: &ChainClasses, prime: u64, normalising: bool) -> Vec<Self> {
        let plan = |class| {
            let ambient_order = match normalising {
                true => classes.normaliser_order(class),
                false => classes.centraliser_order(class),
            };
            Self {
                order: classes.order(class) * prime_part(ambient_order, prime),
                prime,
                class,
                normalising,
            }
        };
        let cyclic = classes.cyclic_subgroups().into_iter();
        let regular = cyclic.filter(|&class| !classes.order(class).is_multiple_of(prime));
        let mut plans = Vec::from_iter(regular.map(plan));
        plans.sort_unstable();
        plans
    }

    /// The subgroup, unless it is too large to list.
    pub fn list<'a>(&self, classes: &'a ChainClasses) -> Result<Option<LocalSubgroup<'a>>> {
        if !LIMITS.listed.admits(self.order) {
            return Ok(None);
        }
        let ambient = match self.normalising {
            true => classes.normaliser(self.class)?,
            false => classes.centraliser(self.class)?,
        };
        let mut generators = vec![classes.representative(self.class)];
        generators.extend(ambient.sylow(self.prime)?.generators().cloned());
        let chain = Chain::generated(ambient.degree(), &generators, self.order.into())?;
        let listed = chain.listed()?;
        let representatives = Vec::from_iter((&listed as &dyn Group).classes().representatives());
        let fuse = |i: usize| classes.of(&chain.element(listed.base_images(representatives[i])));
        Ok(Some(LocalSubgroup {
            fusion: runtime::map(representatives.len(), fuse),
            listed,
            chain,
            parent: classes,
        }))
    }
}

/// A listed subgroup, with the class of the whole group in which each of its classes lies.
pub struct LocalSubgroup<'a> {
    listed: PermutationGroup,
    chain: Chain,
    fusion: Vec<Class>,
    parent: &'a ChainClasses<'a>,
}

impl LocalSubgroup<'_> {
    pub fn group(&self) -> &dyn Group {
        &self.listed
    }

    pub fn permutation(&self, x: Element) -> Permutation {
        self.chain.element(self.listed.base_images(x))
    }

    pub fn restrict<'b>(&'b self, chi: &Values, roots: &'b ReducedRoots) -> ReducedCharacter<'b> {
        ReducedCharacter {
            classes: self.group().classes(),
            roots,
            values: self.fusion.iter().map(|class| chi[class.index()]).collect(),
        }
    }

    pub fn induce(&self, theta: &ReducedCharacter) -> Values {
        let field = &theta.roots.field;
        let term = |(class, &fused)| {
            let size = field.residue(theta.classes.size(class));
            (fused, field.mul(&theta.on(class), &size))
        };
        let terms = theta.classes.iter().zip(&self.fusion).map(term);
        induce(self.parent, theta.roots, self.listed.order(), terms)
    }
}

/// The character induced from a subgroup of this order, given parts of the sum of its values on each
/// class of the whole group.
pub fn induce(
    classes: &ChainClasses,
    roots: &ReducedRoots,
    order: u64,
    terms: impl Iterator<Item = (Class, Residue)>,
) -> Values {
    let field = &roots.field;
    let mut sums = runtime::filled(Residue::ZERO, classes.count());
    for (class, term) in terms {
        sums[class.index()] = field.add(&sums[class.index()], &term);
    }
    let scale = field.inv(&field.residue(order));
    for (class, sum) in classes.iter().zip(&mut sums) {
        let centraliser_order = field.residue(classes.centraliser_order(class));
        *sum = field.mul(&field.mul(sum, &scale), &centraliser_order);
    }
    sums
}
