"""Apply the changes in turn, and write what each did to the spawning biomass and the ABC."""

import math
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from itertools import combinations
from pathlib import Path
from typing import Any

from shigen.audit.stepwise.bench import NUMBERS, Bench, Numbers, Outcome, Setup
from shigen.audit.stepwise.changes import Change, changes_between
from shigen.audit.stepwise.data import require_aligned
from shigen.audit.stepwise.sides import Side, open_side
from shigen.core.errors import InputError, ShigenError, explain
from shigen.report import numbers
from shigen.report.catalogue import Catalogue
from shigen.results.formats import write_rows

Row = dict[str, Any]
_SAME = 1e-7


def explain_steps(before: Path, after: Path, stock: str | None, target: Path) -> Iterator[str]:
    """The lines for the screen, each as soon as it is known."""
    from shigen.report.figures.waterfall import draw_waterfall

    if target.suffix.lower() != ".csv" or not target.parent.is_dir():
        raise InputError(f"{target}: --steps names a .csv file, in a folder that exists.")
    rows: list[Row] = []
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        a, b = open_side(before, stock, scratch / "a"), open_side(after, stock, scratch / "b")
        for row in steps(a, b, scratch):
            yield from [] if rows else [f"One change at a time:\n  {'S (t)':>12} {'ABC (t)':>12}"]
            rows.append(row)
            yield f"  {''.join(f'{numbers.significant(row[key], 5):>12} ' for key in NUMBERS)} {row['change']}"
    write_rows(target, rows)
    draw_waterfall(rows, target.with_suffix(".png"), a.setup.given.get("marked_as") or b.setup.given.get("marked_as"))
    yield Catalogue("en").term("order_matters")
    yield f"Wrote {target} and {target.with_suffix('.png')}"


def steps(a: Side, b: Side, scratch: Path) -> Iterator[Row]:
    bench = Bench(b.stock, scratch)
    first, last = _whole(bench, a), _whole(bench, b)
    yield {"change": "start: A", **(a.recorded or first.numbers)}
    if a.recorded and not _agree(a.recorded, first.numbers):
        yield {"change": "software: A run again by this version", **first.numbers}
    start, end = replace(a.setup, data=first.data), replace(b.setup, data=last.data)
    pending = changes_between(start, end, scratch)
    # What only B has lies ready, unused until a setting names it.
    setup = Setup(start.given, end.files | start.files, last.data | first.data)
    now = bench.run(setup)
    while pending:
        group, setup, outcome = _next_step(bench, setup, pending, end, (first, last))
        pending = [change for change in pending if not any(change is own for own in group)]
        label = "; ".join(change.label for change in group if change.label)
        if (label and outcome.key != now.key) or not _agree(outcome.numbers, now.numbers):
            yield {"change": label or "other: how the data are read", **outcome.numbers}
        now = outcome
    if not _agree(now.numbers, last.numbers):
        yield {"change": "other: all else that differs", **last.numbers}
    if b.recorded and not _agree(b.recorded, last.numbers):
        yield {"change": "software: the version that made B", **b.recorded}


def _whole(bench: Bench, side: Side) -> Outcome:
    try:
        return bench.run(side.setup)
    except ShigenError as error:
        lines = explain(InputError(str(error).replace(f"{side.source.absolute()}/", "")), side.stock).splitlines()
        raise InputError("\n".join(f"in {side.source}, {line}" for line in lines)) from None


def _next_step(
    bench: Bench, setup: Setup, pending: list[Change], end: Setup, ends: tuple[Outcome, Outcome]
) -> tuple[list[Change], Setup, Outcome]:
    """The first change, with as few others as it needs."""
    for group in _groups(pending):
        tried = reduce(lambda own, change: change.applied(own), group, setup)
        with suppress(ShigenError):
            require_aligned(_in_use(tried))
            return group, tried, bench.run(tried)
    return pending, end, ends[1]


def _in_use(setup: Setup) -> dict[str, Path]:
    return {
        name: path for name, path in (setup.data or {}).items() if "hatchery" in setup.given or "hatchery" not in name
    }


def _groups(pending: list[Change]) -> Iterator[list[Change]]:
    first, *rest = pending
    family = [change for change in rest if change.family == first.family]
    strangers = [change for change in rest if change.family != first.family]
    yield [first]
    yield from ([first, other] for other in (*family, *strangers))
    for count in range(2, min(len(family), 5)):
        yield from ([first, *others] for others in combinations(family[:8], count))
    yield [first, *family]
    for name in dict.fromkeys(change.family for change in strangers):
        yield [first, *(change for change in rest if change.family == name)]
        yield [first, *(change for change in rest if change.family in (name, first.family))]


def _agree(one: Numbers, other: Numbers) -> bool:
    pairs = [(one[key], other[key]) for key in NUMBERS]
    return all(x == y if x is None or y is None else math.isclose(x, y, rel_tol=_SAME) for x, y in pairs)
