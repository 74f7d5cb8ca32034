"""sigmoller-check-mpi, on ranks of this machine that share memory."""

import os
import random
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from verdict_table import FILES, write_files

ENVIRONMENT = {
    **os.environ,
    "OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    # Open MPI does not free all that it allocates.
    "ASAN_OPTIONS": "detect_leaks=0",
}
MPIRUN = ["mpirun", "--quiet", "--oversubscribe", "--bind-to", "none", "--host", "localhost",
          *"--mca plm isolated --mca ras ^slurm,gridengine --mca pml ob1 --mca btl self,vader "
           "--mca oob_tcp_if_include lo --mca odls_base_sigkill_timeout 0 "
           "--mca mpi_yield_when_idle 0".split()]
HEADER = "sigmoller-certificate 1\nring ZZ[x, y]\norder grevlex\ncofactors factored\n"


@pytest.fixture(scope="module")
def program(build):
    if not (build / "bin/sigmoller-check-mpi").exists() or not shutil.which("mpirun"):
        pytest.skip("MPI is not installed")
    return build / "bin/sigmoller-check-mpi"


def launch(*words, status=0, **options):
    done = subprocess.run([*MPIRUN, *map(str, words)], env=ENVIRONMENT, text=True, timeout=300,
                          capture_output=True, **{"input": "", **options})
    assert done.returncode == status, done.stdout + done.stderr
    return done


@pytest.fixture(scope="module")
def katsura(sigmoller, tmp_path_factory):
    """A folder with a problem, its printed basis, and a certificate of several blocks."""
    folder = tmp_path_factory.mktemp("katsura")
    (folder / "problem").write_text(sigmoller("generate", "katsura", 5).stdout)
    sigmoller("gb", folder / "problem", "--labelled", "--certificate", folder / "cert",
              "--output", folder / "printed")
    assert (folder / "cert").stat().st_size > 2 << 16
    return folder


def statuses(program, *files, ranks=3, **options):
    """Of checks in which each rank has come to the outcome of one process."""
    done = launch("-n", ranks, program.with_name("compare-verdicts"), *files, **options)
    *found, own_steps = map(int, done.stdout.split())
    assert own_steps > 0
    return found


def test_every_forgery_is_refused_on_three_ranks(program, root):
    found = statuses(program, cwd=root)
    assert len(found) == len(list(root.glob("tests/forgeries/**/*.cert"))) and 0 not in found


def test_every_ring_and_every_answer_verifies(program, sigmoller, root, tmp_path):
    write_files(sigmoller, tmp_path)
    files = [tmp_path / name for name in FILES] + sorted(root.glob("tests/certify/samples/*.cert"))
    for ring, c in [("ZZ", 10**30), ("QQ", 10**30), ("GF(101)", 7), ("ZZ/360", 6), ("QQ[t]", "t/3"),
                    ("GF(5)[t]", "t"), ("ZZ[i]", "(2 + i)"), ("ZZ_(3)", "3/2")]:
        files.append(tmp_path / f"{len(files)}.cert")
        sigmoller("gb", "-", "--certificate", files[-1], input=f"ring: {ring}[x, y, z]\n"
                  f"{c}*x*y - z + 1\n2*y*z - x\nx*z - 3*y^2 + {c}\n")
    assert statuses(program, *files, cwd=root) == [0] * len(files)


def test_the_first_fault_is_reported_whichever_rank_finds_it(program, sigmoller, root, tmp_path):
    sigmoller("gb", root / "examples/katsura-4.ideal", "--certificate", tmp_path / "whole")
    whole, dice, files = (tmp_path / "whole").read_text(), random.Random(1), []
    for number in range(30):
        text = whole
        for at in dice.sample(range(len(text)), 1 + number % 3):
            text = text[:at] + dice.choice(["1", "2", "7", "", "@", "=", ":", " "]) + text[at + 1:]
        files.append(tmp_path / str(number))
        files[-1].write_text(text)
    assert {1, 2} <= set(statuses(program, *files, ranks=4, cwd=root))


@pytest.mark.parametrize("words, status", [
    ("cert --problem problem --order grevlex --basis printed --labels printed --question gb "
     "--require signature-basis --print-basis --threads 2 --time-limit 1h --memory-limit 9G -q", 0),
    ("cert --reference --question member", 1),
    ("cert --basis problem", 1),
    ("cert --arguments problem", 2),
    ("missing", 2),
])
def test_the_options_and_the_output_are_those_of_one_process(program, checker, katsura, words,
                                                             status):
    ours = launch("-n", 3, program, *words.split(), status=status, cwd=katsura)
    alone = checker(*words.split(), status=status, cwd=katsura)
    assert (ours.stdout, ours.stderr) == (alone.stdout, alone.stderr)


def test_help_lists_every_option_once(program, checker, katsura):
    ours = re.findall(r"^  (--[\w-]+)", launch("-n", 2, program, "--help").stdout, re.M)
    ours.remove("--statistics")
    assert ours == re.findall(r"^  (--[\w-]+)", checker("--help").stdout, re.M)
    done = launch("-n", 2, program, katsura / "cert", "--problme", "a", status=2)
    assert done.stderr.count("did you mean --problem?") == 1


def test_standard_input_and_compressed_files(program, sigmoller, katsura, tmp_path):
    launch("-n", 3, program, "-", input=(katsura / "cert").read_text())
    sigmoller("gb", katsura / "problem", "--certificate", tmp_path / "cert.zst")
    done = launch("-n", 3, program, tmp_path / "cert.zst", "--problem", "-",
                  input=(katsura / "problem").read_text())
    assert "matches the problem file" in done.stdout


def test_each_rank_takes_a_share(program, katsura):
    done = launch("-n", 3, program, katsura / "cert", "--statistics")
    steps = [int(row.split()[1]) for row in done.stderr.splitlines()[1:]]
    assert len(steps) == 3 and min(steps) > sum(steps) / 5


def one_differs(program, usual, other, status=2):
    """The second of three ranks has other words."""
    words = ["-n", 1, program]
    done = launch(*words, *usual, ":", *words, *other, ":", *words, *usual, status=status)
    assert ("VERIFIED" in done.stdout) == (status == 0)
    return done.stderr


def test_a_rank_may_read_a_copy(program, katsura, tmp_path):
    one_differs(program, [katsura / "cert"], [shutil.copy(katsura / "cert", tmp_path)], status=0)


@pytest.mark.parametrize("change", [
    lambda text: text + "\n",
    lambda text: text[:len(text) // 2],
    lambda text: text.replace(" : ", " : " + "0@2 " * 9999, 1).replace("0@2 ", "", 1),
    lambda text: HEADER + "end\n",
], ids=["true as well", "cut off", "other owners", "another problem"])
def test_a_rank_reads_another_file(program, katsura, tmp_path, change):
    (tmp_path / "other").write_text(change((katsura / "cert").read_text()))
    message = one_differs(program, [katsura / "cert"], [tmp_path / "other"])
    assert re.search("rank (1 reads another file than rank 0|2 reads another .* rank 1)", message)


def test_two_false_files_do_not_make_a_true_one(program, tmp_path):
    """In each file the false step is the share of the rank that reads the other."""
    for name, (a, b) in {"first": (1, 2), "second": (2, 1)}.items():
        (tmp_path / name).write_text(f"{HEADER}1 input x\npass plain\n2 plain : {a}@1 = x\n"
                                     f"3 plain : {b}@1 = x\nbasis 1 = x\nend\n")
    done = launch("-n", 1, program, "first", ":", "-n", 1, program, "second", status=2,
                  cwd=tmp_path)
    assert done.stdout == "" and "another file" in done.stderr


def test_a_rank_has_another_call(program, root, katsura):
    usual = [katsura / "cert", "--problem", katsura / "problem"]
    assert "rank 1 finds" in one_differs(program, usual, ["missing", *usual[1:]])
    other = [*usual[:2], root / "examples/katsura-4.ideal"]
    assert "rank 1 finds" in one_differs(program, usual, other)
    assert "rank 1 has other options" in one_differs(program, usual, ["--help"])


def rank_reading(launcher, path):
    for task in Path(f"/proc/{launcher.pid}/task").iterdir():
        for child in (task / "children").read_text().split():
            if bytes(path) in Path(f"/proc/{child}/cmdline").read_bytes():
                return int(child)
    raise AssertionError("no such rank")


@pytest.mark.parametrize("victim", [0, 2])
def test_a_rank_dies(program, katsura, tmp_path, victim):
    """The victim reads a pipe, which holds it among the steps while the others do their shares."""
    pipe, text = tmp_path / "pipe", (katsura / "cert").read_bytes()
    os.mkfifo(pipe)
    words = [word for rank in range(3)
             for word in (":", "-n", "1", program, pipe if rank == victim else katsura / "cert")]
    with subprocess.Popen([*MPIRUN, *words[1:]], env=ENVIRONMENT, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE) as launcher:
        with pipe.open("wb", buffering=0) as feed:
            feed.write(text[:-100])
            time.sleep(0.2)
            os.kill(rank_reading(launcher, pipe), signal.SIGKILL)
        assert launcher.communicate(timeout=300)[0] == b""
    assert launcher.returncode not in (0, 1)


@pytest.mark.parametrize("limit, size, message", [("--time-limit", 0.05, "time limit"),
                                                  ("--memory-limit", "40M", "memory limit")])
def test_one_rank_reaches_a_limit(program, limit, size, message):
    """The second input takes gigabytes to reduce, and is the share of rank 1."""
    endless = HEADER + "1 input x-y\n2 input x^16000000\nbasis 1 = x-y\nend\n"
    done = launch("-n", 2, program, "-", limit, size, status=3, input=endless)
    assert message in done.stderr and done.stdout == ""


def test_the_plain_checker_does_without_mpi(program, checker):
    assert b"MPI_Init" in program.read_bytes() and b"MPI_Init" not in checker.path.read_bytes()


def test_the_benchmark_fills_its_table(program, root):
    done = subprocess.run([sys.executable, "-B", "-m", "bench.ranks", "katsura-6", "--many", "3",
                           "--bin", program.parent], cwd=root, env=ENVIRONMENT, text=True,
                          capture_output=True, timeout=300)
    assert re.findall(r"^\| (\d) \|", done.stdout, re.M) == ["2", "3"], done.stderr
    assert "Estimate for 64 ranks" in done.stdout
