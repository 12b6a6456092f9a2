//! A representation from a character `ψ` of a subgroup that occurs once in `χ`.
//!
//! If `f` is a primitive idempotent for `ψ`, then `f e(χ)` is one for `χ`, over the same field. It spans
//! the simple module.

use super::{Goal, Representation, search};
use crate::arithmetic::{Field, ReducedRoots, Residue, lcm, lift_unit};
use crate::character::{Cycle, ReducedCharacter};
use crate::cyclotomic::AbelianField;
use crate::decomposition::{self, Component};
use crate::error::Result;
use crate::group::{Element, Group, SubgroupView};
use crate::representation::Chains;
use crate::representation::induced::InducedModule;
use crate::representation::spin::spin;
use crate::representation::subgroups::{Candidate, Constituent};
use crate::runtime;
use crate::shoda::{CyclicPair, Strength};

/// So many chains of subgroups are searched for a linear character, and so many for any. A character with a
/// strong pair has other ways, and gets the smaller number.
const CHAINS: usize = 48;
const FEW_CHAINS: usize = 8;

pub fn by_linear_character(goal: Goal) -> Result<Option<Representation>> {
    let group = goal.chains.group();
    let roots = ReducedRoots::new(group.order());
    let character = goal.character(&roots);
    let field = |order| goal.target.with_root(goal.centre, order);
    let fits = |linear: Constituent| linear.multiplicity == 1 && field(linear.order).is_some();
    let has_pair = goal.component.pair(Strength::Strong).is_some();
    let count = if has_pair { FEW_CHAINS } else { CHAINS };
    let mut links = (0..count).flat_map(|chain| goal.chains.get(chain).into_iter().rev());
    let Some((linear, pair)) =
        links.find_map(|link| Candidate::new(group, &link).find(&character, &fits))
    else {
        return Ok(None);
    };
    let module = InducedModule::new(group, &pair);
    let vector = |roots: &ReducedRoots, powers: &[Residue], character: &ReducedCharacter| {
        Some(module.image_of_first(&roots.field, powers, |g| character.at(group.inv(g))))
    };
    let field = field(linear.order).expect("it fits");
    spun(goal, field, &module, 1, vector).map(Some)
}

/// The search goes on in the subgroup. The idempotent is `Σ ρ(h)₁₁ h⁻¹`, up to a factor.
pub fn by_any_character(goal: Goal) -> Result<Option<Representation>> {
    let group = goal.chains.group();
    let roots = ReducedRoots::new(group.order());
    let character = goal.character(&roots);
    let mut links = Vec::from_iter((0..FEW_CHAINS).flat_map(|chain| goal.chains.get(chain)));
    links.sort_by_key(|link| link.order);
    for link in links {
        let subgroup = Candidate::new(group, &link).subgroup;
        let view = SubgroupView::new(&subgroup);
        let Some(inner) = constituent(goal, &view, &character)? else {
            continue;
        };
        let trivial = CyclicPair {
            subgroup: Vec::new(),
            kernel: Vec::new(),
            kernel_order: 1,
            cycle: Cycle::TRIVIAL,
        };
        let vector = |roots: &ReducedRoots, _: &[Residue], character: &ReducedCharacter| {
            let (field, corners) = (&roots.field, corners(&view, &inner, roots)?);
            let coefficient = |number: usize| {
                runtime::checkpoint();
                let value =
                    |&h: &Element| character.at(group.inv(group.mul(h, Element(number as u32))));
                let values = Vec::from_iter(subgroup.elements().iter().map(value));
                field.dot(&corners, &values)
            };
            Some(Vec::from_iter((0..group.order() as usize).map(coefficient)))
        };
        let module = InducedModule::new(group, &trivial);
        let field = inner.field.clone();
        return spun(goal, field, &module, inner.root_order(), vector).map(Some);
    }
    Ok(None)
}

/// A representation of the subgroup, of degree above 1, that occurs once and meets the target.
fn constituent(
    goal: Goal,
    view: &SubgroupView,
    character: &ReducedCharacter,
) -> Result<Option<Representation>> {
    let (subgroup, roots): (&dyn Group, _) = (view, character.roots);
    let (classes, field, chains) = (subgroup.classes(), &roots.field, Chains::new(view));
    let occurs_once = |component: &Component, t: u64| {
        let roots = roots.conjugate(t);
        let own = component.character().reduce(view, classes, &roots);
        let term = |class| {
            let value = character.at(view.embed(view.inv(classes.representative(class))));
            let size = field.residue(classes.size(class));
            field.mul(&field.mul(&value, &own.on(class)), &size)
        };
        field.sum(classes.iter().map(term)) == field.residue(view.order())
    };
    for component in decomposition::components(view, None)? {
        let (class, own) = (component.class.over(goal.centre)?, component.class.centre());
        if !(2..=goal.component.degree).contains(&component.degree) || !goal.target.allows(&class) {
            continue;
        }
        let units = own.automorphisms().into_iter();
        let mut units = units.map(|t| lift_unit(t, own.conductor(), view.parent().order()));
        let Some(t) = units.find(|&t| occurs_once(&component, t)) else {
            continue;
        };
        let inner = Goal {
            chains: &chains,
            component: &component,
            generators: view.generators(),
            centre: class.centre(),
            ..goal
        };
        let module = component
            .pair(Strength::Strong)
            .map(|pair| InducedModule::new(view, pair));
        if let Some(found) = search(inner, module.as_ref())? {
            return Ok(Some(found.conjugate(t, own.conductor())));
        }
    }
    Ok(None)
}

/// The first entry of the matrix of each element.
fn corners(
    group: &dyn Group,
    representation: &Representation,
    roots: &ReducedRoots,
) -> Option<Vec<Residue>> {
    let (field, matrices) = (&roots.field, representation.reduce(roots)?);
    let zero = vec![field.zero(); representation.degree];
    let mut rows = vec![Vec::new(); group.order() as usize];
    rows[0].clone_from(&zero);
    rows[0][0] = field.one();
    let mut pending = vec![Element::IDENTITY];
    while let Some(x) = pending.pop() {
        runtime::checkpoint();
        for (&g, matrix) in group.generators().iter().zip(&matrices) {
            let y = group.mul(x, g);
            if rows[y.index()].is_empty() {
                let mut row = zero.clone();
                matrix.add_image(field, &mut row, &rows[x.index()]);
                rows[y.index()] = row;
                pending.push(y);
            }
        }
    }
    Some(rows.iter().map(|row| row[0]).collect())
}

/// The matrices on the span of a `vector` of `module`. That is defined over `field`, and is given modulo a
/// prime that has the roots of unity of this `order`, with the powers of `ζ` and the character.
fn spun(
    goal: Goal,
    field: AbelianField,
    module: &InducedModule,
    order: u64,
    vector: impl Fn(&ReducedRoots, &[Residue], &ReducedCharacter) -> Option<Vec<Residue>>,
) -> Result<Representation> {
    let group = module.group;
    let degree = goal.component.degree as usize;
    let exact = goal.component.character();
    let evaluate = |roots: &ReducedRoots| {
        let powers = roots.all(module.order);
        let character = exact.reduce(group, group.classes(), roots);
        let action = |&g: &Element| module.action(g, |j| powers[j as usize]);
        let actions = Vec::from_iter(goal.generators.iter().map(action));
        let start = vector(roots, &powers, &character)?;
        spin(&roots.field, &start, degree, &actions, &actions)
    };
    let order = lcm(lcm(order, group.order()), field.conductor());
    Representation::lift(field, degree, order, evaluate)
}
