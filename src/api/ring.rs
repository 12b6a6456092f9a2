//! Products and inverses in group rings. Elements of the group go by their numbers here.

use num_bigint::BigInt;
use num_traits::Zero;
use serde::{Deserialize, Serialize};

use super::groups::{ElementCode, ListedGroup};
use super::ring_elements::RingElements;
use crate::arithmetic::{Label, ValueTable};
use crate::error::Result;
use crate::group::Element;
use crate::idempotents::ElementList;
use crate::operations;
use crate::ring::{Coefficient, Coefficients, GroupRing, Inverse, RingElement};
use crate::wire::{Integers, Position, Whole, expected};

/// One element of the integral group ring: the coefficient of each element of the group is its number.
pub fn numbered_elements(group: ListedGroup) -> Result<RingElements<u64>> {
    let mut numbers = ValueTable::new(0);
    let row = (1..=group.group().order())
        .map(|n| numbers.label(&n))
        .collect();
    let list = ElementList::by_elements(numbers, vec![row]);
    Ok(RingElements::new(&group, list))
}

pub fn element_numbers(group: ListedGroup, elements: Vec<ElementCode>) -> Result<Vec<Position>> {
    Ok(group
        .elements(&elements)?
        .into_iter()
        .map(|x| Position(x.index()))
        .collect())
}

/// Elements of a group ring, with their denominators cleared.
#[derive(Deserialize)]
pub struct InRing {
    pub group: ListedGroup,
    ring: Coefficients,
    elements: Vec<Terms>,
}

#[derive(Deserialize)]
struct Terms {
    /// Those of the distinct coefficients: all of degree 0, all of degree 1, and so on.
    #[serde(with = "Integers")]
    digits: Vec<Vec<BigInt>>,
    support: Vec<Position>,
    coefficients: Vec<Label>,
}

/// As [`Terms`], with a coefficient for every element of the group.
#[derive(Serialize)]
pub struct DenseElement {
    #[serde(with = "Integers")]
    digits: Vec<Vec<BigInt>>,
    coefficients: Vec<Label>,
}

impl From<RingElement> for DenseElement {
    fn from(x: RingElement) -> Self {
        let digit = |value: &Coefficient, i: usize| value.get(i).cloned().unwrap_or_default();
        let digits = |i| x.values().iter().map(|value| digit(value, i)).collect();
        let length = x.values().iter().map(Vec::len).fold(1, usize::max);
        Self {
            digits: (0..length).map(digits).collect(),
            coefficients: x.labels().to_vec(),
        }
    }
}

/// The ring element with these terms. They are given by positions among the `values` and the `elements`.
fn element(
    ring: &GroupRing,
    support: &[Position],
    coefficients: &[Label],
    values: &[Coefficient],
    elements: &dyn Fn(usize) -> Option<Element>,
) -> Result<RingElement> {
    let term = |(x, c): (&Position, &Label)| elements(x.0).zip(values.get(c.index()));
    let terms: Option<Vec<_>> = support.iter().zip(coefficients).map(term).collect();
    Ok(ring.element(terms.ok_or_else(|| expected("an element of a group ring"))?))
}

impl InRing {
    pub fn read(&self) -> Result<(GroupRing<'_>, Vec<RingElement>)> {
        let ring = GroupRing::new(self.group.group(), self.ring.clone());
        let numbered = |number| {
            (number < self.group.group().order() as usize).then_some(Element(number as u32))
        };
        let read = |x: &Terms| {
            let column = |i: usize| x.digits.iter().filter_map(move |row| row.get(i).cloned());
            let value = |i| self.ring.reduce(column(i).collect());
            let values = Vec::from_iter((0..x.digits.first().map_or(0, Vec::len)).map(value));
            element(&ring, &x.support, &x.coefficients, &values, &numbered)
        };
        let elements = self.elements.iter().map(read).collect::<Result<_>>()?;
        Ok((ring, elements))
    }
}

pub fn product(request: InRing) -> Result<DenseElement> {
    let (ring, factors) = request.read()?;
    let [a, b] = &factors[..] else {
        return Err(expected("two factors"));
    };
    Ok(ring.mul(a, b).into())
}

#[derive(Serialize)]
pub struct Quotient {
    numerator: DenseElement,
    /// Its digits, as a matrix with one column.
    #[serde(with = "Integers")]
    denominator: Vec<Vec<BigInt>>,
}

#[derive(Serialize)]
pub struct Inversion {
    /// If not, the element is better left to GAP.
    decided: bool,
    inverse: Option<Quotient>,
}

pub fn inverse(request: InRing) -> Result<Inversion> {
    let (ring, elements) = request.read()?;
    let x = elements.first().ok_or_else(|| expected("an element"))?;
    let found = operations::inverse(&ring, &|| request.group.components(None), x)?;
    let decided = !matches!(found, Inverse::TooLong);
    let inverse = match found {
        Inverse::Quotient(y, digits) => Some(Quotient {
            numerator: y.into(),
            denominator: digits.into_iter().map(|n| vec![n]).collect(),
        }),
        _ => None,
    };
    Ok(Inversion { decided, inverse })
}

#[derive(Deserialize)]
pub struct SharedTerms {
    support: Vec<Position>,
    coefficients: Vec<Label>,
}

/// Whether the `list` is a complete set of orthogonal idempotents, `central` ones if that is asked. Its terms
/// are drawn from one list of `elements` and one of `values`.
pub fn are_complete(
    group: ListedGroup,
    ring: Coefficients,
    elements: Vec<ElementCode>,
    Whole(values): Whole<Vec<Vec<BigInt>>>,
    Whole(denominator): Whole<BigInt>,
    list: Vec<SharedTerms>,
    central: bool,
) -> Result<bool> {
    if denominator.is_zero() {
        return Err(expected("a denominator"));
    }
    let values = Vec::from_iter(values.into_iter().map(|value| ring.reduce(value)));
    let ring = GroupRing::new(group.group(), ring);
    let elements = group.elements(&elements)?;
    // One at a time, as each is as long as the group.
    let mut outcome = Ok(());
    let at = |i: usize| elements.get(i).copied();
    let read = |x: &SharedTerms| element(&ring, &x.support, &x.coefficients, &values, &at);
    let list = list
        .iter()
        .map_while(|x| read(x).map_err(|error| outcome = Err(error)).ok());
    let verdict = ring.is_complete_set(list, &denominator, central);
    outcome.map(|()| verdict)
}
