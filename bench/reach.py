"""Times groups too large to list against the faster of two ways to their character tables.

usage: reach.py [WORD]...   only the rows whose group holds one of the words
"""

import sys
from collections.abc import Sequence

from racing import ours, peers, race
from timing import geometric_mean, header, milliseconds, ratio, row

SOLVABLE = [
    "SylowSubgroup(SymmetricGroup(27),3)",
    "SylowSubgroup(GL(7,2),2)",
    "WreathProduct(SymmetricGroup(4),SymmetricGroup(4))",
    "SylowSubgroup(GL(6,3),3)",
    "SylowSubgroup(SymmetricGroup(32),2)",
]
NON_SOLVABLE = [
    "SL(IsPermGroup,2,101)",
    "SL(IsPermGroup,3,7)",
    "Sp(IsPermGroup,4,5)",
    "MathieuGroup(23)",
    "PSL(2,256)",
    "GL(IsPermGroup,4,3)",
    "DirectProduct(List([5,7,11],q->SL(IsPermGroup,2,q)))",
    "AlternatingGroup(16)",
    "SymmetricGroup(20)",
]
HARD = [
    "PrimitiveGroup(64,41)",
    "GL(7,2)",
    "WreathProduct(CyclicGroup(IsPermGroup,3),SymmetricGroup(8))",
    "WreathProduct(CyclicGroup(IsPermGroup,2),SymmetricGroup(12))",
    "WreathProduct(SymmetricGroup(4),AlternatingGroup(5))",
    "GL(2,49)",
    "TransitiveGroup(24,24900)",
    "WeylMatrices(8)",
    "SU(3,11)",
]
REFUSED = ["TransitiveGroup(30,5600)", "RubiksCube()"]
# J1, J2, McL, Co3 and Suz are among the primitive groups.
TABLES = [
    *(f"MathieuGroup({n})" for n in (11, 12, 22, 23, 24)),
    *(f"PrimitiveGroup({name})" for name in ("266,1", "100,1", "275,1", "276,3", "1782,1")),
    *("PSL(2,49)", "PSL(3,7)", "PSL(4,3)", "PSL(6,2)", "PSU(3,8)", "PSU(4,3)", "PSp(4,5)"),
    *("PSp(8,2)", "POmega(1,8,2)", "SuzukiGroup(IsPermGroup,32)"),
]
REPRESENTATIONS = {
    "PrimitiveGroup(100,1)": "degree14",
    "WeylMatrices(7)": "degree7",
    "SU(4,3)": "degree20",
}
PAIRS = ["AlternatingGroup(9)", "DirectProduct(SL(IsPermGroup,2,7),AlternatingGroup(7))"]


def table(groups: Sequence[str], rivals: dict[str, list[str]], tasks: dict[str, str]) -> None:
    """A row for each group, with our time for each of the titled `tasks` and its ratio to T."""
    if not groups:
        return
    titles = [cell for title in tasks for cell in (f"{title}, ms", "ratio to T")]
    header("group", "faster peer", "T, ms", *titles, "peak MB")
    ratios: dict[str, list[float]] = {title: [] for title in tasks}
    cut_off = False
    for group in groups:
        faster = race(rivals, "irr", group)
        peer, limit = faster.name, faster.seconds
        cells, peak = [], 0.0
        for title, task in tasks.items():
            own = ours(task, group)
            if own.error:
                raise RuntimeError(own.error)
            ratios[title].append(own.seconds / limit)
            peak = max(peak, own.megabytes)
            cells += [
                milliseconds(own.seconds) if own.name else "none",
                ratio(own.seconds / limit, "under" * (not peer)),
            ]
        cut_off |= not peer
        peer_time = "over " * (not peer) + milliseconds(limit)
        row(f"`{group}`", peer or "cut off", peer_time, *cells, f"{peak:.0f}")
    means = [
        cell
        for title in tasks
        for cell in ("", ratio(geometric_mean(ratios[title]), "under" * cut_off))
    ]
    row("geometric mean", "", "", *means, "")


def alone(tasks: dict[str, str]) -> None:
    """A row for each group, with the time of its task."""
    if tasks:
        header("group", "task", "ms", "outcome")
    for group, task in tasks.items():
        own = ours(task, group)
        outcome = own.error or ("done" if own.name else "cut off")
        row(f"`{group}`", task, milliseconds(own.seconds), outcome)


def main(words: Sequence[str]) -> None:
    def chosen(groups: Sequence[str]) -> list[str]:
        return [group for group in groups if not words or any(word in group for word in words)]

    rivals = peers()
    table(chosen(SOLVABLE), rivals, {"components": "division", "strong pairs": "pairs"})
    table(chosen(NON_SOLVABLE), rivals, {"components": "division"})
    table(chosen(HARD), rivals, {"components": "division"})
    alone(dict.fromkeys(chosen(REFUSED), "division"))
    table(chosen(TABLES), rivals, {"`IrrWedderburn`": "characters"})
    alone({group: REPRESENTATIONS[group] for group in chosen(list(REPRESENTATIONS))})
    table(chosen(PAIRS), {"`Irr`": rivals["`Irr`"]}, {"strong pairs": "pairs"})


if __name__ == "__main__":
    main(sys.argv[1:])
