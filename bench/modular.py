"""Times the modular case against GAP's MeatAxe.

usage: modular.py [simple] [radical]   only these tables
"""

import sys
from collections.abc import Sequence

from racing import finished, race
from timing import gap_command, geometric_mean, header, milliseconds, ratio, row

GROUPS = [
    *(f"{kind}Group({n})" for kind in ("Alternating", "Symmetric") for n in range(5, 9)),
    "SL(IsPermGroup,2,7)",
    "PSL(3,4)",
    *(f"MathieuGroup({n})" for n in (11, 12, 22)),
    "PrimitiveGroup(266,1)",
    "PrimitiveGroup(100,1)",
]
RADICALS = [
    ("SymmetricGroup(6)", "radical"),
    ("WreathProduct(SymmetricGroup(4),SymmetricGroup(2))", "radical"),
    ("AlternatingGroup(7)", "layers2"),
]
ALONE = [("MathieuGroup(11)", "layers2"), ("MathieuGroup(11)", "layers3")]


def bare(group: str) -> str:
    """The group with nothing known of it."""
    return f"Group(GeneratorsOfGroup({group}))"


def compare(group: str, label: object, task: str, peer_task: str) -> float:
    peer = race({"GAP": gap_command(wedderga=False)[:-1]}, peer_task, bare(group))
    seconds, over = finished(task, bare(group)).seconds, "over" * (not peer.name)
    peer_time = f"{over} {milliseconds(peer.seconds)}".strip()
    row(f"`{group}`", label, milliseconds(seconds), peer_time, ratio(peer.seconds / seconds, over))
    return peer.seconds / seconds


def main(parts: Sequence[str]) -> None:
    if not parts or "simple" in parts:
        header("group", "p", "ours, ms", "`IrreducibleModules`, ms", "ratio")
        ratios = [compare(G, p, f"simple{p}", f"gapSimple{p}") for G in GROUPS for p in (2, 3)]
        row("geometric mean", "", "", "", ratio(geometric_mean(ratios)))
    if not parts or "radical" in parts:
        header("group", "task", "ours, ms", "`MTX.BasisRadical`, ms", "ratio")
        for group, task in RADICALS:
            compare(group, task, task, "gapRadical")
        for group, task in ALONE:
            row(f"`{group}`", task, milliseconds(finished(task, bare(group)).seconds), "", "")


if __name__ == "__main__":
    main(sys.argv[1:])
