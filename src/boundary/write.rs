//! Writes a reply as the words from which `shim.c` builds GAP's objects; `shim.h` gives the format.

use std::marker::PhantomData;

use serde::ser::{Impossible, Serialize, SerializeSeq, SerializeStruct, Serializer};

use super::gap::{self, Constant, Object, TAG_BITS, Tag};
use crate::error::{Error, Result, fault};
use crate::runtime::{self, checkpoint};
use crate::wire::{self, Integer};

pub struct Writer {
    words: Vec<i64>,
    /// What the next bytes are.
    tag: Tag,
    thread: PhantomData<Object>,
}

impl Writer {
    /// The words for `value`. To have any object of GAP's at hand is to be on its thread.
    pub fn write(value: &impl Serialize, _: Object) -> Result<Vec<i64>> {
        let mut writer = Self {
            words: Vec::new(),
            tag: Tag::TAG_TEXT,
            thread: PhantomData,
        };
        value.serialize(&mut writer).map(|()| writer.words)
    }

    fn push(&mut self, tag: Tag, number: i64) -> Result<()> {
        self.words.push(number << TAG_BITS | tag as i64);
        Ok(())
    }

    /// Starts a list or a record.
    fn open(&mut self, tag: Tag, len: usize) -> Result<&mut Self> {
        checkpoint();
        self.push(tag, len as i64).map(|()| self)
    }

    fn name(&mut self, name: &'static str) {
        // SAFETY: a writer is made on GAP's thread, and cannot leave it.
        self.words.push(unsafe { gap::field_number(name) });
    }
}

macro_rules! integers {
    ($($method:ident($type:ty))*) => {$(
        fn $method(self, number: $type) -> Result<()> {
            match i64::try_from(number) {
                Ok(small) if small << TAG_BITS >> TAG_BITS == small => self.push(Tag::TAG_INTEGER, small),
                _ => Integer::serialize_limbs(&number.into(), self),
            }
        }
    )*};
}

macro_rules! unused {
    ($($method:ident($($type:ty),*) -> $result:ty;)*) => {$(
        fn $method(self, $(_: $type),*) -> Result<$result> {
            Err(fault(concat!("GAP has no object for ", stringify!($method))))
        }
    )*};
}

type Never = Impossible<(), Error>;

impl Serializer for &mut Writer {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeStruct = Self;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStructVariant = Never;

    integers! {
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_u8(u8)
        serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
    }

    unused! {
        serialize_f32(f32) -> ();
        serialize_char(char) -> ();
        serialize_unit_struct(&str) -> ();
        serialize_tuple(usize) -> Never;
        serialize_tuple_struct(&str, usize) -> Never;
        serialize_tuple_variant(&str, u32, &str, usize) -> Never;
        serialize_map(Option<usize>) -> Never;
        serialize_struct_variant(&str, u32, &str, usize) -> Never;
    }

    fn serialize_bool(self, value: bool) -> Result<()> {
        let both = [Constant::CONSTANT_FALSE, Constant::CONSTANT_TRUE];
        self.push(Tag::TAG_CONSTANT, both[usize::from(value)] as i64)
    }

    fn serialize_f64(self, value: f64) -> Result<()> {
        assert_eq!(value, f64::INFINITY, "no reply is approximate");
        self.push(Tag::TAG_CONSTANT, Constant::CONSTANT_INFINITY as i64)
    }

    fn serialize_none(self) -> Result<()> {
        self.push(Tag::TAG_CONSTANT, Constant::CONSTANT_FAIL as i64)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<()> {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Result<()> {
        self.serialize_bool(true)
    }

    fn serialize_str(self, text: &str) -> Result<()> {
        self.serialize_bytes(text.as_bytes())
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<()> {
        let ((whole, rest), mut last) = (bytes.as_chunks(), [0; 8]);
        last[..rest.len()].copy_from_slice(rest);
        let tag = std::mem::replace(&mut self.tag, Tag::TAG_TEXT);
        runtime::demand_room::<u8>(bytes.len());
        let words = &mut self.open(tag, bytes.len())?.words;
        words.extend(whole.iter().copied().map(i64::from_ne_bytes));
        words.extend((!rest.is_empty()).then_some(i64::from_ne_bytes(last)));
        Ok(())
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, name: &str, value: &T) -> Result<()> {
        match name {
            wire::LARGE => self.tag = Tag::TAG_LARGE,
            wire::PACKED => self.tag = Tag::TAG_MATRIX,
            wire::COMPRESSED => self.tag = Tag::TAG_VECTOR,
            _ => {}
        }
        value.serialize(self)
    }

    fn serialize_unit_variant(self, _: &str, _: u32, name: &str) -> Result<()> {
        self.serialize_str(name)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        name: &'static str,
        value: &T,
    ) -> Result<()> {
        self.open(Tag::TAG_RECORD, 1)?.serialize_field(name, value)
    }

    fn serialize_seq(self, len: Option<usize>) -> Result<Self> {
        self.open(Tag::TAG_LIST, len.expect("a list knows its length"))
    }

    fn serialize_struct(self, _: &str, len: usize) -> Result<Self> {
        self.open(Tag::TAG_RECORD, len)
    }
}

impl SerializeSeq for &mut Writer {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        value.serialize(&mut **self)
    }

    fn end(self) -> Result<()> {
        Ok(())
    }
}

impl SerializeStruct for &mut Writer {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Result<()> {
        self.name(name);
        value.serialize(&mut **self)
    }

    fn end(self) -> Result<()> {
        Ok(())
    }
}
