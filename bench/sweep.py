"""Times the components of 100 large groups that are drawn with a seed, and checks their tables.

usage: sweep.py SEED

Each of the four families of draw.g gives its first 25 groups with at most 2000 classes. A group
whose classes cannot be counted stays in. The peers are those of racing.py.
"""

import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from racing import Outcome, ours, peers, race
from timing import ENVIRONMENT, ROOT, gap_command, geometric_mean, header, milliseconds, ratio, row

GROUPS = 25
MOST_CLASSES = 2000
CHECK_SECONDS = 120


@dataclass(frozen=True)
class Entry:
    group: str
    own: Outcome
    peer: Outcome

    @property
    def share(self) -> float:
        return self.own.seconds / self.peer.seconds

    @property
    def is_fast(self) -> bool:
        return bool(self.own.name) and not self.own.error and self.share < 0.5


def printed(script: str, code: str, seconds: float) -> str:
    """What a GAP with the package prints, as far as it comes."""
    command = [*gap_command(wedderga=False), "-c", code, str(ROOT / script)]
    try:
        return subprocess.run(
            command,
            env=ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
            check=False,
        ).stdout.decode()
    except subprocess.TimeoutExpired as expired:
        return (expired.stdout or b"").decode()


def laws(group: str, counting: bool) -> str:
    code = f"G := {group};; counting := {str(counting).lower()};;"
    return printed("tst/long/table-laws.g", code, CHECK_SECONDS)


def has_few_classes(group: str) -> bool:
    text = laws(group, counting=True)
    if text.startswith("classes"):
        return int(text.split()[1]) <= MOST_CLASSES
    return "conjugacy classes" not in text and "number of components" not in text


def verdict(group: str) -> str:
    text = laws(group, counting=False)
    if "FAILED" in text or "Error" in text:
        return "wrong"
    return "checked" if "all hold" in text else "unchecked"


def draw(seed: int) -> dict[str, list[str]]:
    candidates = defaultdict(list)
    lines = printed("bench/draw.g", f"seed := {seed};; count := {3 * GROUPS};;", 3600).splitlines()
    for family, group in map(str.split, lines):
        candidates[family].append(group)
    chosen: dict[str, list[str]] = {}
    with ThreadPoolExecutor(2) as pool:
        for family, groups in candidates.items():
            kept = chosen[family] = []
            while groups and (lack := GROUPS - len(kept)):
                batch, groups = groups[:lack], groups[lack:]
                kept += [g for g, fits in zip(batch, pool.map(has_few_classes, batch)) if fits]
    return chosen


def main(seed: int) -> None:
    families, rivals = draw(seed), peers()
    header("group", "faster peer", "T, ms", "components, ms", "ratio to T", "peak MB")
    entries = defaultdict(list)
    for family, groups in families.items():
        for group in groups:
            entry = Entry(group, ours("division", group), race(rivals, "irr", group))
            entries[family].append(entry)
            own, peer = entry.own, entry.peer
            time = own.error or (milliseconds(own.seconds) if own.name else "cut off")
            cells = peer.name or "cut off", milliseconds(peer.seconds), time, ratio(entry.share)
            row(f"`{group}`", *cells, f"{own.megabytes:.0f}")

    header("family", "groups", "under T/2", "peers cut off", "ratio to T", "peak MB", "checked")
    with ThreadPoolExecutor(2) as pool:
        for family, own_entries in entries.items():
            verdicts = dict(zip(families[family], pool.map(verdict, families[family])))
            row(
                family,
                len(own_entries),
                sum(entry.is_fast for entry in own_entries),
                sum(not entry.peer.name for entry in own_entries),
                ratio(geometric_mean(entry.share for entry in own_entries)),
                f"{max(entry.own.megabytes for entry in own_entries):.0f}",
                list(verdicts.values()).count("checked"),
            )
            for group, word in verdicts.items():
                if word != "checked":
                    print(f"{word}: {group}", file=sys.stderr)


if __name__ == "__main__":
    main(int(sys.argv[1]))
