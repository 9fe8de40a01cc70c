"""Signs that data which read well are still wrong."""

from collections.abc import Callable, Iterable

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice
from shigen.core.spans import describe

_NEIGHBOURS = 3
Warn = Callable[[Iterable[Notice]], None]
"""Takes the warnings of a reader that returns none."""


def jumps(values: Floats, factor: float) -> Bools:
    """The values cut off from most others by a step of more than `factor`. A slow trend of any size has no step.

    A step is also measured from the median of the years before it, since a poor year followed by a strong one is none.
    """
    positive = np.flatnonzero(values > 0)
    logs, least = np.log(values[positive]), np.log(factor)
    levels, start = [0], 0
    for at in range(1, len(logs)):
        step = logs[at] - logs[at - 1]
        # The way back may be a little smaller than the way out, so it needs only half the size in logarithms.
        if levels[-1] * step < 0:
            is_step = abs(step) > least / 2
        else:
            usual = np.median(logs[max(start, at - _NEIGHBOURS) : at])
            # The first year has none before it, so the years after it must bear the step out.
            reached = np.median(logs[at : at + _NEIGHBOURS]) if at == 1 else logs[at]
            is_step = min(abs(step), max(abs(reached - usual), _spike(logs, at))) > least
        levels.append(levels[-1] + int(np.sign(step)) * int(is_step))
        start = at if is_step else start
    apart = np.zeros(len(values), dtype=bool)
    apart[positive] = np.array(levels[: len(positive)]) != max(sorted(set(levels), key=abs), key=levels.count)
    return apart


def _spike(logs: Floats, at: int) -> float:
    """How far a value lies from the median of those around it."""
    around = np.delete(logs[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS + 1], min(at, _NEIGHBOURS))
    return float(abs(logs[at] - np.median(around)))


def repeats(table: Floats) -> Bools:
    """The rows that equal another. Rows of one repeated number, or of small counts, can do so by chance."""
    filled = np.nan_to_num(table)
    _, group, sizes = np.unique(filled, axis=0, return_inverse=True, return_counts=True)
    telling = np.array([len(set(row[row > 0])) > 1 and (row.sum() > 20 or (row % 1).any()) for row in filled])
    return (sizes[group.ravel()] > 1) & telling


def of_years(code: str, setting: str, years: Ints) -> list[Notice]:
    return [Notice(code, {"setting": setting, "years": describe(years)})] if len(years) else []
