//! Representations of a permutation group that is not listed.
//!
//! A *component* is `[[permutations, order], table, [degree, centre, k]]`: the `k`-th component of `QG`
//! with this degree and this centre. The table is `[]` if the kernel is to find the characters, and else
//! `[[class representatives, characters]]`, with one from each Galois class that may be meant.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::number_field::Coefficients;
use crate::api::codec::{Arguments, Encode, malformed};
use crate::api::matrices::MatrixLists;
use crate::api::scalars::{FiniteTask, encode_finite, over_finite_field};
use crate::arithmetic::field::finite::{FieldExtension, FiniteField};
use crate::arithmetic::field::tower::{Above, Base, TowerTask};
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::chain::{Chain, ChainClasses, Permutation};
use crate::character::Values;
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::idempotents::scalars::{FiniteScalars, Scalars};
use crate::outline::induction;
use crate::representation::finite::restrict_scalars;
use crate::representation::number_field::{self, Number, Target};
use crate::representation::unlisted::SampledCharacter;
use crate::value::Value;

const MAX_CLASSES: usize = 1 << 12;

type Table = (Vec<Permutation>, Vec<Vec<Number>>);
type Component = (
    (Vec<Permutation>, BigUint),
    Vec<Table>,
    (u64, AbelianField, usize),
);

/// The values of a table on the kernel's classes.
fn reduced(
    classes: &ChainClasses,
    roots: &ReducedRoots,
    (representatives, characters): &Table,
) -> Option<Vec<Values>> {
    let mut columns = vec![None; classes.count()];
    for (column, x) in representatives.iter().enumerate() {
        columns[classes
            .group()
            .contains(x.clone())
            .then(|| classes.of(x))?
            .index()] = Some(column);
    }
    let values = |character: &Vec<Number>| {
        let at = |&column: &Option<usize>| {
            character
                .get(column?)
                .filter(|x| classes.exponent().is_multiple_of(x.order()))
        };
        columns
            .iter()
            .map(|column| at(column)?.reduce(roots))
            .collect()
    };
    characters.iter().map(values).collect()
}

/// Runs `work` on the character of a component, or answers `[]` if the kernel cannot find the characters.
fn with_character(
    ((generators, order), table, (degree, centre, k)): Component,
    elements: &[Permutation],
    work: impl FnOnce(&SampledCharacter, u64) -> Result<Value>,
) -> Result<Value> {
    let beyond =
        || Error::limit("a group that is not solvable may have order up to 2^63, and 2^12 classes");
    let order = order
        .to_u64()
        .filter(|&order| order < 1 << 63)
        .ok_or_else(beyond)?;
    let group = Chain::checked(&generators, order.into())?;
    if !elements.iter().all(|x| group.contains(x.clone())) {
        return Err(Error::input("an element does not lie in the group"));
    }
    let classes = ChainClasses::new(&group, MAX_CLASSES).ok_or_else(beyond)?;
    let roots = ReducedRoots::new(classes.exponent());
    let given = table
        .first()
        .map(|table| reduced(&classes, &roots, table).ok_or_else(|| malformed("a table")));
    let Some(components) = induction::components(&classes, &roots, given.transpose()?)? else {
        return Ok(Value::List(Vec::new()));
    };
    let mut alike = (components.into_iter())
        .filter(|(shape, _)| shape.degree == degree.into() && *shape.class.centre() == centre);
    let (shape, values) = alike
        .nth(k.wrapping_sub(1))
        .ok_or_else(|| malformed("a component"))?;
    Ok(Value::List(vec![work(
        &SampledCharacter::new(&classes, &roots, values, shape.class)?,
        order,
    )?]))
}

/// `(component, generators, field, target, j)` to `[representation]` for its `j`-th factor over the field;
/// or for `j = 0` to that over the field itself which holds the very character.
pub fn over_number_field(args: &[Value]) -> Result<Value> {
    let (component, generators, Coefficients(base), target, j): (
        _,
        Vec<Permutation>,
        _,
        Target,
        usize,
    ) = Arguments::from_arguments(args)?;
    with_character(component, &generators, |character, order| {
        let (rho, class) = (
            character.over_number_field(&generators, &base, &target)?,
            &character.class,
        );
        let Some(j) = j.checked_sub(1) else {
            return Ok(number_field::restrict_scalars(&rho, &base, order)?.encode());
        };
        let t = class
            .conjugates_over(&base)
            .get(j)
            .copied()
            .ok_or_else(|| malformed("a factor"))?;
        Ok(rho.conjugate(t, class.centre().conductor()).encode())
    })
}

struct Finite<'a> {
    character: &'a SampledCharacter<'a>,
    elements: &'a [Permutation],
    centre: &'a [Vec<BigUint>],
    /// From 0.
    factors: Vec<usize>,
    restricted: bool,
}

impl FiniteTask for Finite<'_> {
    fn run<F: Base>(self, base: &F) -> Result<Value> {
        let modulus = Vec::from_iter(self.centre.iter().map(|c| base.with_digits(c)));
        let centre = self.character.class.centre();
        let degree = centre.order_of(base.frobenius(centre.conductor())) as usize;
        let extension = FieldExtension { base, modulus };
        if extension.modulus.len() != degree + 1
            || extension.modulus[degree] != base.one()
            || !extension.is_field()
        {
            return Err(malformed("the polynomial of the centre"));
        }
        base.above(extension.modulus, self)
    }
}

impl<F: FiniteField> TowerTask<F> for Finite<'_> {
    type Output = Result<Value>;

    fn run<E: Above<F>>(self, base: &F, field: &E) -> Result<Value> {
        let all = FiniteScalars::new(base).conjugates(&self.character.class);
        let exponents = self
            .factors
            .iter()
            .map(|&j| all.get(j).copied())
            .collect::<Option<Vec<_>>>();
        let exponents = exponents.ok_or_else(|| malformed("factors"))?;
        let mut found = self
            .character
            .over_finite_field(field, self.elements, &exponents)?;
        for matrix in found.iter_mut().flatten().filter(|_| self.restricted) {
            *matrix = restrict_scalars(base, field, self.centre.len() - 1, matrix)
                .map(|a| field.embed(base, a));
        }
        let mut lists = MatrixLists::new(field.zero());
        lists.extend(&self.factors, found);
        Ok(lists.encode(|a| encode_finite(field, a)))
    }
}

/// `(component, elements, [field, centre], numbers, whether to write them over the field)` to `[matrices]`
/// for the factors with these numbers, which stand in place of positions.
pub fn over_finite(args: &[Value]) -> Result<Value> {
    type Fields = (Value, Vec<Vec<BigUint>>);
    let (component, elements, (field, centre), numbers, restricted): (
        _,
        Vec<Permutation>,
        Fields,
        Vec<usize>,
        u32,
    ) = Arguments::from_arguments(args)?;
    with_character(component, &elements, |character, order| {
        let task = Finite {
            character,
            elements: &elements,
            centre: &centre,
            factors: numbers.iter().map(|j| j.wrapping_sub(1)).collect(),
            restricted: restricted != 0,
        };
        over_finite_field(&field, order, task)
    })
}
