"""Time sigmoller beside Singular, Macaulay2 and Giac, compare answers and check certificates.

Exit status: 0 done; 1 a run of sigmoller failed or an answer differs; 2 bad call.
"""

from __future__ import annotations

import argparse
import os
import platform
import re
import shlex
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterator, Sequence

from bench import plot, process, publish, report, suite
from bench.measure import Case, Settings, convert
from bench.peers import PEERS, Peer
from bench.problem import Problem
from bench.suite import Family

FAMILIES = "katsura-5 katsura-6 katsura-7 cyclic-6 cyclic-7 eco-8 eco-9 noon-5 noon-6 reimer-5"
COFACTOR_FAMILIES = "katsura-4 katsura-5 eco-6 eco-7 cyclic-5 cyclic-6"


class BadCall(Exception):
    pass


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m bench", description=__doc__)
    add = parser.add_argument
    add(
        "problems",
        nargs="*",
        help="problem files, folders of them (each summed up apart), or families such as "
        f"katsura-6, generic-3-2-10 and eco-8@QQ@lex (default: {FAMILIES})",
    )
    add("--bin", type=Path, default=Path("build/bin"), help="folder of the programs")
    add("--timeout", type=float, default=60, help="cut-off of each run in seconds (default: 60)")
    add("--peers", choices=["all", "none", *PEERS], default="all", help="all: those installed")
    add("--jobs", type=int, default=1, help="runs of peers at a time; ours always run alone")
    add("--cofactors", action="store_true", help="time the transformation matrix, not the basis")
    add("--flags", default="", help="more flags for sigmoller, as --flags='--algorithm paper'")
    add("--no-certificates", action="store_true", help="neither write nor check certificates")
    add("--no-threads", action="store_true", help="leave out the runs on two threads")
    add("--compress", action="store_true", help="write certificates as .zst")
    add("--markdown", type=Path, metavar="FILE", help="also write the tables to a file")
    add("--json", type=Path, metavar="FILE", help="write every measurement")
    add("--plot", type=Path, metavar="FILE", help="write an SVG plot of the times")
    add("--publish", type=Path, metavar="PAGE",
        help="rewrite the page's table and plot, by default from problems over every kind of ring; "
        "with --cofactors, its table of cofactors")
    options = parser.parse_args()
    if not 0 < options.timeout < 1e6 or options.jobs < 1:
        parser.error("--timeout and --jobs must be positive, and the time-out below 10^6")
    # A mistyped name must not show only after an hour of measuring.
    targets: list[Path | None] = [options.markdown, options.json, options.plot, options.publish]
    for target in targets:
        if target and (target.is_dir() or not os.access(target.parent, os.W_OK)):
            parser.error(f"cannot write {target}")
    return options


def choose_peers(choice: str) -> list[Peer]:
    wanted = [peer for key, peer in PEERS.items() if choice in ("all", key)]
    missing = [peer for peer in wanted if not shutil.which(peer.command[0])]
    for peer in missing:
        if choice != "all":
            raise BadCall(f"{peer.name} is not installed")
        progress(f"{peer.name} is not installed, and is left out")
    return [peer for peer in wanted if peer not in missing]


def sources(problems: Sequence[str]) -> Iterator[tuple[str, str, Path | Family]]:
    """For each problem: its group, its name and where it comes from."""
    for problem in problems:
        path = Path(problem).absolute()
        if path.is_dir():
            files = sorted(path.glob("*.ideal"))
            if not files:
                raise BadCall(f"{problem} holds no .ideal file")
            yield from ((path.resolve().name, file.stem, file) for file in files)
        elif path.exists():
            yield "files", path.stem, path
        elif family := Family.parse(problem):
            yield family.group(), family.name, family
        else:
            raise BadCall(f"{problem} is no file, no folder and no family such as katsura-6")


def prepare(problems: Sequence[str], scratch: Path, settings: Settings) -> list[Case]:
    cases: list[Case] = []
    for group, name, source in sources(problems):
        file = scratch / str(len(cases)) / "problem.ideal"
        file.parent.mkdir()
        words = (["generate", *name.split("-")] if isinstance(source, Family)
                 else ["convert", str(source)])
        made = process.run([settings.programs / "sigmoller", *words], file, 60)
        if not made.finished:
            raise BadCall(f"{name}: {made.failure or 'not read within a minute'}")
        if isinstance(source, Family):
            convert(source.moved(Problem.parse(file.read_text())), file, settings)
        cases.append(Case(group, name, file.parent, settings))
    return cases


def describe_setup(options: argparse.Namespace, peers: Sequence[Peer]) -> dict[str, str]:
    model = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.M)
    return {
        "Machine": f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores",
        "Task": f"sigmoller {'lift' if options.cofactors else 'gb'} {options.flags}".strip(),
        "Cut-off": f"{options.timeout:g} s",
        "Peers": ", ".join(f"{peer.name} {peer.version()}" for peer in peers) or "none",
        "Runs of peers at a time": str(options.jobs),
    }


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def measure_peer(case: Case, peer: Peer) -> None:
    case.measure_peer(peer)
    if found := case.result.peers.get(peer.name):
        progress(f"{case.result.name}: {peer.name} {report.seconds(found.timing)}")


def measure(cases: Sequence[Case], peers: Sequence[Peer], jobs: int) -> None:
    for case in cases:
        case.measure_ours()
        progress(f"{case.result.name}: sigmoller {report.seconds(case.result.bare)}")
    pool = ThreadPoolExecutor(jobs)
    try:
        for job in [pool.submit(measure_peer, case, peer) for case in cases for peer in peers]:
            job.result()
    finally:
        pool.shutdown(cancel_futures=True)


def benchmark(options: argparse.Namespace) -> int:
    settings = Settings(
        programs=options.bin.absolute(),
        timeout=options.timeout,
        cofactors=options.cofactors,
        flags=tuple(shlex.split(options.flags)),
        certify=not options.no_certificates,
        threads=not options.no_threads,
        certificate_name="proof.cert.zst" if options.compress else "proof.cert",
    )
    for program in ("sigmoller", "sigmoller-check"):
        if not (options.bin / program).is_file():
            raise BadCall(f"{options.bin / program} is missing: run ./dev build, or give --bin")
    peers = choose_peers(options.peers)
    setup = describe_setup(options, peers)
    problems = options.problems or (COFACTOR_FAMILIES if options.cofactors else FAMILIES).split()
    if options.publish:
        publish.surroundings(options.publish, options.cofactors)
        if not options.problems and not options.cofactors:
            problems = suite.published()
    with tempfile.TemporaryDirectory(prefix="sigmoller-bench-") as scratch:
        cases = prepare(problems, Path(scratch), settings)
        measure(cases, peers, options.jobs)
    results = [case.result for case in cases]
    tables = report.markdown(setup, results, options.cofactors)
    print(tables, end="")
    for target, content in (
        (options.markdown, tables),
        (options.json, report.as_json(setup, results)),
        (options.plot, plot.svg(results)),
    ):
        if target:
            target.write_text(content, encoding="utf-8")
    if options.publish:
        publish.write(options.publish, setup, results, options.cofactors)
    return 1 if any(result.faults for result in results) else 0


def main() -> int:
    try:
        return benchmark(parse_options())
    except (BadCall, OSError, ValueError) as error:
        progress(f"bench: {error}")
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
