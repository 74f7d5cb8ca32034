"""A run that is stopped goes on from its checkpoint, and a wrong checkpoint is refused."""

import os
import random
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

SAVE = ["--checkpoint", "state"]
STATE = Path("state")


def generated(sigmoller, family, size, ring="ZZ"):
    path = Path(f"{family}-{size}.ideal")
    path.write_text(sigmoller("generate", family, size).stdout.replace("ZZ[", ring + "[", 1))
    return path


def size():
    return STATE.stat().st_size if STATE.exists() else 0


def run_until(sigmoller, words, wanted):
    """Starts a run, and returns when its checkpoint has so many bytes or the run is over."""
    process = subprocess.Popen([sigmoller.path, *map(str, words)], text=True,
                               stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    while size() < wanted and process.poll() is None:
        time.sleep(0.0005)
    return process


def capped_at(limit):
    """Writes fail there as they do on a full disk."""
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))


@pytest.fixture
def stopped(sigmoller, endless):
    process = run_until(sigmoller, ["gb", endless, *SAVE], 1_000_000)
    process.terminate()
    assert "The checkpoint is saved" in process.communicate()[1]
    assert process.returncode == -signal.SIGTERM
    return STATE.read_bytes()


@pytest.mark.parametrize("family, n, ring, flags", [
    ("katsura", 5, "ZZ", []),
    ("cyclic", 6, "ZZ/1024", ["--threads", 2]),
    ("katsura", 7, "GF(32003)", ["--order", "lex"]),
    ("katsura", 5, "QQ", ["--order", "lex"]),
])
def test_killed_at_random_moments(sigmoller, family, n, ring, flags):
    """With so short an interval, many kills come during a save."""
    problem = generated(sigmoller, family, n, ring)
    expected = sigmoller("gb", problem, *flags).stdout
    words = ["gb", problem, *flags, "--check", *SAVE, "--checkpoint-every", "1ms"]
    dice = random.Random(n)
    resumed = 0
    for _ in range(6):
        resumed += STATE.exists()
        # A run that finishes first cannot print, and so keeps its checkpoint too.
        wanted = size() + dice.randrange(1, 60_000)
        process = run_until(sigmoller, [*words, "--output", "/dev/full"], wanted)
        time.sleep(dice.random() / 500)
        process.kill()
        process.communicate()
        assert process.returncode in (3, -signal.SIGKILL)
    done = sigmoller(*words)
    assert done.stdout == expected and "VERIFIED" in done.stderr
    assert resumed > 0 and not STATE.exists()


@pytest.mark.parametrize("command", [
    ["gb"], ["gb", "--labelled"], ["reduce", "x0^5"], ["lift"], ["syzygies"], ["primes"],
    ["eliminate", "x0"], ["saturate", "--by", "x1"], ["structure"], ["audit", "katsura-3.ideal"],
], ids=" ".join)
def test_every_command_goes_on(sigmoller, command):
    """The first run does all its work, and then cannot print."""
    words = [command[0], generated(sigmoller, "katsura", 3), *command[1:], "--check"]
    status = 1 if command[0] == "audit" else 0
    expected = sigmoller(*words, status=status).stdout
    with open("/dev/full", "w") as full:
        sigmoller(*words, *SAVE, stdout=full, status=3)
    assert size() > 1000
    done = sigmoller(*words, *SAVE, status=status)
    assert "resuming from the checkpoint state" in done.stderr and "VERIFIED" in done.stderr
    assert done.stdout == expected and not STATE.exists()


def test_lift_saves_the_routes_that_member_does_not_take(sigmoller):
    problem = generated(sigmoller, "katsura", 4)
    goal = sigmoller("gb", problem).stdout.splitlines()[-1]
    sizes = {}
    for command in ("member", "lift"):
        with open("/dev/full", "w") as full:
            sigmoller(command, problem, goal, *SAVE, stdout=full, status=3)
        sizes[command] = size()
        STATE.unlink()
    assert sizes["lift"] > 2 * sizes["member"]


def test_an_unbroken_run_writes_the_same_certificate(sigmoller, katsura):
    sigmoller("gb", katsura, "--certificate", "a")
    sigmoller("gb", katsura, "--certificate", "b", *SAVE)
    assert Path("a").read_bytes() == Path("b").read_bytes() and sorted(os.listdir()) == ["a", "b"]


def test_a_limit_saves_and_the_next_run_adds(sigmoller, endless, stopped):
    done = sigmoller("gb", endless, *SAVE, "--time-limit", "1s", status=3)
    assert "The checkpoint is saved" in done.stderr
    blocks = stopped.index(b"\n\n")
    assert STATE.read_bytes()[blocks:].startswith(stopped[blocks:])


def test_a_full_disk_loses_nothing(sigmoller):
    problem = generated(sigmoller, "katsura", 6)
    done = sigmoller("gb", problem, *SAVE, preexec_fn=capped_at(100), status=3)
    assert "cannot write state" in done.stderr and os.listdir() == [problem.name]
    for limit in (3000, 6000):
        done = sigmoller("gb", problem, *SAVE, preexec_fn=capped_at(limit), status=3)
        assert "cannot write the checkpoint state" in done.stderr and done.stdout == ""
    assert sigmoller("gb", problem, *SAVE).stdout == sigmoller("gb", problem).stdout


def test_damage_anywhere_is_refused(sigmoller, endless, stopped):
    saved = int(stopped.split()[3], 16)
    heading = stopped.index(b"\n\n")
    dice = random.Random(1)
    places = [*range(0, heading + 40, 7), *dice.sample(range(saved), 10), saved - 1]
    flipped = [stopped[:at] + bytes([stopped[at] ^ 4]) + stopped[at + 1:] for at in places]
    for damaged in flipped + [stopped[:at] for at in places]:
        STATE.write_bytes(damaged)
        done = sigmoller("gb", endless, *SAVE, "--time-limit", 20, status=2)
        assert "state" in done.stderr and "remove it" in done.stderr
        assert STATE.read_bytes() == damaged


def test_another_run_is_refused(sigmoller, endless, katsura, stopped):
    for words, named in [
        (["gb", katsura], "problem"), (["gb", endless, "--order", "lex"], "problem"),
        (["gb", endless, "--algorithm", "moller"], "flags moller"),
        (["gb", endless, "--check"], "job gb with a certificate"), (["primes", endless], "job"),
    ]:
        done = sigmoller(*words, *SAVE, "--time-limit", 20, status=2)
        assert "belongs to another run" in done.stderr and f"this has: {named}" in done.stderr
    STATE.write_bytes(stopped.replace(b"checkpoint 1", b"checkpoint 2", 1))
    assert "another format version" in sigmoller("gb", endless, *SAVE, status=2).stderr


def test_two_runs_cannot_share_one(sigmoller, endless):
    process = run_until(sigmoller, ["gb", endless, *SAVE], 1000)
    try:
        assert "in use" in sigmoller("gb", endless, *SAVE, "--time-limit", 20, status=2).stderr
    finally:
        process.kill()
        process.communicate()


@pytest.mark.parametrize("words, message", [
    (["--checkpoint-every", 5], "needs --checkpoint"),
    (["--checkpoint", "mine"], "is not a checkpoint"),
    (["--checkpoint", "."], "is a folder"),
    (["--checkpoint", "/dev/null"], "not a regular file"),
    (["--checkpoint", "no/folder"], "cannot write no/folder"),
    (["--checkpoint", "c", "--certificate", "c"], "a file of its own"),
])
def test_bad_calls(sigmoller, katsura, words, message):
    Path("mine").write_text("notes\n")
    assert message in sigmoller("gb", katsura, *words, status=2).stderr
    assert os.listdir() == ["mine"] and Path("mine").read_text() == "notes\n"
