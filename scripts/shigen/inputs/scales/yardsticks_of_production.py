"""Yardsticks for a production model. Priors are held against the data, since a fit would bend to a wrong one."""

import numpy as np

from shigen.core.history import History
from shigen.inputs.scales.comparison import Comparison, Unit
from shigen.settings.scales import Typed

_BIOMASS_OVER_CATCH = (1.0, 50.0)


def _number(typed: Typed) -> float:
    """A prior's median, or a fixed value. A prior that is taken away counts as zero, which always passes."""
    return 0.0 if typed.value == "none" else float(getattr(typed.value, "median", typed.value))


def usual(against: str, low: float, high: float, unit: Unit, typed: Typed, *_: object) -> Comparison:
    return Comparison(_number(typed), unit, against, (low, high), (low, high))


def times_the_catch(
    low: float, high: float, unit: Unit, typed: Typed, history: History, *_: object
) -> Comparison | None:
    if not (history.catch > 0).any():
        return None
    largest = float(history.catch.max())
    ordinary = low * largest, high * largest
    return Comparison(_number(typed), unit, "what the largest catch makes likely", ordinary, ordinary)


def catchability(typed: Typed, history: History, *_: object) -> Comparison | None:
    values = history.indices.get(typed.key.partition(".q.")[2])
    if values is None or not (history.catch > 0).any():
        return None
    per_tonne_caught = float(np.median(values) / history.catch.max())
    ordinary = per_tonne_caught / _BIOMASS_OVER_CATCH[1], per_tonne_caught / _BIOMASS_OVER_CATCH[0]
    unit = Unit("per t", {"per kg": 1e3, "per thousand t": 1e-3})
    return Comparison(_number(typed), unit, "what the index and the largest catch make likely", ordinary, ordinary)


def fmsy(typed: Typed, history: History, *_: object) -> Comparison | None:
    """Without ages. Near the F so far, or near the F that holds a stock of this productivity at its peak."""
    if history.stock is not None or history.fleets is not None or not (history.peak_f > 0).any():
        return None
    low, high = np.quantile(history.peak_f[history.peak_f > 0], [0.25, 0.75]).tolist()
    ordinary = min(low, history.fmsy), max(high, history.fmsy)
    return Comparison(
        typed.value.value, Unit("per year", {"percent": 0.01}), "the usual F so far", (low, high), ordinary
    )
