"""The yardsticks of schedules by age. Each answers with the age that is furthest out."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.history import History
from shigen.core.stock import Stock
from shigen.core.units import WeightUnit
from shigen.inputs.future_biology import future_table
from shigen.inputs.scales.comparison import Comparison, Unit
from shigen.inputs.schedules import Locate, by_age
from shigen.settings.scales import Typed

_RATE = Unit("per year", {"percent": 0.01, "per day": 365})
_USUAL_M, _USUAL_ADULT_T = (0.03, 3.0), (1e-6, 1.0)


def stock_weight(typed: Typed, history: History, _: Locate) -> Comparison | None:
    """Against the samples, or else the catch's against the stock's. The landings have a check of their own."""
    if history.stock is None:
        return None
    biology, unit = history.stock.biology, Unit.stated(typed.value.unit or "g", WeightUnit)
    heaviest = float(getattr(biology, _name(typed)).max(axis=1).mean()) / unit.size
    against, others = "the heaviest in the samples", history.sampled_weight
    if not len(others) and _name(typed) == "catch_weight":
        against, others = "the heaviest in biology.weight, whose unit may be the one at fault", biology.weight
    found = Comparison.with_series(heaviest, unit, against, np.nan_to_num(others).max(axis=-1, initial=0).reshape(-1))
    usual = _USUAL_ADULT_T[0] / unit.size, _USUAL_ADULT_T[1] / unit.size
    found = found or Comparison(heaviest, unit, "the weights of adult fish", usual, usual, warns=False)
    return replace(found, part="the heaviest age")


def natural_mortality(typed: Typed, history: History, locate: Locate) -> Comparison | None:
    if history.stock is None:
        return None
    m = _own_or_stocks(typed, history.stock, locate, "natural mortality")
    ends = {"the lowest value": m.min(), "the highest value": m.max()}
    return _worst(Comparison(own, _RATE, "the M of fish", _USUAL_M, _USUAL_M, part) for part, own in ends.items())


def maturity(typed: Typed, history: History, locate: Locate) -> Comparison | None:
    if history.stock is None:
        return None
    values = _own_or_stocks(typed, history.stock, locate, "maturity")
    unit = Unit("", {"hundredths of the fraction": 100})
    return Comparison(values.max(), unit, "the maturity of adults", (0.5, 1), (0.5, 1), "the most mature age")


def adopted_weight(typed: Typed, history: History, locate: Locate) -> Comparison | None:
    if (stock := history.stock) is None:
        return None
    unit, past = Unit.stated(typed.value.unit, WeightUnit), getattr(stock.biology, _name(typed))
    by_ages = (
        (age, Comparison.with_series(value, unit, "the weights so far at that age", own))
        for year in np.atleast_2d(_read(typed, stock, locate, "weight"))
        for age, value, own in zip(stock.ages, year, past.T, strict=False)
    )
    return _worst(replace(found, part=f"age {age}") for age, found in by_ages if found)


def fmsy(typed: Typed, history: History, locate: Locate) -> Comparison | None:
    """Near the F so far, or near M for a stock that is barely fished or fished far too hard."""
    if history.stock is None or not (history.peak_f > 0).any():
        return None
    low, high = np.quantile(history.peak_f[history.peak_f > 0], [0.25, 0.75]).tolist()
    m, peak = history.natural_mortality, _read(typed, history.stock, locate, "F").max()
    ordinary = float(np.clip(low, m / 10, m / 2)), max(high, m)
    return Comparison(peak, _RATE, "the usual F so far", (low, high), ordinary, "the most fished age")


def fleet_f(typed: Typed, history: History, locate: Locate) -> Comparison | None:
    """With `hold_catch` only its shape counts."""
    model = history.fleets
    if model is None or typed.block.hold_catch or typed.value.value == 0:
        return None
    peak = by_age(typed.value, locate, typed.key, "F", model.ages).max()
    fleet = [typed.key.endswith(f".fleets.{name}.f_at_age") for name in model.fleets]
    own = model.f[:, fleet].sum(axis=(1, 2)).max(axis=(1, 2))
    whole = max(float(np.median(history.peak_f)), history.natural_mortality)
    if found := Comparison.with_series(peak, _RATE, "this fleet's F so far", own):
        middle = float(np.median(own[own > 0]))
        return replace(found, part="the most fished age").reaching(middle / 5, min(whole, 10 * middle))
    return Comparison(peak, _RATE, "the F of all fleets", (whole, whole), (0, whole), "the most fished age")


def caught_weight(typed: Typed, history: History, _: Locate) -> Comparison | None:
    if (model := history.fleets) is None:
        return None
    unit, against = Unit.stated(typed.value.unit, WeightUnit), "tuna.tables.biology, whose unit may be the one at fault"
    heaviest = model.catch_weight[model.f > 0].max(initial=0) / unit.size
    # Fleets may take only the young, so any age's weight will do.
    found = Comparison.with_series(heaviest, unit, against, model.weight[-1, 0, 1:])
    return found and replace(found, part="the heaviest fish caught")


def _name(typed: Typed) -> str:
    return typed.key.rpartition(".")[2]


def _read(typed: Typed, stock: Stock, locate: Locate, quantity: str) -> Floats:
    ages = stock.ages[: stock.oldest[-1] + 1]
    if typed.key.startswith("projection."):
        return future_table(typed.value, locate, typed.key, ages, stock.last_year)[1]
    return by_age(typed.value, locate, typed.key, quantity, ages)


def _own_or_stocks(typed: Typed, stock: Stock, locate: Locate, quantity: str) -> Floats:
    of_future = typed.key.startswith(("adopted.", "projection."))
    return _read(typed, stock, locate, quantity) if of_future else getattr(stock.biology, quantity.replace(" ", "_"))


def _worst(comparisons: Iterable[Comparison]) -> Comparison | None:
    return max(comparisons, key=lambda own: own.times_out, default=None)
