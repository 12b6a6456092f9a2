//! GAP's objects, as far as they can be read without raising an error or running GAP code.

use std::cell::RefCell;
use std::ffi::CString;
use std::slice;

use hashbrown::HashMap;
use num_bigint::{BigInt, Sign};

use crate::wire::FieldRow;

pub use bindings::{
    Constant, Kernel, Obj, TAG_BITS, Tag, Words, wedderfast_interrupted, wedderfast_module,
};

#[allow(
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    clippy::upper_case_acronyms
)]
mod bindings {
    include!(concat!(env!("OUT_DIR"), "/bindings.rs"));
}

/// A live object. As it holds a pointer, it cannot leave GAP's thread.
///
/// Reading may allocate, and so collect garbage. The collector sees the handles on this thread's stack,
/// and all others lie in the request. It moves the contents of objects, so no pointer to those is kept.
#[derive(Clone, Copy, PartialEq)]
pub struct Object(Obj);

fn globals() -> bindings::Globals {
    // SAFETY: GAP has set them when it loaded the module.
    unsafe { bindings::wedderfast_globals }
}

impl Object {
    /// # Safety
    /// The caller is GAP's thread, and `obj` stays alive while the result is used.
    pub unsafe fn new(obj: Obj) -> Self {
        Self(obj)
    }

    pub fn constant(constant: Constant) -> Self {
        // SAFETY: GAP sets these once, at its start.
        Self(unsafe {
            match constant {
                Constant::CONSTANT_FALSE => bindings::False,
                Constant::CONSTANT_TRUE => bindings::True,
                Constant::CONSTANT_FAIL => bindings::Fail,
                Constant::CONSTANT_INFINITY => globals().infinity,
            }
        })
    }

    /// For a filter, which takes any object, or a function of GAP's kernel that takes this one.
    fn apply(self, function: Obj) -> Self {
        // SAFETY: both are live.
        Self(unsafe { bindings::GAP_CallFunc1Args(function, self.0) })
    }

    fn is(self, filter: Obj) -> bool {
        self.apply(filter) == Self::constant(Constant::CONSTANT_TRUE)
    }

    #[inline]
    pub fn small_integer(self) -> Option<i64> {
        // SAFETY: the object is live, and its value is read only if it is a small integer.
        unsafe {
            (bindings::GAP_IsSmallInt(self.0) != 0).then(|| bindings::GAP_ValueInt(self.0) as i64)
        }
    }

    pub fn large_integer(self) -> Option<BigInt> {
        // SAFETY: a large integer has |size| limbs, which stay in place until GAP allocates.
        let (size, limbs) = unsafe {
            let size =
                (bindings::GAP_IsLargeInt(self.0) != 0).then(|| bindings::GAP_SizeInt(self.0))?;
            let start = bindings::GAP_AddrInt(self.0).cast::<u64>();
            (
                size,
                slice::from_raw_parts(start, size.unsigned_abs() as usize),
            )
        };
        let sign = if size < 0 { Sign::Minus } else { Sign::Plus };
        let halves = limbs.iter().flat_map(|&x| [x as u32, (x >> 32) as u32]);
        Some(BigInt::new(sign, halves.collect()))
    }

    /// The numerator and the denominator of a rational.
    pub fn fraction(self) -> Option<[Self; 2]> {
        if self.small_integer().is_some() {
            // SAFETY: a small integer is not allocated.
            return Some([self, Self(unsafe { bindings::GAP_NewObjIntFromInt(1) })]);
        }
        let parts = [globals().numerator, globals().denominator];
        self.is(globals().is_rational)
            .then(|| parts.map(|part| self.apply(part)))
    }

    /// The list of the coefficients of a cyclotomic on the powers of the root of unity of its conductor.
    pub fn coefficients(self) -> Option<Self> {
        (self.is(globals().is_internal) && self.is(globals().is_cyclotomic))
            .then(|| self.apply(globals().coefficients))
    }

    /// A compressed vector, in the form of `TAG_VECTOR`.
    pub fn compressed(self) -> Option<Vec<u8>> {
        let is_binary = self.is(globals().is_gf2_vector);
        if !is_binary && !self.is(globals().is_8bit_vector) {
            return None;
        }
        // SAFETY: it is such a vector, and has that many bytes, which stay in place until GAP allocates.
        unsafe {
            let vector = bindings::wedderfast_vector(self.0, is_binary);
            let count = (vector.length as usize).div_ceil(FieldRow::digits_in_byte(vector.size));
            let head = [vector.size, vector.length].map(u32::to_ne_bytes);
            Some(
                [
                    head.as_flattened(),
                    slice::from_raw_parts(vector.bytes, count),
                ]
                .concat(),
            )
        }
    }

    pub fn text(self) -> Option<String> {
        // SAFETY: a string has that many bytes, which stay in place until GAP allocates.
        let bytes = unsafe {
            let len =
                (bindings::GAP_IsString(self.0) != 0).then(|| bindings::GAP_LenString(self.0))?;
            slice::from_raw_parts(bindings::GAP_CSTR_STRING(self.0).cast(), len as usize)
        };
        Some(String::from_utf8_lossy(bytes).into())
    }

    /// The entries of a list that the kernel indexes by itself, with `None` for a hole. GAP is free to turn
    /// an empty list into a string or a bit list.
    pub fn entries(self) -> Option<impl ExactSizeIterator<Item = Option<Self>>> {
        let kinds = [globals().is_plist, globals().is_range, globals().is_blist];
        // SAFETY: such a list stores its length, and gives null where it has no entry.
        unsafe {
            let is_plain =
                kinds.iter().any(|&kind| self.is(kind)) || bindings::GAP_IsString(self.0) != 0;
            let len = is_plain.then(|| bindings::GAP_LenList(self.0) as usize)?;
            Some((0..len).map(move |i| {
                let entry = bindings::GAP_ElmList(self.0, (i + 1) as _);
                (!entry.is_null()).then_some(Self(entry))
            }))
        }
    }

    /// The look-up of the fields of a plain record.
    pub fn fields(self) -> Option<impl Fn(&'static str) -> Option<Self>> {
        // SAFETY: the object is live, and only a field that is bound in a plain record is read.
        unsafe {
            let is_plain = self.is(globals().is_internal) && bindings::GAP_IsRecord(self.0) != 0;
            is_plain.then_some(move |name| {
                let number = field_number(name) as _;
                // The type of this truth value has shrunk from version to version.
                (bindings::IsbPRec(self.0, number) as u8 != 0)
                    .then(|| Self(bindings::ElmPRec(self.0, number)))
            })
        }
    }
}

/// GAP's number for the name of a field, which holds for the life of the process.
///
/// # Safety
/// The caller is GAP's thread.
pub unsafe fn field_number(name: &'static str) -> i64 {
    thread_local! {
        static NUMBERS: RefCell<HashMap<&'static str, i64>> = RefCell::default();
    }
    let ask = || {
        let name = CString::new(name).expect("it is an identifier");
        // SAFETY: the caller's promise.
        unsafe { bindings::RNamName(name.as_ptr()) as i64 }
    };
    NUMBERS.with_borrow_mut(|numbers| *numbers.entry(name).or_insert_with(ask))
}
