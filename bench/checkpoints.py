"""Time what a checkpoint costs: while it is kept, and when a run goes on from it."""

from __future__ import annotations

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from .problem import Problem
from .process import Command, Timing, gain, run
from .suite import Family

PROBLEMS = ["cyclic-7", "noon-8", "katsura-10@QQ", "katsura-11@GF(32003)"]
TIMEOUT = 600.0


def generate(engine: Path, word: str, path: Path) -> None:
    family = Family.parse(word)
    if family is None:
        sys.exit(f"{word} is no family, such as katsura-6 or eco-8@QQ@lex")
    text = subprocess.check_output([engine, "generate", *family.name.split("-")], text=True)
    path.write_text(family.moved(Problem.parse(text)).text())


def finish(command: Command, folder: Path) -> Timing:
    timing = run([*command, "--output", "/dev/null"], folder / "output", TIMEOUT)
    if not timing.finished:
        sys.exit(f"a run did not finish: {timing.failure or 'out of time'}")
    return timing


def measure(plain: Command, folder: Path) -> str:
    state = folder / "state"
    saving: Command = [*plain, "--checkpoint", state]
    times: list[Timing] = []

    def run_plain() -> Timing:
        times.append(timing := finish(plain, folder))
        return timing

    factor = gain(lambda: finish(saving, folder), run_plain)
    assert factor is not None
    without = statistics.median(timing.seconds for timing in times)
    # A run that cannot print leaves a checkpoint of all its work.
    run([*saving, "--output", "/dev/full"], folder / "output", TIMEOUT)
    size = state.stat().st_size
    resumed = finish(saving, folder).seconds
    return (f"{without:.2f} s | {factor - 1:+.1%} | {size / 1e6:.1f} MB | "
            f"{resumed / without:.0%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", default=PROBLEMS, help="as for python3 -m bench")
    parser.add_argument("--bin", type=Path, default=Path("build/bin"), help="the programs' folder")
    options = parser.parse_args()
    engine = options.bin / "sigmoller"
    print("| Problem | Certificate | Run | With a checkpoint | Its size | Resumed at the end |")
    print("|---|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for word in options.problems:
            generate(engine, word, folder / "problem")
            bare: Command = [engine, "gb", folder / "problem"]
            print(f"| {word} | no | {measure(bare, folder)} |", flush=True)
            certified = measure([*bare, "--certificate", folder / "proof"], folder)
            print(f"| {word} | yes | {certified} |", flush=True)


if __name__ == "__main__":
    main()
