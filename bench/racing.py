"""Single calls on large groups, each in a process of its own, and their peers.

The peers are GAP's `Irr` and the package InduceReduce, which replaces its method. They run side
by side, and the slower is stopped. Wedderfast runs alone.
"""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from timing import ENVIRONMENT, OUTPUT, ROOT, gap_command

LIMIT = 30.0


@dataclass(frozen=True)
class Outcome:
    """The first to finish has this `name`; none if all were cut off. It may end in an `error`."""

    name: str
    seconds: float
    megabytes: float = 0.0
    error: str = ""


class Run:
    """One call of measure.g in a new process."""

    def __init__(self, command: Sequence[str], task: str, group: str, folder: str) -> None:
        self.started: float | None = None
        self.seconds: float | None = None
        self.failed: float | None = None
        self.megabytes = 0.0
        self.error = ""
        bindings = {"task": task, "mode": "call", "jobs": [group], "tape": ""}
        with tempfile.NamedTemporaryFile("w", suffix=".g", dir=folder, delete=False) as script:
            script.writelines(f"{k} := {json.dumps(v)};\n" for k, v in bindings.items())
        self.process = subprocess.Popen(
            [*command, script.name, str(ROOT / "bench" / "measure.g")],
            env=ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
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
            elif line.startswith("Error") and not self.error:
                self.error = line.strip()
                self.failed = time.monotonic()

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


def race(commands: dict[str, list[str]], task: str, group: str) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        runs = {name: Run(command, task, group, folder) for name, command in commands.items()}

        def best() -> tuple[float, str]:
            times = [(run.seconds, name) for name, run in runs.items() if run.seconds is not None]
            return min([(LIMIT, ""), *times])

        try:
            while any(run.can_beat(best()[0]) for run in runs.values()):
                time.sleep(0.02)
        finally:
            for run in runs.values():
                run.stop()
    seconds, name = best()
    if name:
        return Outcome(name, seconds, runs[name].megabytes)
    for name, run in runs.items():
        if len(runs) == 1 and run.failed and run.started:
            return Outcome(name, run.failed - run.started, run.megabytes, run.error)
        if run.error:
            print(f"{name} failed on {group}: {run.error}", file=sys.stderr)
    return Outcome("", LIMIT)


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


def ours(task: str, group: str) -> Outcome:
    return race({"ours": gap_command(wedderga=False)}, task, group)


def finished(task: str, group: str) -> Outcome:
    """Our outcome, where an error or a cut-off ends the benchmark."""
    outcome = ours(task, group)
    if outcome.error or not outcome.name:
        raise RuntimeError(f"{group}: {outcome.error or 'cut off'}")
    return outcome
