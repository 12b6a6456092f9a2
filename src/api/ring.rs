//! Products, inverses and ideals in group rings.
//!
//! | type | list |
//! |---|---|
//! | ring | `[characteristic, monic polynomial]`; in characteristic 0 the polynomial is `x^n − 1` |
//! | values | their coefficients of degree 0, those of degree 1, and so on |
//! | element, from GAP | `[values, numbers of its support, position of the value at each]` |
//! | element, to GAP | `[values, position of the value at each number]` |
//!
//! Numbers and positions start from 1.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

use super::codec::{Arguments, Decode, Encode, malformed};
use super::handover::Listed;
use super::ring_elements;
use super::scalars::{FiniteTask, over_finite_field};
use crate::arithmetic::field::finite::FiniteField;
use crate::arithmetic::labels::ValueTable;
use crate::error::Result;
use crate::group::{Element, Group};
use crate::idempotents::ElementList;
use crate::ring::regular::{self, Sides, Translates, Translation};
use crate::ring::{Coefficients, GroupRing, RingElement};
use crate::value::Value;

pub const FUNCTIONS: super::Functions = &[
    ("numbered elements", numbered_elements),
    ("ring product", product),
    ("ring inverse", inverse),
    ("ideal basis", ideal_basis),
];

impl Decode for Coefficients {
    fn decode(value: &Value) -> Result<Self> {
        let (characteristic, mut modulus): (BigInt, Vec<BigInt>) = Decode::decode(value)?;
        if modulus.pop() != Some(BigInt::one())
            || modulus.is_empty()
            || characteristic.is_negative()
        {
            return Err(malformed("a ring of coefficients"));
        }
        Ok(Self {
            characteristic,
            modulus,
        })
    }
}

/// 1, 2 or 3.
impl Decode for Sides {
    fn decode(value: &Value) -> Result<Self> {
        let all = [Self::Left, Self::Right, Self::Both];
        let found = all.get(usize::decode(value)?.wrapping_sub(1));
        found
            .copied()
            .ok_or_else(|| malformed("the sides of an ideal"))
    }
}

type Terms = (Vec<Vec<BigInt>>, Vec<u32>, Vec<usize>);

fn decode_element(ring: &GroupRing, (degrees, support, positions): &Terms) -> Result<RingElement> {
    let count = degrees.first().map_or(0, Vec::len);
    let numbers = 1..=ring.group().order();
    if degrees.iter().any(|digits| digits.len() != count)
        || support.len() != positions.len()
        || !support.iter().all(|&x| numbers.contains(&x.into()))
        || !positions.iter().all(|i| (1..=count).contains(i))
    {
        return Err(malformed("an element of a group ring"));
    }
    let digits = |i: usize| degrees.iter().map(|digits| digits[i].clone()).collect();
    let values = Vec::from_iter((0..count).map(|i| ring.coefficients().reduce(digits(i))));
    let term = |(&x, &i): (&u32, &usize)| (Element(x - 1), &values[i - 1]);
    Ok(ring.element(support.iter().zip(positions).map(term)))
}

fn encode_element(x: &RingElement) -> Value {
    let digits = |degree: usize| {
        let digit = |value: &Vec<BigInt>| value.get(degree).map_or(Value::Int(0), BigInt::encode);
        Value::List(x.values().iter().map(digit).collect())
    };
    let length = x.values().iter().map(Vec::len).fold(1, usize::max);
    let positions = x.labels().iter().map(|label| i64::from(label.0) + 1);
    Value::List(vec![
        Value::List((0..length).map(digits).collect()),
        Value::Ints(positions.collect()),
    ])
}

/// `(group)` to a list of one element of the integral group ring: the coefficient of each element of the
/// group is its number.
fn numbered_elements(args: &[Value]) -> Result<Value> {
    let (listed,): (Arc<Listed>,) = Arguments::from_arguments(args)?;
    let mut numbers = ValueTable::new(0);
    let row = (1..=listed.group().order()).map(|n| numbers.label(&n));
    let rows = vec![row.collect()];
    let elements = ElementList::by_elements(numbers, rows);
    Ok(ring_elements::encode(&listed, elements, Encode::encode))
}

/// `(group, ring, element, element)` to their product.
fn product(args: &[Value]) -> Result<Value> {
    let (listed, coefficients, a, b): (Arc<Listed>, _, _, _) = Arguments::from_arguments(args)?;
    let ring = GroupRing::new(listed.group(), coefficients);
    let (a, b) = (decode_element(&ring, &a)?, decode_element(&ring, &b)?);
    Ok(encode_element(&ring.mul(&a, &b)))
}

struct InverseTask<'a>(&'a GroupRing<'a>, RingElement);

impl FiniteTask for InverseTask<'_> {
    fn run<F: FiniteField>(self, field: &F) -> Result<Value> {
        let (ring, group) = (self.0, self.0.group());
        let coefficient = |c: &F::Element| {
            let digits = field.digits(c).into_iter().map(BigUint::into);
            ring.coefficients().reduce(digits.collect())
        };
        let element =
            |vector: Vec<_>| ring.element(group.elements().zip(vector.iter().map(coefficient)));
        let inverse = regular::inverse(field, group, &self.1).map(element);
        Ok(inverse.as_ref().map(encode_element).encode())
    }
}

/// `(group, finite field, element)` to `[its inverse]` or `[]`.
fn inverse(args: &[Value]) -> Result<Value> {
    let (listed, field, x): (Arc<Listed>, Value, _) = Arguments::from_arguments(args)?;
    let ring = GroupRing::new(listed.group(), Decode::decode(&field)?);
    over_finite_field(&field, 1, InverseTask(&ring, decode_element(&ring, &x)?))
}

struct BasisTask<'a>(&'a [RingElement], &'a [Translation]);

impl FiniteTask for BasisTask<'_> {
    fn run<F: FiniteField>(self, field: &F) -> Result<Value> {
        let basis = regular::finite_basis(field, self.0, self.1);
        Ok(encode_basis(&basis, self.1))
    }
}

fn encode_basis(basis: &Translates, letters: &[Translation]) -> Value {
    let letter =
        |letter: &Translation| Value::Ints(letter.iter().map(|&i| i64::from(i) + 1).collect());
    (
        Vec::from_iter(letters.iter().map(letter)),
        Vec::from_iter(basis.seeds.iter().map(|i| i + 1)),
        Vec::from_iter(basis.steps.iter().map(|(i, j)| (i + 1, j + 1))),
    )
        .encode()
}

/// `(group, ring, sides, generators, [] or in characteristic 0 [dimension])` to `[letters, seeds, steps]`,
/// as in [`Translates`].
fn ideal_basis(args: &[Value]) -> Result<Value> {
    let (listed, code, sides, generators, dimension): (Arc<Listed>, Value, _, Vec<_>, Vec<usize>) =
        Arguments::from_arguments(args)?;
    let group: &dyn Group = listed.group();
    let ring = GroupRing::new(group, Decode::decode(&code)?);
    let generators = generators.iter().map(|x| decode_element(&ring, x));
    let generators: Vec<_> = generators.collect::<Result<_>>()?;
    let letters = regular::letters(group, sides);
    match (ring.coefficients().characteristic.is_zero(), &dimension[..]) {
        (false, []) => over_finite_field(&code, 1, BasisTask(&generators, &letters)),
        (true, &[dimension]) => {
            let conductor = ring.coefficients().modulus.len() as u64;
            let basis = regular::cyclotomic_basis(conductor, &generators, &letters, dimension)?;
            Ok(encode_basis(&basis, &letters))
        }
        _ => Err(malformed("a dimension just in characteristic 0")),
    }
}
