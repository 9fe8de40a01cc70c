"""One-dimensional searches that run over a whole batch at once.

SciPy's elementwise solvers do the same job, but importing them takes longer than most jobs run.
"""

from collections.abc import Callable

import numpy as np

from shigen.core.arrays import Floats

_POINTS = 9


def bisect(rising: Callable[[Floats], Floats], low: Floats, high: Floats, steps: int = 56) -> Floats:
    """Where a rising function crosses zero; NaN where it does not between `low` and `high`."""
    crosses = (rising(low) <= 0) & (rising(high) >= 0)
    for _ in range(steps):
        middle = (low + high) / 2
        below = rising(middle) < 0
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    return np.where(crosses, (low + high) / 2, np.nan)


def zoom(function: Callable[[Floats], Floats], low: Floats, high: Floats, steps: int) -> tuple[Floats, Floats]:
    """The place and value of the minimum in each bracket, which narrows fourfold a step.

    `function` gets the brackets' shape with a last axis of trial points. It may have corners, but
    only one dip in each bracket.
    """
    fractions = np.linspace(0, 1, _POINTS)
    for _ in range(steps):
        width = high - low
        values = function(low[..., None] + width[..., None] * fractions)
        best = low + width * fractions[values.argmin(axis=-1)]
        spacing = width / (_POINTS - 1)
        low, high = np.maximum(best - spacing, low), np.minimum(best + spacing, high)
    return best, values.min(axis=-1)


def lowest(
    function: Callable[[Floats], Floats], edges: Floats, steps: int, keep: int | None = None
) -> tuple[Floats, Floats]:
    """The minimum over the brackets between `edges`, or over the `keep` that look best at first.

    `function` may add batch axes in front of the two that it gets: brackets and trial points.
    """
    first_look = function(np.linspace(edges[:-1], edges[1:], 3, axis=-1)).min(axis=-1)
    brackets = np.argsort(first_look, axis=-1, kind="stable")[..., :keep]
    places, values = zoom(function, edges[brackets], edges[brackets + 1], steps)
    return np.take_along_axis(places, values.argmin(axis=-1)[..., None], axis=-1)[..., 0], values.min(axis=-1)
