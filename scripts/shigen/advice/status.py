"""Where the stock stands, and which way it is moving."""

from typing import Literal

import numpy as np

from shigen.core.arrays import Floats, Ints

TREND_YEARS = 5
# Student's t at 5%, two-sided, by degrees of freedom.
_CRITICAL_T = {1: 12.706205, 2: 4.302653, 3: 3.182446}


def trend(values: Floats, years: Ints | None = None) -> Literal["increasing", "flat", "decreasing"]:
    """Flat, unless the slope of the last five years differs from zero at the 5% level. `years` may have gaps."""
    years = np.arange(len(values)) if years is None else years
    within = years > years[-1] - TREND_YEARS
    recent = values[within]
    if len(recent) < 3:
        return "flat"
    time, centred = years[within] - years[within].mean(), recent - recent.mean()
    slope = time @ centred / (time @ time)
    error = np.sqrt(((centred - slope * time) ** 2).sum() / (len(recent) - 2) / (time @ time))
    if abs(slope) <= max(_CRITICAL_T[len(recent) - 2] * error, 1e-9 * abs(recent.mean())):
        return "flat"
    return "increasing" if slope > 0 else "decreasing"


def band(value: float, target: float, limit: float, ban: float) -> str:
    if value >= target:
        return "above_target"
    return "below_target" if value >= limit else "below_limit" if value > ban else "below_ban"
