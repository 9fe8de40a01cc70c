"""A ready-made abundance index, read and checked."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from shigen.core.errors import InputError, Notice, SettingError
from shigen.core.spans import describe
from shigen.results.formats import Columns
from shigen.settings.indices import IndexSource
from shigen.tables.marks import about
from shigen.tables.plausibility import jumps, of_years
from shigen.tables.series import read_series

_JUMP = 200.0


def read_index(path: Path, name: str, source: IndexSource, needs_logarithm: bool) -> tuple[Columns, list[Notice]]:
    """A row for each year from the first value to the table's end, with NaN where there is no value."""
    wanted = {"value": source.column or name, "nominal": source.nominal, "effort": source.effort}
    given = {key: column for key, column in wanted.items() if column is not None}
    read = read_series(path, source, [*given.values(), *source.plus_columns])
    series = dict(zip(given, read, strict=False))
    index = series["value"]
    if given["value"] in source.plus_columns:
        raise SettingError(f"indices.{name}.plus_columns", f"'{given['value']}' is counted already.")
    for added in read[len(given) :]:
        for own in (index, added):
            own.require(~(own.values < 0), "the value for {year} is negative ({value}).")
        total = index.values + added.for_years(index.years)
        index.require(
            np.isnan(index.values) | ~np.isnan(total),
            "one of plus_columns has no value for {year}. Write 0 if none were seen, or empty this cell too.",
        )
        index = replace(index, values=total, notices=[*index.notices, *added.notices])
    index = index.select(np.isin(index.years, source.years or index.years))
    for own in (index, *list(series.values())[1:]):
        own.require(~(own.values < 0), "the value for {year} is negative ({value}).")
    values, notices = index.values, about(f"indices.{name}", index.notices, index.years)
    if source.zeros == "leave_out" and (values == 0).any():
        notices.append(Notice("index_zeros_left_out", {"index": name, "years": describe(index.years[values == 0])}))
        values = np.where(values == 0, np.nan, values)
    elif needs_logarithm:
        index.require(
            values != 0,
            "the index is zero in {year}, and zero has no logarithm. If it means no data, empty the cell; "
            "to leave true zeros out, add `zeros: leave_out` to the index.",
        )
    if not (values > 0).any():
        raise InputError(f"{path}: the index {name} has no value above zero in the column '{given['value']}'.")
    notices += of_years("units_jump", f"indices.{name}", index.years[jumps(values, _JUMP)])
    kept = index.years >= index.years[~np.isnan(values)][0]
    years = index.years[kept]
    return {"year": years, **{key: own.for_years(years) for key, own in series.items()}, "value": values[kept]}, notices
