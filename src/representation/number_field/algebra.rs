//! The components of a group algebra over a number field, by their positions.

use std::time::Duration;

use super::norm::NormSolver;
use super::{Demand, Representation, Target, representation, restrict_scalars};
use crate::arithmetic::{gcd, inv_mod};
use crate::decomposition::Component;
use crate::error::{Result, refuse};
use crate::group::{Element, Group};
use crate::policy::check_entries;
use crate::representation::Chains;
use crate::runtime;

fn solver(demand: &Demand) -> NormSolver {
    NormSolver::new(Duration::from_secs(demand.norm_seconds))
}

/// A representation for each of the ascending `positions`. One is found for each component of `QG`, and
/// its other factors get conjugates of that.
pub fn representations(
    group: &dyn Group,
    components: &[Component],
    generators: &[Element],
    demand: &Demand,
    positions: &[usize],
) -> Result<Vec<Representation>> {
    let (mut wanted, mut numbers) = (Vec::new(), 0..);
    for component in components {
        let mut exponents = component.class.conjugates_over(demand.base()?);
        let is_wanted = |i| positions.binary_search(&i).is_ok();
        exponents.retain(|_| numbers.next().is_some_and(is_wanted));
        wanted.extend((!exponents.is_empty()).then_some((component, exponents)));
    }
    if wanted.iter().map(|entry| entry.1.len()).sum::<usize>() != positions.len() {
        refuse!("there is no such component");
    }
    let count = generators.len() as u64;
    let sizes = wanted
        .iter()
        .map(|(x, t)| [count, t.len() as u64, x.degree.pow(2)]);
    check_entries(sizes)?;
    let (chains, solver, mut found) = (Chains::new(group), solver(demand), Vec::new());
    for (component, exponents) in wanted {
        runtime::progress("components", found.len() as u64, positions.len() as u64);
        let rho = representation(&chains, component, generators, demand, &solver)?;
        let conductor = component.class.centre().conductor();
        match exponents[..] {
            [1] => found.push(rho),
            _ => found.extend(exponents.iter().map(|&t| rho.conjugate(t, conductor))),
        }
    }
    Ok(found)
}

/// The irreducible representation over the base field that holds a character, which `ζ ↦ ζ^t` takes to that
/// of the `component`.
pub fn irreducible_over_base(
    group: &dyn Group,
    component: &Component,
    t: u64,
    generators: &[Element],
    demand: &Demand,
) -> Result<Representation> {
    let base = demand.base()?;
    if gcd(t, group.order()) != 1 || !matches!(demand.target, Target::Least) {
        refuse!("there is no such character");
    }
    let class = component.class.over(base)?;
    let conductor = component.class.centre().conductor();
    let side = component.degree * class.index() * class.centre().degree() / base.degree();
    check_entries([[generators.len() as u64, side, side]])?;
    let rho = representation(
        &Chains::new(group),
        component,
        generators,
        demand,
        &solver(demand),
    )?;
    let rho = rho.conjugate(inv_mod(t, conductor), conductor);
    restrict_scalars(&rho, base, group.order())
}
