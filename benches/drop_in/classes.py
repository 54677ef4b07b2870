"""Races two builds of main.cpp by turns: classes.py ON_GMP ON_APNUM

They are two processes, as the libraries have the same symbols.
"""

import itertools
import statistics
import subprocess
import sys

ROUNDS = 15


def ask(side: subprocess.Popen[str], index: int) -> list[str]:
    assert side.stdin and side.stdout
    print(index, file=side.stdin, flush=True)
    return side.stdout.readline().split()


def main() -> None:
    pipe = subprocess.PIPE
    sides = [subprocess.Popen([path], stdin=pipe, stdout=pipe, text=True) for path in sys.argv[1:3]]
    ratios = []
    for index in itertools.count():
        if [] in [ask(side, index) for side in sides]:
            break
        theirs, ours = zip(*([ask(side, index) for side in sides] for _ in range(ROUNDS)))
        if theirs[0][2] != ours[0][2]:
            sys.exit(f"{ours[0][0]}: the answers differ")
        best = [min(float(run[1]) for run in runs) for runs in (theirs, ours)]
        ratios.append(best[0] / best[1])
        print(f"{ours[0][0]:16}{ratios[-1]:6.2f}", flush=True)
    if any(side.wait() for side in sides):
        sys.exit("a program failed")
    print(f"geometric mean  {statistics.geometric_mean(ratios):6.2f}")


main()
