"""An imported stock put through the workflow's own checks, so that messages point into the original files."""

import re
from dataclasses import replace

import numpy as np

from shigen.core.arrays import Bools, Floats
from shigen.core.errors import Notice
from shigen.core.spans import describe
from shigen.core.units import FACTOR
from shigen.exchange.coverage import Coverage
from shigen.exchange.imported import Choice, ImportedIndex, ImportedStock
from shigen.exchange.problems import Problems
from shigen.inputs.biology import implausible_weights
from shigen.inputs.catch import CatchTable, checked_catch
from shigen.inputs.catch_gaps import zero_gaps
from shigen.inputs.schedules import joined
from shigen.report.catalogue import Catalogue
from shigen.settings.catch import CatchAtAge
from shigen.tables import cells

_FEWEST_INDEX_VALUES = 3


def check_tables(stock: ImportedStock, coverage: Coverage, model: str, problems: Problems) -> list[str]:
    """Notes for the user. Weights that stand for missing ones are filled in, in the stock's tables."""
    numbers, weights = stock.number_unit or "fish", stock.weight_unit or "kg"
    source, years = coverage.table, coverage.years
    notices: list[Notice] = []
    catch = CatchTable(years, source.ages, True, coverage.catch)
    with problems.attempt():
        plus_group = bool(stock.choices["plus_group"].value)
        settings = CatchAtAge(file=source.name, unit=numbers, plus_group=plus_group, years=tuple(years.tolist()))
        table, of_gaps = (source, []) if model == "vpa" else zero_gaps(source, settings)
        catch, notices = checked_catch(table, settings)
        notices += of_gaps
    values: dict[str, Floats] = {}
    for role in ("maturity", "tuning_maturity", "natural_mortality", "weight", "catch_weight"):
        if role in stock.tables:
            with problems.attempt():
                setting, quantity = f"biology.{role}", re.sub("catch_|tuning_", "", role).replace("_", " ")
                idle = quantity == "weight" and _idle_cells(stock, role, catch, values.get("maturity"))
                if quantity == "weight":
                    _fill_zeros(stock, role, catch, idle)
                values[role], own = joined(
                    stock.tables[role], setting, quantity, years, catch.ages, catch.present, idle
                )
                notices += [notice for notice in own if notice.code != "biology_years_unused"]
                if quantity == "weight" and np.nan_to_num(values[role]).any():
                    notices += implausible_weights(values[role] * FACTOR[weights], years, setting)
    for series in filter(None, [stock.landings, *(index.series for index in stock.indices)]):
        with problems.attempt():
            series.require(~(series.values < 0), "the value for {year} is negative ({value}).")
        notices += series.notices
    if problems.found:
        return []
    last_catch = np.nansum(catch.numbers[-1] * values.get("catch_weight", values["weight"])[-1])
    scale = (
        f"With numbers in {numbers} and weights in {weights}, the catch of {years[-1]} "
        f"weighs {last_catch * FACTOR[weights]:,.1f} t. If that is not about right, a unit is wrong."
    )
    words = Catalogue("en")
    warnings = dict.fromkeys(words.notice(vars(notice)) for notice in notices)
    return [scale, *warnings, *_to_compare(stock, values, catch)]


def _idle_cells(stock: ImportedStock, role: str, catch: CatchTable, maturity: Floats | None) -> Bools:
    """Where a weight multiplies nothing, and so may be zero."""
    uncaught = ~(catch.numbers > 0)
    if role == "catch_weight":
        return uncaught
    return (uncaught | ("catch_weight" in stock.tables)) & (maturity is None or maturity == 0)


def _fill_zeros(stock: ImportedStock, role: str, catch: CatchTable, idle: Bools | bool) -> None:
    """A weight of zero that counts means that none were weighed, and takes that age's mean."""
    table = stock.tables[role]
    if table.years is None:
        return
    counts = (catch.present & np.logical_not(idle)).astype(int)
    counts = (table.years[:, None] == catch.years) @ counts @ (catch.ages[:, None] == table.ages)
    weighed = table.values > 0
    filled = (table.values == 0) & (counts > 0) & weighed.any(axis=0)
    if filled.any():
        means = np.where(weighed, table.values, 0).sum(axis=0) / np.maximum(weighed.sum(axis=0), 1)
        stock.tables[role] = replace(table, values=np.where(filled, means, table.values))
        ages, years = describe(table.ages[filled.any(axis=0)]), describe(table.years[filled.any(axis=1)])
        reason = f"{stock.origins[role]} has no weight at age {ages} in {years}; that age's mean stands in"
        stock.choices[role] = Choice(None, reason)


def _to_compare(stock: ImportedStock, values: dict[str, Floats], catch: CatchTable) -> list[str]:
    numbers, last = stock.numbers, catch.years[-1]
    if numbers is None or numbers.years is None or last not in numbers.years or len(numbers.ages) != len(catch.ages):
        return []
    factor = FACTOR[str(stock.number_unit)] * FACTOR[str(stock.weight_unit)]
    tonnes = np.nansum(numbers.values[numbers.years == last] * values["weight"][-1] * values["maturity"][-1]) * factor
    return [f"To compare with: the file's numbers give {tonnes:,.1f} t of spawners at the start of {last}."]


def usable_indices(stock: ImportedStock, coverage: Coverage) -> tuple[list[ImportedIndex], list[str]]:
    """Each under a name of its own that can head a column. One that no model could use is not fitted."""
    kept, notes, taken = [], [], {"year"}
    for index in stock.indices:
        if not (index.series.values > 0).any():
            notes.append(f"The index {index.name} has no value above zero, and is left out.")
            continue
        # An exported stock's other settings may refer to its names.
        name = stem = index.name.replace(".", "_") if stock.exported else plain_name(index.name)
        number = 1
        while cells.key(name) in taken:
            number += 1
            name = f"{stem}_{number}"
        taken.add(cells.key(name))
        if index.age is not None and index.age not in coverage.table.ages:
            use = {key: value for key, value in index.use.items() if key not in ("measures", "ages")}
            index = replace(index, use=use, doubt=f"the catch has no age {index.age}")
        elif (index.series.for_years(coverage.years) > 0).sum() < _FEWEST_INDEX_VALUES and index.is_fitted:
            index = left_unfitted(index, f"it has too few values within {describe(coverage.years)}")
        kept.append(replace(index, name=name))
    return kept, notes


def left_unfitted(index: ImportedIndex, reason: str) -> ImportedIndex:
    return replace(index, use=index.use | {"tune": False}, doubt=reason)


def plain_name(given: str) -> str:
    name = re.sub(r"[\W_]+", "_", given)[:70].strip("_")
    return f"index_{name}".strip("_") if not name or cells.is_number(name) else name
