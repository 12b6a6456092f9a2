//! The outline of a listed group.

use super::{Outline, Shape};
use crate::arithmetic::{Field, ReducedRoots};
use crate::decomposition::Component;
use crate::group::{Group, Subgroup};
use crate::runtime;
use crate::shoda::Strength;

/// From all components of `QG`, with their kernels.
pub fn outline(group: &dyn Group, components: &[Component]) -> Outline {
    let (classes, roots) = (group.classes(), ReducedRoots::new(group.order()));
    let representatives = Vec::from_iter(classes.representatives());
    // The elements that act by scalars are those where the character is as large as its degree.
    let scalar_elements = |component: &Component| {
        let chi = component.character().reduce(group, classes, &roots);
        let square = roots.field.residue(component.degree.pow(2));
        let is_scalar = |&&x: &&_| roots.field.mul(&chi.at(x), &chi.at(group.inv(x))) == square;
        let scalar = representatives.iter().filter(is_scalar);
        let members = Vec::from_iter(
            scalar
                .flat_map(|&x| classes.members(classes.of(x)))
                .copied(),
        );
        // On a subgroup the residue determines the norm of the character, and so proves the equations.
        let order = Subgroup::new(group, members.iter().copied()).order();
        assert_eq!(order, members.len() as u64, "the scalars form a subgroup");
        order
    };
    let shape = |i: usize| {
        let component = &components[i];
        let kernel_order = component.kernel_order.expect("the kernels are known");
        let centre_order = match component.degree {
            1 => group.order(),
            _ => scalar_elements(component),
        };
        let shape = Shape {
            late: component.pair(Strength::ExtremelyStrong).is_none(),
            image_order: (group.order() / kernel_order).into(),
            degree: component.degree.into(),
            class: component.class.clone(),
            scalars: centre_order / kernel_order,
        };
        (shape, 1)
    };
    let shapes = group.with_threads(|| runtime::map(components.len(), shape));
    Outline::new(shapes, group.exponent_of(&representatives).into())
}
