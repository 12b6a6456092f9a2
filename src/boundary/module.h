// The description of a module, for whichever GAP is running.
//
// Its layout is assumed. That is checked against the headers if there are any,
// and again on loading, before GAP gets to see it.

#ifndef WEDDERFAST_MODULE_H
#define WEDDERFAST_MODULE_H

#include <dlfcn.h>
#include <string.h>

#include "shim.h"

// The kernel versions of GAP 4.12 and 4.16.
enum { OLDEST_KERNEL = 8, NEWEST_KERNEL = 11 };

typedef struct {
    UInt         type;
    const char * name;
    UInt         unused[4];
    Int (*initKernel)(StructInitInfo *);
    Int (*initLibrary)(StructInitInfo *);
    // Optional hooks follow, fewer than this and not the same in each version.
    UInt absent[24];
} Module;

#ifdef HAVE_GAP_HEADERS
#define SAME_OFFSET(field)                                                     \
    (offsetof(Module, field) == offsetof(StructInitInfo, field))
_Static_assert(SAME_OFFSET(type) && SAME_OFFSET(name) &&
                   SAME_OFFSET(initKernel) && SAME_OFFSET(initLibrary) &&
                   sizeof(Module) >= sizeof(StructInitInfo),
               "this GAP describes a module in another way");
// So a GAP that is newer still is served by a module built on its headers.
#define BUILT_FOR GAP_KERNEL_MAJOR_VERSION
#else
#define BUILT_FOR NEWEST_KERNEL
#endif

static bool PointsIntoGap(const void * address)
{
    Dl_info gap, other;
    return dladdr((void *)InitInfoBool, &gap) && dladdr(address, &other) &&
           gap.dli_fbase == other.dli_fbase;
}

// The type of a dynamic module for the running GAP, or 0 if its version is
// unknown or one of its own modules does not read right through our layout. A
// type is 10000 * major + 10 * minor version, plus 0 if built in, 2 if dynamic.
static UInt ModuleType(void)
{
    const Module * own = (const Module *)InitInfoBool();
    const UInt     major = own->type / 10000;

    const bool fits =
        (major == BUILT_FOR ||
         (OLDEST_KERNEL <= major && major <= NEWEST_KERNEL)) &&
        own->type % 10 == 0 && PointsIntoGap(own->name) &&
        strcmp(own->name, "bool") == 0 &&
        !(own->unused[0] | own->unused[1] | own->unused[2] | own->unused[3]) &&
        PointsIntoGap((void *)own->initKernel) &&
        PointsIntoGap((void *)own->initLibrary) && own->absent[0] == 0;
    return fits ? own->type + 2 : 0;
}

#endif
