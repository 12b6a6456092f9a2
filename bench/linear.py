"""Products and ranks over small fields, against M4RI, M4RIE and FFLAS-FFPACK, on one thread."""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PEERS = {2: "M4RI", 4: "M4RIE", 3: "FFLAS-FFPACK", 251: "FFLAS-FFPACK"}
LIBRARIES = ["-lm4rie", "-lm4ri", "-lopenblas", "-lgivaro", "-lgmpxx", "-lgmp"]


def seconds(command: list[str]) -> list[float]:
    """Those for the product and for the rank."""
    alone = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    return [float(word) for word in subprocess.check_output(command, env=alone, cwd=ROOT).split()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", default="4000")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        peers = f"{folder}/peers"
        source = ROOT / "bench" / "linear-peers.cpp"
        subprocess.check_call(["g++", "-O2", "-march=native", "-o", peers, source, *LIBRARIES])
        programs = [["cargo", "bench", "--quiet", "--bench", "linear", "--"], [peers]]
        print("| field | peer | task | ours, ms | peer, ms | ours / peer |")
        print("|---|---|---|--:|--:|--:|")
        for size, peer in PEERS.items():
            rounds = [
                [seconds([*program, str(size), options.side]) for program in programs]
                for _ in range(options.rounds)
            ]
            for i, task in enumerate(["product", "rank"]):
                ours, theirs = (min(1000 * each[side][i] for each in rounds) for side in (0, 1))
                figures = f"{ours:.0f} | {theirs:.0f} | {ours / theirs:.2g}"
                print(f"| GF({size}) | {peer} | {task} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
