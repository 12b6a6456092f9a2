"""qLDPC asks Wedderga for central idempotents. test_wheel.py runs this beside the wheel."""

import importlib

import wedderfast

abstract = importlib.import_module("qldpc.abstract")

wedderfast.load()
libgap = importlib.import_module("sage.libs.gap.libgap").libgap
libgap.eval("calls := 0")
libgap.eval("""WEDDERFAST.kernel.Run := CallFuncList(kernel -> function(arguments...)
    calls := calls + 1; return CallFuncList(kernel, arguments); end, [WEDDERFAST.kernel.Run])""")

# qLDPC has a table for smaller groups. The count is that of the q-cyclotomic conjugacy classes.
for group, q, count in (
    (abstract.CyclicGroup(21), 2, 6),
    (abstract.CyclicGroup(15), 4, 9),
    (abstract.SymmetricGroup(4), 5, 5),
    (abstract.DihedralGroup(7), 3, 3),
    (abstract.AlternatingGroup(5), 7, 4),
):
    before = int(libgap.eval("calls"))
    ring = abstract.GroupRing(group, q)
    idempotents = ring.get_primitive_central_idempotents()
    assert int(libgap.eval("calls")) > before, "the answer is not ours"
    assert len(idempotents) == count
    assert sum(idempotents, ring.zero) == ring.one
    for i, e in enumerate(idempotents):
        assert e != ring.zero and all(e * g == g * e for g in ring.generators)
        assert all(e * f == (e if i == j else ring.zero) for j, f in enumerate(idempotents))
    print(f"GF({q})[{group}]: {count} idempotents")
