"""Times installed programs by turns on the system's GMP and on ours: installed.py LIBRARY_FOLDER [NAME...]"""

import os
import statistics
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# A shared machine changes speed from second to second, so each round is compared with its own neighbour.
ROUNDS = 5


def run(command: str, environment: dict[str, str]) -> tuple[float, bytes]:
    """The processor time that it takes, and what it prints."""
    shell = ["bash", "-o", "pipefail", "-c", command]
    before = os.times()
    printed = subprocess.check_output(shell, env=environment, stdin=subprocess.DEVNULL)
    after = os.times()
    return sum(after[2:4]) - sum(before[2:4]), printed


def main() -> None:
    folder, *names = sys.argv[1:]
    if not Path(folder, "libgmp.so.10").exists():
        sys.exit(f"{folder} has no libgmp")
    sides = [dict(os.environ), dict(os.environ, LD_LIBRARY_PATH=folder)]
    lines = Path(__file__).with_suffix(".tsv").read_text().splitlines()
    ratios: dict[str, list[float]] = defaultdict(list)
    for kind, name, command in (line.split("\t") for line in lines if not line.startswith("#")):
        if names and name not in names and kind not in names:
            continue
        theirs, ours = zip(*([run(command, side) for side in sides] for _ in range(ROUNDS)))
        if len({printed for _, printed in theirs + ours}) != 1:
            sys.exit(f"{name}: the answers differ")
        ratios[kind].append(statistics.median(a[0] / b[0] for a, b in zip(theirs, ours)))
        print(f"{kind:8}{name:18}{ratios[kind][-1]:6.2f}", flush=True)
    for kind, row in ratios.items():
        print(f"{kind:8}{'geometric mean':18}{statistics.geometric_mean(row):6.2f}")


main()
