"""Kernels of random binary matrices over group rings, from Python, against qLDPC's `null_space`.

It starts itself again in a Python that has qLDPC. Both sides get arrays and groups that were just
made. qLDPC's kernel is the right one, so it gets the transpose of our matrix's shape.
"""

from __future__ import annotations

import importlib
import os
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from session import python_with_qldpc
from timing import ROOT, header, milliseconds, ratio, row

# Images of the generators.
GROUPS = {
    "S5": [[1, 2, 3, 4, 0], [1, 0, 2, 3, 4]],
    "A6": [[1, 2, 3, 4, 0, 5], [0, 1, 2, 4, 5, 3]],
    "C31 : C5": [[(i + 1) % 31 for i in range(31)], [2 * i % 31 for i in range(31)]],
}


def timed(call: Callable[[], Any]) -> tuple[float, int]:
    """The seconds, and the number of rows."""
    start = time.perf_counter()
    rows = call()
    return time.perf_counter() - start, len(rows)


def ours(generators: list[list[int]], matrix: Any) -> tuple[float, int]:
    wedderfast = importlib.import_module("wedderfast")
    algebra = wedderfast.GroupAlgebra(f"Group(List({generators}, x -> PermList(x + 1)))", "F2")
    return timed(partial(algebra.nullspace, matrix.transpose(1, 0, 2)))


def theirs(generators: list[list[int]], matrix: Any) -> tuple[float, int]:
    abstract = importlib.import_module("qldpc.abstract")
    ring = abstract.GroupRing(abstract.Group(*map(abstract.GroupMember, generators)), 2)
    return timed(abstract.RingArray.from_field_array(matrix, ring).null_space)


def compare() -> None:
    random = importlib.import_module("numpy").random.default_rng(1)
    for side in (ours, theirs):
        side([[1, 2, 0], [1, 0, 2]], random.integers(2, size=(3, 4, 6)))
    header("group", "equations", "unknowns", "qLDPC, ms", "rows", "Wedderfast, ms", "rows", "ratio")
    for (name, generators), order in zip(GROUPS.items(), (120, 360, 155), strict=True):
        for shape in ((3, 4), (4, 3)):
            matrices = random.integers(2, size=(3, *shape, order))
            peer, mine = ([side(generators, x) for x in matrices] for side in (theirs, ours))
            times = [statistics.median(seconds for seconds, _ in calls) for calls in (peer, mine)]
            cells = milliseconds(times[0]), peer[0][1], milliseconds(times[1]), mine[0][1]
            row(name, *shape, *cells, ratio(times[0] / times[1]))


if __name__ == "__main__":
    if sys.argv[1:] == ["--inside"]:
        compare()
    else:
        python = python_with_qldpc()
        environment = {**os.environ, "PYTHONPATH": str(ROOT / "python")}
        os.execve(python, [str(python), "-B", __file__, "--inside"], environment)
