"""Values by age from the stock file or a table, joined to the catch by label."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from shigen.core.arrays import Bools, Floats, Ints
from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.spans import describe
from shigen.settings.schedules import Schedule
from shigen.tables.age_table import AgeTable, read_age_table
from shigen.tables.marks import about
from shigen.tables.plausibility import of_years

Locate = Callable[[str], Path]
"""From a file's name in the stock file to its path."""

_VALID: dict[str, tuple[Callable[[Floats], Bools], str]] = {
    "weight": (lambda values: values > 0, "above 0"),
    "maturity": (lambda values: (values >= 0) & (values <= 1), "a fraction from 0 to 1, or end in %"),
    "natural mortality": (lambda values: (values > 0) & (values <= 20), "above 0 and at most 20"),
    "F": (lambda values: values >= 0, "0 or more"),
    "selectivity": (lambda values: values >= 0, "0 or more"),
}


def joined(
    table: AgeTable, setting: str, quantity: str, years: Ints, ages: Ints, needed: Bools, idle: Bools | bool = False
) -> tuple[Floats, list[Notice]]:
    """`idle` cells may be zero, as nothing rests on them."""
    columns = _columns(table, setting, quantity, ages)
    rows, notices = np.zeros(len(years), dtype=np.int64), about(setting, table.notices, years)
    if table.years is not None:
        lacking = np.setdiff1d(years[needed.any(axis=1)], table.years)
        if len(lacking):
            raise InputError(f"{table.name}: there is no {quantity} for {describe(lacking)}, which the catch covers.")
        rows = np.searchsorted(table.years, years).clip(max=len(table.years) - 1)
        notices += of_years("biology_years_unused", setting, table.years[table.years < years[0]])
    cells = np.ix_(rows, columns)
    zero = needed & idle & (table.values[cells] == 0)
    return np.where(zero, 0.0, _checked(table, setting, quantity, cells, needed & ~zero)), notices


def after(table: AgeTable, setting: str, quantity: str, last_year: int, ages: Ints, needed: Bools) -> dict[int, Floats]:
    """The rows of later years, NaN where a cell is not given. A row of blanks or zeros only holds a place."""
    columns, later = _columns(table, setting, quantity, ages), {}
    for row, year in enumerate([] if table.years is None else table.years.tolist()):
        values = table.values[row, columns]
        if year > last_year and np.nan_to_num(values[needed]).any():
            given = needed & ~np.isnan(values) & ((values != 0) | (quantity == "maturity"))
            later[year] = _checked(table, setting, quantity, np.ix_(np.array([row]), columns), given[None])[0]
    return later


def by_age(schedule: Schedule, locate: Locate, setting: str, quantity: str, ages: Ints) -> Floats:
    table = table_of(schedule, locate, quantity, ages)
    if table.years is not None:
        raise InputError(f"{table.name}: {setting} takes one value for each age, but this table has years.")
    cells = np.ix_(np.array([0]), _columns(table, setting, quantity, ages))
    values = _checked(table, setting, quantity, cells, np.ones((1, len(ages)), dtype=bool))[0]
    if not values.any():
        raise SettingError(setting, "it is zero at every age.")
    return values


def table_of(schedule: Schedule, locate: Locate, quantity: str, ages: Ints) -> AgeTable:
    if schedule.file is not None:
        percent_sign = 0.01 if quantity == "maturity" else None
        return read_age_table(locate(schedule.file), schedule, schedule.column, percent_sign)
    given = dict(sorted((schedule.by_age or dict.fromkeys(ages.tolist(), schedule.value)).items()))
    values = np.array([list(given.values())], dtype=float)
    return AgeTable("", None, np.array(list(given)), False, values, np.full(values.shape, "", dtype=object))


def _columns(table: AgeTable, setting: str, quantity: str, ages: Ints) -> Ints:
    lacking = np.setdiff1d(ages, table.ages)
    # Older ages would mean that the table's last needed age is not the catch's plus group.
    if len(lacking) or table.ages[-1] > ages[-1]:
        cause = f"it has {quantity} for ages {describe(table.ages)}, but the catch has ages {describe(ages)}."
        raise InputError(f"{table.name}: {cause}") if table.name else SettingError(setting, cause)
    return np.searchsorted(table.ages, ages)


def _checked(table: AgeTable, setting: str, quantity: str, cells: tuple[np.ndarray, ...], needed: Bools) -> Floats:
    used = np.zeros(table.values.shape, dtype=bool)
    np.logical_or.at(used, cells, needed)
    is_valid, wanted = _VALID[quantity]
    try:
        table.require(~used | ~np.isnan(table.values), f"the {quantity} at {{cell}} is missing.")
        table.require(~used | is_valid(table.values), f"the {quantity} at {{cell}} is {{value}}, and must be {wanted}.")
    except InputError as error:
        raise (error if table.name else SettingError(setting, str(error).removeprefix(": "))) from None
    return np.where(needed, table.values[cells], np.nan)
