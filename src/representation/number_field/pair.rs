//! The representation of a strong Shoda pair, over the first field for which a cochain is found.

use hashbrown::HashMap;
use num_traits::One;

use super::cochain::Tower;
use super::norm::Effort;
use super::power_basis::PowerBasis;
use super::{Goal, Representation};
use crate::arithmetic::{
    Field, Label, Matrix, ReducedRoots, ValueTable, factor, gcd, inv_mod, lcm, mul_mod,
};
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, Lift};
use crate::error::Result;
use crate::group::Element;
use crate::representation::induced::InducedModule;
use crate::representation::semilinear::{SemilinearModule, Twist};
use crate::shoda::Strength;

/// So many splitting fields are tried in each way, but fewer with short sums, whose failures cost as
/// much as the general method.
const FIELDS: usize = 8;
const FIELDS_FOR_SUMS: usize = 2;

pub fn find(goal: Goal, induced: &InducedModule, effort: Effort) -> Result<Option<Representation>> {
    let pair = (goal.component.pair(Strength::Strong)).expect("the module is its own");
    let (class, m) = (goal.component.class.over(goal.centre)?, induced.order);
    let count = match effort {
        Effort::ShortSums => FIELDS_FOR_SUMS,
        _ => FIELDS,
    };
    for field in goal.target.fields(&class, m).take(count) {
        if field.relative_degree(m) == 1 {
            return Ok(Some(monomial(goal, induced, field)));
        }
        let units = field.galois_group(m);
        let module =
            SemilinearModule::new(induced, pair, |unit| units.binary_search(&unit).is_ok());
        let tower = Tower::new(&module, &field, m)?;
        if let Some(cochain) = tower.cochain(effort)? {
            let found = on_roots(goal, &tower, &cochain)
                .map_or_else(|| semilinear(goal, &tower, &cochain), Ok);
            return found.map(Some);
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

/// For a cochain of roots of unity, each row of a block is a power of one root `θ` that generates `L`,
/// times a root in `E`. If `θ` is such a row itself, that block is a companion matrix. `None` if the
/// degree is too large for this.
fn on_roots(goal: Goal, tower: &Tower, cochain: &[Cyclotomic]) -> Option<Representation> {
    let (module, w) = (tower.module, tower.order);
    let exponent = |a: &Cyclotomic| match a.terms() {
        [(j, c)] if c.is_one() && a.denominator().is_one() => Some(j * (w / a.order())),
        _ => None,
    };
    let exponents = cochain.iter().map(exponent).collect::<Option<Vec<_>>>()?;
    let in_use = exponents
        .iter()
        .fold(tower.m, |order, &j| lcm(order, w / gcd(w, j)));
    let is_moved = |power: &u64| tower.units.iter().any(|unit| unit % power != 1);
    let order: u64 = factor(in_use)
        .iter()
        .map(|primary| primary.power)
        .filter(is_moved)
        .product();
    let basis = PowerBasis::new(order, tower.units.iter().map(|unit| unit % order).collect())?;
    // A power of `ζ_w`, as one of `ζ_order` and one of `ζ_w` that lies in `E`.
    let (step, rest) = (w / order, in_use / order);
    let split = |j: u64| {
        let own = mul_mod(j / (w / in_use), inv_mod(rest, order), order);
        (own, (j + w - own * step) % w)
    };
    let mut values = vec![Cyclotomic::integer(0)];
    let (mut rows, side) = (HashMap::new(), module.count());
    let of_twist =
        |twist: Twist| split((twist.logarithm * (w / tower.m) + exponents[twist.automorphism]) % w);
    let scalars = (goal.generators.iter().map(|&g| module.first_twist(g)))
        .filter(|twist| twist.automorphism == 0);
    let generator = scalars
        .map(|twist| of_twist(twist).0)
        .find(|&j| gcd(j, order) == 1);
    let (theta, logarithm) = generator.map_or((1, 1), |j| (j, inv_mod(j, order)));
    let mut block = |twist: Twist| {
        let ((own, shift), mut block) = (of_twist(twist), Matrix::filled(Label::ZERO, side));
        for i in 0..side {
            let exponent = (mul_mod(own, logarithm, order)
                + mul_mod(i as u64, tower.units[twist.automorphism], order))
                % order;
            let term = |(j, c): (u64, i128)| (mul_mod(j, theta, order) * step + shift, c);
            let mut label = |terms: Vec<_>| {
                if terms.is_empty() {
                    return Label::ZERO;
                }
                values.push(Cyclotomic::new(w, terms.into_iter().map(term), 1));
                Label(values.len() as u32 - 1)
            };
            let row: &Vec<Label> = rows
                .entry((exponent, shift))
                .or_insert_with(|| basis.coordinates(exponent).map(&mut label).collect());
            block.row_mut(i).copy_from_slice(row);
        }
        block
    };
    let matrices = goal
        .generators
        .iter()
        .map(|&g| module.matrix(g, Label::ZERO, &mut block))
        .collect();
    let (field, degree) = (tower.field.clone(), goal.component.degree as usize);
    Some(Representation {
        field,
        degree,
        matrices,
        values,
    })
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
    // The coordinates times the powers of `ζ` sum to a root of unity times a number of the cochain.
    let (known, lift) = (Height::of(cochain), Lift::new(tower.field, tower.order));
    let lifted = lift
        .proved(&|height| height.or(&known).summed(side + 1), &evaluate)?
        .labelled();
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
