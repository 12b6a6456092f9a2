"""The benchmarks. Each prints a table of doc/performance.md."""

import argparse
import math
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

from timing import (
    OUTPUT,
    ROOT,
    Sample,
    gap_command,
    geometric_mean,
    header,
    measure,
    medians,
    milliseconds,
    ratio,
    row,
)

# A call of 0.1 s can take twice as long in one process as in the next.
ROUNDS = 5
COLUMNS = {
    "pairs": "`StrongShodaPairs`",
    "info": "`WedderburnDecompositionInfo`, Q",
    "division": "`…WithDivAlgParts`, Q",
    "idempotents": "`PrimitiveCentralIdempotentsByStrongSP`, Q",
    "finiteIdempotents": "`…ByCharacterTable`, GF(p)",
    "finiteInfo": "`WedderburnDecompositionInfo`, GF(p)",
}
HEAVY = [
    "DihedralGroup(2000000)",
    "DirectProduct(SmallGroup(24,3),CyclicGroup(50021))",
    "SylowSubgroup(SymmetricGroup(20),2)",
    "SL(2,47)",
]


def wedderga(task: str, groups: list[str], limit: float) -> list[Sample]:
    """Wedderga's times, from two processes that take every other group."""
    gap_command(wedderga=True)  # installs it, before there are two to try
    with ThreadPoolExecutor() as pool:
        halves = (groups[0::2], groups[1::2])
        even, odd = pool.map(lambda half: measure(task, half, wedderga=True, limit=limit), halves)
    return [(even, odd)[i % 2][i // 2] for i in range(len(groups))]


def compare(tasks: list[str], limit: float) -> None:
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
        slow = wedderga(task, groups, limit)
        # A group on which Wedderga raises an error has no ratio.
        kept = [i for i, sample in enumerate(slow) if not math.isnan(sample.seconds)]
        ours = [fast[i].seconds for i in kept]
        theirs = [min(slow[i].seconds, limit) for i in kept]
        floor = geometric_mean(floors[i].seconds for i in kept)
        ratios = [a / b for a, b in zip(theirs, ours, strict=True)]
        over = "over" * (limit in theirs)
        row(
            COLUMNS[task],
            len(kept),
            f"{over} {milliseconds(geometric_mean(theirs))}".strip(),
            theirs.count(limit),
            milliseconds(geometric_mean(ours)),
            ratio(geometric_mean(ratios), over),
            ratio(min(ratios)),
            ratio(min(r for r, t in zip(ratios, theirs, strict=True) if t > 0.1)),
            milliseconds(floor),
            ratio(geometric_mean(ours) / floor),
        )
        lines = zip([ids[i] for i in kept], theirs, ours, strict=True)
        text = "".join(f"{n}\t{i}\t{a}\t{b}\n" for (n, i), a, b in lines)
        (OUTPUT / f"{task}.tsv").write_text(text)
    if {"pairs", "info"} <= set(tasks) and shutil.which("gnuplot"):
        subprocess.run(["gnuplot", ROOT / "bench" / "plot.gp"], cwd=OUTPUT, check=True)
        print(f"\nThe times and the plot are in {OUTPUT.relative_to(ROOT)}.")


def threads() -> None:
    """The kernel on one thread and on two, in turn, so that both meet the same noise."""
    header("group", "one thread, ms", "two threads, ms", "ratio")
    for group in HEAVY:
        rounds = ([measure("kernel", [group], threads=n)[0] for n in (1, 2)] for _ in range(ROUNDS))
        one, two = (sample.seconds for sample in medians(rounds))
        row(f"`{group}`", milliseconds(one), milliseconds(two), ratio(one / two))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=["compare", "threads"])
    parser.add_argument("--column", action="append", choices=list(COLUMNS))
    parser.add_argument("--limit", type=float, default=10.0, help="cut Wedderga off, in seconds")
    arguments = parser.parse_args()
    if arguments.table == "compare":
        compare(arguments.column or list(COLUMNS), arguments.limit)
    else:
        threads()


if __name__ == "__main__":
    main()
