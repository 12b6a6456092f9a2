//! A proper submodule, or a proof that there is none (Parker 1984; Holt and Rees 1994).
//!
//! Let `f` be an irreducible factor of multiplicity one in the characteristic polynomial of an element `a` of
//! the algebra. Then `f(a)` is singular either on a given submodule, which so holds all of its kernel, or on the
//! quotient. So the module is simple if one vector of that kernel generates it, and one for the transposes
//! generates the dual space (Norton's criterion).

use super::module::{MAX_TRIES, Module, Walk, out_of_tries, random_vector};
use crate::arithmetic::{
    Field, Krylov, Line, Matrix, PackedField, PackedMatrix, Packing, Polynomials, Random, RowSpace,
};
use crate::error::Result;
use crate::runtime;

pub enum Verdict {
    Submodule(RowSpace<Line>),
    Simple(Certificate),
}

/// The `element`, the `factor` and a `vector` of Norton's criterion.
pub struct Certificate {
    pub element: PackedMatrix,
    pub factor: Vec<u64>,
    pub vector: Vec<Line>,
}

/// The images of a random vector under the powers of `a`.
pub fn random_krylov<'a>(
    field: &'a PackedField,
    a: &PackedMatrix,
    random: &mut Random,
) -> Krylov<'a, PackedField> {
    let vector = random_vector(field, a.width(), random);
    Krylov::new(field, vector, |vector| a.image(field, vector))
}

/// A vector that is not zero and that a `factor` of the minimal polynomial kills, if it is one.
pub fn killed_by(
    field: &PackedField,
    krylov: &Krylov<PackedField>,
    factor: &[u64],
) -> Option<Vec<Line>> {
    let (cofactor, rest) = Polynomials(field.entries()).div_rem(krylov.minimal.clone(), factor);
    rest.is_empty().then(|| krylov.image(&cofactor))
}

pub fn examine(field: &PackedField, module: &Module, random: &mut Random) -> Result<Verdict> {
    for attempt in 0..MAX_TRIES {
        let walk = Walk::random(field, module.generators.len(), attempt, random);
        if let Some(verdict) = try_element(field, module, walk.matrix(field, module), random) {
            return Ok(verdict);
        }
    }
    Err(out_of_tries("a verdict on a module"))
}

fn try_element(
    field: &PackedField,
    module: &Module,
    element: PackedMatrix,
    random: &mut Random,
) -> Option<Verdict> {
    let ring = Polynomials(field.entries());
    let krylov = random_krylov(field, &element, random);
    let is_proper = |space: &RowSpace<Line>| (1..module.dimension).contains(&space.dimension());
    let (least, _) = ring.factors(krylov.minimal.clone()).next()?;
    let first = killed_by(field, &krylov, &least)?;
    let space = module.span(field, &first);
    if is_proper(&space) {
        return Some(Verdict::Submodule(widened(field, module, &krylov, space)));
    }

    let characteristic = match krylov.minimal.len() > module.dimension {
        true => krylov.minimal.clone(),
        false => element.characteristic_polynomial(field),
    };
    let single = (ring.factors(krylov.minimal.clone()))
        .find(|(f, _)| ring.divide_out(&mut characteristic.clone(), f) == 1);
    let Some((factor, _)) = single else {
        let mut others = characteristic;
        ring.divide_out(&mut others, &least);
        let vector = commutator_image(field, module, &element, &others, &first, random);
        return Some(module.span(field, &vector))
            .filter(is_proper)
            .map(Verdict::Submodule);
    };
    let vector = killed_by(field, &krylov, &factor)?;
    if factor != least
        && let space = module.span(field, &vector)
        && is_proper(&space)
    {
        return Some(Verdict::Submodule(space));
    }
    let dual = random_krylov(field, &element.transposed_over(field), random);
    let space = (module.transposed(field)).span(field, &killed_by(field, &dual, &factor)?);
    Some(match is_proper(&space) {
        true => Verdict::Submodule(RowSpace::new(field, &space.annihilator(field))),
        false => Verdict::Simple(Certificate {
            element,
            factor,
            vector,
        }),
    })
}

/// A small submodule leaves a quotient that costs as much as the whole. So further factors add to it, while it
/// stays proper.
fn widened(
    field: &PackedField,
    module: &Module,
    krylov: &Krylov<PackedField>,
    mut space: RowSpace<Line>,
) -> RowSpace<Line> {
    let ring = Polynomials(field.entries());
    let mut factors = ring.factors(krylov.minimal.clone()).skip(1);
    while 4 * space.dimension() < module.dimension
        && let Some(vector) = (factors.next()).and_then(|(f, _)| killed_by(field, krylov, &f))
    {
        let mut sum = module.span(field, &vector);
        sum.extend(field, space.basis().clone());
        if sum.dimension() == module.dimension {
            break;
        }
        space = sum;
    }
    space
}

/// The image of `vector` under the commutator of `a` with `b · others(a)`, for a random `b`. Here `others` is the
/// characteristic polynomial without the factor that kills the vector.
///
/// If a simple module with a large field of endomorphisms is both the head and the socle, no factor is single
/// and hardly any vector of a kernel lies in a proper submodule. But on the head the two commute, so this one
/// does (Ivanyos and Lux 2000).
fn commutator_image(
    field: &PackedField,
    module: &Module,
    a: &PackedMatrix,
    others: &[u64],
    vector: &[Line],
    random: &mut Random,
) -> Vec<Line> {
    let b = Walk::random(field, module.generators.len(), 0, random);
    let pair = Matrix::from_rows(field, a.width(), [vector, &a.image(field, vector)]);
    let pair = b.apply(field, module, &pair);
    let [first, second] = [0, 1].map(|i| polynomial_image(field, a, others, pair.row(i)));
    let mut difference = a.image(field, &first);
    field.add_row(&mut difference, &field.entries().neg(&1), &second);
    difference
}

/// `vector · f(a)`, by Horner's rule.
pub fn polynomial_image(
    field: &PackedField,
    a: &PackedMatrix,
    f: &[u64],
    vector: &[Line],
) -> Vec<Line> {
    f.iter().rev().fold(field.zero_row(a.width()), |sum, c| {
        runtime::checkpoint();
        let mut sum = a.image(field, &sum);
        field.add_row(&mut sum, c, vector);
        sum
    })
}

/// Some simple submodule.
pub fn simple_submodule(
    field: &PackedField,
    module: &Module,
    random: &mut Random,
) -> Result<RowSpace<Line>> {
    let (mut basis, mut part) = (Matrix::identity(field, module.dimension), module.clone());
    while let Verdict::Submodule(space) = examine(field, &part, random)? {
        basis = space.basis().mul(field, &basis);
        part = part.submodule(field, &space);
    }
    Ok(RowSpace::new(field, &basis))
}
