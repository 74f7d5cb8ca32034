"""Quotient rings, towers, finite fields and modules in the scripts of other systems."""

import json

import pytest

CIRCLE = "ring: ZZ[x, y]/(x^2 + 1); 2*x; x*y - 1"
RENAMED = CIRCLE.replace("x", "u").replace("y", "v")
FOUR = "ring: GF(4)[x]; a*x - 1"


@pytest.mark.parametrize("suffix, script, plain", [
    (".sing", "ring r = integer, (x, y), dp; qring q = std(x2 + 1); ideal I = 2x, xy - 1; std(I);",
     CIRCLE),
    (".m2", "R = ZZ[x, y]/(x^2 + 1)\ngb ideal(2*x, x*y - 1)", CIRCLE),
    (".sage", "A.<x, y> = ZZ[]\nB.<u, v> = A.quotient(x^2 + 1)\nJ = B.ideal(2*u, u*v - 1)",
     RENAMED),
    (".magma", "P<x, y> := PolynomialRing(Integers(), 2, \"grevlex\");\n"
     "Q<u, v> := quo<P | x^2 + 1>;\nGroebnerBasis(ideal<Q | 2*u, u*v - 1>);", RENAMED),
    (".m2", "R = ZZ[s][u]\ngb ideal(s*u - 2, u^2 - 3)", "ring: ZZ[s][u]; s*u - 2; u^2 - 3"),
    (".m2", "A = ZZ[w]/(w^2 + 5)\nR = A[x]\ngb ideal(2*x, (1 + w)*x)",
     "ring: ZZ[sqrt(-5)][x]; 2*x; (1 + w)*x"),
    (".m2", "R = QQ[t][s][u]/(u^2 - t)\ngb ideal(s*u - t)", "ring: QQ[t][s][u]/(u^2 - t); s*u - t"),
    (".m2", "K = GF(4)\nR = K[x]\ngb ideal(a*x - 1)", FOUR),
    (".sage", "K.<a> = GF(4)\nR.<x> = PolynomialRing(K, 1)\nI = R.ideal(a*x - 1)", FOUR),
    (".sage", "P.<t> = GF(2)[]\nK.<a> = GF(8, modulus=t^3 + t^2 + 1)\n"
     "R.<x> = PolynomialRing(K, 1)\nI = R.ideal(a*x - 1)",
     "ring: GF(8, a^3 + a^2 + 1)[x]; a*x - 1"),
    (".sing", "ring r = (4, a), x, dp; ideal I = a*x - 1; std(I);", FOUR),
    (".sing", "ring r = integer, x, (c, dp); vector v = [6, x]; module M = v, [4]; std(M);",
     "ring: ZZ[x]; rank: 2; position: first; [6, x]; [4, 0]"),
    (".sing", "ring r = integer, x, (dp, c); qring q = std(x2); module M = [x, 1]; std(M);",
     "ring: ZZ[x]/(x^2); rank: 2; [x, 1]"),
])
def test_a_script_means_its_plain_form(sigmoller, problem, suffix, script, plain):
    expected = sigmoller("gb", problem(plain)).stdout
    assert sigmoller("gb", problem(script, suffix), "--check").stdout == expected


@pytest.mark.parametrize("name, suffix", [("singular", ".sing"), ("m2", ".m2"), ("sage", ".sage"),
                                          ("magma", ".magma")])
def test_what_is_written_reads_back(sigmoller, problem, name, suffix):
    script = problem(sigmoller("convert", problem(CIRCLE), "--format", name).stdout, suffix)
    assert sigmoller("gb", script).stdout == sigmoller("gb", problem(CIRCLE)).stdout


def test_run_honours_the_relations(sigmoller, problem):
    script = problem("ring r = 0, (x, y), dp; qring q = std(x2); ideal I = xy;\n"
                     "std(I);\nreduce(x2 + y, std(I));\ndim(std(0));\nquotient(I, x);\n", ".sing")
    answers = json.loads(sigmoller("run", script, "--check", "--format", "json").stdout)["answers"]
    assert [answer["value"] for answer in answers] == [["x*y"], "y", "1", ["x", "y"]]


@pytest.mark.parametrize("command, script", [
    ("gb", "ring r = 0, x, dp; module M = [x, 1]; module S = syz(M); ideal I = S[1][1]; std(I);"),
    ("gb", "ring r = 0, (x, y), (dp(1), c, dp(1)); module M = [x, 1]; std(M);"),
    ("run", "ring r = 0, x, dp; module M = [x, 1], [1, 0]; reduce([x, x], M);"),
    ("run", "ring r = 0, x, dp; module M = [x, 1]; quotient(ideal(x), M);"),
])
def test_a_module_is_never_taken_for_something_else(sigmoller, problem, command, script):
    sigmoller(command, problem(script, ".sing"), status=2)
