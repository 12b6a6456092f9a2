"""GAP's own operations with the package and without, on the calls of tst/support/operations.g.

The two sides take turns in new processes, and each call counts with its least time. A collection of
the garbage of earlier calls falls into the same call in every round, so a call that seems too slow
is also timed apart from them, on both sides. The exit status is 1 if some value differs.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
from collections import defaultdict

from session import gap_with
from timing import ENVIRONMENT, ROOT, geometric_mean, header, milliseconds, ratio, row

# The seconds and the checksum of each call, by its name, which starts with its seed.
Calls = dict[str, tuple[float, str]]


def allowance(gap: float) -> float:
    """The seconds that we may take for a call on which GAP alone takes `gap`."""
    return 2 * gap + 0.005


def run(ours: bool, first: int, last: int) -> Calls:
    files = [ROOT / "gap" / "cli" / "load.g"] * ours + [ROOT / "tst" / "support" / "operations.g"]
    output = subprocess.run(
        [*gap_with(""), "-q", "-b", "-r", *files, "-c", f"RunOperations({first}, {last}); QUIT;"],
        env=ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        check=True,
    ).stdout
    rows = (line[1:].split("\t") for line in output.splitlines() if line.startswith("@"))
    return {name: (int(nanoseconds) / 1e9, value) for name, nanoseconds, value in rows}


def run_rounds(count: int, first: int, last: int) -> list[tuple[Calls, Calls]]:
    return [(run(False, first, last), run(True, first, last)) for _ in range(count)]


def least_times(name: str, rounds: list[tuple[Calls, Calls]]) -> tuple[float, float]:
    """GAP's and ours."""
    return min(gap[name][0] for gap, _ in rounds), min(ours[name][0] for _, ours in rounds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=1, help="the seed of the first call")
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--rounds", type=int, default=2)
    arguments = parser.parse_args()
    rounds = run_rounds(arguments.rounds, arguments.first, arguments.first + arguments.count - 1)
    times: dict[str, list[tuple[float, float]]] = defaultdict(list)
    status = 0
    for name, (_, value) in rounds[0][0].items():
        if value == "error":
            continue
        gap, ours = least_times(name, rounds)
        if ours > allowance(gap):
            print(f"Timing apart {name}: {milliseconds(ours)} ms against {milliseconds(gap)}")
            seed = int(name.split()[0])
            gap, ours = least_times(name, rounds + run_rounds(arguments.rounds, seed, seed))
        times[name.split()[1]].append((gap, ours))
        if rounds[0][1][name][1] != value:
            print(f"DIFFERS: {name}")
            status = 1
        if ours > allowance(gap):
            print(f"SLOW: {name}: {milliseconds(ours)} ms against {milliseconds(gap)}")
    header("operation", "calls", "GAP, ms", "Wedderfast, ms", "too slow", "most of the allowance")
    for operation, pairs in sorted(times.items()):
        shares = [ours / allowance(gap) for gap, ours in pairs]
        means = (milliseconds(geometric_mean(side)) for side in zip(*pairs, strict=True))
        row(operation, len(pairs), *means, sum(share > 1 for share in shares), ratio(max(shares)))
    sys.exit(status)


if __name__ == "__main__":
    main()
