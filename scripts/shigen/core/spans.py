"""Sets of years or ages, as the stock file writes them."""

from collections.abc import Iterable
from itertools import groupby


def describe(values: Iterable[int], dash: str = "-") -> str:
    """2001, 2002, 2003 and 2007 as '2001-2003, 2007'."""
    ordered = sorted({int(value) for value in values})
    runs = ([value for _, value in run] for _, run in groupby(enumerate(ordered), lambda p: p[1] - p[0]))
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}{dash}{run[-1]}" for run in runs)
