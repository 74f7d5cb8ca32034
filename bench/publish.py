"""The results in a page of the manual: a table and a plot for bases, a table for cofactors."""

from __future__ import annotations

from pathlib import Path
from typing import Sequence

from bench import plot, report
from bench.measure import Result
from bench.summary import by_group, summarise


def marks(cofactors: bool) -> tuple[str, str]:
    name = "cofactors" if cofactors else "bench"
    return f"<!-- {name}: begin -->\n", f"<!-- {name}: end -->\n"


def surroundings(page: Path, cofactors: bool) -> tuple[str, str]:
    """What stands before and after the measured part of the page."""
    first, last = marks(cofactors)
    before, begin, rest = page.read_text(encoding="utf-8").partition(first)
    _, end, after = rest.partition(last)
    if not end:
        raise ValueError(f"{page} lacks the lines {first.strip()} and {last.strip()}")
    return before + begin, end + after


def rows(group: str, results: Sequence[Result]) -> list[dict[str, str]]:
    found = []
    for result in results:
        row = {"Ring": report.escape(group), "Problem": report.escape(result.name)}
        row["sigmoller"] = report.seconds(result.bare)
        row |= {name: report.seconds(result.peers[name].timing) if name in result.peers else ""
                for name in plot.PEER_NAMES}
        row["Speed-up"] = report.speed_up(result)
        row["Certified run"] = report.seconds(result.certified)
        row["Check"] = report.seconds(result.check)
        found.append(row)
    if mean := summarise(results).speed_up:
        found.append({"Problem": "geometric mean",
                      "Speed-up": f"**{report.number(mean.geometric_mean)}**"})
    return found


def basis_blocks(picture: Path, results: Sequence[Result]) -> list[str]:
    whole = summarise(results)
    ratios = {"certified run over bare run": whole.certified_over_bare,
              "check over certified run": whole.check_over_certified}
    means = [f"{title} {report.number(r.geometric_mean)}" for title, r in ratios.items() if r]
    compared = [peer.agrees for r in results for peer in r.peers.values() if peer.timing.finished]
    return [
        f"![Running times of sigmoller and its peers]({picture.name})",
        report.table([row for group, members in by_group(results).items()
                      for row in rows(group, members)]),
        f"Solved: {whole.solved} of {whole.problems}. Verified: {whole.verified}. "
        f"Bases of peers that agree with ours: {compared.count(True)}; "
        f"that differ: {compared.count(False)}; not compared: {compared.count(None)}.",
        f"Geometric means: {'; '.join(means)}." if means else "",
    ]


def write(page: Path, setup: dict[str, str], results: Sequence[Result], cofactors: bool) -> None:
    before, after = surroundings(page, cofactors)
    blocks = [report.setup_list(setup)]
    if cofactors:
        blocks.append(report.table([report.comparison_row(result, True) for result in results]))
    else:
        picture = page.with_suffix(".svg")
        blocks += basis_blocks(picture, results)
        picture.write_text(plot.svg(results), encoding="utf-8")
    page.write_text(before + "\n" + "\n\n".join(filter(None, blocks)) + "\n\n" + after,
                    encoding="utf-8")
