// A signal handler that is written in Python runs only when its interpreter
// looks for signals, which it does not while GAP works. So we look for it.

#include <dlfcn.h>

#include "signals.h"

// A function of Python's C interface. The module loads without Python, too.
#define PYTHON(result, name, ...)                                              \
    ((result(*)(__VA_ARGS__))dlsym(RTLD_DEFAULT, #name))

static struct {
    void *type, *value, *traceback;
} Raised;

static int RaiseAgain(void * unused)
{
    PYTHON(void, PyErr_Restore, void *, void *, void *)
    (Raised.type, Raised.value, Raised.traceback);
    Raised.type = 0;
    return -1;
}

bool PythonHandlerRaises(void)
{
    if (!PYTHON(int, PyGILState_Check, void) ||
        !PYTHON(int, PyGILState_Check, void)())
        return false;
    // GAP code has caught the last error, and the exception still waits.
    if (Raised.type)
        return true;
    if (PYTHON(int, PyErr_CheckSignals, void)() == 0)
        return false;
    // Sage would put GAP's error in its place, so the exception is taken away,
    // and raised as soon as Python runs again.
    PYTHON(void, PyErr_Fetch, void **, void **, void **)
    (&Raised.type, &Raised.value, &Raised.traceback);
    PYTHON(int, Py_AddPendingCall, int (*)(void *), void *)(RaiseAgain, 0);
    return true;
}
