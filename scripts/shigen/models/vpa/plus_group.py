"""The two oldest ages over a run of years, solved for all the years at once.

Each year hangs on the next one's plus group, so a loop over years would be the plain way. It gives the
same numbers, but under Baranov's equation its many small array operations took most of a fit's time.
"""

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import LAST_STEP, NEWTON_STEPS, CatchEquation, catch_per_survivor_and_f


def two_oldest_ages(
    equation: CatchEquation, catch: Floats, sizing_catch: Floats, m: Floats, f_ratio: float, plus_group_after: Floats
) -> tuple[Floats, Floats]:
    """Numbers and F by year and age, from tables of those two ages and the plus group of the year after."""

    def by_age(table: Floats) -> Floats:
        return np.ascontiguousarray(np.moveaxis(table.reshape((1,) * (ratios.ndim - table.ndim) + table.shape), -1, 0))

    # Age comes first in here, as NumPy is slow along a last axis of two.
    ratios = np.array([1.0, f_ratio]).reshape(2, *[1] * (plus_group_after.ndim + 1))
    catch, shares, m = by_age(catch), by_age(sizing_catch) / ratios, by_age(m)
    total = shares[0] + shares[1]

    after = plus_group_after[..., None]
    kept = shares[1] / total * np.exp(m[1])
    added = catch[1] * np.exp(equation.time * m[1]) + np.zeros_like(after)
    added[..., -1:] += kept[..., -1:] * after
    next_plus_group = np.concatenate([_backwards(added, kept)[..., 1:], after], axis=-1)
    if equation.form == "pope":
        survivors = next_plus_group * shares / total
        f = equation.f_from_survivors(catch, survivors, m)
    else:
        start = np.log1p((shares * np.exp(-m / 2)).sum(axis=0) / next_plus_group)
        f = _baranov_f(start, shares, m, ratios, catch[1] > 0, after)
        survivors = shares / (f * catch_per_survivor_and_f(f * ratios, m)[0])
        f = f * ratios * (catch > 0)
    return np.moveaxis(survivors * np.exp(f + m), 0, -1), np.moveaxis(f, 0, -1)


def _baranov_f(f: Floats, shares: Floats, m: Floats, ratios: Floats, fished: np.ndarray, after: Floats) -> Floats:
    """F of the younger age, by Newton's method in logarithms: each year's survivors are the next one's plus group."""
    for _ in range(NEWTON_STEPS):
        at_age = f * ratios
        per_f, slope = catch_per_survivor_and_f(at_age, m)
        left, elasticity = shares / (f * per_f), 1 + at_age * slope / per_f
        total, fall = left[0] + left[1], left[0] * elasticity[0] + left[1] * elasticity[1]
        plus_f = at_age[1] * fished
        following = np.concatenate([(left[1] * np.exp(plus_f + m[1]))[..., 1:], after], axis=-1)
        scale = total / fall
        passed_back = scale.copy()
        passed_back[..., :-1] *= (elasticity[1] - plus_f)[..., 1:]
        step = _backwards(np.log(total / following) * scale, passed_back)
        f = f * np.exp(np.minimum(np.maximum(step, -1.0), 1.0))
        unsettled = np.abs(step) > LAST_STEP
        if not unsettled.any():
            return f
    return np.where(unsettled.any(axis=-1, keepdims=True), np.nan, f)


def _backwards(added: Floats, kept: Floats) -> Floats:
    """x[y] = added[y] + kept[y]·x[y + 1], with nothing after the last year. Each pass doubles the years covered."""
    x, kept, reach = added.copy(), kept[..., :-1], 1
    while reach < x.shape[-1]:
        x[..., :-reach] += kept * x[..., reach:]
        kept = kept[..., :-reach] * kept[..., reach:]
        reach *= 2
    return x
