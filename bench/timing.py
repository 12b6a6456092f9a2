"""Runs measure.g in a GAP process of its own, with one of the two packages."""

import json
import math
import os
import queue
import statistics
import subprocess
import tempfile
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OUTPUT = ROOT / "target" / "bench"
ENVIRONMENT = {**os.environ, "WEDDERFAST_ROOT": str(ROOT)}


@dataclass(frozen=True)
class Sample:
    """One call. If it was cut off, `seconds` is the limit; after an error it is NaN."""

    seconds: float
    megabytes: float = 0.0


def gap_command(wedderga: bool) -> list[str]:
    """The GAP that the package was built for, with the package or with Wedderga."""
    options = ["-q", "-b", "-r", "-o", "16g", "--quitonbreak", "--norepl"]
    config = (ROOT / "config.mk").read_text().splitlines()
    gap = next(line[6:] for line in config if line.startswith("GAP = "))
    if not wedderga:
        return [gap, *options, str(ROOT / "gap" / "cli" / "load.g")]
    link = OUTPUT / "root" / "pkg" / "wedderga"
    if not link.exists():
        root = subprocess.check_output([ROOT / "tools" / "pypi-gap", "--root"])
        link.parent.mkdir(parents=True, exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(Path(root.decode().strip()) / "pkg" / "wedderga")
    load = 'if LoadPackage("wedderga") <> true then Error("no Wedderga"); fi;'
    return [gap, *options, "-l", f";{OUTPUT / 'root'}", "-c", load]


def measure(
    task: str,
    groups: Sequence[str],
    *,
    wedderga: bool = False,
    mode: str = "call",
    threads: int | None = None,
    limit: float = 600.0,
) -> list[Sample]:
    """Times `task` on each group. A new process takes over after a cut-off."""
    OUTPUT.mkdir(parents=True, exist_ok=True)
    environment = dict(ENVIRONMENT)
    if threads is not None:
        environment["WEDDERFAST_THREADS"] = str(threads)
    samples: list[Sample] = []
    while len(samples) < len(groups):
        jobs = list(groups[len(samples) :])
        bindings = {"task": task, "mode": mode, "jobs": jobs}
        bindings["tape"] = str(OUTPUT / "answers.g")
        with tempfile.NamedTemporaryFile("w", suffix=".g") as script:
            script.writelines(f"{k} := {json.dumps(v)};\n" for k, v in bindings.items())
            script.flush()
            files = [script.name, str(ROOT / "bench" / "measure.g")]
            command = gap_command(wedderga) + files
            samples += run_process(command, environment, len(jobs), limit)
    if not wedderga and any(math.isnan(sample.seconds) for sample in samples):
        raise RuntimeError(f"{task} raised an error")
    return samples


def run_process(
    command: list[str], environment: dict[str, str], count: int, limit: float
) -> list[Sample]:
    """The samples of one process, up to and including the first that is cut off or fails."""
    lines: queue.Queue[str] = queue.Queue()
    samples: list[Sample] = []
    with subprocess.Popen(
        command,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:

        def forward() -> None:
            for line in process.stdout or ():
                lines.put(line)
            lines.put("end")

        reader = threading.Thread(target=forward)
        reader.start()
        running = False
        try:
            while (line := lines.get(timeout=limit if running else None)) != "end":
                running = line.startswith("start") or (running and not line.startswith("done"))
                if line.startswith("done"):
                    _, nanoseconds, kilobytes = line.split()
                    seconds, megabytes = int(nanoseconds) / 1e9, int(kilobytes) / 1e3
                    samples.append(Sample(seconds, megabytes))
        except queue.Empty:
            return [*samples, Sample(limit)]
        finally:
            process.kill()
            reader.join()
    if running:
        return [*samples, Sample(math.nan)]
    if len(samples) < count:
        raise RuntimeError(f"GAP stopped after {len(samples)} of {count} groups")
    return samples


def medians(runs: Iterable[list[Sample]]) -> list[Sample]:
    """Group by group, over several processes."""
    return [
        Sample(
            statistics.median(sample.seconds for sample in samples),
            statistics.median(sample.megabytes for sample in samples),
        )
        for samples in zip(*runs, strict=True)
    ]


def geometric_mean(values: Iterable[float]) -> float:
    return math.exp(statistics.fmean(map(math.log, values)))


def row(*cells: object) -> None:
    """A line of a Markdown table."""
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*titles: str) -> None:
    print()
    row(*titles)
    row("---", *["--:"] * (len(titles) - 1))


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1e3:,.0f}" if seconds >= 0.1 else f"{seconds * 1e3:.3g}"


def ratio(value: float, mark: str = "") -> str:
    """Two digits, which is all that the noise leaves. A `mark` says that it is only a bound."""
    rounded = float(f"{value:.2g}")
    decimals = max(0, 1 - math.floor(math.log10(rounded)))
    return f"{mark} {rounded:,.{decimals}f}".strip()
