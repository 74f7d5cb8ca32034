"""What is measured on one problem."""

from __future__ import annotations

import filecmp
from dataclasses import dataclass, field
from pathlib import Path

from bench import peers, process
from bench.peers import Peer
from bench.problem import Problem, Unsupported
from bench.process import Command, Timing

# Two threads are tried only on runs that take this long on one.
THREADS_FROM_SECONDS = 1.0


@dataclass(frozen=True)
class Settings:
    programs: Path
    timeout: float
    cofactors: bool
    flags: tuple[str, ...]
    certify: bool
    threads: bool
    certificate_name: str


@dataclass
class PeerResult:
    timing: Timing
    answer_size: int | None = None
    agrees: bool | None = None  # None if that was not decided


@dataclass
class Result:
    group: str
    name: str
    bare: Timing
    answer_size: int | None = None
    engine_gain: float | None = None  # of two threads over one
    certified: Timing | None = None
    certificate_bytes: int | None = None
    check: Timing | None = None
    checker_gain: float | None = None
    peers: dict[str, PeerResult] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)  # wrong or failed runs of ours

    def peer_timing(self) -> Timing | None:
        """That of the faster peer. A peer that failed has no time."""
        timings = [peer.timing for peer in self.peers.values() if not peer.timing.failure]
        timings.sort(key=lambda timing: timing.seconds)
        return timings[0] if timings else None

    def speed_up(self) -> float | None:
        peer = self.peer_timing()
        return peer.seconds / self.bare.seconds if peer and not self.bare.failure else None


def convert(problem: Problem, file: Path, settings: Settings) -> Problem:
    """Writes the problem as `sigmoller convert` prints it: expanded, and with numbers in full."""
    source = file.with_suffix(".source")
    source.write_text(problem.text())
    made = process.run([settings.programs / "sigmoller", "convert", source], file, 60)
    if not made.finished:
        raise ValueError(made.failure or "a problem was not read within a minute")
    return Problem.parse(file.read_text())


class Case:
    """A problem, with a scratch folder that holds it as `problem.ideal`."""

    def __init__(self, group: str, name: str, folder: Path, settings: Settings) -> None:
        self.folder = folder
        self.settings = settings
        self.file = folder / "problem.ideal"
        self.answer = folder / "answer"
        self.problem = Problem.parse(self.file.read_text())
        self.for_peers = self.problem.with_parameter_as_variable()
        if self.problem.parameter():
            self.for_peers = convert(self.for_peers, folder / "flat.ideal", settings)
        self.result = Result(group, name, Timing(0, failure="not run"))

    def measure_ours(self) -> None:
        result = self.result
        result.bare = process.best(lambda: self.run("engine", self.engine(1), self.answer))
        if not result.bare.finished:
            return
        result.answer_size = process.printed_size(self.answer)
        if self.wants_threads(result.bare):
            result.engine_gain = process.gain(
                lambda: self.run_same_answer("one thread", self.engine(1)),
                lambda: self.run_same_answer("two threads", self.engine(2)),
            )
        if self.settings.certify:
            self.measure_proof()

    def measure_proof(self) -> None:
        result = self.result
        certificate = self.folder / self.settings.certificate_name
        command = [*self.engine(1), "--certificate", certificate]

        def certify() -> Timing:
            # Freeing the last repeat's file can take as long as a short run.
            certificate.unlink(missing_ok=True)
            return self.run_same_answer("certified run", command)

        result.certified = process.best(certify)
        if result.certified.finished:
            result.certificate_bytes = certificate.stat().st_size
            result.check = process.best(lambda: self.run_check(certificate, 1))
            if self.wants_threads(result.check):
                result.checker_gain = process.gain(
                    lambda: self.run_check(certificate, 1), lambda: self.run_check(certificate, 2)
                )
        certificate.unlink(missing_ok=True)

    def measure_peer(self, peer: Peer) -> None:
        output, settings = self.folder / peer.name, self.settings
        try:
            timing = peer.measure(self.for_peers, settings.cofactors, output, settings.timeout)
        except Unsupported:
            return
        found = self.result.peers[peer.name] = PeerResult(timing)
        if timing.finished and peers.printed_whole(output):
            found.answer_size = process.printed_size(output)
            # Cofactors are not unique, so only bases can be compared.
            if self.result.bare.finished and not settings.cofactors:
                found.agrees = self.agrees(output)
                if found.agrees is False:
                    self.result.faults.append(f"{peer.name} has another basis")
        output.unlink()

    def agrees(self, output: Path) -> bool | None:
        """Whether the reduced form of a peer's basis is our answer."""
        basis, reduced = output.with_suffix(".ideal"), output.with_suffix(".reduced")
        peers.write_basis(self.problem, output, basis)
        command: Command = [self.settings.programs / "sigmoller", "gb", basis, "--threads", "1"]
        if not process.run(command, reduced, self.settings.timeout).finished:
            return None
        return filecmp.cmp(reduced, self.answer, shallow=False)

    def engine(self, threads: int) -> Command:
        program = self.settings.programs / "sigmoller"
        task = "lift" if self.settings.cofactors else "gb"
        return [program, task, self.file, "--threads", str(threads), *self.settings.flags]

    def wants_threads(self, timing: Timing) -> bool:
        return self.settings.threads and timing.finished and timing.seconds > THREADS_FROM_SECONDS

    def run(self, what: str, command: Command, output: Path) -> Timing:
        timing = process.run(command, output, self.settings.timeout)
        if timing.failure:
            self.result.faults.append(f"{what}: {timing.failure}")
        return timing

    def run_same_answer(self, what: str, command: Command) -> Timing:
        output = self.folder / "again"
        timing = self.run(what, command, output)
        filecmp.clear_cache()
        if timing.finished and not filecmp.cmp(output, self.answer, shallow=False):
            self.result.faults.append(f"{what}: another answer")
        return timing

    def run_check(self, certificate: Path, threads: int) -> Timing:
        checker = self.settings.programs / "sigmoller-check"
        command: Command = [checker, certificate, "--problem", self.file, "--threads", str(threads)]
        if not self.settings.cofactors:
            command = [*command, "--basis", self.answer]
        return self.run("checker", command, self.folder / "verdict")
