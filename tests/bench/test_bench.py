"""The benchmark on tiny problems. No test here asserts a time."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from bench import peers, process, publish, report
from bench.measure import PeerResult, Result
from bench.problem import Problem
from bench.process import Timing
from bench.summary import summarise

PROGRAMS = Path(os.environ.get("SIGMOLLER_BUILD", "build")).absolute() / "bin"
TWO_LINES = "ring: ZZ[x, y]\n2*x\n3*y\n"


def bench(folder, *words, path=None):
    """Returns the exit status, the tables and the JSON."""
    target = folder / "results.json"
    done = subprocess.run(
        [sys.executable, "-B", "-m", "bench", "--bin", PROGRAMS, "--json", target, *words],
        capture_output=True,
        text=True,
        env=os.environ | {"PATH": str(path or os.environ["PATH"])},
    )
    results = json.loads(target.read_text()) if target.exists() else None
    return done.returncode, done.stdout + done.stderr, results


def problem_file(folder, text, name="problem"):
    path = folder / f"{name}.ideal"
    path.write_text(text)
    return path


def against_mock_singular(folder, script, *words):
    mock = folder / "Singular"
    mock.write_text(f'#!/bin/sh\n[ "$1" = -q ] || exit 0\n{script}\n')
    mock.chmod(0o755)
    return bench(folder, problem_file(folder, TWO_LINES), *words, path=folder)


def test_tables_plot_and_json(tmp_path):
    odd = problem_file(tmp_path, TWO_LINES, "a|b <c&d>")
    plot, tables = tmp_path / "plot.svg", tmp_path / "tables.md"
    words = ["katsura-2", odd, "--peers", "none", "--plot", plot, "--markdown", tables]
    status, _, found = bench(tmp_path, *words)
    assert status == 0
    assert [found["summaries"][group]["verified"] for group in ("families", "files")] == [1, 1]
    assert found["results"][0]["certificate_bytes"] > 100
    assert r"| a\|b \<c\&d\> |" in tables.read_text()
    assert "a|b <c&d>" in ElementTree.parse(plot).getroot().itertext()


def test_cofactors_are_timed_and_checked(tmp_path):
    status, text, found = bench(tmp_path, "katsura-2", "--cofactors", "--peers", "none")
    assert status == 0, text
    assert found["summaries"]["families"]["verified"] == 1
    assert "sigmoller's matrix" in text


@pytest.mark.parametrize("basis, agrees", [("-2*v0 3*v1 v0*v1+3*v1", True), ("2*v0 v1", False)])
def test_answers_are_compared_in_reduced_form(tmp_path, basis, agrees):
    script = f"set -f; echo seconds 0.5; printf '%s\\n' {basis} end"
    status, _, found = against_mock_singular(tmp_path, script)
    assert status == (0 if agrees else 1)
    peer = found["results"][0]["peers"]["Singular"]
    assert (peer["agrees"], peer["timing"]["seconds"]) == (agrees, 0.5)


def test_a_peer_that_fails_gives_no_speed_up(tmp_path):
    _, text, found = against_mock_singular(tmp_path, "echo '? no such ring'; echo seconds 0")
    assert found["results"][0]["speed_up"] is None
    assert "no such ring" in text


def test_a_run_that_is_cut_off_counts_as_the_cut_off(tmp_path):
    status, text, found = bench(tmp_path, "cyclic-12", "--peers", "none", "--timeout", "0.1")
    assert status == 0
    assert found["summaries"]["families"]["solved"] == 0
    assert "| cyclic-12 | > 0.1 |" in text


@pytest.mark.parametrize("word", ["missing.ideal", "unheard-3", "--timeout=0"])
def test_bad_calls(tmp_path, word):
    status, text, found = bench(tmp_path, "--peers", "none", word)
    assert (status, found) == (2, None)
    assert "Traceback" not in text


@pytest.mark.parametrize("peer, program", [("singular", "Singular"), ("macaulay2", "M2")])
def test_real_peers_agree(tmp_path, peer, program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    text = "ring: ZZ/12[I, x_1, R]\norder: blocks(lex(1), weights(1, 2))\n2*I*R - x_1\n3*I^2 - R\n"
    status, output, found = bench(tmp_path, problem_file(tmp_path, text), "--peers", peer)
    assert status == 0, output
    assert [result["agrees"] for result in found["results"][0]["peers"].values()] == [True]


@pytest.mark.parametrize("peer, program, word", [
    ("singular", "Singular", "katsura-2@QQ[t]"),
    ("singular", "Singular", "cyclic-4@QQ@lex"),  # not zero-dimensional, so stdfglm fails
    ("macaulay2", "M2", "katsura-2@GF(101)"),
    ("giac", "giac", "katsura-2@GF(101)@lex"),
    ("giac", "giac", "katsura-2@QQ"),
])
def test_real_peers_agree_over_fields(tmp_path, peer, program, word):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    status, output, found = bench(tmp_path, word, "--peers", peer)
    assert status == 0, output
    assert [result["agrees"] for result in found["results"][0]["peers"].values()] == [True]


def test_publishing_replaces_the_marked_part_of_a_page(tmp_path):
    page = tmp_path / "page.md"
    bases, cofactors = "stale\n".join(publish.marks(False)), "old\n".join(publish.marks(True))
    page.write_text(f"before\n{bases}{cofactors}after\n")
    words = ["katsura-2@ZZ/2^32", "eco-4@GF(7)[t]@lex", "--peers", "none", "--publish", page]
    status, output, _ = bench(tmp_path, *words)
    assert status == 0, output
    text = page.read_text()
    assert text.startswith("before\n") and text.endswith("after\n") and "stale" not in text
    assert r"| GF(7)\[t\], lex | eco-4 |" in text and "Verified: 2." in text
    assert "ZZ/2^32" in ElementTree.parse(tmp_path / "page.svg").getroot().itertext()
    assert bench(tmp_path, "katsura-2", "--cofactors", *words[2:])[0] == 0
    kept, _, rest = page.read_text().partition(publish.marks(True)[0])
    assert text.startswith(kept) and "| katsura-2 |" in rest and "old" not in rest
    page.write_text("no marks\n")
    assert bench(tmp_path, *words)[0] == 2
    assert page.read_text() == "no marks\n"


def test_the_fastest_method_of_a_peer_counts(tmp_path):
    mock = tmp_path / "Singular"
    mock.write_text('#!/bin/sh\n[ "$1" = -q ] || exit 0\n'
                    '/bin/grep -q slimgb "$6" && echo seconds 0.25 || echo seconds 0.5\n')
    mock.chmod(0o755)
    _, _, found = bench(tmp_path, "katsura-2@QQ", path=tmp_path)
    assert found["results"][0]["peers"]["Singular"]["timing"]["seconds"] == 0.25


def test_order_matrix_is_square():
    problem = Problem("ZZ", ("x", "y", "z"), "blocks(weights(2, 2), lex(1))", ())
    assert problem.order_matrix() == [[2, 2, 0], [0, -1, 0], [0, 0, 1]]


def test_summary_takes_the_faster_peer_and_keeps_losses():
    def result(name, ours, *peers):
        timings = {str(i): PeerResult(timing) for i, timing in enumerate(peers)}
        return Result("group", name, ours, peers=timings)

    cut_off = Timing(60, cut_off=True)
    results = [
        result("win", Timing(0.06), cut_off, Timing(1, failure="crashed")),
        result("loss", cut_off, Timing(6), Timing(30)),
    ]
    summary = summarise(results)
    assert summary.speed_up.geometric_mean == pytest.approx(10)
    assert (summary.speed_up.least_on, summary.near_peer, summary.solved) == ("loss", 1, 1)
    assert list(map(report.speed_up, results)) == ["> 1,000", "< 0.1"]


def test_a_gain_is_the_median_of_runs_in_turns():
    times = iter(map(Timing, [4, 2, 9, 1, 8, 4, 1, 1, 6, 2]))
    assert process.gain(times.__next__, times.__next__) == 2
    assert process.gain(lambda: Timing(1), lambda: Timing(1, failure="exit 4")) is None


def test_a_peer_that_reaches_the_cap_on_memory_has_timed_out(tmp_path, monkeypatch):
    class Greedy(peers.Peer):
        command = (sys.executable,)

        def script(self, problem, method, cofactors):
            return ("try:\n    bytearray(1 << 29)\n    print('seconds 0.5')\n"
                    "except MemoryError:\n    exit('error: out of memory')\n")

    assert Greedy().measure(None, False, tmp_path / "a", 50).finished
    monkeypatch.setattr(peers, "MEMORY_BYTES", 1 << 28)
    timing = Greedy().measure(None, False, tmp_path / "b", 50)
    assert timing.cut_off and timing.seconds == 50 and not timing.failure
