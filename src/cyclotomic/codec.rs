//! The records that stand for these types in GAP. Whatever comes from there is checked.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{One, Zero};
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{
    AbelianField, BrauerClass, Cyclotomic, CyclotomicAlgebra, Generator, Invariant, Prime,
};
use crate::error::{Error, refuse};
use crate::wire::{self, Integer, Integers, expected};

/// Gives a type the codec of its form.
macro_rules! codec {
    ($type:ty as $form:ty, $write:expr, $read:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                ($write as fn(&Self) -> $form)(self).serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let read: fn($form) -> Result<Self, Error> = $read;
                read(Deserialize::deserialize(deserializer)?).map_err(serde::de::Error::custom)
            }
        }
    };
}

codec!(
    Prime as Integer,
    |prime| match *prime {
        Prime::Finite(p) => Integer::Finite(p.into()),
        Prime::Infinite => Integer::Infinite,
    },
    |number| {
        let Integer::Finite(p) = number else {
            return Ok(Prime::Infinite);
        };
        let prime = p.try_into().ok().filter(|&p| primal_check::miller_rabin(p));
        prime.map(Prime::Finite).ok_or_else(|| expected("a prime"))
    }
);

#[derive(Serialize, Deserialize)]
struct FieldRecord {
    conductor: u64,
    stabiliser: Vec<u64>,
}

codec!(
    AbelianField as FieldRecord,
    |field| FieldRecord {
        conductor: field.conductor(),
        stabiliser: field.stabiliser().iter().map(|&unit| unit.max(1)).collect(),
    },
    |record| Self::checked(record.conductor, &record.stabiliser)
);

#[derive(Serialize, Deserialize)]
struct ClassRecord {
    centre: AbelianField,
    invariants: Vec<InvariantRecord>,
}

#[derive(Serialize, Deserialize)]
struct InvariantRecord {
    prime: Prime,
    numerator: u32,
    index: u32,
}

codec!(
    BrauerClass as ClassRecord,
    |class| {
        let record = |&(prime, x): &(Prime, Invariant)| InvariantRecord {
            prime,
            numerator: x.numerator() as u32,
            index: x.index() as u32,
        };
        let invariants = class.invariants().iter().map(record).collect();
        let centre = class.centre().clone();
        ClassRecord { centre, invariants }
    },
    |ClassRecord { centre, invariants }| {
        if !invariants.is_sorted_by(|a, b| a.prime < b.prime)
            || invariants.iter().any(|x| x.index == 0)
        {
            return Err(expected("invariants at ascending primes"));
        }
        let invariant =
            |x: &InvariantRecord| (x.prime, Invariant::new(x.numerator.into(), x.index.into()));
        Self::new(centre, invariants.iter().map(invariant))
    }
);

/// With the relations `[d, a, b]` and the triangle of commutators of Wedderga's lists.
#[derive(Serialize, Deserialize)]
struct AlgebraRecord {
    centre: AbelianField,
    order: u64,
    relations: Vec<Vec<u64>>,
    commutators: Vec<Vec<u64>>,
}

codec!(
    CyclotomicAlgebra as AlgebraRecord,
    |algebra| {
        let rank = algebra.generators.len();
        let row = |i| (i + 1..rank).map(|j| algebra.twist(i, j)).collect();
        AlgebraRecord {
            centre: algebra.centre.clone(),
            order: algebra.order,
            relations: (algebra.generators.iter())
                .map(|u| vec![u.degree, u.action, u.power])
                .collect(),
            commutators: (0..rank.saturating_sub(1)).map(row).collect(),
        }
    },
    |record| {
        let (order, relations) = (record.order, record.relations);
        if !(1..=Self::MAX_ORDER).contains(&order) || relations.len() > 32 {
            refuse!("the limits of a presentation are a root of order 2^27 and 32 generators");
        }
        let commutators = record.commutators.concat();
        let generator = |relation: &Vec<u64>| match relation[..] {
            [degree, a, b] => Ok(Generator {
                degree,
                action: a % order,
                power: b % order,
            }),
            _ => Err(expected("a relation")),
        };
        let algebra = Self {
            centre: record.centre,
            order,
            generators: relations.iter().map(generator).collect::<Result<_, _>>()?,
            commutators: commutators.iter().map(|c| c % order).collect(),
        };
        algebra.check().map(|()| algebra)
    }
);

#[derive(Serialize)]
struct NumberRecord {
    order: u64,
    exponents: Vec<u64>,
    #[serde(with = "Integers")]
    coefficients: Vec<BigInt>,
    #[serde(with = "Integers")]
    denominator: BigInt,
}

/// An integer goes as itself. GAP may raise an error in making any other number, so that is left to GAP code.
impl Serialize for Cyclotomic {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.order() <= 2 && self.denominator().is_one() {
            return Integer::Finite(self.numerator()).serialize(serializer);
        }
        let (exponents, coefficients) = self.terms().iter().cloned().unzip();
        let (order, denominator) = (self.order(), self.denominator().clone());
        NumberRecord {
            order,
            exponents,
            coefficients,
            denominator,
        }
        .serialize(serializer)
    }
}

/// It comes as GAP's own object.
impl<'de> Deserialize<'de> for Cyclotomic {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(wire::CYCLOTOMIC, NumberVisitor)
    }
}

struct NumberVisitor;

impl<'de> Visitor<'de> for NumberVisitor {
    type Value = Cyclotomic;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a cyclotomic")
    }

    fn visit_i64<E>(self, number: i64) -> Result<Cyclotomic, E> {
        Ok(Cyclotomic::integer(number))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut coefficients: A) -> Result<Cyclotomic, A::Error> {
        let (mut order, mut fractions, mut common) = (0, Vec::new(), BigInt::one());
        while let Some((Integer::Finite(numerator), Integer::Finite(denominator))) =
            coefficients.next_element()?
        {
            if !numerator.is_zero() {
                if denominator != common {
                    common = common.lcm(&denominator);
                }
                fractions.push((order, numerator, denominator));
            }
            order += 1;
        }
        let term = |(j, numerator, denominator)| (j, numerator * (&common / denominator));
        let terms = fractions.into_iter().map(term);
        Ok(Cyclotomic::new(order, terms, common.clone()))
    }
}
