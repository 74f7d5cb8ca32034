"""Each forgery is an honest answer file with one lie in it."""

import re

import pytest

SAMPLE = """sigmoller-answer 1
ring ZZ[x]
order grevlex
question member
generator 2*x
argument x
sigmoller-certificate 1
ring ZZ[x]
order grevlex
cofactors factored
1 input 2*x
basis 1 = 2*x
end
answer no
end
"""

PAIR = "2*x, 3*y"
CHAIN = "x^2, x*y"
HARD = "(2^521 - 1)*(2^607 - 1)"

# The ring, the generators, the call, a pattern, its replacement, and part of the verdict.
# In a call, a word that starts with "@" stands for a file of that ideal.
FORGERIES = [
    ("ZZ", PAIR, "reduce|3*x", "answer x", "answer -x", "the normal form is 'x'"),
    ("ZZ", PAIR, "member|x", "answer no", "answer yes", "is no member"),
    ("ZZ", PAIR, "member|x*y", "answer yes", "answer no", "is a member"),
    ("ZZ", PAIR, "member|x", "generator 2.x", "generator x", "another ideal"),
    ("ZZ", PAIR, "member|x", "generator 2.x", r"\g<0>\ngenerator x", "another ideal"),
    ("ZZ", PAIR, "member|x", "ring ZZ", "ring QQ", "other coefficients"),
    ("ZZ", "x - y", "reduce|x", "order grevlex", "order weights(1, 2)", "another order"),
    ("ZZ", PAIR, "equal|@2*x", "answer no", "answer yes", "generator 2 of the first"),
    ("ZZ", PAIR, "equal|@x, y", "answer no", "answer yes", "generator 1 of the second"),
    ("ZZ", PAIR, "equal|@3*y, 2*x", "answer yes", "answer no", "the answer is yes"),
    ("ZZ", PAIR, "lift|2*x", "answer yes 1 0", "answer yes 1 1", "do not multiply out"),
    ("ZZ/6", PAIR, "lift|2*x", "answer yes 1 0", "answer yes 3 0", "do not multiply out"),
    ("ZZ", PAIR, "lift|x|2*x", "answer yes 1 0", "answer no", "is a member"),
    ("ZZ", PAIR, "lift", "answer 0 1", "answer 1 0", "do not multiply out"),
    ("ZZ", CHAIN, "syzygies", "answer -y x", "answer y x", "no syzygy"),
    ("ZZ", CHAIN, "syzygies", "answer -y x", "answer -2*y 2*x", "another ideal"),
    ("ZZ", CHAIN, "syzygies", "answer -y x\n", "", "another ideal"),
    ("ZZ", PAIR, "eliminate|x", "answer 3.y", "answer y", "is outside"),
    ("ZZ", PAIR, "eliminate|x", "answer 3.y", r"\g<0>\nanswer 2*x\nanswer x*y", "is outside"),
    ("ZZ", PAIR, "eliminate|x", "answer 3.y", "answer 6*y", "also holds '3*y'"),
    ("ZZ", PAIR, "eliminate|x", "answer 3.y", "answer -3*y", "chosen associate"),
    ("ZZ", PAIR, "eliminate|x", "answer 3.y", r"\g<0>\nanswer 0", "this is zero"),
    ("ZZ", "x + y^2", "eliminate|y", "eliminate y", "eliminate x", "does not eliminate"),
    ("ZZ", PAIR, "intersect|@2*x, 3*y", "answer x.y\n", "", "G-pair"),
    ("ZZ", "x", "intersect|@y", "argument y", "argument x", "another ideal"),
    ("ZZ", "x", "intersect|@y", "question intersect", "question saturate", "another ideal"),
    ("ZZ", "4*x", "quotient|@2", "answer 2.x", "answer x", "outside the quotient"),
    ("ZZ", "4*x", "quotient|@2", "answer 2.x", "answer 4*x", "also holds"),
    ("ZZ/8", "0", "quotient|@2", "answer 4\n", "", "also holds '4'"),
    ("ZZ", "4*x", "saturate|@2", "answer x", "answer 2*x", "also holds"),
    ("ZZ", "12", "primes", "answer prime 3\n", "", "a prime is missing"),
    ("ZZ", "12", "primes", "answer prime 3", r"\g<0>\nanswer prime 5", "does not divide"),
    ("ZZ", "12", "primes", "prime 2\nanswer prime 3", "prime 6", "not prime"),
    ("ZZ", "12", "primes", "answer prime 3", r"\g<0>\nanswer unsplit 1", "a unit"),
    ("ZZ", "12", "primes", "only", "all-but", "only finitely many"),
    ("ZZ", "x", "primes", "all-but", "only", "almost all"),
    ("ZZ", "6*x - 1", "primes", "answer prime 3\n", "", "an exception is missing"),
    ("ZZ", HARD, "primes", "unsplit", "prime", "not prime"),
    ("QQ[t]", "t^2 - 1", "primes", "(answer prime .*\n)+", "answer prime (t^2-1)\n", "not prime"),
    ("GF(2)[t]", "t^2 + 1", "primes", "prime .*", "prime (t^2+1)", "not prime"),
    ("ZZ[i]", "5", "primes", "(answer prime .*\n)+", "answer prime 5\n", "not prime"),
    ("ZZ_(5)", "25", "primes", "prime 5", "prime 25", "not prime"),
    ("ZZ", PAIR, "audit|@2*x, 3*y", "irreducible .*", "yes", "no leading term divides"),
    ("ZZ", PAIR, "audit|@x, y", "outside 1", "yes", "element 1 is outside"),
    ("ZZ", PAIR, "audit|@x, 3*y", "outside 1", "outside 2", "is in the ideal"),
    ("ZZ", PAIR, "audit|@2*x, 3*y, x*y", "yes", "irreducible x", "witness is outside"),
    ("ZZ", PAIR, "audit|@2*x, 3*y, x*y", "yes", "irreducible x*y", "zero or reducible"),
    ("ZZ/12", "x", "audit|@5*x", "yes", "irreducible x", "zero or reducible"),
    ("ZZ/12", "x", "audit|@5*x", "yes", "irreducible 12*y", "zero or reducible"),
]


@pytest.fixture
def out(tmp_path):
    return tmp_path / "answer.cert"


@pytest.fixture
def answer(sigmoller, ideal, out):
    """The text of an honest answer file."""

    def ask(ring, generators, call):
        ring += "[x, y]"
        command, *words = call.split("|")
        words = [ideal(ring, word[1:]) if word[0] == "@" else word for word in words]
        call = (command, ideal(ring, generators), *words, "--certificate", out)
        try:
            sigmoller(*call)
        except AssertionError:
            sigmoller(*call, status=1)
        return out.read_text()

    return ask


@pytest.fixture
def part(sigmoller, ideal, out):
    """The text of an honest certificate of another ideal."""

    def certify(generators):
        sigmoller("gb", ideal("ZZ[x, y]", generators), "--certificate", out)
        return out.read_text()

    return certify


@pytest.mark.parametrize("ring, generators, call, pattern, lie, reason", FORGERIES)
def test_a_lie_is_rejected(checker, answer, out, ring, generators, call, pattern, lie, reason):
    honest = answer(ring, generators, call)
    assert checker(out).stdout.startswith("VERIFIED")
    forged, count = re.subn(pattern, lie, honest, count=1)
    assert count == 1
    out.write_text(forged)
    verdict = checker(out, status=1).stdout
    assert verdict.startswith("REJECTED") and reason in verdict


def with_ending(text, parts_dropped, ending):
    return text.rsplit("sigmoller-certificate", parts_dropped)[0] + ending + "end\n"


def test_lies_with_parts_to_match_are_rejected(checker, answer, part, out):
    chain, line = answer("ZZ", CHAIN, "syzygies"), answer("ZZ", "6*x - 1", "primes")
    for forged, reason in [
        (with_ending(chain, 1, part("2*x") + "answer sequence 1 2\nanswer -2*y 2*x\n"),
         "a syzygy that ends at generator 2 is missing"),
        (with_ending(line, 2, part("6*x - 1, 2") * 2 + "answer all-but\nanswer prime 2\n"),
         "lacks a prime of a leading coefficient"),
        (with_ending(line, 1, part("6*x - 1, 30") + "answer all-but\nanswer unsplit 30\n"),
         "there is a solution modulo a listed prime"),
    ]:
        out.write_text(forged)
        assert reason in checker(out, status=1).stdout


def test_version_1_is_read_and_tied_to_the_users_files(checker, ideal, out):
    out.write_text(SAMPLE)
    ties = ("--problem", ideal("ZZ[x]", "2*x"), "--arguments", ideal("ZZ[x]", "x"))
    assert checker(out, *ties).stdout.startswith("VERIFIED: member: 'x': no; matches")
    for flag in ("--problem", "--arguments"):
        assert "differs" in checker(out, flag, ideal("ZZ[x]", "4*x"), status=1).stdout
    assert "do not apply" in checker(out, "--print-basis", status=2).stderr


def test_a_damaged_file_is_unreadable(checker, out):
    lines = SAMPLE.splitlines(keepends=True)
    damaged = ["".join(lines[:count]) for count in range(len(lines))]
    damaged += [SAMPLE + "end\n", "".join(lines[:6] + lines[13:]), "".join(lines[:13] + lines[6:])]
    damaged += [SAMPLE.replace(*change, 1) for change in [
        ("answer 1", "answer 2"), ("member", "members"), ("answer no\n", ""), ("ZZ[x]", "ZZ[x, y]"),
        ("answer no", "answer not"), ("answer no\n", "answer no\nanswer no\n")]]
    for text in damaged:
        out.write_text(text)
        assert checker(out, status=2).stdout == ""
