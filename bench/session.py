"""A GAP that stays open for the calls of representations.g, any of which can be cut off."""

from __future__ import annotations

import os
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from timing import ENVIRONMENT, OUTPUT, ROOT

QLDPC = ("qldpc==0.4.1", "passagemath-gap==10.8.13")
# A group outside the lists, on which each task first fills GAP's method caches.
WARM_UP = {"dimension": "SmallGroup(39,1)", "binaryTransform": "SmallGroup(39,1)"}
WARM_UP_OTHERS = "SmallGroup(40,3)"


@dataclass
class Outcome:
    """One call. It has ended, or was cut off after `cpu` seconds, or has failed."""

    task: str
    wall: float = 0.0
    cpu: float = 0.0
    resident_megabytes: float = 0.0
    allocated_megabytes: float = 0.0
    ended: bool = False
    cut_off: bool = False
    messages: list[str] = field(default_factory=list)

    @property
    def failed(self) -> bool:
        return not (self.ended or self.cut_off)

    @property
    def peer_seconds(self) -> float:
        """Peers share the machine, so they are charged only for the time that they compute."""
        return min(self.wall, self.cpu + 0.001) if self.ended else self.cpu


def gap_with(package: str) -> list[str]:
    """The GAP that we were built for, where it can find a package of the GAP from PyPI."""
    config = (ROOT / "config.mk").read_text().splitlines()
    gap = next(line[6:] for line in config if line.startswith("GAP = "))
    if not package:
        return [gap]
    link = OUTPUT / package / "pkg" / package
    if not link.exists():
        root = subprocess.check_output([ROOT / "tools" / "pypi-gap", "--root"], text=True)
        link.parent.mkdir(parents=True, exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(Path(root.strip()) / "pkg" / package)
    return [gap, "-l", f";{OUTPUT / package}"]


def python_with_qldpc() -> Path:
    """A Python that has qLDPC and libgap, which are installed on first use."""
    cache = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"))
    home = cache / "wedderfast-qldpc"
    python, mark = home / "bin" / "python", home / "installed"
    if not mark.exists() or mark.read_text() != " ".join(QLDPC):
        subprocess.run([sys.executable, "-m", "venv", home], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", *QLDPC], check=True)
        mark.write_text(" ".join(QLDPC))
    return python


class Session:
    """GAP with `package` loaded: "wedderfast", a peer, or "" for none."""

    def __init__(self, package: str) -> None:
        ours = package == "wedderfast"
        command = [*gap_with("" if ours else package), "-q", "-b", "-r", "-T", "-o", "8g"]
        if ours:
            command.append(str(ROOT / "gap" / "cli" / "load.g"))
        elif package:
            command += ["-c", f'LoadPackage("{package}", false);']
        self.process = subprocess.Popen(
            [*command, ROOT / "bench" / "representations.g"],
            env=ENVIRONMENT,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        self.lines: queue.SimpleQueue[str] = queue.SimpleQueue()
        self.warm: set[str] = set()
        self.outcome = Outcome("")
        self.busy = False
        self.started: float | None = None
        threading.Thread(target=self.forward, daemon=True).start()

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    def forward(self) -> None:
        for line in self.process.stdout or ():
            self.lines.put(line.rstrip())
        self.lines.put("@exit")

    def cpu(self) -> float:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def type(self, statement: str) -> None:
        """GAP reads on after an error, and reports when it has come to the next line."""
        assert self.process.stdin
        self.process.stdin.write(f'{statement}\nPrint("\\n@idle\\n\\c");\n')
        self.process.stdin.flush()
        self.busy = True

    def begin(self, task: str, group: str) -> None:
        if task not in self.warm:
            self.warm.add(task)
            self.run(task, WARM_UP.get(task, WARM_UP_OTHERS))
        self.outcome, self.started = Outcome(task), None
        self.type(f'Measure("{task}", {group});')

    def poll(self, limit: float) -> None:
        """Reads what GAP has printed, and interrupts a call that has computed for too long."""
        outcome = self.outcome
        while self.busy and not self.lines.empty():
            line = self.lines.get()
            if line == "@exit":
                raise RuntimeError(f"GAP has quit in {outcome.task}: {outcome.messages}")
            if line == "@start":
                self.started = self.cpu()
            elif line.startswith("@done"):
                nanoseconds, milliseconds, kilobytes, size = map(int, line.split()[1:])
                outcome.wall, outcome.cpu = nanoseconds / 1e9, milliseconds / 1e3
                outcome.resident_megabytes = kilobytes / 1e3
                outcome.allocated_megabytes = size / 1e6
                outcome.ended, self.started = True, None
            elif line == "@idle":
                self.busy, self.started = False, None
            elif line:
                outcome.messages.append(line)
        if self.started is not None and (used := self.cpu() - self.started) > limit:
            outcome.cpu, outcome.cut_off, self.started = used, True, None
            self.process.send_signal(signal.SIGINT)
            # The call may end before the signal comes, which must not strike the next one.
            self.settle()

    def settle(self) -> None:
        assert self.process.stdin
        self.process.stdin.write('List([1], i -> i);;\nPrint("\\n@settled\\n\\c");\n')
        self.process.stdin.flush()
        while (line := self.lines.get()) != "@settled":
            if line == "@exit":
                raise RuntimeError(f"GAP has quit in {self.outcome.task}")
        self.busy = False

    def run(self, task: str, group: str, limit: float = 600.0) -> Outcome:
        return race([(self, task)], group, limit)


def race(entrants: Sequence[tuple[Session, str]], group: str, limit: float) -> Outcome:
    """The fastest of some tasks on one group. Each stops when it can no longer be that."""
    for session, task in entrants:
        session.begin(task, group)
    sessions = [session for session, _ in entrants]
    while any(session.busy for session in sessions):
        time.sleep(0.005)
        for session in sessions:
            session.poll(min([limit, *(s.outcome.cpu for s in sessions if s.outcome.ended)]))
    outcomes = (session.outcome for session in sessions)
    return min(outcomes, key=lambda o: (o.failed, not o.ended, o.peer_seconds))
