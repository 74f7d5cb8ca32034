"""Lean and Coq accept what `prove` writes. A second file applies each theorem."""

import re
from dataclasses import dataclass

import pytest


@dataclass
class Case:
    problem: str
    goals: list
    lean: str
    coq: str


CASES = {
    "integers": Case(
        "ring: ZZ[x, y]\n3*x^2*y + 7*y\n4*x*y^2 - 5*x",
        ["x^2*y^2 - 5*x^2 - 7*y^2", "0", "(x - 2^90)^47*(3*x^2*y + 7*y)"],
        """example (a b : Int) (f : 3 * a ^ 2 * b + 7 * b = 0) (g : 4 * a * b ^ 2 - 5 * a = 0) :
             a ^ 2 * b ^ 2 - 5 * a ^ 2 - 7 * b ^ 2 = 0 := goal_1 a b f g
           example (a b : Int) (f : 3 * a ^ 2 * b + 7 * b = 0) (g : 4 * a * b ^ 2 - 5 * a = 0) :=
             And.intro (goal_2 a b f g) (goal_3 a b f g)""",
        """Goal forall a b, 3 * a ^ 2 * b + 7 * b = 0 -> 4 * a * b ^ 2 - 5 * a = 0 ->
             a ^ 2 * b ^ 2 - 5 * a ^ 2 - 7 * b ^ 2 = 0. Proof. exact first. Qed.
           Definition second := goal_2 (R := Z). Check second 0 0 eq_refl eq_refl.
           Definition third := goal_3 (R := Z). Check third 0 0 eq_refl eq_refl."""),
    "no solution, reserved names": Case(
        "ring: ZZ[fun, R, Nat, at, set_option, mod, S, Z, a, u]\n"
        "fun*R - 1\nfun^2\n0\n-Nat^2 + at*set_option\n-3*mod*S - Z + a*u",
        ["1"],
        """example {A} [Lean.Grind.CommRing A] (a b : A) (f : a * b - 1 = 0) (g : a ^ 2 = 0) :
             (1 : A) = 0 := goal_1 a b 0 0 0 0 0 0 0 0 f g rfl (by grind) (by grind)""",
        """Goal forall a b, a * b - 1 = 0 -> a ^ 2 = 0 -> False. Proof. intros a b f g.
             discriminate (first a b 0 0 0 0 0 0 0 0 f g eq_refl eq_refl eq_refl). Qed."""),
    "residues": Case(
        "ring: ZZ/256[x]\n3*x - 1", ["x + 85"],
        "example (x : UInt8) (f : 3 * x - 1 = 0) : x + 85 = 0 := goal_1 x rfl f",
        """Check first : forall x, 256 = 0 -> 3 * x - 1 = 0 -> x + 85 = 0."""),
    "rationals with a parameter": Case(
        "ring: QQ[t][x, y]\n(t^2 - 1/2)*x - 1/3*y\n8*y", ["(2*t^2 - 1)*x"],
        """example (x y t : Rat) (f : (6 * t ^ 2 - 3) * x - 2 * y = 0) (g : 8 * y = 0) :
             (2 * t ^ 2 - 1) * x = 0 := goal_1 x y t (by grind) (by grind) g""",
        """Require Import Lia. Goal forall x y t, (6 * t ^ 2 - 3) * x - 2 * y = 0 -> 8 * y = 0 ->
             (2 * t ^ 2 - 1) * x = 0. Proof. intros x y t f g. refine (first x y t _ _ g).
             - change (forall a, 6 * a = 0 -> a = 0). lia.
             - cbv -[Z.add Z.sub Z.mul Z.pow]. lia. Qed."""),
    "quadratic": Case(
        "ring: ZZ[w]/(w^2 - w + 5)[x]\n(2*w + 6)*x\n(4*w - 5)*x", ["(w + 3)*x"],
        """example {A} [Lean.Grind.CommRing A] (x w : A) (m : w ^ 2 - w + 5 = 0)
             (f : (2 * w + 6) * x = 0) (g : (4 * w - 5) * x = 0) : (w + 3) * x = 0 :=
           goal_1 x w m f g""",
        """Check first : forall x w, w ^ 2 - w + 5 = 0 -> (2 * w + 6) * x = 0 ->
             (4 * w - 5) * x = 0 -> (w + 3) * x = 0."""),
}

LEMMAS = "theorem derived[1-9]|Lemma derived"
AXIOMS = {"lean": "'goal_1' depends on axioms: [propext, Classical.choice, Quot.sound]\n",
          "coq": "Closed under the global context\n"}


def export(sigmoller, prover, folder, problem, goals):
    file = folder / f"Exported{prover.suffix}"
    sigmoller("prove", "--format", prover.format, "-o", file, "--", "-", *goals, input=problem)
    return file


def accept(prover, file):
    done = prover(file)
    assert (done.returncode, done.stdout) == (0, "")


@pytest.mark.parametrize("name", CASES)
def test_theorems_are_accepted_and_apply(sigmoller, prover, tmp_path, name):
    case = CASES[name]
    accept(prover, export(sigmoller, prover, tmp_path, case.problem, case.goals))
    use = tmp_path / f"Use{prover.suffix}"
    if prover.format == "lean":
        use.write_text(f"import Exported\n{case.lean}\n#print axioms goal_1\n")
    else:
        ring = "R0" if " R," in case.problem else "R"
        use.write_text("Require Import ZArith Exported. Open Scope Z_scope.\n"
                       f"Definition first := goal_1 ({ring} := Z).\n"
                       f"{case.coq}\nPrint Assumptions goal_1.\n")
    done = prover(use)
    assert done.returncode == 0 and done.stdout.endswith(AXIOMS[prover.format]), done.stdout


def test_long_cofactors_and_many_facts(sigmoller, prover, tmp_path):
    names = [f"x{i}" for i in range(70)]
    facts = [f"{a}^2 - {b}" for a, b in zip(names[2:], names[3:])] + ["x0 - 3*x1"]
    problem = f"ring: GF(1000003)[{', '.join(names)}]\n" + "\n".join(facts)
    goals = [f"x0^{e} - {pow(3, e, 1000003)}*x1^{e}" for e in (301, 300)] + ["x66^8 - x69"]
    file = export(sigmoller, prover, tmp_path, problem, goals)
    assert re.search(LEMMAS, file.read_text())  # the first goal follows from the second
    accept(prover, file)


@pytest.mark.parametrize("ring, extra", [("ZZ", ""), ("ZZ/256", ""), ("QQ", "3*s - 3*a*b + 2*a0")])
def test_a_circuit_is_proved_by_lemmas(sigmoller, prover, tmp_path, ring, extra):
    """Only the inputs are said to be bits. Without lemmas the cofactors would be far too long."""
    circuit = sigmoller("generate", "multiplier", "4" if ring == "ZZ" else "2").stdout
    problem = re.sub(r"^g\d+\^2.*\n", "", circuit, flags=re.M).replace("ZZ", ring) + extra
    goals = ["s - a*b" if ring == "ZZ" else "g7^2 - g7 + a0" if extra else "g7^2 - g7"]
    file = export(sigmoller, prover, tmp_path, problem, goals)
    text = file.read_text()
    assert len(text) < 70_000 and re.search(LEMMAS, text)
    accept(prover, file)
    if ring == "ZZ/256":  # The first lemma is made to use itself.
        facts = len(problem.splitlines()) - 2
        file.write_text(re.sub(r"\((Row.use|Use) \d+", rf"(\1 {facts}", text, count=1))
        assert prover(file).returncode == 1


def test_a_wrong_cofactor_or_statement_is_refused(sigmoller, prover, tmp_path):
    file = export(sigmoller, prover, tmp_path, "ring: ZZ[x]\nx - 2", ["3*x - 6"])
    text = file.read_text()
    cofactor = {"lean": ("nat_lit 0xd)", "nat_lit 0x9)"),
                "coq": ("(P 0x3)", "(P 0x2)")}[prover.format]
    for right, wrong in cofactor, ("3 * x - 6", "3 * x - 5"):
        assert text.count(right) == 1
        file.write_text(text.replace(right, wrong))
        done = prover(file)
        assert done.returncode == 1 and re.search("[Ee]rror", done.stdout), wrong
