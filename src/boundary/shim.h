// What the C and the Rust side of the boundary know of each other, and of GAP.
// build.rs turns it into Rust.
//
// Both sides use only functions that GAP 4.12 to 4.16 all export, and none of
// the macros and inline functions, which would fix one version's layouts. The
// two layouts that all share are those of a module and of a compressed vector.

#ifndef WEDDERFAST_SHIM_H
#define WEDDERFAST_SHIM_H

#ifdef HAVE_GAP_HEADERS
#include "gap_all.h"
#include "libgap-api.h"
#else
#include "headerless.h"
#endif

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A reply is a sequence of words. A value starts with a word that has a tag in
// its lowest bits and a number in the others, as many as a small integer has.
#define TAG_BITS 3

typedef enum {
    TAG_INTEGER,     // the number is the value
    TAG_CONSTANT,    // the number is a Constant
    TAG_LIST,        // that many values follow
    TAG_RECORD,      // that many fields follow: GAP's number for it, its value
    // After these come that many bytes, padded to whole words.
    TAG_TEXT,
    TAG_LARGE,       // the number of limbs, with the integer's sign; the limbs
    TAG_MATRIX,      // rows, columns and the entries, in 32 bits each
    TAG_VECTOR,      // size and length in 32 bits each, and the bytes of a Vector
} Tag;

typedef enum {
    CONSTANT_FALSE,
    CONSTANT_TRUE,
    CONSTANT_FAIL,
    CONSTANT_INFINITY,
} Constant;

// In Rust's memory. An interrupted call replies with no words.
typedef struct {
    int64_t * words;
    size_t    length;
} Words;

// The Rust side.
typedef struct {
    // The global variable that gets the kernel function.
    const char * name;
    Words (*call)(Obj name, Obj request, bool show_progress);
    void (*release)(Words reply);
} Kernel;

// Global variables of GAP's, which it keeps up to date here. Its filters stand
// in for type numbers, which differ between versions.
typedef struct {
    Obj is_plist, is_range, is_blist, is_internal, is_rational, is_cyclotomic;
    Obj is_gf2_vector, is_8bit_vector, zero_gf2_vector, zero_8bit_vector;
    Obj numerator, denominator, coefficients, infinity;
} Globals;

extern Globals wedderfast_globals;

// A compressed vector over the field of this size. Its bytes move when GAP
// allocates.
typedef struct {
    uint32_t  size, length;
    uint8_t * bytes;
} Vector;

Vector wedderfast_vector(Obj vector, bool is_binary);

// What Init__Dynamic returns: a description of the module, or null to refuse
// the running GAP.
const void * wedderfast_module(Kernel kernel);

// Whether the user or the host has asked to stop.
bool wedderfast_interrupted(void);

#endif
