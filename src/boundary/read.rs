//! Reads a request from GAP's objects; [`crate::wire`] says which stand for what.

use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeSeed, Deserializer, IntoDeserializer, SeqAccess, Visitor};
use serde::forward_to_deserialize_any;

use super::gap::{Constant, Object};
use crate::error::{Error, Result};
use crate::runtime::checkpoint;
use crate::wire::{self, expected};

/// A range can stand for far more than GAP has in memory.
const MAX_LENGTH: usize = 1 << 27;

/// The entries of a list, or the fields of a record in the order of their declaration.
struct Entries<I>(I);

impl<'de, I: ExactSizeIterator<Item = Option<Object>>> SeqAccess<'de> for Entries<I> {
    type Error = Error;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        if self.0.len() % 64 == 1 {
            checkpoint();
        }
        match self.0.next() {
            Some(Some(entry)) => seed.deserialize(entry).map(Some),
            Some(None) => Err(expected("a list without holes")),
            None => Ok(None),
        }
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl Object {
    fn list(self) -> Result<Entries<impl ExactSizeIterator<Item = Option<Self>>>> {
        match self.entries() {
            Some(entries) if entries.len() <= MAX_LENGTH => Ok(Entries(entries)),
            Some(_) => Err("a list exceeds the limit of 2^27 entries".into()),
            None => Err(expected("a plain list")),
        }
    }

    fn record(
        self,
        names: &'static [&str],
    ) -> Result<Entries<impl ExactSizeIterator<Item = Option<Self>>>> {
        let field = self.fields().ok_or_else(|| expected("a record"))?;
        let fail = Self::constant(Constant::CONSTANT_FAIL);
        Ok(Entries(
            names.iter().map(move |name| field(name).or(Some(fail))),
        ))
    }
}

macro_rules! small_integers {
    ($($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            visitor.visit_i64(self.small_integer().ok_or_else(|| expected("a small integer"))?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Object {
    type Error = Error;

    /// Integers of any size, and infinity.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if let Some(number) = self.small_integer() {
            visitor.visit_i64(number)
        } else if let Some(number) = self.large_integer() {
            visitor.visit_bytes(&number.to_signed_bytes_le())
        } else if self == Self::constant(Constant::CONSTANT_INFINITY) {
            visitor.visit_f64(f64::INFINITY)
        } else {
            Err(expected("an integer"))
        }
    }

    small_integers!(deserialize_u32 deserialize_u64 deserialize_i64);

    fn deserialize_u128<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self.large_integer() {
            Some(number) => {
                visitor.visit_u128(number.try_into().map_err(|_| expected("128 bits"))?)
            }
            None => self.deserialize_u64(visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let both = [Constant::CONSTANT_FALSE, Constant::CONSTANT_TRUE].map(Self::constant);
        let position = both.iter().position(|&value| value == self);
        visitor.visit_bool(position.ok_or_else(|| expected("true or false"))? == 1)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_string(self.text().ok_or_else(|| expected("a string"))?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self == Self::constant(Constant::CONSTANT_FAIL) {
            true => visitor.visit_none(),
            false => visitor.visit_some(self),
        }
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_seq(self.list()?)
    }

    /// A pair is a rational.
    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        let parts = self.fraction().ok_or_else(|| expected("a rational"))?;
        visitor.visit_seq(SeqDeserializer::new(parts.into_iter()))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &str,
        visitor: V,
    ) -> Result<V::Value> {
        if name == wire::COMPRESSED {
            return match self.compressed() {
                Some(bytes) => visitor.visit_bytes(&bytes),
                None => self.deserialize_seq(visitor),
            };
        } else if name != wire::CYCLOTOMIC {
            return visitor.visit_newtype_struct(self);
        }
        match self.small_integer() {
            Some(number) => visitor.visit_i64(number),
            None => (self
                .coefficients()
                .ok_or_else(|| expected("a cyclotomic"))?)
            .deserialize_seq(visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        names: &'static [&str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_seq(self.record(names)?)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        kind: &str,
        names: &'static [&str],
        visitor: V,
    ) -> Result<V::Value> {
        let variant = match (self.text(), self.fields()) {
            (Some(text), _) => names
                .iter()
                .find(|&&name| name == text)
                .map(|&name| (name, self)),
            (_, Some(field)) => names.iter().find_map(|&name| Some((name, field(name)?))),
            _ => None,
        };
        let variant = variant.ok_or_else(|| expected(&format!("a variant of {kind}")))?;
        visitor.visit_enum(MapAccessDeserializer::new(MapDeserializer::new(
            [variant].into_iter(),
        )))
    }

    forward_to_deserialize_any! {
        i8 i16 i32 i128 u8 u16 f32 f64 char str bytes byte_buf unit_struct tuple_struct map identifier
        ignored_any
    }
}

impl IntoDeserializer<'_, Error> for Object {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
