//! The general method, on groups that the quicker ones would settle.

use std::time::Duration;

use super::*;
use crate::arithmetic::lcm;
use crate::decomposition::components;
use crate::group::examples::{special_linear, symmetric};
use crate::representation::check::TestWord;

#[test]
fn ranks_above_one_give_representations_over_least_fields() {
    let mut count = 0;
    for group in [
        &symmetric(6) as &dyn Group,
        &special_linear(7),
        &special_linear(11),
    ] {
        let chains = &Chains::new(group);
        for component in components(group, None)
            .unwrap()
            .iter()
            .filter(|x| x.degree > 4)
        {
            let (class, generators) = (&component.class, group.generators());
            let (centre, target) = (class.centre(), &Target::Least.for_class(class).unwrap());
            let goal = Goal {
                chains,
                component,
                generators,
                centre,
                target,
                solver: Some(&NormSolver::new(Duration::MAX)),
            };
            let Ok(Some(found)) = constituent::by_ranks(goal, 2) else {
                continue;
            };
            assert_eq!(found.field.degree(), centre.degree() * class.index());
            let roots = ReducedRoots::new(101 * lcm(group.order(), found.root_order()));
            let (character, images) = (goal.character(&roots), found.reduce(&roots).unwrap());
            let word = TestWord::listed(group, generators);
            assert_eq!(
                word.check(&roots.field, &images, &|&g| Some(character.at(g))),
                Ok(())
            );
            count += 1;
        }
    }
    assert!(count >= 20);
}
