"""The benchmarks of representations and of arithmetic. Each prints a table of doc/performance.md.

We are timed by the clock, with nothing beside us. Then the peers run, two at a time, and are timed
by the processor. The exit status is 1 if we fail on some group.
"""

from __future__ import annotations

import argparse
import os
import queue
import re
import shlex
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from session import Outcome, Session, gap_with, python_with_qldpc, race
from timing import OUTPUT, ROOT, geometric_mean, header, milliseconds, ratio, row

NON_SOLVABLE = [
    *("SL(2,5)", "SL(2,7)", "SL(2,11)", "SymmetricGroup(6)", "AlternatingGroup(7)"),
    *("PSL(2,11)", "MathieuGroup(11)"),
]
# C19 : C9, with a faithful action.
ORDER_171 = (171, 3)
# The field of `splitTransform` holds the roots of unity of all three.
DIHEDRAL = (512, 5_120, 51_200)


@dataclass
class Benchmark:
    groups: list[str]
    limit: float
    only: str | None
    failures: list[str] = field(default_factory=list)

    def ours(self, task: str, groups: Sequence[str]) -> list[Outcome]:
        """The median of three calls on fresh copies of each group, or the first that fails."""
        if self.only == "peers":
            return [Outcome(task) for _ in groups]
        outcomes = []
        with Session("wedderfast") as session:
            # The kernel keeps its last few groups, so a short list is run in new processes.
            rounds = [[session.run(task, group, self.limit) for group in groups]]
            if len(groups) > 8:
                rounds += [self.again(session, task, groups, rounds[0]) for _ in range(2)]
        while len(rounds) < 3:
            with Session("wedderfast") as session:
                rounds.append(self.again(session, task, groups, rounds[0]))
        for group, calls in zip(groups, zip(*rounds, strict=True), strict=True):
            outcome = next((call for call in calls if not call.ended), None)
            if outcome:
                reason = "cut off" if outcome.cut_off else " ".join(outcome.messages[:3])
                self.failures.append(f"{task} on {group}: {reason}")
            outcomes.append(outcome or sorted(calls, key=lambda call: call.wall)[1])
        return outcomes

    def again(
        self, session: Session, task: str, groups: Sequence[str], first: list[Outcome]
    ) -> list[Outcome]:
        """A call that took over a second is known well enough."""
        return [
            session.run(task, group, self.limit) if known.ended and known.wall < 1 else known
            for group, known in zip(groups, first, strict=True)
        ]

    def plain_gap(self, calls: Sequence[tuple[str, str]]) -> list[Outcome]:
        """Tasks on groups, in two processes without us."""
        if self.only == "ours":
            return [Outcome(task) for task, _ in calls]
        idle: queue.SimpleQueue[Session] = queue.SimpleQueue()

        def run(call: tuple[str, str]) -> Outcome:
            session = idle.get()
            try:
                return noted(call[1], session.run(*call, self.limit))
            finally:
                idle.put(session)

        with ThreadPoolExecutor(2) as pool, Session("") as first, Session("") as second:
            idle.put(first)
            idle.put(second)
            return list(pool.map(run, calls))

    def faster_peer(self, groups: Sequence[str]) -> list[Outcome]:
        if self.only == "ours":
            return [Outcome("") for _ in groups]
        with Session("") as gap, Session("repsn") as repsn:
            entrants = [(gap, "IrreducibleRepresentations"), (repsn, "Repsn")]
            return [noted(group, race(entrants, group, self.limit)) for group in groups]

    def summarise(self, name: str, ours: list[Outcome], peers: list[Outcome]) -> None:
        """One row for the list of groups, and a file with one for each."""
        lines = zip(self.groups, ours, peers, strict=True)
        text = "".join(f"{g}\t{ms(a, a.wall)}\t{peer_ms(b)}\t{b.task}\n" for g, a, b in lines)
        (OUTPUT / f"{name}.tsv").write_text(text)
        header(
            *("groups", "our failures", "peer's failures", "peer, ms", "cut off"),
            *("Wedderfast, ms", "ratio", "least ratio"),
        )
        # Where we fail, the mean charges us the whole limit.
        mine = [call.wall if call.ended else self.limit for call in ours]
        theirs = [self.limit if call.failed else call.peer_seconds for call in peers]
        kept = [i for i, call in enumerate(peers) if self.only or not call.failed]
        mine, theirs = [mine[i] for i in kept], [theirs[i] for i in kept]
        ratios = [a / b for a, b in zip(theirs, mine, strict=True)]
        over = "over" * any(call.cut_off for call in peers)
        us, them = self.only != "peers", self.only != "ours"
        row(
            len(self.groups),
            sum(not call.ended for call in ours) if us else "",
            sum(call.failed for call in peers) if them else "",
            f"{over} {milliseconds(geometric_mean(theirs))}".strip() if them else "",
            sum(call.cut_off for call in peers) if them else "",
            milliseconds(geometric_mean(mine)) if us else "",
            ratio(geometric_mean(ratios), over) if us and them else "",
            ratio(min(ratios)) if us and them else "",
        )
        print(f"\nEach group's times are in {(OUTPUT / name).relative_to(ROOT)}.tsv.")

    def finite(self) -> None:
        """All representations over the least prime field, against `IrreducibleModules`."""
        ours = self.ours("finite", self.groups)
        calls = [("IrreducibleModules", group) for group in self.groups]
        self.summarise("finite", ours, self.plain_gap(calls))

    def rational(self) -> None:
        """All representations over Q, against `IrreducibleRepresentations` and Repsn."""
        ours = self.ours("rational", self.groups)
        self.summarise("rational", ours, self.faster_peer(self.groups))

    def nonsolvable(self) -> None:
        """The same for some non-solvable groups."""
        ours, peers = self.ours("rational", NON_SOLVABLE), self.faster_peer(NON_SOLVABLE)
        header("group", "faster peer", "peer, ms", "Wedderfast, ms", "ratio")
        for group, mine, theirs in zip(NON_SOLVABLE, ours, peers, strict=True):
            row(f"`{group}`", theirs.task if theirs.ended else "", *compared(mine, theirs))

    def arithmetic(self) -> None:
        """Products and an ideal, against GAP without us."""
        large, small = "SymmetricGroup(6)", f"SmallGroup{ORDER_171}"
        work = {
            "dimension of a left ideal, order 171, GF(2)": ("dimension", small),
            "first dense product in a ring, S6, GF(7)": ("finiteProduct", large),
            "later dense product, S6, GF(7)": ("finiteProductAgain", large),
            "later dense product, S6, Q": ("rationalProductAgain", large),
            "later dense product, pc group of order 720, Q": (
                "rationalProductAgain",
                "SmallGroup(720,100)",
            ),
        }
        ours = [self.ours(task, [group])[0] for task, group in work.values()]
        peers = self.plain_gap(list(work.values()))
        header("work", "GAP, ms", "Wedderfast, ms", "ratio")
        for name, mine, theirs in zip(work, ours, peers, strict=True):
            row(name, *compared(mine, theirs))

    def qldpc(self) -> None:
        """Building the transform and applying it both ways, against qLDPC."""
        mine = self.ours("binaryTransform", [f"SmallGroup{ORDER_171}"])[0]
        theirs = Outcome("qLDPC")
        if self.only != "ours":
            theirs.wall = theirs.cpu = qldpc_seconds()
            theirs.ended = True
        header("work", "qLDPC, ms", "Wedderfast, ms", "ratio")
        row("the transform, built and applied both ways, order 171, GF(2)", *compared(mine, theirs))

    def dihedral(self) -> None:
        """The same as the order grows tenfold."""
        self.growth("splitTransform", DIHEDRAL)

    def matrices(self) -> None:
        """Kernel, solution and inverse over a dihedral group's algebra, as that grows."""
        for task in ("splitMatrices", "ternaryMatrices"):
            self.growth(task, (1_000, 10_000))

    def growth(self, task: str, orders: Sequence[int]) -> None:
        """Memory is the process's peak, and GAP's turnover."""
        header(
            *("order", "ms", "times the last", "more MB resident", "times the last"),
            *("MB allocated by GAP", "times the last"),
        )
        last: list[float] = []
        for order in orders:
            call = self.ours(task, [f"DihedralGroup({order})"])[0]
            now = [call.wall * 1e3, call.resident_megabytes, call.allocated_megabytes]
            cells = []
            for i, value in enumerate(now if call.ended else []):
                cells += [
                    f"{value:,.1f}",
                    ratio(value / last[i]) if last and last[i] and value else "",
                ]
            row(f"{order:,}", *cells)
            last = now if call.ended else []


def ms(call: Outcome, seconds: float) -> str:
    if call.cut_off:
        return f"over {milliseconds(call.cpu)}"
    return milliseconds(seconds) if call.ended else "error" if call.messages else ""


def peer_ms(call: Outcome) -> str:
    return ms(call, call.peer_seconds)


def compared(ours: Outcome, peer: Outcome) -> list[str]:
    cell = ""
    if ours.ended and not peer.failed:
        cell = ratio(peer.peer_seconds / ours.wall, "over" * peer.cut_off)
    return [peer_ms(peer), ms(ours, ours.wall), cell]


def noted(group: str, call: Outcome) -> Outcome:
    """Peers take minutes, so each result is shown as it comes."""
    reason = call.messages[:1] if call.failed else []
    print(group, call.task, peer_ms(call), *reason, sep="\t", file=sys.stderr, flush=True)
    return call


def qldpc_seconds() -> float:
    """Runs qLDPC with an empty cache and a GAP that has Wedderga."""
    python = python_with_qldpc()
    with tempfile.TemporaryDirectory() as folder:
        gap = Path(folder) / "gap"
        command = shlex.join(gap_with("wedderga"))
        path = shlex.quote(os.environ["PATH"])
        gap.write_text(f'#!/bin/sh\nPATH={path} exec {command} "$@"\n')
        gap.chmod(0o755)
        output = subprocess.check_output(
            [python, ROOT / "bench" / "qldpc_transform.py", *map(str, ORDER_171)],
            env={**os.environ, "PATH": f"{folder}:{os.environ['PATH']}", "XDG_CACHE_HOME": folder},
            stdin=subprocess.DEVNULL,
        )
    return float(output.splitlines()[-1])


def main() -> None:
    tables = ["finite", "rational", "nonsolvable", "arithmetic", "qldpc", "dihedral", "matrices"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--table", action="append", choices=tables, help="default: all")
    parser.add_argument("--every", type=int, default=1, help="take every n-th group of groups.g")
    parser.add_argument("--limit", type=float, default=30.0, help="seconds until a cut-off")
    parser.add_argument("--only", choices=["ours", "peers"], help="run one side")
    arguments = parser.parse_args()
    # In the background of a shell this signal is ignored, and GAP would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    OUTPUT.mkdir(parents=True, exist_ok=True)
    ids = re.findall(r"\[(\d+), (\d+)\]", (ROOT / "bench" / "groups.g").read_text())
    groups = [f"SmallGroup({order},{number})" for order, number in ids[:: arguments.every]]
    status = 0
    for table in arguments.table or tables:
        benchmark = Benchmark(groups, arguments.limit, arguments.only)
        getattr(benchmark, table)()
        for failure in benchmark.failures:
            print(f"\nFAILED: {failure}", flush=True)
            status = 1
    sys.exit(status)


if __name__ == "__main__":
    main()
