//! The outline of a permutation group, from its characters.

use super::{Outline, Shape};
use crate::arithmetic::{Field, Residue};
use crate::group::Class;
use crate::runtime;
use crate::shoda::{Pattern, are_normally_induced};
use crate::table::{GroupTable, Reached, Values};

pub fn outline(table: &GroupTable) -> Reached<Outline> {
    let (functions, shapes) = (&table.functions, shapes(table)?.into_iter());
    let outline = Outline::new(shapes.map(|shape| (shape, 1)), functions.exponent.into());
    Ok(outline.checked(&functions.classes.group().order().into())?)
}

/// The numbers of the characters of the table in the documented order, each with the least shape of its
/// conjugates.
pub fn ranked(table: &GroupTable) -> Reached<Vec<(Shape, usize)>> {
    let mut ranked = Vec::from_iter(shapes(table)?.into_iter().zip(0..));
    (ranked.iter_mut()).for_each(|(shape, _)| shape.class = shape.class.canonical());
    ranked.sort_unstable();
    Ok(ranked)
}

fn shapes(table: &GroupTable) -> Reached<Vec<Shape>> {
    let (functions, characters, algebras) =
        (&table.functions, &table.characters, table.algebras()?);
    let (classes, field) = (&functions.classes, functions.field());
    let patterns = runtime::map(characters.len(), |i| {
        let chi = &characters[i];
        let zeros = functions.exactly(|class| chi[class.index()] == Residue::ZERO);
        Pattern {
            degree: chi[0].lift(),
            kernel: functions.exactly(|class| chi[class.index()] == chi[0]),
            support: Vec::from_iter(classes.iter().filter(|c| zeros.binary_search(c).is_err())),
        }
    });
    let sizes = Vec::from_iter(classes.iter().map(|class| classes.size(class)));
    let representative = |class| classes.representative(class);
    let early = are_normally_induced(|| Ok(classes.group()), &representative, &sizes, &patterns)?;

    let size = |list: &[Class]| list.iter().map(|&class| classes.size(class)).sum::<u128>();
    let shape = |(i, class): (usize, _)| {
        let (chi, pattern): (&Values, &Pattern) = (&characters[i], &patterns[i]);
        // The eigenvalues of `x` are all one number iff `χ(x^j)` is a geometric sequence.
        let is_scalar = |x: Class| {
            let at = |j| &chi[classes.power(x, j).index()];
            (1..classes.order(x)).all(|j| field.mul(at(j), at(1)) == field.mul(at(j + 1), at(0)))
        };
        let scalar = Vec::from_iter(pattern.support.iter().copied().filter(|&x| is_scalar(x)));
        Shape {
            late: !early[i],
            image_order: (classes.group().order() / size(&pattern.kernel)).into(),
            degree: pattern.degree.into(),
            class,
            scalars: (size(&scalar) / size(&pattern.kernel)) as u64,
        }
    };
    Ok(algebras.iter().cloned().enumerate().map(shape).collect())
}
