"""Submodules of free modules, through the commands."""

import pytest

PLANE = "ring: ZZ[x, y]; rank: 2; [2*x, 1]; [3*y, x]"


@pytest.mark.parametrize("command, text, words, lines", [
    ("gb", "ring: ZZ[x]; rank: 2; position: first; [6, 1]; [4, 3]", [], ["[0, 7]", "[2, -2]"]),
    ("gb", "ring: QQ[x]; rank: 2; position: first; [1, x]; [0, x^2]", [], ["[0, x^2]", "[1, x]"]),
    ("gb", "ring: QQ[x]; rank: 2; [1, x]; [0, x^2]", [], ["[1, x]", "[x, 0]"]),
    ("gb", "ring: ZZ/4[x]; rank: 2; [2, 1]", [], ["[0, 2]", "[2, 1]"]),
    ("gb", "ring: ZZ[x]/(x^2); rank: 2; position: first; [x, 1]", [], ["[0, x]", "[x, 1]"]),
    ("gb", "ring: ZZ[x]; rank: 1; [2]; [3]", [], ["[1]"]),
    ("gb", "ring: ZZ[position_s]; rank: 2; [0, position_s]; [0, 0]", [], ["[0, position_s]"]),
    ("gb", "ring: ZZ[x]; rank: 3", [], []),
    ("reduce", PLANE, ["[2*x, 1]", "[2*x, 0]"], ["[0, 0]", "[0, -1]"]),
    ("member", PLANE, ["[0, 2*x^2 - 3*y]"], ["yes"]),
    ("lift", PLANE, ["[0, 2*x^2 - 3*y]"], ["-3*y", "2*x"]),
    ("syzygies", PLANE, [], []),
    ("syzygies", "ring: ZZ/4[x]; rank: 2; [2, 2*x]", [], ["[2]"]),
    ("intersect", "ring: ZZ[x]; rank: 2; [2, 0]; [0, x]", ["--by", "[1, 1]"], ["[2*x, 2*x]"]),
    ("eliminate", "ring: QQ[x, y]; rank: 2; [x, 1]; [x, y]", ["x"], ["[0, y - 1]"]),
])
def test_each_command_on_a_submodule(ask, command, text, words, lines):
    assert ask(command, text, *words) == lines


def test_equality_does_not_depend_on_the_position(ask, problem):
    other = "ring: ZZ[x, y]; rank: 2; position: first; [2*x, 1]; [3*y + 2*x, x + 1]"
    assert ask("equal", PLANE, problem(other)) == ["yes"]
    assert ask("equal", PLANE, problem("[2*x, 1]"), status=1) == ["no"]


def test_a_resolution_follows_by_repetition(sigmoller):
    text, ranks = "ring: ZZ[x, y, z]\n2\nx\ny\nz\n", []
    for rank in ([], ["--rank", 4], [], []):
        text = sigmoller("syzygies", "-", *rank, "--check", input=text).stdout
        ranks.append(text.count("\n["))
    assert ranks == [6, 4, 1, 0]  # the Koszul complex


def test_json_reads_back(sigmoller, problem):
    path = problem("ring: ZZ[x]/(x^3); rank: 2; position: first; [x, 1]; [0, 0]")
    as_json = sigmoller("convert", path, "--format", "json").stdout
    assert sigmoller("convert", "-", input=as_json).stdout == sigmoller("convert", path).stdout


@pytest.mark.parametrize("text, words, reason", [
    ("ring: ZZ[x]; rank: 2; [1, 2, 3]", ["gb"], ":3:1: the vector has 3 entries"),
    ("ring: ZZ[x]; rank: 2; x", ["gb"], ":3:1: expected a vector of 2 entries"),
    ("ring: ZZ[x]; rank: 2; [1, 2] + [3, 4]", ["gb"], "the next vector"),
    ("ring: ZZ[x]; rank: 0", ["gb"], "at least 1"),
    ("ring: ZZ[x]; position: first; x", ["gb"], "rank"),
    ("ring: ZZ[x]; rank: 2; position: middle", ["gb"], "'first' or 'last'"),
    ("ring: ZZ[x]; [1, x]; [x, 1]", ["gb"], "--rank"),
    ("ring: ZZ[x]; rank: 2; [1, x]", ["gb", "--rank", "3"], "--rank"),
    (PLANE, ["member", "x"], "expected a vector"),
    (PLANE, ["member", "[position_s, 0]"], "position_s"),
    (PLANE, ["eliminate", "position_s"], "not a variable"),
    (PLANE, ["quotient", "--by", "[1, 0]"], "submodule"),
    (PLANE, ["saturate", "--by", "[1, 0]"], "submodule"),
    (PLANE, ["primes"], "submodule"),
    (PLANE, ["plot"], "submodule"),
    (PLANE, ["gb", "--labelled"], "submodule"),
    (PLANE, ["gb", "--format", "sage"], "submodule"),
])
def test_what_is_refused(sigmoller, problem, text, words, reason):
    assert reason in sigmoller(words[0], problem(text), *words[1:], status=2).stderr


def test_the_rank_has_a_limit(sigmoller, problem):
    assert "limit" in sigmoller("gb", problem("ring: ZZ[x]; rank: 10^9"), status=3).stderr


@pytest.mark.parametrize("ring", ["ZZ", "GF(7)"])
@pytest.mark.parametrize("algorithm", ["auto", "moller", "schreyer"])
def test_vectors_at_different_positions_make_no_pair(sigmoller, problem, ring, algorithm):
    rank = 30
    rows = ("[" + ", ".join(f if k == i else "0" for k in range(rank)) + "]"
            for i in range(rank) for f in ("2*x^2 + y", "2*x*y"))

    def pairs(text):
        done = sigmoller("gb", problem(text), "--algorithm", algorithm, "--stats", "--check")
        return int(done.stderr.split("pairs: ")[1].split()[0])
    one = pairs(f"ring: {ring}[x, y]; rank: 2; [2*x^2 + y, 0]; [2*x*y, 0]")
    assert pairs(f"ring: {ring}[x, y]; rank: {rank}; " + "; ".join(rows)) == rank * one > 0
