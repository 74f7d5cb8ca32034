"""The script dev. Its package tools are played by scripts, so nothing is ever installed."""

import os
import re
import shutil
import subprocess

import pytest

# Reports every package asked about as installed, except those in $ABSENT.
DPKG_QUERY = 'shift 3; for p; do case " $ABSENT " in *" $p "*) ;; *) echo installed $p;; esac; done'


@pytest.fixture
def fake(tmp_path):
    def install(**scripts):
        (tmp_path / "fake").mkdir(exist_ok=True)
        for name, script in scripts.items():
            path = tmp_path / "fake" / name.replace("_", "-")
            path.write_text(f"#!/bin/sh\n{script}\n")
            path.chmod(0o755)
        return {**os.environ, "PATH": f"{tmp_path / 'fake'}:{os.environ['PATH']}"}

    install(dpkg_query=DPKG_QUERY, apt_get=f'echo "$@" >> "{tmp_path}/apt"', sudo='exec "$@"')
    return install


@pytest.mark.parametrize("missing, installed", [
    ("libgtest-dev coq", None),
    ("libgtest-dev libntl-dev g++", "g++ libntl-dev"),
])
def test_build_installs_only_what_it_needs_and_lacks(root, fake, tmp_path, missing, installed):
    shutil.copy(root / "dev", tmp_path)
    done = subprocess.run([tmp_path / "dev", "build"], capture_output=True, text=True, check=True,
                          env={**fake(cmake="echo compiled"), "ABSENT": missing})
    assert done.stdout == "" and "compiled" in done.stderr
    if installed:
        assert f"dev: installing {installed}\n" in done.stderr
        assert (tmp_path / "apt").read_text().endswith(f"--no-install-recommends {installed}\n")
    else:
        assert not (tmp_path / "apt").exists()


@pytest.mark.parametrize("command, broken", [("run", "cmake"), ("test", "cmake"),
                                             ("test", "ctest"), ("sanitize", "ctest")])
def test_a_failure_is_not_swallowed(root, fake, tmp_path, command, broken):
    shutil.copy(root / "dev", tmp_path)
    scripts = {"cmake": "", broken: 'case "$1" in -S) ;; *) echo broken; exit 7;; esac'}
    done = subprocess.run([tmp_path / "dev", command], capture_output=True, env=fake(**scripts))
    assert done.returncode == 7 and b"broken" in done.stdout + done.stderr


def test_the_first_command_of_the_readme(root, build, fake):
    if build.resolve() != root / "build":
        pytest.skip("dev builds in build/")
    command = re.search(r"^\./dev run .*", (root / "README.md").read_text(), re.M)[0]
    done = subprocess.run(command.split(), cwd=root, capture_output=True, text=True, check=True,
                          env=fake())
    assert len(done.stdout.splitlines()) == 2 + 28
    assert done.stderr.splitlines()[-1].startswith("VERIFIED")
