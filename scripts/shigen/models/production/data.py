"""Check a production model's data, and keep what it can use."""

from dataclasses import replace

import numpy as np

from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe
from shigen.models.index_values import usable_values
from shigen.models.production.model import ProductionData

FEWEST_YEARS = 5


def prepare(data: ProductionData) -> tuple[ProductionData, list[Notice]]:
    """Years run without a gap from the first catch to the last catch or index."""
    if (np.diff(data.years) <= 0).any():
        raise SettingError("catch.landings", "its years must be in order, and each appear once.")
    if (impossible := (data.catch < 0) | np.isinf(data.catch)).any():
        raise SettingError(
            "catch.landings", f"the catch of {describe(data.years[impossible])} is negative or infinite."
        )
    if (fished := int((data.catch > 0).sum())) < FEWEST_YEARS:
        raise SettingError(
            "catch.landings", f"it has {fished} year(s) with a catch, and a production model needs {FEWEST_YEARS}."
        )
    if not data.indices:
        raise SettingError("indices", "a production model needs an index of biomass.")
    known = data.years[~np.isnan(data.catch)]
    notices: list[Notice] = []
    indices = []
    for index in data.indices:
        kept = usable_values(index.name, index.years, index.values, int(known[0]), notices)
        indices.append(replace(index, years=index.years[kept], values=index.values[kept]))
    years = np.arange(known[0], max(data.years[-1], *(index.years[-1] for index in indices)) + 1)
    catch = np.full(len(years), np.nan)
    catch[known - years[0]] = data.catch[~np.isnan(data.catch)]
    # An index may well be a year ahead of the landings.
    if (missing := np.isnan(catch) & (years != known[-1] + 1)).any():
        notices.append(Notice("catch_years_missing", {"years": describe(years[missing])}))
    if (catch == 0).any():
        notices.append(Notice("catch_years_zero", {"years": describe(years[catch == 0])}))
    return ProductionData(years, catch, tuple(indices)), notices
