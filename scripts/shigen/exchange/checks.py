"""An imported stock put through the workflow's own checks, so that messages point into the original files."""

import re
from dataclasses import replace

import numpy as np

from shigen.core.errors import InputError, Notice
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.exchange.imported import ImportedIndex, ImportedStock
from shigen.inputs.biology import implausible_weights
from shigen.inputs.catch import CatchTable, checked_catch
from shigen.inputs.schedules import joined
from shigen.settings.catch import CatchAtAge
from shigen.tables import cells

_WORDING = {
    "file_may_be_cut": "{file}, row {row}: the file ends without a line end. Check that its last number is whole.",
    "units_jump": "{setting}: the values of {years} are far from the others. Check their unit.",
    "repeated_values": "{setting}: the values of {years} repeat one another. Check for a row pasted twice.",
    "weight_implausible": "{setting}: the heaviest fish weighs {kg} kg. Check the weight unit.",
    "biology_years_unused": "{setting}: {years} is left out, since the catch does not cover it.",
    "plus_group_moves": "catch.at_age: the plus group starts at a younger age in {years}.",
}
_FEWEST_YEARS = 3
_FEWEST_INDEX_VALUES = 3


def checked_tables(stock: ImportedStock) -> tuple[CatchTable, dict[str, np.ndarray], list[str]]:
    """The catch; each table on the catch's years and ages, in its own unit; and notes for the user."""
    assert stock.number_unit and stock.weight_unit
    source = stock.tables["catch"]
    plus_group = bool(stock.choices["plus_group"].value)
    catch, notices = checked_catch(source, CatchAtAge(file=source.name, unit=stock.number_unit, plus_group=plus_group))
    if len(catch.years) < _FEWEST_YEARS:
        raise InputError(f"{source.name}: a VPA needs at least {_FEWEST_YEARS} years of catch.")
    values = {"catch": source.values}
    for role, table in stock.tables.items():
        if role != "catch":
            setting, quantity = f"biology.{role}", role.removeprefix("catch_").replace("_", " ")
            values[role], own = joined(table, setting, quantity, catch.years, catch.ages, catch.present)
            notices += own
            if quantity == "weight":
                notices += implausible_weights(values[role] * FACTOR[stock.weight_unit], catch.years, setting)
    for series in filter(None, [stock.landings, *(index.series for index in stock.indices)]):
        series.require(~(series.values < 0), "the value for {year} is negative ({value}).")
        notices += series.notices
    last_catch = np.nansum(catch.numbers[-1] * values.get("catch_weight", values["weight"])[-1])
    scale = (
        f"With numbers in {stock.number_unit} and weights in {stock.weight_unit}, the catch of {catch.years[-1]} "
        f"weighs {last_catch * FACTOR[stock.weight_unit]:,.1f} t. If that is not about right, a unit is wrong."
    )
    return catch, values, [scale, *dict.fromkeys(map(_worded, notices)), *_to_compare(stock, values, catch)]


def _to_compare(stock: ImportedStock, values: dict[str, np.ndarray], catch: CatchTable) -> list[str]:
    if stock.numbers is None or stock.numbers.values.shape != catch.numbers.shape:
        return []
    factor = FACTOR[str(stock.number_unit)] * FACTOR[str(stock.weight_unit)]
    tonnes = np.nansum((stock.numbers.values * values["weight"] * values["maturity"])[-1]) * factor
    return [f"To compare with: the file's numbers give {tonnes:,.1f} t of spawners at the start of {catch.years[-1]}."]


def usable_indices(indices: list[ImportedIndex], catch: CatchTable) -> tuple[list[ImportedIndex], list[str]]:
    """Each under a name of its own that can head a column. One that the VPA could not use does not tune it."""
    kept, notes, taken = [], [], {"year"}
    for index in indices:
        if not (index.series.values > 0).any():
            notes.append(f"The index {index.name} has no value above zero, and is left out.")
            continue
        name = stem = re.sub(r"[\W_]+", "_", index.name)[:70].strip("_")
        if not stem or cells.is_number(stem):
            name = stem = f"index_{stem}".strip("_")
        number = 1
        while cells.key(name) in taken:
            number += 1
            name = f"{stem}_{number}"
        taken.add(cells.key(name))
        if index.age is not None and index.age not in catch.ages:
            index = replace(index, measures=None, age=None, doubt=f"the catch has no age {index.age}")
        elif (index.series.for_years(catch.years) > 0).sum() < _FEWEST_INDEX_VALUES:
            index = replace(index, measures=None, doubt=f"it has too few values within {describe(catch.years)}")
        kept.append(replace(index, name=name))
    return kept, notes


def _worded(notice: Notice) -> str:
    return _WORDING[notice.code].format(**notice.details)
