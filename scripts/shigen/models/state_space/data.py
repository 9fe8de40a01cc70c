"""Check a state-space model's data, keep what it can use, and make a first guess at numbers and F."""

from dataclasses import replace
from typing import Any

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.errors import Notice, SettingError, did_you_mean
from shigen.core.spans import describe
from shigen.core.stock import SCHEDULES, Stock
from shigen.models.index_values import usable_values
from shigen.models.state_space.model import StateSpaceModel
from shigen.models.vpa.model import Index

FEWEST_YEARS = 5


def prepare(stock: Stock, model: StateSpaceModel) -> tuple[Stock, StateSpaceModel, list[Notice]]:
    """Years run from the first catch to the last row or index, and a catch that is not used is zero.

    Every year past the stock's last has the biology of the first of them.
    """
    if (impossible := ((stock.catch < 0) | np.isinf(stock.catch)).any(axis=1)).any():
        raise SettingError("catch.at_age", f"a catch of {describe(stock.years[impossible])} is negative or infinite.")
    caught = np.flatnonzero((stock.catch > 0).any(axis=1))
    if len(caught) < FEWEST_YEARS or stock.oldest.min() < 1:
        raise SettingError("catch.at_age", f"a state-space model needs 2 ages, and {FEWEST_YEARS} years with a catch.")
    if not model.indices:
        raise SettingError("indices", "a state-space model needs an index, or nothing tells F from numbers.")
    _check_surveys(model)
    notices: list[Notice] = []
    indices = tuple(_usable(index, int(stock.years[caught[0]]), notices) for index in model.indices)
    years = np.arange(stock.years[caught[0]], max(stock.last_year, *(index.years[-1] for index in indices)) + 1)
    rows = np.minimum(years, stock.last_year) - stock.years[0]
    catch = np.where((years <= stock.last_year)[:, None], np.nan_to_num(stock.catch[rows]), 0.0)
    known = np.minimum(years, stock.last_year + 1)
    schedules: dict[str, Any] = {name: stock.schedule_in(name, known) for name in SCHEDULES}
    used = replace(
        stock, years=years, catch=catch, oldest=stock.oldest[rows], biology=replace(stock.biology, **schedules)
    )

    fished = catch.any(axis=0)
    if not fished.all():
        notices.append(Notice("ages_never_caught", {"ages": describe(stock.ages[~fished])}))
    # A survey may well be a year ahead of the catch.
    gaps = (catch == 0) & used.present & fished & (years != stock.years[caught[-1]] + 1)[:, None]
    if gaps.any():
        notices.append(
            Notice("catch_cells_left_out", {"count": int(gaps.sum()), "years": describe(years[gaps.any(1)])})
        )
    if caught[0]:
        notices.append(Notice("years_before_catch", {"years": describe(stock.years[: caught[0]])}))
    return used, replace(model, indices=indices), notices


def first_guess(stock: Stock, last_f: float) -> tuple[Floats, Floats]:
    """Numbers and F by Pope's cohort analysis, from `last_f` in the last year and at the two oldest ages."""
    catch, m, typical = stock.catch.copy(), stock.biology.natural_mortality, np.median(stock.catch[stock.catch > 0])
    for column in catch.T:
        seen = column > 0
        column[:] = np.exp(np.interp(stock.years, stock.years[seen], np.log(column[seen]))) if seen.any() else 0.0
    taken = catch * np.exp(m / 2)
    numbers = np.where(catch > 0, taken, typical) / -np.expm1(-last_f)
    for row in range(len(catch) - 2, -1, -1):
        young = min(stock.oldest[row : row + 2]) - stock.biology.plus_group
        numbers[row, :young] = numbers[row + 1, 1 : young + 1] * np.exp(m[row, :young]) + taken[row, :young]
    return numbers, np.clip(-np.log1p(-taken / numbers), 1e-4, 3.0)


def _usable(index: Index, first_year: int, notices: list[Notice]) -> Index:
    if index.selectivity_weighted:
        raise SettingError(
            f"indices.{index.name}.selectivity_weighted",
            "a state-space model cannot weight an index by selectivity. Give the ages that it measures instead.",
        )
    if index.weight != 1:
        notices.append(Notice("index_weight_unused", {"index": index.name}))
    kept = usable_values(index.name, index.years, index.values, first_year, notices)
    return replace(index, years=index.years[kept], values=index.values[kept])


def _check_surveys(model: StateSpaceModel) -> None:
    indices = {index.name: index for index in model.indices}
    members = [name for survey in model.surveys for name in survey.indices]
    for survey in model.surveys:
        setting = f"state_space.surveys.{survey.name}"
        for name in survey.indices:
            if name not in indices:
                raise SettingError(setting, f"there is no index '{name}'. {did_you_mean(name, indices)}")
            if members.count(name) > 1:
                raise SettingError(setting, f"the index '{name}' is named twice among the surveys.")
        if survey.name in indices.keys() - set(survey.indices):
            raise SettingError(setting, "an index outside it has the same name.")
        own = [indices[name] for name in survey.indices]
        if not own or not all(index.ages for index in own) or len({min(i.ages or ()) for i in own}) < len(own):
            raise SettingError(setting, "it needs indices that each have an age of their own.")
        if len({(index.measures, index.b, index.blocks) for index in own}) > 1:
            raise SettingError(setting, "its indices must agree in what they measure, in b and in their blocks of q.")
