"""Signs that data which read well are still wrong."""

from collections.abc import Callable, Iterable

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import Notice
from shigen.core.spans import describe

Warn = Callable[[Iterable[Notice]], None]
"""Takes the warnings of a reader that returns none."""


def jumps(values: Floats, factor: float) -> Bools:
    """The values cut off from most others by a step of more than `factor`. A slow trend of any size has no step."""
    positive = np.flatnonzero(values > 0)
    steps = np.diff(np.log(values[positive]))
    # The way back may be a little smaller than the way out, so it needs only half the size in logarithms.
    levels = [0]
    for step in steps:
        returning = levels[-1] * step < 0
        levels.append(levels[-1] + int(np.sign(step)) * int(abs(step) > np.log(factor) / (2 if returning else 1)))
    apart = np.zeros(len(values), dtype=bool)
    apart[positive] = np.array(levels[: len(positive)]) != max(sorted(set(levels), key=abs), key=levels.count)
    return apart


def repeats(table: Floats) -> Bools:
    """The rows that equal another. Rows of one repeated number, or of small counts, can do so by chance."""
    filled = np.nan_to_num(table)
    _, group, sizes = np.unique(filled, axis=0, return_inverse=True, return_counts=True)
    telling = np.array([len(set(row[row > 0])) > 1 and (row.sum() > 20 or (row % 1).any()) for row in filled])
    return (sizes[group.ravel()] > 1) & telling


def of_years(code: str, setting: str, years: Ints) -> list[Notice]:
    return [Notice(code, {"setting": setting, "years": describe(years)})] if len(years) else []
