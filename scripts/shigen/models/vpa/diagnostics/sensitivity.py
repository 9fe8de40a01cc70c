"""Refit under other assumptions, and without each index."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import ShigenError
from shigen.core.population import Population
from shigen.core.stock import Stock
from shigen.models.vpa.fit import fit_vpa
from shigen.models.vpa.model import Ridge, TerminalF, VpaModel

_UNTUNED_YEARS = 3


@dataclass(frozen=True)
class Variant:
    kind: str
    value: float | str
    population: Population | None
    failure: str = ""


def refit(kind: str, value: float | str, stock: Stock, model: VpaModel) -> Variant:
    try:
        return Variant(kind, value, fit_vpa(stock, model).population)
    except ShigenError as error:
        return Variant(kind, value, None, str(error))


def sensitivities(
    stock: Stock,
    model: VpaModel,
    natural_mortality_factors: tuple[float, ...],
    weight_factors: tuple[float, ...],
    maturity_shifts: tuple[int, ...],
    f_ratio_factors: tuple[float, ...],
) -> Iterator[Variant]:
    for factor in natural_mortality_factors:
        changed = stock.with_changed(partial(np.multiply, factor), "natural_mortality")
        yield refit("natural_mortality", factor, changed, model)
    for factor in weight_factors:
        # Catchability would absorb a factor on every year, and the last year's weights are the least sure.
        by_year = np.append(np.where(stock.years == stock.last_year, factor, 1.0), factor)[:, None]
        changed = stock.with_changed(partial(np.multiply, by_year), "weight", "catch_weight")
        yield refit("weight", factor, changed, model)
    for shift in maturity_shifts:
        yield refit("maturity", shift, stock.with_changed(partial(_maturing_later, stock, shift), "maturity"), model)
    for factor in f_ratio_factors:
        yield refit("f_ratio", factor, stock, replace(model, f_ratio=model.f_ratio * factor))
    for name, other in _other_tunings(stock, model):
        yield refit("tuning", name, stock, other)


def _maturing_later(stock: Stock, shift: int, maturity: Floats) -> Floats:
    source = np.arange(len(stock.ages)) - shift
    shifted = np.where(source < 0, 0.0, maturity[:, source.clip(0, len(source) - 1)])
    # The plus group keeps its own maturity: it holds fish of every older age.
    return np.where(np.arange(len(source)) >= np.append(stock.oldest, stock.oldest[-1])[:, None], maturity, shifted)


def without_each_index(stock: Stock, model: VpaModel) -> Iterator[Variant]:
    for left_out in model.indices if len(model.indices) > 1 else ():
        others = tuple(index for index in model.indices if index is not left_out)
        yield refit("without_index", left_out.name, stock, replace(model, indices=others))


def _other_tunings(stock: Stock, model: VpaModel) -> Iterator[tuple[str, VpaModel]]:
    if not model.tuned:
        return
    years = model.terminal.years or tuple(stock.years[-1 - _UNTUNED_YEARS : -1].tolist())
    untuned = TerminalF("mean_f", years, own_mean_f=model.terminal.own_mean_f)
    yield "untuned", replace(model, terminal=untuned, indices=(), ridge=Ridge())
    # λ is on the scale of its own objective, so it cannot be carried to the other one.
    shares_q = any(index.q_group for index in model.indices)
    if len(model.indices) > 1 and model.ridge.strength == 0 and not shares_q:
        other = (
            replace(model, fit="likelihood") if model.fit == "least_squares" else replace(model, fit="least_squares")
        )
        yield other.fit, other
    if model.terminal.method == "all_ages":
        updated = replace(untuned, method="selectivity_update")
        yield "selectivity_update", replace(model, terminal=updated, ridge=Ridge())
