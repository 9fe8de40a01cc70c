"""Numbers and F at age from another program, joined to the stock and checked."""

import numpy as np

from shigen.core.arrays import Floats
from shigen.core.catch_equation import CatchEquation
from shigen.core.errors import InputError, Notice
from shigen.core.population import Population
from shigen.core.spans import describe
from shigen.core.stock import Stock
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate
from shigen.models import given
from shigen.settings.given import GivenSettings, GivenTable
from shigen.tables.age_table import read_age_table
from shigen.tables.marks import about

_LARGEST_F = 50.0


def read_given(settings: GivenSettings, locate: Locate, stock: Stock) -> tuple[Population, CatchEquation, list[Notice]]:
    notices: list[Notice] = []
    numbers = _read(settings.numbers, "numbers", locate, stock, notices) * FACTOR[settings.numbers.unit]
    f = _read(settings.f, "f", locate, stock, notices)
    population = Population(stock, np.nan_to_num(numbers), stock.extend_plus_group(f))
    stated = CatchEquation(settings.catch_equation, settings.catch_time) if settings.catch_equation else None
    equation, of_equation = given.choose_equation(population, stated)
    notices += [*of_equation, *given.check_catch(population, equation), *given.check_survival(population)]
    return given.with_gaps_filled(population, equation), equation, notices


def _read(source: GivenTable, key: str, locate: Locate, stock: Stock, notices: list[Notice]) -> Floats:
    table, what = read_age_table(locate(source.file), source, source.column), "F" if key == "f" else "the number"
    years = np.array([], dtype=int) if table.years is None else table.years
    if len(lacking := np.setdiff1d(stock.years, years)):
        raise InputError(f"{table.name}: given.{key} has no {describe(lacking)}, which the catch at age covers.")
    if not np.array_equal(table.ages, stock.ages):
        raise InputError(
            f"{table.name}: given.{key} has ages {describe(table.ages)}, but the catch has ages {describe(stock.ages)}."
        )
    rows, values = np.isin(years, stock.years), table.values
    used = np.zeros(values.shape, dtype=bool)
    used[rows] = stock.present
    table.require(~used | ~np.isnan(values), f"{what} at {{cell}} is missing.")
    table.require(~used | (values >= 0), f"{what} at {{cell}} is negative ({{value}}). Is this a table of logarithms?")
    if key == "f":
        table.require(~used | (values <= _LARGEST_F), "F at {cell} is {value}, which no fishery reaches.")
    else:
        table.require(~used | (values > 0) | (table.ages > table.ages[0]), "there are no recruits at {cell}.")
        table.require(used | ~rows[:, None] | ~(values > 0), "there are fish at {cell}, beyond the catch's plus group.")
    notices += about(f"given.{key}", table.notices, stock.years)
    # A model with a survey after the last catch has that one year more.
    if len(unused := years[~rows & (years != stock.last_year + 1)]):
        notices.append(Notice("given_years_unused", {"setting": f"given.{key}", "years": describe(unused)}))
    return stock.blank_beyond_plus_group(values[rows])
