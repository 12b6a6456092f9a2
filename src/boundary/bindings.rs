// Made by bindgen from shim.h and GAP's headers; `make bindings` renews it.

pub const TAG_BITS: u32 = 3;
pub type Char = ::std::os::raw::c_char;
pub type Int = isize;
pub type UInt = usize;
pub type BOOL = Int;
#[repr(C)]
#[derive(Debug)]
pub struct OpaqueBag {
    _unused: [u8; 0],
}
pub type Bag = *mut OpaqueBag;
pub type Obj = Bag;
#[repr(u32)]
#[derive(Debug, Copy, Clone, Hash, PartialEq, Eq)]
pub enum Tag {
    TAG_INTEGER = 0,
    TAG_CONSTANT = 1,
    TAG_LIST = 2,
    TAG_RECORD = 3,
    TAG_TEXT = 4,
    TAG_LARGE = 5,
    TAG_MATRIX = 6,
    TAG_VECTOR = 7,
}
#[repr(u32)]
#[derive(Debug, Copy, Clone, Hash, PartialEq, Eq)]
pub enum Constant {
    CONSTANT_FALSE = 0,
    CONSTANT_TRUE = 1,
    CONSTANT_FAIL = 2,
    CONSTANT_INFINITY = 3,
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct Words {
    pub words: *mut i64,
    pub length: usize,
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct Kernel {
    pub name: *const ::std::os::raw::c_char,
    pub call: ::std::option::Option<
        unsafe extern "C" fn(name: Obj, request: Obj, show_progress: bool) -> Words,
    >,
    pub release: ::std::option::Option<unsafe extern "C" fn(reply: Words)>,
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct Globals {
    pub is_plist: Obj,
    pub is_range: Obj,
    pub is_blist: Obj,
    pub is_internal: Obj,
    pub is_rational: Obj,
    pub is_cyclotomic: Obj,
    pub is_gf2_vector: Obj,
    pub is_8bit_vector: Obj,
    pub zero_gf2_vector: Obj,
    pub zero_8bit_vector: Obj,
    pub numerator: Obj,
    pub denominator: Obj,
    pub coefficients: Obj,
    pub infinity: Obj,
}
#[repr(C)]
#[derive(Debug, Copy, Clone)]
pub struct Vector {
    pub size: u32,
    pub length: u32,
    pub bytes: *mut u8,
}
unsafe extern "C" {
    pub static mut True: Obj;
    pub static mut False: Obj;
    pub static mut Fail: Obj;
    pub fn ElmPRec(rec: Obj, rnam: UInt) -> Obj;
    pub fn IsbPRec(rec: Obj, rnam: UInt) -> BOOL;
    pub fn RNamName(name: *const Char) -> UInt;
    pub fn GAP_CallFunc1Args(func: Obj, a1: Obj) -> Obj;
    pub fn GAP_IsSmallInt(obj: Obj) -> ::std::os::raw::c_int;
    pub fn GAP_IsLargeInt(obj: Obj) -> ::std::os::raw::c_int;
    pub fn GAP_NewObjIntFromInt(val: Int) -> Obj;
    pub fn GAP_ValueInt(arg1: Obj) -> Int;
    pub fn GAP_SizeInt(obj: Obj) -> Int;
    pub fn GAP_AddrInt(obj: Obj) -> *const UInt;
    pub fn GAP_LenList(list: Obj) -> UInt;
    pub fn GAP_ElmList(list: Obj, pos: UInt) -> Obj;
    pub fn GAP_IsRecord(obj: Obj) -> ::std::os::raw::c_int;
    pub fn GAP_IsString(obj: Obj) -> ::std::os::raw::c_int;
    pub fn GAP_LenString(string: Obj) -> UInt;
    pub fn GAP_CSTR_STRING(obj: Obj) -> *mut ::std::os::raw::c_char;
    pub static mut wedderfast_globals: Globals;
    pub fn wedderfast_vector(vector: Obj, is_binary: bool) -> Vector;
    pub fn wedderfast_module(kernel: Kernel) -> *const ::std::os::raw::c_void;
    pub fn wedderfast_interrupted() -> bool;
}
