"""Run clang-format, clang-tidy, flake8 and mypy on the whole project.

Most of clang-tidy's time goes into the headers that all files share. So files that are compiled
alike are checked together, as one translation unit. The files of a batch that fails are then
checked one by one, and only that verdict counts: a clash between two files is no finding.
"""

from __future__ import annotations

import argparse
import json
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = ["clang-tidy-16", "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
BATCH_SIZE = 24

# The name that a line at the left margin declares.
DECLARED = re.compile(
    r"^(?:(?:enum class|class|struct|using) (\w+)|[a-zA-Z\[][^(={;\n]*?[ *&](\w+) ?[({=;\[])", re.M
)


@dataclass
class Batch:
    flags: tuple[str, ...]
    files: list[Path] = field(default_factory=list)
    names: set[str] = field(default_factory=set)


def project_files(suffixes: set[str]) -> list[Path]:
    folders = [f for f in ROOT.iterdir() if f.is_dir() and not re.match(r"build|\.(?!ci$)", f.name)]
    found = [*ROOT.iterdir(), *(path for folder in folders for path in folder.rglob("*"))]
    return sorted(
        path
        for path in found
        if path.suffix in suffixes and not any(p.startswith(("build", "_build")) for p in
                                               path.relative_to(ROOT).parts[:-1])
    )


def compiler_flags(build: Path) -> dict[Path, tuple[str, ...]]:
    """The flags that affect parsing, for each file that the build compiles."""
    flags = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace(" -isystem ", " -isystem"))
        kept = [word for word in words if word.startswith(("-I", "-isystem", "-D", "-std", "-m"))]
        flags[Path(entry["file"]).resolve()] = tuple(kept)
    return flags


def private_names(file: Path) -> set[str]:
    """Names that could clash with another file's. A miss costs time and nothing else."""
    text = file.read_text()
    private = "".join(re.findall(r"^namespace \{$.*?^\}  // namespace$", text, re.M | re.S))
    entry_points = re.findall(r"^(?:extern \"C\" )?int (main|LLVMFuzzer\w+)\(", text, re.M)
    return {first or second for first, second in DECLARED.findall(private)} | set(entry_points)


def make_batches(files: list[Path], build: Path) -> list[Batch]:
    known = compiler_flags(build)
    # For examples and fuzz targets, which the build leaves out.
    includes = {flag for flags in known.values() for flag in flags if flag.startswith(("-I", "-i"))}
    fallback = ("-std=c++20", *sorted(includes))
    by_flags: dict[tuple[str, ...], list[Batch]] = defaultdict(list)
    for file in files:
        flags, names = known.get(file, fallback), private_names(file)
        batches = by_flags[flags]
        fits = (b for b in batches if len(b.files) < BATCH_SIZE and not b.names & names)
        batch = next(fits, None)
        if batch is None:
            batches.append(batch := Batch(flags))
        batch.files.append(file)
        batch.names |= names
    return sorted((b for bs in by_flags.values() for b in bs), key=lambda b: -len(b.files))


def run(command: list[str]) -> str:
    """What a failing command printed, or nothing."""
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    return f"{command[0]} failed\n{done.stdout}{done.stderr}" if done.returncode else ""


def tidy(files: list[Path], flags: tuple[str, ...]) -> str:
    if len(files) == 1:
        return run([*TIDY, str(files[0]), "--", *flags])
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{f}"  // NOLINT(bugprone-suspicious-include)\n' for f in files)
        unit.flush()
        failure = run([*TIDY, unit.name, "--", *flags])
    if not failure:
        return ""
    # Check alone the files that the failure names, and the rest together again.
    named = [file for file in files if re.search(rf"^{re.escape(str(file))}:.* error", failure, re.M)]
    rest = [file for file in files if file not in named] if named else []
    alone = "".join(tidy([file], flags) for file in named or files)
    return alone + (tidy(rest, flags) if rest else "")


def python_commands(files: list[Path]) -> list[list[str]]:
    names = [str(file.relative_to(ROOT)) for file in files]
    sources: dict[str, list[str]] = defaultdict(list)
    for name in names:
        # A stub's module is compiled, and tests need no annotations.
        if "tests" not in Path(name).parts:
            sources[Path(name).parts[0]].append(name)
    mypy = [sys.executable, "-m", "mypy", "--strict", "--ignore-missing-imports"]
    return [[sys.executable, "-m", "flake8", *names]] * bool(names) + [
        [*mypy, f"--cache-dir=.mypy_cache/{folder}", *group] for folder, group in sources.items()
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="only these files or folders")
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()

    def chosen(*suffixes: str) -> list[Path]:
        roots = [path.resolve() for path in options.paths] or [ROOT]
        return [f for f in project_files(set(suffixes)) if any(map(f.is_relative_to, roots))]

    commands = python_commands(chosen(".py", ".pyi"))
    if cpp := chosen(".cpp", ".hpp"):
        commands.append(["clang-format-16", "--dry-run", "--Werror", *map(str, cpp)])
    batches = make_batches(chosen(".cpp"), options.build)
    if not commands:
        parser.error("found nothing to check")
    with ThreadPoolExecutor(options.jobs) as pool:
        jobs = [pool.submit(run, command) for command in commands]
        jobs += [pool.submit(tidy, batch.files, batch.flags) for batch in batches]
        failures = [failure for job in jobs if (failure := job.result())]
    print(*failures, f"lint: {len(failures)} of {len(jobs)} runs failed", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
