"""Every forgery is refused, for the claim that its manifest names, or is said not to be covered."""

import re
from pathlib import Path

import pytest

FOLDER = Path(__file__).resolve().parents[1] / "forgeries"
ROWS = [pytest.param(manifest.with_name(name), int(status), claim, id=name)
        for manifest in sorted(FOLDER.glob("**/manifest.txt"))
        for line in manifest.read_text().splitlines() if not line.startswith("#")
        for name, status, claim, *_ in [[cell.strip() for cell in line.split("|")]]
        # The proved checker has neither option.
        if not any(manifest.with_name(name + kind).exists() for kind in (".basis", ".labels"))]
DECIDED_OTHERWISE = {
    "exponent-wraps-in-product": (1, "membership"),  # it has no limit on these
    "part-in-another-order": (2, ""),
    "name-for-another-factor": (1, "arguments"),
}


def is_covered(text):
    questions = re.findall(r"^question (.*)", text, re.M)
    return (not re.search(r"^(order|pass).*matrix|^rank|^sigmoller-(certificate 2|answer 4)",
                          text, re.M)
            and set(questions) <= {"member", "reduce", "lift", "equal", "gb"}
            and not ("gb" in questions and text.startswith("sigmoller-answer 2")))


@pytest.mark.parametrize("stem, status, claim", ROWS)
def test_forgery(proved, stem, status, claim):
    certificate = stem.with_suffix(".cert")
    options, text = [], certificate.read_text()
    for kind in "problem", "arguments", "question", "require":
        if (path := stem.with_suffix(f".{kind}")).exists():
            options += [f"--{kind}", path if kind in ("problem", "arguments") else path.read_text()]
            text += path.read_text()
    done = proved(certificate, *options)
    status, claim = DECIDED_OTHERWISE.get(stem.name, (status, claim))
    if not is_covered(text):
        assert (done.returncode, done.stdout) == (2, "")
        assert "does not cover" in done.stderr
    elif status == 1:
        assert done.returncode == 1
        assert done.stdout.startswith(f"REJECTED: {claim}: line ")
    else:
        assert (done.returncode, done.stdout) == (status, "")
        assert re.match(re.escape(str(certificate)) + r":\d+:\d+: ", done.stderr)
