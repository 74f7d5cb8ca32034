"""What `prove` states, and how it ends. tests/provers gives its files to Lean and Coq."""

import json
import math

import pytest
import sympy


def statement(text):
    return [line.strip(" →:=") for line in text.split("\ntheorem goal_1 ")[1].splitlines()[1:-1]]


@pytest.mark.parametrize("ring, generator, goal, lines", [
    ("ZZ", "x - 2", "3*x - 6", ["x - 2 = 0", "3 * x - 6 = 0"]),
    ("ZZ/8", "3*x", "x", ["(8 : R) = 0", "3 * x = 0", "x = 0"]),
    ("GF(7)", "3*x", "x", ["(7 : R) = 0", "3 * x = 0", "x = 0"]),
    ("QQ", "x - 1/2", "2*x - 1", ["2 * x - 1 = 0", "2 * x - 1 = 0"]),
    ("QQ", "72*x", "x", ["(∀ a : R, 6 * a = 0 → a = 0)", "72 * x = 0", "x = 0"]),
    ("ZZ_(2)", "6*x", "2*x", ["(∀ a : R, 3 * a = 0 → a = 0)", "6 * x = 0", "2 * x = 0"]),
    ("GF(5)[t]", "2*t*x", "t*x", ["(5 : R) = 0", "2 * t * x = 0", "t * x = 0"]),
    ("ZZ[i]", "i*x", "x", ["i ^ 2 + 1 = 0", "i * x = 0", "x = 0"]),
])
def test_each_ring_has_its_hypothesis(sigmoller, ring, generator, goal, lines):
    done = sigmoller("prove", "-", goal, "--check", input=f"ring: {ring}[x]\n{generator}")
    assert statement(done.stdout) == lines
    assert "VERIFIED" in done.stderr


@pytest.mark.parametrize("ring", ["ZZ", "ZZ/12", "GF(7)", "QQ", "ZZ_(5)", "QQ[t]", "GF(3)[t]",
                                  "ZZ[t]/(t^2 - t + 11)"])
def test_the_evidence_is_an_identity(sigmoller, ring):
    t = "t" if "t" in ring else "5"
    half = "1/2" if ring[0] in "QG" or "_" in ring else "2"
    f, g = f"({t} - {half})*x^2 - (y + 1)^2*{half}", f"-4*{t}*x*y + {half}"
    done = sigmoller("prove", "-", f"({f})*(x - {t}) - ({g})*y^2*{half}", "--format", "json",
                     input=f"ring: {ring}[x, y]\n{f}\n{g}")
    theory = json.loads(done.stdout)
    theorem, = theory["theorems"]
    names = sympy.symbols(theory["variables"])
    rest = int(theorem["multiplier"]) * sympy.sympify(theorem["goal"])
    for fact, cofactor in zip(theory["facts"], theorem["cofactors"], strict=True):
        for c, powers in cofactor:
            rest -= int(c) * sympy.prod(names[i] ** e for i, e in powers) * sympy.sympify(fact)
    modulus = int(theory["modulus"])
    assert all((c % modulus if modulus else c) == 0 for c in sympy.Poly(rest, *names).coeffs())
    assert int(theorem["cancelled"]) ** theorem["power"] % int(theorem["multiplier"]) == 0


@pytest.mark.parametrize("ring, modulus", [("ZZ", 0), ("ZZ/1000", 1000), ("QQ[t]", 0)])
def test_theorems_are_proved_from_one_another(sigmoller, ring, modulus):
    """Alone, each goal has a cofactor of 300 terms. The cheapest is proved first."""
    t = "t" if "t" in ring else "3"
    goals = [f"x^{e} - {t}^{e}*y^{e}" for e in (302, 300, 301)]
    done = sigmoller("prove", "-", *goals, "--format", "json", "--check",
                     input=f"ring: {ring}[x, y]\nx - {t}*y")
    theory = json.loads(done.stdout)
    polynomials, *names = sympy.ring(theory["variables"], sympy.ZZ)

    def of_terms(terms):
        return sum(int(c) * math.prod(names[i] ** e for i, e in powers) for c, powers in terms)

    def is_zero(f):
        return all((c % modulus if modulus else c) == 0 for c in f.coeffs())

    known = [polynomials(sympy.sympify(f)) for f in theory["facts"]]
    for lemma in theory["lemmas"]:
        value = of_terms(lemma["statement"])
        assert is_zero(value - sum(of_terms(q) * known[i] for i, q in lemma["row"]))
        known.append(value)
    for theorem in theory["theorems"]:
        total = sum(of_terms(q) * f for q, f in zip(theorem["cofactors"], known, strict=True))
        assert is_zero(polynomials(sympy.sympify(theorem["goal"])) - total)
        assert sum(map(len, theorem["cofactors"])) < 10


def test_a_non_member_leaves_no_file(sigmoller, tmp_path):
    out = tmp_path / "Out.lean"
    done = sigmoller("prove", "-", "2*x", "x", "-o", out, "--check", input="ring: ZZ[x]\n2*x",
                     status=1)
    assert "polynomial 2 is not in the ideal" in done.stderr and "VERIFIED" in done.stderr
    assert done.stdout == "" and not out.exists()


@pytest.mark.parametrize("name, options, start", [
    ("Out.v", [], "(*"), ("out.json", [], "{"), ("Out.lean", [], "/-"),
    ("Out.v", ["--format", "lean"], "/-")])
def test_the_extension_chooses_the_prover(sigmoller, tmp_path, name, options, start):
    sigmoller("prove", "-", "2*x", "-o", tmp_path / name, *options, input="ring: ZZ[x]\nx")
    assert (tmp_path / name).read_text().startswith(start)


def test_the_statement_keeps_products_and_powers(sigmoller):
    done = sigmoller("prove", "-", "(x + y)^3*(x - 1/2)", input="ring: QQ[x, y]\nx - (1 - (y + 1))"
                     " + 2*(x + y)^2\nx + y")
    assert statement(done.stdout)[1:] == ["x + y = 0", "(x + y) ^ 3 * (2 * x - 1) = 0"]


def test_names(sigmoller):
    def prove(*options, status=0):
        return sigmoller("prove", "-", "0", *options, input="ring: ZZ[fun, R, x_1]\nfun*R*x_1",
                         status=status)

    assert ("theorem mine_1 : ∀ {R0 : Type u} [Lean.Grind.CommRing R0] («fun» R x_1 : R0),"
            in prove("--name", "mine").stdout)
    assert "Theorem goal_1 : forall fun' R x_1 : R0," in prove("--format", "coq").stdout
    assert "not a name" in prove("--name", "a b", status=2).stderr
    assert "lean|coq" in prove("--format", "m2", status=2).stderr
