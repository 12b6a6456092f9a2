//! What requests and replies are made of. Their codecs are derived, by these rules:
//!
//! | Rust | GAP |
//! |---|---|
//! | `bool`, `String`, `Vec`, an integer type | the same |
//! | a struct | a record |
//! | `None` | `fail`, or a field that is not bound |
//! | a variant without data, and one with data | its name, and a record with one field of that name |
//! | [`Integer`], or a field `with` [`Integers`] | integers of any size |
//! | [`Position`], or a field `with` [`Positions`] | numbers that GAP counts from 1 and the kernel from 0 |
//! | [`Packed`] | a matrix of small integers |
//! | [`FieldRow`] | a compressed vector over a finite field, or a list of small integers |
//! | a pair of integers, in a request | a rational |

use std::fmt;
use std::marker::PhantomData;

use num_bigint::{BigInt, BigUint, Sign};
use serde::de::{self, DeserializeOwned, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use crate::error::{Error, fault};
use crate::runtime;

/// The names by which the boundary knows the types that serde has no word for.
pub const LARGE: &str = "large integer";
pub const PACKED: &str = "packed matrix";
pub const COMPRESSED: &str = "compressed vector";
/// It is read as a small integer, or as the list of its rational coefficients.
pub const CYCLOTOMIC: &str = "cyclotomic";

/// The error for a request that GAP's side should never have made.
pub fn expected(what: &str) -> Error {
    Error::from(format!("the kernel expected {what}"))
}

/// That error, unless a condition `holds`.
pub fn require(holds: bool, what: &str) -> Result<(), Error> {
    holds.then_some(()).ok_or_else(|| expected(what))
}

impl de::Error for Error {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        Error::from(cause.to_string())
    }
}

impl ser::Error for Error {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        fault(cause.to_string())
    }
}

struct Bytes<'a>(&'a [u8]);

impl Serialize for Bytes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self.0)
    }
}

/// An integer of any size, or infinity.
pub enum Integer {
    Finite(BigInt),
    Infinite,
}

impl Integer {
    pub fn serialize_limbs<S: Serializer>(
        number: &BigInt,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let limbs = number.iter_u64_digits();
        let size = limbs.len() as i64 * if number.sign() == Sign::Minus { -1 } else { 1 };
        let words = [size.cast_unsigned()].into_iter().chain(limbs);
        let bytes = Vec::from_iter(words.flat_map(u64::to_ne_bytes));
        serializer.serialize_newtype_struct(LARGE, &Bytes(&bytes))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Finite(number) => number.fmt(f),
            Self::Infinite => f.write_str("infinity"),
        }
    }
}

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Finite(number) => match i64::try_from(number) {
                Ok(word) => serializer.serialize_i64(word),
                Err(_) => Self::serialize_limbs(number, serializer),
            },
            Self::Infinite => serializer.serialize_f64(f64::INFINITY),
        }
    }
}

impl<'de> Deserialize<'de> for Integer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct AnyInteger;
        impl Visitor<'_> for AnyInteger {
            type Value = Integer;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("an integer")
            }

            fn visit_i64<E>(self, number: i64) -> Result<Integer, E> {
                Ok(Integer::Finite(number.into()))
            }

            fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Integer, E> {
                Ok(Integer::Finite(BigInt::from_signed_bytes_le(bytes)))
            }

            fn visit_f64<E>(self, _: f64) -> Result<Integer, E> {
                Ok(Integer::Infinite)
            }
        }
        deserializer.deserialize_any(AnyInteger)
    }
}

/// A matrix whose entries cross the boundary in four bytes each.
pub struct Packed(Vec<u8>);

impl Packed {
    /// From its rows, which have one length.
    pub fn new<R: IntoIterator<Item = u32>>(rows: impl IntoIterator<Item = R>) -> Self {
        let (mut bytes, mut count) = (vec![0; 8], 0u32);
        for row in rows {
            runtime::checkpoint();
            row.into_iter()
                .for_each(|entry| bytes.extend_from_slice(&entry.to_ne_bytes()));
            count += 1;
        }
        let columns = (bytes.len() / 4 - 2) / count.max(1) as usize;
        let is_even = bytes.len() == 8 + 4 * columns * count as usize;
        assert!(is_even, "a matrix is not ragged");
        bytes[..8].copy_from_slice([count, columns as u32].map(u32::to_ne_bytes).as_flattened());
        Self(bytes)
    }
}

impl Serialize for Packed {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct(PACKED, &Bytes(&self.0))
    }
}

/// A row over a finite field.
pub enum FieldRow {
    /// As GAP keeps it over a field of this `size`, up to 256: a byte has as many digits in that base as fit, the
    /// lowest first.
    Compressed {
        size: u32,
        length: u32,
        bytes: Vec<u8>,
    },
    Numbers(Vec<u64>),
}

impl FieldRow {
    pub fn digits_in_byte(size: u32) -> usize {
        256u32.ilog(size) as usize
    }
}

impl Serialize for FieldRow {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Numbers(numbers) => numbers.serialize(serializer),
            Self::Compressed {
                size,
                length,
                bytes,
            } => {
                let all = [&size.to_ne_bytes()[..], &length.to_ne_bytes(), bytes].concat();
                serializer.serialize_newtype_struct(COMPRESSED, &Bytes(&all))
            }
        }
    }
}

impl<'de> Deserialize<'de> for FieldRow {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct AnyRow;
        impl<'de> Visitor<'de> for AnyRow {
            type Value = FieldRow;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a row over a finite field")
            }

            fn visit_bytes<E>(self, all: &[u8]) -> Result<FieldRow, E> {
                let [size, length] = [0, 1].map(|i| u32::from_ne_bytes(all.as_chunks().0[i]));
                let bytes = all[8..].to_vec();
                Ok(FieldRow::Compressed {
                    size,
                    length,
                    bytes,
                })
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<FieldRow, A::Error> {
                Vec::deserialize(de::value::SeqAccessDeserializer::new(list)).map(FieldRow::Numbers)
            }
        }
        deserializer.deserialize_newtype_struct(COMPRESSED, AnyRow)
    }
}

/// A number from 0, which GAP sees as one more.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(into = "u64", try_from = "u64")]
pub struct Position(pub usize);

impl From<Position> for u64 {
    fn from(position: Position) -> Self {
        position.0 as u64 + 1
    }
}

impl TryFrom<u64> for Position {
    type Error = Error;

    fn try_from(number: u64) -> Result<Self, Error> {
        let number = u32::try_from(number.wrapping_sub(1));
        number
            .map(|n| Self(n as usize))
            .map_err(|_| expected("a position"))
    }
}

/// The way of a `T` across the boundary in another form. It extends to lists at any depth.
pub trait Adapter<T> {
    type Form: Serialize + DeserializeOwned;

    fn write(value: &T) -> Self::Form;
    fn read(form: Self::Form) -> Result<T, Error>;
}

impl<T, A: Adapter<T>> Adapter<Vec<T>> for A {
    type Form = Vec<<A as Adapter<T>>::Form>;

    fn write(values: &Vec<T>) -> Self::Form {
        values.iter().map(<A as Adapter<T>>::write).collect()
    }

    fn read(forms: Self::Form) -> Result<Vec<T>, Error> {
        forms.into_iter().map(<A as Adapter<T>>::read).collect()
    }
}

impl<T: Clone + Into<BigInt> + TryFrom<BigInt> + Big> Adapter<T> for Integer {
    type Form = Self;

    fn write(number: &T) -> Self {
        Self::Finite(number.clone().into())
    }

    fn read(form: Self) -> Result<T, Error> {
        let Self::Finite(number) = form else {
            return Err(expected("a finite integer"));
        };
        number.try_into().map_err(|_| expected("a natural number"))
    }
}

pub trait Big {}
impl Big for BigInt {}
impl Big for BigUint {}

impl Adapter<usize> for Position {
    type Form = Self;

    fn write(&number: &usize) -> Self {
        Self(number)
    }

    fn read(form: Self) -> Result<usize, Error> {
        Ok(form.0)
    }
}

/// An adapter, as `#[serde(with = …)]` takes it.
pub struct Adapted<A>(PhantomData<A>);

pub type Integers = Adapted<Integer>;
pub type Positions = Adapted<Position>;

impl<A> Adapted<A> {
    pub fn serialize<T, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error>
    where
        A: Adapter<T>,
    {
        A::write(value).serialize(serializer)
    }

    pub fn deserialize<'de, T, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>
    where
        A: Adapter<T>,
    {
        A::read(Deserialize::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

/// The two adapters, for the parameter of a call.
#[derive(Deserialize)]
#[serde(bound = "Integer: Adapter<T>")]
pub struct Whole<T>(#[serde(with = "Integers")] pub T);

#[derive(Deserialize)]
pub struct FromOne(#[serde(with = "Positions")] pub Vec<usize>);
