"""A run that cannot finish says so, never exits with 0, and harms no file."""

import os
import pty
import re
import resource
import select
import signal
import subprocess
import time
from pathlib import Path

import pytest

HOW_FAR = r"Stopped after [\d.]+ s while computing: generator \d+/11, degree \d+, basis \d+"
KEEP = ["--certificate", "c"]
# The sanitizers reserve terabytes of address space, and take much memory themselves.
unsanitized = pytest.mark.skipif(bool(os.environ.get("SIGMOLLER_SANITIZE")), reason="sanitizers")


@pytest.fixture
def old_certificate_survives():
    Path("c").write_text("old")
    yield
    assert os.listdir() == ["c"] and Path("c").read_text() == "old"


def limit(kind, size):
    return lambda: resource.setrlimit(kind, (size, size))


def wait_for_work(process):
    """Until it has had a fifth of a second of processor time, however busy the machine is."""
    while sum(map(int, Path(f"/proc/{process.pid}/stat").read_text().split()[13:15])) < 20:
        assert process.poll() is None
        time.sleep(0.02)


def test_time_limit(sigmoller, endless, old_certificate_survives):
    done = sigmoller("gb", endless, *KEEP, "--time-limit", "1s", status=3)
    assert "the time limit was reached (--time-limit 1s)" in done.stderr
    assert re.search(HOW_FAR, done.stderr) and done.stdout == ""


def test_time_limit_holds_while_input_is_awaited(sigmoller):
    reader, writer = os.pipe()
    done = sigmoller("gb", "-", "--time-limit", "200ms", stdin=reader, status=3)
    assert "while reading the input" in done.stderr
    os.close(reader)
    os.close(writer)


@unsanitized
def test_memory_limit(sigmoller, endless, old_certificate_survives):
    done = sigmoller("gb", endless, *KEEP, "--memory-limit", "20M", status=3)
    assert "the memory limit was reached (--memory-limit 20M)" in done.stderr
    assert re.search(HOW_FAR, done.stderr) and done.stdout == ""


def test_limits_that_are_not_reached_change_nothing(sigmoller, katsura):
    limited = sigmoller("gb", katsura, "--check", "--time-limit", "2h", "--memory-limit", "4GiB")
    assert limited.stdout == sigmoller("gb", katsura).stdout


@unsanitized
@pytest.mark.parametrize("threads", [1, 2])
# Each, as memory may run out just where a thread starts.
@pytest.mark.parametrize("megabytes", range(24, 38))
def test_exhausted_memory(sigmoller, megabytes, threads, old_certificate_survives):
    # Long numbers, so that it is NTL or GMP that runs out.
    problem = "ring: ZZ[x, y]\nx - 3^500000*y\nx^4000 - 1\n"
    done = sigmoller("gb", "-", *KEEP, "--threads", threads, input=problem, status=3,
                     preexec_fn=limit(resource.RLIMIT_AS, megabytes << 20))
    assert "out of memory" in done.stderr and done.stdout == ""


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
def test_signals(sigmoller, endless, number, old_certificate_survives):
    with subprocess.Popen([sigmoller.path, "gb", endless, *KEEP, "--time-limit", "60"],
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True,
                          preexec_fn=lambda: [signal.signal(s, signal.SIG_DFL)
                                              for s in (signal.SIGINT, signal.SIGHUP)]) as process:
        wait_for_work(process)
        process.send_signal(number)
        output, errors = process.communicate()
    assert process.returncode == -number and output == ""
    assert number == signal.SIGKILL or re.search(HOW_FAR, errors)


def test_a_certificate_that_does_not_fit(sigmoller, katsura, old_certificate_survives):
    done = sigmoller("gb", katsura, *KEEP, status=3, preexec_fn=limit(resource.RLIMIT_FSIZE, 500))
    assert "cannot write c: " in done.stderr and done.stdout == ""


def test_a_result_that_does_not_fit(sigmoller, katsura, old_certificate_survives):
    small_files = limit(resource.RLIMIT_FSIZE, 500)
    sigmoller("gb", katsura, "-o", "c", status=3, preexec_fn=small_files)
    with open("c", "a") as output:
        done = sigmoller("gb", katsura, stdout=output, status=3, preexec_fn=small_files)
    assert "cannot write standard output" in done.stderr


def test_a_full_disk(sigmoller, curves):
    with open("/dev/full", "w") as full:
        assert "No space left" in sigmoller("gb", curves, stdout=full, status=3).stderr
        sigmoller("--help", stdout=full, status=3)


def test_a_closed_pipe(sigmoller, curves):
    reader, writer = os.pipe()
    os.close(reader)
    assert sigmoller("gb", curves, stdout=writer, status=-signal.SIGPIPE).stderr == ""
    # Python ignores SIGPIPE, and here hands that on.
    assert "Broken pipe" in sigmoller("gb", curves, stdout=writer, status=2,
                                      restore_signals=False).stderr
    os.close(writer)


def test_closed_standard_output(sigmoller, curves):
    done = sigmoller("gb", curves, "--check", status=2, preexec_fn=lambda: os.close(1))
    assert "cannot write standard output" in done.stderr


def test_endless_input_is_refused(sigmoller):
    with open("huge", "wb") as huge:
        huge.truncate(1 << 30)
    assert "larger than 512 MiB" in sigmoller("gb", "huge", status=3).stderr


def on_terminal(sigmoller, *words):
    """What a run that ends at its time limit shows on a terminal."""
    master, slave = pty.openpty()
    sigmoller(*words, stderr=slave, status=3, env={**os.environ, "TERM": "xterm"})
    shown = b""
    while select.select([master], [], [], 0.2)[0]:
        shown += os.read(master, 1 << 16)
    os.close(master)
    os.close(slave)
    return shown.decode()


def test_progress_shows_on_a_terminal_unless_quiet(sigmoller, endless):
    shown = on_terminal(sigmoller, "gb", endless, "--time-limit", 2)
    assert re.search(r"\r\033\[K1\.\d s: generator \d+/11, degree \d+, basis \d+, queue \d+, "
                     r"coefficients \d+ bits\r\033\[K", shown)
    assert "\r\033[Ksigmoller: the time limit" in shown
    assert "\033" not in on_terminal(sigmoller, "gb", endless, "--time-limit", 1.3, "--quiet")
