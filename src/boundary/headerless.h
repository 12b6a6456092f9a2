// What the shim needs of GAP's headers, for a GAP that comes without them. The
// tests compile this after the real ones, which would show any disagreement.

#ifndef WEDDERFAST_HEADERLESS_H
#define WEDDERFAST_HEADERLESS_H

#ifndef HAVE_GAP_HEADERS
#include <stdint.h>

typedef intptr_t                Int;
typedef uintptr_t               UInt;
typedef unsigned char           BOOL;
typedef struct OpaqueBag *      Obj;
typedef void *                  ObjFunc;
typedef const struct init_info  StructInitInfo;
#endif

extern Obj True, False, Fail;

void GAP_AssList(Obj list, UInt position, Obj value);
void GAP_AssignGlobalVariable(const char * name, Obj value);
Obj  GAP_CallFuncArray(Obj function, UInt count, Obj arguments[]);
Obj  GAP_MakeObjInt(const UInt * limbs, Int size);
Obj  GAP_MakeStringWithLen(const char * text, UInt length);
Obj  GAP_NewObjIntFromInt(Int value);
Obj  GAP_NewPlist(Int capacity);
Obj  GAP_NewPrecord(Int capacity);

void AssPRec(Obj record, UInt name, Obj value);
void InitCopyGVar(const char * name, Obj * copy);
void InitHandlerFunc(ObjFunc handler, const char * cookie);
BOOL IsUsingLibGap(void);
Obj  NewFunctionC(const char * name, Int arity, const char * names, ObjFunc f);
UInt SyIsIntr(void);

// The description of GAP's own module for true and false.
StructInitInfo * InitInfoBool(void);

#endif
