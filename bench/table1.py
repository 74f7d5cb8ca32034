#!/usr/bin/env python3
"""Print Table 1 of Francis and Verron beside this project's counts for the same families."""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import time
from pathlib import Path

LIMIT_REACHED = 3

# Each column's heading, and its key in the statistics of `sigmoller gb`.
COLUMNS = {
    "Pairs": "pairs",
    "S-pols": "s_polynomials",
    "Coprime": "coprime",
    "Chain": "chain",
    "F5": "f5",
    "Singular": "singular",
    "1-Singular": "one_singular",
    "To zero": "reductions_to_zero",
}

# The published counts, by the operands of `sigmoller generate`.
PUBLISHED = {
    "katsura 3": [504, 178, 157, 153, 115, 1, 6, 0],
    "katsura 4": [1660, 603, 509, 517, 388, 9, 84, 0],
    "generic 3 2 10": [383, 192, 73, 99, 117, 1, 19, 0],
    "generic 3 3 5": [2211, 1161, 155, 911, 842, 0, 78, 0],
}

RUNS: dict[str, list[str]] = {
    "literal": ["--algorithm", "paper", "--without", "leading-residue"],
    "paper": ["--algorithm", "paper"],
    "signature": ["--algorithm", "signature"],
    "default": [],
}


def generate(program: Path, system: str, seed: int) -> str:
    words = system.split() + (["--seed", str(seed)] if system.startswith("generic") else [])
    return subprocess.check_output([str(program), "generate", *words], text=True)


def measure(program: Path, problem: str, flags: list[str], limit: float) -> list[str]:
    """The columns and the seconds of one run."""
    command = [str(program), "gb", "-", "--format", "json", "--stats", "--time-limit", str(limit)]
    start = time.perf_counter()
    done = subprocess.run(command + flags, input=problem, capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode == LIMIT_REACHED:
        return ["-"] * len(COLUMNS) + [f">{limit:g}"]
    if done.returncode != 0:
        sys.exit(done.stderr.strip())
    stats = json.loads(done.stdout)["stats"]
    # The other algorithms reduce sums that stand for S-polynomials, and each input once.
    inputs = len(problem.splitlines()) - 2
    stats.setdefault("s_polynomials", stats["reductions"] - inputs)
    return [str(stats.get(key, "-")) for key in COLUMNS.values()] + [f"{seconds:.3f}"]


def aligned(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    return "\n".join(
        "  ".join(cell.ljust(width) if k < 2 else cell.rjust(width)
                  for k, (cell, width) in enumerate(zip(row, widths)))
        for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Path, default=Path(__file__).parent.parent / "build/bin",
                        help="the folder that holds sigmoller")
    parser.add_argument("--seed", type=int, default=1, help="of the generic systems")
    parser.add_argument("--time-limit", type=float, default=3, help="seconds for each run")
    options = parser.parse_args()
    program = options.bin / "sigmoller"
    if not program.is_file():
        parser.error(f"{program} does not exist; run ./dev build, or give --bin")

    rows = [["System", "Run", *COLUMNS, "Seconds"]]
    for system, counts in PUBLISHED.items():
        problem = generate(program, system, options.seed)
        rows.append([system, "published", *map(str, counts), "-"])
        for name, flags in RUNS.items():
            rows.append(["", name, *measure(program, problem, flags, options.time_limit)])
    print(aligned(rows))


if __name__ == "__main__":
    main()
