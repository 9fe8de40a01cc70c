"""A yearly series as a few periods of rise, fall and level, for the text to put into words.

Periods begin and end on values of the series itself, so every number that the text quotes stands in a table too.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal

import numpy as np

from shigen.core.arrays import Floats, Ints

MOST_PERIODS = 4
_FEWEST_STEPS = 3
_STEPS_PER_PERIOD = 6
_SMALLEST_CHANGE = 0.1
_SMALLEST_CORRELATION = 0.7
# Wiggles under this share of the mean are not worth a period of their own.
_UNSEEN = 0.02

Kind = Literal["rise", "fall", "level"]


@dataclass(frozen=True)
class Period:
    kind: Kind
    first_year: int
    last_year: int
    first: float
    last: float
    low: float
    high: float


@dataclass(frozen=True)
class Course:
    periods: tuple[Period, ...]
    """Each starts in the year in which the one before ends. A single value has none."""
    last_year: int
    last: float
    mean: float
    change: float | None
    """On the year before, where that has a value above zero."""
    record: Literal["highest", "lowest", ""]
    """Whether the last value lies beyond all the others."""


def course(years: Any, values: Any) -> Course | None:
    """Missing values are passed over. A series with no value has no course."""
    values = np.asarray(values, dtype=float)
    years, values = np.asarray(years, dtype=int)[np.isfinite(values)], values[np.isfinite(values)]
    if not len(values):
        return None
    last, earlier = float(values[-1]), values[:-1]
    follows = len(earlier) and years[-2] == years[-1] - 1 and earlier[-1] > 0
    record: Literal["highest", "lowest", ""] = ""
    if len(earlier) >= _FEWEST_STEPS:
        record = "highest" if last > earlier.max() else "lowest" if last < earlier.min() else ""
    change = last / float(earlier[-1]) - 1 if follows else None
    return Course(_periods(years, values), int(years[-1]), last, float(values.mean()), change, record)


def _periods(years: Ints, values: Floats) -> tuple[Period, ...]:
    kinds: list[Kind] = []
    ends = [0]
    for a, b in pairwise(_turns(years, values)):
        kind = _kind(years[a : b + 1], values[a : b + 1])
        if kinds[-1:] == [kind]:
            ends[-1] = b
        else:
            kinds.append(kind)
            ends.append(b)
    # A reader takes the turn between a rise and a fall for the peak or the trough.
    for at, pair in enumerate(pairwise(kinds), start=1):
        if "level" not in pair:
            between = values[ends[at - 1] + 1 : ends[at + 1]]
            ends[at] = ends[at - 1] + 1 + int(between.argmax() if pair[0] == "rise" else between.argmin())
    periods = []
    for kind, (a, b) in zip(kinds, pairwise(ends), strict=True):
        within = values[a : b + 1].tolist()
        periods.append(Period(kind, int(years[a]), int(years[b]), within[0], within[-1], min(within), max(within)))
    return tuple(periods)


def _turns(years: Ints, values: Floats) -> list[int]:
    """The corners of the broken line through some of the values that has the lowest BIC."""
    count = len(values)
    if count <= _FEWEST_STEPS or not np.ptp(values):
        return sorted({0, count - 1})
    values = values / np.abs(values).mean()
    misfit = np.full((count, count), np.inf)
    for a in range(count):
        for b in range(a + _FEWEST_STEPS, count):
            line = np.interp(years[a : b + 1], years[[a, b]], values[[a, b]])
            misfit[a, b] = ((values[a : b + 1] - line) ** 2).sum()
    best, paths, candidates = misfit[0], [[0, end] for end in range(count)], []
    for pieces in range(1, min(MOST_PERIODS, 1 + count // _STEPS_PER_PERIOD) + 1):
        # A corner costs more than its two parameters, since its year is searched for.
        bic = count * np.log(best[-1] / count + _UNSEEN**2) + 3 * pieces * np.log(count)
        candidates.append((bic, paths[-1]))
        longer = best[:, None] + misfit
        best, paths = longer.min(axis=0), [[*paths[turn], end] for end, turn in enumerate(longer.argmin(axis=0))]
    return min(candidates)[1]


def _kind(years: Ints, values: Floats) -> Kind:
    """A rise or fall must be large, and borne out by the years between its ends."""
    change = values[-1] - values[0]
    if abs(change) <= _SMALLEST_CHANGE * np.abs(values[[0, -1]]).max():
        return "level"
    if np.sign(change) * np.corrcoef(years, values)[0, 1] < _SMALLEST_CORRELATION:
        return "level"
    return "rise" if change > 0 else "fall"
