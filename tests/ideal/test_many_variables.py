"""Questions in more variables than a term can hold an exponent for."""

import json
import random

import pytest

RINGS = ["ZZ", "ZZ", "ZZ/12", "ZZ/2^10", "GF(2)", "GF(7)", "QQ", "GF(5)[t]", "ZZ[i]", "ZZ_(3)"]
USED = [f"x{i}" for i in (2, 3, 700, 2500, 4098, 4100)]
WEIGHTS = [1 + i % 3 for i in range(1, 4101)]
ORDERS = [("grevlex", "grevlex"), ("lex", "lex"), ("grlex", "grlex"),
          ("blocks(lex(700), grevlex(3400))", "blocks(lex(3), grevlex(3))"),
          (f"weights({','.join(map(str, WEIGHTS))})",
           f"weights({','.join(str(WEIGHTS[int(x[1:]) - 1]) for x in USED)})")]


def lines(done):
    return done.stdout.splitlines()[2:]


def random_generators(dice):
    names = dice.sample(USED, len(USED))
    blocks = dice.choice([[names[:3]], [names[:2], names[2:4]], [names[:2], names[2:3], names[3:]]])

    def polynomial(block):
        return " + ".join("*".join([str(dice.choice([1, 1, 2, 3, 6])),
                                    *dice.choices(block, k=dice.randint(0 if k else 1, 2))])
                          for k in range(dice.randint(1, 3)))
    return [polynomial(block) for block in blocks for _ in range(len(block))]


@pytest.mark.parametrize("seed", range(20))
def test_the_basis_is_that_over_the_variables_that_occur(sigmoller, ideal, seed):
    dice = random.Random(seed)
    generators = ", ".join(random_generators(dice))
    ring, (wide, narrow) = RINGS[seed % len(RINGS)], dice.choice(ORDERS)
    found = sigmoller("gb", ideal(f"{ring}[x1..x4100]", generators, wide), "--check")
    known = sigmoller("gb", ideal(f"{ring}[{', '.join(USED)}]", generators, narrow))
    assert lines(found) == lines(known)


@pytest.mark.parametrize("seed", range(30))
def test_so_is_each_answer(sigmoller, ideal, seed):
    dice = random.Random(seed)
    first, *generators = random_generators(dice)
    relations = f"/({first}, x3^3 + 1)" if seed % 4 != 0 else ""
    x, y = dice.sample(USED, 2)
    command, *words = [
        ["gb"], ["reduce", f"5*{x}^3*{y} + 7", f"({x} + {y})^2"], ["eliminate", x, y],
        ["intersect", "--by", f"2*{x}", "--by", y], ["quotient", "--by", x, "--by", "2"],
        ["saturate", "--by", x, "--by", f"3*{y}"], ["quotient", "--by", "0"]][seed % 7]
    ring, (wide, narrow) = RINGS[seed % len(RINGS)], dice.choice(ORDERS)
    listed = ", ".join(generators)
    many = ideal(f"{ring}[x1..x4100]{relations}", listed, wide)
    few = ideal(f"{ring}[{', '.join(USED)}]{relations}", listed, narrow)
    found, known = sigmoller(command, many, *words, "--check"), sigmoller(command, few, *words)
    assert lines(found) == lines(known)


def test_a_hard_block_goes_to_the_engine(sigmoller, ideal):
    katsura = sigmoller("generate", "katsura", 4).stdout
    ring = katsura.splitlines()[0].removeprefix("ring: ").replace("]", ", y1..y5000]")
    path = ideal(ring, ", ".join([*katsura.splitlines()[2:], "y1^9 - y2"]))
    found = lines(sigmoller("gb", path, "--check"))
    assert found == [*lines(sigmoller("gb", "-", input=katsura)), "y1^9 - y2"]
    assert lines(sigmoller("gb", path, "--algorithm", "moller")) == found


def test_a_long_chain(sigmoller, checker, ideal, tmp_path):
    count, certificate = 6_000, tmp_path / "basis.cert"
    chain = [f"x{i} - x{i + 1} - 1" for i in range(1, count)]
    path = ideal(f"ZZ[x1..x{count}]", ", ".join([*chain, f"x{count}^2"]))
    done = sigmoller("gb", path, "--format", "json", "--stats", "--certificate", certificate)
    basis = [f"x{count - k} - x{count} - {k}" for k in range(1, count)] + [f"x{count}^2"]
    assert json.loads(done.stdout)["basis"] == basis
    assert lines(checker(certificate, "--print-basis")) == basis


@pytest.fixture
def chain(ideal):
    """All 5000 variables occur, in a ring with a relation."""
    return ideal("ZZ[x1..x5000]/(2*x5000)", ", ".join(f"x{i} - x{i + 1}" for i in range(1, 5000)))


def test_questions_about_a_chain_with_a_relation(sigmoller, chain):
    assert lines(sigmoller("reduce", chain, "3*x1*x2 + 4", "--check")) == ["x5000^2 + 4"]
    assert sigmoller("member", chain, "2*x1", "x1", "--check", status=1).stdout == "yes\nno\n"
    rows = json.loads(sigmoller("lift", chain, "2*x4999", "1", "--format", "json", "--check",
                                status=1).stdout)["cofactors"]
    assert rows == [["0"] * 4998 + ["2"], None]


@pytest.mark.parametrize("command", ["syzygies", "structure", "primes", "lift"])
def test_what_is_dense_states_its_limit(sigmoller, chain, command):
    assert "limit of 4096" in sigmoller(command, chain, status=3).stderr


def test_a_script_in_many_variables(sigmoller, tmp_path):
    script = tmp_path / "chain.m2"
    script.write_text("R = ZZ[x_1..x_4200]\nI = ideal apply(4199, i -> x_(i+1) - x_(i+2) - 1)\n"
                      "x_1^2 % I\n(x_2 - x_4200) % eliminate(I, x_1)\n")
    done = sigmoller("run", script, "--check", "--format", "json")
    assert [answer["value"] for answer in json.loads(done.stdout)["answers"]] == [
        "x_4200^2 + 8398*x_4200 + 17631601", "4198"]


def test_the_sample_of_version_4(checker, root):
    sample = root / "tests/certify/samples/answer-4.cert"
    assert lines(checker(sample, "--print-basis", "--question", "saturate")) == ["y"]
    checker(sample, "--print-basis", status=1)


def test_the_sample_of_a_basis_in_version_2(checker, root):
    sample = root / "tests/certify/samples/answer-2-basis.cert"
    assert lines(checker(sample, "--print-basis", "--question", "gb")) == ["3*y", "2*x", "x*y"]
