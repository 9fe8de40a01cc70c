"""Brent's searches, for functions that are costly to call. Importing SciPy's would take longer than using them."""

from collections.abc import Callable
from math import copysign

_GOLDEN = (3 - 5**0.5) / 2
_MOST_CALLS = 200


def peak(function: Callable[[float], float], low: float, best: float, high: float, tolerance: float) -> float:
    """The maximum between `low` and `high`, given a point `best` that is no lower than either."""
    values = {x: function(x) for x in (best, low, high)}
    step = earlier_step = high - low
    for _ in range(_MOST_CALLS):
        if max(best - low, high - best) <= 2 * tolerance:
            break
        wider = high - best if high - best > best - low else low - best
        second, third = [*(x for x in sorted(values, key=lambda x: -values[x]) if x != best), best][:2]
        one = (best - second) * (values[best] - values[third])
        other = (best - third) * (values[best] - values[second])
        to_vertex = ((best - third) * other - (best - second) * one) / (2 * (one - other)) if one != other else wider
        # A parabola is trusted only while its steps keep shrinking.
        if low < best + to_vertex < high and abs(to_vertex) < abs(earlier_step) / 2:
            earlier_step, step = step, to_vertex
        else:
            earlier_step, step = wider, _GOLDEN * wider
        if min(abs(step), best + step - low, high - best - step) < tolerance:
            step = copysign(tolerance, wider)
        trial = best + step
        values[trial] = function(trial)
        if values[trial] > values[best]:
            best, trial = trial, best
        low, high = (trial, high) if trial < best else (low, trial)
    return best


def root(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Where the function changes sign between `low` and `high`, by Chandrupatla's form of the method."""
    (a, fa), (b, fb), share = (low, function(low)), (high, function(high)), 0.5
    for _ in range(_MOST_CALLS):
        if fa == 0 or fb == 0 or abs(b - a) <= 2 * tolerance:
            break
        margin = tolerance / abs(b - a)
        trial = a + min(max(share, margin), 1 - margin) * (b - a)
        value = function(trial)
        if (value > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = trial, value
        across, up = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if up**2 < across and (1 - up) ** 2 < 1 - across:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return a if abs(fa) < abs(fb) else b
