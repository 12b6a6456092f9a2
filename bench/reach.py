"""Times groups too large to list against the faster of two ways to their character tables.

usage: reach.py [WORD]...   only the rows whose group holds one of the words

The peers are GAP's `Irr` and the package InduceReduce, which replaces its method. They run side
by side, each in a process of its own, and the slower is stopped. Wedderfast runs alone.
"""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from timing import (
    ENVIRONMENT,
    OUTPUT,
    ROOT,
    gap_command,
    geometric_mean,
    header,
    milliseconds,
    ratio,
    row,
)

LIMIT = 30.0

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
PAIRS = ["AlternatingGroup(9)", "DirectProduct(SL(IsPermGroup,2,7),AlternatingGroup(7))"]


class Run:
    """One call of measure.g in a new process."""

    def __init__(self, command: Sequence[str], task: str, group: str, folder: str) -> None:
        self.started: float | None = None
        self.seconds: float | None = None
        self.megabytes = 0.0
        bindings = {"task": task, "mode": "call", "jobs": [group], "tape": ""}
        with tempfile.NamedTemporaryFile("w", suffix=".g", dir=folder, delete=False) as script:
            script.writelines(f"{k} := {json.dumps(v)};\n" for k, v in bindings.items())
        self.process = subprocess.Popen(
            [*command, script.name, str(ROOT / "bench" / "measure.g")],
            env=ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.reader = threading.Thread(target=self.read)
        self.reader.start()

    def read(self) -> None:
        for line in self.process.stdout or ():
            if line.startswith("start"):
                self.started = time.monotonic()
            elif line.startswith("done"):
                self.seconds = int(line.split()[1]) / 1e9

    def can_beat(self, seconds: float) -> bool:
        is_early = self.started is None or time.monotonic() - self.started < seconds
        return self.reader.is_alive() and is_early

    def stop(self) -> None:
        """Ends the process, and notes its peak resident memory."""
        if self.reader.is_alive():
            os.kill(self.process.pid, 9)
        _, self.process.returncode, usage = os.wait4(self.process.pid, 0)
        self.megabytes = usage.ru_maxrss / 1e3
        self.reader.join()


def race(commands: dict[str, list[str]], task: str, group: str) -> tuple[str, float, float]:
    """The name, seconds and peak megabytes of the first to finish; no name if none does in time."""
    with tempfile.TemporaryDirectory() as folder:
        runs = {name: Run(command, task, group, folder) for name, command in commands.items()}

        def best() -> tuple[float, str]:
            times = [(run.seconds, name) for name, run in runs.items() if run.seconds is not None]
            return min([(LIMIT, ""), *times])

        try:
            while any(run.can_beat(best()[0]) for run in runs.values()):
                time.sleep(0.02)
            failed = [n for n, run in runs.items() if not run.reader.is_alive() and not run.seconds]
        finally:
            for run in runs.values():
                run.stop()
    if failed:
        print(f"{' and '.join(failed)} failed on {group}", file=sys.stderr)
    seconds, name = best()
    return name, seconds, runs[name].megabytes if name else 0.0


def peers() -> dict[str, list[str]]:
    """The GAP that the package was built for, without the package."""
    plain = gap_command(wedderga=False)[:-1]
    link = OUTPUT / "reach" / "pkg" / "inducereduce"
    if not link.exists():
        root = subprocess.check_output([ROOT / "tools" / "pypi-gap", "--root"], text=True)
        link.parent.mkdir(parents=True, exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(Path(root.strip()) / "pkg" / "inducereduce")
    load = 'if LoadPackage("InduceReduce") <> true then Error("no InduceReduce"); fi;'
    return {"`Irr`": plain, "InduceReduce": [*plain, "-l", f";{link.parent.parent}", "-c", load]}


def table(groups: Sequence[str], rivals: dict[str, list[str]], tasks: dict[str, str]) -> None:
    """A row for each group, with our time for each of the titled `tasks` and its ratio to T."""
    if not groups:
        return
    titles = [cell for title in tasks for cell in (f"{title}, ms", "ratio to T")]
    header("group", "faster peer", "T, ms", *titles, "peak MB")
    ratios: dict[str, list[float]] = {title: [] for title in tasks}
    cut_off = False
    for group in groups:
        peer, limit, _ = race(rivals, "irr", group)
        cells, peak = [], 0.0
        for title, task in tasks.items():
            finished, seconds, megabytes = race({"ours": gap_command(wedderga=False)}, task, group)
            ratios[title].append(seconds / limit)
            peak = max(peak, megabytes)
            cells += [
                milliseconds(seconds) if finished else "none",
                ratio(seconds / limit, "under" * (not peer)),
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


def main(words: Sequence[str]) -> None:
    def chosen(groups: Sequence[str]) -> list[str]:
        return [group for group in groups if not words or any(word in group for word in words)]

    rivals = peers()
    table(chosen(SOLVABLE), rivals, {"components": "division", "strong pairs": "pairs"})
    table(chosen(NON_SOLVABLE), rivals, {"components": "division"})
    table(chosen(PAIRS), {"`Irr`": rivals["`Irr`"]}, {"strong pairs": "pairs"})


if __name__ == "__main__":
    main(sys.argv[1:])
