"""The global minimum of a loss that has corners and several dips."""

from collections.abc import Callable

import numpy as np

from shigen.core.arrays import Floats

_FIRST_LOOK, _LATER_LOOKS = np.linspace(0, 1, 3), np.linspace(0, 1, 9)
_TIED = 1e-9


def contenders(function: Callable[[Floats], Floats], edges: Floats, steps: int) -> tuple[Floats, Floats]:
    """The place and value of the minimum in each bracket between `edges` that may hold the lowest of all.

    Between its trial points a convex function cannot fall further than it changes from one point to the
    next, so a bracket is dropped only once it cannot win. Each step narrows the rest fourfold.
    """
    low, high, fractions = edges[:-1], edges[1:], _FIRST_LOOK
    for _ in range(steps + 1):
        trials = low[:, None] + (high - low)[:, None] * fractions
        values = function(trials)
        least = values.min(axis=1)
        kept = np.flatnonzero(least - np.abs(values[:, 1:] - values[:, :-1]).max(axis=1) <= least.min() + _TIED)
        best = values.argmin(axis=1)[kept]
        if fractions is _FIRST_LOOK:
            low, high, fractions = low[kept], high[kept], _LATER_LOOKS
        else:
            low, high = trials[kept, np.maximum(best - 1, 0)], trials[kept, np.minimum(best + 1, len(fractions) - 1)]
    return trials[kept, best], least[kept]


def minimum(function: Callable[[Floats], Floats], edges: Floats, steps: int) -> float:
    if edges[0] == edges[-1]:
        return float(edges[0])
    places, values = contenders(function, edges, steps)
    return float(places[values.argmin()])
