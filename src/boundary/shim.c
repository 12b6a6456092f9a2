// The C side of the boundary. A host's signal handlers may leave by longjmp,
// which must not pass over a Rust frame, so they are run from here.

#include "shim.h"

#include "module.h"
#include "signals.h"

_Static_assert(sizeof(UInt) == sizeof(int64_t), "a 64-bit GAP is needed");

Globals       wedderfast_globals;
static Kernel Rust;

bool wedderfast_interrupted(void)
{
    return SyIsIntr() != 0 || IsStopHeld();
}

static Obj Matrix(const uint32_t * entries)
{
    const uint32_t rows = *entries++;
    const uint32_t columns = *entries++;

    Obj matrix = GAP_NewPlist(rows);
    for (UInt i = 1; i <= rows; i++) {
        Obj row = GAP_NewPlist(columns);
        for (UInt j = 1; j <= columns; j++)
            GAP_AssList(row, j, GAP_NewObjIntFromInt(*entries++));
        GAP_AssList(matrix, i, row);
    }
    return matrix;
}

// GAP exports no way to the bytes. They follow the type and the length, and
// over a field other than GF(2) its size. The kernel checks this on a vector of
// all elements of the field, before it trusts another.
Vector wedderfast_vector(Obj vector, bool is_binary)
{
    UInt * words = *(UInt **)vector;
    return is_binary ? (Vector){ 2, words[1], (uint8_t *)(words + 2) }
                     : (Vector){ words[2], words[1], (uint8_t *)(words + 3) };
}

// GAP has the type at hand, since the request held a vector over this field.
static Obj Compressed(const uint32_t * head, size_t count)
{
    const bool is_binary = head[0] == 2;
    Obj arguments[] = { GAP_NewObjIntFromInt(head[0]), GAP_NewObjIntFromInt(head[1]) };
    Obj vector = is_binary
        ? GAP_CallFuncArray(wedderfast_globals.zero_gf2_vector, 1, arguments + 1)
        : GAP_CallFuncArray(wedderfast_globals.zero_8bit_vector, 2, arguments);
    memcpy(wedderfast_vector(vector, is_binary).bytes, head + 2, count - 8);
    return vector;
}

// The object written at *cursor, which moves past it. Nothing here raises an
// error or runs GAP code.
static Obj Decode(const int64_t ** cursor)
{
    const Tag     tag = **cursor & ((1 << TAG_BITS) - 1);
    const int64_t number = *(*cursor)++ >> TAG_BITS;

    if (tag == TAG_INTEGER)
        return GAP_NewObjIntFromInt(number);
    if (tag == TAG_CONSTANT)
        return (Obj[]){ [CONSTANT_FALSE] = False,
                        [CONSTANT_TRUE] = True,
                        [CONSTANT_FAIL] = Fail,
                        [CONSTANT_INFINITY] = wedderfast_globals.infinity }[number];
    if (tag == TAG_LIST) {
        Obj list = GAP_NewPlist(number);
        for (int64_t position = 1; position <= number; position++)
            GAP_AssList(list, position, Decode(cursor));
        return list;
    }
    if (tag == TAG_RECORD) {
        Obj record = GAP_NewPrecord(number);
        for (int64_t field = 0; field < number; field++) {
            const UInt name = *(*cursor)++;
            AssPRec(record, name, Decode(cursor));
        }
        return record;
    }
    const int64_t * bytes = *cursor;
    *cursor += (number + 7) / 8;
    if (tag == TAG_VECTOR)
        return Compressed((const uint32_t *)bytes, number);
    return tag == TAG_TEXT    ? GAP_MakeStringWithLen((const char *)bytes, number)
           : tag == TAG_LARGE ? GAP_MakeObjInt((const UInt *)bytes + 1, *bytes)
                              : Matrix((const uint32_t *)bytes);
}

// rec(value) or rec(error); fail if the call was interrupted and may be made
// again; false if the host has given it up.
static Obj Call(Obj self, Obj name, Obj request, Obj progress)
{
    // GAP's own handlers never jump, and SyIsIntr reports what they saw.
    // The type of this truth value has shrunk from version to version.
    const bool has_host = (unsigned char)IsUsingLibGap();
    if (has_host)
        HoldSignals();

    const Words     reply = Rust.call(name, request, progress == True);
    const int64_t * cursor = reply.words;
    Obj             result = reply.length > 0 ? Decode(&cursor) : Fail;
    Rust.release(reply);

    // From here on a jump leaves nothing behind.
    if (has_host) {
        PassSignalsOn();
        if (result == Fail && PythonHandlerRaises())
            return False;
    }
    return result;
}

// Runs again when a workspace is restored.
static Int InitKernel(StructInitInfo * module)
{
    Globals * globals = &wedderfast_globals;
    InitHandlerFunc((ObjFunc)Call, Rust.name);
    InitCopyGVar("IsPlistRep", &globals->is_plist);
    InitCopyGVar("IsRangeRep", &globals->is_range);
    InitCopyGVar("IsBlistRep", &globals->is_blist);
    InitCopyGVar("IsInternalRep", &globals->is_internal);
    InitCopyGVar("IS_RAT", &globals->is_rational);
    InitCopyGVar("IS_CYC", &globals->is_cyclotomic);
    InitCopyGVar("IsGF2VectorRep", &globals->is_gf2_vector);
    InitCopyGVar("Is8BitVectorRep", &globals->is_8bit_vector);
    InitCopyGVar("ZERO_GF2VEC_2", &globals->zero_gf2_vector);
    InitCopyGVar("ZERO_VEC8BIT_2", &globals->zero_8bit_vector);
    InitCopyGVar("NUMERATOR_RAT", &globals->numerator);
    InitCopyGVar("DENOMINATOR_RAT", &globals->denominator);
    InitCopyGVar("COEFFS_CYC", &globals->coefficients);
    InitCopyGVar("infinity", &globals->infinity);
    return 0;
}

static Int InitLibrary(StructInitInfo * module)
{
    GAP_AssignGlobalVariable(
        Rust.name,
        NewFunctionC(Rust.name, 3, "name, request, progress", (ObjFunc)Call));
    return 0;
}

const void * wedderfast_module(Kernel kernel)
{
    static Module module = {
        .initKernel = InitKernel,
        .initLibrary = InitLibrary,
    };
    Rust = kernel;
    module.name = kernel.name;
    module.type = ModuleType();
    return module.type != 0 ? &module : NULL;
}
