//! A representation from the constituents of its restrictions to subgroups.
//!
//! One that occurs once, over the wanted field, singles out a line of the simple module. If there is
//! none, a [`line`](super::line) comes from several. That never fails: by the induction theorem of
//! Witt and Berman, the multiplicities of the simple modules of the hyperelementary subgroups have no
//! common divisor.

use std::collections::BTreeMap;

use super::corner::Corner;
use super::line::{Copies, Move, route};
use super::submodule::spanned;
use super::{Goal, Representation, Target, search};
use crate::arithmetic::{Field, ReducedRoots, Residue, lcm, lift_unit};
use crate::character::ReducedCharacter;
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::decomposition::{self, Component, hyperelementary_subgroups};
use crate::error::{Result, fault};
use crate::group::{Group, Subgroup, SubgroupView};
use crate::representation::Chains;
use crate::representation::induced::InducedModule;
use crate::representation::subgroups::{Candidate, Constituent};
use crate::shoda::Strength;

/// So many chains of subgroups are searched, or so many where little depends on it.
const CHAINS: usize = 24;
const FEW_CHAINS: usize = 4;

/// A linear character that occurs once. A character with a strong pair has other ways, and gets few
/// chains.
pub fn by_linear_character(goal: Goal) -> Result<Option<Representation>> {
    let roots = ReducedRoots::new(goal.group().order());
    let character = goal.character(&roots);
    let field = |order| goal.target.with_root(goal.centre, order);
    let fits = |linear: Constituent| linear.multiplicity == 1 && field(linear.order).is_some();
    let has_pair = goal.component.pair(Strength::Strong).is_some();
    let links = goal
        .chains
        .distinct(if has_pair { FEW_CHAINS } else { CHAINS });
    let mut links = links.filter(|link| link.order * goal.component.degree <= goal.group().order());
    let Some((linear, pair)) =
        links.find_map(|link| Candidate::new(goal.group(), &link).find(&character, &fits))
    else {
        return Ok(None);
    };
    let (module, field) = (
        InducedModule::new(goal.group(), &pair),
        field(linear.order).expect("it fits"),
    );
    spanned(goal, field, &module, 1, &|roots| {
        Some(projection(goal, &module, roots))
    })
    .map(Some)
}

/// Any character that occurs once and is quickly realised.
pub fn by_any_character(goal: Goal) -> Result<Option<Representation>> {
    let roots = ReducedRoots::new(goal.group().order());
    let character = goal.character(&roots);
    for link in goal.chains.distinct(CHAINS) {
        let subgroup = link.subgroup(goal.group());
        let is_wanted =
            |own: &Component, class: &BrauerClass| own.degree > 1 && goal.target.allows(class);
        let occurrences = Occurrence::all(&subgroup, &character, goal.centre, is_wanted)?;
        for occurrence in occurrences
            .iter()
            .filter(|occurrence| occurrence.multiplicity == 1)
        {
            if let Some(corner) = occurrence.corner(
                Goal {
                    solver: None,
                    ..goal
                },
                &subgroup,
            )? {
                let field = corner.representation.field.clone();
                return along(
                    goal,
                    field,
                    &character,
                    &[Move::AddImage(1)],
                    &[(1, corner)].into(),
                )
                .map(Some);
            }
        }
    }
    Ok(None)
}

/// Over the first field that meets the target, from the lowest ranks that will do. `None` if one of the
/// constituents is out of reach.
pub fn by_ranks(goal: Goal, least_rank: usize) -> Result<Option<Representation>> {
    let (group, degree) = (goal.group(), goal.component.degree as usize);
    let (roots, class) = (
        ReducedRoots::new(group.order()),
        goal.component.class.over(goal.centre)?,
    );
    let (character, field) = (
        goal.character(&roots),
        goal.target.first_field(&class, group.order())?,
    );
    let links = goal
        .chains
        .distinct(CHAINS)
        .map(|link| link.subgroup(group));
    let mut cheapest = BTreeMap::<usize, (Subgroup, Occurrence)>::new();
    for subgroup in links
        .chain(hyperelementary_subgroups(group))
        .filter(|subgroup| subgroup.order() < group.order())
    {
        for occurrence in Occurrence::all(&subgroup, &character, &field, |_, _| true)? {
            let rank =
                (occurrence.multiplicity * occurrence.least_degree() / field.degree()) as usize;
            if cheapest
                .get(&rank)
                .is_none_or(|known| occurrence.cost(&subgroup) < known.1.cost(&known.0))
            {
                cheapest.insert(rank, (subgroup.clone(), occurrence));
            }
        }
    }
    let ranks = Vec::from_iter(cheapest.keys().copied().filter(|&rank| rank >= least_rank));
    let Some(moves) = (1..=ranks.len()).find_map(|count| route(&ranks[..count], degree)) else {
        // A group with a strong pair may be hyperelementary itself.
        let has_pair = goal.component.pair(Strength::Strong).is_some();
        return has_pair
            .then_some(None)
            .ok_or_else(|| fault("the multiplicities have a common divisor"));
    };

    let mut corners = BTreeMap::new();
    for (&rank, (subgroup, occurrence)) in &cheapest {
        if moves.iter().any(|step| step.rank() == rank) {
            let target = &Target::Degree(occurrence.least_degree());
            let Some(corner) = occurrence.corner(Goal { target, ..goal }, subgroup)? else {
                return Ok(None);
            };
            corners.insert(rank, corner);
        }
    }
    along(goal, field, &character, &moves, &corners).map(Some)
}

/// An irreducible constituent of a restriction: the image under `ζ ↦ ζ^unit` of a component's character.
struct Occurrence {
    component: Component,
    unit: u64,
    /// Over the field of the search.
    class: BrauerClass,
    multiplicity: u64,
}

impl Occurrence {
    /// Those of `character` on a `subgroup` that are wanted over `field`.
    fn all(
        subgroup: &Subgroup,
        character: &ReducedCharacter,
        field: &AbelianField,
        is_wanted: impl Fn(&Component, &BrauerClass) -> bool,
    ) -> Result<Vec<Self>> {
        let (view, prime) = (SubgroupView::new(subgroup), &character.roots.field);
        let (classes, order) = ((&view as &dyn Group).classes(), view.parent().order());
        let weight = |class| {
            let value = character.at(view.embed(view.inv(classes.representative(class))));
            prime.div(
                &prime.mul(&value, &prime.residue(classes.size(class))),
                &prime.residue(view.order()),
            )
        };
        let (weights, mut found) = (Vec::from_iter(classes.iter().map(weight)), Vec::new());
        for component in decomposition::components(&view, None)? {
            let (class, own) = (component.class.over(field)?, component.class.centre());
            if component.degree > character.degree() || !is_wanted(&component, &class) {
                continue;
            }
            // Characters that are conjugate over the field occur equally often.
            let common = own.intersection(field);
            for t in common.automorphisms() {
                let unit = lift_unit(t, common.conductor(), order);
                let roots = character.roots.conjugate(unit);
                let multiplicity = prime
                    .dot(
                        &weights,
                        &component.character().reduce(&view, classes, &roots).values,
                    )
                    .lift();
                let occurrence = || Self {
                    component: component.clone(),
                    unit,
                    class: class.clone(),
                    multiplicity,
                };
                found.extend((multiplicity > 0).then(occurrence));
            }
        }
        Ok(found)
    }

    /// That of a least splitting field, over the rationals.
    fn least_degree(&self) -> u64 {
        self.class.centre().degree() * self.class.index()
    }

    fn cost(&self, subgroup: &Subgroup) -> impl Ord + use<> {
        let has_pair = self.component.pair(Strength::Strong).is_some();
        (
            self.component.degree > 1,
            !has_pair,
            self.least_degree(),
            subgroup.order(),
        )
    }

    /// The search goes on in the subgroup.
    fn corner(&self, goal: Goal, subgroup: &Subgroup) -> Result<Option<Corner>> {
        let view = SubgroupView::new(subgroup);
        let (chains, component) = (&Chains::new(&view), &self.component);
        let found = search(Goal {
            chains,
            component,
            generators: view.generators(),
            centre: self.class.centre(),
            ..goal
        })?;
        let conductor = component.class.centre().conductor();
        Ok(found.map(|rho| Corner::new(&view, rho.conjugate(self.unit, conductor))))
    }
}

/// A multiple of the projection of the first basis vector onto the copies of the simple module.
fn projection(goal: Goal, module: &InducedModule, roots: &ReducedRoots) -> Vec<Residue> {
    let inverse = roots.inverse();
    let conjugate = goal.character(&inverse);
    module.image_of_first(&roots.field, &roots.all(module.order), |g| conjugate.at(g))
}

/// The representation on the line that the `moves` reach with the `corners` of their ranks. The module
/// is induced from a large subgroup; the centre of the group would do.
fn along(
    goal: Goal,
    field: AbelianField,
    character: &ReducedCharacter,
    moves: &[Move],
    corners: &BTreeMap<usize, Corner>,
) -> Result<Representation> {
    let mut links = Vec::from_iter(goal.chains.distinct(FEW_CHAINS));
    links.sort_by_key(|link| link.order);
    let fits = |linear: Constituent| field.roots_of_unity().is_multiple_of(linear.order);
    let found = links
        .iter()
        .rev()
        .find_map(|link| Candidate::new(goal.group(), link).find(character, &fits));
    let (linear, pair) = found.ok_or_else(|| fault("the centre does not act by scalars"))?;
    let module = &InducedModule::new(goal.group(), &pair);
    let orders = corners
        .values()
        .map(|corner| corner.representation.root_order());
    let order = orders.fold(lcm(goal.group().order(), field.conductor()), lcm);
    let vector = |roots: &ReducedRoots| {
        let action =
            |(&rank, corner)| Some((rank, Corner::action(corner, &field, module, roots, order)?));
        let actions = corners
            .iter()
            .map(action)
            .collect::<Option<BTreeMap<_, _>>>()?;
        let (powers, start) = (roots.all(module.order), projection(goal, module, roots));
        let copies = Copies {
            field: &roots.field,
            module,
            powers,
            start,
            count: linear.multiplicity as usize,
        };
        copies.line(goal.component.degree as usize, moves, &|rank, vector| {
            actions[&rank](vector)
        })
    };
    spanned(goal, field.clone(), module, order, &vector)
}
