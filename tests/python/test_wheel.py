"""The wheel, the source archive and a git URL, each used away from the checkout.

They take the compiled parts from the CMake build, unless SIGMOLLER_FULL_BUILDS is set.
"""

import os
import re
import shutil
import subprocess
import sys
import tarfile

import pytest

PIP = ["-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-index", "--no-deps", "--no-cache-dir", "--no-build-isolation"]
USE = """
import pathlib, sigmoller, sys
assert pathlib.Path(sigmoller.__file__).is_relative_to(sys.prefix) and "sympy" not in sys.modules
assert pathlib.Path(sigmoller.__file__).with_name("py.typed").exists()
print(*sigmoller.Ideal(["2*x", "3*y"], "ZZ[x, y]").certify("c.zst"), sigmoller.check("c.zst"))
"""


def run(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(root, tmp_path):
    """A repository of the files as they are now, committed or not."""
    source = tmp_path / "source"
    for name in ["cmake", "lean", "lib", "certify", "tools", "python", "docs"]:
        shutil.copytree(root / name, source / name, ignore=shutil.ignore_patterns("coq"))
    for name in ["CMakeLists.txt", "LICENSE", "MANIFEST.in", "pyproject.toml", "setup.py"]:
        shutil.copy(root / name, source)
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "test"]]:
        run(*git, *words)
    return source


def test_the_sources_suffice_to_configure(source, tmp_path):
    """With setup.py's own settings, which the prebuilt parts below would hide."""
    script = ("import pathlib, setuptools; setuptools.setup = lambda **_: None; import setup\n"
              "cmake = setup.cmake\n"
              "setup.cmake = lambda *words: words[0] == '--build' or cmake(*words)\n"
              f"setup.compile_in(pathlib.Path({str(tmp_path / 'build')!r}))")
    assert "Build files have been written" in run(sys.executable, "-B", "-c", script, cwd=source)


@pytest.mark.parametrize("way", ["wheel", "archive", "git"])
def test_install(way, source, build, tmp_path):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if not os.environ.get("SIGMOLLER_FULL_BUILDS"):
        environment["SIGMOLLER_PREBUILT"] = str(build)
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", tmp_path / "venv")
    python, package = tmp_path / "venv/bin/python", f"git+{source.as_uri()}"
    if way == "wheel":
        run(python, *PIP, "wheel", *OFFLINE, "-w", tmp_path, source, env=environment)
        [package] = tmp_path.glob("sigmoller-*.whl")
    if way == "archive":
        run(python, "-c", f"import setuptools.build_meta as b; b.build_sdist({str(tmp_path)!r})",
            cwd=source, env=environment)
        [package] = tmp_path.glob("sigmoller-*.tar.gz")
        with tarfile.open(package) as archive:
            held = {name.partition("/")[2] for name in archive.getnames()}
        assert held >= {str(file.relative_to(source)) for pattern in ("*.?pp", "*.cmake")
                        for file in source.rglob(pattern)}
    run(python, *PIP, "install", *OFFLINE, package, env=environment)
    shutil.rmtree(source)
    assert run(python, "-c", USE, cwd=tmp_path, env={}).startswith("3*y 2*x x*y VERIFIED")
    for command in ([python.with_name("sigmoller")], [python, "-m", "sigmoller"]):
        assert run(*command, "gb", "-", "--check", input="ring: ZZ[x]\n4*x\n6*x", cwd=tmp_path,
                   env={}).endswith("\n2*x\n")
    assert run(python.with_name("sigmoller-check"), "c.zst", cwd=tmp_path).startswith("VERIFIED")
    assert run(python.with_name("sigmoller-singular"), "-q", cwd=tmp_path,
               input="ring r = integer, x, dp; reduce(4x, std(2x));") == "0\n"
    [module] = (tmp_path / "venv").rglob("_core*.so")
    for file in [module, module.with_name("sigmoller"), module.with_name("sigmoller-check")]:
        listing = subprocess.run(["ldd", file], capture_output=True, text=True).stdout
        for line in listing.splitlines():
            assert str(tmp_path) in line or not re.search("ntl|gmp|gf2x|zstd|ecm|pugi", line)
