"""Time the Lean and Coq exports and the Lean tactic, beside grind and nsatz."""

from __future__ import annotations

import argparse
import json
import os
import re
import resource
import shutil
import subprocess
import tempfile
from pathlib import Path

from .process import Command, run

# The goal of a system is the last element of its basis, or the one with a given number, or all.
GOALS = ["katsura-3", "katsura-4", "cyclic-4", "cyclic-5", "noon-3", "multiplier-4"]
# Only the exports get these. They are added by --large.
LARGE = ["katsura-5-1", "katsura-5-17", "katsura-5-40", "katsura-5-56", "katsura-5-58",
         "katsura-5-all", "multiplier-8", "multiplier-16"]
COLUMNS = ["Lean export", "Coq export", "Lean tactic", "`grind`", "`nsatz`"]
RIVALS = {"`grind`", "`nsatz`"}
MEMORY = 6 << 30
MOST_WALL_PER_PROCESSOR_SECOND = 20
LEAN_HEAD = "set_option maxHeartbeats 0\nset_option maxRecDepth 1000000\nuniverse u\n"


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Trial:
    def __init__(self, engine: Path, lean: Path, folder: Path, options: argparse.Namespace) -> None:
        self.engine, self.lean, self.folder, self.options = engine, lean, folder, options
        self.beaten: set[tuple[str, str]] = set()  # a rival, and a family on which it timed out

    def ask(self, *words: str, problem: str = "") -> str:
        return subprocess.check_output([self.engine, *words], input=problem, text=True)

    def question(self, family: str, size: str, element: str = "0") -> tuple[str, list[str]]:
        problem = self.ask("generate", family, size)
        if family == "multiplier":
            # Only the inputs are said to be bits, so the proof needs a lemma for each gate.
            return re.sub(r"^g\d+\^2.*\n", "", problem, flags=re.M), ["s - a*b"]
        basis = self.ask("gb", "-", problem=problem).splitlines()[2:]
        return problem, basis if element == "all" else [basis[int(element) - 1]]

    def time(self, column: str, family: str, text: str) -> str:
        if (column, family) in self.beaten:
            return "not run"
        is_lean = column not in ("Coq export", "`nsatz`")
        file = self.folder / ("Goal.lean" if is_lean else "Goal.v")
        file.write_text(text)
        command: Command = ([self.lean, "--threads=1", f"--memory={MEMORY >> 20}", file] if is_lean
                            else ["coqc", "-q", file])
        timeout = self.options.rival_timeout if column in RIVALS else self.options.timeout
        start = processor_seconds()
        timing = run(["prlimit", f"--cpu={timeout}", *command], self.folder / "output",
                     timeout * MOST_WALL_PER_PROCESSOR_SECOND, None if is_lean else MEMORY)
        seconds = processor_seconds() - start
        if timing.finished:
            return f"{seconds:.1f} s"
        if not timing.cut_off and seconds < 0.95 * timeout:
            return "fails"
        if column in RIVALS:
            self.beaten.add((column, family))
        return f"> {seconds:.0f} s"

    def row(self, name: str) -> str:
        family, *details = name.split("-")
        problem, goals = self.question(family, *details)
        lean, coq, evidence = (
            self.ask("prove", "--format", form, "--", "-", *goals, problem=problem)
            for form in ("lean", "coq", "json"))
        theory = json.loads(evidence)
        statement = lean[lean.rindex("theorem goal_1"):lean.rindex(":=")]
        over_integers = statement.replace("{R : Type u} [Lean.Grind.CommRing R]", "").replace(
            ": R)", ": Int)")
        formulas = [*theory["facts"], theory["theorems"][0]["goal"]]
        equations = " -> ".join(f"{f} = 0" for f in formulas)
        texts = [lean, coq, f"import Sigmoller\n{LEAN_HEAD}{statement} := by sigmoller\n",
                 f"{LEAN_HEAD}{over_integers} := by intros; grind\n",
                 "Require Import ZArith NsatzTactic. Open Scope Z_scope.\n"
                 f"Goal forall {' '.join(theory['variables'])} : Z, {equations}.\n"
                 "Proof. intros. cbv [Z.pow Z.pow_pos Pos.iter] in *. nsatz. Qed.\n"]
        wanted = [c for c in self.options.columns if "export" in c or name not in LARGE]
        cells = [self.time(column, family, text) if column in wanted else "not run"
                 for column, text in zip(COLUMNS, texts)]
        cofactors = [q for theorem in theory["theorems"] for q in theorem["cofactors"]]
        cofactors += [q for lemma in theory["lemmas"] for _, q in lemma["row"]]
        digits = sum(len(coefficient.lstrip("-")) for q in cofactors for coefficient, _ in q)
        sizes = [len(theory["lemmas"]), sum(map(len, cofactors)), digits]
        return f"| {name} | {' | '.join([f'{size:,}' for size in sizes] + cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Path, default=Path("build/bin"), help="the programs' folder")
    parser.add_argument("--timeout", type=int, default=300, help="processor seconds for our runs")
    parser.add_argument("--rival-timeout", type=int, default=10, help="those for grind and nsatz")
    parser.add_argument("--only", default="", help="run only the columns whose name holds this")
    parser.add_argument("--large", action="store_true", help=f"add {', '.join(LARGE)}")
    parser.add_argument("goals", nargs="*", default=GOALS, help=f"such as {', '.join(GOALS)}")
    options = parser.parse_args()
    options.columns = [column for column in COLUMNS if options.only in column]
    lean = shutil.which("lean", path=os.environ.get("SIGMOLLER_LEAN"))
    if not lean or not shutil.which("coqc"):
        parser.error("lean (on PATH or in $SIGMOLLER_LEAN) and coqc are needed")
    programs = options.bin.resolve()

    with tempfile.TemporaryDirectory() as scratch:
        if "Lean tactic" in options.columns:
            package = Path(scratch, "package")
            shutil.copytree(Path(__file__).resolve().parents[1] / "lean", package)
            subprocess.run([Path(lean).with_name("lake"), "build"], cwd=package, check=True,
                           capture_output=True)
            os.environ["LEAN_PATH"] = str(package / ".lake/build/lib/lean")
            os.environ["PATH"] = f"{programs}{os.pathsep}{os.environ['PATH']}"
        trial = Trial(programs / "sigmoller", Path(lean), Path(scratch), options)
        print("| Goal | Lemmas | Cofactor terms | Digits |", " | ".join(COLUMNS), "|")
        print("|---" + "|--:" * 8 + "|")
        for name in options.goals + (LARGE if options.large else []):
            print(trial.row(name), flush=True)


if __name__ == "__main__":
    main()
