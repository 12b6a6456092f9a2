//! Representations over an abelian number field, with entries in a splitting field of least degree.
//!
//! Every formula is worked out modulo large primes, once for each embedding of its field, and the
//! result is [lifted](crate::cyclotomic::Lift) and proved. The ways to a representation are tried from
//! the cheapest on:
//!
//! 1. a strong Shoda [`pair`] with a [`cochain`] of roots of unity, or of short sums of them;
//! 2. a linear character of a subgroup that occurs once, as a [`constituent`];
//! 3. a strong Shoda pair with a cochain from any [`norm`] equations;
//! 4. any character of a subgroup that occurs once;
//! 5. several characters of subgroups, whose multiplicities have no common divisor.
//!
//! The last always applies, and leads back to strong pairs in hyperelementary subgroups.

mod algebra;
mod cochain;
mod constituent;
mod corner;
mod fields;
mod integral;
mod isomorphism;
mod line;
mod norm;
mod orbit;
mod pair;
mod power_basis;
mod restriction;
mod submodule;
#[cfg(test)]
mod tests;

pub use algebra::{irreducible_over_base, representations};
pub use fields::{Demand, Target, checked_field};
pub(super) use integral::improve;
pub use isomorphism::{ComponentMatrices, images, preimages};
pub use restriction::restrict_scalars;

use serde::{Deserialize, Serialize};

use super::{Chains, Images};
use crate::arithmetic::{Label, Labelled, Matrix, ReducedRoots, Residue, lift_unit};
use crate::character::ReducedCharacter;
use crate::cyclotomic::{AbelianField, Cyclotomic, reduce_all};
use crate::decomposition::Component;
use crate::error::{Result, refuse};
use crate::group::{Element, Group};
use crate::shoda::Strength;
use norm::{Effort, NormSolver};

/// What to tell a user for whom the least field is out of reach.
const ADVICE: &str = "WedderburnRepresentation and WedderburnIsomorphism take any splitting field with the option minimal := false";

/// The images of some generators. They may have taken long to find, so GAP keeps them and hands them
/// back.
#[derive(Serialize, Deserialize)]
pub struct Representation {
    /// It holds the entries.
    pub field: AbelianField,
    pub degree: usize,
    pub values: Vec<Cyclotomic>,
    pub matrices: Images<Label>,
}

impl Representation {
    /// From the `entries` of all matrices, row by row.
    pub(super) fn new(field: AbelianField, degree: usize, entries: Labelled<Cyclotomic>) -> Self {
        let matrix = |entries: &[Label]| Matrix::new(entries.to_vec()).expect("it is square");
        Self {
            field,
            degree,
            matrices: entries.labels.chunks(degree * degree).map(matrix).collect(),
            values: entries.values,
        }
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
    /// `None` if only the first two ways are to be tried.
    solver: Option<&'a NormSolver>,
}

impl<'a> Goal<'a> {
    fn group(&self) -> &'a dyn Group {
        self.chains.group()
    }

    fn character(&self, roots: &'a ReducedRoots) -> ReducedCharacter<'a> {
        (self.component.character()).reduce(self.group(), self.group().classes(), roots)
    }
}

/// A representation with the character of `component`, on some `generators` of the group of `chains`, over
/// a splitting field that contains the base. Over the rationals it is integral.
fn representation(
    chains: &Chains,
    component: &Component,
    generators: &[Element],
    demand: &Demand,
    solver: &NormSolver,
) -> Result<Representation> {
    let class = component.class.over(demand.base()?)?;
    let goal = Goal {
        chains,
        component,
        generators,
        centre: class.centre(),
        target: &demand.target.for_class(&class)?,
        solver: Some(solver),
    };
    // Without a pair a larger field only has more embeddings to visit, so a least one is taken if it
    // comes easily.
    let mut found = None;
    if let (Target::Any, None) = (goal.target, component.pair(Strength::Strong)) {
        let least = Goal {
            target: &Target::Least.for_class(&class)?,
            ..goal
        };
        found = first_of(&[&|| constituent::by_linear_character(least), &|| {
            constituent::by_any_character(least)
        }])?;
    }
    let Some(mut found) = found.map_or_else(|| search(goal), |found| Ok(Some(found)))? else {
        refuse!(
            "the field is out of reach for a character of degree {}; {ADVICE}",
            component.degree
        );
    };
    integral::improve(&mut found, chains.group().order());
    Ok(found)
}

fn search(goal: Goal) -> Result<Option<Representation>> {
    let pair = goal.component.pair(Strength::Strong);
    let module = pair.map(|pair| goal.chains.induced(pair));
    let by_pair = |effort: Effort| {
        module
            .as_ref()
            .map_or(Ok(None), |module| pair::find(goal, module, effort))
    };
    let at_length = |way: &dyn Fn(&NormSolver) -> _| goal.solver.map_or(Ok(None), way);
    first_of(&[
        &|| by_pair(Effort::Roots),
        &|| by_pair(Effort::ShortSums),
        &|| constituent::by_linear_character(goal),
        &|| at_length(&|solver| by_pair(Effort::Relations(solver))),
        &|| at_length(&|_| constituent::by_any_character(goal)),
        &|| at_length(&|_| constituent::by_ranks(goal, 1)),
    ])
}

fn first_of(
    ways: &[&dyn Fn() -> Result<Option<Representation>>],
) -> Result<Option<Representation>> {
    ways.iter().find_map(|way| way().transpose()).transpose()
}
