//! Brauer classes in a group that is not listed, from witnesses as in [`crate::decomposition::brauer_witt`].

use super::subgroups::Plan;
use crate::arithmetic::{Field, ReducedRoots, gcd, primes};
use crate::chain::ChainClasses;
use crate::character::Values;
use crate::cyclotomic::{AbelianField, BrauerClass, Prime};
use crate::decomposition::brauer_witt::{RestrictedCharacter, Witnesses};
use crate::error::{Result, fault};
use crate::group::Subgroup;
use crate::runtime;

/// The classes of irreducible characters with these fields, or `None` if one needs a subgroup that is
/// too large to list.
pub fn brauer_classes(
    classes: &ChainClasses,
    roots: &ReducedRoots,
    characters: &[Values],
    fields: &[AbelianField],
) -> Result<Option<Vec<BrauerClass>>> {
    let mut found = Vec::from_iter(fields.iter().cloned().map(BrauerClass::split));
    let bound = |i: usize| gcd(characters[i][0].lift(), fields[i].roots_of_unity());
    for q in primes(classes.exponent()) {
        let mut open = Vec::from_iter((0..found.len()).filter(|&i| bound(i).is_multiple_of(q)));
        let (mut plans, wanted) = (Plan::hyperelementary(classes, q).into_iter(), open.len());
        while !open.is_empty() {
            runtime::progress("witnesses", (wanted - open.len()) as u64, wanted as u64);
            let plan = plans.next();
            let plan = plan.ok_or_else(|| fault("a character has no Brauer-Witt witness"))?;
            let Some(subgroup) = plan.list(classes)? else {
                return Ok(None);
            };
            let whole = Subgroup::whole(subgroup.group());
            let witnesses = Witnesses::new(&whole)?;
            let parts = runtime::map(open.len(), |i| {
                let character = subgroup.restrict(&characters[open[i]], roots);
                let field = fields[open[i]].clone();
                witnesses.part(&RestrictedCharacter { character, field }, q)
            });
            for (i, part) in std::mem::take(&mut open).into_iter().zip(parts) {
                match part {
                    Some(part) => found[i] = found[i].product(&part?),
                    None => open.push(i),
                }
            }
        }
    }
    let agrees = |(chi, class): (&Values, &BrauerClass)| {
        let is_ramified = class.invariants().iter().any(|at| at.0 == Prime::Infinite);
        is_ramified == is_quaternionic(classes, roots, chi)
    };
    let holds = characters.iter().zip(&found).all(agrees);
    let cause = "a real local index contradicts the Frobenius-Schur indicator";
    holds.then_some(Some(found)).ok_or_else(|| fault(cause))
}

/// Whether the Frobenius–Schur indicator is −1.
fn is_quaternionic(classes: &ChainClasses, roots: &ReducedRoots, chi: &Values) -> bool {
    let field = &roots.field;
    let term = |class| {
        let size = field.residue(classes.size(class));
        field.mul(&chi[classes.power(class, 2).index()], &size)
    };
    field.sum(classes.iter().map(term)) == field.signed_residue(-(classes.group().order() as i64))
}
