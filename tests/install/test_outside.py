"""The installed tree, the Debian package and FetchContent, each used away from the checkout."""

import os
import re
import shutil
import subprocess

import pytest

PROBLEM = "ring: ZZ[x, y]\n2*x\n3*y\n"


def run(*words, **options):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def use_programs(prefix, folder):
    """Through a link, and with a PATH on which the checker cannot be found."""
    (folder / "link").symlink_to(prefix / "bin/sigmoller")
    done = run(folder / "link", "gb", "-", "--check", input=PROBLEM, cwd=folder, env={"PATH": ""})
    assert done.stdout.endswith("3*y\n2*x\nx*y\n") and done.stderr.startswith("VERIFIED")
    assert (prefix / "share/bash-completion/completions/sigmoller").is_file()
    for page in ["sigmoller", "sigmoller-gb", "sigmoller-check"]:
        assert list(prefix.glob(f"share/man/man1/{page}.1*"))


def build_around(archive, out):
    """Runs the project's own commands, but of the library's many compilations only the last."""
    commands = run("ninja", "-t", "commands", "curves", cwd=out).stdout.splitlines()
    [target] = re.findall(r"\S+/libsigmoller\.a", commands[-1])[:1]
    compilations = [command for command in commands if "/sigmoller.dir/" in command]
    objects = [re.search(r" -o (\S+)", command) for command in compilations]
    run("ninja", [found[1] for found in objects if found][-1], cwd=out)
    shutil.copy(archive, out / target)
    for command in commands:
        if command not in compilations:
            run("sh", "-c", command, cwd=out)


def use_library(root, folder, checker, *settings, archive=None):
    shutil.copytree(root / "examples/library", folder / "project")
    run("cmake", "-S", "project", "-B", "out", "-G", "Ninja", *settings, cwd=folder)
    if archive:
        build_around(archive, folder / "out")
    else:
        run("cmake", "--build", "out", cwd=folder)
    output = run(folder / "out/curves", cwd=folder).stdout
    assert output == "5\nx - y - 2\ny^2 + 2*y + 2\nx^4 reduces to 1\n"
    assert run(checker, "curves.cert", cwd=folder).stdout.startswith("VERIFIED")


def test_installed_tree_can_be_moved(root, build, tmp_path):
    run("cmake", "--install", build, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "another place")
    use_programs(prefix, tmp_path)
    use_library(root, tmp_path, prefix / "bin/sigmoller-check", f"-DCMAKE_PREFIX_PATH={prefix}")
    for file in prefix.rglob("*.cmake"):
        assert f"{root}/" not in file.read_text()


@pytest.mark.skipif(not shutil.which("dpkg-deb"), reason="not a Debian system")
def test_debian_package(build, tmp_path):
    run("cpack", "--config", build / "CPackConfig.cmake", "-B", tmp_path, cwd=tmp_path)
    [package] = tmp_path.glob("sigmoller_*.deb")
    run("dpkg-deb", "--extract", package, tmp_path / "root")
    use_programs(tmp_path / "root/usr", tmp_path)
    assert "libntl-dev" in run("dpkg-deb", "--field", package, "Recommends").stdout
    assert list((tmp_path / "root").rglob("sigmollerConfig.cmake"))
    assert (tmp_path / "root/usr/share/doc/sigmoller/copyright").is_file()


def test_fetch_content(root, build, checker, tmp_path):
    """The library is taken from the CMake build, unless SIGMOLLER_FULL_BUILDS is set."""
    archive = None if os.environ.get("SIGMOLLER_FULL_BUILDS") else build / "lib/libsigmoller.a"
    # A repository of the files as they are now, committed or not.
    source = tmp_path / "source"
    for folder in ["cmake", "lean", "lib", "certify", "tools"]:
        shutil.copytree(root / folder, source / folder, ignore=shutil.ignore_patterns("coq"))
    shutil.copy(root / "CMakeLists.txt", source)
    git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    plain = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull}
    for words in [["init", "-b", "main"], ["add", "."], ["commit", "-m", "test"]]:
        run(*git, *words, env=plain)
    use_library(root, tmp_path, checker.path, f"-DSIGMOLLER_REPOSITORY={source.as_uri()}",
                "-DSIGMOLLER_UNITY=ON", archive=archive)
