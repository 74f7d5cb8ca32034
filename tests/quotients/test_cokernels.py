"""Cokernels and quotients of modules in scripts."""

import json
import random
import shutil

import pytest

MACAULAY2 = """R = QQ[x, y]; A = matrix{{x, y, 0}, {0, x, y^2}};
C = coker A; I = ideal(x^2, y); N = image A;
"""
SINGULAR = "ring r = integer, (x, y), dp; module N = [2x, 0], [y, x];\n"
SAGE = "R.<x, y> = QQ[]\nF = R^2\nN = F.submodule([vector([x, 0]), vector([y, x])])\n"


@pytest.fixture
def values(sigmoller, problem):
    def run(script, suffix, *words):
        done = sigmoller("run", problem(script, suffix), "--format", "json", *words)
        return [answer["value"] for answer in json.loads(done.stdout)["answers"]]

    return run


def test_macaulay2(values):
    asked = {"dim C": "0", "degree C": "5", "length C": "5", "codim C": "2", "numgens C": "2",
             "rank coker matrix{{x}, {y}}": "1", "ann C": ["x*y^2", "y^3", "x^2"], "C == 0": False,
             "C == R^2/N": True, "C/I == C/(I*C)": True, "isSubset(x*C, C)": True,
             "relations C": [["x", "y", "0"], ["0", "x", "y^2"]], "degree(I/I^2)": "4",
             "ann(N/(x*N))": ["x"], "N : x": [["0", "y^2"], ["0", "x"], ["1", "0"]],
             "saturate N == R^2": True, "dim comodule ideal x": "1"}
    assert values(MACAULAY2 + "\n".join(asked), ".m2", "--check") == list(asked.values())


def test_singular_and_sage(values):
    script = SINGULAR + "Ann(N); quotient(N, gen(1)); module K = sat(N, ideal(2)); K;"
    assert values(script, ".sing", "--check") == [["2*x^2"], ["2*x"], [["y", "x"], ["x", "0"]]]
    assert values("ring r = 0, x, dp; module N = std(module([x2], [0, x])); kbase(N); mult(N);",
                  ".sing") == [[["1", "0"], ["0", "1"], ["x", "0"]], "3"]
    assert values(SAGE + "vector([x*y, 0]) in N\nvector([y, 0]) in (F/N).relations()", ".sage",
                  "--check") == [True, False]


@pytest.mark.parametrize("script, suffix, cause", [
    (MACAULAY2 + "C", ".m2", "ask for its relations"),
    (MACAULAY2 + "prune C", ".m2", "'prune' is not understood"),
    (MACAULAY2 + "dim(N/C)", ".m2", "no submodules of one module"),
    (MACAULAY2 + "length coker matrix{{x^2 + 1, y}}", ".m2", "forms of one degree"),
    (MACAULAY2 + "presentation(ker A/(x*ker A))", ".m2", "which generators"),
    (SAGE + "vector([x, 0]) in F/N", ".sage", "does not compute in a quotient"),
    (SAGE + "N == F", ".sage", "is not understood"),
])
def test_what_is_not_certain_is_refused(sigmoller, problem, script, suffix, cause):
    assert cause in sigmoller("run", problem(script, suffix), status=2).stderr


def test_a_cokernel_is_a_problem(sigmoller, problem):
    script = problem("R = ZZ[x]; C = coker matrix{{2, x, 0}, {0, 3, x}}", ".m2")
    assert "quotient: ZZ/2 + ZZ/6" in sigmoller("structure", script, "--check").stdout


@pytest.mark.skipif(not shutil.which("M2"), reason="Macaulay2 is missing")
def test_macaulay2_agrees_on_random_matrices(values, peer, problem):
    dice, script = random.Random(1), "R = ZZ/101[x, y, z];\n"

    def matrix(columns):
        rows = (", ".join(dice.choice(["0", "x", "y", "z", "x - y", "y + 2*z"])
                          for _ in range(columns)) for _ in range(2))
        return f"matrix(R, {{{', '.join(f'{{{row}}}' for row in rows)}}})"
    for columns in (1, 2, 2, 3, 3, 4):
        script += f"A = {matrix(columns)}; B = {matrix(2)}; C = coker A; S = subquotient(B, A);\n"
        script += "".join(f"print({question});\n" for question in (
            "dim C", "degree C", "rank C", "dim S", "rank S", "dim ann S", "degree ann C", "S == 0",
            "dim(C/x)", "degree(R^2/(image A : ideal(x, y)))", "dim(R^2/saturate(image A, x))"))
    theirs = peer("M2", "--script", problem(script, ".m2")).stdout.split()
    assert [str(value).lower() for value in values(script, ".m2")] == theirs
