//! Idempotents, and the tests on elements of group rings.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

use super::codec::{Arguments, Decode, Encode, malformed};
use super::handover::Listed;
use super::ring_elements;
use super::scalars::{FiniteTask, encode_finite, over_finite_field};
use crate::arithmetic::field::finite::FiniteField;
use crate::arithmetic::field::traces::RootTraces;
use crate::arithmetic::integers::gcd;
use crate::arithmetic::labels::Label;
use crate::cyclotomic::AbelianField;
use crate::decomposition::Component;
use crate::error::{Error, Result};
use crate::group::{Group, Subgroup};
use crate::idempotents::epsilon::Epsilon;
use crate::idempotents::finite::FinitePair;
use crate::idempotents::primitive::CrossedProduct;
use crate::idempotents::scalars::FiniteScalars;
use crate::idempotents::{self, twisting};
use crate::ring::{Coefficients, GroupRing};
use crate::runtime;
use crate::shoda::{CyclicPair, Strength};
use crate::value::Value;

pub const FUNCTIONS: super::Functions = &[
    ("central idempotents", central),
    ("rational pair element", rational_pair_element),
    ("finite pair elements", finite_pair_elements),
    ("has trivial twisting", has_trivial_twisting),
    ("are complete idempotents", are_complete),
    ("centraliser", centraliser),
];

/// Elements of the group, by their coordinates.
type Elements = Vec<Vec<u32>>;

/// Elements of a finite field.
type Digits = Vec<Vec<BigUint>>;

struct CentralTask<'a>(&'a Listed, &'a [Component]);

impl FiniteTask for CentralTask<'_> {
    fn run<F: FiniteField>(self, field: &F) -> Result<Value> {
        let elements =
            idempotents::central::idempotents(self.0.group(), self.1, &FiniteScalars::new(field))?;
        Ok(ring_elements::encode(self.0, elements, |a| {
            encode_finite(field, a)
        }))
    }
}

/// `(group, field, [] or [strength])` to `[elements, whether it is complete]`: the primitive central
/// idempotents of all components, or of those with a pair of that strength.
pub fn central(args: &[Value]) -> Result<Value> {
    let (listed, field, wanted): (Arc<Listed>, Value, Vec<Strength>) =
        Arguments::from_arguments(args)?;
    let (group, wanted) = (listed.group(), wanted.first().copied());
    if let Listed::Pc(_, Some(invariants)) = &*listed {
        idempotents::central::check_size(group, invariants.count_galois_classes().round() as u64)?;
    }
    let mut components = listed.components(wanted)?;
    let count = components.len();
    components.retain(|component| component.strength() >= wanted);
    let elements = if let (Value::Int(0), code) = Decode::decode(&field)? {
        let elements =
            idempotents::central::idempotents(group, &components, &AbelianField::decode(&code)?)?;
        ring_elements::encode(&listed, elements, Encode::encode)
    } else {
        over_finite_field(&field, group.order(), CentralTask(&listed, &components))?
    };
    Ok(Value::List(vec![
        elements,
        (components.len() == count).encode(),
    ]))
}

/// What is asked of a pair of subgroups, by its position from 1.
#[derive(Clone, Copy)]
enum Request {
    Epsilon,
    SumOfConjugates,
    /// The sum if its terms are orthogonal.
    OrthogonalSum,
    /// The idempotent multiple of the sum if the pair is a Shoda pair.
    NormalisedSum,
    Nilpotent,
    TrivialTwisting,
}

impl Decode for Request {
    fn decode(value: &Value) -> Result<Self> {
        let all = [
            Self::Epsilon,
            Self::SumOfConjugates,
            Self::OrthogonalSum,
            Self::NormalisedSum,
            Self::Nilpotent,
            Self::TrivialTwisting,
        ];
        let found = all.get(usize::decode(value)?.wrapping_sub(1));
        found.copied().ok_or_else(|| malformed("a request"))
    }
}

/// `(group, H, K, request)` to `[elements]`, or to `[]` if the request's condition fails.
pub fn rational_pair_element(args: &[Value]) -> Result<Value> {
    let (listed, subgroup, kernel, request): (Arc<Listed>, Elements, Elements, _) =
        Arguments::from_arguments(args)?;
    let (group, subgroup, kernel) = (
        listed.group(),
        listed.elements(&subgroup)?,
        listed.elements(&kernel)?,
    );
    let [big, small] = [&subgroup, &kernel].map(|list| Subgroup::new(group, list.iter().copied()));
    let epsilon = || {
        Epsilon::new(&big, &small)
            .ok_or_else(|| Error::input("<K> must be a normal subgroup of <H>"))
    };
    let elements = match request {
        Request::Epsilon => Some(epsilon()?.to_list()),
        Request::SumOfConjugates => Some(epsilon()?.sum_of_conjugates().to_list()),
        Request::OrthogonalSum => {
            let sum = epsilon()?.sum_of_conjugates();
            sum.has_orthogonal_terms().then(|| sum.to_list())
        }
        Request::NormalisedSum => {
            match CyclicPair::new(group, &subgroup, &kernel).and_then(|pair| pair.strength(group)) {
                Some(_) => Some(epsilon()?.sum_of_conjugates().normalised().to_list()),
                None => None,
            }
        }
        Request::Nilpotent | Request::TrivialTwisting => return Err(malformed("a finite field")),
    };
    let encoded = elements.map(|elements| ring_elements::encode(&listed, elements, Encode::encode));
    Ok(Value::List(encoded.into_iter().collect()))
}

fn cyclic_pair(listed: &Listed, subgroup: &Elements, kernel: &Elements) -> Result<CyclicPair> {
    CyclicPair::new(
        listed.group(),
        &listed.elements(subgroup)?,
        &listed.elements(kernel)?,
    )
    .ok_or_else(|| Error::input("<K> must be a normal subgroup of <H> with cyclic quotient"))
}

fn check_strong(group: &dyn Group, pair: &CyclicPair) -> Result<()> {
    if pair.strength(group) < Some(Strength::Strong) {
        return Err(Error::input("the subgroups are not a strong Shoda pair"));
    }
    Ok(())
}

struct PairTask<'a> {
    listed: &'a Listed,
    pair: CyclicPair,
    /// A member of the cyclotomic class.
    exponent: u64,
    /// The first traces of the root of unity that GAP would take, if it has one at hand.
    traces: Digits,
    /// For some degrees, the normal element that GAP would take, as a polynomial in the class's root.
    normal: Vec<(u64, Digits)>,
    request: Request,
}

impl FiniteTask for PairTask<'_> {
    fn run<F: FiniteField>(self, field: &F) -> Result<Value> {
        let group = self.listed.group();
        let common = gcd(self.exponent, self.pair.cycle.order);
        let decode = |list: &Digits| {
            list.iter()
                .map(|digits| field.with_digits(digits))
                .collect()
        };
        let first: Vec<_> = decode(&self.traces);
        let root = RootTraces::new(field, self.pair.cycle.order / common).starting_with(&first);
        let root = root.ok_or_else(|| malformed("the traces of a root of unity"))?;
        let pair = FinitePair::new(
            group,
            field,
            &self.pair,
            root.conjugate(self.exponent / common),
        );
        let crossed_product = || {
            check_strong(group, &self.pair)?;
            if common > 1 {
                return Err(Error::input("<C> must be a generating cyclotomic class"));
            }
            CrossedProduct::new(&pair)
        };
        let elements = match self.request {
            Request::Epsilon => pair.epsilon(),
            Request::SumOfConjugates => pair.sum_of_conjugates(),
            Request::Nilpotent => crossed_product()?.nilpotent()?,
            Request::TrivialTwisting => crossed_product()?.trivial_twisting(|degree| {
                let found = self.normal.iter().find(|normal| normal.0 == degree);
                found.map(|normal| decode(&normal.1))
            })?,
            Request::OrthogonalSum | Request::NormalisedSum => {
                return Err(malformed("the rationals"));
            }
        };
        Ok(ring_elements::encode(self.listed, elements, |a| {
            encode_finite(field, a)
        }))
    }
}

/// `(group, [H, K, [] or [generator of H/K]], field, [member of the class, traces, normal
/// elements], request)` to a list of elements.
pub fn finite_pair_elements(args: &[Value]) -> Result<Value> {
    let (listed, (subgroup, kernel, generator), field, (exponent, traces, normal), request): (
        Arc<Listed>,
        (_, _, Elements),
        _,
        _,
        _,
    ) = Arguments::from_arguments(args)?;
    let (group, mut pair) = (listed.group(), cyclic_pair(&listed, &subgroup, &kernel)?);
    if let Some(&z) = listed.elements(&generator)?.first() {
        let [big, small] =
            [&pair.subgroup, &pair.kernel].map(|list| Subgroup::new(group, list.iter().copied()));
        if !big.contains(z) || small.order_modulo(z) != pair.cycle.order {
            return Err(Error::input("the given element does not generate <H>/<K>"));
        }
        pair.cycle.generator = z;
    }
    let task = PairTask {
        listed: &listed,
        pair,
        exponent,
        traces,
        normal,
        request,
    };
    over_finite_field(&field, group.order(), task)
}

/// `(group, H, K)` to whether `H/K` has a complement in `N_G(K)/K`, for a strong pair.
pub fn has_trivial_twisting(args: &[Value]) -> Result<Value> {
    let (listed, subgroup, kernel): (Arc<Listed>, _, _) = Arguments::from_arguments(args)?;
    let pair = cyclic_pair(&listed, &subgroup, &kernel)?;
    check_strong(listed.group(), &pair)?;
    let found = pair.algebra(listed.group());
    let (_, algebra) = found.ok_or_else(|| Error::check("a strong pair has no algebra"))?;
    Ok(twisting::is_trivial(&algebra).encode())
}

/// `(group, [characteristic, monic polynomial, denominator, values], elements, [[support, coefficients],
/// …], whether to be central)` to whether these make a complete set of orthogonal idempotents. The
/// supports are positions in `elements`, and the coefficients in `values`.
pub fn are_complete(args: &[Value]) -> Result<Value> {
    type Ring = (BigInt, Vec<BigInt>, BigInt, Vec<Vec<BigInt>>);
    type Terms = (Vec<usize>, Vec<usize>);
    let (listed, ring, elements, list, central): (Arc<Listed>, Ring, Elements, Vec<Terms>, u64) =
        Arguments::from_arguments(args)?;
    let ((characteristic, mut modulus, denominator, values), elements) =
        (ring, listed.elements(&elements)?);
    let within = |positions: &[usize], length| positions.iter().all(|i| (1..=length).contains(i));
    if modulus.pop() != Some(BigInt::one())
        || modulus.is_empty()
        || characteristic.is_negative()
        || denominator.is_zero()
        || !list
            .iter()
            .all(|(xs, cs)| within(xs, elements.len()) && within(cs, values.len()))
    {
        return Err(malformed("elements of a group ring"));
    }
    let coefficients = Coefficients {
        characteristic,
        modulus,
    };
    let values: Vec<_> = values
        .into_iter()
        .map(|value| coefficients.reduce(value))
        .collect();
    let ring = GroupRing::new(listed.group(), coefficients);
    let element = |(xs, cs): &Terms| {
        ring.element(
            xs.iter()
                .zip(cs)
                .map(|(x, c)| (elements[x - 1], &values[c - 1])),
        )
    };
    Ok(ring
        .is_complete_set(list.iter().map(element), &denominator, central > 0)
        .encode())
}

/// `(group, support, positive labels of the coefficients)` to `[order, generators]` of the centraliser.
pub fn centraliser(args: &[Value]) -> Result<Value> {
    let (listed, support, coefficients): (Arc<Listed>, Elements, Vec<u32>) =
        Arguments::from_arguments(args)?;
    let mut labels = runtime::filled(Label::ZERO, listed.group().order() as usize);
    for (x, label) in listed.elements(&support)?.into_iter().zip(coefficients) {
        labels[x.index()] = Label(label);
    }
    let centraliser = idempotents::centraliser(listed.group(), &labels);
    let generators = centraliser
        .generators()
        .iter()
        .map(|&x| listed.coordinates(x));
    Ok((centraliser.order(), generators.collect::<Vec<_>>()).encode())
}
