"""The biology of single future years, from the tables of `projection.biology`."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Floats, Ints
from shigen.core.errors import InputError, SettingError
from shigen.core.stock import Biology
from shigen.core.units import FACTOR
from shigen.inputs.schedules import Locate, joined
from shigen.projection.weights import catch_weight_at
from shigen.settings.projection import FutureBiology
from shigen.settings.schedules import Schedule
from shigen.tables.age_table import read_age_table

ByYear = dict[int, dict[str, Floats]]
"""By year, the schedules that it has of its own."""


def future_table(schedule: Schedule, locate: Locate, setting: str, ages: Ints, last_year: int) -> tuple[Ints, Floats]:
    """The years after `last_year` and their values, in the table's unit. Earlier years may stand in the same file."""
    name = setting.rpartition(".")[2]
    quantity = name.removeprefix("catch_").replace("_", " ")
    hint = f"For one value at each age in every year, use adopted.{name}."
    if schedule.file is None:
        raise SettingError(setting, f"it takes a file, with a table by year and age. {hint}")
    table = read_age_table(locate(schedule.file), schedule, schedule.column, 0.01 if name == "maturity" else None)
    if table.years is None:
        raise InputError(f"{table.name}: {setting} takes a table by year and age, and this one has no years. {hint}")
    years = table.years[table.years > last_year]
    if not len(years):
        raise InputError(f"{table.name}: {setting} is for the years after {last_year}, and this table has none.")
    return years, joined(table, setting, quantity, years, ages, np.ones((len(years), len(ages)), dtype=bool))[0]


def future_tables(settings: FutureBiology, locate: Locate, ages: Ints, last_year: int) -> dict[str, dict[int, Floats]]:
    """Each given schedule by year. Weights are in tonnes."""
    tables = {}
    for name, own in settings:
        if own is not None:
            years, values = future_table(own, locate, f"projection.biology.{name}", ages, last_year)
            tables[name] = dict(zip(years.tolist(), values * FACTOR[getattr(own, "unit", "t")], strict=True))
    return tables


def by_year(benchmark: Biology, *sources: Mapping[str, Mapping]) -> ByYear:
    """A later source outranks an earlier one. A weight without a catch weight keeps the ratio of the two."""
    years: ByYear = {}
    for source in sources:
        for name in ("weight", "catch_weight", "maturity", "natural_mortality"):
            for year, values in source.get(name, {}).items():
                own, new = years.setdefault(int(year), {}), np.array(values, dtype=float)
                if name == "weight":
                    own["catch_weight"] = catch_weight_at(replace(benchmark, **own), new)  # type: ignore[arg-type]
                own[name] = new
    return dict(sorted(years.items()))
