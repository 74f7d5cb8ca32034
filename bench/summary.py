"""The figures that sum up one group of problems."""

from __future__ import annotations

from dataclasses import dataclass
from statistics import geometric_mean
from typing import Iterable, Sequence

from bench.measure import Result
from bench.process import Timing


@dataclass(frozen=True)
class Ratios:
    count: int
    geometric_mean: float
    least: float
    least_on: str
    greatest: float
    greatest_on: str


@dataclass(frozen=True)
class Summary:
    problems: int
    solved: int
    verified: int
    with_peer: int
    near_peer: int  # solved in at most twice the faster peer's time plus 50 ms
    speed_up: Ratios | None
    certified_over_bare: Ratios | None
    check_over_certified: Ratios | None
    engine_two_threads: Ratios | None
    checker_two_threads: Ratios | None
    engine_peak_bytes: int
    checker_peak_bytes: int


def ratios(values: Iterable[tuple[float | None, str]]) -> Ratios | None:
    known = sorted((value, name) for value, name in values if value)
    if not known:
        return None
    return Ratios(len(known), geometric_mean(value for value, _ in known), *known[0], *known[-1])


def quotient(above: Timing | None, below: Timing | None) -> float | None:
    """A run that was cut off counts as the cut-off, so that losses stay in the means."""
    if not above or not below or above.failure or below.failure:
        return None
    return above.seconds / below.seconds


def near_peer(result: Result) -> bool:
    peer = result.peer_timing()
    return bool(peer and result.bare.finished and result.bare.seconds <= 2 * peer.seconds + 0.05)


def peak(timings: Iterable[Timing | None]) -> int:
    return max((timing.peak_bytes for timing in timings if timing), default=0)


def summarise(results: Sequence[Result]) -> Summary:
    return Summary(
        problems=len(results),
        solved=sum(r.bare.finished for r in results),
        verified=sum(bool(r.check and r.check.finished) for r in results),
        with_peer=sum(r.peer_timing() is not None for r in results),
        near_peer=sum(map(near_peer, results)),
        speed_up=ratios((r.speed_up(), r.name) for r in results),
        certified_over_bare=ratios((quotient(r.certified, r.bare), r.name) for r in results),
        check_over_certified=ratios((quotient(r.check, r.certified), r.name) for r in results),
        engine_two_threads=ratios((r.engine_gain, r.name) for r in results),
        checker_two_threads=ratios((r.checker_gain, r.name) for r in results),
        engine_peak_bytes=peak(t for r in results for t in (r.bare, r.certified)),
        checker_peak_bytes=peak(r.check for r in results),
    )


def by_group(results: Sequence[Result]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(result.group, []).append(result)
    return groups
