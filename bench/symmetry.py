"""Times symmetry-adapted bases against RepnDecomp and Repsn, which run on the GAP from PyPI.

usage: symmetry.py [peers] [large]   only these tables
"""

import sys
from collections.abc import Sequence

from racing import finished, race
from timing import ROOT, geometric_mean, header, milliseconds, ratio, row

COMPARED = {
    "S5 on ordered pairs": "onTuples(SymmetricGroup(5),2)",
    "S7 on 3-sets": "onSets(SymmetricGroup(7),3)",
    "M11 on 2-sets": "onSets(MathieuGroup(11),2)",
    "S6 on ordered triples": "onTuples(SymmetricGroup(6),3)",
    "M12 on 3-sets": "onSets(MathieuGroup(12),3)",
    "S12 on 4-sets": "onSets(SymmetricGroup(12),4)",
}
LARGE = {
    "M24 on 2-sets, degree 276": "onSets(MathieuGroup(24),2)",
    "S20 on 3-sets, 1140": "onSets(SymmetricGroup(20),3)",
    "S12 on ordered triples, 1320": "onTuples(SymmetricGroup(12),3)",
    "signed permutations of 32 points on the tensor square, 1024": "signedPairs(32)",
    "S6, regular, 720": "onTuples(SymmetricGroup(6),6)",
    "dense: S10 on 4-sets, 210": "scrambled(onSets(SymmetricGroup(10),4))",
    "dense: S7 on ordered triples, 210": "scrambled(onTuples(SymmetricGroup(7),3))",
}


def peer(package: str) -> list[str]:
    load = f'if LoadPackage("{package}") <> true then Error("no {package}"); fi;'
    options = ["-q", "-b", "-r", "-o", "4g", "--quitonbreak", "--norepl"]
    return [str(ROOT / "tools" / "pypi-gap"), *options, "-c", load]


def compare(name: str, group: str) -> tuple[float, str]:
    other = race({x: peer(x) for x in ("RepnDecomp", "Repsn")}, "peerAdapted", group)
    seconds, over = finished("adapted", group).seconds, "over" * (not other.name)
    time = f"{over} {milliseconds(other.seconds)}".strip()
    row(name, milliseconds(seconds), other.name, time, ratio(other.seconds / seconds, over))
    return other.seconds / seconds, over


def main(parts: Sequence[str]) -> None:
    if not parts or "peers" in parts:
        header("module", "ours, ms", "faster peer", "its ms", "ratio")
        ratios, marks = zip(*(compare(*entry) for entry in COMPARED.items()))
        row("geometric mean", "", "", "", ratio(geometric_mean(ratios), max(marks)))
    if not parts or "large" in parts:
        header("module", "ms", "peak MB of the process")
        for name, group in LARGE.items():
            outcome = finished("adapted", group)
            row(name, milliseconds(outcome.seconds), round(outcome.megabytes))


if __name__ == "__main__":
    main(sys.argv[1:])
