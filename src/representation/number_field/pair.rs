//! The representation of a strong Shoda pair, over the first field for which a cochain is found.

use super::cochain::Tower;
use super::lift::{CHECKED, lift};
use super::norm::Effort;
use super::{Goal, Representation};
use crate::arithmetic::{Field, Label, Matrix, ReducedRoots, ValueTable};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::Result;
use crate::group::Element;
use crate::representation::induced::InducedModule;
use crate::representation::semilinear::{SemilinearModule, Twist};
use crate::shoda::Strength;

/// So many splitting fields are tried in each way.
const FIELDS: usize = 8;

pub fn find(goal: Goal, induced: &InducedModule, effort: Effort) -> Result<Option<Representation>> {
    let pair = (goal.component.pair(Strength::Strong)).expect("the module is its own");
    let (class, m) = (goal.component.class.over(goal.centre)?, induced.order);
    for field in goal.target.fields(&class, m).take(FIELDS) {
        if field.relative_degree(m) == 1 {
            return Ok(Some(monomial(goal, induced, field)));
        }
        let units = field.galois_group(m);
        let module =
            SemilinearModule::new(induced, pair, |unit| units.binary_search(&unit).is_ok());
        let tower = Tower::new(&module, &field, m)?;
        if let Some(cochain) = tower.cochain(effort)? {
            return semilinear(goal, &tower, &cochain).map(Some);
        }
    }
    Ok(None)
}

fn monomial(goal: Goal, module: &InducedModule, field: AbelianField) -> Representation {
    let mut exponents = ValueTable::new(None);
    let mut label = |j| exponents.label(&Some(j));
    let matrix = |&g: &Element| module.action(g, &mut label).into_matrix(Label::ZERO);
    let matrices = goal.generators.iter().map(matrix).collect();
    let value = |&j: &Option<u64>| Cyclotomic::sum_of_roots(module.order, j);
    Representation {
        field,
        degree: module.dimension(),
        matrices,
        values: exponents.values().iter().map(value).collect(),
    }
}

/// A number of `L` is known by its conjugates over `E`, and the inverse of the Vandermonde matrix of `ζ`
/// turns those into its coordinates. Each block is lifted once, however often it occurs.
fn semilinear(goal: Goal, tower: &Tower, cochain: &[Cyclotomic]) -> Result<Representation> {
    let (module, side) = (tower.module, tower.module.count());
    let mut twists = ValueTable::<Twist>::default();
    let mut block = |twist| {
        let number = twists.label(&twist).index();
        let mut entries = (number * side * side..).map(Some);
        Matrix::filled((), side).map(|()| entries.next().flatten())
    };
    let matrix = |&g: &Element| module.matrix(g, None, &mut block);
    let matrices = Vec::from_iter(goal.generators.iter().map(matrix));

    let evaluate = |roots: &ReducedRoots| {
        let field = &roots.field;
        let embeddings = Vec::from_iter((0..side).map(|tau| tower.conjugate(roots, tau)));
        let zetas = Vec::from_iter(embeddings.iter().map(|roots| roots.root(tower.m, 1)));
        let rows = zetas.iter().flat_map(|zeta| field.powers(zeta, side));
        let coordinates = Matrix::new(rows.collect())?.transposed().inverse(field)?;
        let mut entries = Vec::new();
        for twist in twists.values() {
            let mut conjugates = Matrix::filled(field.zero(), side);
            for (tau, (roots, zeta)) in embeddings.iter().zip(&zetas).enumerate() {
                let scalar = cochain[twist.automorphism].reduce(roots)?;
                let mut entry = field.mul(&field.pow(zeta, twist.logarithm), &scalar);
                let ratio = field.pow(zeta, module.unit(twist.automorphism));
                for i in 0..side {
                    conjugates.row_mut(i)[tau] = entry;
                    entry = field.mul(&entry, &ratio);
                }
            }
            entries.extend_from_slice(conjugates.mul(field, &coordinates).entries());
        }
        Some(entries)
    };
    let lifted = lift(tower.field, tower.order, CHECKED, &evaluate)?;
    let (mut values, labels) = (lifted.values, lifted.labels);
    let zero = Label(values.len() as u32);
    values.push(Cyclotomic::integer(0));
    let label = |entry: &Option<usize>| entry.map_or(zero, |i| labels[i]);
    Ok(Representation {
        field: tower.field.clone(),
        degree: goal.component.degree as usize,
        matrices: matrices.iter().map(|matrix| matrix.map(label)).collect(),
        values,
    })
}
