//! Representations and the Fourier transform over a number field.
//!
//! | type | list |
//! |---|---|
//! | number | `[n, denominator, exponents, coefficients]`, on the powers of `ζ_n` |
//! | representation | `[field, degree, values, matrices]`, each entry as its place among the values |
//! | target | `[]` for a field of least degree, `[[]]` for any, `[[field]]` for that one |
//!
//! A representation may have taken PARI to find, so GAP keeps it and hands it back.

use std::sync::Arc;

use num_bigint::BigInt;

use crate::api::codec::{Arguments, Decode, Encode, malformed};
use crate::api::handover::Listed;
use crate::api::matrices::{SparseMatrix, check_entries};
use crate::api::ring_elements;
use crate::arithmetic::integers::{gcd, inv_mod};
use crate::arithmetic::labels::ValueTable;
use crate::arithmetic::linear::matrix::Matrix;
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::group::Element;
use crate::idempotents::ElementList;
use crate::idempotents::central::check_size;
use crate::representation::number_field::{self, Block, Number, Representation, Target};
use crate::representation::{Chains, Cover};
use crate::runtime;
use crate::value::Value;

/// Elements of the group, by their coordinates.
type Elements = Vec<Vec<u32>>;

/// GAP's own limit for the conductor of a number is of this size.
const MAX_ORDER: u64 = 1 << 24;

/// A field that matrices may be written over. Each of its embeddings is visited.
pub struct Coefficients(pub AbelianField);

impl Decode for Coefficients {
    fn decode(value: &Value) -> Result<Self> {
        match AbelianField::decode(value)? {
            field if field.conductor() <= 1 << 20 => Ok(Self(field)),
            _ => Err(Error::limit(
                "the conductor of the field exceeds the limit of 2^20 for representations",
            )),
        }
    }
}

impl Encode for Number {
    fn encode(&self) -> Value {
        let exponents = self.terms().iter().map(|term| term.0 as i64);
        let coefficients = self.terms().iter().map(|term| term.1.encode());
        Value::List(vec![
            self.order().encode(),
            self.denominator().encode(),
            Value::Ints(exponents.collect()),
            Value::List(coefficients.collect()),
        ])
    }
}

impl Decode for Number {
    fn decode(value: &Value) -> Result<Self> {
        let (order, denominator, exponents, coefficients): (u64, BigInt, Vec<u64>, Vec<BigInt>) =
            Decode::decode(value)?;
        if !(1..=MAX_ORDER).contains(&order) || denominator <= BigInt::ZERO {
            return Err(malformed("a cyclotomic number"));
        }
        Ok(Self::new(
            order,
            exponents.into_iter().zip(coefficients),
            denominator,
        ))
    }
}

fn encode_places(places: &[usize], side: usize) -> Value {
    let row = |row: &[usize]| Value::Ints(row.iter().map(|&i| i as i64 + 1).collect());
    Value::List(places.chunks(side).map(row).collect())
}

impl Encode for Representation {
    fn encode(&self) -> Value {
        let matrices = self
            .matrices
            .iter()
            .map(|x| encode_places(x.entries(), x.side()));
        let (field, values) = (self.field.encode(), self.values.encode());
        Value::List(vec![
            field,
            self.degree.encode(),
            values,
            Value::List(matrices.collect()),
        ])
    }
}

/// A representation on so many `generators`, whose entries may be reduced together with its field.
fn decode_representation(value: &Value, generators: usize, order: u64) -> Result<Representation> {
    let (field, degree, values, matrices): (AbelianField, u64, Vec<Number>, Vec<Vec<Vec<usize>>>) =
        Decode::decode(value)?;
    let matrix = |rows: Vec<Vec<usize>>| {
        let place = |i: usize| i.checked_sub(1).filter(|&i| i < values.len());
        let entries = rows
            .into_iter()
            .flatten()
            .map(place)
            .collect::<Option<_>>()?;
        Matrix::new(entries).filter(|matrix| matrix.side() as u64 == degree)
    };
    let matrices = matrices.into_iter().map(matrix).collect::<Option<Vec<_>>>();
    match matrices.filter(|matrices| matrices.len() == generators) {
        Some(matrices) if (1..=order).contains(&degree) && lie_in(&values, &field) => {
            Ok(Representation {
                field,
                degree: degree as usize,
                values,
                matrices,
            })
        }
        _ => Err(malformed("a representation")),
    }
}

/// Whether the numbers lie in the least cyclotomic field above `field`.
fn lie_in(numbers: &[Number], field: &AbelianField) -> bool {
    field.conductor() <= MAX_ORDER
        && numbers
            .iter()
            .all(|x| (2 * field.conductor()).is_multiple_of(x.order()))
}

impl Decode for Target {
    fn decode(value: &Value) -> Result<Self> {
        Ok(match Vec::<Vec<Coefficients>>::decode(value)?.pop() {
            None => Self::Least,
            Some(mut fields) => fields
                .pop()
                .map_or(Self::Any, |field| Self::Within(field.0)),
        })
    }
}

/// `(group, generators, field, target, ascending positions)` to a representation for each.
pub fn representations(args: &[Value]) -> Result<Value> {
    let (listed, generators, Coefficients(base), target, positions): (
        Arc<Listed>,
        Elements,
        _,
        Target,
        Vec<usize>,
    ) = Arguments::from_arguments(args)?;
    let (generators, components) = (listed.elements(&generators)?, listed.components(None)?);
    let (mut wanted, mut numbers) = (Vec::new(), 1..);
    for component in &components {
        let mut exponents = component.class.conjugates_over(&base);
        exponents.retain(|_| {
            numbers
                .next()
                .is_some_and(|i| positions.binary_search(&i).is_ok())
        });
        wanted.extend((!exponents.is_empty()).then_some((component, exponents)));
    }
    if wanted.iter().map(|entry| entry.1.len()).sum::<usize>() != positions.len() {
        return Err(malformed("positions of components"));
    }
    check_entries(wanted.iter().map(|(component, exponents)| {
        [
            generators.len() as u64,
            exponents.len() as u64,
            component.degree.pow(2),
        ]
    }))?;
    let (chains, mut found) = (Chains::new(listed.group()), Vec::new());
    for (component, exponents) in wanted {
        runtime::progress("components", found.len() as u64, positions.len() as u64);
        let rho = number_field::representation(&chains, component, &generators, &base, &target)?;
        let conductor = component.class.centre().conductor();
        found.extend(exponents.iter().map(|&t| match t {
            1 => rho.encode(),
            _ => rho.conjugate(t, conductor).encode(),
        }));
    }
    Ok(Value::List(found))
}

/// `(group, generators, field, [number, t])` to the irreducible representation over the field that holds a
/// character, given as by "component of character".
pub fn over_field(args: &[Value]) -> Result<Value> {
    let (listed, generators, Coefficients(base), (number, t)): (
        Arc<Listed>,
        Elements,
        _,
        (usize, u64),
    ) = Arguments::from_arguments(args)?;
    let (group, generators, components) = (
        listed.group(),
        listed.elements(&generators)?,
        listed.components(None)?,
    );
    let component = components.get(number.wrapping_sub(1));
    let component = component
        .filter(|_| gcd(t, group.order()) == 1)
        .ok_or_else(|| malformed("a character"))?;
    let (class, conductor) = (
        component.class.over(&base)?,
        component.class.centre().conductor(),
    );
    let side = component.degree * class.index() * class.centre().degree() / base.degree();
    check_entries([[generators.len() as u64, side, side]])?;
    let rho = number_field::representation(
        &Chains::new(group),
        component,
        &generators,
        &base,
        &Target::Least,
    )?;
    let rho = rho.conjugate(inv_mod(t, conductor), conductor);
    Ok(number_field::restrict_scalars(&rho, &base, group.order())?.encode())
}

/// `(group, generators, representations, support, coefficients)` to `[values, matrix]` for the image of
/// this ring element under each.
pub fn images(args: &[Value]) -> Result<Value> {
    let (listed, generators, representations, support, coefficients): (
        Arc<Listed>,
        Elements,
        Vec<Value>,
        Elements,
        Vec<Number>,
    ) = Arguments::from_arguments(args)?;
    let (group, support) = (listed.group(), listed.elements(&support)?);
    let cover = Cover::new(group, &listed.elements(&generators)?)?;
    let image = |(done, code): (u64, &Value)| {
        runtime::progress("components", done, representations.len() as u64);
        let rho = decode_representation(code, generators.len(), group.order())?;
        if !lie_in(&coefficients, &rho.field) {
            return Err(malformed("coefficients in the field"));
        }
        let image = number_field::image(group, &cover, &rho, &support, &coefficients)?;
        Ok((&image.values, encode_places(&image.positions, rho.degree)).encode())
    };
    (0..)
        .zip(&representations)
        .map(image)
        .collect::<Result<_>>()
        .map(Value::List)
}

/// `(group, generators, field, count, [[representation, index, [[tuple, sparse matrix], …]], …])` to so many
/// ring elements. The index is the degree of the representation's field over the centre.
pub fn preimages(args: &[Value]) -> Result<Value> {
    type Component = (Value, u32, Vec<(usize, SparseMatrix<Number>)>);
    let (listed, generators, Coefficients(base), count, components): (
        Arc<Listed>,
        Elements,
        _,
        usize,
        Vec<Component>,
    ) = Arguments::from_arguments(args)?;
    let (group, generators): (_, Vec<Element>) = (listed.group(), listed.elements(&generators)?);
    check_size(group, count as u64)?;
    let component = |(code, index, blocks): Component| {
        let rho = decode_representation(&code, generators.len(), group.order())?;
        let block = |(tuple, matrix): (usize, SparseMatrix<Number>)| {
            let (places, entries): (Vec<_>, Vec<_>) = matrix.into_entries(rho.degree).unzip();
            let fits = (1..=count).contains(&tuple) && lie_in(&entries, &rho.field);
            fits.then(|| Block {
                tuple: tuple - 1,
                places,
                entries,
            })
        };
        let blocks = blocks.into_iter().map(block).collect::<Option<_>>();
        let blocks = blocks.filter(|_| index > 0 && number_field::contains(&rho.field, &base));
        Ok((
            rho,
            index.into(),
            blocks.ok_or_else(|| malformed("matrices over the component's field"))?,
        ))
    };
    let components = components
        .into_iter()
        .map(component)
        .collect::<Result<Vec<_>>>()?;
    let found = number_field::preimages(
        group,
        &Cover::new(group, &generators)?,
        &base,
        count,
        &components,
    )?;
    let mut table = ValueTable::new(Number::zero());
    let labels = Vec::from_iter(found.values.iter().map(|value| table.label(value)));
    let row = |places: &[usize]| places.iter().map(|&i| labels[i]).collect();
    let rows = found
        .positions
        .chunks(group.order() as usize)
        .map(row)
        .collect();
    Ok(ring_elements::encode(
        &listed,
        ElementList::by_elements(table, rows),
        Encode::encode,
    ))
}
