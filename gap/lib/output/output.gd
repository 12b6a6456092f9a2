# For each function of python/wedderfast, the one that answers it.
WEDDERFAST.output.Python := rec();
