"""The benchmarks. Each prints a table of doc/performance.md."""

import argparse
import math
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from timing import (
    ENVIRONMENT,
    OUTPUT,
    ROOT,
    Sample,
    gap_command,
    geometric_mean,
    header,
    measure,
    medians,
    milliseconds,
    processor_seconds,
    row,
)

LIMIT = 30.0
# A call of 0.1 s can take twice as long in one process as in the next, so its median needs many.
# The host is busy for minutes at a time, so the groups take turns of so many seconds.
TURNS, TURN_SECONDS = 9, 9.0
# A call is quiet if the host withheld at most this share of its time.
QUIET = 0.02
COLUMNS = {
    "pairs": "`StrongShodaPairs`",
    "info": "`WedderburnDecompositionInfo`, Q",
    "division": "`…WithDivAlgParts`, Q",
    "idempotents": "`PrimitiveCentralIdempotentsByStrongSP`, Q",
    "finiteIdempotents": "`…ByCharacterTable`, GF(p)",
    "finiteInfo": "`WedderburnDecompositionInfo`, GF(p)",
}
SOLVABLE = [
    "SmallGroup(256,56090)",
    "SylowSubgroup(SymmetricGroup(14),2)",
    "QuaternionGroup(4096)",
    "SylowSubgroup(SymmetricGroup(16),2)",
]
FAMILIES: dict[str, Callable[[int], str]] = {
    "dihedral": lambda order: f"DihedralGroup({order})",
    "A4 × Cn": lambda order: f"DirectProduct(SmallGroup(12,3),CyclicGroup({round(order / 12)}))",
}
HEAVY = [
    "DihedralGroup(2000000)",
    "DirectProduct(SmallGroup(12,3),CyclicGroup(166667))",
    "DirectProduct(SmallGroup(12,3),CyclicGroup(500009))",
    "SylowSubgroup(SymmetricGroup(16),2)",
    "SylowSubgroup(SymmetricGroup(20),2)",
    "DirectProduct(SmallGroup(48,28),SmallGroup(1000,86),SmallGroup(21,1))",
    "DirectProduct(SmallGroup(24,3),CyclicGroup(50021))",
    "DirectProduct(SmallGroup(48,28),CyclicGroup(10007))",
    "DirectProduct(DihedralGroup(8),ElementaryAbelianGroup(2^14))",
    "QuaternionGroup(2^19)",
    "DirectProduct(QuaternionGroup(8),CyclicGroup(300007))",
    "DirectProduct(SL(IsPermGroup,2,5),CyclicGroup(IsPermGroup,1001))",
    "DirectProduct(SL(IsPermGroup,2,7),AlternatingGroup(6))",
    "Sp(4,3)",
    "MathieuGroup(12)",
    "MathieuGroup(22)",
    "SL(2,47)",
    "SymmetricGroup(9)",
    "AlternatingGroup(9)",
    "PSU(3,5)",
]


def alone(task: str, group: str, threads: int | None = None) -> Sample:
    """The median of three processes that do nothing else, or the one cut off."""
    runs = [measure(task, [group], threads=threads, limit=LIMIT)]
    while len(runs) < 3 and runs[0][0].seconds < LIMIT:
        runs.append(measure(task, [group], threads=threads, limit=LIMIT))
    return medians(runs)[0]


def compare(tasks: list[str]) -> None:
    """Both packages on the small groups."""
    ids = re.findall(r"\[(\d+), (\d+)\]", (ROOT / "bench" / "groups.g").read_text())
    groups = [f"SmallGroup({order},{number})" for order, number in ids]
    header(
        "function",
        *("groups", "Wedderga, ms", "cut off", "Wedderfast, ms", "ratio", "least ratio"),
        *("least, Wedderga over 100 ms", "floor, ms", "over the floor"),
    )
    for task in tasks:
        fast = medians(measure(task, groups) for _ in range(3))
        measure(task, groups, mode="record")
        floors = measure(task, groups, mode="floor")
        slow = measure(task, groups, wedderga=True, limit=LIMIT)
        # A group on which Wedderga raises an error has no ratio.
        kept = [i for i, sample in enumerate(slow) if not math.isnan(sample.seconds)]
        ours = [fast[i].seconds for i in kept]
        theirs = [min(slow[i].seconds, LIMIT) for i in kept]
        floor = geometric_mean(floors[i].seconds for i in kept)
        ratios = [a / b for a, b in zip(theirs, ours, strict=True)]
        row(
            COLUMNS[task],
            len(kept),
            milliseconds(geometric_mean(theirs)),
            theirs.count(LIMIT),
            milliseconds(geometric_mean(ours)),
            f"{geometric_mean(ratios):,.0f}",
            f"{min(ratios):,.0f}",
            f"{min(r for r, t in zip(ratios, theirs, strict=True) if t > 0.1):,.0f}",
            milliseconds(floor),
            f"{geometric_mean(ours) / floor:.1f}",
        )
        lines = zip([ids[i] for i in kept], theirs, ours, strict=True)
        text = "".join(f"{n}\t{i}\t{a}\t{b}\n" for (n, i), a, b in lines)
        (OUTPUT / f"{task}.tsv").write_text(text)
    if {"pairs", "info"} <= set(tasks) and shutil.which("gnuplot"):
        subprocess.run(["gnuplot", ROOT / "bench" / "plot.gp"], cwd=OUTPUT, check=True)
        print(f"\nThe times and the plot are in {OUTPUT.relative_to(ROOT)}.")


def reach() -> None:
    """The large groups, against GAP's character table."""
    table = (ROOT / "tst" / "data" / "large.g").read_text()
    large = re.findall(r'^\["([^"]*)"', table, re.MULTILINE)
    for task, groups in [("division", large), ("pairs", SOLVABLE)]:
        header("group", "`Irr`, ms", f"{COLUMNS[task]}, ms", "ratio", "more MB")
        for group in groups:
            irr, ours = alone("irr", group), alone(task, group)
            row(
                f"`{group}`",
                ("over " if irr.seconds >= LIMIT else "") + milliseconds(irr.seconds),
                milliseconds(ours.seconds),
                f"{ours.seconds / irr.seconds:.2f}",
                f"{ours.megabytes - irr.megabytes:.0f}",
            )


def peak_megabytes(group: str) -> float:
    """The kernel's heap, for the presentation that GAP hands over."""
    script = (
        f"data := WEDDERFAST.HandoverOf({group}).data[2];;"
        'SetPrintFormattingStatus("*stdout*", false);'
        "for row in Concatenation([data[1]], data[2]) do"
        '  Print(JoinStringsWithSeparator(row, " "), "\\n");'
        "od;"
    )
    rows = subprocess.check_output([*gap_command(wedderga=False), "-c", script], env=ENVIRONMENT)
    bench = ["cargo", "bench", "--quiet", "--bench", "memory"]
    return int(subprocess.check_output(bench, input=rows, cwd=ROOT)) / 1e6


def scaling() -> None:
    """The kernel on one thread, as the order grows tenfold."""
    header("family", "order about", "ms", "times the last", "MB", "times the last")
    for name, family in FAMILIES.items():
        last = None
        for order in (2_000, 20_000, 200_000):
            seconds = alone("kernel", family(order), threads=1).seconds
            now = Sample(seconds, peak_megabytes(family(order)))
            row(
                name,
                f"{order:,}",
                milliseconds(now.seconds),
                f"{now.seconds / last.seconds:.1f}" if last else "",
                f"{now.megabytes:.2f}",
                f"{now.megabytes / last.megabytes:.1f}" if last else "",
            )
            last = now


@dataclass
class Rounds:
    """Two calls on one thread and two on two, in turn, so that both meet the same noise."""

    group: str
    samples: list[list[Sample]] = field(default_factory=list)
    used: float = 0.0
    stolen: float = 0.0

    def take_turn(self) -> None:
        (used, stolen), end = processor_seconds(), time.monotonic() + TURN_SECONDS
        while time.monotonic() < end:
            calls = [self.group] * 2
            self.samples.append([s for n in (1, 2) for s in measure("kernel", calls, threads=n)])
        used_now, stolen_now = processor_seconds()
        self.used += used_now - used
        self.stolen += stolen_now - stolen

    def report(self) -> None:
        one, one_again, two, two_again = (sample.seconds for sample in medians(self.samples))
        first = [samples[::2] for samples in self.samples]
        fastest = [min(s.seconds for s in column) for column in zip(*first, strict=True)]
        quiet = [pair for pair in first if all(s.stolen <= QUIET * s.seconds for s in pair)]
        calm = [sample.seconds for sample in medians(quiet)]
        row(
            *(f"`{self.group}`", len(first), milliseconds(one), milliseconds(two)),
            *(f"{one / two:.2f}", f"{one_again / two_again:.2f}", f"{fastest[0] / fastest[1]:.2f}"),
            f"{100 * self.stolen / (self.used + self.stolen):.0f}",
            *(len(quiet), f"{calm[0] / calm[1]:.2f}" if quiet else ""),
        )


def threads() -> None:
    """The kernel on one thread and on two."""
    groups = [Rounds(group) for group in HEAVY]
    for turn in range(TURNS):
        print(f"turn {turn + 1} of {TURNS}", file=sys.stderr)
        for rounds in groups:
            rounds.take_turn()
    header(
        *("group", "rounds", "one thread, ms", "two threads, ms"),
        *("ratio", "ratio on a second call", "ratio of the fastest"),
        *("stolen, %", "quiet rounds", "ratio in those"),
    )
    for rounds in groups:
        rounds.report()


def main() -> None:
    others = {"reach": reach, "scaling": scaling, "threads": threads}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=["compare", *others])
    parser.add_argument("--column", action="append", choices=list(COLUMNS))
    arguments = parser.parse_args()
    if arguments.table == "compare":
        compare(arguments.column or list(COLUMNS))
    else:
        others[arguments.table]()


if __name__ == "__main__":
    main()
