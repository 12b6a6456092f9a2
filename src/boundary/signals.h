// Signals, when GAP is a library inside a host such as Python.
//
// The host's handlers tell the kernel nothing, and some leave by longjmp. So
// while Rust runs, ours stand in for them and only take note.

#ifndef WEDDERFAST_SIGNALS_H
#define WEDDERFAST_SIGNALS_H

#include <stdbool.h>

// Stands in for the host's handlers.
void HoldSignals(void);

// Whether a signal is held that asks the computation to stop.
bool IsStopHeld(void);

// Puts the host's handlers back and has them run for each signal that came.
// They may jump, so that this does not return.
void PassSignalsOn(void);

// Runs the handlers that a Python host still owes, and says whether one has
// raised an exception.
bool PythonHandlerRaises(void);

#endif
