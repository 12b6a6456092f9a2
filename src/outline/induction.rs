//! The outline of a permutation group, from characters that the kernel induces.
//!
//! They are known modulo a prime near 2⁶¹. An algebraic integer that is small and has all its conjugates
//! divisible by one prime above that is zero. So an equation between values is exact if it holds on all
//! generators of a cyclic subgroup.

use super::characters::irreducibles;
pub use super::subgroups::Plan;
use super::witnesses::brauer_classes;
use super::{Outline, Shape};
use crate::arithmetic::{Field, ReducedRoots, Residue, mul_mod};
use crate::chain::{Chain, ChainClasses};
use crate::character::Values;
use crate::cyclotomic::AbelianField;
use crate::error::Result;
use crate::group::Class;
use crate::policy::LIMITS;
use crate::runtime;
use crate::shoda::{Pattern, are_normally_induced};

/// `None` if the group has more than `max_classes` classes, or is otherwise beyond this method.
pub fn outline(group: &Chain, max_classes: usize) -> Result<Option<Outline>> {
    if !LIMITS.induced.admits(group.order()) {
        return Ok(None);
    }
    let Some(classes) = ChainClasses::new(group, max_classes) else {
        return Ok(None);
    };
    let roots = ReducedRoots::new(classes.exponent());
    let Some(components) = components(&classes, &roots, None)? else {
        return Ok(None);
    };
    let shapes = components.into_iter().map(|(shape, _)| (shape, 1));
    let outline = Outline::new(shapes, classes.exponent().into());
    outline.checked(&group.order().into()).map(Some)
}

/// The components in the documented order, each with a character and the class of that very one. They are
/// those of the `given` characters, if there are any. `None` if the group is beyond this method.
pub fn components(
    classes: &ChainClasses,
    roots: &ReducedRoots,
    given: Option<Vec<Values>>,
) -> Result<Option<Vec<(Shape, Values)>>> {
    runtime::with_threads(true, || {
        let fits = LIMITS.induced.admits(classes.group().order());
        let characters = match given {
            None if fits => irreducibles(classes, roots)?,
            given => given,
        };
        let Some(characters) = characters else {
            return Ok(None);
        };
        Ok(shapes(classes, roots, &characters)?.map(|shapes| {
            let mut components = Vec::from_iter(shapes.into_iter().zip(characters));
            components.sort_by_cached_key(|(shape, _)| Shape {
                class: shape.class.canonical(),
                ..shape.clone()
            });
            components
        }))
    })
}

fn shapes(
    classes: &ChainClasses,
    roots: &ReducedRoots,
    characters: &[Values],
) -> Result<Option<Vec<Shape>>> {
    let cyclic = classes.cyclic_subgroups();
    let fields = runtime::map(characters.len(), |i| {
        field(classes, &cyclic, &characters[i])
    });
    let fields = fields.into_iter().collect::<Result<Vec<_>>>()?;
    let Some(algebras) = brauer_classes(classes, roots, characters, &fields)? else {
        return Ok(None);
    };

    let exactly = |holds: &dyn Fn(Class) -> bool| {
        let on_all = |&class: &Class| classes.conjugates(class).all(|pair| holds(pair.1));
        Vec::from_iter(classes.iter().filter(|&class| holds(class)).filter(on_all))
    };
    let pattern = |chi: &Values| {
        let zeros = exactly(&|class| chi[class.index()] == Residue::ZERO);
        Pattern {
            degree: chi[0].lift(),
            kernel: exactly(&|class| chi[class.index()] == chi[0]),
            support: Vec::from_iter(classes.iter().filter(|c| zeros.binary_search(c).is_err())),
        }
    };
    let patterns = Vec::from_iter(characters.iter().map(pattern));
    let sizes = Vec::from_iter(classes.iter().map(|class| classes.size(class).into()));
    let representative = |class| classes.representative(class);
    let early = are_normally_induced(|| Ok(classes.group()), &representative, &sizes, &patterns)?;

    let size = |list: &[Class]| list.iter().map(|&class| classes.size(class)).sum::<u64>();
    let order = classes.group().order() as u64;
    let shape = |(i, class): (usize, _)| {
        let (chi, pattern): (&Values, &Pattern) = (&characters[i], &patterns[i]);
        let absolute =
            |c: Class| (roots.field).mul(&chi[c.index()], &chi[classes.inverse(c).index()]);
        let scalar = exactly(&|class| absolute(class) == absolute(Class::IDENTITY));
        Shape {
            late: !early[i],
            image_order: (order / size(&pattern.kernel)).into(),
            degree: pattern.degree.into(),
            class,
            scalars: size(&scalar) / size(&pattern.kernel),
        }
    };
    Ok(Some(algebras.into_iter().enumerate().map(shape).collect()))
}

/// The field of values: the compositum of those on the `cyclic` subgroups.
fn field(classes: &ChainClasses, cyclic: &[Class], chi: &Values) -> Result<AbelianField> {
    cyclic
        .iter()
        .try_fold(AbelianField::rationals(), |field, &class| {
            let n = classes.order(class);
            let conjugates = Vec::from_iter(classes.conjugates(class));
            let fixes = |&t: &u64| {
                let moved = |s| classes.power(class, mul_mod(s, t, n));
                (conjugates.iter()).all(|&(s, power)| chi[moved(s).index()] == chi[power.index()])
            };
            runtime::checkpoint();
            let stabiliser = Vec::from_iter(conjugates.iter().map(|pair| pair.0).filter(fixes));
            field.compositum(&AbelianField::fixed_by(n, &stabiliser))
        })
}
