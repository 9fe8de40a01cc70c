"""From the stock file's settings to the numbers of a stock that lives one year."""

from dataclasses import dataclass

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import Notice, SettingError
from shigen.core.population import Population
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate
from shigen.models.one_age import from_numbers, next_numbers, numbers_from_index, require_one_age
from shigen.models.vpa.model import Index
from shigen.settings.one_age import OneAgeSettings
from shigen.tables.marks import about
from shigen.tables.plausibility import jumps, of_years
from shigen.tables.series import read_series

_JUMP = 200.0
# Nothing else here would show numbers or a q in the wrong unit.
_LEAST_USUAL_F = 0.005


@dataclass(frozen=True)
class OneAge:
    population: Population
    equation: CatchEquation
    next_numbers: float | None
    """Of the year after the last catch."""
    notices: list[Notice]


def assess_one_age(settings: OneAgeSettings, locate: Locate, stock: Stock, index: Index | None) -> OneAge:
    require_one_age(stock)
    equation, notices = CatchEquation(settings.catch_equation, settings.catch_time), []
    if index is not None:
        setting = f"indices.{index.name}"
        _require_every_year(stock, index.years, index.values, setting)
        population = from_numbers(stock, equation, numbers_from_index(stock, equation, index), f"{setting}.q")
        following = next_numbers(population, index) if index.values[index.years == stock.last_year + 1].all() else None
    else:
        assert settings.numbers is not None
        setting, given = "one_age.numbers", settings.numbers
        [series] = read_series(locate(given.file), given, [given.column])
        series.require(~(series.values < 0), "the numbers of {year} are negative ({value}).")
        _require_every_year(stock, series.years, series.values, setting)
        numbers = series.for_years(np.append(stock.years, stock.last_year + 1)) * FACTOR[given.unit]
        notices += about(setting, series.notices, stock.years)
        notices += of_years("units_jump", setting, series.years[jumps(series.values, _JUMP)])
        population = from_numbers(stock, equation, numbers[:-1], setting)
        following = float(numbers[-1]) if numbers[-1] > 0 else None
    if (highest := population.f.max()) < _LEAST_USUAL_F:
        notices.append(Notice("one_age_barely_fished", {"setting": setting, "f": f"{highest:.2g}"}))
    return OneAge(population, equation, following, notices)


def _require_every_year(stock: Stock, years: Ints, values: Floats, setting: str) -> None:
    if len(lacking := np.setdiff1d(stock.years, years[values > 0])):
        raise SettingError(
            setting,
            f"it has no value above zero for {describe(lacking)}, and with one age nothing else can size those years. "
            "Fill them in, or choose the years to assess with catch.at_age.years.",
        )
