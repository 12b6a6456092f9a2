//! Representations over an abelian number field, with entries in a splitting field of least degree.
//!
//! There is no exact arithmetic here. Every formula is worked out modulo large primes, once for each
//! embedding of its field, and the result is [lifted](lift::lift). The ways to a representation are
//! tried from the cheapest on:
//!
//! 1. a strong Shoda [`pair`] with a [`cochain`] of roots of unity, or of short sums of them;
//! 2. a character of a subgroup that occurs once, as a [`constituent`];
//! 3. a strong Shoda pair with a cochain from [`norm`] equations that PARI solves.

mod algebra;
mod cochain;
mod constituent;
mod fields;
mod integral;
mod isomorphism;
mod lift;
mod norm;
mod pair;

mod restriction;

pub use algebra::{irreducible_over_base, representations};
pub use fields::{Demand, Target};
pub(super) use integral::improve;
pub use isomorphism::{ComponentMatrices, images, preimages};
pub(super) use lift::{UNCHECKED, lift};
pub use restriction::restrict_scalars;

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::check::TestWord;
use super::induced::InducedModule;
use super::{Chains, Images};
use crate::arithmetic::{Field, Label, Matrix, ReducedRoots, Residue, lcm, lift_unit};
use crate::character::ReducedCharacter;
use crate::cyclotomic::{AbelianField, Cyclotomic, reduce_all};
use crate::decomposition::Component;
use crate::error::{Error, Result, fault, refuse};
use crate::group::Element;
use crate::shoda::Strength;
use lift::CHECKED;
use norm::Effort;

/// What to tell a user for whom the least field is out of reach.
const ADVICE: &str = "WedderburnRepresentation and WedderburnIsomorphism take any splitting field with the option minimal := false";

/// The images of some generators. They may have taken PARI to find, so GAP keeps them and hands them back.
#[derive(Serialize, Deserialize)]
pub struct Representation {
    /// It holds the entries.
    pub field: AbelianField,
    pub degree: usize,
    pub values: Vec<Cyclotomic>,
    pub matrices: Images<Label>,
}

impl Representation {
    /// The matrices over `field` whose residues `evaluate` gives, as for [`lift`]. The caller checks them.
    pub(super) fn lift(
        field: AbelianField,
        degree: usize,
        order: u64,
        evaluate: impl Fn(&ReducedRoots) -> Option<Images<Residue>>,
    ) -> Result<Self> {
        let entries = |all: Images<_>| all.iter().flat_map(Matrix::entries).copied().collect();
        let lifted = lift(&field, order, CHECKED, &|x| evaluate(x).map(entries))?;
        let matrix = |entries: &[Label]| Matrix::new(entries.to_vec()).expect("it is square");
        Ok(Self {
            field,
            degree,
            matrices: lifted.labels.chunks(degree * degree).map(matrix).collect(),
            values: lifted.values,
        })
    }

    /// Checks that one from outside fits a group of this `order` with so many `generators`, and that its
    /// entries and some `others` may be reduced together with its field.
    fn check_fit<'a>(
        &'a self,
        order: u64,
        generators: usize,
        others: impl IntoIterator<Item = &'a Cyclotomic>,
    ) -> Result<()> {
        let roots = 2 * self.field.conductor();
        let is_known = |label: &Label| label.index() < self.values.len();
        let fits = |x: &Matrix<Label>| x.side() == self.degree && x.entries().iter().all(is_known);
        let mut numbers = self.values.iter().chain(others);
        let holds = roots <= 1 << 25
            && (1..=order).contains(&(self.degree as u64))
            && self.matrices.len() == generators
            && self.matrices.iter().all(fits)
            && numbers.all(|x| roots.is_multiple_of(x.order()));
        if !holds {
            refuse!("the matrices do not fit the group or the field");
        }
        Ok(())
    }

    /// A multiple of the order of every root of unity that the entries and the field need.
    fn root_order(&self) -> u64 {
        Cyclotomic::common_order(&self.values, self.field.conductor())
    }

    pub(super) fn reduce(&self, roots: &ReducedRoots) -> Option<Images<Residue>> {
        let values = reduce_all(&self.values, roots)?;
        let reduce = |matrix: &Matrix<Label>| matrix.map(|label| values[label.index()]);
        Some(self.matrices.iter().map(reduce).collect())
    }

    /// The image under an automorphism that acts on the roots of unity of order `modulus` as `ζ ↦ ζ^t`.
    pub fn conjugate(&self, t: u64, modulus: u64) -> Self {
        let t = lift_unit(t, modulus, self.root_order());
        Self {
            field: self.field.clone(),
            degree: self.degree,
            values: self.values.iter().map(|value| value.conjugate(t)).collect(),
            matrices: self.matrices.clone(),
        }
    }
}

/// What is sought: a representation with the character of `component`, on these `generators`, over a
/// field that contains `centre` and meets `target`.
#[derive(Clone, Copy)]
struct Goal<'a> {
    chains: &'a Chains<'a>,
    component: &'a Component,
    generators: &'a [Element],
    centre: &'a AbelianField,
    target: &'a Target,
    pari_time: Duration,
}

/// A representation with the character of `component`, on some `generators` of the group of `chains`, over
/// a splitting field that contains the base. Over the rationals it is integral.
fn representation(
    chains: &Chains,
    component: &Component,
    generators: &[Element],
    demand: &Demand,
) -> Result<Representation> {
    let class = component.class.over(demand.base()?)?;
    let goal = Goal {
        chains,
        component,
        generators,
        centre: class.centre(),
        target: &demand.target.for_class(&class)?,
        pari_time: Duration::from_secs(demand.pari_seconds),
    };
    let pair = component.pair(Strength::Strong);
    let module = pair.map(|pair| InducedModule::new(chains.group(), pair));
    let mut found = search(goal, module.as_ref())?.ok_or_else(|| goal.out_of_reach())?;
    integral::improve(&mut found, chains.group().order());
    check(goal, module.as_ref(), &found).map(|()| found)
}

/// `module` is that of the component's strong pair, if it has one.
fn search(goal: Goal, module: Option<&InducedModule>) -> Result<Option<Representation>> {
    let by_pair = |effort| module.map_or(Ok(None), |module| pair::find(goal, module, effort));
    let ways: [&dyn Fn() -> Result<Option<Representation>>; 5] = [
        &|| by_pair(Effort::Roots),
        &|| by_pair(Effort::ShortSums),
        &|| constituent::by_linear_character(goal),
        &|| by_pair(Effort::Pari(goal.pari_time)),
        &|| module.map_or_else(|| constituent::by_any_character(goal), |_| Ok(None)),
    ];
    ways.iter().find_map(|way| way().transpose()).transpose()
}

impl<'a> Goal<'a> {
    fn character(&self, roots: &'a ReducedRoots) -> ReducedCharacter<'a> {
        let group = self.chains.group();
        self.component
            .character()
            .reduce(group, group.classes(), roots)
    }

    fn out_of_reach(&self) -> Error {
        let degree = self.component.degree;
        Error::from(match self.target {
            Target::Any => {
                format!("no subgroup that was tried singles out a character of degree {degree}")
            }
            _ => format!("the field is out of reach for a character of degree {degree}; {ADVICE}"),
        })
    }
}

/// Tests the relations and the character, modulo a prime that had no part in finding the matrices.
fn check(goal: Goal, module: Option<&InducedModule>, found: &Representation) -> Result<()> {
    let group = goal.chains.group();
    let roots = ReducedRoots::spare(lcm(group.order(), found.root_order()));
    let (field, images) = (&roots.field, found.reduce(&roots));
    let images = images.ok_or_else(|| fault("a denominator is the prime of the check"))?;
    let test = |trace: &dyn Fn(Element) -> Residue| {
        TestWord::listed(group, goal.generators).check(field, &images, &|&g| Some(trace(g)))
    };
    let Some(module) = module else {
        let character = goal.character(&roots);
        return test(&|g| character.at(g));
    };
    let zeta = roots.root(module.order, 1);
    test(&|g| {
        let diagonal = (0..)
            .zip(module.action(g, |j| j).0)
            .filter(|(row, entry)| *row == entry.0);
        field.sum(diagonal.map(|(_, (_, j))| field.pow(&zeta, j)))
    })
}
