"""Time sigmoller-check-mpi on ranks of this machine, and estimate what many would give.

The work of a rank is its processor time without waiting. If each of n ranks repeats r seconds and
they share s, all together work n*r + s. Runs on 2 and on many ranks give r and s.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .process import Command, Timing, run

TIMEOUT = 3600.0
ESTIMATED_RANKS = 64
MPIRUN = ["mpirun", "--oversubscribe", "--bind-to", "none", "--host", "localhost",
          *"--mca plm isolated --mca oob_tcp_if_include lo --mca pml ob1 --mca btl self,vader "
           "--mca mpi_yield_when_idle 0".split(),
          *["--allow-run-as-root"] * (os.geteuid() == 0)]


@dataclass(frozen=True)
class Rank:
    work: float  # seconds
    sent: float  # MB
    memory: float


def finish(command: Command, output: Path) -> Timing:
    timing = run(command, output, TIMEOUT)
    if not timing.finished:
        sys.exit(f"{command[0]} did not finish: {timing.failure or 'out of time'}")
    return timing


def on_ranks(count: int, command: Command, output: Path) -> tuple[float, list[Rank]]:
    seconds = finish([*MPIRUN, "-n", str(count), *command, "--statistics"], output).seconds
    rows = output.with_suffix(".errors").read_text().splitlines()[-count:]
    return seconds, [Rank(*map(float, row.split()[2:])) for row in rows]


def estimate(few: list[Rank], many: list[Rank]) -> tuple[float, float]:
    """The seconds that each rank repeats, and those that the ranks share."""
    little, much = (sum(rank.work for rank in ranks) for ranks in (few, many))
    repeated = min(max(much - little, 0) / (len(many) - len(few)), little / len(few))
    return repeated, little - len(few) * repeated


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", nargs="?", default="katsura-8", help="as sigmoller generates it")
    parser.add_argument("--certificate", type=Path, help="check this file instead")
    parser.add_argument("--many", type=int, default=8, help="ranks of the second run, at least 3")
    parser.add_argument("--bin", type=Path, default=Path("build/bin"), help="the programs' folder")
    options = parser.parse_args()
    engine, shared = options.bin / "sigmoller", options.bin / "sigmoller-check-mpi"
    if not shared.exists():
        parser.error(f"{shared} is missing; it is built when MPI is installed")
    if options.many < 3:
        parser.error("--many needs at least 3")
    with tempfile.TemporaryDirectory() as scratch:
        output, certificate = Path(scratch, "verdict"), options.certificate
        if certificate is None:
            certificate = Path(scratch, "proof.cert")
            problem = subprocess.check_output([engine, "generate", *options.problem.split("-")])
            subprocess.check_output([engine, "gb", "-", "--certificate", certificate],
                                    input=problem)
        size = certificate.stat().st_size / 1e6
        alone = finish([options.bin / "sigmoller-check", certificate, "--threads", "1"], output)
        runs = [on_ranks(count, [shared, certificate], output) for count in (2, options.many)]
    print("| Ranks | Time (s) | Speed-up | Most work of a rank (s) | Sent in all (MB) "
          "| Most memory of a rank (MB) |\n|---|--:|--:|--:|--:|--:|")
    print(f"| `sigmoller-check`, one thread | {alone.seconds:.2f} | 1 | | "
          f"| {alone.peak_bytes / 1e6:.0f} |")
    for seconds, ranks in runs:
        fits = len(ranks) <= len(os.sched_getaffinity(0))
        times = f"{seconds:.2f} | {alone.seconds / seconds:.2f}" if fits else "too few cores |"
        print(f"| {len(ranks)} | {times} | {max(rank.work for rank in ranks):.2f} "
              f"| {sum(rank.sent for rank in ranks):.0f} "
              f"| {max(rank.memory for rank in ranks):.0f} |")
    repeated, rest = estimate(runs[0][1], runs[1][1])
    if repeated + rest == 0:
        sys.exit("the ranks' work was too short to measure; take a larger problem")
    needed = repeated + rest / ESTIMATED_RANKS
    print(f"\nThe certificate has {size:.0f} MB. Each rank repeats {repeated:.2f} s, a serial share"
          f" of {repeated / (repeated + rest):.1%}. Estimate for {ESTIMATED_RANKS} ranks, if none "
          f"waits: {needed:.2f} s, or {alone.seconds / needed:.1f} times as fast.")


if __name__ == "__main__":
    main()
